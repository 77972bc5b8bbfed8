/** What would break when code is put into a new `try` statement, or taken out of the old one. */
import { jumpsIn } from '../../../src/flow/jumps';
import { runsOnlyIfNull } from '../../../src/flow/null';
import type { JavaFile } from '../../../src/java/reading/java-file';
import type { ClassDeclaration, Node, Statement, Variable } from '../../../src/java/tree/nodes';
import { descendants, siblingsOf, statementsOf } from '../../../src/java/tree/walk';
import { objection } from '../../../src/proofs/objections';
import { contains, type Range } from '../../../src/source/edits';
import { cleanedUpAmong } from '../../../src/symbols/lombok';
import { scopeAround } from '../3-plan/resource';
import { endOf, isDissolved, statementsBetween, type Layers } from '../4-layers';
import { startOf, type Conversion } from '../conversion';
import type { Refusal } from '../reasons';

/** The first of some statements that declares a name which a range has too. Pattern variables count for any name. */
function declaringFor(
  statements: Statement[],
  range: Range,
  { resources }: Conversion,
  { tokens }: JavaFile,
): Variable | ClassDeclaration | undefined {
  const words = new Set(tokens.within(range));
  return statements
    .flatMap((each): Node[] =>
      each.kind === 'locals'
        ? each.variables
        : each.kind === 'class'
          ? [each]
          : descendants(each, ({ kind }) => kind !== 'block').filter(
              ({ parent }) => parent?.kind === 'instanceof' || parent?.kind === 'record-pattern',
            ),
    )
    .find(
      (node): node is Variable | ClassDeclaration =>
        (node.kind === 'variable' || node.kind === 'class') &&
        words.has(node.name) &&
        !resources.some(({ variable, opening }) => variable === node && opening),
    );
}

const notInBlock = (statement: Statement): Refusal =>
  objection('resource-not-local', statement, 'the `try` statement is not in a block', 'put braces around it');

export function objectionsToNesting(conversion: Conversion, layers: Layers, file: JavaFile): Refusal[] {
  const { statement, resources, before, rest } = conversion;
  const found: Refusal[] = [];
  const clash = (statements: Statement[], range: Range, trouble: string): void => {
    const declaration = declaringFor(statements, range, conversion, file);
    if (declaration) found.push(objection('name-clash', declaration, `\`${declaration.name}\` ${trouble}`));
    const cleaned = cleanedUpAmong(statements);
    if (cleaned)
      found.push(
        objection(
          'resource-opened-elsewhere',
          cleaned,
          `the scope of \`${cleaned.name}\` would change, and Lombok closes it where that ends`,
          'declare that variable in a `try` statement of its own',
        ),
      );
  };
  const afterwards = { start: statement.end, end: scopeAround(statement).end };
  const ENDS_EARLY = 'would go out of scope at the end of the new `try`, and is used after that';

  const between = statementsBetween(conversion);
  if (between.length > 0)
    clash(
      siblingsOf(statement).filter(({ start }) => start >= between[0].start && start < statement.start),
      afterwards,
      ENDS_EARLY,
    );
  const stuck = between.find(
    (each) =>
      rest.length > 0 ||
      invokesConstructor(each) ||
      leavesWithResource(each, conversion) ||
      resources.some((resource) => resource.opening?.statement === each),
  );
  if (stuck)
    found.push(
      objection(
        'resource-opened-elsewhere',
        stuck,
        'this statement stands between the opening and the `try`, and cannot move into the `try`',
        'move it above the opening, or into the `try` block',
      ),
    );
  if (layers.outer.length > 0 && siblingsOf(statement).length === 0) found.push(notInBlock(statement));
  if (rest.length > 0 && layers.outer.length > 0)
    clash(before, { start: rest[0].start, end: statement.end }, ENDS_EARLY);

  const inBody = resources.filter(({ isOpenedInBody }) => isOpenedInBody);
  const reaches = inBody.map((resource) => ({ start: startOf(resource), end: endOf(resource, resources) }));
  for (const [i, { opening, variable, close }] of inBody.entries()) {
    const block = opening?.statement.parent as Node;
    const inside = siblingsOf(opening?.statement as Statement).filter((each) => contains(reaches[i], each));
    if (reaches[i].end < block.end) clash(inside, { start: reaches[i].end, end: block.end }, ENDS_EARLY);
    if (
      reaches.some(
        (other) => other.start < reaches[i].start && reaches[i].start < other.end && other.end < reaches[i].end,
      )
    )
      found.push(
        objection(
          'resource-opened-elsewhere',
          close.call,
          `\`${variable.name}\` outlives a resource that is opened before it`,
          'close the resources in the reverse order of their opening',
        ),
      );
  }

  if (isDissolved(conversion, layers)) {
    const isOutside = (each: Statement): boolean => !reaches.some((reach) => contains(reach, each));
    clash(
      statementsOf(statement.body).filter(isOutside),
      afterwards,
      'is declared again after the `try` block, whose braces would go',
    );
    if (siblingsOf(statement).length === 0) found.push(notInBlock(statement));
  }
  return found;
}

/** JLS 8.8.7: `this(…)` and `super(…)` stand directly in the body of a constructor. */
const invokesConstructor = (statement: Statement): boolean =>
  statement.kind === 'expression' &&
  statement.expression.kind === 'call' &&
  ['this', 'super'].includes(statement.expression.name);

/** A jump that used to leave the resource open may hand it on, unless all that are opened so far are null there. */
function leavesWithResource(statement: Statement, { resources }: Conversion): boolean {
  const opened = resources.filter((each) => startOf(each) < statement.start);
  return jumpsIn(statement).some(
    (jump) => !opened.every(({ variable }) => runsOnlyIfNull(variable.name, jump, statement)),
  );
}

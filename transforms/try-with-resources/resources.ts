/** Finds where each closed variable is declared and opened, and whether it can be a resource. */
import type { Expression, Node, Statement, Try, Variable } from '../../src/java/tree/nodes';
import { isAssigned, namesLike } from '../../src/java/tree/scope';
import { descendants, statementsOf, unparenthesized } from '../../src/java/tree/walk';
import { missingAmong, objection, unknownType, type Objection } from '../../src/proofs/objections';
import { contains } from '../../src/source/edits';
import type { Symbols } from '../../src/symbols/symbols';
import { isSubtype } from '../../src/types/hierarchy';
import { describe } from '../../src/types/types';
import { isNull, type Cleanup, type Close } from './cleanup';

export interface Resource {
  variable: Variable;
  close: Close;
  value: Expression;
  /** The statement in the `try` block that assigns `value`. Absent if the declaration does. */
  assignment?: Statement;
}

export interface Conversion {
  statement: Try;
  /** In the order of opening. */
  resources: Resource[];
  /** What stays in `finally`. */
  rest: Statement[];
}

type Refusal = Objection<string>;

/** Takes as many of the closes as it can, from the first on. The others stay in `finally`. */
export function conversionOf(statement: Try, cleanup: Cleanup, symbols: Symbols): Conversion | Refusal {
  const resources: Resource[] = [];
  let { rest } = cleanup;
  for (const close of cleanup.closes) {
    const found = resourceFor(close, statement, symbols);
    const previous = resources.at(0);
    if ('reason' in found) {
      rest = remainderFrom(close, statement);
      if (!previous || rest.length === 0 || contains(rest[0], previous.close.call)) return found;
      break;
    }
    if (previous && found.value.start >= previous.value.start) {
      return objection(
        'close-order',
        close.call,
        `${found.variable.name} is closed after ${previous.variable.name}, but not opened before it`,
      );
    }
    resources.unshift(found);
  }
  const conversion = { statement, resources, rest };
  return (
    resources.map((resource) => misuseOf(resource, conversion)).find(Boolean) ??
    obstacleToMoving(conversion) ??
    conversion
  );
}

/** The statements of the `finally` block from a close on, if they are all that is left to run. */
function remainderFrom({ statement }: Close, owner: Try): Statement[] {
  const { parent } = statement;
  if (!parent || parent !== owner.finally) return [];
  return statementsOf(parent).filter((each) => each.start >= statement.start);
}

const siblingsOf = ({ parent }: Try): Statement[] =>
  parent?.kind === 'block' || parent?.kind === 'case' ? statementsOf(parent) : [];

function resourceFor(close: Close, statement: Try, symbols: Symbols): Resource | Refusal {
  const { resource: name } = close;
  const meaning = symbols.names.variable(name, name);
  const variable = meaning.kind === 'local' ? meaning.variable : undefined;
  if (variable?.parent?.kind !== 'locals' || !siblingsOf(statement).includes(variable.parent)) {
    return objection('resource-not-local', name, `${name.name} is not declared in the block of the try statement`);
  }
  const type = symbols.attribution.variableType(variable);
  const isCloseable = isSubtype(type, symbols.lang('AutoCloseable'));
  if (isCloseable === 'no') return objection('not-closeable', variable, `${describe(type)} is not AutoCloseable`);
  if (isCloseable === 'maybe') return unknownType(missingAmong([type]) ?? `the type of ${name.name}`, variable);

  const initializer = variable.initializer as Expression | undefined;
  const assignments = namesLike(variable, statement.parent as Node).filter(
    (use) => use.start > variable.end && isAssigned(use) && !contains(statement.finally as Node, use),
  );
  const isOpenedInside = initializer !== undefined && isNull(initializer);
  const extra = assignments.at(isOpenedInside || !initializer ? 1 : 0);
  if (extra) return objection('resource-reassigned', extra, `${name.name} is assigned more than once`);
  if (initializer && !isOpenedInside) return { variable, close, value: initializer };

  const assignment = assignments.at(0)?.parent;
  const isPlain =
    isOpenedInside &&
    assignment?.kind === 'assignment' &&
    assignment.parent?.kind === 'expression' &&
    assignment.parent.parent === statement.body;
  if (!isPlain)
    return objection(
      'resource-opened-elsewhere',
      assignment ?? variable,
      `${name.name} is not opened by a statement at the top level of the try block`,
    );
  return { variable, close, value: assignment.value, assignment: assignment.parent as Statement };
}

/** A resource is in scope from its declaration to the end of the `try` block, and no further (JLS 6.3). */
function misuseOf(
  { variable, value, assignment }: Resource,
  { statement, resources, rest }: Conversion,
): Refusal | undefined {
  const scope = scopeAround(statement);
  const isRemoved = (use: Node): boolean =>
    contains(statement.finally as Node, use) && !rest.some((each) => contains(each, use));
  const isInScope = (use: Node): boolean =>
    use.start >= value.end && (contains(statement.body, use) || resources.some((other) => contains(other.value, use)));
  const isTarget = (use: Node): boolean => use.start === assignment?.start;
  const outside = namesLike(variable, scope).find(
    (use) => use.start >= Math.min(variable.end, value.start) && !isTarget(use) && !isInScope(use) && !isRemoved(use),
  );
  return (
    outside &&
    objection('resource-used-outside', outside, `${variable.name} is used where a resource would not be in scope`)
  );
}

/** An initializer moves down to the `try`, so only declarations that do nothing may stand in between. */
function obstacleToMoving({ statement, resources }: Conversion): Refusal | undefined {
  const moving = resources.filter(({ assignment }) => !assignment);
  const own = resources.map(({ variable }) => variable);
  for (const { variable, value } of moving) {
    const passed = siblingsOf(statement).filter((each) => each.end > variable.end && each.start < statement.start);
    const isInert = (other: Variable): boolean =>
      other.end <= variable.end ||
      own.includes(other) ||
      ((!other.initializer || unparenthesized(other.initializer as Expression).kind === 'literal') &&
        namesLike(other, value).length === 0);
    const blocker = passed.find((each) => each.kind !== 'locals' || !each.variables.every(isInert));
    if (blocker)
      return objection(
        'resource-opened-elsewhere',
        blocker,
        `this stands between opening ${variable.name} and the try statement`,
      );
    // What the initializer assigns would no longer be definitely assigned in the handlers.
    const assigns = descendants(value).find(({ kind }) => kind === 'assignment');
    if (assigns)
      return objection('resource-opened-elsewhere', assigns, `opening ${variable.name} assigns another variable`);
  }
  const shadowing = siblingsOf(statement)
    .concat(statementsOf(statement.body))
    .find(
      (each) =>
        each.kind === 'class' && own.some((variable) => variable.end < each.start && isTypedWith(variable, each.name)),
    );
  return shadowing && objection('resource-opened-elsewhere', shadowing, 'this class hides the type of a resource');
}

const isTypedWith = ({ type }: Variable, name: string): boolean =>
  type !== undefined &&
  descendants(type).some(
    (part) => part.kind === 'type' && (part.names[0] === name || part.extras.split(' ').includes(name)),
  );

/** Where the locals that are declared beside a statement are in scope. In a `switch` that is all later cases. */
export const scopeAround = ({ parent }: Try): Node => (parent?.kind === 'case' ? parent.parent : parent) as Node;

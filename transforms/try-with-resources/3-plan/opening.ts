/** Finds where a closed variable gets its value, and how far a resource opened there would reach. */
import { breaksAndContinuesIn, isLoop } from '../../../src/flow/jumps';
import type { Value } from '../../../src/flow/values';
import type { Assignment, Expression, If, Node, Statement, Try, Variable } from '../../../src/java/tree/nodes';
import { ancestors, descendants, siblingsOf, unbraced } from '../../../src/java/tree/walk';
import { contains } from '../../../src/source/edits';
import type { Symbols } from '../../../src/symbols/symbols';
import { isClearing, isPlainClose } from '../2-closes';
import type { Opening } from '../conversion';

/** The statement that is nothing but the giving of a value. */
function statementGiving(value: Expression): Statement | undefined {
  const giver = value.parent as Variable | Assignment;
  return giver.parent?.kind === 'locals' || giver.parent?.kind === 'expression' ? giver.parent : undefined;
}

/** Up to Java 7 a branch of `?:` gets no type arguments from the variable. */
function mayNeedTargetType(value: Expression, symbols: Symbols): boolean {
  if (value.kind === 'new') return value.isDiamond;
  return (
    (value.kind !== 'name' && value.kind !== 'cast' && symbols.attribution.typeOf(value).kind !== 'class') ||
    (value.kind === 'call' &&
      symbols.attribution.resolve(value).targets.some(({ method }) => method.typeParameters.length > 0))
  );
}

/** `if (c) r = a; else r = b;`, where the `else` may be missing if `r` is null before. */
function eitherBranch(values: Expression[], mayBeNull: boolean, symbols: Symbols): Opening | undefined {
  const [first, second] = values.map(statementGiving);
  const choice = first && (ancestors(first).find((node) => node.kind !== 'block') as If | undefined);
  if (choice?.kind !== 'if' || values.length > 2 || unbraced(choice.then) !== first || first.kind === 'locals')
    return undefined;
  const isWhole = choice.otherwise ? unbraced(choice.otherwise) === second : values.length === 1 && mayBeNull;
  return isWhole && !values.some((value) => mayNeedTargetType(value, symbols))
    ? { statement: choice, values, condition: choice.condition }
    : undefined;
}

/** The statements of the `try` block that come after the block of an opening. */
export const statementsAfter = (opening: Statement, { body }: Try): Statement[] =>
  ancestors(opening, body).flatMap((node) => siblingsOf(node).filter(({ start }) => start >= node.end));

/** Whether a statement is `r = null;` right after `r.close();`. */
export const followsClose = (statement: Statement, name: string): boolean => {
  const previous = siblingsOf(statement).findLast(({ end }) => end <= statement.start);
  return previous !== undefined && isClearing(statement, name) && isPlainClose(previous, name);
};

/** `r.close(); r = null;` further down in the block of the opening. */
export function ownCloseAfter(opening: Statement, name: string): Statement[] {
  const later = siblingsOf(opening).filter(({ start }) => start > opening.start);
  const index = later.findIndex((each, i) => i > 0 && followsClose(each, name));
  return index < 0 ? [] : later.slice(index - 1, index + 1);
}

/**
 * The one statement that gives all these values, if a resource can take its place.
 * @param valuesBefore what the variable may hold before a node
 */
export function openingOf(
  values: Expression[],
  statement: Try,
  name: string,
  valuesBefore: (node: Node) => ReadonlySet<Value>,
  symbols: Symbols,
): Opening | undefined {
  const single = values.length === 1 ? statementGiving(values[0]) : undefined;
  // In a loop the value may be left from an earlier round, where `?:` would give null.
  const isNullBefore = [...valuesBefore(statementGiving(values[0]) ?? statement)].every((value) => value === 'null');
  const candidates = [single && { statement: single, values }, eitherBranch(values, isNullBefore, symbols)];
  return candidates.find((opening) => {
    if (!opening || siblingsOf(opening.statement).length === 0) return false;
    if (opening.statement.start < statement.start) return opening.statement.parent === statement.parent;
    const path = ancestors(opening.statement, statement.body).filter(({ kind }) => kind !== 'block' && kind !== 'if');
    // In a loop each round must close what it has opened.
    const [close] = ownCloseAfter(opening.statement, name);
    const isLeftOpen = (): boolean =>
      breaksAndContinuesIn(opening.statement.parent as Node).some(
        ({ start }) => start > opening.statement.start && start < close.start,
      );
    return (
      path.length === 0 ||
      (path.every(isLoop) && close !== undefined && contains(statement.body, close) && !isLeftOpen())
    );
  });
}

/** What an opening assigns on the side would no longer be definitely assigned where the resource is not in scope. */
export const sideAssignmentIn = (parts: Expression[]): Node | undefined =>
  parts.flatMap((part) => descendants(part)).find(({ kind }) => kind === 'assignment');

/** One opening for each of some branches that exclude each other, as nothing follows any of them. */
export function branchOpenings(values: Expression[], statement: Try): Opening[] {
  const statements = values.flatMap((value) => statementGiving(value) ?? []);
  const endsBranch = (opening: Statement): boolean =>
    siblingsOf(opening).length > 0 &&
    ancestors(opening, statement.body).every(({ kind }) => kind === 'block' || kind === 'if') &&
    statementsAfter(opening, statement).length === 0 &&
    statements.every((other) => other === opening || !contains(opening.parent as Node, other));
  return statements.length === values.length && statements.every(endsBranch)
    ? statements.map((each, i) => ({ statement: each, values: [values[i]] }))
    : [];
}

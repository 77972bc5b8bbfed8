/** Tests for null, and where they show that a local variable is not null. */
import type { Call, Expression, Name, Node, Statement, Variable } from '../java/tree/nodes';
import { isAssigned, namesLike } from '../java/tree/scope';
import { ancestors, descendants, isNull, nameIn, siblingsOf, unparenthesized } from '../java/tree/walk';
import { contains } from '../source/edits';
import { canCompleteNormally } from './completion';

/** The `r` of `r != null`, or of `r == null`. */
export function nullChecked(condition: Expression, operator: '!=' | '==' = '!='): Name | undefined {
  const test = unparenthesized(condition);
  if (test.kind !== 'binary' || test.operator !== operator) return undefined;
  return isNull(test.right) ? nameIn(test.left) : isNull(test.left) ? nameIn(test.right) : undefined;
}

/** Whether a node runs only where a variable of this name was found to be null, by a test within `limit`. */
export const runsOnlyIfNull = (name: string, node: Node, limit: Node): boolean =>
  ancestors(node, limit.parent).some(
    (outer) => outer.kind === 'if' && contains(outer.then, node) && nullChecked(outer.condition, '==')?.name === name,
  );

/** What is known of a variable and its type. */
export interface NullFacts {
  /** Whether a name is shown to mean it, and not a field that is spelled alike. */
  isMeantBy(name: Name): boolean;
  isNeverNull(value: Expression): boolean;
  /** False for a static method, which can be called on null. */
  needsReceiver(call: Call): boolean;
}

const maySkipParts = (node: Node): boolean =>
  ['conditional', 'lambda', 'class', 'switch'].includes(node.kind) ||
  (node.kind === 'binary' && (node.operator === '&&' || node.operator === '||'));

/** Whether a local variable is shown not to be null where a statement starts. */
export function isNotNullAt(variable: Variable, statement: Statement, facts: NullFacts): boolean {
  const { initializer } = variable;
  const owner = ancestors(statement).find((node) => contains(node, variable)) as Node;
  const assignments = namesLike(variable, owner).filter(isAssigned);
  if (assignments.length === 0 && initializer && initializer.kind !== 'deferred' && facts.isNeverNull(initializer))
    return true;

  // What shows it must come after every assignment, or else a loop could bring another value.
  const settled = assignments.reduce((last, { start }) => Math.max(last, start + 1), variable.start);

  const isVariable = (use: Name | undefined): boolean => use?.name === variable.name && facts.isMeantBy(use);

  /** Whether code calls a method on the variable whenever it runs. */
  const dereferences = (code: Node): boolean =>
    !maySkipParts(code) &&
    descendants(code, (node) => !maySkipParts(node)).some(
      (node) => node.kind === 'call' && isVariable(nameIn(node.target)) && facts.needsReceiver(node),
    );

  /** Whether a condition shows it by coming out one way. */
  function shows(condition: Expression, outcome: boolean): boolean {
    const bare = unparenthesized(condition);
    if (bare.kind === 'unary' && bare.operator === '!') return shows(bare.operand, !outcome);
    if (bare.kind === 'binary' && bare.operator === (outcome ? '&&' : '||'))
      return shows(bare.left, outcome) || shows(bare.right, outcome);
    return isVariable(nullChecked(bare, outcome ? '!=' : '==')) || dereferences(bare);
  }

  const isGuarded = (node: Node): boolean => {
    const { parent } = node;
    return (
      (parent?.kind === 'if' || parent?.kind === 'while') &&
      node !== parent.condition &&
      parent.condition.start >= settled &&
      shows(parent.condition, parent.kind !== 'if' || node === parent.then)
    );
  };
  const passes = (earlier: Statement): boolean =>
    earlier.start >= settled &&
    (earlier.kind === 'if'
      ? canCompleteNormally(earlier.then) === 'no' && shows(earlier.condition, false)
      : (earlier.kind === 'expression' || earlier.kind === 'locals') && dereferences(earlier));
  return [statement, ...ancestors(statement, owner)].some(
    (node) => isGuarded(node) || siblingsOf(node).some((earlier) => earlier.end <= node.start && passes(earlier)),
  );
}

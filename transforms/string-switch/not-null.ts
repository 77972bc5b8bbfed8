/** Whether a string is shown not to be null at a statement. */
import { canCompleteNormally } from '../../src/java/tree/completion';
import type { Expression, Node, Statement } from '../../src/java/tree/nodes';
import { isAssigned, namesLike } from '../../src/java/tree/scope';
import { ancestors, descendants, nameIn, nullChecked, siblingsOf, unparenthesized } from '../../src/java/tree/walk';
import { contains } from '../../src/source/edits';
import type { Symbols } from '../../src/symbols/symbols';

function isNeverNull(written: Expression, symbols: Symbols): boolean {
  const value = unparenthesized(written);
  if (value.kind === 'conditional')
    return [value.whenTrue, value.whenFalse].every((branch) => isNeverNull(branch, symbols));
  if (value.kind !== 'call')
    return value.kind === 'new' || value.kind === 'binary' || (value.kind === 'literal' && value.text !== 'null');
  const { targets, gap } = symbols.attribution.resolve(value);
  const isPlain = (owner: string): boolean =>
    /^java\.lang\.(?:String(?:Buffer|Builder)?|Enum|Class|reflect\.Method)$/.test(owner);
  const names = /^(?:trim|strip\w*|substring|to(?:Lower|Upper)Case|replace\w*|intern|concat|name|get(?:Simple)?Name)$/;
  return (
    !gap && targets.length > 0 && names.test(value.name) && targets.every(({ method }) => isPlain(method.owner.name))
  );
}

/** Whether a condition that has come out one way shows that a variable is not null. */
function shows(condition: Expression, outcome: boolean, name: string): boolean {
  const bare = unparenthesized(condition);
  if (bare.kind === 'unary' && bare.operator === '!') return shows(bare.operand, !outcome, name);
  if (bare.kind === 'binary' && bare.operator === (outcome ? '&&' : '||'))
    return shows(bare.left, outcome, name) || shows(bare.right, outcome, name);
  return nullChecked(bare, outcome ? '!=' : '==')?.name === name || dereferences(bare, name);
}

const STATIC_METHODS = ['valueOf', 'copyValueOf', 'format', 'join'];

const maySkipParts = (node: Node): boolean =>
  ['conditional', 'lambda', 'class', 'switch'].includes(node.kind) ||
  (node.kind === 'binary' && (node.operator === '&&' || node.operator === '||'));

/** Whether an expression calls a method on a variable whenever it is evaluated. */
const dereferences = (expression: Node, name: string): boolean =>
  !maySkipParts(expression) &&
  descendants(expression, (node) => !maySkipParts(node)).some(
    (node) => node.kind === 'call' && nameIn(node.target)?.name === name && !STATIC_METHODS.includes(node.name),
  );

export function isShownNotNull(subject: Expression, statement: Statement, symbols: Symbols): boolean {
  const meaning = subject.kind === 'name' ? symbols.attribution.meaningOf(subject) : undefined;
  if (meaning?.kind !== 'local') return isNeverNull(subject, symbols);
  const { variable } = meaning;
  const { name, initializer } = variable;
  const owner = ancestors(statement).find((node) => contains(node, variable)) as Node;
  const around = [statement, ...ancestors(statement, owner)];
  const assignments = namesLike(variable, owner).filter(isAssigned);
  // What shows it must come after every assignment, or else a loop could bring another value.
  const holds = (evidence: Node): boolean =>
    evidence.start >= variable.start && assignments.every(({ start }) => start < evidence.start);

  const isGuarded = (node: Node): boolean => {
    const { parent } = node;
    return (
      (parent?.kind === 'if' || parent?.kind === 'while') &&
      holds(parent.condition) &&
      shows(parent.condition, parent.kind !== 'if' || node === parent.then, name)
    );
  };
  const passes = (earlier: Statement): boolean =>
    holds(earlier) &&
    (earlier.kind === 'if'
      ? canCompleteNormally(earlier.then) === 'no' && shows(earlier.condition, false, name)
      : (earlier.kind === 'expression' || earlier.kind === 'locals') && dereferences(earlier, name));
  return (
    (assignments.length === 0 &&
      initializer !== undefined &&
      initializer.kind !== 'deferred' &&
      isNeverNull(initializer, symbols)) ||
    around.some(
      (node) => isGuarded(node) || siblingsOf(node).some((earlier) => earlier.end <= node.start && passes(earlier)),
    )
  );
}

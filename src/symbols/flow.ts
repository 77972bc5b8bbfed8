/** Which of the values that a local variable is given it may hold at each place. It errs towards too many. */
import type { Expression, Node, Try, Variable } from '../java/tree/nodes';
import { children, isNull, mayMention, nullChecked, unparenthesized } from '../java/tree/walk';
import { contains } from '../source/edits';

/** An initializer or the right side of an assignment. */
export type Value = Expression | 'null';

export type Values = ReadonlySet<Value>;

const NONE: Values = new Set();

const union = (...all: Values[]): Values => new Set(all.flatMap((values) => [...values]));

/**
 * What the variable may hold just before each node runs.
 * @param scope the block that declares it
 * @param uses all names that refer to it
 */
export function valuesBefore(variable: Variable, scope: Node, uses: ReadonlySet<Node>): (node: Node) => Values {
  const before = new Map<Node, Values>();
  /** What it may hold when an exception or a return, and when a break or continue, leaves the code seen so far. */
  let [thrown, jumped] = [NONE, NONE];

  const given = (value: Expression): Values => {
    const values: Values = new Set([isNull(value) ? 'null' : value]);
    thrown = union(thrown, values);
    return values;
  };
  const inTurn = (nodes: (Node | undefined)[], values: Values): Values =>
    nodes.reduce((now, node) => flow(node, now), values);

  function flow(node: Node | undefined, values: Values): Values {
    if (!node) return values;
    before.set(node, before.has(node) ? union(before.get(node) as Values, values) : values);
    if (!mayMention(node, variable.name, 'break', 'continue', 'yield')) return values;
    switch (node.kind) {
      case 'variable': {
        const after = flow(node.initializer, node === variable ? NONE : values);
        return node === variable && node.initializer ? given(node.initializer as Expression) : after;
      }
      case 'assignment':
        if (!uses.has(unparenthesized(node.target))) return inTurn(children(node), values);
        flow(node.value, values);
        return given(node.value);
      case 'if': {
        const tested = flow(node.condition, values);
        const checked = nullChecked(node.condition);
        return union(
          flow(node.then, tested),
          flow(node.otherwise, checked && uses.has(checked) ? new Set(['null']) : tested),
        );
      }
      case 'return':
      case 'throw':
        flow(node.expression, values);
        return NONE;
      case 'break':
      case 'continue':
      case 'yield': {
        const leaving = inTurn(children(node), values);
        jumped = union(jumped, leaving);
        return NONE;
      }
      case 'try':
        return throughTry(node, values);
      case 'block':
      case 'expression':
      case 'locals':
      case 'synchronized':
      case 'catch':
        return inTurn(children(node), values);
      default:
        return inAnyOrder(node, values);
    }
  }

  /** Each part may run or not. In a loop or switch each may also follow any other, or a jump. */
  function inAnyOrder(node: Node, values: Values): Values {
    const repeats = ['while', 'do', 'for', 'for-each', 'switch'].includes(node.kind);
    if (node.kind === 'case') return union(values, inTurn(children(node), values));
    if (![...uses].some((use) => contains(node, use)) && !repeats && node.kind !== 'labeled') return values;
    const outer = jumped;
    jumped = NONE;
    for (let size = -1; size < values.size;) {
      size = repeats ? values.size : Infinity;
      for (const child of children(node)) values = union(values, flow(child, values), jumped);
    }
    jumped = union(outer, jumped);
    return values;
  }

  function throughTry(statement: Try, values: Values): Values {
    const outer = { thrown, jumped };
    [thrown, jumped] = [values, NONE];
    const done = inTurn([...statement.resources, statement.body], values);
    const failed = thrown;
    const completed = union(done, ...statement.catches.map((clause) => flow(clause, failed)));
    const [left, leaped] = [thrown, jumped];
    [thrown, jumped] = [union(outer.thrown, left), outer.jumped];
    flow(statement.finally, left);
    const afterJump = leaped.size > 0 ? flow(statement.finally, leaped) : NONE;
    jumped = union(jumped, afterJump);
    return flow(statement.finally, completed);
  }

  flow(scope, NONE);
  return (node) => {
    for (let at: Node | undefined = node; at; at = at.parent) if (before.has(at)) return before.get(at) as Values;
    return NONE;
  };
}

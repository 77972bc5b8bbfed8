/**
 * Which of the values that a local variable is given it may hold at each place. It errs towards too many.
 *
 * One walk links each place to the places that control comes from. A question then follows those links backwards, so
 * neither a loop nor a `finally` block is walked a second time.
 */
import type { Expression, Node, Try, Variable } from '../java/tree/nodes';
import { children, isNull, mayMention, unparenthesized, withAncestors } from '../java/tree/walk';
import { memo } from '../source/collections';
import { isJumpOrThrow, isLoop, LOCAL_JUMPS } from './jumps';
import { nullChecked } from './null';

/** An initializer or the right side of an assignment. */
export type Value = Expression | 'null';

export type Values = ReadonlySet<Value>;

/** The variable holds one of `given` here, or what it held at one of `from`. */
interface Place {
  given: Value[];
  from: Place[];
}

const NOWHERE: Place = { given: [], from: [] };

function joined(...places: Place[]): Place {
  const from = [...new Set(places)].filter((place) => place !== NOWHERE);
  return from.length > 1 ? { given: [], from } : (from[0] ?? NOWHERE);
}

/** A place and all that lead to it, but not through `limit`. */
function leadingTo(place: Place, limit?: Place): Set<Place> {
  const found = new Set([place]);
  for (const each of found) if (each !== limit) for (const earlier of each.from) found.add(earlier);
  return found;
}

const givenAt = (places: Set<Place>): Values => new Set([...places].flatMap(({ given }) => given));

/**
 * What the variable may hold just before each node runs.
 * @param scope the block that declares it
 * @param uses all names that refer to it
 */
export function valuesBefore(variable: Variable, scope: Node, uses: ReadonlySet<Node>): (node: Node) => Values {
  const aroundUses = withAncestors(uses);
  const before = new Map<Node, Place>();
  /** Where an exception or a return, and where another jump, leaves the code seen so far. */
  let [thrown, jumped] = [NOWHERE, NOWHERE];

  const giving = (value: Expression): Place => {
    const place: Place = { given: [isNull(value) ? 'null' : value], from: [] };
    thrown = joined(thrown, place);
    return place;
  };
  const inTurn = (nodes: Node[], place: Place): Place => nodes.reduce((now, node) => flow(node, now), place);

  function flow(node: Node | undefined, place: Place): Place {
    if (!node) return place;
    before.set(node, place);
    if (!mayMention(node, variable.name, ...LOCAL_JUMPS)) return place;
    if (isJumpOrThrow(node)) {
      const leaving = inTurn(children(node), place);
      if (LOCAL_JUMPS.some((kind) => kind === node.kind)) jumped = joined(jumped, leaving);
      return NOWHERE;
    }
    switch (node.kind) {
      case 'variable': {
        const after = flow(node.initializer, node === variable ? NOWHERE : place);
        return node === variable && node.initializer ? giving(node.initializer as Expression) : after;
      }
      case 'assignment':
        if (!uses.has(unparenthesized(node.target))) return inTurn(children(node), place);
        flow(node.value, place);
        return giving(node.value);
      case 'if': {
        const tested = flow(node.condition, place);
        const checked = nullChecked(node.condition);
        return joined(
          flow(node.then, tested),
          flow(node.otherwise, checked && uses.has(checked) ? { given: ['null'], from: [] } : tested),
        );
      }
      case 'try':
        return throughTry(node, place);
      case 'case':
        return joined(place, inTurn(children(node), place));
      case 'block':
      case 'expression':
      case 'locals':
      case 'synchronized':
      case 'catch':
        return inTurn(children(node), place);
      default:
        return inAnyOrder(node, place);
    }
  }

  /** Each part may run or not. In a loop or switch each may also follow any other, or a jump. */
  function inAnyOrder(node: Node, entry: Place): Place {
    const repeats = isLoop(node) || node.kind === 'switch';
    if (!aroundUses.has(node) && !repeats && node.kind !== 'labeled') return entry;
    const outer = jumped;
    jumped = NOWHERE;
    let place = repeats ? { given: [], from: [entry] } : entry;
    for (const child of children(node)) {
      const after = joined(flow(child, place), jumped);
      if (repeats) place.from.push(after);
      else place = joined(place, after);
    }
    jumped = joined(outer, jumped);
    return place;
  }

  function throughTry(statement: Try, entry: Place): Place {
    const outer = { thrown, jumped };
    [thrown, jumped] = [entry, NOWHERE];
    const done = inTurn([...statement.resources, statement.body], entry);
    const failed = thrown;
    const completed = joined(done, ...statement.catches.map((clause) => flow(clause, failed)));
    const [left, leaped] = [thrown, jumped];
    [thrown, jumped] = [joined(outer.thrown, left), outer.jumped];
    const afterFinally = throughFinally(statement.finally, [left, leaped, completed]);
    if (leaped !== NOWHERE) jumped = joined(jumped, afterFinally(leaped));
    return afterFinally(completed);
  }

  /** All ways in meet in the block, but each goes on with only what it has brought and what the block gives. */
  function throughFinally(block: Node | undefined, ways: Place[]): (way: Place) => Place {
    const start: Place = { given: [], from: ways };
    const passed = leadingTo(flow(block, start), start);
    const given = [...givenAt(passed)];
    return (way) => ({ given, from: passed.has(start) ? [way] : [] });
  }

  flow(scope, NOWHERE);
  const valuesAt = memo((place: Place) => givenAt(leadingTo(place)));
  return (node) => {
    let at: Node | undefined = node;
    while (at && !before.has(at)) at = at.parent;
    return valuesAt((at && before.get(at)) ?? NOWHERE);
  };
}

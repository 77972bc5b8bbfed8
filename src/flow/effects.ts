/** What evaluating an expression may change. */
import type { Call, Expression, Node } from '../java/tree/nodes';
import { descendants } from '../java/tree/walk';
import type { Symbols } from '../symbols/symbols';

/** The variable that a node assigns, increments or decrements. */
export const changedBy = (node: Node): Expression | undefined =>
  node.kind === 'assignment'
    ? node.target
    : node.kind === 'unary' && node.operator.length === 2
      ? node.operand
      : undefined;

/** Classes whose getters only look. */
const PLAIN_DATA = /^java\.(?:lang\.(?:Object|String|Throwable|Class)|io\.File|nio\.file\.Path|sql\.SQLException)$/;
const LOOKS = /^(?:get[A-Z]\w*|toString|format|valueOf)$/;

/** Whether a call is of a method of the JDK that changes nothing. */
export function onlyLooks(call: Call, symbols: Symbols): boolean {
  const { targets } = symbols.attribution.resolve(call);
  return (
    LOOKS.test(call.name) && targets.length > 0 && targets.every(({ method }) => PLAIN_DATA.test(method.owner.name))
  );
}

/** Whether evaluating an expression changes nothing, given which calls do not. */
export const hasNoEffect = (expression: Node, isHarmless: (call: Call) => boolean): boolean =>
  descendants(expression).every((node) =>
    node.kind === 'call' ? isHarmless(node) : node.kind !== 'new' && node.kind !== 'switch' && !changedBy(node),
  );

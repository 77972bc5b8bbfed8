/** Whether a call hands the name of a standard charset to the JDK, and what it would throw with the constant. */
import type { Call, Expression, New } from '../../src/java/tree/nodes';
import { missingAmong, unknownType } from '../../src/proofs/objections';
import type { QuieterCall } from '../../src/proofs/dead-clauses';
import { functionOfLambda } from '../../src/symbols/target-types';
import { isSubtype } from '../../src/types/hierarchy';
import { isSameType, type Type } from '../../src/types/types';
import type { Context } from '../transform';
import { charsetNamedBy, type CharsetName } from './names';
import { FOR_NAME, overloadsLike, twinOf, type Overload } from './overloads';
import type { Refusal } from './reasons';

export interface Use extends QuieterCall {
  call: Call | New;
  overload: Overload;
  argument: Expression;
  charset: CharsetName;
  /** What only the overload with a `Charset` declares. */
  gained: Type[];
}

export function useIn(call: Call | New, context: Context): Use | Refusal | undefined {
  const { symbols } = context;
  for (const overload of overloadsLike(call)) {
    const index = call.args.length - overload.fromEnd;
    const argument = call.args[index];
    const charset = charsetNamedBy(argument, symbols);
    if (!charset || (overload.since && context.release() < overload.since.java)) continue;

    const { targets, gap } = symbols.attribution.resolve(call);
    // Other classes have an `encode` or a `toString` too, but a `getBytes` of a charset is likely to be that of `String`.
    if (gap && targets.length === 0 && overload.name === 'getBytes')
      return unknownType(gap.missing ?? 'the type of the receiver', call);
    if (targets.length === 0 || targets.some(({ method }) => method.owner.name !== overload.owner)) continue;

    const use = { call, overload, argument, charset };
    if (overload === FOR_NAME)
      return !gap && canBeField(call, context) ? { ...use, thrown: [], lost: [], gained: [] } : undefined;
    const twins = targets.flatMap((target) => twinOf(target, call, index, symbols) ?? []);
    if (twins.length < targets.length) return undefined;
    const [before, after] = [targets[0].thrown, twins[0].thrown];
    if (
      !targets.every(({ thrown }) => areSame(thrown, before)) ||
      !twins.every(({ thrown }) => areSame(thrown, after))
    ) {
      const first = symbols.attribution.typeOf(call.args[0]);
      return unknownType(missingAmong([first]) ?? 'the type of the first argument', call);
    }
    return { ...use, thrown: after, lost: notAmong(before, after), gained: notAmong(after, before) };
  }
  return undefined;
}

const areSame = (some: Type[], others: Type[]): boolean =>
  some.length === others.length && some.every((type, i) => isSameType(type, others[i]));

const notAmong = (some: Type[], others: Type[]): Type[] =>
  some.filter((type) => !others.some((other) => isSubtype(type, other) === 'yes'));

/** Unlike a call, a field is no statement (JLS 14.8), and it evaluates no receiver. */
function canBeField(call: Call | New, { symbols }: Context): boolean {
  const { parent } = call;
  const target = call.kind === 'call' ? call.target : undefined;
  const isOnClass =
    !target ||
    ((target.kind === 'name' || target.kind === 'select') && symbols.attribution.meaningOf(target).kind === 'type');
  if (!isOnClass || parent?.kind === 'expression' || parent?.kind === 'for') return false;
  if (parent?.kind !== 'lambda') return true;
  const result = functionOfLambda(parent, symbols.attribution, symbols)?.result;
  return result !== undefined && result.kind !== 'primitive';
}

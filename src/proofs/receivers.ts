/** Whether a call, a method reference or a field access reaches the same member when its receiver changes type. */
import type { Call, Node, Select } from '../java/tree/nodes';
import type { Symbols } from '../symbols/symbols';
import { isSubclass, isSubtype, isUnchecked, upperBounds } from '../types/hierarchy';
import { haveSameParameters, isAccessible, methodsOf, type Candidate } from '../types/members';
import { signature, type Target } from '../types/overloads';
import { describe, has, isSameType, simpleName, type Type } from '../types/types';
import { lacking, objection, type Objection } from './objections';
import { derived, type Value, type Verdict, type Views } from './value';

/** A virtual call runs the same code through a method and through its override (JLS 8.4.8.1, 15.12.4.4). */
function isSameOrOverride(narrow: Candidate & Partial<Target>, wide: Candidate & Partial<Target>): boolean {
  if (!haveSameParameters(narrow, wide) || narrow.isVariableArity !== wide.isVariableArity) return false;
  const [below, above] = [narrow.method, wide.method];
  if (below === above) return true;
  if (has(above, 'static') || has(above, 'private')) return false;
  const isOverridable =
    has(above, 'public') || has(above, 'protected') || above.owner.packageName === below.owner.packageName;
  return isOverridable && (has(above.owner, 'interface') || isSubclass(below.owner, above.owner) === 'yes');
}

export function callOnReceiver(value: Value, call: Call, views: Views): Verdict {
  const barred = barredInIntersection(value, call, views.symbols);
  if (barred.length > 0) return barred;
  const receivers = [value.wide, ...value.narrow];
  const wide = views.wide.resolve(call);
  const narrow = views.narrow.map((view) => view.resolve(call));
  const isUnclear = ({ gap, targets }: typeof wide): boolean => gap !== undefined || targets.length === 0;
  if (!wide.gap && wide.targets.length === 0)
    return [objection('member', call, `\`${describe(receivers[0])}\` has no such method \`${call.name}\``)];

  for (const { targets, gap } of narrow) {
    const lost =
      !wide.gap && !gap && targets.find((target) => !wide.targets.some((other) => isSameOrOverride(target, other)));
    if (lost)
      return [
        objection(
          'member',
          call,
          `\`${signature(lost)}\` of \`${simpleName(lost.method.owner.name)}\` would no longer be called`,
        ),
      ];
  }
  if ([wide, ...narrow].some(isUnclear)) return [lacking(receivers, call, `the receiver of \`${call.name}\``)];

  for (const target of narrow.flatMap(({ targets }) => targets)) {
    const other =
      wide.targets.find(({ method }) => method === target.method) ??
      (wide.targets.find((each) => isSameOrOverride(target, each)) as Target);
    if (other.isAccessible !== 'yes' && !(other.method === target.method && has(other.method, 'public')))
      return [
        objection(
          'member',
          call,
          `\`${describe(value.wide)}\` may lack \`${signature(other)}\`, or not give access to it`,
        ),
      ];
    const added = other.thrown.find(
      (type) => !isUnchecked(type) && !target.thrown.some((each) => isSubtype(type, each) === 'yes'),
    );
    if (added)
      return [
        objection('member', call, `\`${signature(other)}\` throws \`${describe(added)}\`, which its override does not`),
      ];
    if (!other.parameters.every((type, i) => isSameType(type, target.parameters[i])))
      return [lacking([], call, 'a type argument')];
  }
  return derived(value, call);
}

/**
 * Whether `receiver::name` chooses among methods of the same shapes for all the types. The wide type
 * must be a class: for an intersection, javac before 17 may write a call site that fails to link.
 */
export function referenceOnReceiver(
  { narrow, wide }: Value,
  reference: Node & { name: string },
  { symbols }: Views,
): Objection[] {
  const from = symbols.names.viewpoint(reference);
  const [above, ...below] = [wide, ...narrow].map((type) => methodsOf(type, reference.name, from, true));
  const shape = ({ parameters, result, thrown }: Candidate): Type => ({
    kind: 'intersection',
    parts: [...parameters, result, ...thrown],
  });
  const isMatched = (own: Candidate): boolean =>
    above.candidates.some(
      (other) => other.isAccessible === 'yes' && isSameOrOverride(own, other) && isSameType(shape(own), shape(other)),
    );
  const isSame = below.every(
    ({ candidates, gap }) => !gap && candidates.length === above.candidates.length && candidates.every(isMatched),
  );
  if (!isSame && [above, ...below].every(({ gap }) => !gap))
    return [objection('member', reference, `\`${describe(wide)}\` has other methods named \`${reference.name}\``)];
  // The result of getClass hangs on the receiver's type (JLS 4.3.2).
  const isProven = isSame && wide.kind === 'class' && reference.name !== 'getClass';
  return isProven ? [] : [lacking([wide, ...narrow], reference, 'the receiver of a method reference')];
}

export function fieldOnReceiver(value: Value, select: Select, views: Views): Verdict {
  if (value.wide.kind === 'array') return [];
  const receivers = [value.wide, ...value.narrow];
  const [wide, ...narrow] = [views.wide, ...views.narrow].map((view) => view.meaningOf(select));
  if (wide.kind === 'field' && narrow.every((each) => each.kind === 'field' && each.field === wide.field)) {
    const from = views.symbols.names.viewpoint(select);
    const barred = value.then.find((type) => isAccessible(wide.field, wide.field.owner, from, type) !== 'yes');
    if (barred)
      return [objection('member', select, `\`${select.name}\` is not accessible through \`${describe(barred)}\``)];
    // The type of one field can differ only through type arguments.
    return { next: select, subtyping: 'none' };
  }
  const gaps = receivers.flatMap((type) => upperBounds(type).unknown);
  if (gaps.length > 0 && [wide, ...narrow].some((each) => each.kind !== 'field'))
    return [lacking(gaps, select, `the owner of \`${select.name}\``)];
  const detail =
    wide.kind === 'field'
      ? `\`${select.name}\` would be another field`
      : `\`${describe(value.wide)}\` has no field \`${select.name}\``;
  return [objection('member', select, detail)];
}

/** On an intersection javac takes the class's method first, even one like `Object.clone` that only an interface makes public. */
function barredInIntersection({ then }: Value, use: Node & { name: string }, symbols: Symbols): Objection[] {
  const from = symbols.names.viewpoint(use);
  const isBarred = (part: Type): boolean =>
    methodsOf(part, use.name, from, true).candidates.some(({ isAccessible }) => isAccessible !== 'yes');
  const type = then.find((each) => upperBounds(each).classes.length > 1 && upperBounds(each).classes.some(isBarred));
  return type ? [objection('member', use, `\`${use.name}\` may not be accessible through \`${describe(type)}\``)] : [];
}

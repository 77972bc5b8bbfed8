/** Whether a call reaches the same method when its receiver or one of its arguments changes type. */
import type { Call, New, Node } from '../java/tree/nodes';
import { Attribution } from '../symbols/attribution';
import type { Symbols } from '../symbols/symbols';
import { isSubclass, isSubtype, isUnchecked } from '../types/hierarchy';
import { haveSameParameters, methodsOf, type Candidate } from '../types/members';
import { accepts, parameterAt, type Target } from '../types/overloads';
import { describe, has, isSameType, partsOf, simpleName, type Type } from '../types/types';
import { lacking, objection, type Objection } from './objections';

/** The same code, attributed once for each type of the parameter. */
export interface Views {
  narrow: Attribution[];
  wide: Attribution;
}

/** No objections means that the call is as it was, and so is its type. */
export type CallVerdict = Objection[] | 'result-may-differ';

function signature({ method, parameters }: Target): string {
  const name = method.name === '<init>' ? `new ${simpleName(method.owner.name)}` : method.name;
  return `${name}(${parameters.map(describe).join(', ')})`;
}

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

export function callOnReceiver(call: Call, views: Views): CallVerdict {
  const receivers = [views.wide, ...views.narrow].map((view) => view.typeOf(call.target as Call));
  const wide = views.wide.resolve(call);
  const narrow = views.narrow.map((view) => view.resolve(call));
  const isUnclear = ({ gap, targets }: typeof wide): boolean => gap !== undefined || targets.length === 0;
  if (!wide.gap && wide.targets.length === 0)
    return [objection('member', call, `${describe(receivers[0])} has no such method ${call.name}`)];

  for (const { targets, gap } of narrow) {
    const lost =
      !wide.gap && !gap && targets.find((target) => !wide.targets.some((other) => isSameOrOverride(target, other)));
    if (lost)
      return [
        objection(
          'member',
          call,
          `${signature(lost)} of ${simpleName(lost.method.owner.name)} would no longer be called`,
        ),
      ];
  }
  if ([wide, ...narrow].some(isUnclear)) return [lacking(receivers, call, `the receiver of ${call.name}`)];

  for (const target of narrow.flatMap(({ targets }) => targets)) {
    const other = wide.targets.find((each) => isSameOrOverride(target, each)) as Target;
    const added = other.thrown.find(
      (type) => !isUnchecked(type) && !target.thrown.some((each) => isSubtype(type, each) === 'yes'),
    );
    if (added)
      return [objection('member', call, `${signature(other)} throws ${describe(added)}, which its override does not`)];
    if (!other.parameters.every((type, i) => isSameType(type, target.parameters[i])))
      return [lacking([], call, 'a type argument')];
  }
  return 'result-may-differ';
}

/**
 * Whether `receiver::name` chooses among methods of the same shapes for all the types. The wide type
 * must be a class: for an intersection, javac before 17 may write a call site that fails to link.
 */
export function referenceOnReceiver(
  reference: Node & { name: string },
  narrow: Type[],
  wide: Type,
  symbols: Symbols,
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
    return [objection('member', reference, `${describe(wide)} has other methods named ${reference.name}`)];
  // The result of getClass hangs on the receiver's type (JLS 4.3.2).
  const isProven = isSame && wide.kind === 'class' && reference.name !== 'getClass';
  return isProven ? [] : [lacking([wide, ...narrow], reference, 'the receiver of a method reference')];
}

/**
 * A wider argument can only make fewer methods applicable. So the choice stands if every method that
 * may be chosen for the narrow types also takes the wide one.
 */
export function callWithArgument(call: Call | New, index: number, views: Views, isBound: boolean): CallVerdict {
  const argument = call.args[index];
  const wide = views.wide.typeOf(argument);
  const resolutions = views.narrow.map((view) => view.resolve(call));
  const targets = resolutions.flatMap((resolution) => resolution.targets);
  const takesWide = targets.map((target) => accepts(target, parameterAt(target, index), wide));

  const lost = targets.find((_, i) => takesWide[i] === 'no');
  if (lost) return [objection('overload', argument, `${signature(lost)} does not take ${describe(wide)}`)];
  const gap = resolutions.find((resolution) => resolution.gap)?.gap;
  if (gap || resolutions.some((resolution) => resolution.targets.length === 0)) {
    return [lacking(gap ? [gap] : [], argument, 'passed to a method that cannot be found')];
  }
  const isOneMethod = targets.every(
    ({ method, isVariableArity }) => method === targets[0].method && isVariableArity === targets[0].isVariableArity,
  );
  const doubtful = targets.filter((_, i) => takesWide[i] === 'maybe');
  if (doubtful.length > 0 && !(isBound && isOneMethod && inferredFrom(call, targets[0], index).length === 0)) {
    const rival = isOneMethod ? undefined : certainRival(resolutions.map((resolution) => resolution.targets));
    if (rival) return [objection('overload', argument, `${signature(rival)} is chosen for only some of the types`)];
    return [
      lacking(
        [wide, ...doubtful.map((target) => parameterAt(target, index))],
        argument,
        `passed to ${signature(doubtful[0])}`,
      ),
    ];
  }
  return inference(call, index, targets);
}

/** A method that is the only choice for one type and no choice at all for another. */
const certainRival = (choices: Target[][]): Target | undefined =>
  choices.find(
    (own) => own.length === 1 && choices.some((other) => other.every(({ method }) => method !== own[0].method)),
  )?.[0];

/** The type variables that javac infers from an argument (JLS 18.5.1). A diamond's are unknown types to us. */
function inferredFrom(call: Call | New, target: Target, index: number): Type[] {
  const own: Type[] = call.typeArguments.length > 0 ? [] : target.method.typeParameters;
  const isDiamond = call.kind === 'new' && call.isDiamond;
  const declared = parameterAt({ ...target, parameters: target.method.parameters }, index);
  return partsOf(declared).filter((part) => own.includes(part) || (isDiamond && part.kind === 'variable'));
}

/** A changed type argument is harmless only where it has no other say: not in exceptions, bounds or other arguments. */
function inference(call: Call | New, index: number, targets: Target[]): CallVerdict {
  let verdict: CallVerdict = [];
  for (const target of targets) {
    const inferred = inferredFrom(call, target, index);
    if (inferred.length === 0) continue;
    const mentions = (type: Type): boolean => partsOf(type).some((part) => inferred.includes(part));
    const { typeParameters } = target.method;
    const parameters = call.args.map((_, i) => parameterAt(target, i));
    if (target.thrown.some(mentions))
      return [
        objection('rethrow', call.args[index], `what ${signature(target)} throws hangs on the type of this argument`),
      ];
    const isFree =
      call.kind === 'call' &&
      parameters.every((type) => !mentions(type) || type.kind === 'variable') &&
      !typeParameters.some((variable) => variable.bounds().some(mentions));
    if (!isFree) return [lacking([], call.args[index], 'the source of a type argument')];
    if (mentions(target.result)) verdict = 'result-may-differ';
  }
  return verdict;
}

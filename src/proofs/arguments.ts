/** Whether a call reaches the same method when one of its arguments changes type. */
import type { Call, New } from '../java/tree/nodes';
import { accepts, parameterAt, signature, type Target } from '../types/overloads';
import { describe, has, partsOf, type MethodInfo, type Type } from '../types/types';
import { lacking, objection } from './objections';
import { derived, type Value, type Verdict, type Views } from './value';

/**
 * A wider argument can only make fewer methods applicable. So the choice stands if every method that
 * may be chosen for the narrow types also takes the wide one.
 */
export function asArgument(value: Value, call: Call | New, views: Views): Verdict {
  const { expression: argument, wide, kinship } = value;
  const index = call.args.indexOf(argument);
  const resolutions = views.narrow.map((view) => view.resolve(call));
  const targets = resolutions.flatMap((resolution) => resolution.targets);
  const takesWide = targets.map((target) => accepts(target, parameterAt(target, index), wide));

  const lost = targets.find((_, i) => takesWide[i] === 'no');
  if (lost) return [objection('overload', argument, `${signature(lost)} does not take ${describe(wide)}`)];
  const polymorphic = targets.find(({ method }) => isSignaturePolymorphic(method));
  if (polymorphic)
    return [objection('overload', argument, `${polymorphic.method.name} goes by the declared type of its argument`)];
  const gap = resolutions.find((resolution) => resolution.gap)?.gap;
  if (gap || resolutions.some((resolution) => resolution.targets.length === 0)) {
    return [lacking(gap ? [gap] : [], argument, 'passed to a method that cannot be found')];
  }
  const isOneMethod = targets.every(
    ({ method, isVariableArity }) => method === targets[0].method && isVariableArity === targets[0].isVariableArity,
  );
  const doubtful = targets.filter((_, i) => takesWide[i] === 'maybe');
  if (
    doubtful.length > 0 &&
    !(kinship === 'bound' && isOneMethod && inferredFrom(call, targets[0], index).length === 0)
  ) {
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
  return inference(value, call, targets);
}

/** JLS 15.12.3. */
const isSignaturePolymorphic = (method: MethodInfo): boolean =>
  /^java\.lang\.invoke\.(?:Method|Var)Handle$/.test(method.owner.name) &&
  has(method, 'varargs') &&
  has(method, 'final');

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
function inference(value: Value, call: Call | New, targets: Target[]): Verdict {
  const index = call.args.indexOf(value.expression);
  const results: Type[] = [];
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
    if (target.isVariableArity && mentions(target.parameters[target.parameters.length - 1]))
      return [
        objection('type-mismatch', value.expression, `${signature(target)} would be passed an array of another type`),
      ];
    const isFree =
      call.kind === 'call' &&
      parameters.every((type) => !mentions(type) || type.kind === 'variable') &&
      !typeParameters.some((variable) => variable.bounds().some(mentions));
    if (!isFree) return [lacking([], call.args[index], 'the source of a type argument')];
    if (mentions(target.result)) results.push(target.result);
  }
  if (results.length === 0) return [];
  return results.every(({ kind }) => kind === 'variable') ? derived(value, call) : { next: call, kinship: 'none' };
}

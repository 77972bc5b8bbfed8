/** Whether a call reaches the same method when one of its arguments changes type. */
import type { Call, Expression, New } from '../java/tree/nodes';
import type { Attribution } from '../symbols/attribution';
import { targetTypeOf } from '../symbols/target-types';
import { asSupertype, isSubtype } from '../types/hierarchy';
import { equalities, isProper, mentions } from '../types/inference';
import { accepts, needsUncheckedConversion, parameterAt, signature, type Target } from '../types/overloads';
import {
  describe,
  has,
  isReifiable,
  isSameType,
  partsOf,
  type ClassType,
  type MethodInfo,
  type Type,
} from '../types/types';
import { stored } from './contexts';
import { lacking, missingAmong, objection, unknownType } from './objections';
import { derived, unproven, type Value, type Verdict, type Views } from './value';

/**
 * A wider argument can only make fewer methods applicable. So the choice stands if every method that
 * may be chosen for the narrow types also takes the wide one.
 */
export function asArgument(value: Value, call: Call | New, views: Views): Verdict {
  const { expression: argument, wide, subtyping } = value;
  const index = call.args.indexOf(argument);
  const resolutions = views.narrow.map((view) => view.resolve(call));
  const targets = resolutions.flatMap((resolution) => resolution.targets);
  const takesWide = targets.map((target) => accepts(target, parameterAt(target, index), wide));

  const lost = resolutions.flatMap(({ targets: own }, i) =>
    own
      .filter((target) => takesWide[targets.indexOf(target)] === 'no')
      .map((target) => ({
        target,
        missing: own.length > 1 ? missingToChoose(target, call, views.narrow[i]) : undefined,
      })),
  );
  const certain = lost.find(({ missing }) => !missing)?.target;
  if (certain)
    return [objection('overload', argument, `\`${signature(certain)}\` does not take \`${describe(wide)}\``)];
  if (lost[0]?.missing) return [{ ...unknownType(lost[0].missing, argument), isFirm: true }];
  const polymorphic = targets.find(({ method }) => isSignaturePolymorphic(method));
  if (polymorphic)
    return [
      objection('overload', argument, `\`${polymorphic.method.name}\` goes by the declared type of its argument`),
    ];
  const gap = resolutions.find((resolution) => resolution.gap)?.gap;
  if (gap || resolutions.some((resolution) => resolution.targets.length === 0)) {
    return [lacking(gap ? [gap] : [], argument, 'passed to a method that cannot be found')];
  }
  const isOneMethod = targets.every(
    ({ method, isVariableArity }) => method === targets[0].method && isVariableArity === targets[0].isVariableArity,
  );
  // Without a supertype there is no order among the types, and other methods may come to apply.
  const isChoiceSame = (): boolean => {
    const after = views.wide.resolve(call);
    return (
      isOneMethod &&
      after.targets.length === 1 &&
      after.targets[0].method === targets[0].method &&
      after.targets[0].isVariableArity === targets[0].isVariableArity &&
      value.narrow.every((type) => accepts(targets[0], parameterAt(targets[0], index), type) === 'yes')
    );
  };
  if (subtyping === 'none' && !isChoiceSame()) return unproven(value, `passed to \`${signature(targets[0])}\``);
  const doubtful = targets.filter((_, i) => takesWide[i] === 'maybe');
  if (
    doubtful.length > 0 &&
    !(subtyping === 'bound' && isOneMethod && inferredFrom(call, targets[0], index).length === 0)
  ) {
    const rival = isOneMethod ? undefined : certainRival(resolutions.map((resolution) => resolution.targets));
    if (rival) return [objection('overload', argument, `\`${signature(rival)}\` is chosen for only some of the types`)];
    return [
      lacking(
        [wide, ...doubtful.map((target) => parameterAt(target, index))],
        argument,
        `passed to \`${signature(doubtful[0])}\``,
      ),
    ];
  }
  return inference(value, call, targets, views);
}

/** The class without which we cannot tell whether a method applies at all. */
const missingToChoose = (target: Target, call: Call | New, view: Attribution): string | undefined =>
  missingAmong(
    call.args.flatMap((argument, i) => {
      const [parameter, type] = [parameterAt(target, i), view.typeOf(argument)];
      return accepts(target, parameter, type) === 'maybe' ? [type, parameter] : [];
    }),
  );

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

/** The type variables that javac infers from an argument (JLS 18.5.1). */
function inferredFrom(call: Call | New, target: Target, index: number): Type[] {
  const own: Type[] = call.typeArguments.length > 0 ? [] : target.method.typeParameters;
  return partsOf(parameterAt(target, index)).filter((part) => own.includes(part));
}

/** The type that the context asks of a call, and its result as that class. A raw argument takes the context's say away. */
function inContext(call: Call | New, target: Target, views: Views): { result?: ClassType; wanted?: ClassType } {
  const all = [views.wide, ...views.narrow];
  const [wanted, ...others] = all.map((view) => targetTypeOf(call, view, views.symbols));
  const mayBeRaw = (argument: Expression, i: number): boolean =>
    argument.kind !== 'lambda' &&
    argument.kind !== 'method-reference' &&
    all.some((view) => needsUncheckedConversion(view.typeOf(argument), parameterAt(target, i)) !== 'no');
  if (wanted.kind !== 'class' || target.result.kind !== 'class' || call.args.some(mayBeRaw)) return {};
  return others.every((other) => isSameType(other, wanted))
    ? { result: asSupertype(target.result, wanted.info.name), wanted }
    : {};
}

/** A `List<T>` is a `Collection<? extends Exception>` for every `T` within that bound. */
function isTakenByWildcard(result: ClassType, wanted: ClassType, variable: Type, { wide }: Value): boolean {
  const takes = (part: Type): boolean =>
    part.kind === 'wildcard' &&
    !part.lower &&
    (!part.upper || (isProper(part.upper) && isReifiable(part.upper) && isSubtype(wide, part.upper) === 'yes'));
  return (
    result.args.length === wanted.args.length &&
    result.args.every((part, i) => (part === variable ? takes(wanted.args[i]) : !mentions(part, [variable])))
  );
}

/** A changed type argument is harmless only where it has no other say: not in exceptions, bounds or other arguments. */
function inference(value: Value, call: Call | New, targets: Target[], views: Views): Verdict {
  const index = call.args.indexOf(value.expression);
  const results: Type[] = [];
  for (const target of targets) {
    const inferred = inferredFrom(call, target, index);
    if (inferred.length === 0) continue;
    const parameter = parameterAt(target, index);
    const { result, wanted } =
      views.isWidening && targets.every(({ method }) => method === target.method) ? inContext(call, target, views) : {};
    // JLS 18.5.2.1: an `Optional<T>` that must be an `Optional<Exception>` has that `T`, whatever the arguments are.
    const type = equalities(result, wanted, target.method.typeParameters).get(parameter);
    if (type) return stored(value, type, views);
    const hangsOnIt = (type: Type): boolean => mentions(type, inferred);
    const { typeParameters } = target.method;
    const parameters = call.args.map((_, i) => parameterAt(target, i));
    if (target.thrown.some(hangsOnIt))
      return [
        objection(
          'rethrow',
          call.args[index],
          `what \`${signature(target)}\` throws depends on the type of this argument`,
        ),
      ];
    if (target.isVariableArity && hangsOnIt(target.parameters[target.parameters.length - 1]))
      return [
        objection(
          'type-mismatch',
          value.expression,
          `\`${signature(target)}\` would be passed an array of another type`,
        ),
      ];
    const isFree =
      !(call.kind === 'new' && (call.body || call.outer)) &&
      parameters.every((type) => !hangsOnIt(type) || type.kind === 'variable') &&
      !typeParameters.some((variable) => variable.bounds().some(hangsOnIt));
    if (!isFree) return [lacking([], call.args[index], 'the source of a type argument')];
    if (result && wanted && isTakenByWildcard(result, wanted, parameter, value)) continue;
    if (hangsOnIt(target.result)) results.push(target.result);
  }
  if (results.length === 0) return [];
  return results.every(({ kind }) => kind === 'variable') ? derived(value, call) : { next: call, subtyping: 'none' };
}

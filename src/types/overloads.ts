/** Overload resolution (JLS 15.12.2) where some types may be unknown. */
import { anyOf, everyOf, type Answer } from '../source/answer';
import { asSupertype, isReference, isSubtype, upperBounds } from './hierarchy';
import type { Candidate, Candidates } from './members';
import {
  describe,
  erasure,
  has,
  isReifiable,
  isSameType,
  partsOf,
  primitive,
  simpleName,
  unknown,
  type Type,
  type UnknownType,
} from './types';

/** A method that a call may reach, and how. */
export interface Target extends Candidate {
  isVariableArity: boolean;
}

export interface Resolution {
  /** Every method that javac may choose. It is one, where enough is known. */
  targets: Target[];
  /** Set where it may also choose one that we cannot see. */
  gap?: UnknownType;
}

export const BOXES: Record<string, string> = {
  boolean: 'java.lang.Boolean',
  byte: 'java.lang.Byte',
  char: 'java.lang.Character',
  short: 'java.lang.Short',
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  float: 'java.lang.Float',
  double: 'java.lang.Double',
};

export function unboxed(type: Type): Type {
  const names = upperBounds(type).classes.map(({ info }) => info.name);
  const name = Object.keys(BOXES).find((key) => names.includes(BOXES[key]));
  return name ? primitive(name) : type;
}

export function parameterAt({ parameters, isVariableArity }: Target, index: number): Type {
  if (!isVariableArity || index < parameters.length - 1) return parameters[index];
  const last = parameters[parameters.length - 1];
  return last.kind === 'array' ? last.element : unknown();
}

/** Whether a parameter takes an argument by subtyping. A method's own `T` takes what its bounds take. */
export function accepts(candidate: Candidate, parameter: Type, argument: Type): Answer {
  const isOwn = (type: Type): boolean => type.kind === 'variable' && candidate.method.typeParameters.includes(type);
  if (!partsOf(parameter).some(isOwn)) return isSubtype(argument, parameter);
  if (parameter.kind === 'array' && argument.kind === 'array' && isReference(argument.element))
    return accepts(candidate, parameter.element, argument.element);
  const bounds = parameter.kind === 'variable' ? parameter.bounds() : [parameter];
  return everyOf(
    bounds.map((bound) => {
      const erased = isSubtype(argument, erasure(bound));
      return erased === 'yes' && partsOf(bound).some(isOwn)
        ? 'maybe'
        : isSameType(bound, erasure(bound))
          ? erased
          : isSubtype(argument, bound);
    }),
  );
}

export function resolveOverloads(
  { candidates, gap }: Candidates,
  args: Type[],
  box: (name: string) => Type,
): Resolution {
  const accessible = candidates.filter((candidate) => candidate.isAccessible !== 'no');
  const usable = accessible.every(isCollectionFactory)
    ? accessible.map((each): Candidate => ({ ...each, isAccessible: 'yes' }))
    : accessible;
  if (gap) {
    // Nothing is more specific than the very types of the arguments, so an unseen method can only override this one.
    const exact = usable.find(
      ({ parameters }) => parameters.length === args.length && parameters.every((type, i) => isSameType(type, args[i])),
    );
    if (exact?.isAccessible === 'yes')
      return { targets: [{ ...exact, result: orNarrower(exact, gap), isVariableArity: false }] };
  }
  const loosely = (target: Target, argument: Type, index: number): Answer => {
    const parameter = parameterAt(target, index);
    if (argument.kind === 'primitive' && parameter.kind !== 'primitive')
      return accepts(target, parameter, box(argument.name));
    if (parameter.kind !== 'primitive') return accepts(target, parameter, argument);
    return argument.kind === 'unknown' && !argument.id && !argument.bound
      ? 'maybe'
      : isSubtype(unboxed(argument), parameter);
  };
  const strictly = (target: Target, argument: Type, index: number): Answer =>
    accepts(target, parameterAt(target, index), argument);
  const fixed = usable
    .filter(({ parameters }) => parameters.length === args.length)
    .map((each) => ({ ...each, isVariableArity: false }));
  const variable = usable
    .filter(({ method, parameters }) => has(method, 'varargs') && args.length >= parameters.length - 1)
    .map((each) => ({ ...each, isVariableArity: true }));

  const targets = new Set<Target>();
  for (const [phase, fits] of [
    [fixed, strictly],
    [fixed, loosely],
    [variable, loosely],
  ] as const) {
    const answers = phase.map((target) =>
      everyOf([target.isAccessible, ...args.map((argument, i) => fits(target, argument, i))]),
    );
    const certain = phase.filter((_, i) => answers[i] === 'yes');
    for (const [i, target] of phase.entries()) {
      if (answers[i] !== 'no' && !certain.some((other) => isMoreSpecific(other, target, args.length)))
        targets.add(target);
    }
    if (certain.length > 0) break;
  }
  return { targets: [...targets].map((target) => erasedIfUnchecked(target, args)), gap };
}

/** These came in one release, so code that calls one of them has them all. */
const isCollectionFactory = ({ method }: Candidate): boolean =>
  method.name === 'of' && /^java\.util\.(?:List|Set|Map)$/.test(method.owner.name);

/** JLS 5.1.9: whether an argument is raw where the parameter is not. */
export function needsUncheckedConversion(argument: Type, parameter: Type): Answer {
  if (parameter.kind === 'array')
    return needsUncheckedConversion(argument.kind === 'array' ? argument.element : argument, parameter.element);
  if (parameter.kind === 'variable')
    return anyOf(
      parameter.bounds().map((bound) => (bound.kind === 'class' ? needsUncheckedConversion(argument, bound) : 'no')),
    );
  if (parameter.kind !== 'class' || isReifiable(parameter) || argument.kind === 'null' || argument.kind === 'primitive')
    return 'no';
  const seen = asSupertype(argument, parameter.info.name);
  return !seen ? 'maybe' : seen.args.length === 0 ? 'yes' : 'no';
}

/** JLS 15.12.2.6: a raw argument erases the result and the thrown types. Releases of javac differ on type variables. */
function erasedIfUnchecked(target: Target, args: Type[]): Target {
  if (!args.some((argument, i) => needsUncheckedConversion(argument, parameterAt(target, i)) === 'yes')) return target;
  const { method, result, thrown } = target;
  const isVariable = (type: Type): boolean =>
    type.kind === 'array' ? isVariable(type.element) : type.kind === 'variable';
  return {
    ...target,
    result: isVariable(method.result) ? unknown() : erasure(result),
    thrown: method.thrown.some(isVariable) ? [unknown()] : thrown,
  };
}

/** The result of a method that an unseen class may override with a covariant return type. */
function orNarrower({ method, result }: Candidate, gap: UnknownType): Type {
  const isFinal = (type: Type): boolean =>
    type.kind === 'array'
      ? isFinal(type.element)
      : type.kind === 'class'
        ? has(type.info, 'final')
        : !isReference(type);
  return has(method, 'final') || isFinal(result) ? result : unknown(gap, result);
}

/** JLS 15.12.2.5, strictly and for certain. */
function isMoreSpecific(a: Target, b: Target, argumentCount: number): boolean {
  const count = a.isVariableArity ? Math.max(argumentCount, a.parameters.length, b.parameters.length) : argumentCount;
  const pairs = Array.from({ length: count }, (_, i) => [parameterAt(a, i), parameterAt(b, i)]);
  return pairs.every(([x, y]) => accepts(b, y, x) === 'yes') && pairs.some(([x, y]) => accepts(a, x, y) === 'no');
}

/** As messages name it. */
export function signature({ method, parameters }: Target): string {
  const name = method.name === '<init>' ? `new ${simpleName(method.owner.name)}` : method.name;
  return `${name}(${parameters.map(describe).join(', ')})`;
}

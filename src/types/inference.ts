/** The part of type inference (JLS 18) that is certain without trying: what invariant type arguments and plain values fix. */
import { append } from '../source/collections';
import { ancestry, asSupertype, isReference } from './hierarchy';
import { methodsOf, type Candidate, type Viewpoint } from './members';
import { parameterAt, type Target } from './overloads';
import { has, isClass, isSameType, partsOf, unknown, type ClassType, type Type, type TypeVariable } from './types';

export type Solution = Map<Type, Type>;

export const mentions = (type: Type, variables: Type[]): boolean =>
  partsOf(type).some((part) => variables.includes(part));

/** Whether a type is fully known, and has no wildcard at its top. */
export const isProper = (type: Type): boolean =>
  type.kind !== 'wildcard' &&
  partsOf(type).every(
    (part) => (part.kind !== 'unknown' || part.id !== undefined) && !(part.kind === 'variable' && part.captures),
  );

/** Type arguments are invariant (JLS 4.5.1), so a `Class<T>` that is a `Class<String>` leaves `T` no choice. */
export function equalities(pattern: ClassType | undefined, actual: ClassType | undefined, variables: Type[]): Solution {
  const pairs =
    pattern && actual?.args.length === pattern.args.length
      ? pattern.args.map((each, i): [Type, Type] => [each, actual.args[i]])
      : [];
  return new Map(pairs.filter(([variable, type]) => variables.includes(variable) && isProper(type)));
}

/**
 * The type arguments that the arguments of a call settle.
 * @param isStandalone whether nothing around the call has a say, so that lower bounds settle one too
 */
export function inferFromArguments(target: Target, args: Type[], isStandalone: boolean): Solution {
  const variables = target.method.typeParameters;
  const solution: Solution = new Map();
  const lower = new Map<Type, Type[]>();
  const murky = new Set(variables.flatMap((variable) => variable.bounds().flatMap(partsOf)));
  for (const [i, argument] of args.entries()) {
    const parameter = parameterAt(target, i);
    const seen = parameter.kind === 'class' ? asSupertype(argument, parameter.info.name) : undefined;
    for (const entry of equalities(parameter.kind === 'class' ? parameter : undefined, seen, variables))
      solution.set(...entry);
    const parts: [Type, Type | undefined][] =
      parameter.kind === 'class'
        ? parameter.args.map((part, j) => [part.kind === 'wildcard' && part.upper ? part.upper : part, seen?.args[j]])
        : [[parameter, argument]];
    for (const [part, type] of parts) {
      if (
        variables.includes(part as TypeVariable) &&
        type &&
        isProper(type) &&
        isReference(type) &&
        type.kind !== 'null'
      )
        append(lower, part, type);
      else for (const each of partsOf(part)) murky.add(each);
    }
  }
  for (const [variable, types] of isStandalone ? lower : []) {
    const isFree =
      variable.kind === 'variable' &&
      !murky.has(variable) &&
      !variable.bounds().some((bound) => mentions(bound, variables));
    if (isFree && !solution.has(variable) && types.every((type) => isSameType(type, types[0])))
      solution.set(variable, types[0]);
  }
  return solution;
}

const OBJECT_METHODS = ['equals', 'hashCode', 'toString'];

/** The method that a lambda implements for a functional interface (JLS 9.9). */
export function functionOf(type: Type, from: Viewpoint): Candidate | undefined {
  if (type.kind !== 'class' || !has(type.info, 'interface')) return undefined;
  const isUnbounded = (i: number): boolean =>
    type.info.typeParameters[i].bounds().every((bound) => isClass(bound, 'java.lang.Object'));
  const args = type.args.map((each, i) =>
    each.kind !== 'wildcard' ? each : (each.lower ?? (isUnbounded(i) && each.upper ? each.upper : unknown())),
  );
  const { known, unknown: gaps } = ancestry(type.info);
  const names = new Set([...known.values()].flatMap(({ info }) => info.abstractMethodNames()));
  const methods = [...names]
    .filter((name) => !OBJECT_METHODS.includes(name))
    .flatMap((name) => methodsOf({ ...type, args }, name, from, true).candidates)
    .filter(({ method }) => has(method, 'abstract'));
  return gaps.length === 0 && methods.length === 1 ? methods[0] : undefined;
}

/** Subtyping (JLS 4.10), answered with yes, no or maybe because parts of a hierarchy may be unknown. */
import { anyOf, everyOf, type Answer } from '../source/answer';
import {
  erasure,
  has,
  isClass,
  isSameType,
  raw,
  selfType,
  simpleName,
  substitute,
  unknown,
  type Ancestry,
  type ClassInfo,
  type ClassType,
  type Type,
  type TypeVariable,
  type UnknownType,
} from './types';

export function ancestry(info: ClassInfo): Ancestry {
  if (info.ancestry) return info.ancestry;
  const known = new Map([[info.name, selfType(info)]]);
  // A class that is its own ancestor meets this entry, and so is partly unknown.
  info.ancestry = {
    known: new Map(known),
    optional: new Set(),
    unknown: [unknown()],
    hasKnownSuperclasses: false,
  };
  const result: Ancestry = { known, optional: new Set(), unknown: [], hasKnownSuperclasses: true };
  for (const [index, supertype] of info.supertypes().entries()) {
    const above = supertype.kind === 'class' ? ancestry(supertype.info) : undefined;
    const isOptional = info.optionalSupertypes?.includes(index);
    // An optional one may be the superclass in some versions.
    if (index === 0 || isOptional) result.hasKnownSuperclasses &&= above?.hasKnownSuperclasses ?? false;
    result.unknown = [...new Set([...result.unknown, ...(above?.unknown ?? [supertype as UnknownType])])];
    for (const [name, type] of above?.known ?? []) {
      if (name === 'java.lang.Object' || !(isOptional || above?.optional.has(name))) result.optional.delete(name);
      else if (!known.has(name)) result.optional.add(name);
      if (!known.has(name)) known.set(name, asMemberOf(type, supertype as ClassType) as ClassType);
    }
  }
  return (info.ancestry = result);
}

/** A type from the declaration of `owner`'s class, with `owner`'s type arguments put in (JLS 4.5.2, 4.8). */
export function asMemberOf(type: Type, owner: ClassType): Type {
  const { typeParameters } = owner.info;
  if (typeParameters.length === 0) return type;
  if (owner.args.length !== typeParameters.length) return erasure(type);
  return substitute(type, (variable) => {
    const index = typeParameters.indexOf(variable);
    return index < 0 ? variable : capture(owner.args[index], variable);
  });
}

function capture(argument: Type, parameter: TypeVariable): Type {
  if (argument.kind !== 'wildcard') return argument;
  const declared = (): Type[] => parameter.bounds().map((bound) => erasure(bound));
  return {
    kind: 'variable',
    name: '?',
    captures: argument,
    bounds: () => [...(argument.upper ? [argument.upper] : []), ...declared()],
  };
}

/** The class types whose members a value has, and what unknown types may give it more. */
export function upperBounds(type: Type, depth = 0): { classes: ClassType[]; unknown: UnknownType[] } {
  if (type.kind === 'class') return { classes: [type], unknown: ancestry(type.info).unknown };
  const parts =
    type.kind === 'intersection'
      ? type.parts
      : type.kind === 'variable' && depth < 50
        ? type.bounds()
        : type.kind === 'unknown' && type.bound
          ? [type.bound]
          : [];
  const bounds = parts.map((part) => upperBounds(part, depth + 1));
  const own = type.kind === 'unknown' ? [type] : parts.length === 0 ? [unknown()] : [];
  return {
    classes: bounds.flatMap((bound) => bound.classes),
    unknown: [...own, ...bounds.flatMap((bound) => bound.unknown)],
  };
}

/** The supertype of a type that is of the named class, with its type arguments. */
export function asSupertype(type: Type, name: string): ClassType | undefined {
  for (const bound of upperBounds(type).classes) {
    const found = bound.info.name === name ? undefined : ancestry(bound.info).known.get(name);
    if (bound.info.name === name) return bound;
    if (found) return asMemberOf(found, bound) as ClassType;
  }
  return undefined;
}

export function isSubclass(sub: ClassInfo, sup: ClassInfo): Answer {
  const above = ancestry(sub);
  if (above.optional.has(sup.name)) return 'maybe';
  if (above.known.has(sup.name) || sup.name === 'java.lang.Object') return 'yes';
  if (has(sup, 'interface') ? above.unknown.length === 0 : above.hasKnownSuperclasses || has(sup, 'final')) return 'no';
  // Were `sub` below `sup` through an unknown class that `sup` extends too, that class would extend itself.
  const root = above.unknown[0];
  const isCircular =
    ancestry(sup).known.has(sub.name) ||
    (!has(sup, 'interface') && ancestry(sup).unknown.some((u) => isSameType(u, root)));
  return isCircular ? 'no' : 'maybe';
}

const WIDER: Record<string, string[]> = {
  byte: ['short', 'int', 'long', 'float', 'double'],
  short: ['int', 'long', 'float', 'double'],
  char: ['int', 'long', 'float', 'double'],
  int: ['long', 'float', 'double'],
  long: ['float', 'double'],
  float: ['double'],
};

const ARRAY_SUPERTYPES = ['java.lang.Object', 'java.lang.Cloneable', 'java.io.Serializable'];

/** Whether an unknown type is at least known to be no primitive. */
export const isReference = (type: Type): boolean =>
  type.kind === 'unknown' ? type.id !== undefined || type.bound !== undefined : type.kind !== 'primitive';

export function isSubtype(sub: Type, sup: Type): Answer {
  if (isSameType(sub, sup)) return 'yes';
  if ((sub.kind === 'unknown' && !isReference(sub)) || (sup.kind === 'unknown' && !isReference(sup))) return 'maybe';
  if (sub.kind === 'primitive' || sup.kind === 'primitive') {
    return sub.kind === 'primitive' && sup.kind === 'primitive' && WIDER[sub.name]?.includes(sup.name) ? 'yes' : 'no';
  }
  if (sub.kind === 'null' || isClass(sup, 'java.lang.Object')) return 'yes';
  switch (sup.kind) {
    case 'intersection':
      return everyOf(sup.parts.map((part) => isSubtype(sub, part)));
    case 'variable':
      if (sup.captures?.lower && isSubtype(sub, sup.captures.lower) === 'yes') return 'yes';
      return isSubtype(sub, erasure(sup)) === 'no' ? 'no' : 'maybe';
    case 'array':
      // JLS 4.4: no declared bound is an array.
      if (sub.kind === 'variable' && !sub.captures && sub.bounds().every(({ kind }) => kind === 'class')) return 'no';
      if (sub.kind !== 'array')
        return upperBounds(sub).classes.every((type) => ARRAY_SUPERTYPES.includes(type.info.name)) &&
          sub.kind !== 'class'
          ? 'maybe'
          : 'no';
      if (isReference(sub.element) || sub.element.kind === 'unknown') return isSubtype(sub.element, sup.element);
      return sup.element.kind === 'unknown' && !isReference(sup.element) ? 'maybe' : 'no';
    case 'unknown':
      return sub.kind === 'array' ? (sup.id ? 'no' : 'maybe') : isBelowUnknown(sub, sup);
    case 'class':
      if (sub.kind === 'array') return ARRAY_SUPERTYPES.includes(sup.info.name) ? 'yes' : 'no';
      return isBelowClass(sub, sup);
    default:
      return 'maybe';
  }
}

/** A class whose ancestors are all known extends no unknown one, unless that is one of them by another route. */
function isBelowUnknown(sub: Type, sup: UnknownType): Answer {
  const bounds = upperBounds(sub);
  if (bounds.unknown.some((type) => isSameType(type, sup))) return 'yes';
  if (!sup.id || bounds.unknown.length > 0) return 'maybe';
  const names = bounds.classes.flatMap((type) => [...ancestry(type.info).known.keys()]);
  return names.some((name) => simpleName(name) === simpleName(sup.missing ?? '')) ? 'maybe' : 'no';
}

function isBelowClass(sub: Type, sup: ClassType): Answer {
  if (sub.kind === 'class' && sup.args.length === 0) return isSubclass(sub.info, sup.info);
  const seen = asSupertype(sub, sup.info.name);
  if (seen && !upperBounds(sub).classes.some(({ info }) => isSubclass(info, sup.info) === 'yes')) return 'maybe';
  if (seen) return everyOf(sup.args.map((argument, i) => (containsArgument(argument, seen.args[i]) ? 'yes' : 'maybe')));
  if (sub.kind === 'class') return isSubclass(sub.info, sup.info);
  const bounds = upperBounds(sub);
  if (bounds.classes.some((bound) => areDisjoint(bound.info, sup.info))) return 'no';
  if (sub.kind === 'unknown' && ancestry(sup.info).unknown.some((type) => isSameType(type, sub))) return 'no';
  if (sub.kind === 'intersection') return anyOf(sub.parts.map((part) => isSubtype(part, sup)));
  return bounds.unknown.length > 0 ? 'maybe' : 'no';
}

const areDisjoint = (a: ClassInfo, b: ClassInfo): boolean =>
  !has(a, 'interface') && !has(b, 'interface') && isSubclass(a, b) === 'no' && isSubclass(b, a) === 'no';

/** JLS 4.5.1, where it is certain. */
function containsArgument(outer: Type, inner: Type | undefined): boolean {
  if (outer.kind !== 'wildcard') return inner !== undefined && inner.kind !== 'wildcard' && isSameType(outer, inner);
  if (!outer.upper && !outer.lower) return true;
  const bound = inner?.kind !== 'wildcard' ? inner : outer.upper ? inner.upper : inner.lower;
  if (!bound) return false;
  return (outer.upper ? isSubtype(bound, outer.upper) : isSubtype(outer.lower as Type, bound)) === 'yes';
}

/** JLS 4.10.4, for reference types. Where a hierarchy is incomplete: an unknown type below what is shared for certain. */
export function leastUpperBound(types: Type[]): Type {
  const values = types.filter((type) => type.kind !== 'null');
  if (values.length === 0) return { kind: 'null' };
  const widest = values.reduce((best, type) => (isSubtype(best, type) === 'yes' ? type : best));
  if (values.every((type) => type === widest || isSubtype(type, widest) === 'yes')) return widest;
  if (!values.every(isReference)) return unknown(values.find((type) => !isReference(type)));

  const bounds = values.map((type) => upperBounds(type));
  const above = bounds.map(
    ({ classes }) =>
      new Map(
        classes
          .map(({ info }) => ancestry(info))
          .flatMap(({ known, optional }) => [...known].filter(([name]) => !optional.has(name))),
      ),
  );
  const shared = [...above[0].values()].filter(({ info }) => above.every((names) => names.has(info.name)));
  const minimal = shared.filter(
    ({ info }) => !shared.some((other) => other.info.name !== info.name && isSubclass(other.info, info) === 'yes'),
  );
  const parts = minimal.map(({ info }): Type => {
    const [first, ...rest] = values.map((type) => asSupertype(type, info.name) as ClassType);
    if (rest.every((type) => isSameType(type, first))) return first;
    return { ...raw(info), args: info.typeParameters.map(() => unknown()) };
  });
  const bound: Type | undefined = parts.length > 1 ? { kind: 'intersection', parts } : parts[0];
  const gap = bounds.flatMap((each) => each.unknown).at(0);
  const joins = values.flatMap((type) => (type.kind === 'unknown' && type.joins) || [type]);
  return gap || !bound ? { ...unknown(gap, bound), joins } : bound;
}

/** JLS 11.1.1. */
export const isUnchecked = (type: Type): boolean =>
  upperBounds(type).classes.some(({ info }) => {
    const { known, optional } = ancestry(info);
    return ['java.lang.RuntimeException', 'java.lang.Error'].some((name) => known.has(name) && !optional.has(name));
  });

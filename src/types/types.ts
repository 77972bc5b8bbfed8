/** Java's types (JLS 4) and the classes behind them, wherever they were read from. */

import type { Method, Variable } from '../java/tree/nodes';

export interface ClassType {
  kind: 'class';
  info: ClassInfo;
  /** None for a raw type. */
  args: Type[];
}

export interface TypeVariable {
  kind: 'variable';
  name: string;
  bounds(): Type[];
  /** The wildcard that this variable is the capture of (JLS 5.1.10). */
  captures?: Wildcard;
}

export interface Wildcard {
  kind: 'wildcard';
  upper?: Type;
  lower?: Type;
}

export interface UnknownType {
  kind: 'unknown';
  /** The class whose absence is to blame, if it is that and not a limit of ours. */
  missing?: string;
  /** Set where this is that very class. Two types with one id are the same type. */
  id?: string;
  /** The type arguments that such a class is written with. */
  args?: Type[];
  /** A type that it is, or is a subtype of. */
  bound?: Type;
  /** The types that it is the least upper bound of. */
  joins?: Type[];
}

export type Type =
  | ClassType
  | TypeVariable
  | Wildcard
  | UnknownType
  | { kind: 'primitive'; name: string }
  | { kind: 'array'; element: Type }
  | { kind: 'intersection'; parts: Type[] }
  | { kind: 'null' };

/** Access flags, numbered as in JVMS 4.1 and 4.6. */
export const Flag = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  varargs: 0x80,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  /** Ours, in the shipped indexes: only some versions of the class have this member. */
  optional: 0x10000,
  /** Ours: the method has `@SafeVarargs`. */
  safeVarargs: 0x20000,
} as const;

export interface FieldInfo {
  owner: ClassInfo;
  name: string;
  flags: number;
  type: Type;
  /** Set if it is written in a source file. */
  declaration?: Variable;
}

export interface MethodInfo {
  owner: ClassInfo;
  /** `<init>` for a constructor. */
  name: string;
  flags: number;
  typeParameters: TypeVariable[];
  parameters: Type[];
  result: Type;
  thrown: Type[];
  /** Set if it is written in a source file. */
  declaration?: Method;
}

/** A class and its own members. Two of them are the same class if their names are equal. */
export interface ClassInfo {
  kind: 'info';
  /** The binary name, such as `java.util.Map$Entry`. */
  name: string;
  packageName: string;
  flags: number;
  typeParameters: TypeVariable[];
  /** Set where a user's code may not see this class: it is in another module, or optional. */
  isOutOfSight?: boolean;
  /** Set in a shipped index where only some versions have this class. */
  isOptional?: boolean;
  /** The positions of the direct supertypes that only some versions of the class have. */
  optionalSupertypes?: number[];
  /** For a class of the JDK that became `AutoCloseable` later: the release. Its supertypes do not show that. */
  closeableFrom?: number;
  /** What may hold more members of a name than the source shows us. */
  gap?(memberName: string): string | undefined;
  /** The superclass, or `Object` for an interface, and then the interfaces. */
  supertypes(): Type[];
  field(name: string): FieldInfo | undefined;
  methods(name: string): MethodInfo[];
  abstractMethodNames(): string[];
  memberClass(name: string): ClassInfo | undefined;
  /** Where `ancestry` keeps its result. */
  ancestry?: Ancestry;
}

export interface Ancestry {
  /** By name, the class itself first and each superclass before the interfaces, in terms of its type parameters. */
  known: Map<string, ClassType>;
  /** Those of `known` that only some versions of the class have. */
  optional: Set<string>;
  unknown: UnknownType[];
  /** Whether the chain of superclasses is known all the way to `Object`. */
  hasKnownSuperclasses: boolean;
}

export const has = (member: { flags: number }, flag: keyof typeof Flag): boolean => (member.flags & Flag[flag]) !== 0;

export const raw = (info: ClassInfo): ClassType => ({ kind: 'class', info, args: [] });

/** The type of `this`. */
export const selfType = (info: ClassInfo): ClassType => ({ kind: 'class', info, args: info.typeParameters });

export const primitive = (name: string): Type => ({ kind: 'primitive', name });

export const missingClass = (name: string, id = name): UnknownType => ({ kind: 'unknown', missing: name, id });

/** A type that we cannot work out, for the same cause as `cause` if that is given. */
export const unknown = (cause?: Type, bound?: Type): UnknownType => ({
  kind: 'unknown',
  missing: cause?.kind === 'unknown' ? cause.missing : undefined,
  bound,
});

export const isClass = (type: Type, name: string): boolean => type.kind === 'class' && type.info.name === name;

export const arrayOf = (element: Type, dimensions: number): Type =>
  dimensions === 0 ? element : arrayOf({ kind: 'array', element }, dimensions - 1);

export const simpleName = (name: string): string =>
  name.slice(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);

/** The types that a type is written with, itself included. */
export function partsOf(type: Type): Type[] {
  switch (type.kind) {
    case 'class':
    case 'unknown':
      return [type, ...(type.args ?? []).flatMap(partsOf)];
    case 'array':
      return [type, ...partsOf(type.element)];
    case 'intersection':
      return [type, ...type.parts.flatMap(partsOf)];
    case 'wildcard':
      return [type, ...[type.upper ?? type.lower ?? []].flat().flatMap(partsOf)];
    case 'variable':
      return type.captures ? [type, ...partsOf(type.captures)] : [type];
    default:
      return [type];
  }
}

export function substitute(type: Type, replace: (variable: TypeVariable) => Type): Type {
  const inner = (part: Type): Type => substitute(part, replace);
  switch (type.kind) {
    case 'variable':
      return replace(type);
    case 'class':
    case 'unknown':
      return type.args?.length ? { ...type, args: type.args.map(inner) } : type;
    case 'array':
      return { kind: 'array', element: inner(type.element) };
    case 'intersection':
      return { kind: 'intersection', parts: type.parts.map(inner) };
    case 'wildcard':
      return { kind: 'wildcard', upper: type.upper && inner(type.upper), lower: type.lower && inner(type.lower) };
    default:
      return type;
  }
}

/** JLS 4.7. */
export const isReifiable = (type: Type): boolean =>
  type.kind === 'array'
    ? isReifiable(type.element)
    : type.kind !== 'variable' &&
      (type.kind !== 'class' || type.args.every((each) => each.kind === 'wildcard' && !each.upper && !each.lower));

/** JLS 4.6. */
export function erasure(type: Type, depth = 0): Type {
  if (depth > 50) return unknown(); // `<T extends T>` does not compile, but we may be shown it.
  if (type.kind === 'class') return raw(type.info);
  if (type.kind === 'unknown' && type.args) return { ...type, args: undefined };
  if (type.kind === 'array') return { kind: 'array', element: erasure(type.element, depth) };
  if (type.kind === 'variable') return erasure(type.bounds()[0], depth + 1);
  return type.kind === 'intersection' ? erasure(type.parts[0], depth) : type;
}

export function isSameType(a: Type, b: Type): boolean {
  const same = (x: Type | undefined, y: Type | undefined): boolean => (x && y ? isSameType(x, y) : x === y);
  const allSame = (xs: Type[], ys: Type[]): boolean =>
    xs.length === ys.length && xs.every((x, i) => isSameType(x, ys[i]));
  if (a.kind === 'class' && b.kind === 'class') return a.info.name === b.info.name && allSame(a.args, b.args);
  if (a.kind === 'primitive' && b.kind === 'primitive') return a.name === b.name;
  if (a.kind === 'array' && b.kind === 'array') return isSameType(a.element, b.element);
  if (a.kind === 'intersection' && b.kind === 'intersection') return allSame(a.parts, b.parts);
  if (a.kind === 'wildcard' && b.kind === 'wildcard') return same(a.upper, b.upper) && same(a.lower, b.lower);
  if (a.kind === 'variable' && b.kind === 'variable')
    return a.captures && b.captures ? isSameType(a.captures, b.captures) : a === b;
  if (a.kind === 'unknown' && b.kind === 'unknown') return a.id !== undefined && a.id === b.id;
  return a.kind === 'null' && b.kind === 'null';
}

/** A type as messages name it. */
export function describe(type: Type): string {
  switch (type.kind) {
    case 'class':
      return simpleName(type.info.name);
    case 'array':
      return `${describe(type.element)}[]`;
    case 'intersection':
      return type.parts.map(describe).join(' & ');
    case 'primitive':
    case 'variable':
      return type.name;
    case 'unknown':
      return type.id && type.missing ? simpleName(type.missing) : 'an unknown type';
    default:
      return type.kind === 'null' ? 'null' : '?';
  }
}

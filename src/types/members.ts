/** The members that a type has, its own and inherited (JLS 8.2), and who may use them (JLS 6.6). */
import { anyOf, everyOf, type Answer } from '../source/answer';
import { ancestry, asMemberOf, isSubclass, isSubtype, isUnchecked, upperBounds } from './hierarchy';
import {
  erasure,
  has,
  isSameType,
  missingClass,
  raw,
  selfType,
  unknown,
  type ClassInfo,
  type ClassType,
  type FieldInfo,
  type MethodInfo,
  type Type,
  type UnknownType,
} from './types';

/** The place in the code from which a member is used. */
export interface Viewpoint {
  packageName: string;
  /** Innermost first. */
  classes: ClassInfo[];
}

/** A method or constructor with its types as seen on one receiver. */
export interface Candidate extends Pick<MethodInfo, 'parameters' | 'result' | 'thrown'> {
  method: MethodInfo;
  /** At best `maybe` for an optional one, or a generic one that is given type arguments. */
  isAccessible: Answer;
  /** Whether only some versions of the receiver's class have it. */
  isOptional: boolean;
}

export interface Candidates {
  candidates: Candidate[];
  /** What may declare more of them. */
  gap?: UnknownType;
}

const isPackagePrivate = (member: { flags: number }): boolean =>
  !has(member, 'public') && !has(member, 'protected') && !has(member, 'private');

const isInherited = (member: { flags: number }, owner: ClassInfo, heir: ClassInfo): boolean =>
  owner.name === heir.name ||
  !(has(member, 'private') || (isPackagePrivate(member) && owner.packageName !== heir.packageName));

/** JLS 8.4.8: a method with package access is lost to all below a class of another package. */
const isMethodInherited = (method: MethodInfo, heir: ClassInfo): boolean =>
  [...ancestry(heir).known.values()].every(
    ({ info }) => isSubclass(info, method.owner) !== 'yes' || isInherited(method, method.owner, info),
  );

const topLevelName = (info: ClassInfo): string => info.name.replace(/\$.*/, '');

/** @param receiver the type before the dot, if there is one other than `super` */
export function isAccessible(member: { flags: number }, owner: ClassInfo, from: Viewpoint, receiver?: Type): Answer {
  if (has(member, 'public')) return 'yes';
  if (has(member, 'private'))
    return from.classes.some((info) => topLevelName(info) === topLevelName(owner)) ? 'yes' : 'no';
  if (owner.packageName === from.packageName) return 'yes';
  if (!has(member, 'protected')) return 'no';
  const needsOwnKind = receiver && !has(member, 'static');
  return anyOf(
    from.classes.map((info) =>
      everyOf([isSubclass(info, owner), needsOwnKind ? isSubtype(receiver, raw(info)) : 'yes']),
    ),
  );
}

/** Whether a type that no one wrote, such as a least upper bound, is made of classes that may be used here. */
export function isAccessibleType(type: Type, from: Viewpoint): Answer {
  const isVisible = ({ info }: ClassType): boolean => isAccessible(info, info, from) === 'yes';
  if (!upperBounds(type).classes.every(isVisible)) return 'no';
  if (type.kind !== 'unknown' || !type.joins) return 'yes';
  // The bound is among the ancestors of each of the types, so one with a known, visible line settles it.
  const lines = type.joins
    .map((each) => (each.kind === 'intersection' ? each.parts[0] : each))
    .map((each) => each.kind === 'class' && ancestry(each.info));
  if (lines.some((line) => line && line.hasKnownSuperclasses && [...line.known.values()].every(isVisible)))
    return 'yes';
  // Else all must extend one unknown class, which is visible if a class here or outside its package can name it.
  const [first] = lines;
  if (!first || first.hasKnownSuperclasses) return 'maybe';
  const [root] = first.unknown;
  const isShared = lines.every((line) => line && !line.hasKnownSuperclasses && isSameType(line.unknown[0], root));
  const { packageName } = [...first.known.values()].filter(({ info }) => !has(info, 'interface')).at(-1)?.info ?? from;
  const isPublic = root.id === root.missing && !root.id?.startsWith(`${packageName}.`);
  return isShared && (isPublic || packageName === from.packageName) ? 'yes' : 'maybe';
}

export function memberClassOf(info: ClassInfo, name: string, seen = new Set<string>()): ClassInfo | undefined {
  if (seen.has(info.name)) return undefined;
  seen.add(info.name);
  const own = info.memberClass(name);
  if (own) return own;
  for (const supertype of info.supertypes()) {
    const found = supertype.kind === 'class' ? memberClassOf(supertype.info, name, seen) : undefined;
    if (found && isInherited(found, found, info)) return found;
  }
  return undefined;
}

export type FoundField = { kind: 'field'; field: FieldInfo; type: Type } | { kind: 'none' } | UnknownType;

export function fieldOf(receiver: Type, name: string): FoundField {
  if (receiver.kind === 'unknown') return receiver; // It may hide any field of its bound.
  const bounds = upperBounds(receiver);
  for (const bound of bounds.classes) {
    const found = declaredOrInheritedField(bound, name, new Set());
    if (found) return found;
  }
  return bounds.unknown.at(0) ?? { kind: 'none' };
}

function declaredOrInheritedField(
  owner: ClassType,
  name: string,
  seen: Set<string>,
): Extract<FoundField, { kind: 'field' }> | undefined {
  if (seen.has(owner.info.name)) return undefined;
  seen.add(owner.info.name);
  const field = owner.info.field(name);
  if (field) return { kind: 'field', field, type: has(field, 'static') ? field.type : asMemberOf(field.type, owner) };
  for (const supertype of owner.info.supertypes()) {
    const found =
      supertype.kind === 'class' && declaredOrInheritedField(asMemberOf(supertype, owner) as ClassType, name, seen);
    if (found && isInherited(found.field, found.field.owner, owner.info)) return found;
  }
  return undefined;
}

function candidate(method: MethodInfo, owner: ClassType, access: Answer, isInOptionalClass = false): Candidate {
  const isOptional = isInOptionalClass || has(method, 'optional');
  const seen = (type: Type): Type => (has(method, 'static') ? type : asMemberOf(type, owner));
  return {
    method,
    isAccessible: everyOf([access, isOptional ? 'maybe' : 'yes']),
    isOptional,
    parameters: method.parameters.map(seen),
    result: seen(method.result),
    thrown: method.thrown.map(seen),
  };
}

export const haveSameParameters = (a: Candidate, b: Candidate): boolean =>
  a.parameters.length === b.parameters.length &&
  a.parameters.every((type, i) => isSameType(erasure(type), erasure(b.parameters[i])));

function gapIn(info: ClassInfo, name: string): UnknownType | undefined {
  const gap = info.gap?.(name);
  return gap ? missingClass(gap) : undefined;
}

/** The methods of a name, without those that are overridden or hidden. */
export function methodsOf(receiver: Type, name: string, from: Viewpoint, isQualified: boolean): Candidates {
  const bounds = upperBounds(receiver);
  const candidates: Candidate[] = [];
  let gap = bounds.unknown.at(0);
  for (const bound of bounds.classes) {
    for (const ancestor of ancestry(bound.info).known.values()) {
      gap ??= gapIn(ancestor.info, name);
      for (const method of ancestor.info.methods(name)) {
        const isOwn = ancestor.info.name === bound.info.name && receiver.kind === 'class';
        const isInterfaceStatic = has(method, 'static') && has(ancestor.info, 'interface');
        if (
          !isOwn &&
          (isInterfaceStatic ||
            has(method, 'private') ||
            (isPackagePrivate(method) && !isMethodInherited(method, bound.info)))
        )
          continue;
        const access = isAccessible(method, ancestor.info, from, isQualified ? receiver : undefined);
        const isOptional = ancestry(bound.info).optional.has(ancestor.info.name);
        addUnlessOverridden(
          candidates,
          candidate(method, asMemberOf(ancestor, bound) as ClassType, access, isOptional),
        );
      }
    }
  }
  return { candidates, gap };
}

/** What both declare is thrown for certain. An unknown type stands for the rest. */
function thrownByEither(a: Candidate, b: Candidate): Type[] {
  const shared = a.thrown.filter((type) => b.thrown.some((other) => isSameType(type, other)));
  const isCovered = (type: Type): boolean => isUnchecked(type) || shared.some((each) => isSameType(each, type));
  return [...a.thrown, ...b.thrown].every(isCovered) ? shared : [...shared, unknown()];
}

function addUnlessOverridden(candidates: Candidate[], next: Candidate): void {
  const { method } = next;
  const { owner } = method;
  const index = candidates.findIndex(
    (other) =>
      other.method === next.method || (other.method.owner.name !== owner.name && haveSameParameters(other, next)),
  );
  const first = candidates[index];
  if (!first) {
    candidates.push(next);
  } else if (next.isOptional && !first.isOptional) {
    return;
  } else if (first.isOptional || isSubclass(first.method.owner, owner) === 'yes') {
    // Where the override may be missing, the method that it overrides is not.
    if (first.isOptional && !next.isOptional)
      candidates[index] = {
        ...next,
        result: isSameType(first.result, next.result) ? next.result : unknown(undefined, next.result),
      };
    if (first.isOptional) candidates[index] = { ...candidates[index], thrown: thrownByEither(first, next) };
  } else if (isSubclass(owner, first.method.owner) === 'yes') {
    if (has(first.method.owner, 'interface') || !has(owner, 'interface') || !has(first.method, 'public'))
      candidates[index] = next;
  } else if (has(first.method, 'abstract')) {
    // JLS 15.12.2.5: of abstract methods from unrelated types, the narrowest result and the shared exceptions count.
    const result =
      isSubtype(first.result, next.result) === 'yes'
        ? first.result
        : isSubtype(next.result, first.result) === 'yes'
          ? next.result
          : unknown();
    const within = (types: Type[], others: Type[]): Type[] =>
      types.filter((type) => others.some((other) => isSubtype(type, other) === 'yes'));
    candidates[index] = {
      ...first,
      result,
      thrown: [...within(first.thrown, next.thrown), ...within(next.thrown, first.thrown)],
    };
  }
}

/** @param isForSubclass whether the call is `super(…)` or makes an anonymous class, and so may use a protected one */
export function constructorsOf(type: Type, from: Viewpoint, isForSubclass: boolean): Candidates {
  if (type.kind !== 'class') return { candidates: [], gap: unknown(type) };
  const candidates = type.info.methods('<init>').map((method) => {
    const inPackage = type.info.packageName === from.packageName;
    const access = !has(method, 'protected')
      ? isAccessible(method, type.info, from)
      : isForSubclass || inPackage
        ? 'yes'
        : 'no';
    return { ...candidate(method, type, access), result: type };
  });
  return { candidates, gap: gapIn(type.info, '<init>') };
}

const asGeneric = new WeakMap<MethodInfo, MethodInfo>();

/** JLS 15.9.3: with a diamond each constructor is generic in the type parameters of its class too. */
export function diamondConstructorsOf(info: ClassInfo, from: Viewpoint, isForSubclass: boolean): Candidates {
  const { candidates, gap } = constructorsOf(selfType(info), from, isForSubclass);
  const generic = (method: MethodInfo): MethodInfo => {
    const known = asGeneric.get(method) ?? {
      ...method,
      typeParameters: [...info.typeParameters, ...method.typeParameters],
    };
    asGeneric.set(method, known);
    return known;
  };
  return { candidates: candidates.map((each) => ({ ...each, method: generic(each.method) })), gap };
}

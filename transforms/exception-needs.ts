/** What it asks of a platform to catch or declare exceptions in a new way. */
import type { Catch, Try } from '../src/java/tree/nodes';
import { missingAmong, unknownType, type Objection } from '../src/proofs/objections';
import type { Answer } from '../src/source/answer';
import type { Range } from '../src/source/edits';
import { caughtType } from '../src/symbols/exceptions';
import { ancestry, asSupertype, isSubtype, upperBounds } from '../src/types/hierarchy';
import { describe, isClass, simpleName, type Type } from '../src/types/types';
import { EXCEPTION_LEVELS, LATER_SUPERCLASSES, type LaterSuperclass } from './exception-levels';
import { isAndroidClass, lackedByPlatform, type Need } from './platform';
import type { SharedReason } from './reasons';
import type { Context } from './transform';

/** The JVM loads a class in a catch clause along with the code, and one in a throws clause on reflection. */
export function needsOfNaming(type: Type, at: Range): Need[] {
  const line = upperBounds(type).classes.flatMap(({ info }) => [...ancestry(info).known.keys()]);
  // A class of the platform's own may be older than its superclass, so the search ends at the first.
  const name = line.find((each) => EXCEPTION_LEVELS.has(each) || each.startsWith('java.') || isAndroidClass(each));
  if (!name) return [];
  const android = EXCEPTION_LEVELS.get(name) ?? (isAndroidClass(name) ? 'unknown' : 1);
  const java = LATER_SUPERCLASSES.find((each) => each.isNew && each.name === name)?.since.java;
  return android === 1 && !java ? [] : [{ fact: `\`${simpleName(name)}\` exists`, at, java, android }];
}

/**
 * Why one clause of a statement cannot take all these types on the platform.
 * @param types those in its header, and those that it takes as their subclasses
 */
export function objectionsToCatching(
  types: Type[],
  statement: Try,
  at: Range,
  context: Context,
): Objection<SharedReason>[] {
  const isCovered = (type: Type): boolean =>
    types.some((other) => isSubtype(type, other) === 'yes' && isSubtype(other, type) !== 'yes');
  const typesOf = (clause: Catch): Type[] =>
    clause.types.map((node) => caughtType(context.symbols.names.type(node), context.symbols));

  return LATER_SUPERCLASSES.flatMap((superclass): Objection<SharedReason>[] => {
    const { name, since, isNew } = superclass;
    const subclass = types.find((type) => branchOf(type, superclass));
    if (!subclass) return [];
    const names = (some: Type[]): boolean => some.some((type) => isClass(type, name));
    const existing = statement.catches.map(typesOf);
    if (isNew && existing.some(names)) return [];

    const header = types.filter((type) => !isCovered(type));
    const relation = `\`${describe(subclass)}\` extends \`${simpleName(name)}\``;
    if (!isNew && names(header)) return lackedByPlatform([{ ...since, at, fact: relation }], context);

    const answer = isBoundOf(superclass, header);
    if (answer === 'no' || existing.some((each) => isBoundOf(superclass, each) === answer)) return [];
    const fact = `the union has the type \`${simpleName(name)}\`, which ${isNew ? 'exists' : `\`${describe(subclass)}\` extends`}`;
    const lacked = lackedByPlatform([{ ...since, at, fact }], context);
    if (answer === 'yes' || lacked.length === 0) return lacked;
    const doubt = unknownType(missingAmong(header) ?? 'a superclass of these types', at);
    return [{ ...doubt, detail: `${doubt.detail}, so it may be that ${lacked[0].detail}` }];
  });
}

/** Which of the classes that were given this superclass a type is, or extends. */
const branchOf = (type: Type, { subclasses }: LaterSuperclass): string | undefined =>
  subclasses.find((name) => asSupertype(type, name));

/** Whether the class is the least upper bound of a union (JLS 14.20) through a subclass that once lacked it. */
function isBoundOf(superclass: LaterSuperclass, union: Type[]): Answer {
  const branches = new Set(union.map((type) => branchOf(type, superclass)));
  if (branches.size < 2) return 'no';
  const outsiders = union.filter((type) => !asSupertype(type, superclass.name));
  if (outsiders.length === 0) return 'yes';
  const mayBeBelow = (type: Type): boolean =>
    type.kind === 'unknown' || upperBounds(type).classes.some(({ info }) => !ancestry(info).hasKnownSuperclasses);
  return outsiders.every(mayBeBelow) ? 'maybe' : 'no';
}

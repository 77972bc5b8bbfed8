/** One class from all its versions. What they do not all agree on is marked as optional. */
import type { ClassRecord, MemberRecord } from '../../src/classes/class-file';
import { groupBy, memo, once } from '../../src/source/collections';
import { Flag } from '../../src/types/types';

export const isVisible = (flags: number): boolean => (flags & (Flag.public | Flag.protected)) !== 0;

/** The flags that have a say in what a use of a member means. */
export const MEANINGFUL = Flag.public | Flag.protected | Flag.static | Flag.varargs;

/** A class's signature as its type parameters and its supertypes, the superclass first. */
export function partsOfSignature({ signature }: ClassRecord): { parameters: string; supertypes: string[] } {
  const pieces = [''];
  let depth = 0;
  for (const character of signature) {
    pieces[pieces.length - 1] += character;
    depth += character === '<' ? 1 : character === '>' ? -1 : 0;
    if (depth === 0 && (character === ';' || (character === '>' && pieces.length === 1 && signature[0] === '<')))
      pieces.push('');
  }
  const parameters = signature[0] === '<' ? (pieces.shift() as string) : '';
  return { parameters, supertypes: pieces.slice(0, -1) };
}

function nameIn(supertype: string): string {
  while (/<[^<>]*>/.test(supertype)) supertype = supertype.replace(/<[^<>]*>/g, '');
  return supertype.slice(1, -1).replaceAll('.', '$');
}

export const supertypesOf = (record: ClassRecord): string[] => partsOfSignature(record).supertypes.map(nameIn);

/** The order of a `throws` clause means nothing. */
export function identityOf([name, flags, signature]: MemberRecord): string {
  const [head, ...thrown] = signature.split('^');
  return [name, flags & MEANINGFUL, head, ...thrown.sort()].join(' ');
}

function members(versions: MemberRecord[][]): MemberRecord[] {
  return Array.from(groupBy(versions.flat(), identityOf).values(), (all): MemberRecord => {
    const [name, flags, signature] = all[all.length - 1];
    const everywhere =
      all.reduce((shared, member) => shared & member[1], flags) &
      (MEANINGFUL | Flag.final | Flag.abstract | Flag.safeVarargs);
    return [name, all.length < versions.length ? everywhere | Flag.optional : everywhere, signature];
  });
}

/** A lookup finds one field of a name. Where its type varies it gets a type variable that is nowhere declared. */
const oneFieldPerName = (fields: MemberRecord[]): MemberRecord[] =>
  Array.from(
    groupBy(fields, ([name]) => name),
    ([name, all]) => (all.length === 1 ? all[0] : [name, Flag.public | Flag.optional, 'Tvaries;']),
  );

/**
 * Nothing where the versions are too different to be one class.
 * @param versions oldest first
 * @param superclassesOf those that a class has in all its versions, itself first
 * @param isAlwaysBelow whether a class is another, or has it as a supertype in all its versions
 */
export function combine(
  versions: ClassRecord[],
  superclassesOf: (name: string) => string[],
  isAlwaysBelow: (name: string, supertype: string) => boolean,
): ClassRecord | undefined {
  const newest = versions[versions.length - 1];
  if (versions.some(({ flags }) => (flags ^ newest.flags) & Flag.interface)) return undefined;
  const lists = versions.map(supertypesOf);
  const written = new Map(
    versions.flatMap((version) => partsOfSignature(version).supertypes).map((text) => [nameIn(text), text]),
  );
  const lines = lists.map(([superclass]) => (superclass ? superclassesOf(superclass) : []));
  const shared = lines[0].find((name) => lines.every((line) => line.includes(name)));
  if (!shared && written.size > 0) return undefined;
  const names = [...new Set([...(shared ? [shared] : []), ...written.keys()])];
  // `List` extends `Collection` directly up to release 20, and then through `SequencedCollection`.
  const isEverywhere = (name: string): boolean => lists.every((list) => list.some((each) => isAlwaysBelow(each, name)));
  const optional = names.flatMap((name, i) => (i > 0 && !isEverywhere(name) ? i : []));
  return {
    name: newest.name,
    flags: versions.reduce((all, { flags }) => all & flags, newest.flags),
    signature: partsOfSignature(newest).parameters + names.map((name) => written.get(name) ?? `L${name};`).join(''),
    fields: oneFieldPerName(members(versions.map(({ fields }) => fields))),
    methods: members(versions.map(({ methods }) => methods.filter(([, flags]) => isVisible(flags)))),
    optional: optional.length > 0 ? optional : undefined,
  };
}

/** Combines each class on first use, as that needs its superclasses. */
export function combiner(
  versionsOf: (name: string) => ClassRecord[] | undefined,
  other: (name: string) => ClassRecord | undefined = () => undefined,
): (name: string) => ClassRecord | undefined {
  const busy = new Set<string>();
  const superclassesOf = (name: string): string[] => {
    const record = busy.has(name) ? undefined : find(name);
    const superclass = record && supertypesOf(record).at(0);
    return [name, ...(superclass ? superclassesOf(superclass) : record ? [] : ['java/lang/Object'])];
  };
  const isAlwaysBelow = (name: string, supertype: string): boolean => {
    if (name === supertype) return true;
    const record = busy.has(name) ? undefined : find(name);
    const certain = record ? supertypesOf(record).filter((_, i) => !record.optional?.includes(i)) : [];
    return certain.some((each) => isAlwaysBelow(each, supertype));
  };
  // Two classes may extend each other, each in other versions.
  const ancestorsOf = (record: ClassRecord): ClassRecord[] => {
    const line = new Set([record]);
    for (const each of line)
      for (const above of supertypesOf(each).map((name) => !busy.has(name) && find(name))) if (above) line.add(above);
    return [...line].slice(1);
  };
  const find = memo((name: string): ClassRecord | undefined => {
    const versions = versionsOf(name);
    if (other(name) || !versions) return other(name);
    busy.add(name);
    const record = combine(versions, superclassesOf, isAlwaysBelow);
    // A field that no one else may use matters only where it hides one that they may.
    const inherited = once(
      () => new Set(record && ancestorsOf(record).flatMap(({ fields }) => fields.map(([field]) => field))),
    );
    const wasVisible = (field: string): boolean =>
      versions.some(({ fields }) => fields.some(([each, flags]) => each === field && isVisible(flags)));
    if (record) record.fields = record.fields.filter(([field]) => wasVisible(field) || inherited().has(field));
    busy.delete(name);
    return record;
  });
  return find;
}

import type { ClassRecord } from '../../src/classes/class-file';
import { Flag } from '../../src/types/types';
import { identityOf, isVisible, supertypesOf } from './combine';

/**
 * Where what an index says of a class is not true of one real version of it.
 * @param find for the superclasses of that version
 */
export function disagreements(
  indexed: ClassRecord,
  real: ClassRecord,
  find: (name: string) => ClassRecord | undefined,
): string[] {
  const found: string[] = [];
  const [said, direct] = [supertypesOf(indexed), supertypesOf(real)];
  const line = new Set(direct);
  for (const name of line)
    for (const above of find(name) ? supertypesOf(find(name) as ClassRecord).slice(0, 1) : ['java/lang/Object'])
      line.add(above);
  for (const name of direct) if (!said.includes(name)) found.push(`the supertype ${name} is left out`);
  for (const [i, name] of said.entries())
    if (!indexed.optional?.includes(i) && !line.has(name)) found.push(`${name} is no supertype`);
  if (indexed.flags & ~real.flags) found.push('it has a modifier that the real class lacks');

  for (const kind of ['methods', 'fields'] as const) {
    const [listed, present] = [indexed, real].map((record) => new Set(record[kind].map(identityOf)));
    const varies = (name: string): boolean =>
      kind === 'fields' && indexed.fields.some(([each, , type]) => each === name && type === 'Tvaries;');
    for (const member of real[kind])
      if (isVisible(member[1]) && !listed.has(identityOf(member)) && !varies(member[0]))
        found.push(`${identityOf(member)} is left out`);
    for (const member of indexed[kind])
      if (!(member[1] & Flag.optional) && !present.has(identityOf(member)))
        found.push(`${identityOf(member)} is not there`);
  }
  return found;
}

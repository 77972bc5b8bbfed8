/** Which changes need which. */
import type { AppliedChange } from '../../engine/passes';
import { closureOf } from '../../report/html/recipe';
import { groupBy } from '../../source/collections';
import { inOrder, overlaps, type Range } from '../../source/edits';
import type { Weave } from './weave';

export type Needs = Map<AppliedChange, Set<AppliedChange>>;

/**
 * For each change, those that had touched its code when it was worked out. With them it is sure to be right, as it then
 * lands in the very text that it was checked against.
 * @param changes in the order in which they were made
 */
export function needsOf(changes: AppliedChange[], { rewrites }: Weave): Needs {
  const earlier = changes.map(() => new Set<number>());
  let open: (Range & { i: number })[] = [];
  for (const range of inOrder(changes.flatMap(({ footprint }, i) => footprint.map((each) => ({ ...each, i }))))) {
    open = open.filter(({ end }) => end >= range.start);
    for (const other of open)
      if (other.i !== range.i && (changes[other.i].pass !== changes[range.i].pass || overlaps(other, range)))
        earlier[Math.max(range.i, other.i)].add(Math.min(range.i, other.i));
    open.push(range);
  }

  const inPass = groupBy(changes.keys(), (i) => changes[i].pass);
  const needs: Needs = new Map();
  for (const [i, change] of changes.entries()) {
    // Something in the pass before made it possible. If that was not near, it may have been anything.
    if (![...earlier[i]].some((j) => changes[j].pass === change.pass - 1))
      for (const j of inPass.get(change.pass - 1) ?? []) earlier[i].add(j);
    const [direct, implied] = [new Set<AppliedChange>(), new Set<number>()];
    for (const j of [...earlier[i]].sort((a, b) => b - a)) {
      if (implied.has(j)) continue;
      direct.add(changes[j]);
      for (const k of earlier[j]) implied.add(k);
    }
    needs.set(change, direct);
  }
  for (const [editor, writer] of rewrites) if (editor !== writer) needs.get(editor)?.add(writer);
  return needs;
}

/** The changes that are linked by their needs, each list in the order in which they were made. */
export function clustersOf(needs: Needs): AppliedChange[][] {
  const links = new Map(Array.from(needs, ([change, own]) => [change, [...own]]));
  for (const [change, own] of needs) for (const other of own) links.get(other)?.push(change);
  const leaders = new Map<AppliedChange, AppliedChange>();
  for (const change of needs.keys())
    if (!leaders.has(change))
      for (const member of closureOf([change], (each) => links.get(each) ?? [])) leaders.set(member, change);
  return [...groupBy(needs.keys(), (change) => leaders.get(change)).values()];
}

/** Sets of a few members are numbers, with a bit for each. This gives those that hold all that their members require. */
export const completeSets = (requires: number[]): number[] =>
  Array.from({ length: 2 ** requires.length - 1 }, (_, i) => i + 1).filter((set) =>
    requires.every((needed, member) => !(set & (1 << member)) || (set & needed) === needed),
  );

/**
 * What each of a few members must require, so that only sets that work can be ticked. It starts from all or nothing, and
 * drops each requirement that it can. Those on later members go first, so that what stays follows the order of the work.
 */
export function leastRequirements(count: number, works: (set: number) => boolean): number[] {
  const members = Array.from({ length: count }, (_, i) => i);
  let requires = members.map((member) => 2 ** count - 1 - (1 << member));
  const pairs = members.flatMap((member) => members.map((other) => [member, other]));
  for (const [member, other] of [...pairs.filter(([a, b]) => a < b), ...pairs.filter(([a, b]) => a > b)]) {
    const fewer = requires.with(member, requires[member] & ~(1 << other));
    if (completeSets(fewer).every(works)) requires = fewer;
  }
  return requires;
}

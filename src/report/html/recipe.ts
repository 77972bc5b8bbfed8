/** From ticks to edits. The run draws the cards with this, and the page builds the patch with it. */
import { hull, inOrder, type Edit } from '../../source/edits';
import type { Recipe } from './review';

/** Some items, and all that they lead to. */
export function closureOf<T>(items: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const all = new Set(items);
  for (const item of all) for (const other of next(item)) all.add(other);
  return all;
}

/** The edits, in order, and how many uses they leave to each of the recipe's imports. */
export function follow(
  { edits, imports, importGroups }: Recipe,
  isTicked: (choice: number) => boolean,
): { edits: Edit[]; uses: number[] } {
  const made = edits.filter(
    ({ ifAll, ifNone, ifAny }) => ifAll.every(isTicked) && !ifNone?.some(isTicked) && (ifAny?.some(isTicked) ?? true),
  );
  const counts = imports.map(({ uses }) => uses);
  for (const { uses = [] } of made) for (const [i, gain] of uses) counts[i] += gain;
  const isUnused = (i: number): boolean => counts[i] === 0;
  const removals = importGroups.flatMap(({ members, together }) => {
    const { end } = hull(members.map((i) => imports[i].removal));
    const gainsImport = (): boolean => made.some(({ start }) => start >= together[0].start && start <= end);
    return members.every(isUnused) && !gainsImport()
      ? together
      : members.filter(isUnused).map((i) => imports[i].removal);
  });
  // Imports that share a line share the space between them.
  const apart = removals.map((edit, i) => ({ ...edit, start: Math.max(edit.start, removals[i - 1]?.end ?? 0) }));
  return { edits: inOrder([...made, ...apart]), uses: counts };
}

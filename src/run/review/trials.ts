/**
 * Changes that touch often do not need each other. Only the transforms can tell, so the passes are run again with each set
 * of answers that `--interactive` could be given. One run tries a set in every cluster, so their number stays fixed.
 */
import { runPasses, type AppliedChange, type Job, type Passes } from '../../engine/passes';
import type { Import } from '../../java/tree/nodes';
import { groupBy } from '../../source/collections';
import { contains, lastAtMost, united } from '../../source/edits';
import { piecesOf, type Piece } from './pieces';
import { weaveOf } from './weave';

/** The changes of a cluster, by the choice that they belong to. */
export type Members = AppliedChange[][];

/** A change counts as made only if its card is true of it. */
const cardOf = ({ key, message, notes, unproven, newImports }: AppliedChange): string =>
  JSON.stringify([key, message, notes, [...new Set(unproven.map((each) => each.reason + each.detail))], newImports]);

/** For each cluster, the pieces for each set of its members that works, but for none and all. A set has a bit for each. */
export async function trialsOf(
  clusters: Members[],
  text: string,
  job: Job,
  imports: Import[],
): Promise<Map<number, Piece[]>[]> {
  const places = new Map(
    clusters.flatMap((members, cluster) =>
      members.flatMap((own, bit) => own.map(({ key }) => [key, { cluster, bit }])),
    ),
  );
  const outcomes = clusters.map(() => new Map<number, Piece[]>());
  const grounds = clusters.map((members) => united(members.flat().flatMap(({ footprint }) => footprint)));
  const most = clusters.reduce((count, { length }) => Math.max(count, length), 0);
  for (let set = 1; set < 2 ** most - 1; set++) {
    const isTried = (cluster: number): boolean => set < 2 ** clusters[cluster].length - 1;
    const isWanted = ({ key }: AppliedChange): boolean => {
      const place = places.get(key);
      return place !== undefined && isTried(place.cluster) && (set & (1 << place.bit)) !== 0;
    };
    const ground = united(grounds.filter((_, cluster) => isTried(cluster)).flat());
    const starts = ground.map(({ start }) => start);
    const looksAt = (offset: number): boolean => offset <= (ground[lastAtMost(starts, offset)]?.end ?? -1);
    const run = (await runPasses(text, { ...job, looksAt, confirm: async (change) => isWanted(change) })) as Passes;
    const made = new Set(run.changes.map(cardOf));
    const lasting = piecesOf(run, weaveOf(run).strands, imports).filter((each) => !each.undoer && !each.isImport);
    const piecesIn = groupBy(lasting, ({ maker }) => places.get(maker.key)?.cluster);
    for (const [cluster, members] of clusters.entries()) {
      const [changes, pieces] = [members.flat(), piecesIn.get(cluster) ?? []];
      // An edit beyond the cluster's own ground might meet one of another cluster.
      const works =
        changes.filter(isWanted).every((change) => made.has(cardOf(change))) &&
        pieces.every((piece) => grounds[cluster].some((range) => contains(range, piece)));
      if (isTried(cluster) && works) outcomes[cluster].set(set, pieces);
    }
  }
  return outcomes;
}

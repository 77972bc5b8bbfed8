/**
 * What a file becomes for each choice among its changes. The page cannot run a transform, so the passes are run again
 * here with each set of answers that `--interactive` could be given. Changes that do not touch are answered at once.
 */
import { removeImports, usesOf } from '../../rewrite/imports';
import type { Import } from '../../java/tree/nodes';
import type { Cluster, FileReview } from '../../report/html/review';
import { groupBy, memo } from '../../source/collections';
import { covers, inOrder, type Edit } from '../../source/edits';
import type { Decoded } from '../../source/encoding';
import { runPasses, type Job, type AppliedChange, type Passes } from '../../engine/passes';
import { passagesAround } from './excerpts';

export type Choices = Pick<FileReview, 'clusters' | 'imports' | 'importGroups' | 'passages'>;

/** More changes than this that touch each other are made or left together. */
const MOST_TICKS = 5;

/** Positions in `changes`. */
function clustersOf(changes: AppliedChange[]): number[][] {
  const leaders = changes.map((_, i) => i);
  const leaderOf = (i: number): number => (leaders[i] === i ? i : leaderOf(leaders[i]));
  let last = { end: -1, owner: 0 };
  for (const range of inOrder(
    changes.flatMap(({ footprint }, owner) => footprint.map((each) => ({ ...each, owner }))),
  )) {
    if (range.start <= last.end) leaders[leaderOf(range.owner)] = leaderOf(last.owner);
    if (range.end > last.end) last = range;
  }
  // An import is added once, with the first of the changes that need it.
  const importing = [...changes.keys()].filter((i) => changes[i].needsNewImport);
  for (const i of importing) leaders[leaderOf(i)] = leaderOf(importing[0]);
  return [...groupBy(changes.keys(), leaderOf).values()];
}

/** Turns edits of a text into edits of its bytes. */
export function inBytes({ text, encode }: Decoded): (edit: Edit) => Edit {
  const mark = encode('').length;
  const offsetOf = memo((offset: number) => encode(text.slice(0, offset)).length);
  const isNarrow = encode(text).length === mark + text.length;
  const moved = (offset: number): number => (isNarrow ? mark + offset : offsetOf(offset));
  return (edit) => ({
    start: moved(edit.start),
    end: moved(edit.end),
    text: encode(edit.text).toString('latin1', mark),
  });
}

/** @param changes those of `passes`, in the order of the report */
export async function choicesIn(
  passes: Passes,
  changes: AppliedChange[],
  decoded: Decoded,
  job: Job,
): Promise<Choices> {
  const { first } = passes;
  const members = clustersOf(changes).map((cluster) =>
    cluster.length > MOST_TICKS ? [cluster] : cluster.map((i) => [i]),
  );
  const places = new Map(
    members.flatMap((own, cluster) =>
      own.flatMap((member, bit) => member.map((i) => [changes[i].id, { cluster, bit }])),
    ),
  );
  const runs: Passes[] = [];
  for (let ticks = 1, count = 2 ** Math.max(...members.map(({ length }) => length)); ticks < count; ticks++) {
    const confirm = async ({ id }: AppliedChange): Promise<boolean> =>
      places.has(id) && ((ticks >> (places.get(id)?.bit ?? 0)) & 1) === 1;
    runs[ticks] = ticks === count - 1 ? passes : ((await runPasses(decoded.text, { ...job, confirm })) as Passes);
  }

  const replaced = new Set(runs.flatMap(({ revision }) => revision.edits.flatMap((edit) => first.tokens.within(edit))));
  const imports = first.unit.imports.filter(
    (each) => each.form === 'single' && replaced.has(each.names.at(-1) as string) && usesOf(first, each).length > 0,
  );
  const usesIn = memo((file: Passes['first']) => imports.map((each) => usesOf(file, each)));
  const bytesOf = inBytes(decoded);
  const outcomesIn = memo(({ revision, last }: Passes) => {
    let shift = 0;
    const placed = revision.edits.map((edit) => {
      const start = edit.start + shift;
      shift += edit.text.length - (edit.end - edit.start);
      return { edit, fresh: { start, end: start + edit.text.length } };
    });
    const byCluster = groupBy(placed, ({ edit }) => places.get(edit.owner.id)?.cluster);
    return members.map((_, cluster) => {
      const own = byCluster.get(cluster) ?? [];
      const count = (uses: number[], side: 'edit' | 'fresh'): number =>
        uses.filter((use) => own.some((each) => covers(each[side], use))).length;
      return {
        edits: own.map(({ edit }) => bytesOf(edit)),
        uses: imports.map((_, i) => count(usesIn(last)[i], 'fresh') - count(usesIn(first)[i], 'edit')),
      };
    });
  });
  const clusters = members.map((own, cluster): Cluster => ({
    members: own,
    outcomes: Array.from({ length: 2 ** own.length }, (_, ticks) =>
      ticks === 0 ? { edits: [], uses: imports.map(() => 0) } : outcomesIn(runs[ticks])[cluster],
    ),
  }));

  // As if an import were added beside it, so that no blank line goes along.
  const alone = (each: Import): Edit => removeImports(first, [each], [each.start])[0];
  const groups: number[][] = [];
  for (const [i, each] of imports.entries()) {
    if (i > 0 && alone(imports[i - 1]).end >= alone(each).start) groups[groups.length - 1].push(i);
    else groups.push([i]);
  }
  const importGroups = groups.map((group) => ({
    members: group,
    together: removeImports(
      first,
      group.map((i) => imports[i]),
      [],
    ).map(bytesOf),
  }));
  const all = [
    ...clusters.flatMap(({ outcomes }) => outcomes.flatMap(({ edits }) => edits)),
    ...importGroups.flatMap(({ together }) => together),
  ];
  return {
    clusters,
    imports: imports.map((each, i) => ({ uses: usesIn(first)[i].length, removal: bytesOf(alone(each)) })),
    importGroups,
    passages: passagesAround(decoded.encode(decoded.text).toString('latin1'), all),
  };
}

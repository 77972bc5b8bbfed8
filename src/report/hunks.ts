/** The hunks of a unified diff. */
import { linesOf, marked } from './patch-lines';

const CONTEXT = 3;

/** Lines of the old text and those that take their place, each from the first index up to the second. */
interface Difference {
  old: [number, number];
  fresh: [number, number];
}

function indexesOfShared(lines: string[], others: string[]): number[] {
  const known = new Set(others);
  return [...lines.keys()].filter((index) => known.has(lines[index]));
}

/** The search takes the square of the lines that differ, so those that only one text has stay out of it. */
function differencesOf(old: string[], fresh: string[]): Difference[] {
  const { diffArrays } = require('diff') as typeof import('diff');
  const [left, right] = [indexesOfShared(old, fresh), indexesOfShared(fresh, old)];
  const found: Difference[] = [];
  let [oldDone, freshDone, i, j] = [0, 0, 0, 0];
  const match = (a: number, b: number): void => {
    if (a > oldDone || b > freshDone) found.push({ old: [oldDone, a], fresh: [freshDone, b] });
    [oldDone, freshDone] = [a + 1, b + 1];
  };
  for (const { added, removed, count } of diffArrays(
    left.map((a) => old[a]),
    right.map((b) => fresh[b]),
  )) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let n = 0; n < count; n++) match(left[i++], right[j++]);
  }
  match(old.length, fresh.length);
  return found;
}

const span = (start: number, end: number): string => `${start === end ? start : start + 1},${end - start}`;

export function hunksBetween(before: string, after: string): string {
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const groups: Difference[][] = [];
  let previousEnd = -Infinity;
  for (const difference of differencesOf(old, fresh)) {
    if (difference.old[0] - previousEnd > 2 * CONTEXT) groups.push([]);
    groups[groups.length - 1].push(difference);
    previousEnd = difference.old[1];
  }
  const hunks = groups.map((group) => {
    const [first, last] = [group[0], group[group.length - 1]];
    const [lead, trail] = [Math.min(CONTEXT, first.old[0]), Math.min(CONTEXT, old.length - last.old[1])];
    const spanOf = (side: keyof Difference): string => span(first[side][0] - lead, last[side][1] + trail);
    const lines = group.map(
      (each, n) =>
        marked('-', old.slice(...each.old)) +
        marked('+', fresh.slice(...each.fresh)) +
        marked(' ', old.slice(each.old[1], group[n + 1]?.old[0] ?? each.old[1] + trail)),
    );
    return `@@ -${spanOf('old')} +${spanOf('fresh')} @@\n${marked(' ', old.slice(first.old[0] - lead, first.old[0]))}${lines.join('')}`;
  });
  // The copy lets go of the two whole texts, which the lines are slices of.
  return Buffer.from(hunks.join(''), 'utf16le').toString('utf16le');
}

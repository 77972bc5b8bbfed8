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

/** Where a change among lines that repeat could stand lower down, the search may put it this much lower. */
const SLACK = 30;

/** How many lines at the start and at the end of both texts can stay out of the search. */
function commonEnds(old: string[], fresh: string[]): [number, number] {
  const most = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === fresh[head]) head++;
  while (head + tail < most && old[old.length - 1 - tail] === fresh[fresh.length - 1 - tail]) tail++;
  return [head, Math.max(0, tail - SLACK)];
}

/** The search takes the square of the lines that differ, so those that only one text has stay out of it. */
function differencesOf(wholeOld: string[], wholeFresh: string[]): Difference[] {
  const { diffArrays } = require('diff') as typeof import('diff');
  const [head, tail] = commonEnds(wholeOld, wholeFresh);
  const [old, fresh] = [wholeOld, wholeFresh].map((lines) => lines.slice(head, lines.length - tail));
  const [left, right] = [indexesOfShared(old, fresh), indexesOfShared(fresh, old)];
  const found: Difference[] = [];
  let [oldDone, freshDone, i, j] = [0, 0, 0, 0];
  const match = (a: number, b: number): void => {
    if (a > oldDone || b > freshDone)
      found.push({ old: [head + oldDone, head + a], fresh: [head + freshDone, head + b] });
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

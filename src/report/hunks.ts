/** The hunks of a unified diff. */
import { differencesOf, type Difference } from './differences';
import { linesOf, marked } from './patch-lines';

const CONTEXT = 3;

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

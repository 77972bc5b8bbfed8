/** Offsets count UTF-16 code units of the decoded text; `end` is exclusive. */
export interface Range {
  start: number;
  end: number;
}

export interface Edit extends Range {
  text: string;
}

export const contains = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end;

export const covers = ({ start, end }: Range, offset: number): boolean => start <= offset && offset < end;

export const overlaps = (a: Range, b: Range): boolean => a.start < b.end && b.start < a.end;

/** The least range that holds all of some. */
export const hull = (ranges: readonly Range[]): Range =>
  ranges.reduce((all, { start, end }) => ({ start: Math.min(all.start, start), end: Math.max(all.end, end) }));

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const replacement = ({ start, end }: Range, text: string): Edit => ({ start, end, text });

/** Insertions at one offset keep the order in which they were given. */
export const inOrder = <T extends Range>(ranges: readonly T[]): T[] =>
  ranges.toSorted((a, b) => a.start - b.start || a.end - b.end);

/** The same places as some ranges, in order, with those that touch joined. */
export function united(ranges: readonly Range[]): Range[] {
  const runs: Range[] = [];
  for (const { start, end } of inOrder(ranges)) {
    const run = runs.at(-1);
    if (run && start <= run.end) run.end = Math.max(run.end, end);
    else runs.push({ start, end });
  }
  return runs;
}

/** Sorts items into ranges that are in order and apart. An item goes to the last range that starts no later. */
export function dealtTo<T extends Range>(ranges: readonly { start: number }[], items: readonly T[]): T[][] {
  const starts = ranges.map(({ start }) => start);
  const lists = ranges.map((): T[] => []);
  for (const item of items) lists[lastAtMost(starts, item.start)]?.push(item);
  return lists;
}

/** The text of `within` (all of it by default) with the edits made. Overlapping edits throw. */
export function applyEdits(
  text: string,
  edits: readonly Edit[],
  within: Range = { start: 0, end: text.length },
): string {
  let result = '';
  let at = within.start;
  for (const edit of inOrder(edits)) {
    if (edit.start < at || edit.end > within.end) throw new Error(`overlapping edits at offset ${edit.start}`);
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, within.end);
}

/** The one edit that turns a text into another and leaves what they share at both ends. */
export function difference(before: string, after: string): Edit {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** The index of the last of the ascending `values` that is at most `limit`, or -1. */
export function lastAtMost(values: ArrayLike<number>, limit: number, length: number = values.length): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

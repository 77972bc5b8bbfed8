/** No text leaves the engine unless it parses. */
import { JavaFile } from '../java/reading/java-file';
import { translate } from '../java/reading/unicode-escapes';
import { LazyBlock } from '../java/tree/walk';
import { once } from '../source/collections';
import { inOrder, lastAtMost, overlaps, type Edit, type Range } from '../source/edits';
import { SourceError } from '../source/source-error';
import type { Proposal } from './propose';

/** Gives where a range is after some edits, with all that they put at its ends. */
export function rangesAfter(edits: Edit[]): (range: Range) => Range {
  const sorted = inOrder(edits);
  const starts = sorted.map(({ start }) => start);
  const shifts = [0];
  for (const edit of sorted) shifts.push(shifts[shifts.length - 1] + edit.text.length - (edit.end - edit.start));
  return ({ start, end }) => ({
    start: start + shifts[lastAtMost(starts, start - 1) + 1],
    end: end + shifts[lastAtMost(starts, end) + 1],
  });
}

/** Parses the declarations of an edited text, and the code that some proposals edited. */
export function parseAgain(text: string, applied: Proposal[] = [], moved = rangesAfter([])): JavaFile {
  try {
    const file = new JavaFile(translate(text));
    for (const { file: before, edits, extent } of applied) {
      const edited = edits.map(moved);
      const old = once(() => before.tokens.within(extent).join(' '));
      const isMerelyMoved = (node: Range): boolean =>
        node instanceof LazyBlock && old().includes(file.tokens.within(node).join(' '));
      const isEdited = (node: Range): boolean => edited.some((range) => overlaps(range, node)) && !isMerelyMoved(node);
      if (extent.isStatements) file.checkStatements(moved(extent), isEdited);
      else for (const { start, end } of edited) for (const at of [start, Math.max(start, end - 1)]) file.nodeAt(at);
    }
    return file;
  } catch (error) {
    throw error instanceof SourceError ? new Error(`the rewritten text does not parse: ${error.message}`) : error;
  }
}

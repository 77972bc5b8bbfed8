/** The patch for some offers. */
import { groupBy } from '../../../source/collections';
import { applyEdits, dealtTo, hull, type Edit } from '../../../source/edits';
import { differencesOf } from '../../differences';
import { linesOf, marked } from '../../patch-lines';
import { follow } from '../recipe';
import type { Passage } from '../review';
import type { File, Offer } from './offers';

/** Each passage is one hunk. Its first and last lines stay context, as git takes a hunk without any for an end of the file. */
function hunkOf({ start, firstLine, bytes }: Passage, edits: Edit[], shift: number): { text: string; growth: number } {
  const own = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const [before, after] = [bytes, applyEdits(bytes, own)].map(linesOf);
  const { start: first, end: last } = hull(own);
  const head = bytes.slice(0, first).split('\n').length - 1;
  const tail = Math.max(0, linesOf(bytes.slice(last)).length - 1);
  const middle = (lines: string[]): string[] => lines.slice(head, lines.length - tail);
  let done = 0;
  const lines = differencesOf(middle(before), middle(after)).map(({ old, fresh }) => {
    const kept = before.slice(done, head + old[0]);
    done = head + old[1];
    return (
      marked(' ', kept) +
      marked('-', before.slice(head + old[0], done)) +
      marked('+', after.slice(head + fresh[0], head + fresh[1]))
    );
  });
  const body = lines.join('') + marked(' ', before.slice(done));
  return {
    text: `@@ -${firstLine},${before.length} +${firstLine + shift},${after.length} @@\n${body}`,
    growth: after.length - before.length,
  };
}

function patchOfFile({ recipe, passages, patchHeader }: File, offers: Offer[]): string {
  const ticked = new Set(offers.map(({ position }) => position));
  const { edits } = follow(recipe, (choice) => ticked.has(choice));
  let shift = 0;
  const hunks = dealtTo(passages, edits).flatMap((own, i) => {
    if (own.length === 0) return [];
    const { text, growth } = hunkOf(passages[i], own, shift);
    shift += growth;
    return text;
  });
  return hunks.length > 0 ? patchHeader + hunks.join('') : '';
}

/** @param offers with all their prerequisites */
export function patchOf(offers: Offer[]): Uint8Array<ArrayBuffer> {
  const patches = Array.from(
    groupBy(offers, ({ file }) => file),
    ([file, own]) => patchOfFile(file, own),
  );
  return Uint8Array.from(patches.join(''), (byte) => byte.charCodeAt(0));
}

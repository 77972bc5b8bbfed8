/** The patch for the ticked changes, put together from results that the run has worked out. */
import { diffArrays } from 'diff';
import { applyEdits, contains, hull, inOrder, type Edit } from '../../../source/edits';
import { linesOf, marked } from '../../patch-lines';
import type { PageData } from '../../report';
import type { Passage } from '../review';

type File = PageData['files'][number];

function editsOf({ clusters, imports, importGroups }: File, isTicked: (change: number) => boolean): Edit[] {
  const outcomes = clusters.map(
    ({ members, outcomes }) => outcomes[members.reduce((bits, [first], i) => bits | (Number(isTicked(first)) << i), 0)],
  );
  const edits = outcomes.flatMap((outcome) => outcome.edits);
  const isUnused = (i: number): boolean => outcomes.reduce((count, { uses }) => count + uses[i], imports[i].uses) === 0;
  const removals = importGroups.flatMap(({ members, together }) => {
    const gainsImport = edits.some(
      (edit) => edit.start >= together[0].start && edit.start <= hull(members.map((i) => imports[i].removal)).end,
    );
    return members.every(isUnused) && !gainsImport ? together : members.filter(isUnused).map((i) => imports[i].removal);
  });
  // Imports that share a line share the space between them.
  return inOrder([
    ...edits,
    ...removals.map((edit, i) => ({ ...edit, start: Math.max(edit.start, removals[i - 1]?.end ?? 0) })),
  ]);
}

/** Each passage is one hunk. Its first and last lines stay context, as git takes a hunk without any for an end of the file. */
function hunkOf({ start, firstLine, bytes }: Passage, edits: Edit[], shift: number): { text: string; growth: number } {
  const own = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const [before, after] = [bytes, applyEdits(bytes, own)].map(linesOf);
  const { start: first, end: last } = hull(own);
  const head = bytes.slice(0, first).split('\n').length - 1;
  const tail = Math.max(0, linesOf(bytes.slice(last)).length - 1);
  const middle = (lines: string[]): string[] => lines.slice(head, lines.length - tail);
  const lines = [
    marked(' ', before.slice(0, head)),
    ...diffArrays(middle(before), middle(after)).map(({ value, added, removed }) =>
      marked(added ? '+' : removed ? '-' : ' ', value),
    ),
    marked(' ', before.slice(before.length - tail)),
  ];
  return {
    text: `@@ -${firstLine},${before.length} +${firstLine + shift},${after.length} @@\n${lines.join('')}`,
    growth: after.length - before.length,
  };
}

export function patchOf(file: File, isTicked: (change: number) => boolean): string {
  const edits = editsOf(file, isTicked);
  let shift = 0;
  const hunks = file.passages.flatMap((passage) => {
    const own = edits.filter((edit) =>
      contains({ start: passage.start, end: passage.start + passage.bytes.length }, edit),
    );
    if (own.length === 0) return [];
    const { text, growth } = hunkOf(passage, own, shift);
    shift += growth;
    return text;
  });
  return hunks.length > 0 ? file.patchHeader + hunks.join('') : '';
}

/** A patch is over the bytes of a file, so that it keeps the encoding. */
import type { FileReview, Passage, Recipe } from '../../report/html/review';
import { inOrder, type Edit, type Range } from '../../source/edits';
import type { Decoded } from '../../source/encoding';

const CONTEXT = 3;

/** @param recipe over the text */
export function inBytes(recipe: Recipe, { text, encode }: Decoded): Pick<FileReview, 'recipe' | 'passages'> {
  const editsOf = ({ edits, imports, importGroups }: Recipe): Edit[] => [
    ...edits,
    ...imports.map(({ removal }) => removal),
    ...importGroups.flatMap(({ together }) => together),
  ];
  const copy = JSON.parse(JSON.stringify(recipe)) as Recipe;
  const edits = editsOf(copy);
  const mark = encode('').length;
  const offsets = new Map<number, number>();
  let [done, length] = [0, mark];
  for (const offset of new Set(edits.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b))) {
    length += encode(text.slice(done, (done = offset))).length - mark;
    offsets.set(offset, length);
  }
  for (const edit of edits) {
    const [start, end] = [offsets.get(edit.start), offsets.get(edit.end)];
    Object.assign(edit, { start, end, text: encode(edit.text).toString('latin1', mark) });
  }
  return { recipe: copy, passages: passagesAround(encode(text).toString('latin1'), edits) };
}

/** The lines of some ranges of bytes, with context. Only LF ends a line here, as for git. */
function passagesAround(bytes: string, ranges: Range[]): Passage[] {
  const spans: Range[] = [];
  for (let { start, end } of inOrder(ranges)) {
    for (let i = 0; i <= CONTEXT; i++) {
      start = start > 0 ? bytes.lastIndexOf('\n', start - 1) : -1;
      end = bytes.indexOf('\n', end) + 1 || bytes.length;
    }
    const last = spans.at(-1);
    if (last && last.end > start) last.end = Math.max(last.end, end);
    else spans.push({ start: start + 1, end });
  }
  let [firstLine, counted] = [1, 0];
  return spans.map(({ start, end }) => {
    firstLine += bytes.slice(counted, (counted = start)).split('\n').length - 1;
    return { start, firstLine, bytes: bytes.slice(start, end) };
  });
}

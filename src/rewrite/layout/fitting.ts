/** Holds what a fix has written to the project's width and formatter. A line that has grown too long is wrapped. */
import { Tokens } from '../../java/reading/tokens';
import { translate } from '../../java/reading/unicode-escapes';
import { objection, type Objection } from '../../proofs/objections';
import { applyEdits, hull, inOrder, replacement, type Edit, type Range } from '../../source/edits';
import { LINE_END, lineEnd, lineStart } from '../../source/lines';
import type { Draft } from '../draft';
import { isAsFormatted } from './java-format';
import { breaksIn } from './line-breaks';

export interface Fitted {
  edits: Edit[];
  /** Why the edits may not be made, if so. */
  misfit?: Objection<'line-too-long' | 'formatter'>;
}

export function fitted(draft: Draft, edits: Edit[], subject: Range): Fitted {
  const { file, printer } = draft;
  const { text } = file;
  const { prettier, formatter, printWidth, isWidthStated } = printer.settings();
  // Prettier itself wraps the files that it formats.
  if (prettier || edits.length === 0) return { edits };

  const { start, end } = hull(edits);
  const old = { start: lineStart(text, start), end: lineEnd(text, end) };
  const isLong = (line: string): boolean => !printer.fits(line);
  const longLines = (lines: string): string[] => lines.split(LINE_END).filter(isLong);
  const tolerated = longLines(file.textOf(old)).map((line) => line.trim());
  const isNew = (line: string): boolean => isLong(line) && !tolerated.includes(line.trim());
  const written = applyEdits(text, edits, old);
  if (!formatter && !written.split(LINE_END).some(isNew)) return { edits };

  const tokens = new Tokens(translate(applyEdits(text, edits)));
  const region = { start: old.start, end: old.start + written.length };
  // A formatter has its own mind about where a line breaks.
  const breaks = formatter
    ? []
    : linesOf(written, old.start).flatMap((line) =>
        isNew(tokens.code.text.slice(line.start, line.end)) ? breaksIn(line, tokens, draft) : [],
      );
  const left = longLines(applyEdits(tokens.code.text, breaks, region)).length;
  const keepsToWidth = (): boolean => isWidthStated || longLines(text).length === 0;
  if (left > tolerated.length && keepsToWidth())
    return {
      edits,
      misfit: objection(
        'line-too-long',
        subject,
        `a line would be longer than ${printWidth} columns, and cannot be wrapped`,
      ),
    };
  if (formatter && !isAsFormatted({ tokens: file.tokens, range: old }, { tokens, range: region }, printer))
    return { edits, misfit: objection('formatter', subject, `${formatter} might lay out the result differently`) };
  return { edits: breaks.reduceRight(withLaterEdit, inOrder(edits)) };
}

const linesOf = (lines: string, offset: number): Range[] =>
  Array.from(lines.matchAll(/[^\r\n]+/g), ({ index, 0: line }) => ({
    start: offset + index,
    end: offset + index + line.length,
  }));

/**
 * Edits to a text that also make one to their result.
 * @param edits in order
 * @param later replaces one character at most, so it lies in the text of one edit or of none
 */
function withLaterEdit(edits: Edit[], later: Edit): Edit[] {
  let growth = 0;
  const less = (by: number): Edit => replacement({ start: later.start - by, end: later.end - by }, later.text);
  for (const [i, edit] of edits.entries()) {
    const start = edit.start + growth;
    if (later.start < start) return edits.toSpliced(i, 0, less(growth));
    if (later.end <= start + edit.text.length)
      return edits.with(i, { ...edit, text: applyEdits(edit.text, [less(start)]) });
    growth += edit.text.length - (edit.end - edit.start);
  }
  return [...edits, less(growth)];
}

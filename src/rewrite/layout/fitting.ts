/**
 * Holds what a fix has written to the project's width, formatter and Checkstyle rules. Comments make room first, and
 * then code is wrapped. What fits neither way is a misfit.
 */
import { Tokens } from '../../java/reading/tokens';
import { translate } from '../../java/reading/unicode-escapes';
import { objection, type Objection } from '../../proofs/objections';
import { once } from '../../source/collections';
import { applyEdits, hull, inOrder, replacement, type Edit, type Range } from '../../source/edits';
import { LINE_END, lineEnd, lineStart } from '../../source/lines';
import { Revision } from '../../source/revision';
import { roomFromComments } from '../comments/wrapping';
import type { Draft } from '../draft';
import { brokenCheck, mayBreakCheck } from './checks';
import { asFormatted } from './java-format';
import type { Stretch } from './stretch';
import { breaksIn } from './line-breaks';

export interface Fitted {
  edits: Edit[];
  /** Why the edits may not be made, if so. */
  misfit?: Objection<'line-too-long' | 'formatter' | 'checkstyle'>;
}

const ENDLESS_LINE = 2000;

export function fitted(draft: Draft, edits: Edit[], subject: Range): Fitted {
  const { file, printer } = draft;
  const { text } = file;
  const { prettier, formatter, printWidth, isWidthStated, checks = [] } = printer.settings();
  if (edits.length === 0) return { edits };

  const { start, end } = hull(edits);
  const old = { start: lineStart(text, start), end: lineEnd(text, end) };
  const before = { tokens: file.tokens, range: old };
  const lines = applyEdits(text, edits, old);
  // It copies the whole text, and most changes fit as they are.
  const result = once(() => new Written(text, old, edits));
  const broken = mayBreakCheck(checks, lines) && brokenCheck(checks, before, result());
  if (broken) return { edits, misfit: objection('checkstyle', subject, broken) };
  // Prettier itself wraps the files that it formats.
  if (prettier) return { edits };
  // Code that a program wrote on one line has no layout to keep.
  if (lineEnd(text, start) - old.start > ENDLESS_LINE) return { edits };

  const longLines = (some: string): string[] => some.split(LINE_END).filter((line) => !printer.fits(line));
  const tolerated = longLines(file.textOf(old)).map((line) => line.trim());
  const isNewlyLong = (line: string): boolean => !printer.fits(line) && !tolerated.includes(line.trim());
  if (!formatter && !lines.split(LINE_END).some(isNewlyLong)) return { edits };

  const written = result();
  written.edit(written.lines(isNewlyLong).flatMap((line) => roomFromComments(line, written.tokens, draft)));
  const wrapping = formatter
    ? asFormatted(before, written, draft)
    : written.lines(isNewlyLong).flatMap((line) => breaksIn(line, written.tokens, draft));
  if (!wrapping)
    return { edits, misfit: objection('formatter', subject, `${formatter} might lay out the result differently`) };
  written.edit(wrapping);

  // A width that is only our guess binds a file only if the file has kept to it.
  const isTooLong =
    written.lines((line) => !printer.fits(line)).length > tolerated.length &&
    (isWidthStated || longLines(text).length === 0);
  const tooLong = `a line would be longer than ${printWidth} columns, and cannot be wrapped`;
  return isTooLong ? { edits, misfit: objection('line-too-long', subject, tooLong) } : { edits: written.edits };
}

/** The whole lines that a fix has edited, in the text that results. */
class Written implements Stretch {
  private revision: Revision<undefined>;
  private scanned?: Tokens;

  constructor(
    text: string,
    private readonly old: Range,
    edits: Edit[],
  ) {
    this.revision = new Revision(text, unowned(inOrder(edits)));
  }

  get edits(): Edit[] {
    return this.revision.edits.map((edit) => replacement(edit, edit.text));
  }

  get range(): Range {
    const { text, original } = this.revision;
    return { start: this.old.start, end: this.old.end + text.length - original.length };
  }

  get tokens(): Tokens {
    return (this.scanned ??= new Tokens(translate(this.revision.text)));
  }

  lines(isWanted: (line: string) => boolean): Range[] {
    const { start, end } = this.range;
    return Array.from(this.revision.text.slice(start, end).matchAll(/[^\r\n]+/g)).flatMap(({ index, 0: line }) =>
      isWanted(line) ? { start: start + index, end: start + index + line.length } : [],
    );
  }

  edit(edits: Edit[]): void {
    if (edits.length === 0) return;
    this.revision = this.revision.edited(unowned(edits));
    this.scanned = undefined;
  }
}

const unowned = (edits: Edit[]): (Edit & { owner: undefined })[] =>
  edits.map((edit) => ({ ...edit, owner: undefined }));

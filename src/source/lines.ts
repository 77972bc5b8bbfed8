import { lastAtMost, replacement, type Edit, type Range } from './edits';

/** Both start at 1. Columns count UTF-16 code units. */
export interface Position {
  line: number;
  column: number;
}

export const LINE_END: RegExp = /\r\n|\r|\n/g;

/** Returns a function from offsets to positions. LF, CRLF and CR each end a line, as in JLS 3.4. */
export function locator(text: string): (offset: number) => Position {
  const starts = [0];
  for (const ends = new RegExp(LINE_END); ends.test(text);) starts.push(ends.lastIndex);
  return (offset) => {
    const index = lastAtMost(starts, offset);
    return { line: index + 1, column: offset - starts[index] + 1 };
  };
}

const isLineEnd = (character: string): boolean => character === '\n' || character === '\r';

export const isBlank = (text: string): boolean => /^[ \t\f]*$/.test(text);

export const hasLineEnd = (text: string): boolean => /[\r\n]/.test(text);

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && !isLineEnd(text[offset - 1])) offset--;
  return offset;
}

/** The offset of the line terminator, or of the end of the text. */
export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !isLineEnd(text[offset])) offset++;
  return offset;
}

export function nextLineStart(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

export const startsLine = (text: string, offset: number): boolean =>
  isBlank(text.slice(lineStart(text, offset), offset));

export const endsLine = (text: string, offset: number): boolean => isBlank(text.slice(offset, lineEnd(text, offset)));

export function indentAt(text: string, offset: number): string {
  const start = lineStart(text, offset);
  let end = start;
  while (text[end] === ' ' || text[end] === '\t') end++;
  return text.slice(start, end);
}

/** The line terminator in use around an offset: files may mix them. */
export function newlineAt(text: string, offset: number): string {
  const after = text.slice(lineEnd(text, offset), nextLineStart(text, offset));
  return after || (/\r\n|\r|\n/.exec(text)?.[0] ?? '\n');
}

/** What to delete to be rid of a range: its whole lines if it has them to itself, else the space beside it. */
export function withOwnLines(text: string, { start, end }: Range): Range {
  if (startsLine(text, start) && endsLine(text, end)) {
    return { start: lineStart(text, start), end: nextLineStart(text, end) };
  }
  if (endsLine(text, end)) while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  else while (text[end] === ' ' || text[end] === '\t') end++;
  return { start, end };
}

/** The same for several ranges in order, of which some may share a line. */
export function removalsOf(text: string, ranges: readonly Range[]): Edit[] {
  const runs: Range[] = [];
  for (const { start, end } of ranges) {
    const run = runs.at(-1);
    if (run && isBlank(text.slice(run.end, start))) run.end = end;
    else runs.push({ start, end });
  }
  return runs.map((run) => replacement(withOwnLines(text, run), ''));
}

/** The line above the one that starts at an offset, without the white space at its ends. */
export const lineAbove = (text: string, start: number): string =>
  start === 0 ? '' : text.slice(lineStart(text, start - (text.startsWith('\r\n', start - 2) ? 2 : 1)), start).trim();

/**
 * A blank line after removed lines goes with them if it would now follow a brace, a comment or another blank line.
 * @param belowBrace the start of a line above which another edit opens a block
 */
export function withoutSpareBlankLine(text: string, given: Edit[], belowBrace?: number): Edit[] {
  const isOwnPlace = belowBrace !== undefined && belowBrace <= (given.at(0)?.start ?? belowBrace);
  const removals = isOwnPlace ? [{ start: belowBrace, end: belowBrace, text: '' }, ...given] : given;
  let run = { start: -1, end: -1 };
  const widened = removals.map((removal, i) => {
    const { end } = removal;
    const start = removal.start === run.end ? run.start : removal.start;
    const next = nextLineStart(text, end);
    const isBlank = end === lineStart(text, end) && endsLine(text, end) && next <= (removals[i + 1]?.start ?? next);
    run = { start, end: isBlank && (start === belowBrace || /^$|^\/\/|\{$/.test(lineAbove(text, start))) ? next : end };
    return { ...removal, end: run.end };
  });
  return widened.filter(({ start, end }) => start < end);
}

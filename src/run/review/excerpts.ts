/** Cuts out the lines that the review page shows, and those that its patches need. */
import { forTerminal } from '../../report/diff';
import type { ChangeView, Excerpt, Passage } from '../../report/html/review';
import { difference, inOrder, type Range } from '../../source/edits';
import { lineEnd, lineStart, nextLineStart } from '../../source/lines';

const CONTEXT = 3;

function withContext(text: string, { start, end }: Range): Range {
  [start, end] = [lineStart(text, start), lineEnd(text, end)];
  for (let i = 0; i < CONTEXT; i++) {
    start = lineStart(text, Math.max(0, start - (text.startsWith('\r\n', start - 2) ? 2 : 1)));
    if (nextLineStart(text, end) < text.length) end = lineEnd(text, nextLineStart(text, end));
  }
  return { start, end };
}

/** @param lineAt the number that the line of an offset in `before` has in the file as it was read */
export function viewOf(before: string, after: string, lineAt: (offset: number) => number): ChangeView {
  const { start, end } = withContext(before, difference(before, after));
  return {
    before: { firstLine: lineAt(start), text: forTerminal(before.slice(start, end)) },
    after: forTerminal(after.slice(start, end + after.length - before.length)),
  };
}

export function excerptAt(lines: string[], line: number): Excerpt {
  const firstLine = Math.max(1, line - CONTEXT);
  return { firstLine, text: lines.slice(firstLine - 1, line + CONTEXT).join('\n') };
}

/** The lines of some ranges of bytes, with context. Only LF ends a line here, as for git. */
export function passagesAround(bytes: string, ranges: Range[]): Passage[] {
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

/** Cuts out the lines that the review page shows. */
import { forTerminal } from '../../report/diff';
import { differencesOf } from '../../report/differences';
import type { Comparison, Excerpt } from '../../report/html/review';
import { applyEdits, dealtTo, united, type Edit, type Range } from '../../source/edits';
import { lineEnd, lineStart, locator, nextLineStart } from '../../source/lines';

const CONTEXT = 3;

/** Of longer code that a message is about, only the two ends are shown. */
const MOST_LINES = 40;

/** Context stops after so many characters, or a file on one line would be in each excerpt whole. */
const REACH = 600;

export const pointAt = (offset: number): Range => ({ start: offset, end: offset });

/** For each line of an edited excerpt, its number in the file, or 0 if the file has no such line. */
function numbersOf(edited: string, { firstLine, text }: Excerpt): number[] {
  const [own, lines] = [text, edited].map((each) => each.split('\n').map((line) => line.trim()));
  const numbers: number[] = [];
  let shift = firstLine;
  for (const { old, fresh } of differencesOf(own, lines)) {
    while (numbers.length < fresh[1]) numbers.push(numbers.length < fresh[0] ? numbers.length + shift : 0);
    shift = firstLine + old[1] - fresh[1];
  }
  while (numbers.length < lines.length) numbers.push(numbers.length + shift);
  return numbers;
}

export class Excerpts {
  private readonly locate: ReturnType<typeof locator>;

  /** @param codeStart what lies before it, the imports, needs no context */
  constructor(
    private readonly text: string,
    private readonly codeStart = 0,
  ) {
    this.locate = locator(text);
  }

  around(ranges: Range[]): Excerpt[] {
    const spans = this.joined(
      ranges.flatMap((range) => this.shortened(range)).map((each) => this.widened(each, CONTEXT)),
    );
    return spans.map((span) => ({ firstLine: this.locate(span.start).line, text: this.shown(span, []) }));
  }

  /**
   * The places where two sets of edits differ.
   * @param spokenOf what else to show
   * @param isTerse whether to leave out the context
   */
  comparisons(before: Edit[], after: Edit[], spokenOf: Range[], isTerse = false): Comparison[] {
    const keyOf = ({ start, end, text }: Edit): string => `${start} ${end} ${text}`;
    const onlyIn = (edits: Edit[], others: Edit[]): Edit[] => {
      const keys = new Set(others.map(keyOf));
      return edits.filter((edit) => !keys.has(keyOf(edit)));
    };
    const wanted = [
      ...onlyIn(before, after),
      ...onlyIn(after, before),
      ...spokenOf.flatMap((range) => this.shortened(range)),
    ].map((range) => this.widened(range, isTerse || range.start < this.codeStart ? 0 : CONTEXT));
    // No span may end inside an edit.
    const spans = this.joined([...wanted, ...before.map((edit) => this.widened(edit, 0))]);
    const [wantedIn, beforeIn, afterIn] = [dealtTo(spans, wanted), dealtTo(spans, before), dealtTo(spans, after)];
    return spans.flatMap((span, i) => {
      if (wantedIn[i].length === 0) return [];
      const [firstLine, text] = [this.locate(span.start).line, this.shown(span, beforeIn[i])];
      return {
        before: { firstLine, text },
        after: this.shown(span, afterIn[i]),
        assumedLines: beforeIn[i].length > 0 ? numbersOf(text, { firstLine, text: this.shown(span, []) }) : undefined,
      };
    });
  }

  private shortened(range: Range): Range[] {
    const lines = this.locate(range.end).line - this.locate(range.start).line;
    return lines > MOST_LINES || range.end - range.start > MOST_LINES * REACH
      ? [pointAt(range.start), pointAt(range.end)]
      : [range];
  }

  /** To whole lines, and so many more on each side. */
  private widened(range: Range, lines: number): Range {
    const from = Math.max(0, range.start - REACH);
    const near = this.text.slice(from, range.end + REACH);
    let [start, end] = [lineStart(near, range.start - from), lineEnd(near, range.end - from)];
    for (let i = 0; i < lines; i++) {
      start = lineStart(near, Math.max(0, start - (near.startsWith('\r\n', start - 2) ? 2 : 1)));
      if (nextLineStart(near, end) < near.length) end = lineEnd(near, nextLineStart(near, end));
    }
    return { start: from + start, end: from + end };
  }

  /** Spans with no line between them become one. */
  private joined(spans: Range[]): Range[] {
    const runs: Range[] = [];
    for (const span of united(spans)) {
      const last = runs.at(-1);
      if (last && /^(?:\r\n|\r|\n)$/.test(this.text.slice(last.end, span.start))) last.end = span.end;
      else runs.push(span);
    }
    return runs;
  }

  private shown(span: Range, edits: Edit[]): string {
    const cutAt = (offset: number): string => (/^[\r\n]?$/.test(this.text.charAt(offset)) ? '' : '…');
    return cutAt(span.start - 1) + forTerminal(applyEdits(this.text, edits, span)) + cutAt(span.end);
  }
}

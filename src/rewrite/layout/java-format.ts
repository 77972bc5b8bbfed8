/**
 * Lays out new code as google-java-format or palantir-java-format would. They need a JVM, so this knows only some of their
 * forms, and gives up on the rest. `test/transforms/formatters.test.js` holds it to the real tools.
 */
import type { Tokens } from '../../java/reading/tokens';
import { replacement, type Edit } from '../../source/edits';
import { hasLineEnd, indentAt, LINE_END, lineEnd, lineStart } from '../../source/lines';
import type { Draft } from '../draft';
import { hasLongChain, reflowed, type Unit } from './java-format-breaks';
import type { Stretch } from './stretch';

/** Both drop a blank line at the end of a block, and the second of two. */
const SPARE_LINES = /(?:\r?\n[ \t]*(?=\r?\n))+(?=\r?\n[ \t]*\}[ \t;)]*(?:\r?\n|$)|\r?\n\r?\n)/g;

/** An empty block on two lines. */
const OPEN_AND_EMPTY = /^[ \t]*(?:try\b.*|\} finally) \{\s*\n\s*\}[ \t]*\r?$/gm;

/** Palantir's formatter indents a line comment above a label, and Google's does not. */
const COMMENTED_LABEL = /^[ \t]*\/\/.*\r?\n[ \t]*(?:case |default:)/gm;

/** Google's formatter alone gives the block of a `case` lines of its own, and fills the lines of a doc comment. */
const BRACED_CASE = /^[ \t]*(?:case .*|default): \{/gm;
const WRAPPED_TAG = /^[ \t]*\* @(?:throws|exception) .*\r?\n[ \t]*\* [^@]/gm;

/** The edits that the formatter would make to the new code, or nothing if they are not known. */
export function asFormatted(before: Stretch, after: Stretch, draft: Draft): Edit[] | undefined {
  const isPalantir = draft.printer.settings().formatter === 'palantir-java-format';
  const matches = (pattern: RegExp, { tokens }: Stretch): string[] => tokens.code.text.match(pattern) ?? [];
  const hasMore = (pattern: RegExp): boolean => matches(pattern, after).length > matches(pattern, before).length;
  const hasNewTag = (): boolean => matches(WRAPPED_TAG, after).some((tag) => !before.tokens.code.text.includes(tag));
  if (hasMore(OPEN_AND_EMPTY) || hasElseBelowBrace(after)) return undefined;
  if (isPalantir ? hasMore(COMMENTED_LABEL) : hasMore(BRACED_CASE) || hasNewTag()) return undefined;

  const { tokens } = after;
  const old = unitsIn(before);
  const edits = unitsIn(after).map((unit) => {
    const indents = old.filter(({ text }) => text === unit.text).map(({ indent }) => indent);
    if (indents.includes(unit.indent)) return [];
    // With less room, each break is still needed. So if each line still fits, none moves.
    const staysAsItIs =
      unit.breaks.length === 0 ||
      indents.some((indent) => indent < unit.indent) ||
      isWrappedUnion(unit, tokens, indents);
    const lines = unit.lines.split(LINE_END);
    const isFitting = lines.every((line) => draft.printer.fits(line));
    return staysAsItIs && isFitting && !(isPalantir && lines.some((line) => hasLongChain(line, draft)))
      ? []
      : reflowed(unit, tokens, draft);
  });
  return edits.every((each) => each !== undefined) ? [...edits.flat(), ...spareLinesIn(after)] : undefined;
}

const startsLine = (index: number, tokens: Tokens): boolean =>
  hasLineEnd(tokens.code.text.slice(tokens.end(index - 1), tokens.start(index)));

/** Whether the `else` joins the brace depends on the kind of statement that the brace ends, which a fix may change. */
function hasElseBelowBrace({ tokens, range }: Stretch): boolean {
  const first = tokens.indexAt(range.start);
  return tokens
    .within(range)
    .some((_, i) => tokens.is(first + i, '}') && tokens.is(first + i + 1, 'else') && startsLine(first + i + 1, tokens));
}

/** A new catch header that breaks before each `|`, as `HeaderPrinter` writes it. */
const isWrappedUnion = ({ text, breaks }: Unit, tokens: Tokens, oldIndents: number[]): boolean =>
  oldIndents.length === 0 && text.startsWith('} catch (') && breaks.every((index) => tokens.is(index, '|'));

/** Those between tokens, and so not in a text block or a comment. */
function spareLinesIn({ tokens, range }: Stretch): Edit[] {
  const { text } = tokens.code;
  const edits: Edit[] = [];
  for (let index = Math.max(1, tokens.indexAt(range.start)); index <= tokens.indexAt(range.end); index++) {
    if (index >= tokens.count) break;
    const gap = { start: tokens.end(index - 1), end: tokens.start(index) };
    const comments = tokens.commentsIn(gap);
    for (const { index: at, 0: lines } of text.slice(gap.start, lineEnd(text, gap.end)).matchAll(SPARE_LINES)) {
      const start = gap.start + at;
      if (!comments.some((comment) => comment.start < start && start < comment.end))
        edits.push(replacement({ start, end: start + lines.length }, ''));
    }
  }
  return edits;
}

/** Those that reach into the range. */
function unitsIn({ tokens, range }: Stretch): Unit[] {
  const { text } = tokens.code;
  const followsAnnotation = (index: number): boolean =>
    tokens.is(tokens.indexAt(lineStart(text, tokens.start(index - 1))), '@');
  const startsUnit = (index: number): boolean =>
    index <= 0 ||
    index >= tokens.count ||
    (startsLine(index, tokens) && (/^[;{}:]$/.test(tokens.text(index - 1)) || followsAnnotation(index)));
  let first = tokens.indexAt(range.start);
  while (!startsUnit(first)) first--;
  const units: Unit[] = [];
  while (first < tokens.indexAt(range.end)) {
    const breaks: number[] = [];
    // The semicolons in the header of a `for` end nothing.
    const least = tokens.is(first, 'for') ? tokens.partner(first + 1) : first;
    let next = first + 1;
    for (; next <= least || !startsUnit(next); next++) if (startsLine(next, tokens)) breaks.push(next);
    const lines = text.slice(lineStart(text, tokens.start(first)), lineEnd(text, tokens.end(next - 1)));
    const bare = lines.split(LINE_END).map((line) => line.trim());
    units.push({ indent: indentAt(lines, 0).length, lines, text: bare.join('\n'), first, last: next - 1, breaks });
    first = next;
  }
  return units;
}

/**
 * Whether google-java-format or palantir-java-format would leave new code alone. They need a JVM, so new code passes only
 * in forms whose layout is known: a statement on one line, a header with a part on each line, and a wrapped statement
 * that stays as it was, no further left.
 */
import type { Tokens } from '../../java/reading/tokens';
import type { Range } from '../../source/edits';
import { hasLineEnd, indentAt, LINE_END, lineStart } from '../../source/lines';
import type { HeaderPrinter } from './header-printer';

export interface Stretch {
  tokens: Tokens;
  range: Range;
}

/** The lines of a statement, or of a header up to its `{`. */
interface Unit {
  indent: number;
  /** Each without its indentation. */
  text: string;
  /** The tokens, and the indexes of those that start its later lines. */
  first: number;
  last: number;
  breaks: number[];
}

/** Palantir's formatter breaks a chain of calls whose last dot is past this column. */
const CHAIN_LIMIT = 80;

/** Such as a blank line at the end of a block, an empty block on two lines, and a block on the line of a `case`. */
const RESPACED = [
  /\n[ \t]*\r?\n[ \t]*\}[ \t]*\r?$/gm,
  /^[ \t]*(?:try\b.*|\} finally) \{\s*\n\s*\}[ \t]*\r?$/gm,
  /\n[ \t]*\r?\n[ \t]*\r?\n/g,
];
const BRACED_CASE = /^[ \t]*(?:case .*|default): \{/gm;

export function isAsFormatted(before: Stretch, after: Stretch, printer: HeaderPrinter): boolean {
  const { formatter } = printer.settings();
  const isPalantir = formatter === 'palantir-java-format';
  const old = unitsIn(before);
  const isKnown = (unit: Unit): boolean => {
    const indents = old.filter(({ text }) => text === unit.text).map(({ indent }) => indent);
    if (indents.includes(unit.indent)) return true;
    if (isPalantir && hasLongChain(unit, after.tokens, printer)) return false;
    return (
      unit.breaks.length === 0 ||
      indents.some((indent) => indent < unit.indent) ||
      (indents.length === 0 && isHeader(unit, after.tokens))
    );
  };
  const count = (pattern: RegExp, { tokens }: Stretch): number => tokens.code.text.match(pattern)?.length ?? 0;
  const isRespaced = [...RESPACED, ...(isPalantir ? [] : [BRACED_CASE])].some(
    (pattern) => count(pattern, after) > count(pattern, before),
  );
  return !isRespaced && unitsIn(after).every(isKnown);
}

/** Those that reach into the range. */
function unitsIn({ tokens, range }: Stretch): Unit[] {
  const { text } = tokens.code;
  const startsLine = (index: number): boolean => hasLineEnd(text.slice(tokens.end(index - 1), tokens.start(index)));
  const followsAnnotation = (index: number): boolean =>
    tokens.is(tokens.indexAt(lineStart(text, tokens.start(index - 1))), '@');
  const startsUnit = (index: number): boolean =>
    index <= 0 ||
    index >= tokens.count ||
    (startsLine(index) && (/^[;{}:]$/.test(tokens.text(index - 1)) || followsAnnotation(index)));
  let first = tokens.indexAt(range.start);
  while (!startsUnit(first)) first--;
  const units: Unit[] = [];
  while (first < tokens.indexAt(range.end)) {
    const breaks: number[] = [];
    let next = first + 1;
    for (; !startsUnit(next); next++) if (startsLine(next)) breaks.push(next);
    const { start, end } = tokens.range(first, next - 1);
    const lines = text.slice(start, end).split(LINE_END);
    const indent = indentAt(text, start).length;
    units.push({ indent, text: lines.map((line) => line.trim()).join('\n'), first, last: next - 1, breaks });
    first = next;
  }
  return units;
}

/** A catch header that breaks before each `|`, or a resource that breaks after its `=`: what `HeaderPrinter` writes. */
function isHeader({ text, first, breaks }: Unit, tokens: Tokens): boolean {
  if (text.startsWith('} catch (')) return breaks.every((index) => tokens.is(index, '|'));
  let open = first + 1;
  // Back over earlier resources, to the bracket that is still open.
  while (open > 0 && !(/^[({]$/.test(tokens.text(open)) && tokens.partner(open) > breaks[0])) open--;
  return tokens.is(open - 1, 'try') && tokens.is(open, '(') && breaks.length === 1 && tokens.is(breaks[0] - 1, '=');
}

function hasLongChain({ first, last, breaks }: Unit, tokens: Tokens, printer: HeaderPrinter): boolean {
  const { text } = tokens.code;
  for (let index = first; index < last; index++) {
    const start = tokens.start(index);
    const isLink = tokens.is(index, '.') && tokens.is(index - 1, ')') && !breaks.includes(index);
    if (isLink && printer.widthOf(text.slice(lineStart(text, start), start)) > CHAIN_LIMIT) return true;
  }
  return false;
}

/** How the code that is there breaks its lines. */
import { groupBy } from '../../source/collections';
import { indentAt, lineStart, startsLine } from '../../source/lines';
import type { JavaFile } from '../../java/reading/java-file';

export interface UnionStyle {
  /** Whether a `|` starts the next line, or ends the one before. */
  isBarFirst: boolean;
  /** Whether later lines start below the first type. */
  isAligned: boolean;
}

export function commonest<T>(votes: T[]): T | undefined {
  return [...groupBy(votes, (vote) => JSON.stringify(vote)).values()].sort((a, b) => b.length - a.length).at(0)?.[0];
}

/** That of the first union in a text that takes several lines. */
export function unionStyleIn(text: string): UnionStyle | undefined {
  const match = /\bcatch[ \t]*\([ \t]*(?=\w)(?=([\w. \t|]+)(?:\r\n?|\n)([ \t]*)([\w.\s|]+)\))/g;
  for (const { index, 0: opening, 1: first, 2: indent, 3: rest } of text.matchAll(match)) {
    const isBarFirst = rest.startsWith('|');
    if (!isBarFirst && !first.trimEnd().endsWith('|')) continue;
    const offset = index + opening.length - lineStart(text, index) - indent.length;
    return { isBarFirst, isAligned: !indent.includes('\t') && (offset === 0 || (isBarFirst && offset === 2)) };
  }
  return undefined;
}

/** How much further than its first line a statement's second is mostly indented: one level or two. */
export function continuationIn({ text, tokens }: JavaFile, unit: string): string | undefined {
  const votes: string[] = [];
  for (let [index, first] = [1, -1]; index < tokens.count; index++) {
    const previous = tokens.symbol(index - 1);
    if (previous && ';{}'.includes(previous))
      first = tokens.symbol(index) === '@' || tokens.is(index, 'case') ? -1 : index;
    else if (first >= 0 && previous === ')' && /^(?:if|for|while)$/.test(tokens.text(tokens.partner(index - 1) - 1)))
      first = -1;
    else if (first >= 0 && /[\r\n]/.test(text.slice(tokens.end(index - 1), tokens.start(index)))) {
      const isContinued = startsLine(text, tokens.start(first)) && !/^(?:else|default)$/.test(tokens.text(first));
      const [outer, own] = [first, index].map((each) => indentAt(text, tokens.start(each)));
      if (isContinued) votes.push(...[unit, unit + unit].filter((step) => own === outer + step));
      first = -1;
    }
  }
  return commonest(votes);
}

/** Whether more lines end with a binary operator than start with one. */
export function putsOperatorsLast({ text, tokens }: JavaFile): boolean {
  let lead = 0;
  for (let index = 1; index < tokens.count - 1; index++)
    if (/^(?:\+|&&|\|\|)$/.test(tokens.text(index)))
      lead += Number(startsLine(text, tokens.start(index + 1))) - Number(startsLine(text, tokens.start(index)));
  return lead > 0;
}

export interface HeaderStyle {
  /** Between a keyword and its `(`. */
  gap: string;
  /** Inside the parentheses, as in `if ( done )`. */
  padding: string;
  /** Whether the `{` of a statement starts a line. */
  isBraceBelow: boolean;
}

/** How most statements of a file write their headers. Where none shows it, calls and declarations do. */
export function headerStyleIn({ text, tokens }: JavaFile): HeaderStyle {
  const gapBefore = (index: number): string => text.slice(tokens.end(index - 1), tokens.start(index));
  const filled = Array.from({ length: tokens.count }, (_, index) => index).filter(
    (index) => tokens.symbol(index) === '(' && tokens.partner(index) > index + 1,
  );
  const headers = filled.filter((open) =>
    /^(?:if|for|while|switch|try|catch|synchronized)$/.test(tokens.text(open - 1)),
  );
  const spaceIn = (gaps: string[]): string | undefined => commonest(gaps.filter((gap) => gap === '' || gap === ' '));
  const paddingOf = (opens: number[]): string | undefined => spaceIn(opens.map((open) => gapBefore(open + 1)));
  const isBraceBelow = (opens: number[]): boolean | undefined =>
    commonest(
      opens
        .map((open) => tokens.after(open))
        .flatMap((index) => (tokens.symbol(index) === '{' ? startsLine(text, tokens.start(index)) : [])),
    );
  return {
    gap: spaceIn(headers.map(gapBefore)) ?? ' ',
    padding: paddingOf(headers) ?? paddingOf(filled) ?? '',
    isBraceBelow: isBraceBelow(headers) ?? isBraceBelow(filled) ?? false,
  };
}

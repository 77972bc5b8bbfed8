/** Finds an `else if` that may be part of a long enough chain of `equals` tests. */
import { Scanner, Token } from '../../src/java/reading/scanner';
import { occurrences } from '../../src/java/reading/screen';
import type { Tokens } from '../../src/java/reading/tokens';
import type { Filter } from '../transform';
import { FEWEST_TESTS } from './chain';

/** Whether `else` is followed by an `if` that calls `equals`, and has no operator at its top but `||`. */
function startsTest(text: string, offset: number): boolean {
  const scanner = new Scanner(text, offset + 'else'.length);
  if (!scanner.nextCode() || scanner.text !== 'if') return false;
  let [depth, hasEquals] = [0, false];
  do {
    const token = scanner.nextCode();
    const word: string = scanner.text;
    depth += word === '(' ? 1 : word === ')' ? -1 : 0;
    hasEquals ||= word === 'equals';
    if (token === Token.End || word === '{' || word === ';' || (depth === 1 && /^(?:&&|!|[=!]=)$/.test(word)))
      return false;
  } while (depth > 0);
  return hasEquals;
}

/** How often `equals` may be called in the condition after an `else`, and in those on either side. */
function mostTestsAround(tokens: Tokens, keyword: number): number {
  const testsIn = (open: number): number =>
    tokens.within(tokens.range(open, tokens.partner(open))).filter((word) => word === 'equals').length;
  const [earlier, own] = [tokens.partner(keyword - 1) - 1, keyword + 2];
  const body = tokens.after(own);
  const isBraced =
    tokens.is(keyword - 1, '}') &&
    tokens.is(earlier, ')') &&
    tokens.is(tokens.partner(earlier) - 1, 'if') &&
    tokens.is(body, '{');
  if (!isBraced) return Infinity;
  const next = tokens.after(body);
  const hasNext = tokens.is(next, 'else') && tokens.is(next + 1, 'if');
  return testsIn(tokens.partner(earlier)) + testsIn(own) + (hasNext ? testsIn(next + 2) : 0);
}

export const filter: Filter = {
  keywords: ['else'],
  needs: { word: 'equals', count: FEWEST_TESTS },

  sites({ text }) {
    if (occurrences(text, 'equals').length < FEWEST_TESTS) return [];
    return occurrences(text, 'else').flatMap((at) => (startsTest(text, at) ? { at, isTentative: true } : []));
  },

  isWorthParsing: (offset, { tokens }) => mostTestsAround(tokens, tokens.indexAt(offset)) >= FEWEST_TESTS,
};

/** Finds an `else if` that may be part of a long enough chain of tests, and an `if` that may start a run of them. */
import { Scanner, Token } from '../../src/java/reading/scanner';
import { occurrences } from '../../src/java/reading/screen';
import type { Tokens } from '../../src/java/reading/tokens';
import type { Filter } from '../transform';
import { FEWEST_EQUALS, FEWEST_TESTS } from './chain';

const isComparison = (word: string): boolean => word === 'equals' || word === 'isEmpty';

const LEAVING = /\b(?:return|throw|continue|break|yield)\b/;

/** Whether an `if` comes next that compares strings, and has no operator at its top but `||`. */
function startsTest(text: string, offset: number): boolean {
  const scanner = new Scanner(text, offset);
  if (!scanner.nextCode() || scanner.text !== 'if') return false;
  let [depth, compares] = [0, false];
  do {
    const token = scanner.nextCode();
    const word: string = scanner.text;
    depth += word === '(' ? 1 : word === ')' ? -1 : 0;
    compares ||= isComparison(word);
    if (token === Token.End || word === '{' || word === ';' || (depth === 1 && /^(?:&&|!|[=!]=)$/.test(word)))
      return false;
  } while (depth > 0);
  return compares;
}

const testsIn = (tokens: Tokens, open: number): number =>
  tokens.within(tokens.range(open, tokens.partner(open))).filter(isComparison).length;

/** How many tests there may be in the condition after an `else`, and in those on either side. */
function mostTestsAround(tokens: Tokens, keyword: number): number {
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
  const conditions = [tokens.partner(earlier), own, ...(hasNext ? [next + 2] : [])];
  return conditions.reduce((sum, open) => sum + testsIn(tokens, open), 0);
}

/** Whether another test may come right after an `if`. */
function mayStartRun(tokens: Tokens, keyword: number): boolean {
  let last = tokens.after(keyword + 1);
  if (/^(?:if|try|switch|synchronized)$/.test(tokens.text(last))) return true;
  if (!tokens.is(last, '{')) while (last < tokens.count && !tokens.is(last, ';')) last = tokens.after(last);
  const next = tokens.after(last);
  return tokens.is(next, 'if') && tokens.is(next + 1, '(') && testsIn(tokens, next + 1) > 0;
}

export const filter: Filter = {
  keywords: ['if'],
  needs: { word: 'equals', count: FEWEST_EQUALS },

  sites({ text }) {
    if (occurrences(text, 'equals').length < FEWEST_EQUALS) return [];
    const tests = occurrences(text, 'if').filter((at) => startsTest(text, at));
    const hasJump = (i: number): boolean => LEAVING.test(text.slice(tests[i], tests[i + 1]));
    // The jump of a body may come after a test that is nested in it.
    const lastJump = tests.slice(0, -1).findLastIndex((_, i) => hasJump(i));
    return [
      ...occurrences(text, 'else').filter((at) => startsTest(text, at + 'else'.length)),
      ...tests.slice(0, lastJump + 1),
    ].map((at) => ({ at, isTentative: true }));
  },

  isWorthParsing(offset, { tokens }) {
    const keyword = tokens.indexAt(offset);
    return tokens.is(keyword, 'if') ? mayStartRun(tokens, keyword) : mostTestsAround(tokens, keyword) >= FEWEST_TESTS;
  },
};

/** Finding candidates in raw text, without tokenizing the file. A screen may over-report, never under-report. */
import { memo } from '../../source/collections';
import { limits } from '../../source/limits';
import { isWordPart, Scanner, Token, withoutIgnorables, withPlainKeywords } from './scanner';

/** A keyword and its braces, such as one `catch (…) {…}`, as lists of tokens. */
export interface Clause {
  start: number;
  end: number;
  header: string[];
  body: string[];
  /** Where the next token starts. */
  next: number;
}

type Keyword = 'catch' | 'finally';

interface Clauses {
  clauses: Clause[];
  unread: number[];
}

/** Translated source as the screens of all transforms share it. */
export interface RawCode {
  text: string;
  clauses(keyword: Keyword): Clauses;
}

export const rawCode = (text: string): RawCode => ({ text, clauses: memo((keyword) => clausesOf(text, keyword)) });

/** The letters that are commonest in Java sources, in that order. */
const COMMON_LETTERS = 'etarinsolcdpumhfg';

/** A search stops at each copy of its first letter, so it is fastest for a word from its rarest letter on. */
export function rareTailOf(word: string): string {
  const rarityAt = (at: number): number =>
    COMMON_LETTERS.includes(word[at]) ? COMMON_LETTERS.indexOf(word[at]) : Infinity;
  let rarest = 0;
  for (let at = 1; at < word.length - 1; at++) if (rarityAt(at) > rarityAt(rarest)) rarest = at;
  return word.slice(rarest);
}

/** Where a word stands, be it in code, a comment or a literal. */
export function occurrences(code: string, word: string): number[] {
  const tail = rareTailOf(word);
  const lead = word.length - tail.length;
  const found: number[] = [];
  for (let at = code.indexOf(tail, lead) - lead; at >= 0; at = code.indexOf(tail, at + lead + 1) - lead) {
    if (
      code.startsWith(word, at) &&
      !isWordPart(code.charCodeAt(at - 1)) &&
      !isWordPart(code.charCodeAt(at + word.length))
    )
      found.push(at);
  }
  return found;
}

/** How many characters a screen may scan. Text that only looks like code could otherwise be scanned over and over. */
const budgetFor = (code: string): number => 4 * code.length + 2 ** 20;

/**
 * Reads the clauses that start with `keyword`, as if each occurrence were code. Those that are code are
 * then read correctly, whatever precedes them. `unread` are those that start like a clause and do not
 * go on like one: only the whole file can tell if that is a comment or a syntax error.
 */
function clausesOf(code: string, keyword: Keyword): Clauses {
  const clauses: Clause[] = [];
  const unread: number[] = [];
  let budget = budgetFor(code);
  const starts = occurrences(code, keyword);
  for (const start of starts) {
    const scanner = new Scanner(code, start + keyword.length);
    scanner.nextCode();
    if (scanner.text === (keyword === 'catch' ? '(' : '{')) {
      const header = keyword === 'catch' ? bracketed(scanner, '(', ')') : [];
      if (keyword === 'catch') scanner.nextCode();
      const body = header && scanner.text === '{' ? bracketed(scanner, '{', '}') : undefined;
      const { end } = scanner;
      scanner.nextCode();
      if (header && body) clauses.push({ start, end, header, body, next: scanner.start });
      else unread.push(start);
    }
    budget -= scanner.reach - start;
    if (budget < 0) return { clauses: [], unread: starts };
  }
  return { clauses, unread };
}

function bracketed(scanner: Scanner, open: string, close: string): string[] | undefined {
  const texts: string[] = [];
  for (let depth = 1; depth <= limits.nesting;) {
    const token = scanner.nextCode();
    if (token === Token.End || token === Token.Illegal) break;
    const { text } = scanner;
    if (text === open) depth++;
    else if (text === close && --depth === 0) return texts;
    texts.push(text);
  }
  return undefined;
}

/** What stands between a leading `package` and its semicolon, for a file that is not otherwise read. */
export function packageNameIn(code: string): string {
  const scanner = new Scanner(code);
  let name = '';
  if (scanner.nextCode() === Token.Word && scanner.text === 'package') {
    while (scanner.nextCode() !== Token.End && (scanner.text as string) !== ';') name += scanner.text;
  }
  return name;
}

/** A superset of the names of the classes that translated source declares. */
export function classNamesIn(translated: string): Set<string> {
  const code = withPlainKeywords(translated);
  const names = new Set<string>();
  let budget = budgetFor(code);
  for (const keyword of ['class', 'interface', 'enum', 'record']) {
    for (const start of occurrences(code, keyword)) {
      const scanner = new Scanner(code, start + keyword.length);
      if (scanner.nextCode() === Token.Word) names.add(withoutIgnorables(scanner.text));
      budget -= scanner.reach - start;
      if (budget < 0) return new Set(withoutIgnorables(code).split(/[^\w$\x80-\uffff]+/));
    }
  }
  return names;
}

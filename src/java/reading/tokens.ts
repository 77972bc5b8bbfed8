import { once } from '../../source/collections';
import { lastAtMost, type Range } from '../../source/edits';
import { limits } from '../../source/limits';
import { startsLine } from '../../source/lines';
import { SourceError } from '../../source/source-error';
import { KEYWORDS, PRIMITIVES, Scanner, Token, withoutIgnorables } from './scanner';
import type { Code } from './unicode-escapes';

const KIND = 0;
const START = 1;
const END = 2;
const PARTNER = 3;
const FIELDS = 4;

/** All tokens of a file, by index, with brackets paired. Comments are kept apart. */
export class Tokens {
  count = 0;
  /** Whether some name may be spelled with characters that do not count. */
  readonly hasIgnorables: boolean;
  private table = new Int32Array(FIELDS * 1024);
  /** The brackets that open one level more than the limit allows. */
  private readonly tooDeep = new Set<number>();
  private readonly commentStarts: number[] = [];
  private readonly commentEnds: number[] = [];

  private readonly namesTypeRecord = once(() =>
    Array.from({ length: this.count }, (_, i) => i).some(
      (i) =>
        this.is(i, 'record') &&
        (['class', 'interface', 'enum', 'new'].includes(this.text(i - 1)) || this.endsImport(i)),
    ),
  );

  /** Throws a `SourceError` where the text is not made of Java tokens with balanced brackets. */
  constructor(readonly code: Code) {
    const scanner = new Scanner(code.translated);
    const open: number[] = [];
    for (let kind = scanner.next(); ; kind = scanner.next()) {
      if (kind === Token.Comment) {
        this.commentStarts.push(code.toText(scanner.start));
        this.commentEnds.push(code.toText(scanner.end));
        continue;
      }
      if (kind === Token.Illegal) throw illegal(code, scanner);
      const row = FIELDS * this.count;
      const table = row < this.table.length ? this.table : this.grow();
      table[row + KIND] = kind;
      table[row + START] = scanner.start;
      table[row + END] = scanner.end;
      if (kind === Token.End) break;
      if (kind === Token.Symbol) this.pair(open, scanner.start);
      this.count++;
    }
    this.hasIgnorables = scanner.hasOddWords && withoutIgnorables(code.translated) !== code.translated;
    const unclosed = open.at(-1);
    if (unclosed !== undefined) throw this.error(unclosed, `this ${this.text(unclosed)} is never closed`);
  }

  kind(index: number): Token {
    return this.table[FIELDS * index + KIND] ?? Token.End;
  }

  /** The token as javac reads it, Unicode escapes translated. Empty beyond either end of the file. */
  text(index: number): string {
    const row = FIELDS * index;
    const text = this.code.translated.slice(this.table[row + START] ?? 0, this.table[row + END] ?? 0);
    return this.hasIgnorables && this.kind(index) === Token.Word ? withoutIgnorables(text) : text;
  }

  is(index: number, text: string): boolean {
    if (this.hasIgnorables) return this.text(index) === text;
    const start = this.table[FIELDS * index + START];
    return this.table[FIELDS * index + END] - start === text.length && this.code.translated.startsWith(text, start);
  }

  /** Whether a type may end with a token. */
  endsType(index: number): boolean {
    return this.isName(index) || PRIMITIVES.has(this.text(index)) || /^[>\]]$/.test(this.text(index));
  }

  /** Whether a word is among the tokens between two others. */
  has(after: number, before: number, word: string): boolean {
    for (let index = after + 1; index < before; index++) if (this.is(index, word)) return true;
    return false;
  }

  /** The first character of an operator or separator, and empty for any other token. */
  symbol(index: number): string {
    return this.kind(index) === Token.Symbol ? this.code.translated[this.table[FIELDS * index + START]] : '';
  }

  /** The next token, or after an opening bracket the one that follows its partner. */
  after(index: number): number {
    return Math.max(index, this.partner(index)) + 1;
  }

  isName(index: number): boolean {
    return this.kind(index) === Token.Word && !KEYWORDS.has(this.text(index));
  }

  start(index: number): number {
    return this.code.toText(this.table[FIELDS * Math.min(index, this.count) + START]);
  }

  end(index: number): number {
    return this.code.toText(this.table[FIELDS * Math.min(index, this.count) + END]);
  }

  range(first: number, last: number): Range {
    return { start: this.start(first), end: this.end(last) };
  }

  /** The bracket that matches the one at `index`. */
  partner(index: number): number {
    return this.table[FIELDS * index + PARTNER] ?? 0;
  }

  /** The first token that starts at or after `offset`. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.start(middle) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The texts of the tokens in a range. */
  within({ start, end }: Range): string[] {
    const first = this.indexAt(start);
    return Array.from({ length: this.indexAt(end) - first }, (_, i) => this.text(first + i));
  }

  commentsIn({ start, end }: Range): Range[] {
    const comments: Range[] = [];
    for (let i = lastAtMost(this.commentStarts, start - 1) + 1; this.commentEnds[i] <= end; i++) {
      comments.push({ start: this.commentStarts[i], end: this.commentEnds[i] });
    }
    return comments;
  }

  /** Throws if a token is a bracket beyond the limit. Code that is stepped over may nest as deeply as it likes. */
  checkDepth(index: number): void {
    if (!this.tooDeep.has(index)) return;
    throw new SourceError('limit', `brackets nest deeper than the limit of ${limits.nesting}`, this.start(index));
  }

  error(index: number, message: string): SourceError {
    return new SourceError('syntax', message, this.start(index));
  }

  unexpected(index: number, expected?: string): SourceError {
    const found = this.kind(index) === Token.End ? 'end of file' : `'${this.text(index).slice(0, 40)}'`;
    const isPlaceholder = [index - 2, index - 1, index].some((at) => this.startsPlaceholder(at));
    const hint = isPlaceholder ? TEMPLATE_HINT : '';
    return this.error(index, (expected ? `expected ${expected} but found ${found}` : `unexpected ${found}`) + hint);
  }

  /** Both words were once names, and a method that returns a type named `record` reads just like a record. */
  startsEnumOrRecord(index: number): boolean {
    if (!this.isName(index + 1)) return false;
    if (this.is(index, 'enum')) return ['{', 'implements'].includes(this.text(index + 2));
    if (!this.is(index, 'record')) return false;
    if (this.text(index + 2) !== '(') return this.text(index + 2) === '<';
    return !this.namesTypeRecord() && ['{', 'implements'].includes(this.text(this.after(index + 2)));
  }

  /** `${`, as in Maven archetypes and filtered sources. */
  startsPlaceholder(index: number): boolean {
    return this.text(index + 1) === '{' && this.text(index).endsWith('$') && this.end(index) === this.start(index + 1);
  }

  private endsImport(index: number): boolean {
    if (this.text(index + 1) !== ';') return false;
    while (this.text(index - 1) === '.') index -= 2;
    return this.text(index - 1) === 'import';
  }

  private grow(): Int32Array {
    const larger = new Int32Array(2 * this.table.length);
    larger.set(this.table);
    return (this.table = larger);
  }

  private pair(open: number[], at: number): void {
    const index = this.count;
    const symbol = this.code.translated[at];
    if (symbol === '(' || symbol === '{' || symbol === '[') {
      if (open.push(index) === limits.nesting + 1) this.tooDeep.add(index);
      return;
    }
    if (symbol === '<' && this.code.translated.startsWith('<<<<<<<', at) && startsLine(this.code.translated, at)) {
      throw new SourceError('conflict', 'merge conflict marker; resolve the conflict first', this.start(index));
    }
    const wanted = symbol === ')' ? '(' : symbol === '}' ? '{' : symbol === ']' ? '[' : undefined;
    if (!wanted) return;
    const opening = open.pop();
    if (opening === undefined) throw this.error(index, `this ${symbol} closes nothing`);
    if (this.code.translated[this.table[FIELDS * opening + START]] !== wanted)
      throw this.error(opening, `this ${this.text(opening)} is never closed`);
    this.table[FIELDS * opening + PARTNER] = index;
    this.table[FIELDS * index + PARTNER] = opening;
  }
}

const TEMPLATE_HINT = '; if this file is a template, leave it out with --exclude';

function illegal(code: Code, { start, text }: Scanner): SourceError {
  const offset = code.toText(start);
  if (code.text.includes('\0')) {
    return new SourceError(
      'binary',
      'binary data, not Java; for UTF-16 without a byte order mark pass --encoding',
      offset,
    );
  }
  const opened = { '/*': 'comment', '"': 'string', '"""': 'text block', "'": 'character literal' }[text];
  if (opened) return new SourceError('syntax', `this ${opened} is never closed`, offset);
  return new SourceError('syntax', `unexpected character '${text}'${text === '#' ? TEMPLATE_HINT : ''}`, offset);
}

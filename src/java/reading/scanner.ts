export enum Token {
  End,
  /** An identifier or a keyword. */
  Word,
  Literal,
  /** An operator or separator. `<` and `>` stand alone, as they may be brackets: `>>` is two tokens. */
  Symbol,
  Comment,
  /** A stray character, or a literal or comment that never closes. */
  Illegal,
}

const WORD = new Uint8Array(128).map((_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));
const NUMBER = /0[xX][\w.]*?[pP][+-]\w+|0[xX][\w.]*|[\d._]*[eE][+-]\w+|[\w.]+/y;
const OPERATOR = /\.\.\.|::|->|\+\+|--|&&|\|\||(?:<<|>>>?|[-+*/%&|^!=<>])=|[-+*/%&|^!=<>~?:.@]/y;

/** Any character beyond ASCII counts as a letter: outside literals and comments it can be nothing else. */
export const isWordPart = (code: number): boolean => code > 127 || WORD[code] === 1;

/** JLS 3.8: a name may hold these, and is the same name without them. NUL and Ctrl-Z are taken for what they mostly are. */
const IGNORABLE = /[\x01-\x08\x0e-\x19\x1b\x7f-\x9f\p{Cf}]/gu;

export const withoutIgnorables = (word: string): string => word.replace(IGNORABLE, '');

const IGNORABLES_AFTER_LETTER = new RegExp(`${IGNORABLE.source}(?<=[a-z].)${IGNORABLE.source}*`, 'gu');

/** javac ignores them in keywords too. The others stay, since one may stand between a `*` and a `/`. */
export const withPlainKeywords = (code: string): string => code.replace(IGNORABLES_AFTER_LETTER, '');

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Beyond ASCII, or one of `IGNORABLE`. */
const isOdd = (code: number): boolean =>
  code >= 127 || (code >= 1 && code <= 8) || (code >= 14 && code <= 25) || code === 27;

/** Splits translated source into tokens (JLS 3.5). It may start at any token, which the screen relies on. */
export class Scanner {
  start = 0;
  /** Whether a word so far has had a character other than ASCII's letters and digits. */
  hasOddWords = false;
  private searched = 0;

  constructor(
    private readonly code: string,
    public end = 0,
  ) {}

  get text(): string {
    return this.code.slice(this.start, this.end);
  }

  /** How far it has had to look, which is beyond `end` after a literal or comment that never closes. */
  get reach(): number {
    return Math.max(this.end, this.searched);
  }

  /** The next token that is not a comment. */
  nextCode(): Token {
    let token = this.next();
    while (token === Token.Comment) token = this.next();
    return token;
  }

  next(): Token {
    const { code } = this;
    let at = this.end;
    for (; at < code.length; at++) {
      const character = code.charCodeAt(at);
      if (character !== 32 && character !== 9 && character !== 10 && character !== 12 && character !== 13) break;
    }
    this.start = at;
    if (at >= code.length) return this.until(at, Token.End);
    const first = code.charCodeAt(at);
    if (isDigit(first)) return this.match(NUMBER, Token.Literal);
    if (isWordPart(first)) return this.word();
    if ('(){}[];,'.includes(code[at])) return this.until(at + 1, Token.Symbol);
    switch (code[at]) {
      case '"':
        return code.startsWith('"""', at) ? this.textBlock() : this.quoted();
      case "'":
        return this.quoted();
      case '.':
        if (isDigit(code.charCodeAt(at + 1))) return this.match(NUMBER, Token.Literal);
        if (code[at + 1] !== '.') return this.until(at + 1, Token.Symbol);
        break;
      case '/':
        if (code[at + 1] === '/') return this.lineComment();
        if (code[at + 1] === '*') return this.blockComment();
        break;
      case '\x1a':
        // JLS 3.5 allows Ctrl-Z as the last character; editors add line ends after it.
        if (/^[\s\x1a]*$/.test(code.slice(at))) return this.until(code.length, Token.End);
    }
    return this.match(OPERATOR, Token.Symbol);
  }

  private word(): Token {
    const { code } = this;
    let at = this.start;
    for (; at < code.length; at++) {
      const character = code.charCodeAt(at);
      if (character <= 127 && WORD[character] === 1) continue;
      if (!isOdd(character)) break;
      this.hasOddWords = true;
    }
    return this.until(at, Token.Word);
  }

  private until(end: number, token: Token): Token {
    this.end = end;
    return token;
  }

  private match(pattern: RegExp, token: Token): Token {
    pattern.lastIndex = this.start;
    return pattern.test(this.code) ? this.until(pattern.lastIndex, token) : this.until(this.start + 1, Token.Illegal);
  }

  private lineComment(): Token {
    const { code } = this;
    let at = this.start + 2;
    while (at < code.length && code.charCodeAt(at) !== 10 && code.charCodeAt(at) !== 13) at++;
    return this.until(at, Token.Comment);
  }

  private blockComment(): Token {
    const close = this.code.indexOf('*/', this.start + 2);
    return close < 0 ? this.unclosed(2, this.code.length) : this.until(close + 2, Token.Comment);
  }

  private quoted(): Token {
    const { code } = this;
    const quote = code.charCodeAt(this.start);
    let at = this.start + 1;
    for (; at < code.length; at++) {
      const character = code.charCodeAt(at);
      if (character === quote) return this.until(at + 1, Token.Literal);
      if (character === 10 || character === 13) break;
      if (character === 92) at++;
    }
    return this.unclosed(1, at);
  }

  private textBlock(): Token {
    const { code } = this;
    for (let at = this.start + 3; at < code.length; at++) {
      if (code[at] === '\\') at++;
      else if (code.startsWith('"""', at)) return this.until(at + 3, Token.Literal);
    }
    return this.unclosed(3, code.length);
  }

  private unclosed(openerLength: number, searched: number): Token {
    this.searched = searched;
    return this.until(this.start + openerLength, Token.Illegal);
  }
}

export const PRIMITIVES = new Set('boolean byte char short int long float double void'.split(' '));

/** Words that are never names. `enum`, `assert` and `_` are not among them: old code uses them as names. */
export const KEYWORDS = new Set([
  ...PRIMITIVES,
  ...`abstract break case catch class const continue default do else extends false final finally for goto if
  implements import instanceof interface native new null package private protected public return static strictfp
  super switch synchronized this throw throws transient true try volatile while`.split(/\s+/),
]);

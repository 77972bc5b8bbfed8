/** The one module that loads java-parser. The others in this folder know the shape of its output. */
import { once } from '../../../source/collections';
import type { Range } from '../../../source/edits';
import { limits } from '../../../source/limits';
import { SourceError } from '../../../source/source-error';
import { KEYWORDS, Token } from '../scanner';
import type { Tokens } from '../tokens';

export const loadParser = once(() => require('java-parser') as typeof import('java-parser'));

interface Leaf {
  startOffset: number;
}

export interface Cst {
  name: string;
  children: Record<string, (Cst | Leaf)[] | undefined>;
  location: { startOffset: number; endOffset: number };
}

/** A parse of some tokens, and the way from its nodes back to them. */
export class ParsedTokens {
  readonly root: Cst;
  /** For each offset of the text that java-parser saw, the token there. */
  private tokenAt: number[] = [];

  constructor(
    readonly tokens: Tokens,
    first: number,
    last: number,
    rule: 'blockStatements' | 'variableInitializer',
  ) {
    if (last - first > limits.bodyTokens) {
      throw new SourceError(
        'limit',
        `this block has more tokens than the limit of ${limits.bodyTokens}`,
        tokens.start(first),
      );
    }
    try {
      this.root = this.parse(first, last, rule, 'name');
    } catch (error) {
      // `_` is a name up to Java 8 and a pattern from Java 22.
      if (!tokens.within(tokens.range(first, last)).includes('_')) throw error;
      this.root = this.parse(first, last, rule, 'keyword');
    }
  }

  first(node: Cst | Leaf): number {
    return this.tokenAt['location' in node ? node.location.startOffset : node.startOffset];
  }

  last(node: Cst): number {
    return this.tokenAt[node.location.endOffset];
  }

  range(node: Cst): Range {
    return this.tokens.range(this.first(node), this.last(node));
  }

  /** The indexes of the tokens of one type that are direct children. */
  leaves(node: Cst, type: string): number[] {
    return (node.children[type] ?? []).map((leaf) => this.first(leaf));
  }

  private parse(first: number, last: number, rule: string, underscore: 'name' | 'keyword'): Cst {
    const { tokens } = this;
    this.tokenAt = [];
    let text = '';
    for (let index = first; index <= last; index++) {
      const symbol = tokens.text(index);
      const isShift = (symbol === '<' || symbol === '>') && tokens.text(index + 1) === symbol;
      const isJoined = (isShift && tokens.end(index) === tokens.start(index + 1)) || isInNonSealed(tokens, index);
      text += standIn(tokens, index, underscore) + (isJoined ? '' : ' ');
      while (this.tokenAt.length < text.length) this.tokenAt.push(index);
      if (opensBlock(tokens, index)) index = tokens.partner(index) - 1;
    }
    const { parse } = loadParser();
    try {
      return parse(text, rule) as unknown as Cst;
    } catch (error) {
      throw this.plainError(error as Error, first, last);
    }
  }

  private plainError({ name, message }: Error, first: number, last: number): SourceError {
    if (name === 'RangeError') {
      return new SourceError('limit', 'this block nests too deeply to parse', this.tokens.start(first));
    }
    const index = this.tokenAt[Number(/column: (\d+)/.exec(message)?.[1]) - 1] ?? last + 1;
    const expected = /Expecting --> ('[;:)}\]]'|Identifier) <--/.exec(message)?.[1];
    return this.tokens.unexpected(index, expected === 'Identifier' ? 'a name' : expected);
  }
}

/** Whether a token opens a block or class body. These are shown empty, and parsed when they are needed. */
function opensBlock(tokens: Tokens, index: number): boolean {
  if (tokens.text(index) !== '{') return false;
  const previous = tokens.text(index - 1);
  if (previous === ')') return tokens.text(tokens.partner(index - 1) - 1) !== 'switch';
  return ['try', 'else', 'do', 'finally', '->', ':', ';', '}'].includes(previous);
}

const CONTEXTUAL = new Set(['var', 'yield', 'record', 'when', 'sealed', 'permits', 'non']);

/**
 * What java-parser is shown in place of a token. It needs only the grammar, and it rejects or misreads
 * legal spellings: Unicode escapes, and `enum`, `assert` and `_` as names. Comments are left out.
 */
function standIn(tokens: Tokens, index: number, underscore: 'name' | 'keyword'): string {
  const text = tokens.text(index);
  if (tokens.kind(index) === Token.Literal) return '0';
  const [previous, next] = [tokens.text(index - 1), tokens.text(index + 1)];
  // A constructor's body is parsed as a block, where `outer.super(…)` and `<T>this(…)` must pass for calls.
  if ((text === 'super' || text === 'this') && next === '(' && (previous === '.' || previous === '>')) return 'x';
  if (text === '<' && (previous === '{' || previous === ';') && startsConstructorCall(tokens, index)) return 'x . <';
  if (tokens.kind(index) === Token.Symbol || KEYWORDS.has(text)) return text;
  const isKeyword =
    (CONTEXTUAL.has(text) && previous !== '.') ||
    (text === '_' && underscore === 'keyword') ||
    (text === 'enum' && tokens.isName(index + 1) && ['{', 'implements'].includes(tokens.text(index + 2))) ||
    (text === 'assert' && startsAssertion(tokens, index, previous, next));
  return isKeyword ? text : 'x';
}

function startsConstructorCall(tokens: Tokens, index: number): boolean {
  while (index < tokens.count && !['(', '{', ';'].includes(tokens.text(index))) index++;
  return tokens.text(index - 1) === 'this' || tokens.text(index - 1) === 'super';
}

function startsAssertion(tokens: Tokens, index: number, previous: string, next: string): boolean {
  if (!/^(?:[;{}):]|else|do)$/.test(previous) || /^(?:[.;,)[]|.*=)$/.test(next)) return false;
  if (next !== '(' || tokens.text(tokens.partner(index + 1) + 1) !== ';') return true;
  // `assert(…);` reads as a call as well, and before Java 1.4 it was one, with any number of arguments.
  for (let at = index + 2; at < tokens.partner(index + 1); at++) {
    if (tokens.text(at) === ',') return false;
    if (tokens.text(at) === '(' || tokens.text(at) === '{') at = tokens.partner(at);
  }
  return tokens.text(index + 2) !== ')';
}

function isInNonSealed(tokens: Tokens, index: number): boolean {
  const from = tokens.text(index) === '-' ? index - 1 : index;
  return tokens.text(from) === 'non' && tokens.text(from + 1) === '-' && tokens.text(from + 2) === 'sealed';
}

export const all = (node: Cst | undefined, rule: string): Cst[] => (node?.children[rule] ?? []) as Cst[];

/** Follows a path of rules, taking the first match at each step. */
export function optional(node: Cst | undefined, ...path: string[]): Cst | undefined {
  for (const rule of path) node = node?.children[rule]?.[0] as Cst | undefined;
  return node;
}

export const one = (node: Cst, ...path: string[]): Cst => optional(node, ...path) as Cst;

/** The only child of a rule that is a choice between other rules. */
export function chosen(node: Cst): Cst {
  for (const rule in node.children) return node.children[rule]?.[0] as Cst;
  return node;
}

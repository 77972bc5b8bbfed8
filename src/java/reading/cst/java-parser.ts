/** The one module that loads java-parser. The others in this folder know the shape of its output. */
import { once, recent } from '../../../source/collections';
import type { Range } from '../../../source/edits';
import { SourceError } from '../../../source/source-error';
import type { Tokens } from '../tokens';
import { checkAmbiguity } from './ambiguity';
import { standIns } from './stand-ins';

export const loadParser = once(() => require('java-parser') as typeof import('java-parser'));

interface Leaf {
  readonly startOffset: number;
}

export interface Cst {
  readonly name: string;
  readonly children: Readonly<Record<string, readonly (Cst | Leaf)[] | undefined>>;
  readonly location: Leaf & { readonly endOffset: number };
}

const cstOf = (text: string, rule: string): Cst => loadParser().parse(text, rule) as unknown as Cst;

/**
 * Seen through stand-ins, four statements in five are like one that was parsed before. Long ones rarely are.
 * A stand-in holds nothing of the user's text, so this outlives a run without going stale.
 */
const rememberedCstOf = recent(500, cstOf);
const LONGEST_REMEMBERED = 120;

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
    const shown = standIns(tokens, first, last, underscore);
    for (const { index } of shown) tokens.checkDepth(index);
    checkAmbiguity(tokens, shown);
    for (const standIn of shown) {
      text += standIn.text;
      while (this.tokenAt.length < text.length) this.tokenAt.push(standIn.index);
    }
    try {
      return (text.length > LONGEST_REMEMBERED ? cstOf : rememberedCstOf)(text, rule);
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

export const all = (node: Cst | undefined, rule: string): readonly Cst[] => (node?.children[rule] ?? []) as Cst[];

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

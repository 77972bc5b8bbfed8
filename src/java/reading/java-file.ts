import type { Range } from '../../source/edits';
import { lineEnd } from '../../source/lines';
import { SourceError } from '../../source/source-error';
import type { CompilationUnit, Node } from '../tree/nodes';
import { children, descendants, nodeAt } from '../tree/walk';
import { parseBody, parseStatements } from './cst/statements';
import { OutlineReader } from './outline';
import { KEYWORDS, Token } from './scanner';
import { Tokens } from './tokens';
import type { Code } from './unicode-escapes';

/** One version of one source file. Its declarations are read at once, its bodies when asked for. */
export class JavaFile {
  readonly text: string;
  readonly tokens: Tokens;
  readonly unit: CompilationUnit;

  constructor(code: Code) {
    this.text = code.text;
    this.tokens = new Tokens(code);
    this.unit = new OutlineReader(this.tokens, 0, parseBody).unit();
  }

  textOf({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  /** The tokens of a range as they are spelled, on one line and without comments. */
  compactTextOf({ start, end }: Range): string {
    const { tokens } = this;
    let text = '';
    for (let i = tokens.indexAt(start); i < tokens.indexAt(end); i++) {
      if (text && tokens.end(i - 1) < tokens.start(i)) text += ' ';
      text += this.textOf(tokens.range(i, i));
    }
    return text;
  }

  /** The comments between the token at an offset and the one before it. */
  commentsBefore(offset: number): Range[] {
    const index = this.tokens.indexAt(offset);
    return this.tokens.commentsIn({ start: index > 0 ? this.tokens.end(index - 1) : 0, end: offset });
  }

  /** A range and the comments that follow it, if they are all that is left of its last line. */
  withTrailingComments({ start, end }: Range): Range {
    const { tokens } = this;
    const rest = { start: end, end: lineEnd(this.text, end) };
    const last = tokens.start(tokens.indexAt(end)) >= rest.end ? tokens.commentsIn(rest).at(-1) : undefined;
    return { start, end: last?.end ?? end };
  }

  /** The innermost node that a token is part of. */
  nodeAt(offset: number): Node {
    return nodeAt(this.unit, offset);
  }

  /** The innermost declaration or unparsed body around an offset. */
  memberAt(offset: number): Node {
    return nodeAt(this.unit, offset, (node) => node.kind !== 'deferred');
  }

  /** The offsets of a word wherever it is a token. */
  offsetsOf(word: string): number[] {
    const offsets: number[] = [];
    for (let i = 0; i < this.tokens.count; i++) if (this.tokens.is(i, word)) offsets.push(this.tokens.start(i));
    return offsets;
  }

  /**
   * Throws for a syntax error. A small file is parsed whole. In a large one that would take ten times as
   * long as all else, so only the blocks are parsed that hold a pair of tokens that Java rarely has.
   */
  checkSyntax(): void {
    const { tokens } = this;
    if (tokens.count <= SMALL_FILE_TOKENS) return this.parseWhole();
    for (let i = 0; i < tokens.count; i++) {
      if (!isOddPair(tokens, i)) continue;
      const offset = tokens.start(i);
      if (withinLimits(() => this.nodeAt(offset))) continue;
      // Each further pair in the member would meet the limit anew.
      const member = withinLimits(() => this.memberAt(offset));
      if (member) i = Math.max(i, tokens.indexAt(member.end) - 1);
    }
  }

  /** Throws for a syntax error. Code beyond a limit is passed over, as no change is known to need it. */
  parseWhole(): void {
    for (const pending: Node[] = [this.unit]; pending.length > 0;) {
      const node = pending.pop() as Node;
      for (const child of withinLimits(() => children(node))?.reverse() ?? []) pending.push(child);
    }
  }

  /** Throws unless a range holds whole statements. Blocks in it are looked into where `isEdited`. */
  checkStatements({ start, end }: Range, isEdited: (node: Node) => boolean): void {
    for (const statement of parseStatements(this.tokens, this.tokens.indexAt(start), this.tokens.indexAt(end) - 1)) {
      descendants(statement, isEdited);
    }
  }
}

const SMALL_FILE_TOKENS = 600;

/** Nothing if reading meets a limit. */
function withinLimits<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError || (error instanceof SourceError && error.code === 'limit')) return undefined;
    throw error;
  }
}

const NEEDS_OPERAND = /^(?:[-+/%^!~.|&]|&&|\|\||.*=|->|::)$/;
const STARTS_STATEMENT = /^(?:if|for|while|do|try|return|throw|break|continue)$/;

function isOddPair(tokens: Tokens, index: number): boolean {
  const kind = tokens.kind(index);
  const nextKind = tokens.kind(index + 1);
  // Most pairs are a word beside a dot, comma or bracket, and are passed without making strings of them.
  if (
    kind === Token.Word
      ? /[.,;()[\]=]/.test(tokens.symbol(index + 1))
      : nextKind === Token.Word && kind === Token.Symbol && tokens.symbol(index) !== ')'
  )
    return false;
  const text = tokens.text(index);
  const next = tokens.text(index + 1);
  if (kind === Token.Literal)
    return (
      nextKind === Token.Literal ||
      (nextKind === Token.Word && next !== 'instanceof') ||
      (next === '}' && isStatementEnd(tokens, index))
    );
  if (kind === Token.Word) {
    if (next === '{') return tokens.startsPlaceholder(index);
    if (nextKind === Token.Symbol || KEYWORDS.has(text)) return next === '}' && isStatementEnd(tokens, index);
    return nextKind === Token.Literal ? text !== 'yield' && text !== 'assert' : STARTS_STATEMENT.test(next);
  }
  if (text === ')') {
    if (nextKind !== Token.Word) return next === '}' && isStatementEnd(tokens, index);
    // A call, then a word: the semicolon between them is missing, unless this is an annotation or a header.
    const callee = tokens.partner(index) - 1;
    return (
      tokens.isName(callee) && /^[;{}.]$/.test(tokens.text(callee - 1)) && next !== 'instanceof' && next !== 'throws'
    );
  }
  return nextKind === Token.Symbol && /^[;,)}\]=]$/.test(next) && NEEDS_OPERAND.test(text);
}

/** Whether the `}` after `index` closes a block rather than an array initializer or an enum. */
function isStatementEnd(tokens: Tokens, index: number): boolean {
  return /^(?:\)|try|else|do|finally|->)$/.test(tokens.text(tokens.partner(index + 1) - 1));
}

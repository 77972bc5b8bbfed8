/**
 * What java-parser is shown in place of our tokens. It needs only the grammar, and it rejects or misreads legal
 * spellings: Unicode escapes, old names that are keywords today, and case labels that end like a lambda's parameters.
 * So names and literals are all alike, comments are left out, and a word is a keyword only where it works as one.
 */
import { KEYWORDS, Token } from '../scanner';
import type { Tokens } from '../tokens';
import { TypeReader } from '../type-reader';

export interface StandIn {
  index: number;
  /** With the space after it. */
  text: string;
}

export function standIns(tokens: Tokens, first: number, last: number, underscore: 'name' | 'keyword'): StandIn[] {
  const shown: StandIn[] = [];
  const inLabels = new Map<number, string>();
  for (let index = first; index <= last; index++) {
    const symbol = tokens.text(index);
    if (symbol === 'case' || symbol === 'default') readLabel(tokens, index, inLabels);
    if (symbol === '@' && tokens.text(index - 1) === ']') {
      const reader = new TypeReader(tokens, index);
      reader.annotations();
      index = Math.max(index, reader.at - 1);
      continue;
    }
    const isShift = (symbol === '<' || symbol === '>') && tokens.text(index + 1) === symbol;
    const space = isShift && tokens.end(index) === tokens.start(index + 1) ? '' : ' ';
    shown.push({ index, text: (inLabels.get(index) ?? standIn(tokens, index, underscore)) + space });
    if (symbol === '{' && opensBlock(tokens, index)) index = tokens.partner(index) - 1;
  }
  return shown;
}

/** Finds the `when` and the arrow of a case label. A rule is shown as a group, and its expression as a `return`. */
function readLabel(tokens: Tokens, keyword: number, found: Map<number, string>): void {
  let [conditions, isGuarded] = [0, false];
  for (let at = keyword + 1; at < tokens.count; at = tokens.after(at)) {
    const [text, next] = [tokens.text(at), tokens.text(at + 1)];
    if (text === '->') found.set(at, next === '{' || next === 'throw' ? ':' : ': return');
    if (text === '->' || text === ';' || (text === ':' && conditions-- === 0)) return;
    if (text === '?' && !/^(?:[>,]|extends|super)$/.test(next)) conditions++;
    if (text === 'when' && !isGuarded && (isGuarded = endsPattern(tokens, at - 1))) found.set(at, 'when');
  }
}

const endsPattern = (tokens: Tokens, index: number): boolean =>
  tokens.text(index) === ')'
    ? tokens.endsType(tokens.partner(index) - 1)
    : tokens.isName(index) && tokens.endsType(index - 1);

/** Whether a brace opens a block or class body. These are shown empty, and parsed when they are needed. */
function opensBlock(tokens: Tokens, index: number): boolean {
  const previous = tokens.text(index - 1);
  if (previous === ')') return tokens.text(tokens.partner(index - 1) - 1) !== 'switch';
  return tokens.isName(index - 1) || ['try', 'else', 'do', 'finally', '->', ':', ';', '}', '>'].includes(previous);
}

function standIn(tokens: Tokens, index: number, underscore: 'name' | 'keyword'): string {
  const text = tokens.text(index);
  if (tokens.kind(index) === Token.Literal) return '0';
  const [previous, next] = [tokens.text(index - 1), tokens.text(index + 1)];
  // A constructor's body is parsed as a block, where `outer.super(…)` and `<T>this(…)` must pass for calls.
  if ((text === 'super' || text === 'this') && next === '(' && (previous === '.' || previous === '>')) return 'x';
  if (text === '<' && (previous === '{' || previous === ';') && startsConstructorCall(tokens, index)) return 'x . <';
  if (tokens.kind(index) === Token.Symbol || KEYWORDS.has(text)) return text;
  if (text === 'yield' && startsStatement(tokens, index) && (next !== '(' || isInSwitchExpression(tokens, index)))
    return 'return';
  const isKeyword =
    (text === '_' && underscore === 'keyword') ||
    (text === 'assert' && startsStatement(tokens, index)) ||
    tokens.startsEnumOrRecord(index);
  return isKeyword ? text : 'x';
}

function startsConstructorCall(tokens: Tokens, index: number): boolean {
  while (index < tokens.count && !['(', '{', ';'].includes(tokens.text(index))) index++;
  return tokens.text(index - 1) === 'this' || tokens.text(index - 1) === 'super';
}

/** Whether `assert` or `yield` is followed by an operand. Older code has variables and methods of these names. */
function startsStatement(tokens: Tokens, index: number): boolean {
  const [previous, next, third] = [-1, 1, 2].map((offset) => tokens.text(index + offset));
  if (!/^(?:[;{}):]|else|do)$/.test(previous)) return false;
  if (tokens.kind(index + 1) !== Token.Symbol) return next !== 'instanceof';
  if (next !== '(') return /^(?:[!~+-]|\+\+|--)$/.test(next) && third !== ';' && !endsCast(tokens, index - 1);
  if (tokens.text(tokens.partner(index + 1) + 1) !== ';') return true;
  for (let at = index + 2; at < tokens.partner(index + 1); at = tokens.after(at)) {
    if (tokens.text(at) === '<') break;
    if (tokens.text(at) === ',') return false;
  }
  return third !== ')';
}

const endsCast = (tokens: Tokens, index: number): boolean =>
  tokens.text(index) === ')' && !['if', 'while', 'for'].includes(tokens.text(tokens.partner(index) - 1));

/** Only there can `yield (a);` be a statement of its own kind (JLS 14.21). Elsewhere it calls a method of older code. */
function isInSwitchExpression(tokens: Tokens, index: number): boolean {
  for (let at = index - 1; at > 0; at--) {
    if (tokens.symbol(at) === '}') at = tokens.partner(at);
    else if (tokens.symbol(at) === '{' && tokens.text(at - 1) === ')' && !opensBlock(tokens, at)) {
      if (!isBeforeStatement(tokens, tokens.partner(at - 1) - 2)) return true;
    }
  }
  return false;
}

/** Whether a statement follows a token, and not an operand. */
function isBeforeStatement(tokens: Tokens, index: number): boolean {
  switch (tokens.text(index)) {
    case ')':
      return !endsCast(tokens, index);
    case '{':
      // It may open an array initializer.
      return tokens.is(index - 1, '{')
        ? isBeforeStatement(tokens, index - 1)
        : !/^[\]=,(]$/.test(tokens.text(index - 1));
    case ';':
      return !tokens.is(lastBefore(tokens, index, /^[({]$/), '(');
    case ':': {
      const endsCaseLabel = tokens.is(lastBefore(tokens, index, /^(?:[;{:]|->|case)$/), 'case');
      return endsCaseLabel || (tokens.kind(index - 1) !== Token.Symbol && isBeforeStatement(tokens, index - 2));
    }
    default:
      return /^(?:\}|else|do)$/.test(tokens.text(index));
  }
}

/** The nearest earlier token of some kinds, outside of brackets that are closed by then. */
function lastBefore(tokens: Tokens, index: number, kinds: RegExp): number {
  let at = index - 1;
  while (at > 0 && !kinds.test(tokens.text(at))) at = (/^[)}]$/.test(tokens.text(at)) ? tokens.partner(at) : at) - 1;
  return at;
}

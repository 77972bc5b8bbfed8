/** The values of constant strings (JLS 15.29), as far as they are made of string literals and names in sources. */
import type { Expression, Variable } from '../java/tree/nodes';
import { unparenthesized } from '../java/tree/walk';
import { readable } from '../source/source-error';
import { has, isClass } from '../types/types';
import type { Symbols } from './symbols';

/** `unknown` is for a final field that may be a constant, with a value that we do not work out. */
export type Constant = { kind: 'string'; value: string } | { kind: 'unknown' } | { kind: 'none' };

const ESCAPES: Record<string, string | undefined> = { b: '\b', s: ' ', t: '\t', n: '\n', f: '\f', r: '\r' };

const valueOfLiteral = (text: string): string =>
  text
    .slice(1, -1)
    .replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|.)/g, (_, code: string) =>
      /\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );

const MAX_DEPTH = 20;

export function constantOf(written: Expression, symbols: Symbols, depth = 0): Constant {
  const expression = unparenthesized(written);
  if (depth > MAX_DEPTH) return { kind: 'unknown' };
  if (expression.kind === 'literal')
    return /^"(?!"")/.test(expression.text)
      ? { kind: 'string', value: valueOfLiteral(expression.text) }
      : { kind: depth > 0 && expression.text !== 'null' ? 'unknown' : 'none' };
  if (expression.kind === 'binary' && expression.operator === '+') {
    const [left, right] = [expression.left, expression.right].map((side) => constantOf(side, symbols, depth + 1));
    if (left.kind === 'string' && right.kind === 'string') return { kind: 'string', value: left.value + right.value };
    return { kind: left.kind === 'none' || right.kind === 'none' ? 'none' : 'unknown' };
  }
  if (expression.kind !== 'name' && expression.kind !== 'select') return { kind: 'none' };

  const ofVariable = ({ initializer }: Variable): Constant => {
    const value =
      initializer?.kind === 'deferred' ? (readable(() => initializer.parse()) as Expression | undefined) : initializer;
    return value ? constantOf(value, symbols, depth + 1) : { kind: 'none' };
  };
  const meaning = symbols.attribution.meaningOf(expression);
  if (meaning.kind === 'unknown' || (meaning.kind === 'local' && !meaning.isCertain))
    return { kind: /^[A-Z]/.test(expression.name) ? 'unknown' : 'none' };
  const isString = (): boolean => isClass(symbols.attribution.typeOf(expression), 'java.lang.String');
  if (meaning.kind === 'local')
    return meaning.variable.modifiers.keywords.includes('final') && isString()
      ? ofVariable(meaning.variable)
      : { kind: 'none' };
  if (
    meaning.kind !== 'field' ||
    !(has(meaning.field, 'final') || has(meaning.field.owner, 'interface')) ||
    !isString()
  )
    return { kind: 'none' };
  const { target } = expression.kind === 'select' ? expression : { target: undefined };
  const isThroughValue =
    target &&
    ((target.kind !== 'name' && target.kind !== 'select') || symbols.attribution.meaningOf(target).kind !== 'type');
  return isThroughValue
    ? { kind: 'none' }
    : meaning.field.declaration
      ? ofVariable(meaning.field.declaration)
      : { kind: 'unknown' };
}

/**
 * `a < b < c` may be comparisons or type arguments, and a `(` may open a cast, a lambda or an operand. java-parser
 * follows all readings at each level, with memory that grows as the cube of the levels or faster. Running out of it
 * would end the whole run, so a statement with many levels is refused.
 */
import { limits } from '../../../source/limits';
import { SourceError } from '../../../source/source-error';
import { Token } from '../scanner';
import type { Tokens } from '../tokens';

const IN_TYPE = /^[.,?&@[\]]$/;

/** @param shown the tokens that the parser is about to see */
export function checkAmbiguity(tokens: Tokens, shown: { index: number }[]): void {
  let [openAngles, openOperands] = [0, 0];
  /** By a `(` that directly follows a `)`: how many pairs of parentheses stand in a row up to it. */
  const inARow = new Map<number, number>();
  const check = (what: string, depth: number, limit: number, index: number): void => {
    if (depth > limit)
      throw new SourceError('limit', `${what} nest deeper than the limit of ${limit}`, tokens.start(index));
  };
  // The parser tells at once what the first of `((` opens.
  const startsOperand = (bracket: number): boolean => tokens.symbol(bracket + 1) !== '(';
  for (const { index } of shown) {
    if (tokens.kind(index) === Token.Word) continue;
    const text = tokens.text(index);
    if (text === '<') check('types', ++openAngles, limits.typesInStatement, index);
    else if (text === '>') openAngles = Math.max(0, openAngles - 1);
    else if (!IN_TYPE.test(text)) openAngles = 0;

    if ((text === '(' || text === '[') && startsOperand(index))
      check('expressions', ++openOperands, limits.operandNesting, index);
    else if ((text === ')' || text === ']') && startsOperand(tokens.partner(index))) openOperands--;

    if (text === '(' && tokens.symbol(index - 1) === ')') {
      const count = (inARow.get(tokens.partner(index - 1)) ?? 1) + 1;
      inARow.set(index, count);
      check('casts', count, limits.typesInStatement, index);
    }
  }
}

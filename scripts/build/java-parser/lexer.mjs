/**
 * In place of java-parser's lexer, which takes longer to set up than to run. What the parser is shown is words with
 * spaces between (see src/java/reading/cst/stand-ins.ts), and each has the first token type that matches it whole.
 */
import { createTokenInstance } from 'chevrotain';
import { allTokens } from 'java-parser/src/tokens.js';

const types = new Map();

function typeOf(word) {
  const matches = ({ PATTERN: pattern }) =>
    typeof pattern === 'string'
      ? pattern === word
      : pattern.source !== 'NOT_APPLICABLE' && pattern.exec(word, 0)?.[0] === word;
  if (!types.has(word)) types.set(word, allTokens.modes.global.find(matches));
  return types.get(word);
}

export default {
  tokenize(text) {
    const [tokens, errors] = [[], []];
    for (const { 0: word, index } of text.matchAll(/[<>](?![<>]*=)|[^ ]+/g)) {
      const [type, last] = [typeOf(word), index + word.length - 1];
      if (type) tokens.push(createTokenInstance(type, word, index, last, 1, 1, index + 1, last + 1));
      else errors.push({ line: 1, column: index + 1 });
    }
    return { tokens, errors, groups: {} };
  },
};

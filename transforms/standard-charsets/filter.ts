import { occurrences } from '../../src/java/reading/screen';
import type { Filter } from '../transform';
import { NAME_LITERAL } from './names';
import { WORDS } from './overloads';

/** Only a file that spells a name can hold work. */
export const filter: Filter = {
  keywords: WORDS,

  sites: ({ text }) =>
    NAME_LITERAL.test(text)
      ? WORDS.flatMap((word) => occurrences(text, word)).map((at) => ({ at, isTentative: true }))
      : [],

  isWorthParsing(offset, { tokens }) {
    const open = tokens.indexAt(offset) + 1;
    return tokens.symbol(open) === '(' && tokens.partner(open) > open + 1;
  },
};

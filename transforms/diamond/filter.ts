/** Finds each `new` whose class is written with type arguments. */
import type { JavaFile } from '../../src/java/reading/java-file';
import { occurrences } from '../../src/java/reading/screen';
import type { Range } from '../../src/source/edits';
import type { Filter } from '../transform';

/** A name and a `<` that is no diamond. After a comment or a very long name only the tokens can tell. */
const MAY_HAVE_ARGUMENTS = /[^!-#%-\-/:-@[-^{-~]{0,200}(?:<(?!>)|\/)|[^!-#%-\-/:-@[-^{-~]{200}/y;

const IN_TYPE = /^[.,?[\]]$/;

/**
 * What stands between the angle brackets of the class that is named at an offset, if a `(` follows. Nothing for a
 * diamond, and for a type with annotations, which javac writes to the class file and does not infer.
 */
export function typeArgumentsAt(offset: number, { tokens }: JavaFile): Range | undefined {
  let open = tokens.indexAt(offset);
  while (tokens.isName(open) && tokens.is(open + 1, '.')) open += 2;
  if (!tokens.isName(open++) || !tokens.is(open, '<')) return undefined;
  let close = open;
  for (let depth = 1; depth > 0;) {
    const symbol = tokens.symbol(++close);
    if (symbol === '<') depth++;
    else if (symbol === '>') depth--;
    else if (close >= tokens.count || tokens.is(close, 'new') || (symbol && !IN_TYPE.test(symbol))) return undefined;
  }
  return close > open + 1 && tokens.is(close + 1, '(')
    ? { start: tokens.end(open), end: tokens.start(close) }
    : undefined;
}

export const filter: Filter = {
  keywords: ['new'],

  sites: ({ text }) =>
    occurrences(text, 'new')
      .filter((at) => {
        MAY_HAVE_ARGUMENTS.lastIndex = at;
        return MAY_HAVE_ARGUMENTS.test(text);
      })
      .map((at) => ({ at, isTentative: true })),

  isWorthParsing: (offset, file) => typeArgumentsAt(offset + 1, file) !== undefined,
};

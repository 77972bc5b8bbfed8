/** Finds `finally` blocks that may close a variable. */
import { KEYWORDS, withoutIgnorables } from '../../src/java/reading/scanner';
import type { Filter } from '../transform';

/** Whether a token names a call that closes, and has arguments or else a plain name as its receiver. */
const mayCloseVariable = (body: string[], i: number): boolean =>
  body[i + 1] === '(' &&
  /close/i.test(body[i]) &&
  (body[i + 2] !== ')' ||
    (withoutIgnorables(body[i]) === 'close' &&
      (body[i - 1] === '>' || (body[i - 1] === '.' && body[i - 3] !== '.' && !KEYWORDS.has(body[i - 2])))));

export const filter: Filter = {
  keywords: ['finally'],
  sites(code) {
    const { clauses, unread } = code.clauses('finally');
    const closing = clauses.filter(({ body }) => body.some((_, i) => mayCloseVariable(body, i)));
    return [...unread, ...closing.map(({ start }) => start)].map((at) => ({ at }));
  },
};

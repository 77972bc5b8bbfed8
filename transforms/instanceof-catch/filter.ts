/** Finds clauses in whose body the parameter stands before `instanceof`. */
import { withoutIgnorables } from '../../src/java/reading/scanner';
import type { Clause } from '../../src/java/reading/screen';
import type { Filter } from '../transform';

function mayTestParameter({ header, body }: Clause): boolean {
  if (!body.includes('instanceof')) return false;
  const name = withoutIgnorables(header.at(-1) ?? '');
  const words = body.filter((word) => word !== ')');
  return words.some((word, i) => words[i + 1] === 'instanceof' && withoutIgnorables(word) === name);
}

export const filter: Filter = {
  keywords: ['catch'],
  sites(code) {
    const { clauses, unread } = code.clauses('catch');
    const sorting = clauses.filter(mayTestParameter);
    const doubtful = unread.length > 0 && code.text.includes('instanceof') ? unread : [];
    return [...doubtful, ...sorting.map(({ start }) => start)].map((at) => ({ at }));
  },
};

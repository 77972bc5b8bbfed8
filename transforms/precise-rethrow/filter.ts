/** Finds rethrows, and the clauses that they may reach, in raw text. Every run does this, so it must cost little. */
import { Scanner } from '../../src/java/reading/scanner';
import { occurrences, rawCode, type Clause, type RawCode } from '../../src/java/reading/screen';
import { covers } from '../../src/source/edits';
import type { Filter, Site } from '../transform';

const rethrowsIn = (code: RawCode): Clause[] =>
  code
    .clauses('catch')
    .clauses.filter(({ header, body }) =>
      body.some((text, i) => text === 'throw' && body[i + 1] === header.at(-1) && body[i + 2] === ';'),
    );

const typeOf = ({ header }: Clause): string => header.at(-2) ?? '';

/** The first clauses of the statements whose blocks are open at an offset, as far as the method goes. */
function statementsAround(text: string, offset: number): number[] {
  const scanner = new Scanner(text, offset);
  const found: number[] = [];
  for (let [depth, hasLeft] = [0, false]; scanner.nextCode();) {
    const symbol = text[scanner.start];
    if (hasLeft && scanner.text === 'catch') found.push(scanner.start);
    if (depth === 0 && /^(?:public|protected|private)$/.test(scanner.text)) break;
    hasLeft = symbol === '}' && depth === 0;
    depth = Math.max(0, depth + (symbol === '{' ? 1 : symbol === '}' ? -1 : 0));
  }
  return found;
}

export function sitesToMend(code: RawCode): Site[] {
  const { clauses } = code.clauses('catch');
  const checked =
    clauses.length > 1
      ? clauses.filter(
          (clause) =>
            clause.header.includes('|') || !/^(?:Exception|Throwable|RuntimeException|Error)$/.test(typeOf(clause)),
        )
      : [];
  const previous = ({ start }: Clause): Clause | undefined => clauses.find(({ next }) => next === start);
  const firstOf = (clause: Clause): Clause => (previous(clause) ? firstOf(previous(clause) as Clause) : clause);
  return (checked.length > 0 ? rethrowsIn(code) : []).flatMap((source) => {
    if (source.header.includes('|') || /^(?:RuntimeException|Error)$/.test(typeOf(source))) return [];
    // Some of its own type is thrown, unless a clause above takes all of that.
    const later = checked.filter(
      (clause) => clause.start > source.start && (typeOf(clause) !== typeOf(source) || previous(source)),
    );
    const around = later.length > 0 ? statementsAround(code.text, source.end) : [];
    return later
      .filter((clause) =>
        covers(source, clause.start)
          ? code.text.slice(source.start, clause.start).includes('throw')
          : around.length > 0 && around.includes(firstOf(clause).start),
      )
      .map(({ start }) => ({ at: start, isTentative: true }));
  });
}

const broadRethrowsIn = (code: RawCode): Clause[] =>
  rethrowsIn(code).filter(({ header }) => /^(?:Exception|Throwable)$/.test(header.at(-2) ?? ''));

export const filter: Filter = {
  keywords: ['catch', 'throws'],
  needs: { word: 'catch', count: 1 },

  sites(code) {
    const broad = broadRethrowsIn(code);
    const declarations =
      broad.length > 0 ? occurrences(code.text, 'throws').filter((at) => at < broad[broad.length - 1].start) : [];
    return [...sitesToMend(code), ...declarations.map((at) => ({ at, isTentative: true }))];
  },

  isWorthParsing(offset, file) {
    const member = file.memberAt(offset);
    return (
      member.kind !== 'method' ||
      (member.thrown.some(({ names }) => /^(?:Exception|Throwable)$/.test(names[names.length - 1])) &&
        broadRethrowsIn(rawCode(file.tokens.within(member).join(' '))).length > 0)
    );
  },
};

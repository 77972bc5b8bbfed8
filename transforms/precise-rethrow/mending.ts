/** The one way in which Java 7 rejects Java 6 code: a rethrow no longer throws what a clause around it catches. */
import type { Catch, Throw, Try } from '../../src/java/tree/nodes';
import { descendants, mayMention, runsLater } from '../../src/java/tree/walk';
import { once } from '../../src/source/collections';
import { contains } from '../../src/source/edits';
import { isAlwaysCatchable, mayBeRelated, triesAround } from '../../src/symbols/exceptions';
import type { Symbols } from '../../src/symbols/symbols';
import { rethrownClause, thrownAtClauses } from '../../src/symbols/thrown';
import { isSubtype } from '../../src/types/hierarchy';
import type { Type } from '../../src/types/types';

export const areRelated = (a: Type, b: Type): boolean =>
  b.kind === 'class' && (isSubtype(a, b) === 'yes' || isSubtype(b, a) === 'yes');

export interface Breakage {
  rethrow: Throw;
  /** Whose parameter is thrown. */
  source: Catch;
  /** The name of the type that has nothing left to catch. */
  unreachable: string;
}

export function breakageIn(statement: Try, symbols: Symbols): Breakage | undefined {
  const checked = statement.catches
    .flatMap(({ types }) => types)
    .filter((type) => !isAlwaysCatchable(symbols.names.type(type)));
  for (const rethrow of checked.length > 0
    ? descendants(statement.body, (node) => !runsLater(node) && mayMention(node, 'throw'))
    : []) {
    const source = rethrow.kind === 'throw' ? rethrownClause(rethrow, symbols) : undefined;
    if (rethrow.kind !== 'throw' || !source || source.types.length > 1) continue;
    const declared = symbols.attribution.variableType(source.parameter);
    const thrown = once(() => thrownAtClauses(statement, symbols));
    const isFirstClause = (source.parent as Try).catches[0] === source;
    const isTakenEarlier = triesAround(rethrow).some(
      (inner) =>
        inner !== statement &&
        contains(statement.body, inner) &&
        inner.catches.some(({ types }) => types.some((type) => isSubtype(declared, symbols.names.type(type)) !== 'no')),
    );
    const unreachable = checked.find((node) => {
      const caught = symbols.names.type(node);
      // A clause that compiles, with none above it, gets some exception of its type.
      const isFed = isFirstClause && !isAlwaysCatchable(declared) && isSubtype(declared, caught) === 'yes';
      return !isFed && areRelated(declared, caught) && !thrown().some((type) => mayBeRelated(type, caught));
    });
    if (unreachable && !isTakenEarlier) return { rethrow, source, unreachable: unreachable.names.join('.') };
  }
  return undefined;
}

/**
 * Removes a catch clause that only rethrows, as it changes nothing, and a `try` that is then left bare.
 *
 *     try { save(); } catch (IOException e) { throw e; }    →    save();
 *
 * Such a clause stays where it keeps its exception from a later clause.
 */
import type { Catch, Try, TypeNode } from '../../src/java/tree/nodes';
import { nameIn, unbraced } from '../../src/java/tree/walk';
import { missingAmong, objection, unknownType, unreachableClause, type Objection } from '../../src/proofs/objections';
import { objectionsToUnwrapping, isLeftBare, type Removal } from '../../src/proofs/removal';
import { commentsRemovedWith } from '../../src/rewrite';
import { anyOf, type Answer } from '../../src/source/answer';
import { caughtType, isAlwaysCatchable, mayBeRelated } from '../../src/symbols/exceptions';
import { alternativesReachedBy, clauseOf, hasSomethingToCatch, statementOf } from '../../src/symbols/reached-clauses';
import type { Symbols } from '../../src/symbols/symbols';
import { assumingEdits } from '../../src/symbols/thrown';
import { isSubtype } from '../../src/types/hierarchy';
import { isClass, type Type } from '../../src/types/types';
import { bareTry, typesNeeded, type SharedReason } from '../reasons';
import { defineTransform, found, type Filter } from '../transform';

const filter: Filter = {
  keywords: ['catch'],
  sites(code) {
    const { clauses, unread } = code.clauses('catch');
    const isShortThrow = (body: string[]): boolean =>
      body.includes('throw') && body.filter((token) => !/^[(){};]$/.test(token)).length === 2;
    return [...unread, ...clauses.filter(({ body }) => isShortThrow(body)).map(({ start }) => start)].map((at) => ({
      at,
    }));
  },
};

function onlyRethrows({ body, parameter }: Catch): boolean {
  const only = unbraced(body);
  return only.kind === 'throw' && nameIn(only.expression)?.name === parameter.name;
}

const typesOf = ({ types }: Catch, symbols: Symbols): Type[] =>
  types.map((type) => caughtType(symbols.names.type(type), symbols));

/** A class that cannot be found is nearly always an `Exception`, and its clause then no work to report. */
const isTakenBy = (type: Type, later: Type): Answer =>
  isClass(later, 'java.lang.Exception') && isSubtype(type, later) === 'maybe' ? 'yes' : isSubtype(type, later);

/**
 * The clauses further out that may need the rethrow. Before Java 7, and for some compilers in parentheses, it throws the
 * declared type rather than just what the block throws.
 */
function dependentsOf(clause: Catch, symbols: Symbols): TypeNode[] {
  const statement = statementOf(clause);
  const earlier = statement.catches
    .filter(({ start }) => start < clause.start)
    .flatMap((each) => typesOf(each, symbols));
  return typesOf(clause, symbols).flatMap((type) => {
    // The clause compiles, so the block throws some of its type, and that now gets out by itself.
    const isThrown = !isAlwaysCatchable(type) && !earlier.some((other) => mayBeRelated(type, other));
    return alternativesReachedBy([type], clause, symbols).filter(
      (outer) => !isThrown || isSubtype(type, symbols.names.type(outer)) !== 'yes',
    );
  });
}

const removalOf = (clauses: Catch[]): Removal => ({ alternatives: clauses.flatMap(({ types }) => types), endings: [] });

export const needlessCatch = defineTransform({
  name: 'needless-catch',
  summary: 'A catch clause that only rethrows can go',
  description:
    'A clause that only rethrows its parameter changes nothing, unless it keeps the exception from a later clause. It is removed, and so is a try statement that has nothing else.',
  aliases: ['CaughtExceptionImmediatelyRethrown', 'PMD.AvoidRethrowingException', 'java:S2737', 'squid:S2737'],
  reasons: {
    ...typesNeeded,
    ...bareTry,
    commented: { remedy: 'remove the comment if it gives no reason to keep the clause' },
  },
  kinds: ['try'],
  filter,

  check(statement: Try, { file, symbols }) {
    const needless: Catch[] = [];
    const skips: Objection<SharedReason | 'commented'>[] = [];
    const reliesOn: Try[] = [];
    for (const clause of statement.catches.filter(onlyRethrows).toReversed()) {
      const own = typesOf(clause, symbols);
      const later = statement.catches
        .filter((other) => other.start > clause.start && !needless.includes(other))
        .flatMap((other) => typesOf(other, symbols));
      const isTaken = anyOf(own.flatMap((type) => later.map((other) => isTakenBy(type, other))));
      if (isTaken === 'yes') continue;

      const [comment] = commentsRemovedWith(removalOf([clause, ...needless]), file);
      const dependents = dependentsOf(clause, symbols);
      const assumed = assumingEdits(new Map(), [clause, ...needless]);
      const unreachable = dependents.find((outer) => hasSomethingToCatch(outer, symbols, assumed) !== 'yes');
      if (isTaken === 'maybe') skips.push(unknownType(missingAmong([...own, ...later]) ?? 'a superclass', clause));
      else if (comment) skips.push(objection('commented', clause, 'this clause only rethrows, but has a comment'));
      else if (unreachable) skips.push(unreachableClause(clause, symbols.names.type(unreachable)));
      else {
        needless.unshift(clause);
        reliesOn.push(...dependents.map(clauseOf).map(statementOf));
      }
    }
    if (needless.length === 0) return { skips };

    const removal = removalOf(needless);
    const types = removal.alternatives.map((type) => `\`${file.compactTextOf(type)}\``).join(', ');
    const subject =
      needless.length > 1
        ? `the clauses for ${types} only rethrow, and are removed`
        : `the clause for ${types} only rethrows, and is removed`;
    return {
      skips,
      ...found(removal, {
        range: { start: needless[0].start, end: needless[needless.length - 1].end },
        message: isLeftBare(statement, removal) ? `${subject} with the \`try\`` : subject,
        clausesRemoved: needless.length,
        objections: objectionsToUnwrapping(removal, file),
        reliesOn,
      }),
    };
  },

  fix: (removal, fix) => fix.removeCaught(removal),
});

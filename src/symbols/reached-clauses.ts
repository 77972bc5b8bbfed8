/** Which catch clauses depend on what some code throws (JLS 11.2.3). */
import type { Catch, Node, Try, TypeNode } from '../java/tree/nodes';
import { ancestors, runsLater } from '../java/tree/walk';
import { anyOf, type Answer } from '../source/answer';
import { isSubtype, isUnchecked } from '../types/hierarchy';
import { unknown, type Type } from '../types/types';
import { isAlwaysCatchable, mayBeRelated, rethrowsOf } from './exceptions';
import type { Symbols } from './symbols';
import { thrownAtClauses, type Assumed } from './thrown';

export const clauseOf = (alternative: TypeNode): Catch => alternative.parent as Catch;

export const statementOf = (clause: Catch): Try => clause.parent as Try;

/** The checked types in catch clauses that may compile only because a node throws some types. */
export function alternativesReachedBy(thrown: Type[], node: Node, symbols: Symbols): TypeNode[] {
  const reached = new Set<TypeNode>();
  const typeOf = (alternative: TypeNode): Type => symbols.names.type(alternative);
  /** What has been followed from each rethrow. In nested statements the paths would multiply. */
  const followed = new Map<Node, Set<Type>>();
  const anything = unknown();

  function follow(types: Type[], from: Node): void {
    const known = followed.get(from) ?? new Set();
    let pending = types.filter((type) => !isUnchecked(type) && !known.has(type));
    followed.set(from, new Set([...known, ...pending]));
    for (const parent of ancestors(from)) {
      if (pending.length === 0 || parent.kind === 'method') return;
      // It gets out of an anonymous class's initializer, and has a say in what is inferred for a lambda.
      if (runsLater(parent)) pending = [anything];
      if (parent.kind !== 'try' || from.start >= parent.body.end) continue;
      // javac accepts a clause for what the block throws even if an earlier clause takes all of that.
      const arriving = pending;
      for (const clause of parent.catches) {
        const mayTake = (type: Type): boolean => clause.types.some((each) => mayBeRelated(type, typeOf(each)));
        for (const each of clause.types)
          if (!isAlwaysCatchable(typeOf(each)) && arriving.some((type) => mayBeRelated(type, typeOf(each))))
            reached.add(each);
        const taken = pending.filter(mayTake);
        for (const rethrow of taken.length > 0 ? rethrowsOf(clause, clause.body) : []) follow(taken, rethrow);
        pending = pending.filter((type) => !clause.types.some((each) => isSubtype(type, typeOf(each)) === 'yes'));
      }
    }
  }

  follow(thrown, node);
  return [...reached];
}

/** What the block of a statement throws at one of its clauses, past those above it. */
export function thrownAtClause(clause: Catch, symbols: Symbols, assumed: Assumed): Type[] {
  const statement = statementOf(clause);
  const earlier = statement.catches
    .filter((other) => other.start < clause.start && !assumed.removed.has(other))
    .flatMap(({ types }) => types.map((type) => symbols.names.type(type)));
  return thrownAtClauses(statement, symbols, assumed).filter(
    (type) => !isUnchecked(type) && !earlier.some((other) => isSubtype(type, other) === 'yes'),
  );
}

/** Whether a checked type in a clause gets an exception. If not, javac rejects the clause or warns of it. */
export function hasSomethingToCatch(alternative: TypeNode, symbols: Symbols, assumed: Assumed): Answer {
  const caught = symbols.names.type(alternative);
  return anyOf(
    thrownAtClause(clauseOf(alternative), symbols, assumed).flatMap((type): Answer[] =>
      type.kind === 'unknown' && !type.id ? ['maybe'] : [isSubtype(type, caught), isSubtype(caught, type)],
    ),
  );
}

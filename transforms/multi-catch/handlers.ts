/** Which clauses have the same handler: equal code that also means the same under one shared parameter. */
import { fingerprint } from '../../src/java/reading/fingerprint';
import type { Catch } from '../../src/java/tree/nodes';
import { objection, type Objection } from '../../src/proofs/objections';
import { objectionsTo } from '../../src/proofs/retyping';
import { haveSameComments } from '../../src/rewrite';
import { groupBy } from '../../src/source/collections';
import { leastUpperBound } from '../../src/types/hierarchy';
import type { Type } from '../../src/types/types';
import { obstacleAmong } from '../reasons';
import type { Context } from '../transform';
import type { Handlers } from './dispatch';
import { correspondence, spelling } from './equal-bodies';
import { reasons, type Refusal } from './reasons';

/** Sorts items into lists by an equivalence, comparing each with the first of every list. */
function partition<T>(items: T[], belongsWith: (item: T, first: T) => boolean): T[][] {
  const lists: T[][] = [];
  for (const item of items) {
    const list = lists.find(([first]) => belongsWith(item, first));
    if (list) list.push(item);
    else lists.push([item]);
  }
  return lists;
}

export function withEqualBodies(clauses: Catch[], { file, symbols }: Context): Catch[][] {
  const alike = groupBy(clauses, (clause) => fingerprint(file.tokens.within(clause.body)));
  return [...alike.values()].flatMap((list) =>
    partition(list, (clause, first) => correspondence(clause, first, symbols) !== undefined),
  );
}

/** Why a clause's body could not serve for parameters of all these types at once. */
export function objectionsToSharing(clause: Catch, types: Type[], { symbols }: Context): Objection[] {
  return objectionsTo(
    { clause, within: clause.body, narrow: types, wide: leastUpperBound(types), from: 'narrow' },
    symbols,
  );
}

/** Splits clauses with equal bodies into those that can share a parameter, with the reason for each split. */
function withSameHandler(clauses: Catch[], context: Context): { handlers: Catch[][]; skips: Refusal[] } {
  const typeOf = (clause: Catch): Type => context.symbols.attribution.variableType(clause.parameter);

  function obstacle(clause: Catch, first: Catch): Refusal | undefined {
    if (spelling(clause.parameter.modifiers, false) !== spelling(first.parameter.modifiers, false)) {
      return objection('annotated-parameter', clause.parameter, 'the parameters carry different annotations');
    }
    if (context.differentComments === 'skip' && !haveSameComments(clause, first, context.file)) {
      return objection('different-comments', clause, 'the clauses carry different comments');
    }
    return obstacleAmong(
      objectionsToSharing(clause, [typeOf(first), typeOf(clause)], context),
      reasons,
      context.allowed,
    );
  }

  const obstacles = new Map<Catch, Refusal>();
  const handlers = partition(clauses, (clause, first) => {
    const found = obstacle(clause, first);
    if (found && !obstacles.has(clause)) obstacles.set(clause, found);
    return !found;
  });
  return { handlers, skips: handlers.flatMap(([first]) => obstacles.get(first) ?? []) };
}

/** @param equal the clauses of a statement, in lists with equal bodies */
export function sortIntoHandlers(equal: Catch[][], context: Context): { handlerOf: Handlers; skips: Refusal[] } {
  const sorted = equal.map((clauses) => withSameHandler(clauses, context));
  const handlers = sorted.flatMap((each) => each.handlers);
  return {
    handlerOf: new Map(handlers.flatMap((handler) => handler.map((clause) => [clause, handler]))),
    skips: sorted.flatMap((each) => each.skips),
  };
}

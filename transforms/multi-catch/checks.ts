/** Checks the very body that is kept against the very types that it will have. */
import type { Try } from '../../src/java/tree/nodes';
import { objectionsTo } from '../../src/proofs/retyping';
import { groupBy } from '../../src/source/collections';
import { leastUpperBound } from '../../src/types/hierarchy';
import { isSameType, type Type } from '../../src/types/types';
import { objectionsToCatching } from '../exception-needs';
import type { Context } from '../transform';
import type { Alternative } from './dispatch';
import { clauseFor } from './fix';
import { objectionsToSharing } from './handlers';
import type { Group } from './order';
import type { Refusal } from './reasons';

/** Why the platform cannot have one clause for these. That depends on all of them, so pairs of clauses do not tell. */
export function objectionsOfPlatform(alternatives: Alternative[], context: Context): Refusal[] {
  const { clause } = alternatives[alternatives.length - 1];
  const types = alternatives.map(({ type }) => type);
  return objectionsToCatching(types, clause.parent as Try, clause, context);
}

export function objectionsToGroup(group: Group, context: Context): Refusal[] {
  const { alternatives, clauses, kept, isChanged } = group;
  const { symbols } = context;
  const objections: Refusal[] =
    clauses.length > 1
      ? context.strandedMarkers((fix) => fix.joinClauses(kept.parent as Try, [clauseFor(group, context)]))
      : [];
  const types = [...groupBy(alternatives, ({ clause }) => clause)].map(([clause, part]): Type => {
    const declared = symbols.attribution.variableType(clause.parameter);
    if (part.length === clause.types.length) return declared;
    const narrow = leastUpperBound(part.map(({ type }) => type));
    if (isSameType(narrow, declared)) return declared;
    // Part of a union goes elsewhere, so the code that handles this part sees a narrower type.
    objections.push(
      ...objectionsTo({ clause, within: clause.body, narrow: [narrow], wide: declared, from: 'wide' }, symbols),
    );
    return narrow;
  });
  return [
    ...objections,
    ...(types.length > 1 ? objectionsToSharing(kept, types, context) : []),
    ...(isChanged ? objectionsOfPlatform(alternatives, context) : []),
  ];
}

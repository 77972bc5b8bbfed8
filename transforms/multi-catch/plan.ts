/** Decides which clauses a `try` statement ends up with, and in what order. */
import type { Catch, Try } from '../../src/java/tree/nodes';
import { obstacleAmong } from '../reasons';
import type { Context } from '../transform';
import { objectionsOfPlatform, objectionsToGroup } from './checks';
import { alternativesOf, coversAmong } from './dispatch';
import { doubtsAbout, whyApart } from './explain';
import { sortIntoHandlers, withEqualBodies } from './handlers';
import { groupsInOrder, type Group } from './order';
import { reasons, type Refusal } from './reasons';

export interface Plan {
  groups: Group[];
  skips: Refusal[];
  unproven: Refusal[];
}

export function planFor(statement: Try, context: Context): Plan {
  const { catches } = statement;
  const equal = withEqualBodies(catches, context);
  const nothing: Plan = { groups: [], skips: [], unproven: [] };
  if (equal.length === catches.length && catches.every(({ types }) => types.length === 1)) return nothing;
  const { alternatives, error } = alternativesOf(catches, context.symbols);
  if (error) return { ...nothing, skips: equal.length < catches.length ? [error] : [] };

  const { handlerOf, skips } = sortIntoHandlers(equal, context);
  for (;;) {
    const covers = coversAmong(alternatives, handlerOf, context.allowed.includes('unknown-type'));
    const groups = groupsInOrder(alternatives, covers, handlerOf, context);
    const checks = groups.map((group) => {
      const objections = objectionsToGroup(group, context);
      return { group, objections, obstacle: obstacleAmong(objections, reasons, context.allowed) };
    });
    const failed = checks.find(({ obstacle }) => obstacle);
    if (!failed?.obstacle) {
      const unproven = [...doubtsAbout(groups, covers), ...checks.flatMap(({ objections }) => objections)];
      return { groups, skips: [...skips, ...whyApart(groups, handlerOf)], unproven };
    }
    skips.push(failed.obstacle);
    const parts = failed.obstacle.reason === 'platform' ? partsForPlatform(failed.group, context) : [];
    if (parts.length > 1) {
      for (const part of parts) for (const clause of part) handlerOf.set(clause, part);
      continue;
    }
    // Clauses that suit each other in pairs can still fail together. One of them stays as it is.
    const culprit = failed.group.alternatives.findLast(({ clause }) => handlerOf.get(clause)?.length !== 1)?.clause;
    if (!culprit) return { ...nothing, skips };
    handlerOf.set(culprit, [culprit]);
  }
}

/** Splits the clauses of a group into lists that the platform can each have as one clause. */
function partsForPlatform({ alternatives }: Group, context: Context): Catch[][] {
  const parts: Catch[][] = [];
  const suits = (clauses: Catch[]): boolean => {
    const own = alternatives.filter(({ clause }) => clauses.includes(clause));
    return !obstacleAmong(objectionsOfPlatform(own, context), reasons, context.allowed);
  };
  for (const clause of new Set(alternatives.map((each) => each.clause))) {
    const part = parts.find((others) => suits([...others, clause]));
    if (part) part.push(clause);
    else parts.push([clause]);
  }
  return parts;
}

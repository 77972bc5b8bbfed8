/** Decides which clauses a `try` statement ends up with, and in what order. */
import type { Try } from '../../src/java/tree/nodes';
import type { Objection } from '../../src/proofs/objections';
import { obstacleAmong } from '../reasons';
import type { Context } from '../transform';
import { objectionsToGroup } from './checks';
import { alternativesOf, coversAmong } from './dispatch';
import { doubtsAbout, whyApart } from './explain';
import { sortIntoHandlers, withEqualBodies } from './handlers';
import { groupsInOrder, type Group } from './order';
import { reasons } from './reasons';

export interface Plan {
  groups: Group[];
  skips: Objection<string>[];
  unproven: Objection<string>[];
}

export function planFor(statement: Try, context: Context): Plan {
  const { catches } = statement;
  const equal = withEqualBodies(catches, context);
  const nothing: Plan = { groups: [], skips: [], unproven: [] };
  if (equal.length === catches.length && catches.every(({ types }) => types.length === 1)) return nothing;
  const { alternatives, error } = alternativesOf(catches, context.symbols);
  if (error) return { ...nothing, skips: equal.length < catches.length ? [error] : [] };

  const { handlerOf, skips } = sortIntoHandlers(equal, statement, context);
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
    // Clauses that suit each other in pairs can still fail together. One of them stays as it is.
    skips.push(failed.obstacle);
    const culprit = failed.group.alternatives.findLast(({ clause }) => handlerOf.get(clause)?.length !== 1)?.clause;
    if (!culprit) return { ...nothing, skips };
    handlerOf.set(culprit, [culprit]);
  }
}

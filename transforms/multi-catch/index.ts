/**
 * Joins catch clauses that do the same into one `A | B` clause, and drops alternatives that a
 * superclass covers. Before Java 7 the only way to handle two types alike was to write the handler twice.
 *
 *     catch (IOException e) { log(e); }     →    catch (IOException | SQLException e) { log(e); }
 *     catch (SQLException e) { log(e); }
 */
import type { Catch } from '../../src/java/tree/nodes';
import { descendants } from '../../src/java/tree/walk';
import { hull } from '../../src/source/edits';
import { defineTransform, found } from '../transform';
import { filter } from './filter';
import { clauseFor } from './fix';
import type { Group } from './order';
import { planFor } from './plan';
import { reasons } from './reasons';

const clausesIn = (clauses: Catch[]): number =>
  clauses.flatMap((clause) => descendants(clause)).filter(({ kind }) => kind === 'catch').length;

function messageFor({ clauses, types }: Group): string {
  const header = `\`catch (${types.map((type) => type.names.join('.')).join(' | ')})\``;
  return clauses.length > 1 ? `${clauses.length} clauses become ${header}` : `the clause needs only ${header}`;
}

export const multiCatch = defineTransform({
  name: 'multi-catch',
  summary: 'Catch clauses with identical bodies can be one multi-catch clause',
  description:
    'Since Java 7 one clause can catch several types. Clauses are joined, and types that a superclass covers are dropped, where each exception still reaches the same code and each use of the parameter keeps its meaning.',
  aliases: ['TryWithIdenticalCatches', 'PMD.IdenticalCatchBranches', 'java:S2147', 'squid:S2147'],
  reasons,
  kinds: ['try'],
  filter,

  check(statement, context) {
    const { groups, skips, unproven } = planFor(statement, context);
    const changed = groups.filter((group) => group.isChanged);
    if (changed.length === 0) return { skips };
    const finding = {
      objections: unproven,
      range: hull(statement.catches),
      message: changed.map(messageFor).join('; '),
      clausesRemoved: clausesIn(statement.catches) - clausesIn(groups.map(({ kept }) => kept)),
    };
    return { ...found({ statement, groups }, finding), skips };
  },

  fix({ statement, groups }, fix, context) {
    const clauses = groups.map((group) => clauseFor(group, context));
    fix.joinClauses(statement, clauses);
  },
});

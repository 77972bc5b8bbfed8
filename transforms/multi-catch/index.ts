/**
 * Joins catch clauses that do the same into one `A | B` clause, and drops alternatives that a
 * superclass covers. Before Java 7 the only way to handle two types alike was to write the handler twice.
 */
import type { Catch, Try } from '../../src/java/tree/nodes';
import { descendants } from '../../src/java/tree/walk';
import type { Transform } from '../transform';
import { planFor } from './plan';
import { reasons } from './reasons';
import { render } from './render';
import { mayHoldCoveredAlternative, screen } from './screen';

const clausesIn = (clauses: Catch[]): number =>
  clauses.flatMap((clause) => descendants(clause)).filter(({ kind }) => kind === 'catch').length;

export const multiCatch: Transform<Try> = {
  name: 'multi-catch',
  summary: 'Catch clauses with identical bodies can be one multi-catch clause',
  description:
    'Since Java 7 one clause can catch several types. Clauses are joined, and types that a superclass covers are dropped, where each exception still reaches the same code and each use of the parameter keeps its meaning.',
  keywords: ['catch'],
  aliases: ['TryWithIdenticalCatches', 'PMD.IdenticalCatchBranches', 'java:S2147', 'squid:S2147'],
  reasons,
  screen,
  isWorthParsing: mayHoldCoveredAlternative,
  subjectAt: (offset, file) => file.tryAt(offset),

  async run(statement, context) {
    const { groups, skips, unproven } = planFor(statement, context);
    const changed = groups.filter((group) => group.isChanged);
    if (changed.length === 0) return { skips };

    const { catches } = statement;
    const names = (types: { names: string[] }[]): string => types.map((type) => type.names.join('.')).join(' | ');
    const messages = changed.map(({ clauses, types }) =>
      clauses.length > 1
        ? `${clauses.length} clauses become catch (${names(types)})`
        : `the clause needs only catch (${names(types)})`,
    );
    const change = {
      range: { start: catches[0].start, end: catches[catches.length - 1].end },
      edits: await render(statement, groups, context),
      message: messages.join('; '),
      clausesRemoved: clausesIn(catches) - clausesIn(groups.map(({ kept }) => kept)),
      unproven,
    };
    return { change, skips };
  },
};

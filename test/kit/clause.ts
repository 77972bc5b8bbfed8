/**
 * A rule for a part of a statement. It drops `ThreadDeath` from catch clauses, and what is then left with no purpose.
 *
 *     try { work(); } catch (ThreadDeath e) {}    →    work();
 */
import type { Try } from '../../src/java/tree/nodes';
import { defineTransform, found, nothing } from '../../transforms/transform';

export default defineTransform({
  name: 'clause',
  summary: 'Nothing throws ThreadDeath',
  description: 'Threads can no longer be stopped.',
  kinds: ['catch'],
  filter: { keywords: ['ThreadDeath'] },
  check(clause) {
    const types = clause.types.filter(({ names }) => names.join() !== 'ThreadDeath');
    return types.length < clause.types.length ? found({ clause, types }, { message: 'ThreadDeath goes' }) : nothing;
  },
  fix({ clause, types }, fix) {
    if (types.length > 0) return fix.retypeClause(clause, { types });
    const statement = clause.parent as Try;
    fix.remove(clause);
    if (statement.catches.length + statement.resources.length === 1 && !statement.finally) fix.unwrap(statement);
  },
});

/**
 * A rule for a statement, which unwraps one kind and wraps another.
 *
 *     synchronized (new Object()) { work(); }    →    work();
 *     assert Thread.holdsLock(lock); work();     →    synchronized (lock) { work(); }
 */
import { siblingsOf } from '../../src/java/tree/walk';
import type { Fix } from '../../src/rewrite';
import { defineTransform, found, nothing } from '../../transforms/transform';

export default defineTransform({
  name: 'statement',
  summary: 'Code holds the locks that it needs, and no others',
  description: 'A lock on a new object keeps nobody out, and an assertion takes no lock.',
  kinds: ['synchronized', 'assert'],
  filter: { keywords: ['synchronized', 'assert'] },
  check(statement) {
    if (statement.kind === 'synchronized')
      return statement.lock.kind === 'new'
        ? found((fix: Fix) => fix.unwrap(statement), { message: 'the lock goes' })
        : nothing;
    const { condition } = statement;
    const later = siblingsOf(statement).filter(({ start }) => start > statement.start);
    if (condition.kind !== 'call' || condition.name !== 'holdsLock' || later.length === 0) return nothing;
    const steps = (fix: Fix): void => {
      fix.remove(statement);
      fix.wrap(later[0], later[later.length - 1], 'synchronized (', condition.args[0], ')');
    };
    return found(steps, { message: 'the lock is taken' });
  },
  fix: (steps, fix) => steps(fix),
});

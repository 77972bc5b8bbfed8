/** Puts items into the fewest batches of one kind each, keeping the order that some of them must have. */
import { groupBy } from '../../src/source/collections';

export interface Item<Kind> {
  kind: Kind;
  /** Items that must be in an earlier batch. */
  after: Item<Kind>[];
  /** Items that must be in the same batch or an earlier one. */
  notBefore: Item<Kind>[];
}

/** The problem is a shortest common supersequence, so the search is cut off where no real code takes it. */
const MAX_BRANCHES = 500;

/** @param items in an order that satisfies their constraints */
export function fewestBatches<Kind, T extends Item<Kind>>(items: T[]): T[][] {
  let branches = 0;

  function schedule(waiting: T[]): T[][] {
    const batches: T[][] = [];
    while (waiting.length > 0) {
      const ready = [...groupBy(readyAmong(waiting), (item) => item.kind).values()];
      const all = groupBy(waiting, (item) => item.kind);
      // A batch that no later item could join loses nothing by going first.
      const complete = ready.filter((batch) => batch.length === all.get(batch[0].kind)?.length);
      if (complete.length === 0 && ready.length > 1 && (branches += ready.length) <= MAX_BRANCHES) {
        const options = ready.map((batch) => [batch, ...schedule(without(waiting, batch))]);
        return [...batches, ...options.reduce((best, option) => (option.length < best.length ? option : best))];
      }
      const next = complete.length > 0 ? complete : [ready[0]];
      batches.push(...next);
      waiting = without(waiting, next.flat());
    }
    return batches;
  }

  return schedule(items);
}

function readyAmong<T extends Item<unknown>>(waiting: T[]): T[] {
  const isWaiting = new Set<Item<unknown>>(waiting);
  const ready = new Set<Item<unknown>>();
  for (const item of waiting) {
    const isFree = (other: Item<unknown>): boolean => !isWaiting.has(other);
    if (item.after.every(isFree) && item.notBefore.every((other) => isFree(other) || ready.has(other))) ready.add(item);
  }
  return [...ready] as T[];
}

function without<T>(items: T[], taken: T[]): T[] {
  const gone = new Set(taken);
  return items.filter((item) => !gone.has(item));
}

/** The totals of a run. */
import { groupBy } from '../source/collections';
import type { Change, Skip, Summary } from './report';

export const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Only a convention tells packages from classes in a name that cannot be found, which is enough for a hint. */
const packageOf = (name: string): string => /^(?:[a-z_][\w]*\.)*/.exec(name)?.[0].slice(0, -1) || name;

export function mostFirst<T>(items: T[], keyOf: (item: T) => string): [string, number][] {
  const counts = Array.from(groupBy(items, keyOf), ([key, group]): [string, number] => [key, group.length]);
  return counts.sort(([a, m], [b, n]) => n - m || byText(a, b));
}

export function summarize(changes: Change[], skips: Skip[], filesScanned: number, linesRemoved: number): Summary {
  const missing = skips.flatMap((skip) => skip.missing ?? []);
  return {
    filesScanned,
    filesChanged: new Set(changes.map(({ file }) => file)).size,
    changes: changes.length,
    clausesRemoved: changes.reduce((sum, change) => sum + change.clausesRemoved, 0),
    linesRemoved,
    skipsByReason: Object.fromEntries(mostFirst(skips, ({ reason }) => reason)),
    freedBy: mostFirst(
      skips.flatMap(({ allow }) => allow?.join() ?? []),
      String,
    ).map(([names, count]) => ({ allow: names.split(','), skips: count })),
    missingPackages: mostFirst(missing, packageOf).map(([name, count]) => ({ name, skips: count })),
  };
}

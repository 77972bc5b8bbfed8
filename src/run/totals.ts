/** The totals of a run, in all and for each repository. */
import path from 'node:path';
import type { Report, RepositoryReport } from '../report/report';
import { summarize } from '../report/summary';
import { groupBy } from '../source/collections';
import { reportedPath } from '../source/paths';
import type { Repository } from './repositories';
import type { Surroundings } from './surroundings';

/** What only the run knows of one file. */
export interface Tally {
  /** Absolute, or as reports give it. */
  file: string;
  /** What it adds to the sources of its repository: 1 for a build file, -1 for a source that the run did not reach. */
  scanned?: number;
  linesRemoved?: number;
}

export function totalsOf(
  { changes, skips, errors }: Pick<Report, 'changes' | 'skips' | 'errors'>,
  tallies: Tally[],
  repositories: Repository[],
  { cwd, topOf }: Surroundings,
): Pick<Report, 'summary' | 'repositories'> {
  const sum = (all: Tally[], field: 'scanned' | 'linesRemoved'): number =>
    all.reduce((total, each) => total + (each[field] ?? 0), 0);
  const byTop = <T extends { file: string }>(items: T[]): ((top: string) => T[]) => {
    const groups = groupBy(items, ({ file }) => topOf(path.dirname(path.resolve(cwd, file))));
    return (top) => (repositories.length === 1 ? items : (groups.get(top) ?? []));
  };
  const [changesIn, skipsIn, talliesIn] = [byTop(changes), byTop(skips), byTop(tallies)];
  const errorsIn = byTop(errors.filter((each) => !repositories.some(({ error }) => error === each)));
  const sources = repositories.reduce((total, each) => total + each.sources, 0);
  return {
    summary: summarize(changes, skips, sources + sum(tallies, 'scanned'), sum(tallies, 'linesRemoved')),
    repositories: repositories.map(({ top, configs, sources: own, error }): RepositoryReport => {
      const [scanned, linesRemoved] = [sum(talliesIn(top), 'scanned'), sum(talliesIn(top), 'linesRemoved')];
      return {
        path: reportedPath(top, cwd),
        configs: configs.map(({ file }) => reportedPath(file, cwd)).sort(),
        errors: error ? 1 : errorsIn(top).length,
        summary: summarize(changesIn(top), skipsIn(top), own + scanned, linesRemoved),
      };
    }),
  };
}

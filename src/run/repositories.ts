/** The repositories of a run. Each has its own settings, history and totals, and one that fails stops no other. */
import path from 'node:path';
import { placeOf } from '../report/messages';
import type { FileError } from '../report/report';
import { groupBy } from '../source/collections';
import { statOf } from '../source/files';
import { isInside, reportedPath } from '../source/paths';
import { SourceError } from '../source/source-error';
import type { Found } from './find/files';
import { History } from './find/history';
import type { Config } from './options/config-file';
import { UsageError } from './options/public';
import type { Surroundings } from './surroundings';

export interface Repository {
  top: string;
  /** The settings files that hold for its sources. */
  configs: Config[];
  /** The number of its sources that are in the run. */
  sources: number;
  /** Under `--since`. */
  history?: History;
  /** Why it is left out. */
  error?: FileError;
}

function errorIn(config: Config | undefined, cwd: string): FileError | undefined {
  return config?.fault && { file: reportedPath(config.file, cwd), ...config.fault, code: 'settings' };
}

const usageError = (error: FileError): UsageError =>
  new UsageError(error.file === '.' ? error.message : `${placeOf(error)}: ${error.message}`);

function historyOf(top: string, since: string, cwd: string): Pick<Repository, 'history' | 'error'> {
  try {
    if (!statOf(path.join(top, '.git')))
      throw new SourceError('history', '--since needs a git repository; run it in a clone, or leave it out');
    return { history: new History(top, since) };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return { error: { file: reportedPath(top, cwd), code: error.code, message: error.message } };
  }
}

/** Takes the files that are not to be read off the list. Throws a `UsageError` if the only repository fails. */
export function repositoriesOf({ files, homes }: Found, surroundings: Surroundings, since?: string): Repository[] {
  const { cwd, configs, named, topOf } = surroundings;
  const namedError = errorIn(configs.named, cwd);
  if (namedError) throw usageError(namedError);

  // A folder with no sources is still checked, unless it only holds the repositories that have them.
  const tops = [...new Set(files.allFolders().map(topOf))];
  const bare = named.filter((folder) => !tops.some((top) => isInside(folder, top)));
  const isNested = (top: string): boolean =>
    named.some((folder) => folder !== top && isInside(folder, top) && statOf(path.join(topOf(folder), '.git'))) &&
    !named.some((folder) => topOf(folder) === top);
  // What is in no repository counts with the current folder, whose history would call it all old.
  const strays = since === undefined ? [] : [...named, ...homes].filter((folder) => !isInside(topOf(folder), folder));
  const ownerOf = (folder: string): string =>
    (!isInside(topOf(folder), folder) && strays.find((stray) => isInside(stray, folder))) || topOf(folder);
  const groups = [...groupBy([...files.allFolders(), ...bare], ownerOf)];
  // A submodule has a history of its own, in which the revision means nothing.
  const repositories = groups.flatMap(([top, folders]): Repository[] => {
    if (since !== undefined && isNested(top)) return [];
    const own = [...new Set(folders.flatMap((folder) => configs.at(folder) ?? []))];
    const error = own.map((config) => errorIn(config, cwd)).find(Boolean);
    return [{ top, configs: own, sources: 0, error, ...(!error && since !== undefined && historyOf(top, since, cwd)) }];
  });
  if (repositories.length === 1 && repositories[0].error) throw usageError(repositories[0].error);

  const working = new Map(repositories.filter(({ error }) => !error).map((each) => [each.top, each]));
  files.narrow((folder, names) => {
    const repository = working.get(ownerOf(folder));
    if (!repository) return [];
    const { history } = repository;
    const kept = history && names().filter((name) => history.hasChanged(path.join(folder, name)));
    repository.sources += (kept ?? names()).length;
    return kept;
  });
  return repositories.sort((a, b) => (a.top < b.top ? -1 : 1));
}

/** For a text that stands in for a file, or has no place on disk. Throws a `UsageError` for faulty settings. */
export function repositoryOfText(file: string | undefined, { cwd, configs, topOf }: Surroundings): Repository {
  const config = file ? configs.at(path.dirname(file)) : configs.named;
  const error = errorIn(config, cwd);
  if (error) throw usageError(error);
  return { top: file ? topOf(path.dirname(file)) : cwd, configs: config ? [config] : [], sources: 1 };
}

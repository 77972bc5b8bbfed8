/** Where a file's source root, module and project begin, judged by the folders around it. */
import os from 'node:os';
import path from 'node:path';
import { packageNameIn } from '../../java/reading/screen';
import { memo } from '../../source/collections';
import { readSettings } from '../../source/files';
import { Folders } from '../../source/folders';
import { foldersUp, isInside } from '../../source/paths';

export const BUILD_FILES = [
  'pom.xml',
  'build.gradle',
  'build.gradle.kts',
  'settings.gradle',
  'settings.gradle.kts',
  'build.xml',
  'ivy.xml',
  '.classpath',
];

/** The folder that a package's folders start in, if the file is in those. */
export function sourceRootOf(file: string, packageName: string): string | undefined {
  const folder = path.dirname(file);
  const suffix = packageName && path.sep + packageName.replaceAll('.', path.sep);
  return folder.endsWith(suffix) ? folder.slice(0, folder.length - suffix.length) || path.sep : undefined;
}

/** The same for a file that is not otherwise read. */
export const readSourceRoot = (file: string): string | undefined =>
  sourceRootOf(file, packageNameIn(readSettings(file) ?? ''));

/** The working copy that a folder is in. One that is the home folder holds settings, not a project. */
export const repositoryOf = (folder: string, folders: Folders): string | undefined =>
  foldersUp(folder).find((each) => ['.git', '.hg'].some((name) => folders.holds(each, name)) && each !== os.homedir());

export interface Module {
  folder: string;
  /** The folder and those above it that belong to the project, innermost first. */
  enclosing: string[];
  /** The folders below which the project's other sources are. */
  tops: string[];
}

export class Layout {
  /** The names in a folder, for looking up settings files. */
  readonly namesIn = memo((folder: string): ReadonlySet<string> => {
    const { sources, others } = this.listings.consult(folder);
    return new Set([...others.map(({ name }) => name), ...sources().filter((name) => name === 'module-info.java')]);
  });

  /** The outermost of the folders that the user named. */
  private readonly named: string[];

  constructor(
    folders: string[],
    private readonly listings: Folders,
  ) {
    const all = new Set(folders);
    this.named = [...all].filter(
      (folder) =>
        !foldersUp(folder)
          .slice(1)
          .some((above) => all.has(above)),
    );
  }

  repositoryOf(folder: string): string | undefined {
    return repositoryOf(folder, this.listings);
  }

  /** The folders that may hold settings for a folder, innermost first. */
  settingsFolders(folder: string): string[] {
    const repository = this.repositoryOf(folder);
    return foldersUp(folder).filter((each) => !repository || isInside(repository, each));
  }

  moduleOf(root: string): Module {
    const repository = this.repositoryOf(root);
    const built = this.settingsFolders(root).filter((folder) =>
      BUILD_FILES.some((name) => this.namesIn(folder).has(name)),
    );
    const conventional = /^(.+)[\\/](?:src|source|test)(?:[\\/][^\\/]+[\\/]java|[\\/](?:java|main|test))?$/.exec(
      root,
    )?.[1];
    const modules = this.namesIn(root).has('module-info.java') ? path.dirname(root) : undefined;
    const isOwnPlace = (folder?: string): folder is string =>
      folder !== undefined && folder !== os.homedir() && folder !== os.tmpdir();
    const own = [repository, built.at(-1), conventional, modules].find(isOwnPlace);
    // A named folder that holds several working copies holds several projects.
    const named = this.named.filter((folder) => !repository || !isInside(folder, repository));
    const tops =
      !own || named.some((folder) => isInside(folder, own))
        ? named
        : [own, ...named.filter((folder) => !isInside(own, folder))];
    const folder = built.at(0) ?? (isOwnPlace(conventional) ? conventional : root);
    return {
      folder,
      enclosing: foldersUp(folder).filter((each) => each === folder || tops.some((top) => isInside(top, each))),
      tops,
    };
  }
}

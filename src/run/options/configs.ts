/** Which `catchfold.toml` holds for a folder. */
import os from 'node:os';
import path from 'node:path';
import { BUILD_FILES, repositoryOf } from '../../project/layout/layout';
import { memo } from '../../source/collections';
import { statOf } from '../../source/files';
import type { Folders } from '../../source/folders';
import { foldersUp, isInside, realPath } from '../../source/paths';
import { CONFIG_NAME, readConfig, type Config } from './config-file';

export class Configs {
  /** The one that the user named. */
  readonly named?: Config;
  private readonly read = memo((folder: string) => readConfig(path.join(folder, CONFIG_NAME)));
  /** The folders that hold one, from a folder up to the top of the disk. */
  private readonly holdersFrom = memo((folder: string): string[] => {
    const above = path.dirname(folder) === folder ? [] : this.holdersFrom(path.dirname(folder));
    return this.folders.holds(folder, CONFIG_NAME) ? [folder, ...above] : above;
  });

  /**
   * @param choice a file to use everywhere, or `false` for none
   * @param starts the current folder and those that the user named
   */
  constructor(
    private readonly choice: string | false | undefined,
    private readonly starts: () => string[],
    private readonly folders: Folders,
  ) {
    if (typeof choice !== 'string') return;
    const folder = path.dirname(path.resolve(choice));
    this.named = readConfig(path.join(statOf(folder) ? realPath(folder) : folder, path.basename(path.resolve(choice))));
  }

  at(folder: string): Config | undefined {
    const nearest = this.holdersInProject(folder).at(0);
    return nearest ? this.read(nearest) : this.named;
  }

  /** The outermost folder of a folder's project that has a settings file. */
  topOf(folder: string): string | undefined {
    return this.holdersInProject(folder).at(-1);
  }

  private holdersInProject(folder: string): string[] {
    const holders = this.named || this.choice === false ? [] : this.holdersFrom(folder);
    if (holders.length === 0) return holders;
    const repository = repositoryOf(folder, this.folders);
    if (repository) return holders.filter((holder) => isInside(repository, holder));
    // Outside version control a project ends with its outermost build file, unless the user starts further up.
    const built = foldersUp(folder).findLast((each) => BUILD_FILES.some((name) => this.folders.holds(each, name)));
    const isOwn = (holder: string): boolean =>
      built ? isInside(built, holder) : !isInside(holder, os.homedir()) && !isInside(holder, os.tmpdir());
    return holders.filter((holder) => isOwn(holder) || this.starts().some((start) => isInside(start, holder)));
  }
}

/** Globs, as any shell hands them over. */
import path from 'node:path';
import { memo } from '../../source/collections';
import { statOf } from '../../source/files';
import { isInside, isWindows, realPath, relativeTo, withSlashes } from '../../source/paths';
import type { Config } from '../options/config-file';
import type { Configs } from '../options/configs';

const picomatch = () => require('picomatch') as typeof import('picomatch');

/** cmd.exe leaves single quotes on. A backslash separates folders, unless it escapes a glob character on POSIX. */
const normalized = (glob: string): string =>
  glob
    .replace(/^'(.*)'$/, '$1')
    .replace(isWindows ? /\\/g : /\\(?![*?[\]{}()!+@\\])/g, '/')
    .replace(/^(?:\.\/)+|(?<=.)\/+$/g, '');

/** One glob to leave out. Without a slash it matches any name. */
class Exclusion {
  /** Whether it names something, though maybe in a place that is not looked into. */
  hasMatched: boolean;
  private readonly isMatch: (relative: string) => boolean;
  /** The file or folder that it names if it is taken literally. */
  private readonly place?: string;
  /** Where a glob starts that is absolute or leads upwards. */
  private readonly base?: string;

  /**
   * @param start the folder that it is written from
   * @param isStored whether it is from a settings file, where `/gen` may be meant as in `.gitignore`
   */
  constructor(
    readonly written: string,
    private readonly start: string,
    isStored = false,
  ) {
    let glob = normalized(written);
    const existing = (name: string): string | undefined =>
      name && statOf(path.resolve(start, name)) ? realPath(path.resolve(start, name)) : undefined;
    const isAnchored = isStored && glob.startsWith('/') && existing(`./${picomatch().scan(glob).base}`) !== undefined;
    if (isAnchored) glob = glob.slice(1);
    this.place = existing(glob);
    this.hasMatched = this.place !== undefined;
    const { base, glob: rest } = picomatch().scan(glob);
    this.base = path.isAbsolute(glob) || glob.startsWith('../') ? existing(base) : undefined;
    if (this.base) glob = rest;
    else if (!isAnchored && !glob.includes('/')) glob = `**/${glob}`;
    const globs = glob.replace(/^\*\*\/$/, '') ? [glob, `${glob}/**`] : [];
    this.isMatch = picomatch()(globs, { dot: true, nonegate: true, nocase: isWindows });
  }

  /** @param named another folder that the glob may start from */
  excludes(location: string, named: string): boolean {
    const isBelow = (base: string): boolean =>
      base !== location && isInside(base, location) && this.isMatch(relativeTo(base, location));
    const matches =
      (this.place !== undefined && isInside(this.place, location)) ||
      (this.base ? [this.base] : [this.start, named]).some(isBelow);
    this.hasMatched ||= matches;
    return matches;
  }
}

/** All of `--exclude`, and with them what the nearest settings file leaves out. */
export class Exclusions {
  private readonly given: Exclusion[];
  private readonly stored = memo((config: Config) =>
    (config.options.exclude ?? []).map((glob) => new Exclusion(glob, path.dirname(config.file), true)),
  );

  constructor(
    globs: string[],
    cwd: string,
    private readonly configs: Configs,
  ) {
    this.given = globs.map((glob) => new Exclusion(glob, cwd));
  }

  /**
   * The test for the entries of one folder.
   * @param named the folder that the user named and that this one was found in
   */
  in(folder: string, named: string): (location: string) => boolean {
    const config = this.configs.at(folder);
    const home = config && path.dirname(config.file);
    // The file of `--config` may lie outside the project.
    const start = home && isInside(home, folder) ? home : named;
    const stored = config ? this.stored(config) : [];
    // All are asked, as each notes whether it has matched.
    return (location) =>
      this.given.filter((each) => each.excludes(location, named)).length +
        stored.filter((each) => each.excludes(location, start)).length >
      0;
  }

  coverFile(file: string): boolean {
    return this.in(path.dirname(file), path.dirname(file))(file);
  }

  /** @param starts the folders that a glob may start from */
  coverBuildFile(file: string, starts: string[]): boolean {
    return starts.some((start) => this.in(path.dirname(file), start)(file));
  }

  /** Those of a settings file, or else those of the flag. */
  unmatched(config?: Config): string[] {
    return (config ? this.stored(config) : this.given).filter((each) => !each.hasMatched).map((each) => each.written);
  }
}

/** Windows shells leave wildcards to the program. A path that exists, or matches nothing, stands for itself. */
export function expandWildcards(given: string): string[] {
  if (!/[*?]/.test(given) || statOf(given)) return [given];
  const { convertPathToPattern, globSync } = require('tinyglobby') as typeof import('tinyglobby');
  const folder = given.slice(0, withSlashes(given).lastIndexOf('/', given.search(/[*?]/)) + 1);
  const pattern = withSlashes(given.slice(folder.length)).replace(/[^*?/]+/g, convertPathToPattern);
  const found = globSync(pattern, {
    cwd: path.resolve(folder),
    absolute: true,
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: !isWindows,
  }).filter((location) => /\.java$|\/$/.test(location));
  return found.length > 0 ? found.sort() : [given];
}

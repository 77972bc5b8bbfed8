/** Globs, as any shell hands them over. */
import path from 'node:path';
import { statOf } from '../../source/files';
import { isInside, isWindows, realPath, relativeTo, withSlashes } from '../../source/paths';

const picomatch = () => require('picomatch') as typeof import('picomatch');

/** cmd.exe leaves single quotes on. A backslash separates folders, unless it escapes a glob character on POSIX. */
const normalized = (glob: string): string =>
  glob
    .replace(/^'(.*)'$/, '$1')
    .replace(isWindows ? /\\/g : /\\(?![*?[\]{}()!+@\\])/g, '/')
    .replace(/^(?:\.\/)+|(?<=.)\/+$/g, '');

/** One `--exclude`. It may be written from the current folder or from the named one. Without a slash it matches any name. */
class Exclusion {
  /** Whether it names something, though maybe in a place that is not looked into. */
  hasMatched: boolean;
  private readonly isMatch: (relative: string) => boolean;
  /** The file or folder that it names if it is taken literally. */
  private readonly place?: string;
  /** Where a glob starts that is absolute or leads upwards. */
  private readonly base?: string;

  constructor(
    readonly written: string,
    private readonly cwd: string,
  ) {
    let glob = normalized(written);
    this.place = statOf(glob) && realPath(glob);
    this.hasMatched = this.place !== undefined;
    const { base, glob: rest } = picomatch().scan(glob);
    if ((path.isAbsolute(glob) || glob.startsWith('../')) && statOf(base)) [this.base, glob] = [realPath(base), rest];
    else if (!glob.includes('/')) glob = `**/${glob}`;
    const globs = glob.replace(/^\*\*\/$/, '') ? [glob, `${glob}/**`] : [];
    this.isMatch = picomatch()(globs, { dot: true, nonegate: true, nocase: isWindows });
  }

  /** @param named the folder that the user named and that the location was found in */
  excludes(location: string, named: string): boolean {
    const isBelow = (base: string): boolean =>
      base !== location && isInside(base, location) && this.isMatch(relativeTo(base, location));
    const matches =
      (this.place !== undefined && isInside(this.place, location)) ||
      (this.base ? [this.base] : [this.cwd, named]).some(isBelow);
    this.hasMatched ||= matches;
    return matches;
  }
}

/** All of `--exclude`. */
export class Exclusions {
  private readonly all: Exclusion[];
  private readonly named = new Set<string>();

  constructor(globs: string[], cwd: string) {
    this.all = globs.map((glob) => new Exclusion(glob, cwd));
  }

  /** @param named the folder that the user named and that the location was found in */
  cover(location: string, named: string): boolean {
    this.named.add(named);
    return this.all.filter((exclusion) => exclusion.excludes(location, named)).length > 0;
  }

  /** A build file may be above the folders that the user named, so a glob may start from the top of its project too. */
  coverBuildFile(file: string, top: string): boolean {
    return [...this.named, top].some((named) => this.all.some((each) => each.excludes(file, named)));
  }

  unmatched(): string[] {
    return this.all.filter(({ hasMatched }) => !hasMatched).map(({ written }) => written);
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

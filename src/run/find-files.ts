/** From the paths that the user named to the Java files to look at. */
import fs from 'node:fs';
import path from 'node:path';
import type { Ignore } from 'ignore';
import { outputFoldersIn } from '../project/build-output';
import { foldersUp, isInside } from '../project/layout';
import { readSettings, statOf } from '../source/files';
import { causeOf } from '../source/source-error';

const NEVER_SOURCES = new Set(['.git', '.hg', '.svn', '.gradle', 'node_modules']);

export interface Found {
  /** Real paths, sorted, each once. */
  files: string[];
  /** The real paths of the named folders. */
  folders: string[];
  failures: { path: string; cause: string }[];
}

/** The rules of one ignore file, and the folder that they start from. */
interface Rules {
  folder: string;
  ignore: Ignore;
}

function rulesIn(folder: string, name = '.gitignore'): Rules[] {
  const text = readSettings(path.join(folder, name));
  if (!text) return [];
  const ignore = require('ignore') as typeof import('ignore');
  return [{ folder, ignore: ignore({ ignorecase: false, allowRelativePaths: true }).add(text) }];
}

const relativeTo = (folder: string, file: string): string => path.relative(folder, file).split(path.sep).join('/');

/** The deepest file with an opinion decides. */
function isIgnored(rules: Rules[], file: string, isFolder: boolean): boolean {
  for (const { folder, ignore } of rules.toReversed()) {
    const { ignored, unignored } = ignore.test(relativeTo(folder, file) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules that reach a named folder from above. Naming it overrules those that ignore it whole. */
function inheritedRules(folder: string): Rules[] {
  const above = foldersUp(folder);
  const top = above.findIndex((each) => statOf(path.join(each, '.git')));
  if (top < 0) return [];
  const rules = [
    ...rulesIn(above[top], '.git/info/exclude'),
    ...above
      .slice(1, top + 1)
      .reverse()
      .flatMap((each) => rulesIn(each)),
  ];
  return rules.filter((each) => each.folder === folder || !isIgnored([each], folder, true));
}

/** A glob may be written from the current folder or from the named one. Without a slash it matches any name. */
function excluder(globs: string[]): (file: string, named: string) => boolean {
  if (globs.length === 0) return () => false;
  const picomatch = require('picomatch') as typeof import('picomatch');
  const patterns = globs.map((glob) => glob.replace(/^\.\//, '').replace(/(?<=.)\/$/, '')).filter(Boolean);
  const anywhere = patterns.map((glob) => (glob.includes('/') ? glob : `**/${glob}`));
  const isMatch = picomatch([...anywhere, ...anywhere.map((glob) => `${glob}/**`)], { dot: true, nonegate: true });
  const isAbsoluteMatch = picomatch(
    patterns.filter((glob) => path.isAbsolute(glob)).flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true },
  );
  const cwd = fs.realpathSync('.');
  return (file, named) =>
    isAbsoluteMatch(file) ||
    [cwd, named].some((base) => base !== file && isInside(base, file) && isMatch(relativeTo(base, file)));
}

export function findFiles(paths: string[], exclude: string[]): Found {
  const files = new Set<string>();
  const visited = new Set<string>();
  const found: Found = { files: [], folders: [], failures: [] };
  const isExcluded = excluder(exclude);
  const attempt = (location: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      found.failures.push({ path: location, cause: `cannot read: ${causeOf(error)}` });
    }
  };

  function walk(folder: string, named: string, inherited: Rules[]): void {
    if (visited.has(folder)) return;
    visited.add(folder);
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    const names = new Set(entries.filter(({ name }) => !name.endsWith('.java')).map(({ name }) => name));
    const rules = names.has('.gitignore') ? [...inherited, ...rulesIn(folder)] : inherited;
    const outputs = outputFoldersIn(folder, names);
    for (const entry of entries) {
      const location = folder + (folder.endsWith(path.sep) ? '' : path.sep) + entry.name;
      const kind = entry.isSymbolicLink() ? statOf(location) : entry;
      const isFolder = kind?.isDirectory() ?? false;
      if (isFolder ? NEVER_SOURCES.has(entry.name) || outputs.includes(entry.name) : !entry.name.endsWith('.java'))
        continue;
      if (isExcluded(location, named) || isIgnored(rules, location, isFolder)) continue;
      if (entry.isFile()) files.add(location);
      else if (entry.isDirectory()) attempt(location, () => walk(location, named, rules));
      else if (isFolder || kind?.isFile()) attempt(location, () => follow(location, isFolder, named));
    }
  }

  /** What a link leads to inside the named folder is walked, or left out, where it really is. One to above it is a loop. */
  function follow(link: string, isFolder: boolean, named: string): void {
    const target = fs.realpathSync(link);
    if (isInside(target, named) || (isInside(named, target) && (isFolder || target.endsWith('.java')))) return;
    if (isFolder) walk(target, named, []);
    else files.add(target);
  }

  for (const given of paths) {
    attempt(path.resolve(given), () => {
      const location = fs.realpathSync(given);
      const stat = fs.statSync(location);
      if (stat.isDirectory()) {
        found.folders.push(location);
        walk(location, location, inheritedRules(location));
      } else if (!stat.isFile() || !given.endsWith('.java')) {
        found.failures.push({ path: path.resolve(given), cause: 'not a .java file or a folder' });
      } else if (!isExcluded(location, path.dirname(location))) {
        files.add(location);
      }
    });
  }
  return { ...found, files: [...files].sort() };
}

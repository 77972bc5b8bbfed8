/** From the paths that the user named to the Java files to look at. */
import fs from 'node:fs';
import path from 'node:path';
import { outputFoldersIn } from '../../project/layout/build-output';
import { statOf } from '../../source/files';
import { packed } from '../../source/folders';
import { isInside, realPath, withSeparator } from '../../source/paths';
import { causeOf } from '../../source/source-error';
import type { Surroundings } from '../surroundings';
import { FileList } from './file-list';
import { byRules, WorkingCopies, type Ignorer } from './ignored';
import { expandWildcards } from './patterns';

const NEVER_SOURCES = new Set(['.git', '.hg', '.svn', '.gradle', 'node_modules']);

export interface Found {
  /** Real paths, each once. */
  files: FileList;
  /** The folders of the files that the user named one by one. */
  homes: Set<string>;
  failures: { path: string; cause: string }[];
}

export function findFiles(paths: string[], surroundings: Surroundings): Found {
  const { warn, buildFiles, exclusions } = surroundings;
  const files = new FileList();
  const addFile = (file: string): void => files.add(path.dirname(file), packed([path.basename(file)]));
  const visited = new Set<string>();
  const found: Found = { files, homes: new Set(), failures: [] };
  const workingCopies = new WorkingCopies(warn);
  const attempt = (location: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      found.failures.push({ path: location, cause: `cannot read: ${causeOf(error)}` });
    }
  };

  function walk(folder: string, named: string, outer: Ignorer): void {
    if (visited.has(folder)) return;
    visited.add(folder);
    const { sources, others } = buildFiles.folders.read(folder);
    const names = new Set(others.map(({ name }) => name));
    const inherited = names.has('.git') ? workingCopies.ignorerAt(folder) : outer;
    const ignorer = names.has('.gitignore') ? inherited.withRulesOf(folder) : inherited;
    const outputs = outputFoldersIn(folder, names, buildFiles);
    const prefix = withSeparator(folder);
    const isExcluded = exclusions.in(folder, named);
    const all = sources();
    const kept = all.filter((name) => !isExcluded(prefix + name) && !ignorer.ignores(prefix + name, false));
    if (kept.length > 0) files.add(folder, kept.length === all.length ? sources : packed(kept));
    for (const entry of others) {
      const location = prefix + entry.name;
      const kind = entry.isSymbolicLink() ? statOf(location) : entry;
      const isFolder = kind?.isDirectory() ?? false;
      if (isExcluded(location) || (!isFolder && !entry.name.endsWith('.java'))) continue;
      if (NEVER_SOURCES.has(entry.name) || outputs.includes(entry.name) || ignorer.ignores(location, isFolder))
        continue;
      if (entry.isDirectory()) attempt(location, () => walk(location, named, ignorer));
      else if (isFolder || kind?.isFile()) attempt(location, () => follow(location, isFolder, named));
    }
  }

  /** What a link leads to inside the named folder is walked, or left out, where it really is. One to above it is a loop. */
  function follow(link: string, isFolder: boolean, named: string): void {
    const target = realPath(link);
    if (isInside(target, named) || (isInside(named, target) && (isFolder || target.endsWith('.java')))) return;
    if (isFolder) walk(target, named, byRules());
    else addFile(target);
  }

  for (const given of paths.flatMap(expandWildcards)) {
    attempt(path.resolve(given), () => {
      const location = realPath(given);
      const stat = fs.statSync(location);
      if (stat.isDirectory()) {
        surroundings.named.push(location);
        walk(location, location, workingCopies.ignorerAt(location));
      } else if (!stat.isFile() || ![given, location].some((name) => name.endsWith('.java'))) {
        found.failures.push({ path: path.resolve(given), cause: 'not a .java file or a folder' });
      } else if (!exclusions.coverFile(location)) {
        found.homes.add(path.dirname(location));
        addFile(location);
      }
    });
  }
  return found;
}

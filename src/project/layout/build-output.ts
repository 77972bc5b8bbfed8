/** Tells the folders that a build writes from packages and modules that have the same names. */
import path from 'node:path';
import { entriesOf } from '../../source/files';
import { isInside } from '../../source/paths';
import type { BuildFiles } from '../build-files';
import { stringsIn } from '../gradle/tokens';
import { BUILD_FILES, readSourceRoot } from './layout';

/** The names of the output folders in a folder that holds `names`. */
export function outputFoldersIn(folder: string, names: ReadonlySet<string>, files: BuildFiles): string[] {
  const isModule = names.has('src') || BUILD_FILES.some((name) => names.has(name));
  if (!isModule) return [];
  const candidates = ['target', 'build', 'out', ...configuredOutputs(folder, names, files)];
  return candidates.filter((name) => names.has(name) && !holdsSources(path.join(folder, name)));
}

function configuredOutputs(folder: string, names: ReadonlySet<string>, files: BuildFiles): string[] {
  const nameIn = (value: string): string =>
    value
      .trim()
      .replace(/^(?:\$\{?[\w.]+\}?|\.)\//, '')
      .replace(/\/$/, '');
  const pom = path.join(folder, 'pom.xml');
  // Few POMs name any folder beside them, and the others need not be parsed.
  const written = (names.has('pom.xml') && files.peek(pom)?.match(/(?<=<directory>)[^<]*/g)) || [];
  const maven = written.some((value) => names.has(nameIn(value))) && files.pom(pom)?.outputFolder;
  const gradle = files
    .gradleScriptsIn(folder)
    .flatMap(({ entries }) => entries.filter(({ name }) => name === 'buildDir' || name === 'buildDirectory'))
    .flatMap(({ value }) => stringsIn(value).map(({ text }) => text));
  return [maven, ...gradle].flatMap((value) => (value ? nameIn(value) : []));
}

function holdsSources(folder: string): boolean {
  const entries = entriesOf(folder);
  if (entries.some(({ name }) => BUILD_FILES.includes(name))) return true;
  const file = firstJavaFile(folder);
  const root = file && readSourceRoot(file);
  return Boolean(root) && !isInside(folder, root as string);
}

function firstJavaFile(folder: string): string | undefined {
  const entries = entriesOf(folder);
  const file = entries.find((entry) => entry.isFile() && entry.name.endsWith('.java') && !entry.name.includes('-'));
  if (file) return path.join(folder, file.name);
  for (const entry of entries) {
    const found = entry.isDirectory() && firstJavaFile(path.join(folder, entry.name));
    if (found) return found;
  }
  return undefined;
}

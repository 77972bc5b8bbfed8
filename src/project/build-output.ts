/** Tells the folders that a build writes from packages and modules that have the same names. */
import path from 'node:path';
import { entriesOf, readSettings } from '../source/files';
import { BUILD_FILES, isInside, readSourceRoot } from './layout';
import { readXml, textAt } from './xml';

/** The names of the output folders in a folder that holds `names`. */
export function outputFoldersIn(folder: string, names: ReadonlySet<string>): string[] {
  const isModule = names.has('src') || BUILD_FILES.some((name) => names.has(name));
  if (!isModule) return [];
  const candidates = ['target', 'build', 'out', ...configuredOutputs(folder, names)];
  return candidates.filter((name) => names.has(name) && !holdsSources(path.join(folder, name)));
}

function configuredOutputs(folder: string, names: ReadonlySet<string>): string[] {
  const text = (name: string): string => (names.has(name) && readSettings(path.join(folder, name))) || '';
  const maven =
    text('pom.xml').includes('<directory>') &&
    textAt(
      readXml(path.join(folder, 'pom.xml'), () => undefined),
      'build',
      'directory',
    );
  const gradle = /^\s*(?:project\.)?(?:buildDir|layout\.buildDirectory)\b[^"'\n]*["']([^"']+)["']/m.exec(
    text('build.gradle') + text('build.gradle.kts'),
  );
  return [maven, gradle?.[1]].flatMap((value) =>
    value ? value.replace(/^(?:\$\{?[\w.]+\}?|\.)\//, '').replace(/\/$/, '') : [],
  );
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

/** The build files anywhere in a project. One may compile sources that are not below it. */
import path from 'node:path';
import type { Folders } from '../../source/folders';

export interface Inventory {
  poms: string[];
  /** The files that may be Ant's: XML near the top, and in each folder that has a `build.xml` or a name like it. */
  ant: string[];
  /** The folders with an `AndroidManifest.xml`, and those with Eclipse's `.project`. */
  android: string[];
  eclipse: string[];
  /** Scripts, and the Groovy and Kotlin classes that may be plugins. */
  gradle: string[];
}

/** In folders, as `tools/ant` is two. */
const NEAR_THE_TOP = 2;

export function inventoryOf(top: string, folders: Folders): Inventory {
  const found: Inventory = { poms: [], ant: [], android: [], eclipse: [], gradle: [] };
  function visit(folder: string, depth: number): void {
    const { others } = folders.consult(folder);
    const files = others.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
    const named = (pattern: RegExp): string[] =>
      files.filter((name) => pattern.test(name)).map((name) => path.join(folder, name));
    found.poms.push(...named(/^pom\.xml$/));
    found.gradle.push(...named(/\.(?:gradle|gradle\.kts|groovy|kt)$/));
    const isForAnt = depth <= NEAR_THE_TOP || files.some((name) => /^build.*\.xml$|[-_.]build\.xml$/.test(name));
    found.ant.push(...named(isForAnt ? /(?<!^pom)\.(?:xml|ant)$/ : /\.ant$/));
    if (files.includes('AndroidManifest.xml')) found.android.push(folder);
    if (files.includes('.project')) found.eclipse.push(folder);
    const output = files.includes('pom.xml')
      ? 'target'
      : files.some((name) => name.startsWith('build.gradle'))
        ? 'build'
        : '';
    for (const { name } of others.filter((entry) => entry.isDirectory()))
      if (!name.startsWith('.') && name !== 'node_modules' && name !== output)
        visit(path.join(folder, name), depth + 1);
  }
  visit(top, 0);
  return found;
}

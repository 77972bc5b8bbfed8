/** The build files anywhere in a project. One may compile sources that are not below it. */
import path from 'node:path';
import type { Folders } from '../../source/folders';

export interface Inventory {
  poms: string[];
  /** The XML files in each folder that has a `build.xml`, or a name like it. Some of them are Ant's. */
  besideAnt: string[];
  /** Scripts, and the Groovy and Kotlin classes that may be plugins. */
  gradle: string[];
}

export function inventoryOf(top: string, folders: Folders): Inventory {
  const found: Inventory = { poms: [], besideAnt: [], gradle: [] };
  function visit(folder: string): void {
    const { others } = folders.consult(folder);
    const files = others.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
    const named = (pattern: RegExp): string[] =>
      files.filter((name) => pattern.test(name)).map((name) => path.join(folder, name));
    found.poms.push(...named(/^pom\.xml$/));
    found.gradle.push(...named(/\.(?:gradle|gradle\.kts|groovy|kt)$/));
    if (files.some((name) => /^build.*\.xml$|[-_.]build\.xml$/.test(name))) found.besideAnt.push(...named(/\.xml$/));
    const output = files.includes('pom.xml')
      ? 'target'
      : files.some((name) => name.startsWith('build.gradle'))
        ? 'build'
        : '';
    for (const { name } of others.filter((entry) => entry.isDirectory()))
      if (!name.startsWith('.') && name !== 'node_modules' && name !== output) visit(path.join(folder, name));
  }
  visit(top);
  return found;
}

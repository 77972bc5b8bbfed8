/** The classes that ship in the package: a JSON file for each package, and in that a line for each class. */
import fs from 'node:fs';
import path from 'node:path';
import { memo, once } from '../source/collections';
import type { ClassRecord } from './class-file';
import type { ClassPath } from './class-path';
import { folderAt } from './containers';

/** The versions of some artifacts that the index was made from. */
export interface Library {
  /** As `group:artifact`. */
  artifacts: string[];
  oldest: string;
  newest: string;
}

export interface Catalog {
  libraries: Library[];
  /** For each package, the positions of the libraries that have it. */
  packages: Record<string, number[]>;
}

/** As it is shipped: with where each package starts and ends in libraries.bin, deflated. */
export interface PackedCatalog extends Catalog {
  places: Record<string, [number, number]>;
}

const fileOf = (name: string): string => path.join(__dirname, 'index', name);

const readJson = (name: string): unknown => JSON.parse(fs.readFileSync(fileOf(name), 'utf8'));

function indexOf(hasPackage: (packageName: string) => boolean, read: (packageName: string) => Buffer): ClassPath {
  const linesOf = memo((packageName: string) => {
    const lines = read(packageName).toString('latin1').split('\n').slice(1, -2);
    const nameStart = `{"name":"${packageName}/`.length;
    return new Map(lines.map((line) => [line.slice(nameStart, line.indexOf('"', nameStart)), line]));
  });
  const record = memo((line: string) => JSON.parse(line.endsWith(',') ? line.slice(0, -1) : line) as ClassRecord);
  return {
    hasPackage,
    find(packageName, className) {
      const line = hasPackage(packageName) && linesOf(packageName).get(className);
      return line ? record(line) : 'absent';
    },
  };
}

/** It is unpacked, as every run needs it. */
export const jdkIndex = once((): ClassPath => {
  const folder = folderAt(fileOf('jdk'));
  return indexOf(
    (packageName) => folder.list('').has(`${packageName}.json`),
    (packageName) => folder.read(`${packageName}.json`),
  );
});

const catalog = once(() => readJson('libraries.json') as PackedCatalog);

const packedLibraries = once(() => fs.readFileSync(fileOf('libraries.bin')));

const allLibraries = indexOf(
  (packageName) => Object.hasOwn(catalog().packages, packageName),
  (packageName) =>
    (require('node:zlib') as typeof import('node:zlib')).inflateRawSync(
      packedLibraries().subarray(...catalog().places[packageName]),
    ),
);

/**
 * It holds only some classes of each package, so it claims none.
 * @param isApplicable whether the project may be using one of the versions that were indexed
 */
export function libraryIndex(isApplicable: (library: Library) => boolean): ClassPath {
  const applies = memo((packageName: string) =>
    catalog().packages[packageName].every((i) => isApplicable(catalog().libraries[i])),
  );
  return {
    hasPackage: () => false,
    find(packageName, name) {
      const found = allLibraries.find(packageName, name);
      return found === 'absent' || applies(packageName) ? found : 'unclear';
    },
  };
}

const jdkModules = once(() => readJson('jdk/jdk-modules.json') as Record<string, string[]>);

/** The packages that a module of the JDK exports itself. None for any other module. */
export const packagesOfModule = (module: string): string[] =>
  Object.hasOwn(jdkModules(), module) ? jdkModules()[module] : [];

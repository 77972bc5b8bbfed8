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

const libraries = once(() => readJson('libraries.json') as Library[]);

const packageLines = once(() => fs.readFileSync(fileOf('packages.txt'), 'latin1'));

/** After its name, a package's line has where it starts and ends in libraries.bin, and the positions of its libraries. */
const libraryPackage = memo((packageName: string) => {
  const lines = packageLines();
  const at = lines.indexOf(`\n${packageName} `);
  if (at < 0) return undefined;
  const [, start, end, ...positions] = lines
    .slice(at, lines.indexOf('\n', at + 1))
    .split(' ')
    .map(Number);
  return { start, end, positions };
});

const packedLibraries = once(() => fs.readFileSync(fileOf('libraries.bin')));

const allLibraries = indexOf(
  (packageName) => libraryPackage(packageName) !== undefined,
  (packageName) => {
    const place = libraryPackage(packageName);
    return (require('node:zlib') as typeof import('node:zlib')).inflateRawSync(
      packedLibraries().subarray(place?.start, place?.end),
    );
  },
);

/**
 * It holds only some classes of each package, so it claims none.
 * @param isApplicable whether the project may be using one of the versions that were indexed
 */
export function libraryIndex(isApplicable: (library: Library) => boolean): ClassPath {
  const applies = memo((packageName: string) =>
    libraryPackage(packageName)?.positions.every((i) => isApplicable(libraries()[i])),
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

/** Places where the project's other sources are found. They are read when a name needs them. */
import path from 'node:path';
import { packageNameIn } from '../java/reading/screen';
import { translate } from '../java/reading/unicode-escapes';
import type { ClassDeclaration } from '../java/tree/nodes';
import { append, memo, once, recent } from '../source/collections';
import { readSettings, readStart } from '../source/files';
import { Folders } from '../source/folders';
import { isInside, withSeparator } from '../source/paths';
import type { Lookup } from './class-path';
import { bytesOf, folderAt, folderOf, type Container } from './containers';
import type { SourceReader } from './source-reader';

export interface SourcePath {
  /** @param isFromPackage whether to also look for a class that is not public, in a file of another name */
  find(packageName: string, name: string, isFromPackage: boolean): Lookup<ClassDeclaration>;
  hasPackage(packageName: string): boolean;
}

/**
 * Source roots in order, as javac's `-sourcepath` has them.
 * @param flat a folder whose files may be in any package
 */
export function sourcePathOf(reader: SourceReader, roots: Container[], flat?: Container): SourcePath {
  const places = (packageName: string): [Container, string][] => [
    ...(flat ? [[flat, ''] as [Container, string]] : []),
    ...roots.map((root): [Container, string] => [root, folderOf(packageName)]),
  ];
  return {
    hasPackage: (packageName) => roots.some((root) => root.list(folderOf(packageName)).size > 0),
    find(packageName, name, isFromPackage) {
      for (const [container, folder] of places(packageName)) {
        const found = reader.search<ClassDeclaration | 'unclear'>(container, folder, name, isFromPackage, (entry) =>
          reader.classIn(container, entry, packageName, name),
        );
        if (found.length > 0) return found.length === 1 ? found[0] : 'unclear';
      }
      return 'absent';
    },
  };
}

const suffixOf = (packageName: string): string => path.sep + packageName.replaceAll('.', path.sep);

/** A file in a package spells out its last part, and looking for that costs less than reading the file. */
const maySpell = (bytes: Buffer, packageName: string): boolean =>
  bytes[0] >= 0xfe || bytes.includes(packageName.slice(packageName.lastIndexOf('.') + 1)) || bytes.includes('\\u00');

/** It nearly always stands in plain ASCII right after the licence, which spares reading and decoding the rest. */
function packageOfFile(file: string): string {
  const start = readStart(file, 4096);
  const name = start.includes('\\u') ? '' : packageNameIn(start);
  const isPlain = /^[\w.]+$/.test(name) && start.includes(`${name};`);
  return isPlain ? name : packageNameIn(translate(readSettings(file) ?? '').translated);
}

const TEST_SOURCES = /[\\/]src[\\/](?:test|androidTest|it)[\\/]/g;

/** Main code does not see the sources of tests, which may hold a stand-in for a library's class. */
export function isInSight(location: string, root: string): boolean {
  const depth = (place: string): number => (place + path.sep).match(TEST_SOURCES)?.length ?? 0;
  return depth(location) <= depth(root) || !/[\\/]src[\\/]main(?:[\\/]|$)/.test(root);
}

/** To read the package of every file would slow a larger project down. There one file speaks for its folder. */
const FILES_TO_READ_ALL = 300;

interface Index {
  foldersWithFile: Map<string, string[]>;
  foldersNamed: Map<string, string[]>;
  fileCount: number;
}

/** Every Java file below some folders, whichever module or source set it is in. The walk is made on first use. */
export class Workspace {
  private readonly index = once(() => this.walk());
  private readonly folder = recent(200, (location: string) => folderAt(location, this.folders));
  private readonly packageOf = recent(2000, packageOfFile);

  private readonly isSmall = once(() => this.index().fileCount <= FILES_TO_READ_ALL);

  /** By package, the folders that hold files of it, whatever they are called. Without a module, all folders count. */
  private readonly homesBelow = memo((module: string) => {
    const homes = new Map<string, string[]>();
    for (const folder of [...this.index().foldersNamed.values()].flat()) {
      if (module && !isInside(module, folder)) continue;
      const files = this.folders.consult(folder).sources();
      const read = this.isSmall() ? files : [files.find((file) => !file.includes('-')) ?? []].flat();
      for (const name of new Set(read.map((file) => this.packageOf(withSeparator(folder) + file))))
        append(homes, name, folder);
    }
    return homes;
  });

  constructor(
    private readonly reader: SourceReader,
    private readonly folders: Folders,
    private readonly tops: string[],
  ) {}

  /** What one module sees. Of two classes with one name its own wins; else they must be copies of each other. */
  seenFrom(module: string, ownRoot: string): SourcePath {
    return {
      hasPackage: (packageName) => this.foldersOf(packageName).length > 0,
      find: (packageName, name, isFromPackage) => {
        const named = this.index().foldersWithFile.get(`${name}.java`) ?? [];
        const mirrored = isFromPackage ? this.foldersOf(packageName).filter((folder) => isInside(module, folder)) : [];
        const ownFolder = path.join(ownRoot, folderOf(packageName));
        const isOther = (folder: string): boolean => folder !== ownFolder && isInSight(folder, ownRoot);
        const folders = [...new Set([...named, ...mirrored])].filter(isOther);
        const near = this.among(
          folders.filter((folder) => isInside(module, folder)),
          packageName,
          name,
          (folder) => (packageName ? mirrored.includes(folder) : isFromPackage),
        );
        if (near !== 'absent') return near;
        // Classes without a package are too often unrelated samples to be taken from afar.
        const far = packageName ? folders.filter((folder) => !isInside(module, folder)) : [];
        const found = this.among(far, packageName, name, () => false);
        if (found !== 'absent' || !isFromPackage) return found;
        // javac takes a file from any folder, and we cannot tell whether the build hands it one that is out of place.
        const homes = this.homesBelow(this.isSmall() ? '' : module).get(packageName) ?? [];
        const strays = homes.filter((folder) => isOther(folder) && !mirrored.includes(folder));
        return this.among(strays, packageName, name, () => true) === 'absent' ? 'absent' : 'unclear';
      },
    };
  }

  hasFile(name: string, below: string): boolean {
    return (this.index().foldersWithFile.get(name) ?? []).some((folder) => isInside(below, folder));
  }

  files(): string[] {
    return [...this.index().foldersWithFile].flatMap(([name, folders]) =>
      folders.map((folder) => folder + path.sep + name),
    );
  }

  oneFilePerFolder(): string[] {
    const files = new Map<string, string>();
    for (const [name, folders] of this.index().foldersWithFile) {
      if (!name.includes('-')) for (const folder of folders) files.set(folder, path.join(folder, name));
    }
    return [...files.values()];
  }

  private among(
    folders: string[],
    packageName: string,
    name: string,
    isHome: (folder: string) => boolean,
  ): Lookup<ClassDeclaration> {
    let first: { declaration: ClassDeclaration; bytes?: Buffer } | undefined;
    for (const container of folders.map((folder) => this.folder(folder))) {
      const found = this.reader.search(container, '', name, isHome(container.location), (entry) => {
        if (this.isOfAnotherPackage(container.location, entry, packageName)) return 'absent';
        const bytes = bytesOf(container, entry);
        if (bytes && first?.bytes?.equals(bytes)) return first.declaration;
        if (bytes && !maySpell(bytes, packageName)) return 'absent';
        const declaration = this.reader.classIn(container, entry, packageName, name);
        if (typeof declaration !== 'string') first ??= { declaration, bytes };
        return declaration;
      });
      if (found.some((each) => each !== first?.declaration)) return 'unclear';
    }
    return first?.declaration ?? 'absent';
  }

  /** A name such as `String` is looked for in each package that uses it, and leads to the same files each time. */
  private isOfAnotherPackage(folder: string, entry: string, packageName: string): boolean {
    if (folder.endsWith(suffixOf(packageName))) return false;
    const declared = this.packageOf(path.join(folder, entry));
    // Where the semicolon is missing, the name runs on.
    return /^[\w.]+$/.test(declared) && !declared.startsWith(packageName);
  }

  private foldersOf(packageName: string): string[] {
    const suffix = suffixOf(packageName);
    return (this.index().foldersNamed.get(path.basename(suffix)) ?? []).filter((folder) => folder.endsWith(suffix));
  }

  private walk(): Index {
    const index: Index = { foldersWithFile: new Map(), foldersNamed: new Map(), fileCount: 0 };
    const seen = new Set<string>();
    const visit = (folder: string): void => {
      if (seen.has(folder)) return;
      seen.add(folder);
      const { sources, others } = this.folders.consult(folder);
      const links = others.filter((entry) => entry.name.endsWith('.java') && entry.isSymbolicLink());
      const files = [...sources(), ...links.map(({ name }) => name)];
      index.fileCount += files.length;
      for (const file of files) append(index.foldersWithFile, file, folder);
      if (files.length > 0) append(index.foldersNamed, path.basename(folder), folder);
      for (const entry of others) {
        if (entry.isDirectory() && !entry.name.startsWith('.') && entry.name !== 'node_modules')
          visit(withSeparator(folder) + entry.name);
      }
    };
    this.tops.forEach(visit);
    return index;
  }
}

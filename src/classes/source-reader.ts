/** Which of a folder's sources declares a class, and what it declares. */
import path from 'node:path';
import { JavaFile } from '../java/reading/java-file';
import { classNamesIn } from '../java/reading/screen';
import { translate } from '../java/reading/unicode-escapes';
import type { ClassDeclaration, CompilationUnit } from '../java/tree/nodes';
import { append, recent } from '../source/collections';
import { readable, SourceError } from '../source/source-error';
import type { Lookup } from './class-path';
import { bytesOf, entryIn, type Container } from './containers';

export type DecodeSource = (bytes: Buffer, file: string) => string;

/** For each name, the files of one folder that may declare a class of that name. */
export type FolderScan = Map<string, string[]>;

/** The scan of a folder on disk, if someone has made it already. */
export type ReadyScans = (folder: string) => FolderScan | undefined;

/** Each name is a slice of its file's text and holds all of that in memory, so a scan is copied before it is kept. */
export function scanFolder(container: Container, folder: string, decode: DecodeSource): FolderScan {
  const scan: FolderScan = new Map();
  for (const file of container.list(folder)) {
    const entry = entryIn(folder, file);
    const bytes = file.endsWith('.java') && bytesOf(container, entry);
    if (!bytes) continue;
    const text = readable(() => decode(bytes, path.join(container.location, entry))) ?? bytes.toString('latin1');
    for (const name of classNamesIn(translate(text).translated)) append(scan, name, file);
  }
  return scan;
}

const placeOf = (container: Container, entry: string): string => `${container.location}\0${entry}`;

/** Reads outlines, and keeps a bounded number of them. */
export class SourceReader {
  private readonly units = recent(
    100,
    (container: Container, entry: string) => this.readUnit(container, entry),
    placeOf,
  );
  private readonly scanOf = recent(
    200,
    (container: Container, folder: string) =>
      this.readyScans?.(path.join(container.location, folder)) ??
      structuredClone(scanFolder(container, folder, this.decode)),
    placeOf,
  );

  constructor(
    private readonly decode: DecodeSource,
    private readonly readyScans?: ReadyScans,
  ) {}

  /** The class that an entry declares, if it is in the package. */
  classIn(container: Container, entry: string, packageName: string, name: string): Lookup<ClassDeclaration> {
    const unit = this.units(container, entry);
    if (unit === 'unclear') return unit;
    return (
      (unit.packageName === packageName && unit.classes.find((declaration) => declaration.name === name)) || 'absent'
    );
  }

  /** The entries of a folder that may declare a class. */
  entriesDeclaring(container: Container, folder: string, name: string, isFromPackage: boolean): string[] {
    if (container.list(folder).has(`${name}.java`)) return [entryIn(folder, `${name}.java`)];
    if (!isFromPackage || container.list(folder).size === 0) return [];
    return (this.scanOf(container, folder).get(name) ?? []).map((file) => entryIn(folder, file));
  }

  private readUnit(container: Container, entry: string): CompilationUnit | 'unclear' {
    const bytes = bytesOf(container, entry);
    try {
      return bytes ? new JavaFile(translate(this.decode(bytes, path.join(container.location, entry)))).unit : 'unclear';
    } catch (error) {
      if (error instanceof SourceError || error instanceof RangeError) return 'unclear';
      throw error;
    }
  }
}

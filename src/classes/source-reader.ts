/** Which of a folder's sources declares a class, and what it declares. */
import path from 'node:path';
import { JavaFile } from '../java/reading/java-file';
import { classNamesIn } from '../java/reading/screen';
import { translate } from '../java/reading/unicode-escapes';
import type { ClassDeclaration, CompilationUnit } from '../java/tree/nodes';
import { recent } from '../source/collections';
import { readable, SourceError } from '../source/source-error';
import type { Lookup } from './class-path';
import { bytesOf, entryIn, type Container } from './containers';

export type DecodeSource = (bytes: Buffer, file: string) => string;

/**
 * The classes that the files of one folder may declare, as `A.java/A/B/` for each file with a NUL between them. In one
 * string they take little memory, and no name is left a slice that holds all of its file's text.
 */
export type FolderScan = string;

/** The scan of a folder on disk, if someone has made it already. */
export type ReadyScans = (folder: string) => FolderScan | undefined;

export const scanFolder = (container: Container, folder: string, decode: DecodeSource): FolderScan =>
  Array.from(container.list(folder), (file) => {
    const entry = entryIn(folder, file);
    const bytes = file.endsWith('.java') && bytesOf(container, entry);
    if (!bytes) return '';
    const text = readable(() => decode(bytes, path.join(container.location, entry))) ?? bytes.toString('latin1');
    return [file, ...classNamesIn(translate(text).translated), ''].join('/');
  }).join('\0');

function filesDeclaring(scan: FolderScan, name: string): string[] {
  const hasName = (part: string): boolean => part.includes(`/${name}/`);
  const parts = hasName(scan) ? scan.split('\0').filter(hasName) : [];
  return parts.map((part) => part.slice(0, part.indexOf('/')));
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
      this.readyScans?.(path.join(container.location, folder)) ?? scanFolder(container, folder, this.decode),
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

  /**
   * Looks for a class in the file of its name. If that is missing or does not declare it, any file of the folder may.
   * @param isFromPackage whether a class that is not public counts, and so the other files
   * @param lookIn what one entry declares
   */
  search<T>(
    container: Container,
    folder: string,
    name: string,
    isFromPackage: boolean,
    lookIn: (entry: string) => T | 'absent',
  ): T[] {
    const among = (files: string[]): T[] =>
      files.map((file) => lookIn(entryIn(folder, file))).filter((each): each is T => each !== 'absent');
    const files = container.list(folder);
    const named = files.has(`${name}.java`) ? among([`${name}.java`]) : [];
    if (named.length > 0 || !isFromPackage || files.size === 0) return named;
    return among(filesDeclaring(this.scanOf(container, folder), name));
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

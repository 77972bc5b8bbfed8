import fs from 'node:fs';
import { memo } from './collections';

/** Names in one string take a fifth of the memory that they take as entries. */
export function packed(names: readonly string[]): () => string[] {
  const joined = names.join('\0');
  return () => (joined ? joined.split('\0') : []);
}

export interface Listing {
  /** The names of the regular `.java` files, which are most of a tree. */
  sources(): string[];
  /** All else, links included. */
  others: readonly fs.Dirent[];
}

const isSource = (entry: fs.Dirent): boolean => entry.name.endsWith('.java') && entry.isFile();

const listingOf = (entries: fs.Dirent[]): Listing => ({
  sources: packed(entries.filter(isSource).map(({ name }) => name)),
  others: entries.filter((entry) => !isSource(entry)),
});

/** The folders of one run. Each is listed once, for finding files, types and settings alike. */
export class Folders {
  /** Throws if the folder cannot be read. */
  readonly read = memo((folder: string): Listing => listingOf(fs.readdirSync(folder, { withFileTypes: true })));

  /** For a folder that is only consulted: one that cannot be read is empty. */
  readonly consult = (folder: string): Listing => {
    try {
      return this.read(folder);
    } catch {
      return listingOf([]);
    }
  };

  /** Whether a folder has an entry of exactly this name that is not a source. */
  holds(folder: string, name: string): boolean {
    return this.consult(folder).others.some((entry) => entry.name === name);
  }
}

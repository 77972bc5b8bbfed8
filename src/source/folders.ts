import fs from 'node:fs';
import { memo } from './collections';

/** The folders of one run. Each is listed once, for finding files, types and settings alike. */
export class Folders {
  /** Throws if the folder cannot be read. */
  readonly read = memo((folder: string): readonly fs.Dirent[] => fs.readdirSync(folder, { withFileTypes: true }));

  /** For a folder that is only consulted: one that cannot be read has no entries. */
  readonly entriesOf = (folder: string): readonly fs.Dirent[] => {
    try {
      return this.read(folder);
    } catch {
      return [];
    }
  };
}

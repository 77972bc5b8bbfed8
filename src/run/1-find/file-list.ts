import path from 'node:path';
import { packed } from '../../source/folders';

/** Sorted paths. They last as long as the run, so files that follow each other in a folder share its path. */
export class FileList {
  readonly length: number;
  private readonly runs: { prefix: string; names: () => string[] }[];

  constructor(files: ReadonlySet<string>) {
    const runs: { prefix: string; names: string[] }[] = [];
    for (const file of [...files].sort()) {
      const prefix = file.slice(0, file.lastIndexOf(path.sep) + 1);
      if (runs.at(-1)?.prefix !== prefix) runs.push({ prefix, names: [] });
      runs[runs.length - 1].names.push(file.slice(prefix.length));
    }
    this.length = files.size;
    this.runs = runs.map(({ prefix, names }) => ({ prefix, names: packed(names) }));
  }

  *[Symbol.iterator](): Generator<string> {
    for (const { prefix, names } of this.runs) for (const name of names()) yield prefix + name;
  }
}

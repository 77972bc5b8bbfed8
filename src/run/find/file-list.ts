import { append } from '../../source/collections';
import { packed } from '../../source/folders';
import { withSeparator } from '../../source/paths';

/** A folder's path up to its last separator, and the names of its files. */
type Row = [prefix: string, ...names: string[]];

/** @param rows in order of their prefixes */
function* pathsIn(rows: Iterable<Row>): Generator<string> {
  // The files of the folders above, last first. Some come before a folder, and the others after all that is in it.
  const waiting: string[] = [];
  for (const [prefix, ...names] of rows) {
    while (waiting.length > 0 && waiting[waiting.length - 1] < prefix) yield waiting.pop() as string;
    for (const name of names.sort().reverse()) waiting.push(prefix + name);
  }
  yield* waiting.reverse();
}

/** Paths in order, each once. They last as long as the run, so each is spelled out only when its turn comes. */
export class FileList {
  private readonly folders = new Map<string, (() => string[])[]>();

  add(folder: string, names: () => string[]): void {
    append(this.folders, folder, names);
  }

  /** Those that hold a file of the list. */
  allFolders(): string[] {
    return [...this.folders.keys()];
  }

  /** @param namesIn gives those of a folder's files that stay, or nothing if all do */
  narrow(namesIn: (folder: string, names: () => string[]) => string[] | undefined): void {
    for (const folder of this.allFolders()) {
      const kept = namesIn(folder, () => this.namesIn(folder));
      if (kept?.length === 0) this.folders.delete(folder);
      else if (kept) this.folders.set(folder, [packed(kept)]);
    }
  }

  count(): number {
    return this.allFolders().reduce((sum, folder) => sum + this.namesIn(folder).length, 0);
  }

  [Symbol.iterator](): Iterator<string> {
    return pathsIn(this.rows());
  }

  private *rows(): Generator<Row> {
    const byPrefix = (a: string, b: string): number => (withSeparator(a) < withSeparator(b) ? -1 : 1);
    for (const folder of this.allFolders().sort(byPrefix)) yield [withSeparator(folder), ...this.namesIn(folder)];
  }

  private namesIn(folder: string): string[] {
    return [...new Set(this.folders.get(folder)?.flatMap((names) => names()))];
  }
}

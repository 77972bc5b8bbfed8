import { append } from '../../source/collections';
import { withSeparator } from '../../source/paths';

/** Each folder with its names, in a form that can go to another thread. */
export type PackedFiles = [folder: string, names: string][];

/** Paths in order, each once. They last as long as the run, so each is spelled out only when its turn comes. */
export class FileList {
  private readonly folders = new Map<string, (() => string[])[]>();

  add(folder: string, names: () => string[]): void {
    append(this.folders, folder, names);
  }

  pack(): PackedFiles {
    return Array.from(this.folders.keys(), (folder) => [folder, this.namesIn(folder).join('\0')]);
  }

  static unpack(files: PackedFiles): FileList {
    const list = new FileList();
    for (const [folder, names] of files) list.add(folder, () => (names ? names.split('\0') : []));
    return list;
  }

  count(): number {
    return [...this.folders.keys()].reduce((sum, folder) => sum + this.namesIn(folder).length, 0);
  }

  *[Symbol.iterator](): Generator<string> {
    // The files of the folders above, last first. Some come before a folder, and the others after all that is in it.
    const waiting: string[] = [];
    const byPrefix = (a: string, b: string): number => (withSeparator(a) < withSeparator(b) ? -1 : 1);
    for (const folder of [...this.folders.keys()].sort(byPrefix)) {
      const prefix = withSeparator(folder);
      while (waiting.length > 0 && waiting[waiting.length - 1] < prefix) yield waiting.pop() as string;
      for (const name of this.namesIn(folder).sort().reverse()) waiting.push(prefix + name);
    }
    yield* waiting.reverse();
  }

  private namesIn(folder: string): string[] {
    return [...new Set(this.folders.get(folder)?.flatMap((names) => names()))];
  }
}

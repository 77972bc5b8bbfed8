/** The sources that a file can see, judged by the folders alone. */
import path from 'node:path';
import { folderAt, type Containers } from '../../classes/containers';
import { isInSight, sourcePathOf, Workspace } from '../../classes/source-path';
import type { SourceReader } from '../../classes/source-reader';
import { memo, once, recent } from '../../source/collections';
import { Folders } from '../../source/folders';
import { foldersUp } from '../../source/paths';
import type { SearchPath } from '../../symbols/class-finder';
import { Layout, readSourceRoot, sourceRootOf } from './layout';

export class Sources {
  readonly layout: Layout;
  readonly moduleAt = recent(200, (root: string) => this.layout.moduleOf(root));
  private readonly given = memo((location: string) => this.containers.at(location));
  private readonly workspace = recent(4, (...tops: string[]) => new Workspace(this.reader, this.folders, tops));

  /** @param named the folders that the user named */
  constructor(
    named: string[],
    private readonly folders: Folders,
    private readonly reader: SourceReader,
    private readonly containers: Containers,
  ) {
    this.layout = new Layout(named, folders);
  }

  rootOf(file: string, packageName: string): string {
    return sourceRootOf(file, packageName) ?? path.dirname(file);
  }

  /** @param root empty for text that has no place on disk */
  seenFrom(root: string, sourcepath: string[]): Pick<SearchPath, 'sources' | 'otherSources' | 'isInNamedModule'> {
    const given = sourcepath.map(this.given);
    if (!root) return { sources: [sourcePathOf(this.reader, given)], otherSources: [], isInNamedModule: () => false };
    const { folder, tops } = this.moduleAt(root);
    const own = folderAt(root, this.folders);
    return {
      sources: [sourcePathOf(this.reader, [own, ...given], own)],
      otherSources: [this.workspace(...tops).seenFrom(folder, root)],
      isInNamedModule: once(() => this.workspace(...tops).hasFile('module-info.java', folder)),
    };
  }

  allBelow(tops: string[]): string[] {
    return this.workspace(...tops).files();
  }

  /** By root. A folder below a root that is known already is taken for one of its packages. */
  oneFilePerRoot(tops: string[]): Map<string, string> {
    const files = new Map<string, string>();
    const packaged = new Set<string>();
    for (const file of this.workspace(...tops).oneFilePerFolder()) {
      const folder = path.dirname(file);
      if (foldersUp(folder).some((each) => packaged.has(each))) continue;
      const root = readSourceRoot(file) ?? folder;
      files.set(root, file);
      if (root !== folder) packaged.add(root);
    }
    return files;
  }

  /** Nearest first. */
  rootsSeenFrom(root: string, sourcepath: string[]): string[] {
    const files = this.workspace(...this.moduleAt(root).tops).oneFilePerFolder();
    return [
      root,
      ...sourcepath,
      ...files.filter((file) => isInSight(file, root)).flatMap((file) => readSourceRoot(file) ?? []),
    ];
  }
}

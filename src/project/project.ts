/** Everything that the surroundings of a file tell about it. One instance serves one run. */
import path from 'node:path';
import type { PrintSettings } from '../java/header-printer';
import { memo, once, recent } from '../source/collections';
import { decode, type EncodingHints } from '../source/encoding';
import { classPathOf, type Warn } from '../symbols/class-path';
import { containerAt, folderAt, tolerant, type Container } from '../symbols/containers';
import { sourcePathOf, SourceReader, Workspace } from '../symbols/source-path';
import { Symbols } from '../symbols/symbols';
import { buildOf, type Build } from './build';
import { editorConfigOf, printSettingsOf } from './editor-settings';
import { Layout, readSourceRoot, sourceRootOf, type Module } from './layout';
import { raisedLevel } from './setting';

export interface ProjectOptions {
  /** The folders that the user named. */
  folders: string[];
  /** Absolute, with wildcards expanded. */
  classpath: string[];
  sourcepath: string[];
  encoding?: string;
}

export class Project {
  private readonly layout: Layout;
  private readonly moduleAt = memo((root: string) => this.layout.moduleOf(root));
  private readonly builds = new Map<string, Build>();
  private readonly container = recent(2000, (location: string) => tolerant(containerAt(location), this.warn));
  private readonly reader = new SourceReader((bytes, file) => decode(bytes, this.encodingOf(file)).text);
  private readonly workspace = recent(4, (...tops: string[]) => new Workspace(this.reader, tops));
  /** Files come in order of their paths, so few source roots are in use at a time. */
  private readonly symbolsAt = recent(2, (root: string) => this.symbolsFor(root));

  constructor(
    private readonly options: ProjectOptions,
    private readonly warn: (file: string, message: string, line?: number) => void,
  ) {
    this.layout = new Layout(options.folders);
  }

  /** @param file absent for text that has no place on disk */
  symbolsOf(file: string | undefined, packageName: string): Symbols {
    return this.symbolsAt(file ? this.rootOf(file, packageName) : '');
  }

  encodingOf(file: string | undefined): EncodingHints {
    const declared = (): string | undefined => {
      if (!file) return undefined;
      const { charset } = editorConfigOf(file, this.layout);
      const fromBuild = this.buildAt(path.dirname(file)).settings().encoding?.value;
      return fromBuild && !fromBuild.includes('$') ? fromBuild : typeof charset === 'string' ? charset : undefined;
    };
    return { forced: this.options.encoding, declared };
  }

  printSettingsOf(file: string): Promise<PrintSettings> {
    return printSettingsOf(file, this.layout, this.warn);
  }

  warnOfLowLevel(file: string, packageName: string): void {
    for (const setting of this.buildAt(this.rootOf(file, packageName)).settings().levels) {
      const raised = raisedLevel(setting);
      if (raised)
        this.warn(
          setting.file,
          `the rewritten code needs Java 7; change ${setting.value} to ${raised} or later`,
          setting.line,
        );
    }
  }

  /** Source roots, jars and class folders, nearest first, for javac to find what we find. */
  searchPathOf(root: string): string[] {
    const { tops } = this.moduleAt(root);
    const roots = this.workspace(...tops)
      .oneFilePerFolder()
      .flatMap((file) => readSourceRoot(file) ?? []);
    const build = this.buildAt(root);
    const { sourcepath, classpath } = this.options;
    return [
      ...new Set([root, ...sourcepath, ...roots, ...classpath, ...build.dependencyJars(), ...build.libraryJars()]),
    ];
  }

  rootOf(file: string, packageName: string): string {
    return sourceRootOf(file, packageName) ?? path.dirname(file);
  }

  private buildAt(folder: string): Build {
    const module: Module = this.moduleAt(folder);
    let build = this.builds.get(module.folder);
    if (!build) this.builds.set(module.folder, (build = buildOf(module, this.warn as Warn)));
    return build;
  }

  private symbolsFor(root: string): Symbols {
    const open = (locations: () => string[]): (() => Container[]) =>
      once(() => locations().map((location) => this.container(location)));
    const given = this.options.sourcepath.map((location) => this.container(location));
    const jars = [
      classPathOf(
        open(() => this.options.classpath),
        'first',
        this.warn,
      ),
    ];
    if (!root) return new Symbols({ sources: [sourcePathOf(this.reader, given)], otherSources: [], jars });
    const module = this.moduleAt(root);
    const build = this.buildAt(root);
    const own = folderAt(root);
    return new Symbols({
      sources: [sourcePathOf(this.reader, [own, ...given], own)],
      otherSources: [this.workspace(...module.tops).seenFrom(module.folder, root)],
      jars: [
        ...jars,
        classPathOf(open(build.dependencyJars), 'first', this.warn),
        classPathOf(open(build.libraryJars), 'unknown', this.warn),
      ],
    });
  }
}

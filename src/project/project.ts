/** Everything that the surroundings of a file tell about it. One instance serves one run. */
import path from 'node:path';
import { classPathOf, type ClassPath } from '../classes/class-path';
import { containerAt, tolerant } from '../classes/containers';
import type { PrintSettings } from '../java/printing/header-printer';
import { once, recent } from '../source/collections';
import { decode, type EncodingHints } from '../source/encoding';
import { Symbols } from '../symbols/symbols';
import { buildsIn, type Build } from './build';
import type { BuildFiles } from './build-files';
import { editorConfigOf, printSettingsOf } from './editor-settings';
import type { Module } from './layout';
import { raisedLevel } from './setting';
import { Sources, type SourceOptions } from './sources';

export interface ProjectOptions extends SourceOptions {
  /** Absolute, with wildcards expanded. */
  classpath: string[];
  encoding?: string;
}

export class Project {
  readonly sources: Sources;
  private readonly buildOf: (module: Module) => Build;
  private readonly container = recent(2000, (location: string) => tolerant(containerAt(location), this.warn));
  /** Files come in order of their paths, so few source roots are in use at a time. */
  private readonly symbolsAt = recent(2, (root: string) => this.symbolsFor(root));

  constructor(
    private readonly options: ProjectOptions,
    private readonly files: BuildFiles,
    private readonly warn: (file: string, message: string, line?: number) => void,
  ) {
    this.sources = new Sources(options, (bytes, file) => decode(bytes, this.encodingOf(file)).text, warn);
    this.buildOf = buildsIn(files);
  }

  /** @param file absent for text that has no place on disk */
  symbolsOf(file: string | undefined, packageName: string): Symbols {
    return this.symbolsAt(file ? this.sources.rootOf(file, packageName) : '');
  }

  encodingOf(file: string | undefined): EncodingHints {
    const declared = (): string | undefined => {
      if (!file) return undefined;
      const { charset } = editorConfigOf(file, this.sources.layout);
      const fromBuild = this.buildAt(path.dirname(file)).settings().encoding?.value;
      return fromBuild && !fromBuild.includes('$') ? fromBuild : typeof charset === 'string' ? charset : undefined;
    };
    return { forced: this.options.encoding, declared };
  }

  printSettingsOf(file: string): PrintSettings {
    return printSettingsOf(file, this.sources.layout, this.files, this.warn);
  }

  warnOfLowLevel(file: string, packageName: string): void {
    for (const setting of this.buildAt(this.sources.rootOf(file, packageName)).settings().levels) {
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
    const build = this.buildAt(root);
    const jars = [...this.options.classpath, ...build.dependencyJars(), ...build.libraryJars()];
    return [...new Set([...this.sources.rootsSeenFrom(root), ...jars])];
  }

  private buildAt(folder: string): Build {
    return this.buildOf(this.sources.moduleAt(folder));
  }

  private symbolsFor(root: string): Symbols {
    const open = (locations: () => string[], order: 'first' | 'unknown'): ClassPath =>
      classPathOf(
        once(() => locations().map((location) => this.container(location))),
        order,
        this.warn,
      );
    const build = root ? this.buildAt(root) : undefined;
    const jars = [
      open(() => this.options.classpath, 'first'),
      ...(build ? [open(build.dependencyJars, 'first'), open(build.libraryJars, 'unknown')] : []),
    ];
    return new Symbols({ ...this.sources.seenFrom(root), jars });
  }
}

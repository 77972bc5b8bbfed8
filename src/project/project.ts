/** Everything that the surroundings of a file tell about it. One instance serves one run, and owns all that it caches. */
import path from 'node:path';
import type { Platform } from '../../transforms/platform';
import { classPathOf, type ClassPath } from '../classes/class-path';
import { Containers, withLinked } from '../classes/containers';
import { libraryIndex, type Library } from '../classes/indexes';
import { SourceReader, type ReadyScans } from '../classes/source-reader';
import { canCompleteNormally } from '../flow/completion';
import type { PrintSettings } from '../rewrite/layout/header-printer';
import { memo, once, recent } from '../source/collections';
import { decode, type EncodingHints } from '../source/encoding';
import { Symbols } from '../symbols/symbols';
import { Builds, type Build } from './build';
import type { BuildFiles } from './build-files';
import { keyOf, type Dependency } from './libraries/coordinates';
import { editorConfigOf, printSettingsOf } from './style/editor-settings';
import { gatesOf, unionStyleAmong, type HouseStyle } from './style/house-style';
import { BUILD_FILES, type Module } from './layout/layout';
import { Levels, NEEDED } from './level/levels';
import type { Source } from './level/place';
import { isWellFormed, type Artifact } from './libraries/repositories';
import { loggerNameIn } from './lombok-config';
import { Sources } from './layout/sources';
import { compareNumbers, versionsNamedBy } from './libraries/versions';

/** What the user says of some sources, with flags or in a settings file. */
export interface Stated {
  /** Both are absolute, with wildcards expanded. */
  classpath: string[];
  sourcepath: string[];
  encoding?: string;
  /** The source level, as the user states it. */
  release?: number;
}

export interface ProjectOptions {
  /** The folders that the user named. */
  folders: string[];
  raiseLevel: boolean;
  /** @param file absent for text that has no place on disk */
  of(file: string | undefined): Stated;
}

export class Project {
  readonly sources: Sources;
  readonly levels: Levels;
  private readonly buildOf: (module: Module) => Build;
  private readonly containers: Containers;
  /** Files come in order of their paths, so few source roots are in use at a time. */
  private readonly symbolsAt = recent(
    2,
    (root: string, stated: Stated) => this.symbolsFor(root, stated),
    (root, { classpath, sourcepath }) => JSON.stringify([root, classpath, sourcepath]),
  );
  private readonly unionStyleBelow = recent(4, (...tops: string[]) => unionStyleAmong(this.sources.allBelow(tops)));
  private readonly houseStyleOf = recent(
    4,
    (module: Module): HouseStyle => {
      const style = this.buildOf(module).style();
      return {
        gates: gatesOf(module, style, this.files),
        formatter: style.formatter,
        customary: () => this.unionStyleBelow(...module.tops),
      };
    },
    ({ folder }) => folder,
  );

  constructor(
    readonly options: ProjectOptions,
    private readonly files: BuildFiles,
    private readonly warn: (file: string, message: string, line?: number) => void,
    readyScans?: ReadyScans,
  ) {
    const reader = new SourceReader((bytes, file) => decode(bytes, this.encodingOf(file)).text, readyScans);
    this.containers = new Containers(warn);
    this.sources = new Sources(options.folders, files.folders, reader, this.containers);
    const builds = new Builds(files);
    this.buildOf = builds.of;
    this.levels = new Levels(builds, {
      statedFor: ({ file }) => options.of(file).release,
      raiseLevel: options.raiseLevel,
      ...files.run,
    });
  }

  /** @param file absent for text that has no place on disk */
  symbolsOf(file: string | undefined, packageName: string): Symbols {
    return this.symbolsAt(file ? this.sources.rootOf(file, packageName) : '', this.options.of(file));
  }

  encodingOf(file: string | undefined): EncodingHints {
    const declared = (): string | undefined => {
      if (!file) return undefined;
      const { charset } = editorConfigOf(file, this.sources.layout);
      const fromBuild = this.buildAt(path.dirname(file)).encoding();
      return fromBuild && !fromBuild.includes('$') ? fromBuild : typeof charset === 'string' ? charset : undefined;
    };
    return { forced: this.options.of(file).encoding, declared };
  }

  printSettingsOf(file: string): PrintSettings {
    const { layout } = this.sources;
    return printSettingsOf(
      file,
      layout,
      this.files,
      this.warn,
      this.houseStyleOf(this.sources.moduleAt(path.dirname(file))),
    );
  }

  sourceAt(file: string, packageName: string): Source {
    return this.sourceIn(this.sources.rootOf(file, packageName), file);
  }

  sourceIn(root: string, file: string): Source {
    return { file, root, module: this.sources.moduleAt(root) };
  }

  /** One source of each source root in the projects that some sources belong to. */
  neighboursOf(sources: Source[]): Source[] {
    const projects = new Map(sources.map(({ module }) => [module.tops.join('\0'), module.tops]));
    return [...projects.values()].flatMap((tops) =>
      Array.from(this.sources.oneFilePerRoot(tops), ([root, file]) => this.sourceIn(root, file)),
    );
  }

  /** @param file absent for text that has no place on disk */
  releaseOf(file: string | undefined, packageName: string): number {
    return file ? this.levels.releaseOf(this.sourceAt(file, packageName)) : (this.options.of(file).release ?? NEEDED);
  }

  platformsOf(file: string | undefined, packageName: string): Platform[] {
    return file ? this.levels.platformsOf(this.sourceAt(file, packageName)) : [];
  }

  /** Source roots, jars and class folders, nearest first, for javac to find what we find. */
  searchPathOf(root: string, file: string): string[] {
    const { classpath, sourcepath } = this.options.of(file);
    const build = this.buildAt(root);
    const jars = [...classpath, ...build.dependencies(root).jars, ...build.looseJars(root).flatMap((list) => list())];
    return [...new Set([...this.sources.rootsSeenFrom(root, sourcepath), ...jars])];
  }

  /** What the build of a source root names and a repository might have. */
  missingAt(root: string): { artifacts: Artifact[]; repository: string; buildFile: string } {
    const build = this.buildAt(root);
    const { folder } = this.sources.moduleAt(root);
    return {
      artifacts: build.dependencies(root).missing.filter(isWellFormed),
      repository: build.mavenRepository(),
      buildFile: path.join(folder, BUILD_FILES.find((name) => this.sources.layout.namesIn(folder).has(name)) ?? ''),
    };
  }

  private buildAt(folder: string): Build {
    return this.buildOf(this.sources.moduleAt(folder));
  }

  private symbolsFor(root: string, { classpath, sourcepath }: Stated): Symbols {
    const open = (locations: () => string[], order: 'first' | 'unknown'): ClassPath =>
      classPathOf(
        once(() => withLinked(locations(), this.containers.at)),
        order,
        this.warn,
      );
    const build = root ? this.buildAt(root) : undefined;
    const jars = [
      open(() => classpath, 'first'),
      ...(build
        ? [
            {
              ...open(() => build.dependencies(root).jars, 'first'),
              areAllHere: () => build.dependencies(root).missing.length === 0,
            },
            ...build.looseJars(root).map((list) => open(list, 'unknown')),
          ]
        : []),
    ];
    const libraries = libraryIndex(
      (library) => !build || build.dependencies(root).named.every((each) => isCovered(each, library)),
    );
    const loggerName = memo((packageName: string) =>
      root ? loggerNameIn(path.join(root, ...packageName.split('.'))) : 'log',
    );
    return new Symbols(
      { ...this.sources.seenFrom(root, sourcepath), jars, libraries, loggerName },
      canCompleteNormally,
    );
  }
}

/** Whether what the index knows of a library holds for a dependency. It does for one that is something else, or has no version. */
const isCovered = (dependency: Dependency, { artifacts, oldest, newest }: Library): boolean =>
  !artifacts.includes(keyOf(dependency)) ||
  versionsNamedBy(dependency.version).every(
    (version) => compareNumbers(version, oldest) >= 0 && compareNumbers(version, newest) <= 0,
  );

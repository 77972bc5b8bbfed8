/** What a module's build says, whichever tool it is for. */
import path from 'node:path';
import { memo, once, recent } from '../source/collections';
import { entriesOf, jarsBelow, statOf } from '../source/files';
import { isInside, relativeTo } from '../source/paths';
import { antBuild } from './ant/ant';
import { BuildFiles } from './build-files';
import type { Dependency } from './libraries/coordinates';
import { resolveAsMaven, resolveHighest, type CodeKind, type Resolved } from './libraries/dependencies';
import { eclipseJars, eclipseSettings } from './ide/eclipse';
import { gradleBuild } from './gradle/gradle';
import type { Module } from './layout/layout';
import { mavenSettings, Poms, valueIn } from './maven/pom';
import { mavenRepositoryFor, Repositories } from './libraries/repositories';
import { expand, type BuildSettings, type Setting } from './setting';

/** Each part is read on first use. */
export interface Build {
  settings(): BuildSettings;
  /** What the build names for the code in a source root. */
  dependencies(root: string): Resolved;
  /** Lists of other jars, the likeliest first. Within each the order means nothing. */
  looseJars(root: string): (() => string[])[];
  /** Where Maven puts what it downloads. */
  mavenRepository(): string;
}

const existing = (name: string, folders: string[]): string[] =>
  folders.map((each) => path.join(each, name)).filter((file) => statOf(file));

/** The builds of a run's modules, by folder. Those of one reactor share what is worked out of its POMs. */
export function buildsIn(files: BuildFiles): (module: Module) => Build {
  const repositoriesAt = memo((maven: string) => new Repositories(maven));
  const reactors = recent(Infinity, (maven: string, ...tops: string[]) => new Poms(repositoriesAt(maven), files, tops));
  const pomsOf = (enclosing: string[]): Poms => {
    const isListed = (file: string, above?: string): boolean =>
      above !== undefined && Boolean(files.pom(above)?.modules.includes(file));
    const tops = existing('pom.xml', enclosing).filter(
      (file, i, line) => !isListed(file, line.at(i + 1)) && files.pom(file)?.modules.length,
    );
    return reactors(mavenRepositoryFor(enclosing, files), ...tops.reverse());
  };
  return recent(
    200,
    (module: Module) =>
      buildOf(
        module,
        once(() => pomsOf(module.enclosing)),
        files,
      ),
    ({ folder }) => folder,
  );
}

function buildOf({ folder, enclosing }: Module, poms: () => Poms, files: BuildFiles): Build {
  const own = <T>(name: string, read: (file: string) => T): (() => T | undefined) =>
    once(() => existing(name, [folder]).map(read).at(0));
  const pom = own('pom.xml', (file) => poms().at(file));
  const ant = own('build.xml', (file) => antBuild(file, files));
  const eclipse = own('.classpath', files.eclipseClasspath);
  const gradle = once(() => gradleBuild(enclosing, files));

  function ivy(): Dependency[] {
    const properties = new Map(existing('ivy/libraries.properties', [folder]).flatMap(files.properties));
    const get = (name: string): Setting | undefined => ant()?.properties.get(name) ?? properties.get(name);
    return existing('ivy.xml', [folder])
      .flatMap(files.ivy)
      .map((each) => ({ ...each, version: expand({ value: each.version, file: '', line: 1 }, { get }).value }));
  }

  function kindOf(root: string): CodeKind {
    const maven = pom();
    const holds = (written?: string): boolean =>
      maven !== undefined && written !== undefined && isInside(path.resolve(folder, valueIn(maven, written)), root);
    const configured = (name: 'main' | 'test'): string | undefined =>
      maven?.layers.map(({ roots }) => roots[name]).find(Boolean);
    if (holds(configured('test'))) return 'test';
    return !holds(configured('main')) && /test|(?:^|\/)it\//i.test(relativeTo(folder, root)) ? 'test' : 'main';
  }

  const resolved = memo((kind: CodeKind): Resolved => {
    const maven = pom();
    if (maven) return resolveAsMaven(maven, kind, poms());
    const { dependencies = ivy(), platforms = [] } = gradle() ?? {};
    const named = resolveHighest(dependencies, platforms, kind, poms());
    const entries = (eclipse() ?? []).filter(({ isForTests }) => kind === 'test' || !isForTests);
    return { ...named, jars: [...named.jars, ...eclipseJars(folder, entries, poms().repositories.maven)] };
  });

  const libraryJars = once(() => {
    const webRoots = [
      ...entriesOf(folder)
        .filter((entry) => entry.isDirectory())
        .map(({ name }) => name),
      '.',
      'src/main/webapp',
    ];
    const folders = [
      ...enclosing.flatMap((each) => [path.join(each, 'lib'), path.join(each, 'libs')]),
      ...webRoots.map((name) => path.join(folder, name, 'WEB-INF/lib')),
    ];
    // `/lib` and `/usr/lib` are the system's, whatever lies beside them.
    return folders.filter((each) => !/^\/(?:usr\/(?:local\/)?)?lib$/.test(each)).flatMap(jarsBelow);
  });

  return {
    settings: once(() => {
      const maven = pom();
      const all = [maven && mavenSettings(maven), gradle(), ant(), eclipseSettings(folder, files.properties)];
      return {
        levels: all.flatMap((each) => each?.levels ?? []),
        encoding: all.find((each) => each?.encoding)?.encoding,
        checkstyle: all[0]?.checkstyle,
        topPom: all[0]?.topPom,
        unsetLevel: all[0]?.unsetLevel,
      };
    }),
    dependencies: (root) => resolved(kindOf(root)),
    looseJars: (root) => [() => ant()?.jarsFor(root) ?? [], libraryJars],
    mavenRepository: () => poms().repositories.maven,
  };
}

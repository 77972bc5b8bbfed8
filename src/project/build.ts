/** What a module's build says, whichever tool it is for. */
import path from 'node:path';
import { once, recent } from '../source/collections';
import { entriesOf, statOf } from '../source/files';
import { antSettings } from './ant';
import type { BuildFiles } from './build-files';
import { gradleJars, mavenJars } from './dependencies';
import { gradleBuild } from './gradle';
import type { Module } from './layout';
import { mavenSettings, Poms } from './pom';
import { Repositories } from './repositories';
import type { BuildSettings } from './setting';

/** Each part is read on first use. */
export interface Build {
  settings(): BuildSettings;
  /** In class path order. */
  dependencyJars(): string[];
  /** Jars that are checked in, in no order that means anything. */
  libraryJars(): string[];
}

const existing = (name: string, folders: string[]): string[] =>
  folders.map((each) => path.join(each, name)).filter((file) => statOf(file));

/** The builds of a run's modules, by folder. Those of one reactor share what is worked out of its POMs. */
export function buildsIn(files: BuildFiles): (module: Module) => Build {
  const reactors = recent(
    Infinity,
    (repositories: Repositories, tops: string[]) => new Poms(repositories, files, tops),
    (repositories, tops) => [repositories.maven, ...tops].join('\0'),
  );
  const pomsOf = (enclosing: string[]): Poms => {
    const isListed = (file: string, above?: string): boolean =>
      above !== undefined && Boolean(files.pom(above)?.modules.includes(file));
    const tops = existing('pom.xml', enclosing).filter((file, i, line) => !isListed(file, line.at(i + 1)));
    return reactors(
      new Repositories(enclosing, files),
      tops.filter((file) => files.pom(file)?.modules.length).reverse(),
    );
  };
  return recent(
    Infinity,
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
  const pom = once(() => existing('pom.xml', [folder]).map((file) => poms().at(file))[0]);
  const gradle = once(() => gradleBuild(enclosing, files));

  return {
    settings: once(() => {
      const maven = pom();
      const all = [
        maven && mavenSettings(maven),
        gradle(),
        ...existing('build.xml', [folder]).map((file) => antSettings(file, files)),
      ];
      return {
        levels: all.flatMap((each) => each?.levels ?? []),
        encoding: all.find((each) => each?.encoding)?.encoding,
      };
    }),
    dependencyJars: once(() => {
      const maven = pom();
      if (maven) return mavenJars(maven, poms());
      const { dependencies = [], platforms = [] } = gradle() ?? {};
      const boms = platforms.flatMap((platform) => poms().find(platform) ?? []);
      return dependencies.length > 0 ? gradleJars(dependencies, boms, poms()) : [];
    }),
    libraryJars: once(() => {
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
    }),
  };
}

const jarsBelow = (folder: string): string[] =>
  entriesOf(folder).flatMap((entry) => {
    const location = path.join(folder, entry.name);
    return entry.isDirectory() ? jarsBelow(location) : /\.jar$/i.test(entry.name) ? [location] : [];
  });

/** What a module's build says, whichever tool it is for. */
import path from 'node:path';
import { once } from '../source/collections';
import { entriesOf, statOf } from '../source/files';
import type { Warn } from '../symbols/class-path';
import { readAnt } from './ant';
import { gradleJars, mavenJars } from './dependencies';
import { readGradle } from './gradle';
import type { Module } from './layout';
import { mavenSettings, Poms, type Pom } from './pom';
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

export function buildOf({ folder, enclosing }: Module, warn: Warn): Build {
  const existing = (name: string, folders: string[]): string[] =>
    folders.map((each) => path.join(each, name)).filter((file) => statOf(file));
  const poms = once(() => new Poms(new Repositories(enclosing, warn), warn));
  const pom = once((): Pom | undefined => {
    const [own] = existing('pom.xml', [folder]);
    if (own) for (const file of existing('pom.xml', enclosing).reverse()) poms().addReactor(file);
    return own ? poms().at(own) : undefined;
  });
  const gradle = once(() => readGradle(enclosing));

  return {
    settings: once(() => {
      const maven = pom();
      const all = [
        maven && mavenSettings(maven),
        gradle(),
        ...existing('build.xml', [folder]).map((file) => readAnt(file, warn)),
      ];
      return {
        levels: all.flatMap((each) => each?.levels ?? []),
        encoding: all.find((each) => each?.encoding)?.encoding,
      };
    }),
    dependencyJars: once(() => {
      const maven = pom();
      if (maven) return mavenJars(poms().dependencies(maven), poms().managed(maven), poms());
      const { dependencies = [], platforms = [] } = gradle() ?? {};
      const managed = platforms
        .flatMap((platform) => poms().find(platform) ?? [])
        .flatMap((bom) => [...poms().managed(bom)]);
      return dependencies.length > 0 ? gradleJars(dependencies, new Map(managed), poms()) : [];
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

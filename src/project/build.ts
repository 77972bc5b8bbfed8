/** What a module's build says of its libraries and its encoding, whichever tool it is for. */
import path from 'node:path';
import { memo, once, recent } from '../source/collections';
import { entriesOf, jarsBelow, statOf } from '../source/files';
import { AntBuild } from './ant/ant-build';
import { jarsFor } from './ant/paths';
import type { BuildFiles } from './build-files';
import { librariesOf } from './gradle/dependencies';
import { GradleBuild, gradleTopOf } from './gradle/projects';
import { eclipseJars, preferencesFile } from './ide/eclipse';
import type { Module } from './layout/layout';
import type { Dependency } from './libraries/coordinates';
import { resolveAsMaven, resolveHighest, type CodeKind, type Resolved } from './libraries/dependencies';
import { mavenRepositoryFor } from './libraries/maven-settings';
import { Repositories } from './libraries/repositories';
import { codeKindOf, encodingIn, Poms, type Pom } from './maven/pom';
import { expand, type Setting } from './setting';
import { styleOfGradle, styleOfMaven, type BuildStyle } from './style/build-style';

/** Each part is read on first use. */
export interface Build {
  encoding(): string | undefined;
  style(): BuildStyle;
  /** What the build names for the code in a source root. */
  dependencies(root: string): Resolved;
  /** Lists of other jars, the likeliest first. Within each the order means nothing. */
  looseJars(root: string): (() => string[])[];
  /** Where Maven puts what it downloads. */
  mavenRepository(): string;
}

const existing = (name: string, folders: string[]): string[] =>
  folders.map((each) => path.join(each, name)).filter((file) => statOf(file));

/** The builds of one run. Modules of one reactor, or of one Gradle build, share what is worked out of its files. */
export class Builds {
  readonly of = recent(
    200,
    (module: Module) => buildOf(module, this),
    ({ folder }) => folder,
  );
  readonly ant = memo((file: string) => new AntBuild(file, this.files));
  private readonly gradleAt = memo((top: string) => new GradleBuild(top, this.files));
  /** All are kept: a search goes through every module in turn, and so would find none of the latest few. */
  private readonly repositoryFor = recent(Infinity, (...enclosing: string[]) =>
    mavenRepositoryFor(enclosing, this.files),
  );
  private readonly repositoriesAt = memo((maven: string) => new Repositories(maven));
  private readonly reactors = recent(
    Infinity,
    (maven: string, ...tops: string[]) => new Poms(this.repositoriesAt(maven), this.files, tops),
  );

  constructor(readonly files: BuildFiles) {}

  /** @param enclosing a module's folder and the project's folders above it */
  poms(enclosing: string[]): Poms {
    const { files } = this;
    const isListed = (file: string, above?: string): boolean =>
      above !== undefined && Boolean(files.pom(above)?.modules.includes(file));
    const tops = existing('pom.xml', enclosing).filter(
      (file, i, line) => !isListed(file, line.at(i + 1)) && files.pom(file)?.modules.length,
    );
    return this.reactors(this.repositoryFor(...enclosing), ...tops.reverse());
  }

  gradle(enclosing: string[]): GradleBuild | undefined {
    const top = gradleTopOf(enclosing, this.files);
    return top ? this.gradleAt(top) : undefined;
  }
}

function buildOf({ folder, enclosing }: Module, builds: Builds): Build {
  const { files } = builds;
  const own = <T>(name: string, read: (file: string) => T): (() => T | undefined) =>
    once(() => existing(name, [folder]).map(read).at(0));
  const poms = once(() => builds.poms(enclosing));
  const pom = own('pom.xml', (file): Pom | undefined => poms().at(file));
  const ant = own('build.xml', (file) => {
    for (const each of builds.ant(file).files) files.reportFault(each);
    return builds.ant(file);
  });
  const eclipse = own('.classpath', files.eclipseClasspath);
  const gradle = once(() => builds.gradle(enclosing));

  function ivy(): Dependency[] {
    const properties = new Map(existing('ivy/libraries.properties', [folder]).flatMap(files.properties));
    const get = (name: string): Setting | undefined => ant()?.definitions(name).at(0) ?? properties.get(name);
    return existing('ivy.xml', [folder])
      .flatMap(files.ivy)
      .map((each) => ({ ...each, version: expand({ value: each.version, file: '', line: 1 }, { get }).value }));
  }

  /** @param project for Gradle, the folder of the project, which needs no script and so may be below the module's */
  const resolved = recent(Infinity, (kind: CodeKind, project: string): Resolved => {
    const [maven, build] = [pom(), gradle()];
    if (maven) return resolveAsMaven(maven, kind, poms());
    const declared = build ? librariesOf(build.projectAt(project), build) : ivy();
    const ofType = (isPlatform: boolean): Dependency[] =>
      declared.filter(({ type }) => (type === 'pom') === isPlatform);
    const named = resolveHighest(ofType(false), ofType(true), kind, poms());
    const entries = (eclipse() ?? []).filter(({ isForTests }) => kind === 'test' || !isForTests);
    return { ...named, jars: [...named.jars, ...eclipseJars(folder, entries, poms().repositories.maven)] };
  });

  function antJars(root: string): string[] {
    const build = ant();
    return build ? jarsFor(root, build) : [];
  }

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

  function encoding(): string | undefined {
    const [maven, project, build] = [pom(), gradle()?.projectAt(folder), ant()];
    const ofGradle = project?.entries.findLast(
      ({ entry, applies }) => entry.name === 'encoding' && applies !== 'no',
    )?.entry;
    const ofAnt = build?.tasks.find(({ name, attributes }) => name === 'javac' && attributes.encoding)?.attributes
      .encoding;
    return (
      (maven && encodingIn(maven)) ||
      (ofGradle && project?.variables.valuesOf(ofGradle.value, ofGradle.script).at(0)?.value) ||
      build?.textOf(ofAnt) ||
      new Map(files.properties(preferencesFile(folder, 'core.resources'))).get('encoding/<project>')?.value
    );
  }

  const projectOf = memo((root: string) => (pom() ? folder : (gradle()?.projectOf(root).folder ?? folder)));
  return {
    encoding: once(encoding),
    style() {
      const maven = pom();
      return maven ? styleOfMaven(maven, files) : styleOfGradle(gradle()?.projectAt(folder).entries ?? []);
    },
    dependencies: (root) => resolved(codeKindOf(root, folder, pom()), projectOf(root)),
    looseJars: (root) => [() => antJars(root), libraryJars],
    mavenRepository: () => poms().repositories.maven,
  };
}

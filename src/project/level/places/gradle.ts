/** The Gradle projects that compile a source or depend on it, and the places in their scripts. */
import path from 'node:path';
import { memo } from '../../../source/collections';
import { isInside } from '../../../source/paths';
import type { Builds } from '../../build';
import { usersIn } from '../../gradle/dependencies';
import type { GradleBuild, GradleProject } from '../../gradle/projects';
import type { Script } from '../../gradle/script';
import { otherUseOf, propertyOf } from '../other-uses';
import { placeAt, type Place, type Source } from '../place';
import { isBelow } from '../spelling';
import { compilerPlaces, isCompilerLevel, levelsIn, toolPlaces, type Obstacle } from './gradle-entries';
import { declaredSourceSetOf } from './gradle-scope';
import { otherUsesIn } from './gradle-uses';

/** Gradle itself gives these properties of a project a meaning. */
const BUILT_IN = /^(?:version|group|name|status|description)$/;

/** Android's plugin compiles at level 7 or later by default from this `compileSdkVersion`. */
const FIRST_SDK_ON_7 = 21;

export class GradlePlaces {
  /** With the classes of `buildSrc`, which are read like scripts. */
  readonly scriptsOf = memo((build: GradleBuild): Script[] => {
    const { files } = this.builds;
    const plugins = build.pluginFolders();
    return [...new Set([build.top, ...plugins].flatMap((folder) => files.inventory(folder).gradle))]
      .filter(
        (file) =>
          /\.gradle(?:\.kts)?$/.test(file) || plugins.some((folder) => isInside(path.join(folder, 'src/main'), file)),
      )
      .flatMap((file) => files.gradleScript(file) ?? []);
  });

  /** Those that add folders of their own choice to a source set. */
  private readonly collectorsIn = memo((build: GradleBuild): GradleProject[] =>
    this.scriptsOf(build)
      .filter(
        ({ file, entries }) =>
          /^build\.gradle/.test(path.basename(file)) && entries.some(({ name }) => /^srcDirs?$/.test(name)),
      )
      .map(({ file }) => build.projectAt(path.dirname(file))),
  );

  private readonly usersIn = memo(usersIn);
  private readonly usesIn = memo((build: GradleBuild) =>
    memo((name: string) => otherUsesIn(this.scriptsOf(build), name)),
  );

  /** Those outside the projects' own scripts that set a level. */
  private readonly sharedScriptsIn = memo((build: GradleBuild): Script[] =>
    this.scriptsOf(build).filter(
      ({ file, entries }) => !path.basename(file).startsWith('build.gradle') && entries.some(isCompilerLevel),
    ),
  );

  /** From version 5.3 Gradle does not give a project a library that is built for a later Java than its own. */
  private readonly placesAsUser = memo((user: GradleProject): Place[] => {
    const root = path.join(user.folder, 'src/main/java');
    const doubt = 'its project depends on one that changes, and Gradle may refuse a library for a later level';
    return compilerPlaces({ root, file: root }, user, () => undefined)
      .filter(({ level }) => level !== 'unknown')
      .map((place) => ({ ...place, role: 'other', half: undefined, doubt }));
  });

  constructor(private readonly builds: Builds) {}

  /** The project that holds the source comes first. */
  projectsOf(source: Source): { build: GradleBuild; projects: GradleProject[] } | undefined {
    const build = this.builds.gradle(source.module.enclosing);
    if (!build) return undefined;
    const collectors = this.collectorsIn(build).filter((project) => declaredSourceSetOf(source.file, project));
    return { build, projects: [...new Set([build.projectOf(source.root), ...collectors])] };
  }

  /** The projects that depend on one, directly or not. */
  dependentsOf(project: GradleProject, build: GradleBuild): GradleProject[] {
    const found = new Set([project]);
    for (const { folder } of found) for (const user of this.usersIn(build).get(folder) ?? []) found.add(user);
    return [...found].slice(1);
  }

  of(source: Source, tops: string[]): Place[] {
    const { build, projects = [] } = this.projectsOf(source) ?? {};
    const flat = this.flatPlaces(source, tops);
    if (!build) return flat;
    const obstacle: Obstacle = (setting, assignedTo) => {
      const property = propertyOf(setting);
      const otherUse = (name?: string): string | undefined =>
        otherUseOf(name, this.usesIn(build), this.builds.files.run);
      return BUILT_IN.test(property ?? '')
        ? `it is also the project's ${property}`
        : (otherUse(property) ?? otherUse(assignedTo));
    };
    const places = projects.flatMap((project) => {
      const own = compilerPlaces(source, project, obstacle);
      const isLow = own.some(({ level }) => isBelow(level, 7));
      return [
        ...(own.length > 0 ? own : androidDefault(project)),
        ...toolPlaces(source, project, obstacle),
        ...(isLow ? this.dependentsOf(project, build).flatMap(this.placesAsUser) : []),
        ...this.strayPlaces(project, build),
      ];
    });
    return [...places, ...flat];
  }

  /** With `includeFlat` the build is in a folder beside its projects. */
  private flatPlaces({ module }: Source, tops: string[]): Place[] {
    return tops
      .flatMap((top) => this.builds.files.inventory(top).gradle)
      .filter((file) => path.basename(file).startsWith('settings.gradle'))
      .flatMap((file) => this.builds.gradle([path.dirname(file)]) ?? [])
      .filter((build) =>
        build.namesInSettings('includeFlat').some((name) => isInside(path.join(build.top, '..', name), module.folder)),
      )
      .flatMap((build) => this.scriptsOf(build).flatMap((script) => lowPlacesIn(script, build.projectAt(build.top))));
  }

  /** Low levels in the scripts and plugin classes that no project is seen to use. */
  private strayPlaces(project: GradleProject, build: GradleBuild): Place[] {
    const isStray = (script: Script): boolean =>
      ![project, ...build.projects()].some(({ scripts }) => scripts.has(script));
    return this.sharedScriptsIn(build).flatMap((script) => {
      const low = lowPlacesIn(script, project);
      return low.length > 0 && isStray(script) ? low : [];
    });
  }
}

const lowPlacesIn = ({ entries }: Script, project: GradleProject): Place[] =>
  entries
    .filter(isCompilerLevel)
    .flatMap((entry) => levelsIn(entry, project).map((each) => placeAt(each, `Gradle's ${entry.name}`, 'other')))
    .filter(({ level }) => isBelow(level, 7))
    .map((place) => ({ ...place, doubt: 'it is not known which projects use this file' }));

function androidDefault({ entries, variables }: GradleProject): Place[] {
  return entries
    .filter(
      ({ entry, applies, path: steps }) =>
        applies === 'yes' && steps[0].name === 'android' && /^compileSdk/.test(entry.name),
    )
    .flatMap(({ entry }) => variables.valuesOf(entry.value, entry.script))
    .filter(({ value }) => Number(/\d+$/.exec(value)?.[0]) >= FIRST_SDK_ON_7)
    .map((setting) => ({
      ...placeAt({ ...setting, value: '1.7', offset: undefined }, "the default of Android's plugin", 'compiler'),
      finding: "Android's plugin may default to less",
      repair: (release) => ({
        raises: [],
        advice: `set sourceCompatibility and targetCompatibility to ${release} in compileOptions`,
      }),
    }));
}

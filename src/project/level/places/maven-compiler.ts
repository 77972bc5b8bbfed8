/** The levels that maven-compiler-plugin compiles one source with: in each execution, under any profile. */
import path from 'node:path';
import type { Answer } from '../../../source/answer';
import { isInside, relativeTo } from '../../../source/paths';
import { passes } from '../../ant/paths';
import { keyOf } from '../../libraries/coordinates';
import type { CodeKind } from '../../libraries/dependencies';
import { compareNumbers, isFixed } from '../../libraries/versions';
import type { PluginRun, Plugins, Possible } from '../../maven/plugins';
import { admits } from '../../maven/plugins-file';
import { isFromRepository } from '../../maven/pom';
import type { Setting } from '../../setting';
import { halfNamed, STATE_IT, type Place, type Source } from '../place';
import { isBelow, levelOf, levelsAmongArguments, spelled } from '../spelling';
import type { MavenRepairs } from './maven-repairs';

export const COMPILER = 'maven-compiler-plugin';

/** The level of the JDK that runs the build, which limits nothing. */
const RUNNING_JDK = /^\$\{java\.(?:vm\.)?(?:specification\.)?version\}$/;

const FIRST_WITH_RELEASE = '3.6';

/** The plugin's default source level, from each version on. */
const DEFAULTS = [
  ['3.11', 8],
  ['3.9', 7],
  ['3.8', 6],
  ['2.3', 5],
  ['0', 3],
] as const;
const HIGHEST_DEFAULT = DEFAULTS[0][1];

const defaultOf = (version: string): number | 'unknown' =>
  (isFixed(version) && DEFAULTS.find(([since]) => compareNumbers(version, since) >= 0)?.[1]) || 'unknown';

export function compilerPlaces(source: Source, kind: CodeKind, plugins: Plugins, repairs: MavenRepairs): Place[] {
  if (plugins.pom.layers[0].packaging?.startsWith('eclipse-')) return [];
  const runs = plugins
    .runsOf(COMPILER)
    .filter(({ goals }) => goals.includes(kind === 'main' ? 'compile' : 'testCompile'));
  const places = runs.flatMap((run) => {
    const compiles = isCompiledBy(run, source, kind, plugins);
    const doubt =
      compiles === 'maybe'
        ? 'its patterns leave the file out, but javac also compiles what other files use'
        : undefined;
    return compiles === 'no' ? [] : placesIn(run, kind, plugins, repairs).map((place) => ({ ...place, doubt }));
  });
  return [
    ...places,
    ...oldJdkPlaces(places, plugins),
    ...missingParent(plugins, places.length > 0 ? 'other' : 'compiler'),
  ];
}

function placesIn(run: PluginRun, kind: CodeKind, plugins: Plugins, repairs: MavenRepairs): Place[] {
  const named = (name: string): Possible => run.parameter(name, `maven.compiler.${name}`);
  const parameter = (name: string): Possible => {
    const forTests = kind === 'test' ? named(`test${name[0].toUpperCase()}${name.slice(1)}`) : undefined;
    if (!forTests || forTests.isAlwaysSet) return forTests ?? named(name);
    return { ...named(name), values: [...forTests.values, ...named(name).values] };
  };
  const at = (settings: Setting[], more: Partial<Place> = {}): Place[] =>
    settings
      .filter(({ value }) => value && !RUNNING_JDK.test(value))
      .map((each) => ({ ...repairs.placeAt(each, COMPILER, 'compiler'), ...more }));
  const { values: versions, isAlwaysSet: isPinned } = plugins.versionOf(COMPILER);
  const ignoresRelease = versions.map(({ value }) => isFixed(value) && compareNumbers(value, FIRST_WITH_RELEASE) < 0);
  const release = isPinned && ignoresRelease.every(Boolean) ? { values: [], isAlwaysSet: false } : parameter('release');
  const ofRelease = at(release.values, { limitsApi: true });
  const hasRelease = release.isAlwaysSet && release.values.every(({ value }) => value);
  if (hasRelease && isPinned && !ignoresRelease.some(Boolean)) return ofRelease;

  const [source, target] = [parameter('source'), parameter('target')];
  const args = run.paths
    .filter((each) => (kind === 'test' ? /^(?:testC|c)ompilerArg/ : /^compilerArg/).test(each))
    .flatMap((each) => {
      const { values } = run.parameter(each);
      return /\/(?:source|target|release)$/.test(each) ? values : levelsAmongArguments(values);
    });
  const unset = [...(source.isAlwaysSet ? [] : ['source']), ...(target.isAlwaysSet ? [] : ['target'])];
  // javac takes no source level above the target, so a default target is at least the source level that built.
  const isTargetHigh =
    source.isAlwaysSet && source.values.every(({ value }) => !isBelow(levelOf(value), HIGHEST_DEFAULT));
  const hasDefault =
    unset.length > 0 && !hasRelease && !isTargetHigh && args.length === 0 && !plugins.pom.layers.at(-1)?.parent;
  const floor = source.isAlwaysSet ? Math.min(...source.values.map(({ value }) => Number(levelOf(value)) || 0)) : 0;
  return [
    ...ofRelease,
    ...at(source.values, { half: 'source' }),
    ...at(target.values, { half: 'target' }),
    ...at(args),
    ...(hasDefault ? defaultPlaces(unset, floor, plugins, repairs) : []),
  ];
}

function isCompiledBy(run: PluginRun, { file, root }: Source, kind: CodeKind, plugins: Plugins): Answer {
  const list = (name: string): string[] =>
    run.paths
      .filter((each) => each === name || each.startsWith(`${name}/`))
      .map((each) => run.parameter(each))
      .flatMap(({ values, isAlwaysSet }) => (isAlwaysSet ? values.map(({ value }) => value) : []));
  const folder = path.dirname(plugins.pom.layers[0].file);
  const roots = list('compileSourceRoots').map((each) => each.replace('${project.build.sourceDirectory}', root));
  if (roots.length > 0 && !roots.some((each) => each.includes('${') || isInside(path.resolve(folder, each), file)))
    return 'no';
  const [includes, excludes] = (kind === 'main' ? ['includes', 'excludes'] : ['testIncludes', 'testExcludes']).map(
    list,
  );
  if (passes(relativeTo(root, file), includes, excludes)) return 'yes';
  return includes.length > 0 && includes.every((each) => each.endsWith('module-info.java')) ? 'no' : 'maybe';
}

/** @param floor a level that the default is known to reach */
function defaultPlaces(unset: string[], floor: number, plugins: Plugins, repairs: MavenRepairs): Place[] {
  const properties = unset.map((name) => `maven.compiler.${name}`);
  const { values: versions, isAlwaysSet } = plugins.versionOf(COMPILER);
  const levels = versions.map(({ value }) => defaultOf(value));
  const isKnown = isAlwaysSet && !levels.includes('unknown');
  const [least, most] = isKnown
    ? [Math.min(...(levels as number[])), Math.max(...(levels as number[]))]
    : [0, HIGHEST_DEFAULT];
  const version = isKnown ? versions[levels.indexOf(least)] : undefined;
  // No Maven brings a version of the plugin whose default is 6.
  const level = version ? Math.max(least, floor) : floor >= 6 ? Math.max(floor, 7) : 'unknown';
  return [
    {
      tool: `the default of ${COMPILER}`,
      role: 'compiler',
      half: halfNamed(unset[0]),
      setting: version ? repairs.inOwnPom(version) : repairs.topPom(),
      level,
      finding: version ? `${COMPILER} ${version.value} defaults to less` : 'before Maven 3.9 the default is less',
      repair: (release) => ({
        raises:
          most > release ? [] : repairs.added(properties, spelled(release), (other) => mayDefaultAbove(other, release)),
        advice: `set ${properties.join(' and ')} to ${spelled(release)} or later${most > release ? ', unless the code needs more' : ''}`,
      }),
    },
  ];
}

function mayDefaultAbove(plugins: Plugins, release: number): boolean {
  const { values, isAlwaysSet } = plugins.versionOf(COMPILER);
  return (
    release < HIGHEST_DEFAULT && !(isAlwaysSet && values.every(({ value }) => isBelow(defaultOf(value), release + 1)))
  );
}

/** A profile that gives an old JDK a level of its own shows that the project is built on that JDK, which no edit can mend. */
function oldJdkPlaces(places: Place[], plugins: Plugins): Place[] {
  return places
    .filter(({ level, setting }) => isBelow(level, 7) && !isFromRepository(setting.file))
    .flatMap(({ setting }) => plugins.jdkOfProfileAround(setting) ?? [])
    .flatMap((setting) => {
      const level = [6, 5, 4].find((each) => admits(setting.value, spelled(each)));
      const advice = 'stop building on that JDK, as it cannot compile the code';
      const finding = `this profile sets the level for builds on JDK ${level}`;
      return level
        ? {
            tool: 'a profile for an old JDK',
            role: 'other',
            setting,
            level,
            finding,
            repair: () => ({ raises: [], advice }),
          }
        : [];
    });
}

/** A parent that is not on this machine may set the level, or run a tool that checks it. */
function missingParent({ pom }: Plugins, role: Place['role']): Place[] {
  const { parent, file } = pom.layers[pom.layers.length - 1];
  if (!parent) return [];
  const name = `${keyOf(parent)}:${parent.version}`;
  const unknown = role === 'compiler' ? 'the source level cannot be found' : 'other levels may be set';
  const setting = { value: name, file, line: parent.line };
  return [
    {
      tool: `a missing parent, as ${role}`,
      role,
      setting,
      level: 'unknown',
      finding: `${unknown}, as the parent ${name} is not on this machine`,
      repair: () => ({
        raises: [],
        advice: `${role === 'compiler' ? `${STATE_IT}, or ` : ''}add --download to fetch the parent`,
        at: isFromRepository(file) ? { ...setting, file: pom.layers[0].file, line: 1 } : undefined,
      }),
    },
  ];
}

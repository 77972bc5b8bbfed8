/** The plugins beside the compiler that read the sources or the classes again, and have a level of their own. */
import type { CodeKind } from '../../libraries/dependencies';
import { isRange } from '../../libraries/versions';
import type { PluginRun, Plugins } from '../../maven/plugins';
import { admits, admitsJdkFrom7 } from '../../maven/plugins-file';
import { propertyOf } from '../other-uses';
import { kotlinPlaceAt, oldJdkPlacesAt, ownParser, placeAt, strangePlaceAt, type Place } from '../place';
import { isBelow, LEVEL_NAME, levelOf, levelsAmongArguments } from '../spelling';
import { COMPILER } from './maven-compiler';
import type { MavenRepairs } from './maven-repairs';
import { signaturePlaces } from './maven-signature';

interface Tool {
  /** Each path, with the property that it is read from if it is not configured. */
  parameters: Record<string, string | undefined>;
  role?: Place['role'];
  /** Set for one that people call by name, so that it counts although the build does not run it. */
  isCalled?: boolean;
  hasOwnParser?: boolean;
}

const TOOLS: Record<string, Tool | undefined> = {
  'maven-javadoc-plugin': { parameters: { source: undefined, release: undefined }, isCalled: true },
  'maven-pmd-plugin': { parameters: { targetJdk: 'targetJdk' }, isCalled: true, hasOwnParser: true },
  'aspectj-maven-plugin': {
    parameters: { complianceLevel: undefined, source: undefined, target: undefined },
    hasOwnParser: true,
  },
  'gwt-maven-plugin': { parameters: { sourceLevel: undefined }, hasOwnParser: true },
  'kotlin-maven-plugin': { parameters: { jvmTarget: 'kotlin.compiler.jvmTarget' } },
  'maven-bundle-plugin': { parameters: { 'instructions/Bundle-RequiredExecutionEnvironment': undefined } },
  'maven-idea-plugin': { parameters: { jdkLevel: undefined }, role: 'ide', isCalled: true },
  'tycho-compiler-plugin': {
    parameters: { source: 'maven.compiler.source', target: 'maven.compiler.target', release: 'maven.compiler.release' },
    role: 'compiler',
  },
};

export function toolPlaces(kind: CodeKind, plugins: Plugins, repairs: MavenRepairs): Place[] {
  const isTycho = plugins.pom.layers[0].packaging?.startsWith('eclipse-');
  const artifacts = new Set([...plugins.artifacts(), ...(isTycho ? ['tycho-compiler-plugin'] : [])]);
  return [...artifacts].flatMap((artifact) => {
    const tool = Object.hasOwn(TOOLS, artifact) ? TOOLS[artifact] : undefined;
    const isUsed = plugins.isUsed(artifact) || artifact === COMPILER || (isTycho && artifact.startsWith('tycho-'));
    // Reports and signatures are about the main code, unless they are told otherwise.
    const isRead = kind === 'main' || !tool?.isCalled || tool.role === 'ide';
    return plugins
      .runsOf(artifact)
      .flatMap((run) => [
        ...(tool && isRead && (isUsed || tool.isCalled) ? knownPlaces(artifact, tool, run, repairs) : []),
        ...signaturePlaces(artifact, kind, run, repairs),
        ...(isUsed ? pinnedJdkPlaces(artifact, run) : []),
        ...(isUsed && tool?.hasOwnParser && !tool.isCalled ? unsaidPlaces(artifact, tool, run, plugins, repairs) : []),
        ...(isUsed ? strangePlaces(artifact, tool, run, plugins) : []),
      ]);
  });
}

/** Those of an aggregator, whose reports may take in the sources of its modules. */
export const reportPlaces = (plugins: Plugins, repairs: MavenRepairs): Place[] =>
  ['maven-javadoc-plugin', 'maven-pmd-plugin']
    .flatMap((artifact) =>
      plugins.runsOf(artifact).flatMap((run) => knownPlaces(artifact, TOOLS[artifact] as Tool, run, repairs)),
    )
    .map((place) => ({ ...place, doubt: 'it may gather the sources of the modules' }));

function knownPlaces(artifact: string, tool: Tool, run: PluginRun, repairs: MavenRepairs): Place[] {
  return Object.entries(tool.parameters)
    .flatMap(([path, property]) => run.parameter(path, property).values)
    .map((setting) => {
      if (artifact.startsWith('kotlin')) return kotlinPlaceAt(setting, () => repairs.obstacleTo(setting));
      return tool.hasOwnParser
        ? placeAt(setting, artifact, 'other', ownParser)
        : repairs.placeAt(setting, artifact, tool.role ?? 'other');
    });
}

/** Whatever else looks like a level that is too low: a `javac` task of antrun, a toolchain, a rule of the enforcer. */
function strangePlaces(artifact: string, tool: Tool | undefined, run: PluginRun, plugins: Plugins): Place[] {
  const isKnown = (path: string): boolean =>
    artifact === COMPILER
      ? !/^(?:compilerVersion|jdkToolchain)/.test(path)
      : Object.hasOwn(tool?.parameters ?? {}, path);
  return run.paths
    .filter((path) => !isKnown(path) && !/(?:^|\/)(?:manifestEntries|systemPropert\w+)\//.test(path))
    .flatMap((path) => {
      const isLevel = LEVEL_NAME.test(path.replace(/.*[/@]/, '')) || /(?:^|\/)jdk(?:Toolchain)?\/version$/.test(path);
      const mayBeArguments = /arg|param|option|line/i.test(path);
      const { values } = isLevel || mayBeArguments ? run.parameter(path) : { values: [] };
      return (isLevel ? values : levelsAmongArguments(values).flatMap((each) => plugins.valuesOf(each)))
        .filter(({ value }) => isBelow(levelOf(value), 7))
        .map((setting) => strangePlaceAt(setting, artifact, isLevel ? path : 'compiler arguments'));
    });
}

/** A compiler that is named by its path, or a range of JDKs that ends before 7. */
function pinnedJdkPlaces(artifact: string, run: PluginRun): Place[] {
  return run.paths.flatMap((path) => {
    if (artifact === COMPILER && /^executable$|bootclasspath$/.test(path))
      return run.parameter(path).values.flatMap((setting) => oldJdkPlacesAt(setting, `the ${path} of ${artifact}`));
    const ranges = /(?:requireJavaVersion|jdk|jdkToolchain)\/version$/.test(path) ? run.parameter(path).values : [];
    return ranges
      .filter(
        ({ value }) =>
          isRange(value) && !admitsJdkFrom7(value) && ['1.5.0.1', '1.6', '1.6.0.1'].some((jdk) => admits(value, jdk)),
      )
      .flatMap((setting) => oldJdkPlacesAt(setting, artifact, 6));
  });
}

/** A compiler with a parser of its own may be too old for Java 7, even where no literal of its own says so. */
function unsaidPlaces(artifact: string, tool: Tool, run: PluginRun, plugins: Plugins, repairs: MavenRepairs): Place[] {
  const stated = Object.keys(tool.parameters).flatMap((path) => run.parameter(path).values);
  if (run.goals.length === 0 || stated.some((setting) => !propertyOf(setting))) return [];
  const version = plugins.versionOf(artifact).values.at(0);
  return [
    {
      tool: artifact,
      role: 'other',
      setting: version ? repairs.inOwnPom(version) : repairs.topPom(),
      level: 'unknown',
      finding: `${artifact} compiles it with a parser of its own`,
      repair: (release) => ({ raises: [], advice: `see that its version and its settings take Java ${release}` }),
    },
  ];
}

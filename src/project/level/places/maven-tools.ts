/** The plugins beside the compiler that read the sources or the classes again, and have a level of their own. */
import type { CodeKind } from '../../libraries/dependencies';
import type { PluginRun, Plugins } from '../../maven/plugins';
import type { Setting } from '../../setting';
import { kotlinPlaceAt, ownParser, placeAt, strangePlaceAt, type Place } from '../place';
import { isSignature, SIGNATURE_VERSION, signatureAdvice, signatureFor, signaturePlaceAt } from '../signature';
import { isBelow, LEVEL_NAME, levelOf, levelsAmongArguments } from '../spelling';
import { COMPILER } from './maven-compiler';
import type { MavenRepairs } from './maven-repairs';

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
        ...(kind === 'main' || run.parameter('checkTestClasses').values.some(({ value }) => value === 'true')
          ? signaturePlaces(run, repairs)
          : []),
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
      return isLevel ? values : levelsAmongArguments(values).flatMap((each) => plugins.valuesOf(each));
    })
    .filter(({ value }) => isBelow(levelOf(value), 7))
    .map((setting) => strangePlaceAt(setting, artifact));
}

/** A signature has a version of its own, so the two are raised together. The enforcer has the same parameter. */
function signaturePlaces(run: PluginRun, repairs: MavenRepairs): Place[] {
  return run.paths
    .filter((path) => /(?:^|\/)signature\/artifactId$/.test(path))
    .flatMap((path) => {
      const [artifacts, versions] = [path, path.replace(/artifactId$/, 'version')].map(
        (each) => run.parameter(each).values,
      );
      const placeOf = (artifact: Setting, i: number): Place => {
        if (!/^java1\d$/.test(artifact.value) || versions.length !== artifacts.length)
          return signaturePlaceAt(artifact);
        return signaturePlaceAt(artifact, (release) => {
          const advice = signatureAdvice(artifact.value, release);
          const parts = [
            repairs.changed(artifact, signatureFor(release), advice),
            ...(versions[i].value === SIGNATURE_VERSION
              ? []
              : [repairs.changed(versions[i], SIGNATURE_VERSION, advice)]),
          ];
          const failed = parts.find(({ raises }) => raises.length === 0);
          return { ...(failed ?? parts[0]), raises: failed ? [] : parts.flatMap(({ raises }) => raises), advice };
        });
      };
      return artifacts.map(placeOf).filter(({ setting }) => isSignature(setting.value));
    });
}

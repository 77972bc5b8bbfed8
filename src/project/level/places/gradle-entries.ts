/** The places among the entries of one Gradle project. */
import type { Applied, GradleProject } from '../../gradle/projects';
import type { Entry } from '../../gradle/script';
import { is, split, stringsIn, tokensIn, type Token } from '../../gradle/tokens';
import { partOf, type Setting } from '../../setting';
import { kotlinPlaceAt, literalRepair, ownParser, placeAt, strangePlaceAt, type Place, type Source } from '../place';
import { isSignature, SIGNATURE_VERSION, signatureAdvice, signatureFor, signaturePlaceAt } from '../signature';
import { isBelow, LEVEL_NAME, levelOf, levelsAmongArguments } from '../spelling';
import { scopeOf, sourceSetOf } from './gradle-scope';

/** Says what else depends on a literal. */
export type Obstacle = (setting: Setting) => string | undefined;

const isWithin = ({ path }: Entry, pattern: RegExp): boolean =>
  path
    .slice(0, -1)
    .some(({ name, args }) => [name, ...tokensIn(args).map(({ text }) => text)].some((text) => pattern.test(text)));

const isVariable = (entry: Entry): boolean => isWithin(entry, /^ext(?:ra)?$/);

export function isCompilerLevel(entry: Entry): boolean {
  const { name } = entry;
  if (isVariable(entry) || isWithin(entry, /^eclipse$/)) return false;
  if (name === 'release') return isWithin(entry, /^options$/);
  if (name === 'languageVersion') return isWithin(entry, /toolchain$|^compilerFor$/i);
  return (
    /^(?:(?:source|target)Compatibility|jvmToolchain)$/.test(name) ||
    name === 'compilerArgs' ||
    isWithin(entry, /^compilerArgs$/)
  );
}

/** The level of the JDK that runs the build limits nothing, and one setting that refers to another adds nothing. */
export function levelsIn(entry: Entry, { variables }: GradleProject): Setting[] {
  const isArguments = entry.path.some(({ name }) => name === 'compilerArgs');
  const values = isArguments ? argumentLevelsIn(entry) : variables.valuesOf(entry.value, entry.script);
  return values.filter(({ value }) => !/(?:\.current|Compatibility)\b|^null$/.test(value));
}

const argumentLevelsIn = ({ value, script }: Entry): Setting[] =>
  levelsAmongArguments(stringsIn(value).map(script.settingOf));

export function compilerPlaces(source: Source, project: GradleProject, obstacle: Obstacle): Place[] {
  const stated = project.entries
    .filter(({ entry }) => isCompilerLevel(entry))
    .map((applied) => ({
      entry: applied.entry,
      ...scopeOf(applied, source, project),
      levels: levelsIn(applied.entry, project),
    }))
    .filter(
      ({ governs, entry, levels }) => governs !== 'no' && (levels.length > 0 || entry.name.endsWith('Compatibility')),
    );
  const isOverridden = ({ entry, isOnTask }: (typeof stated)[number], index: number): boolean =>
    stated.some((other, i) => {
      const isStronger = other.isOnTask === isOnTask ? i > index : other.isOnTask;
      const replaces = other.entry.name === 'release' && entry.name.endsWith('Compatibility');
      return (
        other.governs === 'yes' &&
        (replaces || (isStronger && other.entry.name === entry.name && LEVEL_NAME.test(entry.name)))
      );
    });
  return stated
    .filter((each, index) => !isOverridden(each, index))
    .flatMap(({ entry, governs, levels }) =>
      levels.map((setting) => ({
        ...placeAt(setting, `Gradle's ${entry.name === 'languageVersion' ? 'toolchain' : entry.name}`, 'compiler', () =>
          obstacle(setting),
        ),
        doubt: governs === 'maybe' ? 'the code around it decides whether it applies' : undefined,
        limitsApi: entry.name === 'release',
      })),
    );
}

export function toolPlaces(source: Source, project: GradleProject, obstacle: Obstacle): Place[] {
  const isMain = !/test/i.test(sourceSetOf(source, project) ?? '');
  const placesIn = ({ entry, path }: Applied): Place[] => {
    const values = (): Setting[] => project.variables.valuesOf(entry.value, entry.script);
    const known = (): Setting[] => values().filter(({ value }) => levelOf(value) !== 'unknown');
    const raised = (tool: string, role: Place['role']): Place[] =>
      known().map((each) => placeAt(each, tool, role, () => obstacle(each)));
    if (entry.name === 'signature') return isMain ? values().flatMap((each) => signaturePlaces(each, obstacle)) : [];
    if (entry.name === 'jvmTarget') return known().map((each) => kotlinPlaceAt(each, () => obstacle(each)));
    if (path.length > 1 && LEVEL_NAME.test(entry.name)) {
      if (isWithin(entry, /javadoc/i)) return isMain ? raised("Gradle's javadoc", 'other') : [];
      if (isWithin(entry, /^(?:eclipse|idea)$/)) return raised(`Gradle's ${path[0].name} plugin`, 'ide');
      if (isWithin(entry, /pmd|gwt|aspectj|ajc/i))
        return known().map((each) => placeAt(each, `Gradle's ${path[0].name}`, 'other', ownParser));
    }
    const named = entry.isAssigned
      ? []
      : split(entry.value, ',').filter(([key, sign]) => is(sign, ':') && LEVEL_NAME.test((key as Token).text ?? ''));
    return [
      ...(path.length > 1 && LEVEL_NAME.test(entry.name) ? values() : []),
      ...named.flatMap((pair) => project.variables.valuesOf(pair.slice(2), entry.script)),
      ...(/arg|option|commandLine/i.test(entry.name) ? argumentLevelsIn(entry) : []),
    ]
      .filter(({ value }) => isBelow(levelOf(value), 7))
      .map((setting) => strangePlaceAt(setting, `Gradle's ${path.map(({ name }) => name).join('.')}`));
  };
  return project.entries
    .filter(({ entry, applies }) => applies !== 'no' && !isVariable(entry) && !isCompilerLevel(entry))
    .flatMap(placesIn);
}

function signaturePlaces(setting: Setting, obstacle: Obstacle): Place[] {
  const plain = /(?<=^org\.codehaus\.mojo\.signature:)java1\d:[\d.+]+/.exec(setting.value);
  if (!plain) return isSignature(setting.value) ? [signaturePlaceAt(setting)] : [];
  const part = partOf(setting, plain.index, plain[0]);
  return [
    signaturePlaceAt(part, (release) =>
      literalRepair(
        part,
        `${signatureFor(release)}:${SIGNATURE_VERSION}`,
        signatureAdvice(part.value, release),
        obstacle(setting),
      ),
    ),
  ];
}

/** The places among the entries of one Gradle project. */
import type { Applied, GradleProject } from '../../gradle/projects';
import { FUNCTION, type Entry } from '../../gradle/script';
import { is, split, stringsIn, tokensIn, type Item, type Token } from '../../gradle/tokens';
import type { Setting } from '../../setting';
import {
  halfNamed,
  kotlinPlaceAt,
  oldJdkPlacesAt,
  ownParser,
  placeAt,
  strangePlaceAt,
  type Place,
  type SourceFile,
} from '../place';
import { signaturePlacesIn } from '../signature';
import { isBelow, LEVEL_NAME, levelOf, levelsAmongArguments } from '../spelling';
import { scopeOf, sourceSetOf } from './gradle-scope';

/** Says what else depends on a literal, or on the property that it is assigned to. */
export type Obstacle = (setting: Setting, assignedTo?: string) => string | undefined;

const isWithin = ({ path }: Entry, pattern: RegExp): boolean =>
  path
    .slice(0, -1)
    .some(({ name, args }) => [name, ...tokensIn(args).map(({ text }) => text)].some((text) => pattern.test(text)));

const isVariable = (entry: Entry): boolean =>
  isWithin(entry, /^ext(?:ra)?$/) && !entry.path.some(({ name }) => name === FUNCTION);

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
export function levelsIn(entry: Entry, project: GradleProject): Setting[] {
  const isArguments = entry.path.some(({ name }) => name === 'compilerArgs');
  const values = isArguments ? argumentLevelsIn(entry, project) : project.variables.valuesOf(entry.value, entry.script);
  return values.filter(({ value }) => !/(?:\.current|Compatibility)\b|^null$/.test(value));
}

function argumentLevelsIn({ value, script }: Entry, { variables }: GradleProject): Setting[] {
  const argumentsIn = (items: Item[]): Item[][] =>
    ['+=', '<<', '+', ',']
      .reduce((parts, symbol) => parts.flatMap((part) => split(part, symbol)), [items])
      .flatMap((part) => {
        const list = part.at(-1);
        const isList =
          list?.kind === '[' || (list?.kind === '(' && (part.length === 1 || is(part.at(-2), 'listOf', 'asList')));
        return isList ? argumentsIn(list.items) : [part];
      });
  return levelsAmongArguments(argumentsIn(value).flatMap((each) => variables.valuesOf(each, script).slice(0, 1)));
}

export function compilerPlaces(source: SourceFile, project: GradleProject, obstacle: Obstacle): Place[] {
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
          obstacle(setting, entry.name.endsWith('Compatibility') ? entry.name : undefined),
        ),
        half: halfNamed(entry.name),
        doubt: governs === 'maybe' ? 'the code around it decides whether it applies' : undefined,
        limitsApi: entry.name === 'release',
      })),
    );
}

export function toolPlaces(source: SourceFile, project: GradleProject, obstacle: Obstacle): Place[] {
  const isMain = !/test/i.test(sourceSetOf(source, project) ?? '');
  const placesIn = ({ entry, path }: Applied): Place[] => {
    const values = (): Setting[] => project.variables.valuesOf(entry.value, entry.script);
    const known = (): Setting[] => values().filter(({ value }) => levelOf(value) !== 'unknown');
    const raised = (tool: string, role: Place['role']): Place[] =>
      known().map((each) => placeAt(each, tool, role, () => obstacle(each)));
    if (entry.name === 'signature' || stringsIn(entry.value).at(0)?.text === 'signature') {
      const texts = [...values(), ...stringsIn(entry.value).map(entry.script.settingOf)];
      return isMain ? texts.flatMap((each) => signaturePlacesIn(each, () => obstacle(each))) : [];
    }
    if (
      /^(?:jdkName|executable|javaHome|boot(?:strap)?Classpath)$/.test(entry.name) &&
      isWithin(entry, /^(?:idea|options|forkOptions)$/)
    )
      return [...values(), ...stringsIn(entry.value).map(entry.script.settingOf)].flatMap((each) =>
        oldJdkPlacesAt(each, `Gradle's ${entry.name}`),
      );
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
      ...(/arg|option|commandLine/i.test(entry.name) ? argumentLevelsIn(entry, project) : []),
    ]
      .filter(({ value }) => isBelow(levelOf(value), 7))
      .map((setting) => strangePlaceAt(setting, `Gradle's ${path.map(({ name }) => name).join('.')}`));
  };
  return project.entries
    .filter(({ entry, applies }) => applies !== 'no' && !isVariable(entry) && !isCompilerLevel(entry))
    .flatMap(placesIn);
}

/** The levels that the tasks of one Ant build are given, and whether a task reads a source. */
import path from 'node:path';
import { isInside, relativeTo } from '../../../source/paths';
import type { AntBuild } from '../../ant/ant-build';
import { tasksBelow, type Task } from '../../ant/ant-file';
import { entriesOf, isSelected, sourceFoldersOf } from '../../ant/paths';
import type { Setting } from '../../setting';
import { halfNamed, oldJdkPlacesAt, ownParser, placeAt, strangePlaceAt, type Place } from '../place';
import { isSignature, signaturePlaceAt } from '../signature';
import { isBelow, LEVEL_NAME, levelOf, levelsAmongArguments, spelled } from '../spelling';

/** Their `target` is one of Ant's. */
const CALLS = /^(?:ant|antcall|subant|runtarget|foreach)$/;

/** With the attribute that gives it, which is empty for an argument. */
export type TaskLevel = Setting & { attribute: string };

/** The attributes of `javac` that name an installed JDK. */
const INSTALLATION = /^(?:executable|compiler|bootclasspath)$/;

function levelsOf(task: Task, build: AntBuild): TaskLevel[] {
  const { name, attributes, nested } = task;
  const args = nested
    .filter((each) => /^(?:compilerarg|arg)$/.test(each.name))
    .flatMap((each) => each.attributes.line ?? each.attributes.value ?? []);
  const written = Object.entries(CALLS.test(name) ? {} : attributes).flatMap(([attribute, setting]) =>
    setting && (LEVEL_NAME.test(attribute) || (name === 'javac' && INSTALLATION.test(attribute)))
      ? { ...setting, attribute }
      : [],
  );
  const defaults = (name === 'javac' ? ['source', 'target'] : name === 'javadoc' ? ['source'] : [])
    .filter((attribute) => !attributes[attribute] && !attributes.release)
    .flatMap((attribute) => {
      const property = `ant.build.javac.${attribute}`;
      return build.definitions(property).map((at) => ({ ...at, via: [{ property, at }], attribute }));
    });
  const flagged = levelsAmongArguments([...args, ...(attributes.additionalparam ? [attributes.additionalparam] : [])]);
  return [...written, ...defaults, ...flagged.map((each) => ({ ...each, attribute: '' }))]
    .flatMap((each) => build.valuesOf(each).map((value) => ({ ...value, attribute: each.attribute })))
    .filter(({ value }) =>
      name === 'javac' ? value && !/^\$\{(?:ant\.java\.|java\.spec)/.test(value) : levelOf(value) !== 'unknown',
    );
}

/** The levels that one task is given, and the folders that it reads. */
export interface Statement {
  task: Task;
  levels: TaskLevel[];
  /** With those that the build copies into them. */
  folders: string[];
}

export function statementsIn(build: AntBuild): Statement[] {
  return build.tasks.flatMap((task) => {
    const levels = levelsOf(task, build);
    if (levels.length === 0) return [];
    return { task, levels, folders: foldersOf(task, build).flatMap((folder) => [folder, ...copiedTo(folder, build)]) };
  });
}

/** Whether a task reads a file. */
export function readingOf(
  { task, levels, folders }: Statement,
  file: string,
  build: AntBuild,
): { reads: boolean; doubt?: string } {
  const holding = folders.filter((folder) => !folder.includes('${') && isInside(folder, file));
  if (holding.some((folder) => isSelected(relativeTo(folder, file), task, build))) {
    const hasSeveral = new Set(levels.map(({ attribute }) => attribute)).size < levels.length;
    const isCalledTwice =
      hasSeveral && build.valuesOf(task.attributes.srcdir).length > 1 && holding.length < folders.length;
    return { reads: true, doubt: isCalledTwice ? 'the task is called with several folders and levels' : undefined };
  }
  const searched = task.attributes.sourcepath ? entriesOf(task.attributes.sourcepath, build) : holding;
  if (searched.some((folder) => isInside(folder, file)))
    return { reads: true, doubt: 'the task leaves the file out, but javac also compiles what other files use' };
  const mayHold = (folder: string): boolean =>
    folder.includes('${') && isInside(path.dirname(`${folder.slice(0, folder.indexOf('${'))}x`), file);
  const isOpen = folders.length === 0 ? isInside(build.folder, file) : folders.some(mayHold);
  return { reads: isOpen, doubt: 'the folders of the task are not known' };
}

/** A `javac` that names no sources is nested in another compiler, and gets them from there. */
function foldersOf(task: Task, build: AntBuild): string[] {
  const isNested = task.name === 'javac' && !task.attributes.srcdir && !task.nested.some(({ name }) => name === 'src');
  if (!isNested) return sourceFoldersOf(task, build);
  const outer = build.tasks.find(({ name, nested }) => name !== 'target' && nested.includes(task));
  return outer ? sourceFoldersOf(outer, build) : [build.folder];
}

/** The folders that a build copies into one, as it does to filter sources before it compiles them. */
const copiedTo = (folder: string, build: AntBuild): string[] =>
  build.tasks
    .filter(
      ({ name, attributes }) =>
        name === 'copy' && entriesOf(attributes.todir, build).some((to) => isInside(folder, to)),
    )
    .flatMap((task) => sourceFoldersOf(task, build));

export function placeIn(
  task: Task,
  setting: TaskLevel,
  doubt: string | undefined,
  obstacle: () => string | undefined,
): Place[] {
  const tool = `Ant's ${task.name}`;
  const { attribute } = setting;
  if (INSTALLATION.test(attribute))
    return oldJdkPlacesAt(setting, `the ${attribute} of ${tool}`).map((place) => ({ ...place, doubt }));
  if (task.name === 'javadoc') return [{ ...placeAt(setting, tool, 'other', obstacle), doubt }];
  if (task.name === 'javac')
    return [
      {
        ...placeAt(setting, tool, 'compiler', obstacle),
        doubt,
        half: halfNamed(attribute),
        limitsApi: attribute === 'release',
      },
    ];
  if (!isBelow(levelOf(setting.value), 7)) return [];
  return [doubt ? strangePlaceAt(setting, tool) : placeAt(setting, tool, 'other', ownParser)];
}

/** The build that the Android SDK supplies compiles at `java.source` and `java.target`, which are 1.5 unless they are set. */
export function androidPlaces(build: AntBuild, obstacle: (setting: Setting) => () => string | undefined): Place[] {
  const imported = build.tasks.find(
    ({ name, attributes }) => name === 'import' && /tools\/ant\/build\.xml$/.test(attributes.file?.value ?? ''),
  );
  const at = imported?.attributes.file;
  if (!at || build.tasks.some(({ name }) => name === 'javac')) return [];
  const tool = "Android's Ant build";
  const properties = ['java.source', 'java.target'];
  const unset = properties.filter((property) => build.definitions(property).length === 0);
  const byDefault: Place = {
    ...placeAt({ ...at, value: '1.5', offset: undefined }, tool, 'compiler'),
    finding: `${tool} defaults to 1.5`,
    repair: (release) => ({
      raises: [],
      advice: `set ${unset.join(' and ')} to ${spelled(release)} in ant.properties`,
    }),
  };
  const set = properties
    .filter((property) => !unset.includes(property))
    .flatMap((property) => build.valuesOf({ ...at, value: `\${${property}}` }))
    .map((setting) => placeAt(setting, tool, 'compiler', obstacle(setting)));
  return [...set, ...(unset.length > 0 ? [byDefault] : [])];
}

export const signaturePlaces = (build: AntBuild): Place[] =>
  build.tasks
    .filter(({ name }) => name.endsWith('check-signature'))
    .flatMap(tasksBelow)
    .flatMap(({ attributes }) => build.valuesOf(attributes.signature ?? attributes.src))
    .filter(({ value }) => isSignature(value))
    .map((setting) => signaturePlaceAt(setting));

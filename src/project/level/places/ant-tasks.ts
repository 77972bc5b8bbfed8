/** The levels that the tasks of one Ant build are given, and whether a task reads a source. */
import path from 'node:path';
import { isInside, relativeTo } from '../../../source/paths';
import type { AntBuild } from '../../ant/ant-build';
import { tasksBelow, type Task } from '../../ant/ant-file';
import { entriesOf, isSelected, sourceFoldersOf } from '../../ant/paths';
import type { Setting } from '../../setting';
import { ownParser, placeAt, strangePlaceAt, type Place } from '../place';
import { isSignature, signaturePlaceAt } from '../signature';
import { isBelow, LEVEL_NAME, levelOf, levelsAmongArguments, spelled } from '../spelling';

/** Their `target` is one of Ant's. */
const CALLS = /^(?:ant|antcall|subant|runtarget|foreach)$/;

export function levelsOf(task: Task, build: AntBuild): Setting[] {
  const { name, attributes, nested } = task;
  const args = nested
    .filter((each) => /^(?:compilerarg|arg)$/.test(each.name))
    .flatMap((each) => each.attributes.line ?? each.attributes.value ?? []);
  const written = Object.entries(CALLS.test(name) ? {} : attributes).flatMap(
    ([key, setting]) => (LEVEL_NAME.test(key) && setting) || [],
  );
  const defaults = (name === 'javac' ? ['source', 'target'] : name === 'javadoc' ? ['source'] : [])
    .filter((key) => !attributes[key] && !attributes.release)
    .map((key) => `ant.build.javac.${key}`)
    .flatMap((property) => build.definitions(property).map((at) => ({ ...at, via: [{ property, at }] })));
  const flagged = levelsAmongArguments([...args, ...(attributes.additionalparam ? [attributes.additionalparam] : [])]);
  const levels = [...written, ...defaults, ...flagged].flatMap((each) => build.valuesOf(each));
  return levels.filter(({ value }) =>
    name === 'javac'
      ? value && !value.startsWith('${ant.java.') && !value.startsWith('${java.spec')
      : levelOf(value) !== 'unknown',
  );
}

/** Whether a task reads a file. */
export function readingOf(task: Task, file: string, build: AntBuild): { reads: boolean; doubt?: string } {
  // A `javac` that names no sources is nested in another compiler, and gets those of its build from there.
  const isNested = task.name === 'javac' && !task.attributes.srcdir && !task.nested.some(({ name }) => name === 'src');
  const folders = (isNested ? [build.folder] : sourceFoldersOf(task, build)).flatMap((folder) => [
    folder,
    ...copiedTo(folder, build),
  ]);
  const holding = folders.filter((folder) => isInside(folder, file));
  if (holding.some((folder) => isSelected(relativeTo(folder, file), task, build))) return { reads: true };
  const searched = task.attributes.sourcepath ? entriesOf(task.attributes.sourcepath, build) : holding;
  if (searched.some((folder) => isInside(folder, file)))
    return { reads: true, doubt: 'the task leaves the file out, but javac also compiles what other files use' };
  const mayHold = (folder: string): boolean =>
    folder.includes('${') && isInside(path.dirname(`${folder.slice(0, folder.indexOf('${'))}x`), file);
  const isOpen = folders.length === 0 ? isInside(build.folder, file) : folders.some(mayHold);
  return { reads: isOpen, doubt: 'the folders of the task are not known' };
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
  setting: Setting,
  doubt: string | undefined,
  obstacle: () => string | undefined,
): Place[] {
  const tool = `Ant's ${task.name}`;
  if (task.name === 'javac' || task.name === 'javadoc') {
    const limitsApi = task.attributes.release !== undefined;
    return [{ ...placeAt(setting, tool, task.name === 'javac' ? 'compiler' : 'other', obstacle), doubt, limitsApi }];
  }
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

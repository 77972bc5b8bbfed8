/** Ant's paths and patterns: which folders a task reads, and which jars it compiles against. */
import path from 'node:path';
import { jarsBelow, statOf } from '../../source/files';
import { isInside, relativeTo } from '../../source/paths';
import type { Setting } from '../setting';
import type { AntBuild } from './ant-build';
import type { Task } from './ant-file';

/** The entries of a list such as `src;lib/a.jar`. One with an unknown property still has its `${…}`. */
export const entriesOf = (list: Setting | undefined, build: AntBuild): string[] =>
  build
    .valuesOf(list)
    .flatMap(({ value }) => value.replaceAll('\\', '/').split(/;|(?<!^[A-Za-z]|;[A-Za-z]):/))
    .flatMap((each) => (each.trim() ? path.resolve(build.folder, each.trim()) : []));

/** A path-like structure, with all that it nests or refers to. */
export function partsOf(task: Task | undefined, build: AntBuild, seen = new Set<Task>()): Task[] {
  if (!task || seen.has(task)) return [];
  seen.add(task);
  return [task, ...[build.withId(task.attributes.refid), ...task.nested].flatMap((each) => partsOf(each, build, seen))];
}

/** Whether a path from the top of a set of files passes its patterns, which Maven's plugins share with Ant. */
export function passes(relative: string, includes: string[], excludes: string[]): boolean {
  const matches = (patterns: string[]): boolean =>
    patterns.length > 0 &&
    (require('picomatch') as typeof import('picomatch')).isMatch(
      relative,
      patterns.map((each) => each.replaceAll('\\', '/').replace(/\/$/, '/**')),
      { dot: true },
    );
  return (includes.length === 0 || matches(includes)) && !matches(excludes);
}

/** Whether the `includes` and `excludes` of a task take a file. A pattern with `if` or `unless` leaves out none. */
export function isSelected(relative: string, task: Task, build: AntBuild): boolean {
  const sets = [
    task,
    ...task.nested.filter(({ name }) => name === 'patternset').flatMap((each) => partsOf(each, build)),
  ];
  const patterns = (kind: string): string[] =>
    sets
      .flatMap(({ attributes, nested }) => [
        attributes[`${kind}s`],
        ...nested
          .filter(
            (each) => each.name === kind && (kind === 'include' || !(each.attributes.if ?? each.attributes.unless)),
          )
          .map((each) => each.attributes.name),
      ])
      .flatMap((each) => build.textOf(each).split(/[\s,]+/))
      .filter(Boolean);
  return passes(relative, patterns('include'), patterns('exclude'));
}

/** The folders that a task such as `javac` or `javadoc` takes its sources from. */
export function sourceFoldersOf({ attributes, nested, name }: Task, build: AntBuild): string[] {
  const isOwn = (part: Task): boolean =>
    /^(?:src|sourceroots|fileset|packageset|dirset)$/.test(part.name) ||
    (part.name === 'sourcepath' && name !== 'javac');
  const { srcdir, sourceroots, sourcepath, sourcepathref } = attributes;
  const parts = [...nested.filter(isOwn), name === 'javac' ? undefined : build.withId(sourcepathref)]
    .flatMap((each) => partsOf(each, build))
    .flatMap((part) => [part.attributes.location, part.attributes.path, part.attributes.dir]);
  return [srcdir, sourceroots, name === 'javac' ? undefined : sourcepath, ...parts].flatMap((each) =>
    entriesOf(each, build),
  );
}

/** The jars of the `javac` tasks that compile a source root, in no order that means anything. */
export function jarsFor(root: string, build: AntBuild): string[] {
  const jarsIn = (part: Task): string[] => {
    const { location, path: list, file, dir } = part.attributes;
    const inSet = (part.name === 'fileset' ? entriesOf(dir, build) : []).flatMap((top) =>
      jarsBelow(top).filter((jar) => isSelected(relativeTo(top, jar), part, build)),
    );
    return [...[location, list, file].flatMap((each) => entriesOf(each, build)), ...inSet];
  };
  return build.tasks
    .filter(({ name }) => name === 'javac')
    .filter((task) => sourceFoldersOf(task, build).some((source) => isInside(source, root) || isInside(root, source)))
    .flatMap(({ attributes, nested }) => [
      ...entriesOf(attributes.classpath, build),
      ...[build.withId(attributes.classpathref), ...nested.filter(({ name }) => name === 'classpath')]
        .flatMap((each) => partsOf(each, build))
        .flatMap(jarsIn),
    ])
    .filter((entry) => /\.(?:jar|zip)$/i.test(entry) && statOf(entry));
}

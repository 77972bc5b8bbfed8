/** What an Ant build says of its `javac` tasks. */
import path from 'node:path';
import { jarsBelow, statOf } from '../../source/files';
import { isInside, relativeTo } from '../../source/paths';
import type { Task } from './ant-file';
import { BuildFiles } from '../build-files';
import { expand, type BuildSettings, type Properties, type Setting } from '../setting';

export interface AntBuild extends BuildSettings {
  properties: Properties;
  /** The jars of the tasks that compile a source root, in no order that means anything. */
  jarsFor(root: string): string[];
}

export function antBuild(buildFile: string, files: BuildFiles): AntBuild {
  const folder = path.dirname(buildFile);
  const properties = new Map<string, Setting>([['basedir', { value: folder, file: buildFile, line: 1 }]]);
  const compilers: Task[] = [];
  const byId = new Map<string, Task>();
  const visited = new Set<string>();
  const valueOf = (setting: Setting | undefined): string =>
    setting ? expand(setting, properties).value.replaceAll('\\', '/') : '';

  // In Ant the first value of a property stands.
  const define = (name: string, setting: Setting): unknown => properties.has(name) || properties.set(name, setting);
  const visit = (file: string): void => {
    if (visited.has(file)) return;
    visited.add(file);
    for (const task of files.ant(file)) {
      const { id, name, location, value = location, file: named } = task.attributes;
      const other = named && path.resolve(task.name === 'import' ? path.dirname(file) : folder, valueOf(named));
      if (id) byId.set(id.value, task);
      if (task.name === 'javac') compilers.push(task);
      if (task.name === 'import' && other) visit(other);
      if (task.name !== 'property') continue;
      if (name && value) define(name.value, value);
      if (other) for (const entry of files.properties(other)) define(...entry);
    }
  };
  visit(buildFile);

  const placesIn = (list: Setting | undefined): string[] =>
    valueOf(list)
      .split(/;|(?<!^[A-Za-z]|;[A-Za-z]):/)
      .flatMap((each) => (each ? path.resolve(folder, each) : []));

  /** A path-like structure. */
  function entriesIn(task: Task | undefined, seen = new Set<Task>()): string[] {
    if (!task || seen.has(task)) return [];
    seen.add(task);
    const { refid, location, path: list, file, dir, includes } = task.attributes;
    const patterns = (kind: string, written: Setting | undefined): string[] =>
      [written, ...task.nested.filter(({ name }) => name === kind).map(({ attributes }) => attributes.name)]
        .flatMap((each) => valueOf(each).split(/[\s,]+/))
        .filter(Boolean);
    const inSet =
      task.name === 'fileset'
        ? placesIn(dir).flatMap((top) =>
            jarsMatching(top, patterns('include', includes), patterns('exclude', task.attributes.excludes)),
          )
        : [];
    return [
      ...[location, list, file].flatMap(placesIn),
      ...inSet,
      ...[refid && byId.get(valueOf(refid)), ...task.nested].flatMap((each) => entriesIn(each, seen)),
    ];
  }

  const settings = (name: string): Setting[] =>
    compilers
      .flatMap(({ attributes }) => attributes[name] ?? properties.get(`ant.build.javac.${name}`) ?? [])
      .map((each) => expand(each, properties));
  const nested = ({ nested: all }: Task, kind: string): string[] =>
    all.filter(({ name }) => name === kind).flatMap((each) => entriesIn(each));
  return {
    levels: ['source', 'target', 'release'].flatMap(settings),
    encoding: settings('encoding').at(0),
    properties,
    jarsFor: (root) =>
      compilers
        .filter((task) =>
          [...placesIn(task.attributes.srcdir), ...nested(task, 'src')].some(
            (source) => isInside(source, root) || isInside(root, source),
          ),
        )
        .flatMap((task) => [
          ...placesIn(task.attributes.classpath),
          ...entriesIn(byId.get(valueOf(task.attributes.classpathref))),
          ...nested(task, 'classpath'),
        ])
        .filter((entry) => /\.(?:jar|zip)$/i.test(entry) && statOf(entry)),
  };
}

function jarsMatching(top: string, includes: string[], excludes: string[]): string[] {
  const { isMatch } = require('picomatch') as typeof import('picomatch');
  const fits = (jar: string, patterns: string[]): boolean =>
    isMatch(
      relativeTo(top, jar),
      patterns.map((each) => each.replace(/\/$/, '/**')),
      { dot: true },
    );
  return jarsBelow(top).filter((jar) => (includes.length === 0 || fits(jar, includes)) && !fits(jar, excludes));
}

/** What an Ant build says of its `javac` tasks. */
import path from 'node:path';
import type { Task } from './ant-file';
import type { BuildFiles } from './build-files';
import { expand, type BuildSettings, type Setting } from './setting';

export function antSettings(buildFile: string, files: BuildFiles): BuildSettings {
  const folder = path.dirname(buildFile);
  const properties = new Map<string, Setting>([['basedir', { value: folder, file: buildFile, line: 1 }]]);
  const tasks: Task[] = [];
  const visited = new Set<string>();

  // In Ant the first value of a property stands.
  const define = (name: string, setting: Setting): unknown => properties.has(name) || properties.set(name, setting);
  const visit = (file: string): void => {
    if (visited.has(file)) return;
    visited.add(file);
    for (const task of files.ant(file)) {
      const { name, value, file: named } = task.attributes;
      const other =
        named && path.resolve(task.name === 'import' ? path.dirname(file) : folder, expand(named, properties).value);
      if (task.name === 'javac') tasks.push(task);
      if (task.name === 'import' && other) visit(other);
      if (task.name !== 'property') continue;
      if (name && value) define(name.value, value);
      if (other) for (const entry of files.properties(other)) define(...entry);
    }
  };
  visit(buildFile);

  const settings = (name: string): Setting[] =>
    tasks
      .flatMap(({ attributes }) => attributes[name] ?? properties.get(`ant.build.javac.${name}`) ?? [])
      .map((each) => expand(each, properties));
  return { levels: ['source', 'target', 'release'].flatMap(settings), encoding: settings('encoding').at(0) };
}

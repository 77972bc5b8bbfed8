/** What an Ant build says of its `javac` tasks. */
import path from 'node:path';
import { readSettings } from '../source/files';
import type { Warn } from '../symbols/class-path';
import { expand, propertiesIn, type BuildSettings, type Setting } from './setting';
import { readXml, settingOf, type Element } from './xml';

export function readAnt(buildFile: string, warn: Warn): BuildSettings {
  const folder = path.dirname(buildFile);
  const properties = new Map<string, Setting>([['basedir', { value: folder, file: buildFile, line: 1 }]]);
  const tasks: ((name: string) => Setting | undefined)[] = [];
  const visited = new Set<string>();

  // In Ant the first value of a property stands.
  const define = (name: string, setting: Setting): unknown => properties.has(name) || properties.set(name, setting);
  const visit = (file: string): void => {
    if (visited.has(file)) return;
    visited.add(file);
    for (const element of Array.from<Element>(readXml(file, warn)?.getElementsByTagName('*') ?? [])) {
      const attribute = (name: string): Setting | undefined => {
        const node = element.getAttributeNode(name);
        return node ? { ...settingOf(node, file), value: node.value } : undefined;
      };
      const [name, value, named] = ['name', 'value', 'file'].map(attribute);
      const other =
        named &&
        path.resolve(element.tagName === 'import' ? path.dirname(file) : folder, expand(named, properties).value);
      if (element.tagName === 'javac') tasks.push(attribute);
      if (element.tagName === 'import' && other) visit(other);
      if (element.tagName !== 'property') continue;
      if (name && value) define(name.value, value);
      if (other) for (const entry of propertiesIn(other, readSettings(other))) define(...entry);
    }
  };
  visit(buildFile);

  const settings = (name: string): Setting[] =>
    tasks
      .flatMap((attribute) => attribute(name) ?? properties.get(`ant.build.javac.${name}`) ?? [])
      .map((each) => expand(each, properties));
  return { levels: ['source', 'target', 'release'].flatMap(settings), encoding: settings('encoding').at(0) };
}

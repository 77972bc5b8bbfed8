/** The few values that we need of one Ant file. */
import type { Warn } from '../../classes/class-path';
import type { Setting } from '../setting';
import { childrenOf, elementsBelow, readXml, type Element } from '../xml';

export interface Task {
  name: string;
  attributes: Record<string, Setting | undefined>;
  nested: Task[];
}

const HEEDED = ['javac', 'import', 'property', 'path', 'classpath', 'fileset'];

/** The tasks that we heed and the paths that they may refer to, in the order of the file. */
export function readAntFile(file: string, warn: Warn): Task[] {
  const xml = readXml(file, warn);
  if (!xml) return [];
  const taskOf = (element: Element): Task => ({
    name: element.name,
    attributes: Object.fromEntries(
      Object.keys(element.attributes).map((name) => [name, xml.attributeOf(element, name)]),
    ),
    nested: childrenOf(element).map(taskOf),
  });
  return elementsBelow(xml.root)
    .filter(({ name, attributes }) => HEEDED.indexOf(name) >= 0 && (HEEDED.indexOf(name) < 3 || attributes.id))
    .map(taskOf);
}

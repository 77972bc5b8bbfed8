/** The few values that we need of one Ant file. */
import type { Warn } from '../classes/class-path';
import type { Setting } from './setting';
import { elementsBelow, readXml } from './xml';

export interface Task {
  name: string;
  attributes: Record<string, Setting | undefined>;
}

/** The tasks that we heed, in the order of the file. */
export function readAntFile(file: string, warn: Warn): Task[] {
  const xml = readXml(file, warn);
  if (!xml) return [];
  return elementsBelow(xml.root)
    .filter(({ name }) => ['javac', 'import', 'property'].includes(name))
    .map((element) => ({
      name: element.name,
      attributes: Object.fromEntries(
        Object.keys(element.attributes).map((name) => [name, xml.attributeOf(element, name)]),
      ),
    }));
}

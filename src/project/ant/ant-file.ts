/** The tasks of one Ant file, as they are written. */
import type { XmlText } from '@rgrove/parse-xml';
import type { Setting } from '../setting';
import { childrenOf, type Element, type Xml } from '../xml';

/** Any element: a task, a target or a type such as `fileset`. */
export interface Task {
  name: string;
  /** By name in lower case, as Ant ignores their case. Text that refers to a property is under `#text`. */
  attributes: Record<string, Setting | undefined>;
  nested: Task[];
}

/** A reference to an entity that stands for a file becomes a task `entity`, whose `file` names it. */
export function readAntFile(file: string, text: string | undefined, xml: Xml | undefined): Task | undefined {
  if (!xml) return undefined;
  const entities = Array.from(
    text?.matchAll(/<!ENTITY\s+([\w.-]+)\s+SYSTEM\s+["'](?:file:)?([^"']+)["']/g) ?? [],
    ([, name, value]) => ({ reference: `&${name};`, value }),
  );
  const entitiesIn = (content: string): Task[] =>
    (content.match(/&[\w.-]+;/g) ?? [])
      .flatMap((written) => entities.find(({ reference }) => reference === written) ?? [])
      .map(({ value }) => ({ name: 'entity', attributes: { file: { value, file, line: 1 } }, nested: [] }));
  const taskOf = (element: Element): Task => ({
    name: element.name,
    attributes: Object.fromEntries([
      ...Object.entries(xml.attributesOf(element)).map(([name, setting]) => [name.toLowerCase(), setting]),
      ...(childrenOf(element).length === 0 && /[$@]\{/.test(element.text) ? [['#text', xml.settingOf(element)]] : []),
    ]),
    nested: element.children.flatMap((node) =>
      node.type === 'element'
        ? taskOf(node as Element)
        : node.type === 'text'
          ? entitiesIn((node as XmlText).text)
          : [],
    ),
  });
  return taskOf(xml.root);
}

/** A task and all that is nested in it, in the order of the file. */
export const tasksBelow = (task: Task): Task[] => [task, ...task.nested.flatMap(tasksBelow)];

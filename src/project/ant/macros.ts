/** Puts the bodies of `macrodef` and `presetdef` in place of their calls. */
import { groupBy } from '../../source/collections';
import type { Setting } from '../setting';
import { tasksBelow, type Task } from './ant-file';

/** Macros that call each other twice double the tasks at each step. */
const MOST_CALLS = 10_000;

const isDefinition = ({ name }: Task): boolean => name === 'macrodef' || name === 'presetdef';

/** A name that several targets define stands for each of those definitions. */
export function withMacrosExpanded(tasks: Task[]): Task[] {
  // A macro in a namespace is called with a prefix, which tells it from Ant's own task of that name.
  const definitions = groupBy(
    tasks.flatMap(tasksBelow).filter(isDefinition),
    ({ attributes }) => `${attributes.uri ? ':' : ''}${attributes.name?.value}`,
  );
  let calls = 0;
  function expanded(task: Task, active: Task[]): Task[] {
    if (isDefinition(task)) return [];
    const called = (definitions.get(task.name.replace(/^[^:]*:/, ':')) ?? []).filter((each) => !active.includes(each));
    if (called.length === 0 || ++calls > MOST_CALLS)
      return [{ ...task, nested: task.nested.flatMap((each) => expanded(each, active)) }];
    const number = calls;
    return called.flatMap((definition) =>
      (definition.name === 'presetdef' ? preset(definition, task) : macro(definition, task, number)).flatMap((each) =>
        expanded(each, [...active, ...called]),
      ),
    );
  }
  return tasks.flatMap((task) => expanded(task, []));
}

const preset = (definition: Task, call: Task): Task[] =>
  definition.nested.map(({ name, attributes, nested }) => ({
    name,
    attributes: { ...attributes, ...call.attributes },
    nested: [...nested, ...call.nested],
  }));

/**
 * Each attribute of the call becomes a property, such as `@7:level`, so that its uses are followed like any other's.
 * @param number tells the call from all others
 */
function macro(definition: Task, call: Task, number: number): Task[] {
  const declared = (kind: string): Task[] => definition.nested.filter(({ name }) => name === kind);
  const names = declared('attribute').map(({ attributes }) => attributes.name?.value.toLowerCase() ?? '');
  const filled = (setting: Setting): Setting => {
    const value = setting.value.replace(/@\{([^}]+)\}/g, (all, name: string) =>
      names.includes(name.toLowerCase()) ? `\${@${number}:${name.toLowerCase()}}` : all,
    );
    return value === setting.value ? setting : { ...setting, value, offset: undefined };
  };
  const properties = declared('attribute').flatMap(({ attributes }, i): Task | [] => {
    const value = call.attributes[names[i]] ?? (attributes.default && filled(attributes.default));
    if (!value) return [];
    return { name: 'property', attributes: { name: { ...value, value: `@${number}:${names[i]}` }, value }, nested: [] };
  });
  function instance(task: Task): Task[] {
    const element = declared('element').find(({ attributes }) => attributes.name?.value === task.name);
    if (element?.attributes.implicit) return call.nested;
    if (element) return call.nested.filter(({ name }) => name === task.name).flatMap(({ nested }) => nested);
    const attributes = Object.entries(task.attributes).map(([name, setting]) => [name, setting && filled(setting)]);
    return [{ name: task.name, attributes: Object.fromEntries(attributes), nested: task.nested.flatMap(instance) }];
  }
  return [...properties, ...declared('sequential').flatMap(({ nested }) => nested.flatMap(instance))];
}

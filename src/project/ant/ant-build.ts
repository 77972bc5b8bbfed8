/** An Ant build: a file with all that it imports, its properties, and its tasks with the macros put in. */
import path from 'node:path';
import { append } from '../../source/collections';
import type { BuildFiles } from '../build-files';
import { valuesOf, type Definitions, type Setting } from '../setting';
import { tasksBelow, type Task } from './ant-file';
import { withMacrosExpanded } from './macros';

/** How `<ant>` or `<subant>` starts another build. */
export interface Call {
  /** The files of the builds that lead to it. */
  callers: string[];
  file: string;
  folder?: string;
  properties: Definitions;
}

export class AntBuild {
  /** The `basedir`, which relative paths start from. */
  readonly folder: string;
  /** All that were read for it, property files too. */
  readonly files = new Set<string>();
  readonly propertyFiles = new Set<string>();
  /** At any depth, in the order of the files. */
  readonly tasks: Task[];
  private readonly defined = new Map<string, Setting[]>();
  /** The properties whose value no later task can change. In Ant the first value stands. */
  private readonly settled = new Set<string>();

  constructor(
    readonly file: string,
    private readonly reader: BuildFiles,
    readonly caller?: Call,
  ) {
    const basedir = reader.ant(file)?.attributes.basedir?.value.replaceAll('\\', '/') ?? '.';
    this.folder = caller?.folder ?? path.resolve(path.dirname(file), basedir);
    this.define('basedir', { value: this.folder, file, line: 1 }, true);
    this.define('ant.file', { value: file, file, line: 1 }, true);
    // Ant runs the tasks outside of targets first. The order of targets depends on how it is called.
    this.tasks = withMacrosExpanded(this.load(file, false)).flatMap(tasksBelow);
    for (const task of this.tasks) this.defineBy(task, false);
  }

  readonly definitions: Definitions = (name) => {
    const inherited = /^(?:basedir|ant\.file)$/.test(name) ? [] : (this.caller?.properties(name) ?? []);
    return inherited.length > 0 ? inherited : (this.defined.get(name) ?? []);
  };

  valuesOf(setting: Setting | undefined): Setting[] {
    return setting ? valuesOf(setting, this.definitions) : [];
  }

  /** The likeliest value, with `/` between folders. */
  textOf(setting: Setting | undefined): string {
    return this.valuesOf(setting).at(0)?.value.replaceAll('\\', '/') ?? '';
  }

  withId(id: Setting | undefined): Task | undefined {
    const wanted = this.textOf(id);
    return id && this.tasks.findLast(({ attributes }) => attributes.id?.value === wanted);
  }

  calls(): Call[] {
    return this.tasks
      .filter(({ name, attributes }) => name === 'ant' || (name === 'subant' && attributes.genericantfile))
      .map(({ attributes, nested }) => {
        const generic = attributes.genericantfile && path.resolve(this.folder, this.textOf(attributes.genericantfile));
        const folder = path.resolve(this.folder, generic ? '${each}' : this.textOf(attributes.dir));
        const inherits = !/^(?:false|no|off)$/i.test(this.textOf(attributes.inheritall));
        const passed = (name: string): Setting[] =>
          nested
            .filter((each) => each.attributes.name?.value === name)
            .flatMap((each) => this.valuesOf(each.attributes.value));
        return {
          callers: [...(this.caller?.callers ?? []), this.file],
          file: generic ?? path.resolve(folder, this.textOf(attributes.antfile) || 'build.xml'),
          folder: generic || attributes.dir || inherits ? folder : undefined,
          properties: (name) => (passed(name).length > 0 || !inherits ? passed(name) : this.definitions(name)),
        };
      });
  }

  /** The tasks at the top of a file, with those of the files that it brings in, but for the targets that it overrides. */
  private load(file: string, isFragment: boolean): Task[] {
    if (this.files.has(file)) return [];
    this.files.add(file);
    const top = isFragment ? this.reader.antFragment(file) : this.reader.ant(file);
    if (top?.attributes.name)
      this.define(`ant.file.${top.attributes.name.value}`, { value: file, file, line: 1 }, true);
    const inlined = (task: Task, isAtTop: boolean): Task[] => {
      const named = task.attributes.file;
      if (named && (task.name === 'entity' || (isAtTop && /^(?:import|include)$/.test(task.name))))
        return [task, ...this.load(path.resolve(path.dirname(file), this.textOf(named)), task.name === 'entity')];
      if (isAtTop) this.defineBy(task, true);
      return [{ ...task, nested: task.nested.flatMap((each) => inlined(each, false)) }];
    };
    const isOverridden = (task: Task): boolean => {
      const name = task.name === 'target' && task.attributes.name;
      if (!name || name.file === file || top?.nested.some((each) => each.name === 'include')) return false;
      const isCalledAnyway = this.reader.peek(file)?.includes(`.${name.value}`);
      return (
        !isCalledAnyway &&
        Boolean(top?.nested.some((own) => own.name === 'target' && own.attributes.name?.value === name.value))
      );
    };
    return top?.nested.flatMap((task) => inlined(task, true)).filter((task) => !isOverridden(task)) ?? [];
  }

  private defineBy({ name: kind, attributes }: Task, isCertain: boolean): void {
    const { name, property, location, value = location, file = attributes.srcfile, prefix } = attributes;
    const named = file && path.resolve(this.folder, this.textOf(file));
    if (kind === 'property' && name && value) this.define(this.textOf(name), value, isCertain);
    if (kind === 'param' && name && value) this.add(name.value, value);
    if (kind === 'dirname' && property && named)
      this.define(property.value, { ...property, value: path.dirname(named), offset: undefined }, isCertain);
    if (/^(?:condition|available)$/.test(kind) && property) {
      if (value) this.define(property.value, value, false);
      if (attributes.else) this.define(property.value, attributes.else, isCertain);
    }
    if (!/^(?:property|loadproperties)$/.test(kind) || !named) return;
    this.files.add(named);
    this.propertyFiles.add(named);
    const start = prefix ? this.textOf(prefix).replace(/\.?$/, '.') : '';
    // A file with one developer's overrides leaves the values that all others build with.
    const isShared = !/local|user|private/i.test(path.basename(named));
    // Within one file the last value stands.
    for (const [key, setting] of new Map(this.reader.properties(named)))
      this.define(start + key, setting, isCertain && isShared);
  }

  private define(name: string, setting: Setting, isCertain: boolean): void {
    if (!this.settled.has(name)) this.add(name, setting);
    if (isCertain) this.settled.add(name);
  }

  private add(name: string, setting: Setting): void {
    if (!this.defined.get(name)?.includes(setting)) append(this.defined, name, setting);
  }
}

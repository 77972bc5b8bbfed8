/**
 * The values that a module's plugins may be given. Nothing says which profiles a user builds with, so a parameter has
 * each value that a profile gives it, and then the first one that holds with no profile at all.
 */
import path from 'node:path';
import { memo } from '../../source/collections';
import { covers } from '../../source/edits';
import { locator } from '../../source/lines';
import { foldersUp } from '../../source/paths';
import type { BuildFiles } from '../build-files';
import { valuesOf, type Setting } from '../setting';
import type { Configuration, PluginEntry, Section } from './plugins-file';
import { isFromRepository, type Pom } from './pom';

/** Something that a POM says, in a profile or outside of any. */
interface Said<T> {
  value: T;
  activation: Section['activation'];
}

export interface Possible {
  values: Setting[];
  /** Whether it has one of them in a build that asks for no profile. */
  isAlwaysSet: boolean;
}

/** One way in which a plugin runs: an execution, or a goal that is called by name. */
export interface PluginRun {
  goals: string[];
  /** The paths that are configured. */
  paths: string[];
  /** @param property the one that the parameter is read from if it is not configured */
  parameter(path: string, property?: string): Possible;
}

const isCertain = ({ activation }: Said<unknown>): boolean => activation === 'always';

/** @param said in the order in which they override each other */
function possibleAmong(said: Said<Setting[]>[]): Possible {
  const given = said.filter(({ value }) => value.length > 0);
  const certain = given.findIndex(isCertain);
  return {
    values: given.slice(0, certain < 0 ? undefined : certain + 1).flatMap(({ value }) => value),
    isAlwaysSet: certain >= 0 || given.some(({ activation }) => activation === 'by-default'),
  };
}

export class Plugins {
  /** As written, with no other property put in. */
  readonly property = memo((name: string): Possible => {
    const said = this.sections.map(({ section, activation }) => ({
      value: [section.properties.get(name) ?? []].flat(),
      activation,
    }));
    const given = this.given.get(name);
    if (given) return { values: [given], isAlwaysSet: true };
    const builtIn = /^(?:project\.|pom\.|parent\.|basedir$)/.test(name) && this.pom.properties.get(name);
    return builtIn && !builtIn.offset ? { values: [builtIn], isAlwaysSet: true } : possibleAmong(said);
  });

  /** The plugin called by name comes first. Executions that are switched off are left out. */
  readonly runsOf = memo((artifact: string): PluginRun[] => {
    const entries = this.entriesOf(artifact);
    const executions = entries.flatMap(({ value, activation, isOwn }) =>
      value.executions.filter(({ isInherited }) => isOwn || isInherited).map((each) => ({ value: each, activation })),
    );
    const configurationIn = ({ value, activation }: Said<{ configuration: Configuration }>): Said<Configuration> => ({
      value: value.configuration,
      activation,
    });
    const isCompiler = artifact === 'maven-compiler-plugin';
    const ids = [
      ...(isCompiler ? ['default-compile', 'default-testCompile'] : []),
      ...executions.map(({ value }) => value.id),
    ];
    const bound = [...new Set(ids)].flatMap((id) => {
      const own = executions.filter(({ value }) => value.id === id);
      const phases = own.filter(({ value }) => value.phase !== undefined);
      if (phases.some(isCertain) && /^(?:none|never|)$/.test(phases[0].value.phase ?? '')) return [];
      const goals = [id.replace(/^default-/, ''), ...own.flatMap(({ value }) => value.goals)];
      return this.runOf(goals, [...own, ...entries].map(configurationIn));
    });
    // A report takes its own configuration before that of the same plugin in the build.
    const called = [false, true].map((isReport) => entries.filter(({ value }) => isReport || !value.isReport));
    const reportsFirst = called[1].toSorted((a, b) => Number(b.value.isReport) - Number(a.value.isReport));
    return [...[called[0], reportsFirst].map((each) => this.runOf([], each.map(configurationIn))), ...bound];
  });

  readonly versionOf = memo((artifact: string): Possible => {
    const said = this.entriesOf(artifact).map(({ value, activation }) => ({
      value: [value.version ?? []].flat(),
      activation,
    }));
    return this.resolved(possibleAmong(said));
  });

  /** The `-D` of `.mvn`, which override every POM. */
  private readonly given: Map<string, Setting>;
  private readonly sections: { section: Section; activation: Section['activation']; isOwn: boolean }[];
  private readonly entries: (Said<PluginEntry> & { isOwn: boolean })[];

  constructor(
    readonly pom: Pom,
    files: BuildFiles,
  ) {
    this.given = propertiesGivenTo(path.dirname(pom.layers[0].file), files);
    // A parent from a repository offers profiles to many projects. One that must be asked for is not this project's.
    this.sections = pom.layers.flatMap(({ file }, depth) =>
      files
        .pomPlugins(file)
        .sections.filter(({ activation }) => activation !== 'on-request' || !isFromRepository(file))
        .map((section) => ({ section, activation: section.activation, isOwn: depth === 0 })),
    );
    // Whatever a parent says under `plugins` overrides what its child says under `pluginManagement`.
    this.entries = this.sections
      .flatMap(({ section, activation, isOwn }) =>
        section.plugins
          .filter(({ isInherited }) => isOwn || isInherited)
          .map((value) => ({ value, activation, isOwn })),
      )
      .sort((a, b) => Number(a.value.isManaged) - Number(b.value.isManaged));
  }

  /** Those that are configured, whether or not the build runs them. */
  artifacts(): string[] {
    return [...new Set(this.entries.map(({ value }) => value.artifact))];
  }

  /** Whether the build or the site runs a plugin. */
  isUsed(artifact: string): boolean {
    return this.entriesOf(artifact).some(({ value }) => !value.isManaged);
  }

  /** Whether it is among the plugins of the build, and not only of the site. */
  runsInBuild(artifact: string): boolean {
    return this.entriesOf(artifact).some(({ value }) => !value.isManaged && !value.isReport);
  }

  /** The `<jdk>` that activates the profile which a setting is written in. */
  jdkOfProfileAround({ file, offset = -1 }: Setting): Setting | undefined {
    return this.sections.find(({ section: { jdk } }) => jdk?.setting.file === file && covers(jdk.profile, offset))
      ?.section.jdk?.setting;
  }

  /** With the properties put in. */
  valuesOf(setting: Setting): Setting[] {
    return valuesOf(setting, (name) => this.property(name).values);
  }

  private entriesOf(artifact: string): (Said<PluginEntry> & { isOwn: boolean })[] {
    return this.entries.filter(({ value }) => value.artifact === artifact);
  }

  private resolved({ values, isAlwaysSet }: Possible): Possible {
    return { values: values.flatMap((each) => this.valuesOf(each)), isAlwaysSet };
  }

  private runOf(goals: string[], configurations: Said<Configuration>[]): PluginRun {
    return {
      goals,
      paths: [...new Set(configurations.flatMap(({ value }) => [...value.keys()]))],
      parameter: (name, property) => {
        const configured = possibleAmong(
          configurations.map(({ value, activation }) => ({
            value: (value.get(name) ?? []).map(({ setting }) => setting).filter((setting) => setting.value),
            activation,
          })),
        );
        if (configured.isAlwaysSet || !property) return this.resolved(configured);
        const { values, isAlwaysSet } = this.property(property);
        const referred = values.filter(({ value }) => value).map((at) => ({ ...at, via: [{ property, at }] }));
        return this.resolved({
          values: [...configured.values, ...referred],
          isAlwaysSet: isAlwaysSet && referred.length === values.length,
        });
      },
    };
  }
}

function propertiesGivenTo(folder: string, files: BuildFiles): Map<string, Setting> {
  const top = foldersUp(folder).find((each) => files.folders.holds(each, '.mvn'));
  const given = (top ? ['jvm.config', 'maven.config'].map((name) => path.join(top, '.mvn', name)) : []).flatMap(
    (file) => {
      const text = files.text(file) ?? '';
      return Array.from(
        text.matchAll(/(?<!^#.*)(?<!\S)-D([\w.-]+)=(\S+)/gm),
        ({ 0: all, 1: name, 2: value, index }) => {
          const setting = { value, file, line: locator(text)(index).line, offset: index + all.length - value.length };
          return [name, setting] as const;
        },
      );
    },
  );
  return new Map(given);
}

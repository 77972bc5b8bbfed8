/** The plugins and properties of one POM, profile by profile, as they are written. */
import { groupBy } from '../../source/collections';
import type { Range } from '../../source/edits';
import { isInRange, isRange } from '../libraries/versions';
import type { Setting } from '../setting';
import { childrenOf, elementsAt, textAt, type Element, type Xml } from '../xml';

/** A value with the path to it, such as `signature/artifactId` or, for an attribute, `target/javac/@source`. */
export interface Leaf {
  path: string;
  setting: Setting;
}

/** The leaves of a `<configuration>`, by path. A list has several under one. */
export type Configuration = Map<string, Leaf[]>;

export interface Execution {
  id: string;
  goals: string[];
  phase?: string;
  isInherited: boolean;
  configuration: Configuration;
}

export interface PluginEntry {
  artifact: string;
  version?: Setting;
  /** Set for one under `<pluginManagement>`, which configures a plugin and does not make it run. */
  isManaged: boolean;
  isReport: boolean;
  isInherited: boolean;
  configuration: Configuration;
  executions: Execution[];
}

/** The POM itself, or one of its profiles. */
export interface Section {
  /** `on-request` is a profile that needs a flag, a property or a file. */
  activation: 'always' | 'by-default' | 'by-jdk' | 'on-request';
  /** The JDKs that activate a profile, and where in the file the profile is. */
  jdk?: { setting: Setting; profile: Range };
  properties: Map<string, Setting>;
  plugins: PluginEntry[];
}

export interface PluginsFile {
  /** The profiles, last first, and then the POM itself: the order in which they override each other. */
  sections: Section[];
  /** Each value anywhere in the POM that refers to a property. */
  references: Leaf[];
}

export function readPluginsFile(xml: Xml | undefined): PluginsFile {
  if (!xml) return { sections: [], references: [] };
  const leavesIn = (parent: Element, prefix = ''): Leaf[] =>
    childrenOf(parent).flatMap((element) => {
      const path = prefix + element.name;
      const attributes = Object.keys(element.attributes).length > 0 ? Object.entries(xml.attributesOf(element)) : [];
      return [
        ...attributes.flatMap(([name, setting]) => (setting ? { path: `${path}/@${name}`, setting } : [])),
        ...(childrenOf(element)[0] ? leavesIn(element, `${path}/`) : [{ path, setting: xml.settingOf(element) }]),
      ];
    });
  const configured = (owner: Element): { isInherited: boolean; configuration: Configuration } => ({
    isInherited: textAt(owner, 'inherited') !== 'false',
    configuration: groupBy(
      elementsAt(owner, 'configuration').flatMap((each) => leavesIn(each)),
      ({ path }) => path,
    ),
  });
  const pluginsAt = (owner: Element, ...names: string[]): PluginEntry[] =>
    elementsAt(owner, ...names, 'plugins', 'plugin').map((plugin) => ({
      artifact: textAt(plugin, 'artifactId') ?? '',
      version: elementsAt(plugin, 'version').map(xml.settingOf).at(0),
      isManaged: names.includes('pluginManagement'),
      isReport: names.includes('reporting'),
      ...configured(plugin),
      executions: [
        ...elementsAt(plugin, 'executions', 'execution'),
        ...elementsAt(plugin, 'reportSets', 'reportSet'),
      ].map((execution) => ({
        id: textAt(execution, 'id') ?? 'default',
        goals: elementsAt(execution, 'goals', 'goal').map((goal) => goal.text.trim()),
        phase: textAt(execution, 'phase'),
        ...configured(execution),
      })),
    }));
  const sectionOf = (owner: Element): Section => ({
    activation: owner === xml.root ? 'always' : activationOf(owner),
    jdk: elementsAt(owner, 'activation', 'jdk')
      .map((jdk) => ({ setting: xml.settingOf(jdk), profile: { start: owner.start, end: owner.end } }))
      .at(0),
    properties: new Map([
      ...elementsAt(owner, 'properties')
        .flatMap(childrenOf)
        .map((element) => [element.name, xml.settingOf(element)] as const),
      // Maven 4 has the release here.
      ...elementsAt(owner, 'build', 'sources', 'source', 'targetVersion')
        .slice(0, 1)
        .map((element) => ['maven.compiler.release', xml.settingOf(element)] as const),
    ]),
    plugins: [
      ...pluginsAt(owner, 'build'),
      ...pluginsAt(owner, 'reporting'),
      ...pluginsAt(owner, 'build', 'pluginManagement'),
    ],
  });
  return {
    sections: [...elementsAt(xml.root, 'profiles', 'profile').reverse(), xml.root].map(sectionOf),
    references: leavesIn(xml.root).filter(({ setting }) => setting.value.includes('${')),
  };
}

const JDKS_FROM_7 = ['1.7', '1.8', '9', '11', '17', '21', '25'];

/** A profile for a JDK that cannot compile the rewritten code counts as one on request. */
function activationOf(profile: Element): Section['activation'] {
  if (textAt(profile, 'activation', 'activeByDefault') === 'true') return 'by-default';
  const jdk = textAt(profile, 'activation', 'jdk');
  const needsMore = ['property', 'file'].some((name) => elementsAt(profile, 'activation', name).length > 0);
  return jdk && !needsMore && admitsJdkFrom7(jdk) ? 'by-jdk' : 'on-request';
}

export const admitsJdkFrom7 = (jdk: string): boolean => JDKS_FROM_7.some((version) => admits(jdk, version));

/** @param jdk the `<jdk>` of an activation: a range, or the start of a version, which `!` negates */
export const admits = (jdk: string, version: string): boolean =>
  isRange(jdk) ? isInRange(version, jdk) : jdk.replace('!', '').startsWith(version) !== jdk.startsWith('!');

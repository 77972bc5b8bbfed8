/** The few values that we need of one POM, as they are written. */
import path from 'node:path';
import { groupBy } from '../../source/collections';
import { statOf } from '../../source/files';
import type { Coordinates, Dependency } from '../libraries/coordinates';
import type { Setting } from '../setting';
import { childrenOf, elementsAt, textAt, type Element, type Xml } from '../xml';

export interface PomFile extends Coordinates {
  file: string;
  /** `nearby` is where to look for it before the repository. */
  parent?: Coordinates & { nearby?: string; line: number };
  packaging?: string;
  /** The parts of its coordinates that have changed. */
  relocation?: Coordinates;
  roots: { main?: string; test?: string };
  /** Their POMs. */
  modules: string[];
  properties: Map<string, Setting>;
  dependencies: Dependency[];
  /** By artifact. Those whose artifact is spelled with a property are under `$`. */
  managed: Map<string, Dependency[]>;
  imports: Dependency[];
  /** As the compiler plugin is configured. */
  encoding?: string;
  outputFolder?: string;
}

export function readPomFile(file: string, xml: Xml | undefined): PomFile | undefined {
  if (!xml) return undefined;
  const project = xml.root;
  // Ivy keeps its own descriptors under the same name as POMs.
  if (project.name === 'ivy-module') return undefined;
  const profiles = elementsAt(project, 'profiles', 'profile').filter(
    (profile) => textAt(profile, 'activation', 'activeByDefault') === 'true',
  );
  const all = (...names: string[]): Element[] => [...profiles, project].flatMap((part) => elementsAt(part, ...names));
  const firstWins = (lists: Element[]): Map<string, Setting> =>
    new Map(
      lists
        .toReversed()
        .flatMap(childrenOf)
        .map((element) => [element.name, xml.settingOf(element)]),
    );
  const pomAt = (relative: string): string => {
    const location = path.resolve(path.dirname(file), relative.replaceAll('\\', '/'));
    return statOf(location)?.isDirectory() ? path.join(location, 'pom.xml') : location;
  };

  const [parent] = elementsAt(project, 'parent');
  const inherited = coordinatesIn(parent);
  const relativePath = textAt(project, 'parent', 'relativePath') ?? '..';
  const own = coordinatesIn(project);
  const managed = all('dependencyManagement', 'dependencies', 'dependency').map(dependencyIn);
  const plugins = (name: string): Element[] =>
    [...all('build', 'plugins', 'plugin'), ...all('build', 'pluginManagement', 'plugins', 'plugin')].filter(
      (plugin) => textAt(plugin, 'artifactId') === name,
    );
  const configurationOf = (list: Element[]): Map<string, Setting> =>
    firstWins(
      list.flatMap((plugin) => [
        ...elementsAt(plugin, 'configuration'),
        ...elementsAt(plugin, 'executions', 'execution', 'configuration'),
      ]),
    );
  return {
    file,
    group: own.group || inherited.group,
    artifact: own.artifact,
    version: own.version || inherited.version,
    parent: inherited.artifact
      ? { ...inherited, nearby: relativePath ? pomAt(relativePath) : undefined, line: xml.settingOf(parent).line }
      : undefined,
    packaging: textAt(project, 'packaging'),
    relocation: elementsAt(project, 'distributionManagement', 'relocation').map(coordinatesIn).at(0),
    roots: { main: textAt(project, 'build', 'sourceDirectory'), test: textAt(project, 'build', 'testSourceDirectory') },
    modules: all('modules', 'module').map((module) => pomAt(module.text.trim())),
    properties: firstWins(all('properties')),
    dependencies: all('dependencies', 'dependency').map(dependencyIn),
    managed: groupBy(managed, ({ artifact }) => (artifact.includes('$') ? '$' : artifact)),
    imports: managed.filter(({ scope }) => scope === 'import'),
    encoding: configurationOf(plugins('maven-compiler-plugin')).get('encoding')?.value,
    outputFolder: textAt(project, 'build', 'directory'),
  };
}

const coordinatesIn = (element: Element | undefined): Coordinates => ({
  group: textAt(element, 'groupId') ?? '',
  artifact: textAt(element, 'artifactId') ?? '',
  version: textAt(element, 'version') ?? '',
});

function dependencyIn(element: Element): Dependency {
  const field = (name: string): string => textAt(element, name) ?? '';
  return {
    ...coordinatesIn(element),
    type: field('type'),
    classifier: field('classifier') || (field('type') === 'test-jar' ? 'tests' : ''),
    scope: field('scope'),
    isOptional: field('optional') === 'true',
    exclusions: elementsAt(element, 'exclusions', 'exclusion')
      .map(coordinatesIn)
      .map(({ group, artifact }) => `${group}:${artifact}`),
    systemPath: field('systemPath'),
  };
}

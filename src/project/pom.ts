/** Maven's model of a project, as far as the POMs on this machine give it. */
import path from 'node:path';
import { memo } from '../source/collections';
import { statOf } from '../source/files';
import type { Warn } from '../symbols/class-path';
import type { Coordinates, Repositories } from './repositories';
import { expand, type BuildSettings, type Properties, type Setting } from './setting';
import { childrenOf, elementsAt, readXml, settingOf, textAt, type Element } from './xml';

export interface Dependency extends Coordinates {
  type: string;
  classifier: string;
  scope: string;
  isOptional: boolean;
  /** As `group:artifact`, where either may be `*`. */
  exclusions: string[];
  systemPath: string;
}

export const keyOf = ({ group, artifact }: Omit<Coordinates, 'version'>): string => `${group}:${artifact}`;

export const variantOf = (dependency: Dependency): string => `${keyOf(dependency)}:${dependency.classifier}`;

interface Layer {
  file: string;
  /** The project, or a profile that is active by default. */
  element: Element;
}

export interface Pom {
  /** The POM and its parents, nearest first. */
  layers: Layer[];
  properties: Properties;
}

export class Poms {
  readonly at = memo((file: string) => this.load(file));
  private readonly loading = new Set<string>();
  private readonly managedBy = new Map<Pom, Map<string, Dependency>>();
  private readonly reactor = new Map<string, string>();

  constructor(
    readonly repositories: Repositories,
    private readonly warn: Warn,
  ) {}

  /** Registers a POM and its modules, so that these are taken from the project and not from the cache. */
  addReactor(file: string): void {
    const pom = this.at(file);
    const key =
      pom && `${pom.properties.get('project.groupId')?.value}:${pom.properties.get('project.artifactId')?.value}`;
    if (!pom || !key || this.reactor.has(key)) return;
    this.reactor.set(key, file);
    for (const module of elementsAt(
      pom.layers.find((layer) => layer.element.tagName === 'project')?.element,
      'modules',
      'module',
    )) {
      this.addReactor(pomIn(path.resolve(path.dirname(file), settingOf(module, file).value)));
    }
  }

  isInReactor(coordinates: Coordinates): boolean {
    const pom = this.reactor.has(keyOf(coordinates))
      ? this.at(this.reactor.get(keyOf(coordinates)) as string)
      : undefined;
    const version = pom?.properties.get('project.version');
    return pom !== undefined && version !== undefined && expand(version, pom.properties).value === coordinates.version;
  }

  find(coordinates: Coordinates): Pom | undefined {
    const file = this.isInReactor(coordinates)
      ? this.reactor.get(keyOf(coordinates))
      : this.repositories.find(coordinates, '.pom');
    return file && !this.loading.has(file) ? this.at(file) : undefined;
  }

  /** Those that a POM declares or inherits, completed from its dependency management. */
  dependencies(pom: Pom): Dependency[] {
    return declared(pom, 'dependencies').map((dependency) => {
      const managed = this.managed(pom).get(variantOf(dependency));
      return {
        ...dependency,
        version: dependency.version || (managed?.version ?? ''),
        scope: dependency.scope || (managed?.scope ?? ''),
        exclusions: [...dependency.exclusions, ...(managed?.exclusions ?? [])],
      };
    });
  }

  /** Its dependency management by variant, imported BOMs included. */
  managed(pom: Pom): Map<string, Dependency> {
    let managed = this.managedBy.get(pom);
    if (managed) return managed;
    this.managedBy.set(pom, (managed = new Map()));
    const entries = declared(pom, 'dependencyManagement', 'dependencies');
    const imported = entries.filter(({ scope }) => scope === 'import').flatMap((bom) => this.find(bom) ?? []);
    for (const entry of [...entries, ...imported.flatMap((bom) => [...this.managed(bom).values()])]) {
      if (!managed.has(variantOf(entry))) managed.set(variantOf(entry), entry);
    }
    return managed;
  }

  private load(file: string): Pom | undefined {
    const project = readXml(file, this.warn);
    if (!project) return undefined;
    this.loading.add(file);
    const parent = this.parentOf(project, file);
    this.loading.delete(file);
    const profiles = elementsAt(project, 'profiles', 'profile').filter(
      (profile) => textAt(profile, 'activation', 'activeByDefault') === 'true',
    );
    const own = [...profiles, project].map((element) => ({ file, element }));
    const properties = new Map(parent?.properties);
    for (const { element } of own.toReversed()) {
      for (const property of elementsAt(element, 'properties').flatMap(childrenOf))
        properties.set(property.tagName, settingOf(property, file));
    }
    const builtIn = (names: string[], value: string | undefined): void => {
      if (value) for (const name of names) properties.set(name, { value, file, line: 1 });
    };
    for (const name of ['groupId', 'artifactId', 'version']) {
      builtIn([`project.${name}`, `pom.${name}`], textAt(project, name) ?? textAt(project, 'parent', name));
      builtIn([`project.parent.${name}`, `parent.${name}`], textAt(project, 'parent', name));
    }
    builtIn(['basedir', 'project.basedir'], path.dirname(file));
    return { layers: [...own, ...(parent?.layers ?? [])], properties };
  }

  private parentOf(project: Element, file: string): Pom | undefined {
    const [group, artifact, version] = ['groupId', 'artifactId', 'version'].map(
      (name) => textAt(project, 'parent', name) ?? '',
    );
    if (!artifact) return undefined;
    const relative = textAt(project, 'parent', 'relativePath') ?? '..';
    const nearby = pomIn(path.resolve(path.dirname(file), relative));
    const local = relative && !this.loading.has(nearby) ? this.at(nearby) : undefined;
    return local?.properties.get('project.artifactId')?.value === artifact
      ? local
      : this.find({ group, artifact, version });
  }
}

const pomIn = (location: string): string =>
  statOf(location)?.isDirectory() ? path.join(location, 'pom.xml') : location;

function declared({ layers, properties }: Pom, ...section: string[]): Dependency[] {
  return layers.flatMap(({ element, file }) =>
    elementsAt(element, ...section, 'dependency').map((dependency) => {
      const field = (name: string, of = dependency): string =>
        expand({ value: textAt(of, name) ?? '', file, line: 1 }, properties).value;
      return {
        group: field('groupId'),
        artifact: field('artifactId'),
        version: field('version').replace(/^\[([^,]+)\]$/, '$1'),
        type: field('type'),
        classifier: field('classifier') || (field('type') === 'test-jar' ? 'tests' : ''),
        scope: field('scope'),
        isOptional: field('optional') === 'true',
        exclusions: elementsAt(dependency, 'exclusions', 'exclusion').map(
          (each) => `${field('groupId', each)}:${field('artifactId', each)}`,
        ),
        systemPath: field('systemPath'),
      };
    }),
  );
}

export function mavenSettings({ layers, properties }: Pom): BuildSettings {
  const compiler = (name: string): Setting | undefined => {
    const configured = layers.flatMap(({ element, file }) =>
      [
        ...elementsAt(element, 'build', 'plugins', 'plugin'),
        ...elementsAt(element, 'build', 'pluginManagement', 'plugins', 'plugin'),
      ]
        .filter((plugin) => textAt(plugin, 'artifactId') === 'maven-compiler-plugin')
        .flatMap((plugin) => [
          ...elementsAt(plugin, 'configuration', name),
          ...elementsAt(plugin, 'executions', 'execution', 'configuration', name),
        ])
        .map((node) => settingOf(node, file)),
    );
    const setting =
      configured.at(0) ??
      properties.get(name === 'encoding' ? 'project.build.sourceEncoding' : `maven.compiler.${name}`);
    return setting && expand(setting, properties);
  };
  const release = compiler('release');
  return {
    levels: release ? [release] : ['source', 'target'].flatMap((name) => compiler(name) ?? []),
    encoding: compiler('encoding'),
  };
}

/** Maven's model of a project, as far as the POMs on this machine give it. */
import path from 'node:path';
import { memo } from '../source/collections';
import type { BuildFiles } from './build-files';
import { keyOf, variantOf, type Coordinates, type Dependency } from './coordinates';
import type { PomFile } from './pom-file';
import type { Repositories } from './repositories';
import { expand, type BuildSettings, type Properties, type Setting } from './setting';

export interface Pom {
  /** The POM and its parents, nearest first. */
  layers: PomFile[];
  properties: Properties;
}

/** The POMs as the modules of one reactor see them. */
export class Poms {
  readonly at = memo((file: string) => this.load(file));
  private readonly loading = new Set<string>();
  private readonly imported = memo((pom: Pom) =>
    pom.layers.flatMap(({ imports }) => imports).flatMap((bom) => this.find(expanded(bom, pom)) ?? []),
  );

  /** Those that a POM declares or inherits, completed from its dependency management. */
  readonly dependencies = memo((pom: Pom): Dependency[] =>
    pom.layers
      .flatMap(({ dependencies }) => dependencies)
      .map((written) => {
        const dependency = expanded(written, pom);
        const managed = this.managed(pom, dependency);
        return {
          ...dependency,
          version: dependency.version || (managed?.version ?? ''),
          scope: dependency.scope || (managed?.scope ?? ''),
          exclusions: [...dependency.exclusions, ...(managed?.exclusions ?? [])],
        };
      }),
  );

  /** @param tops the POMs whose modules are taken from the project and not from a repository */
  constructor(
    readonly repositories: Repositories,
    private readonly files: BuildFiles,
    private readonly tops: string[],
  ) {}

  inReactor(coordinates: Coordinates): Pom | undefined {
    for (const top of this.tops) {
      const pom = this.usable(this.files.reactorOf(top).get(keyOf(coordinates)));
      if (pom && valueIn(pom, pom.layers[0].version) === coordinates.version) return pom;
    }
    return undefined;
  }

  find(coordinates: Coordinates): Pom | undefined {
    return this.inReactor(coordinates) ?? this.usable(this.repositories.find(coordinates, '.pom'));
  }

  /** What the dependency management of a POM, or of a BOM that it imports, has for a dependency. */
  managed(pom: Pom, dependency: Dependency, seen = new Set<Pom>()): Dependency | undefined {
    for (const { managed } of pom.layers) {
      for (const written of [...(managed.get(dependency.artifact) ?? []), ...(managed.get('$') ?? [])]) {
        const entry = valueIn(pom, written.artifact) === dependency.artifact && expanded(written, pom);
        if (entry && variantOf(entry) === variantOf(dependency)) return entry;
      }
    }
    seen.add(pom);
    for (const bom of this.imported(pom)) {
      const entry = !seen.has(bom) && this.managed(bom, dependency, seen);
      if (entry) return entry;
    }
    return undefined;
  }

  /** A POM that is its own ancestor has no parent. */
  private usable(file: string | undefined): Pom | undefined {
    return file && !this.loading.has(file) ? this.at(file) : undefined;
  }

  private load(file: string): Pom | undefined {
    const own = this.files.pom(file);
    if (!own) return undefined;
    this.loading.add(file);
    const layers = [own, ...(this.parentOf(own)?.layers ?? [])];
    this.loading.delete(file);
    const get = (name: string): Setting | undefined => {
      const value = builtIn(own, name);
      return value
        ? { value, file, line: 1 }
        : layers.find(({ properties }) => properties.has(name))?.properties.get(name);
    };
    return { layers, properties: { get } };
  }

  private parentOf({ parent }: PomFile): Pom | undefined {
    const local = this.usable(parent?.nearby);
    return local?.layers[0].artifact === parent?.artifact ? local : parent && this.find(parent);
  }
}

function builtIn(pom: PomFile, name: string): string | undefined {
  if (name === 'basedir' || name === 'project.basedir') return path.dirname(pom.file);
  const match = /^(?:project\.|pom\.|(?=parent\.))(parent\.)?(group(?=Id)|artifact(?=Id)|version)(?:Id)?$/.exec(name);
  return match ? (match[1] ? pom.parent : pom)?.[match[2] as keyof Coordinates] : undefined;
}

const valueIn = ({ properties }: Pom, value: string): string =>
  value.includes('$') ? expand({ value, file: '', line: 1 }, properties).value : value;

function expanded(written: Dependency, pom: Pom): Dependency {
  const value = (text: string): string => valueIn(pom, text);
  return {
    ...written,
    group: value(written.group),
    artifact: value(written.artifact),
    version: value(written.version).replace(/^\[([^,]+)\]$/, '$1'),
    type: value(written.type),
    classifier: value(written.classifier),
    scope: value(written.scope),
    exclusions: written.exclusions.map(value),
    systemPath: value(written.systemPath),
  };
}

export function mavenSettings({ layers, properties }: Pom): BuildSettings {
  const compiler = (name: string): Setting | undefined => {
    const setting =
      layers.map((layer) => layer.compiler.get(name)).find(Boolean) ??
      properties.get(name === 'encoding' ? 'project.build.sourceEncoding' : `maven.compiler.${name}`);
    return setting && expand(setting, properties);
  };
  const release = compiler('release');
  return {
    levels: release ? [release] : ['source', 'target'].flatMap((name) => compiler(name) ?? []),
    encoding: compiler('encoding'),
  };
}

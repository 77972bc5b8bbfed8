/** Maven's model of a project, as far as the POMs on this machine give it. */
import path from 'node:path';
import { memo } from '../../source/collections';
import type { BuildFiles } from '../build-files';
import { keyOf, variantOf, type Coordinates, type Dependency } from '../libraries/coordinates';
import type { PomFile } from './pom-file';
import type { Artifact, Repositories } from '../libraries/repositories';
import { expand, type BuildSettings, type Properties, type Setting } from '../setting';
import { isInRange, isRange } from '../libraries/versions';

export interface Pom {
  /** The POM and its parents, nearest first. */
  layers: PomFile[];
  properties: Properties;
}

const MAX_RELOCATIONS = 5;

export const pomOf = ({ group, artifact, version }: Coordinates): Artifact => ({
  group,
  artifact,
  version,
  type: 'pom',
  classifier: '',
});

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

  /** Where a library has moved to, if its POM says so. */
  readonly relocated = (dependency: Dependency): Dependency => {
    for (let moves = 0; moves < MAX_RELOCATIONS; moves++) {
      const pom = dependency.systemPath ? undefined : this.find(dependency);
      const moved = pom?.layers[0].relocation;
      if (!moved) break;
      const part = (name: keyof Coordinates): string => valueIn(pom, moved[name]) || dependency[name];
      dependency = { ...dependency, group: part('group'), artifact: part('artifact'), version: part('version') };
    }
    return dependency;
  };

  /** @param tops the POMs whose modules are taken from the project and not from a repository */
  constructor(
    readonly repositories: Repositories,
    private readonly files: BuildFiles,
    private readonly tops: string[],
  ) {}

  inReactor(coordinates: Coordinates): Pom | undefined {
    for (const top of this.tops) {
      const pom = this.usable(this.files.reactorOf(top).get(keyOf(coordinates)));
      if (pom && hasVersion(pom, coordinates.version)) return pom;
    }
    return undefined;
  }

  find(coordinates: Coordinates): Pom | undefined {
    return this.inReactor(coordinates) ?? this.usable(this.repositories.find(pomOf(coordinates)));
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

  /** The parents and BOMs that a POM needs and that are not on this machine. */
  missingFor(pom: Pom, seen = new Set<Pom>()): Artifact[] {
    if (seen.has(pom)) return [];
    seen.add(pom);
    const { parent } = pom.layers[pom.layers.length - 1];
    const boms = pom.layers.flatMap(({ imports }) => imports).map((bom) => expanded(bom, pom));
    const absent = [...(parent ? [parent] : []), ...boms].filter((each) => !this.find(each));
    return [...absent.map(pomOf), ...this.imported(pom).flatMap((bom) => this.missingFor(bom, seen))];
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
    if (!parent) return undefined;
    const local = this.usable(parent.nearby);
    // Maven 4 lets a module leave out the version of the parent beside it.
    return local && keyOf(local.layers[0]) === keyOf(parent) && (!parent.version || hasVersion(local, parent.version))
      ? local
      : this.find(parent);
  }
}

function hasVersion(pom: Pom, wanted: string): boolean {
  const { version } = pom.layers[0];
  return (
    [version, valueIn(pom, version)].includes(wanted) || (isRange(wanted) && isInRange(valueIn(pom, version), wanted))
  );
}

function builtIn(pom: PomFile, name: string): string | undefined {
  if (name === 'basedir' || name === 'project.basedir') return path.dirname(pom.file);
  const match = /^(?:project\.|pom\.|(?=parent\.))(parent\.)?(group(?=Id)|artifact(?=Id)|version)(?:Id)?$/.exec(name);
  return match ? (match[1] ? pom.parent : pom)?.[match[2] as keyof Coordinates] : undefined;
}

export const valueIn = ({ properties }: Pom, value: string): string =>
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

/** The outermost POM that is the project's own, not a repository's. */
const ownTop = (layers: PomFile[]): string => (layers.findLast(({ file }) => file.endsWith('.xml')) ?? layers[0]).file;

export function mavenSettings(pom: Pom): BuildSettings {
  const { layers, properties } = pom;
  const checkstyle =
    layers.map((layer) => layer.checkstyle).find(Boolean) ?? properties.get('checkstyle.config.location')?.value;
  const compiler = (name: string): Setting | undefined => {
    const property = name === 'encoding' ? 'project.build.sourceEncoding' : `maven.compiler.${name}`;
    const standard = properties.get(property);
    const setting =
      layers.map((layer) => layer.compiler.get(name)).find(Boolean) ?? (standard && { ...standard, property });
    return setting && expand(setting, properties);
  };
  const release = compiler('release');
  const { file, parent } = layers[layers.length - 1];
  const plugin = layers.map(({ compilerVersion }) => compilerVersion).find(Boolean);
  const unsetLevel: BuildSettings['unsetLevel'] = parent
    ? { kind: 'missing-parent', place: { value: `${keyOf(parent)}:${parent.version}`, file, line: parent.line } }
    : {
        kind: 'plugin-default',
        place: plugin ? expand(plugin, properties) : { value: '', file: ownTop(layers), line: 1 },
      };
  return {
    levels: release
      ? [release]
      : ['source', 'target', 'testSource', 'testTarget'].flatMap((name) => compiler(name) ?? []),
    topPom: {
      file: ownTop(layers),
      defaulted: release || parent ? [] : ['source', 'target'].filter((name) => !compiler(name)),
    },
    unsetLevel: (release ?? compiler('source')) ? undefined : unsetLevel,
    encoding: compiler('encoding'),
    checkstyle: checkstyle && valueIn(pom, checkstyle),
  };
}

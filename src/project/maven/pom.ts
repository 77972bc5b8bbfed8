/** Maven's model of a project, as far as the POMs on this machine give it. */
import path from 'node:path';
import { memo } from '../../source/collections';
import { isInside, relativeTo } from '../../source/paths';
import type { BuildFiles } from '../build-files';
import { keyOf, variantOf, type Coordinates, type Dependency } from '../libraries/coordinates';
import type { PomFile } from './pom-file';
import type { Artifact, Repositories } from '../libraries/repositories';
import { expand, type Properties, type Setting } from '../setting';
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

export function encodingIn(pom: Pom): string | undefined {
  const written = pom.layers.map(({ encoding }) => encoding).find(Boolean);
  const value = written ?? pom.properties.get('project.build.sourceEncoding')?.value;
  return value && valueIn(pom, value);
}

/** Whether a file is a POM from a repository, which is not the user's to edit. */
export const isFromRepository = (file: string): boolean => file.endsWith('.pom');

/** Main code or tests, by the POM's folders where it names them, and else by the name of the source root. */
export function codeKindOf(root: string, folder: string, pom: Pom | undefined): 'main' | 'test' {
  const holds = (name: 'main' | 'test'): boolean => {
    const written = pom?.layers.map(({ roots }) => roots[name]).find(Boolean);
    return pom !== undefined && written !== undefined && isInside(path.resolve(folder, valueIn(pom, written)), root);
  };
  if (holds('test')) return 'test';
  return !holds('main') && /test|(?:^|\/)it\//i.test(relativeTo(folder, root)) ? 'test' : 'main';
}

/** The real jars behind the index of libraries. */
import { readClassFile, type ClassRecord } from '../../src/classes/class-file';
import { unzip } from '../../src/classes/containers';
import { BuildFiles } from '../../src/project/build-files';
import { keyOf } from '../../src/project/libraries/coordinates';
import { mavenRepositoryFor } from '../../src/project/libraries/maven-settings';
import { Repositories, type Artifact } from '../../src/project/libraries/repositories';
import { fetchArtifacts, findMaven } from '../../src/run/download/maven';
import { LIBRARIES, PLATFORMS } from './list';

export interface LibraryJars {
  isPlatform: boolean;
  /** As `group:artifact`. */
  names: string[];
  /** Oldest first within each artifact. */
  jars: (Artifact & { file: string })[];
}

const namesIn = (line: string): string[] =>
  [...line.matchAll(/([\w.-]+):([\w.,-]+)/g)].flatMap(([, group, artifacts]) =>
    artifacts.split(',').map((artifact) => `${group}:${artifact}`),
  );

function artifactsIn(line: string): Artifact[] {
  return line.split('; ').flatMap((part) => {
    const [name, ...versions] = part.split(' ');
    const [group, artifacts] = name.split(':');
    return versions.flatMap((version) =>
      artifacts.split(',').map((artifact): Artifact => ({ group, artifact, version, type: 'jar', classifier: '' })),
    );
  });
}

/** Downloads those that the local Maven repository lacks. */
export async function libraryJars(): Promise<LibraryJars[]> {
  const repository = mavenRepositoryFor(['.'], new BuildFiles(console.warn));
  const lines = [PLATFORMS, LIBRARIES].flatMap((list) =>
    list
      .trim()
      .split('\n')
      .map((line) => ({ isPlatform: list === PLATFORMS, names: namesIn(line), artifacts: artifactsIn(line) })),
  );
  const absent = (): Artifact[] =>
    lines.flatMap(({ artifacts }) => artifacts).filter((each) => !new Repositories(repository).find(each));
  if (absent().length > 0) await fetchArtifacts(absent(), repository, findMaven(), () => undefined);
  if (absent().length > 0)
    throw new Error(
      `cannot download ${absent()
        .map((each) => `${keyOf(each)}:${each.version}`)
        .join(' ')}`,
    );
  const repositories = new Repositories(repository);
  return lines.map(({ isPlatform, names, artifacts }) => ({
    isPlatform,
    names,
    jars: artifacts.map((each) => ({ ...each, file: repositories.find(each) as string })),
  }));
}

export function classesIn(archive: string, extension = '.class'): { entry: string; record: ClassRecord }[] {
  const isClass = (entry: string): boolean =>
    entry.endsWith(extension) && !/module-info|package-info|^META-INF|\$\d/.test(entry);
  return Object.entries(unzip(archive, isClass)).map(([entry, bytes]) => ({
    entry,
    record: readClassFile(Buffer.from(bytes)),
  }));
}

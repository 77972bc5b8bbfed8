/** `--download`. Each POM that arrives may name more, so it goes on until nothing new is missing. */
import type { Warn } from '../../classes/class-path';
import { BuildFiles } from '../../project/build-files';
import { Project, type ProjectOptions } from '../../project/project';
import type { Artifact } from '../../project/libraries/repositories';
import { groupBy } from '../../source/collections';
import { fetchArtifacts } from './maven';

export interface DownloadProgress {
  onRound?(count: number): void;
  onProgress?(done: number, total: number): void;
}

const nameOf = ({ group, artifact, version, classifier }: Artifact): string =>
  [group, artifact, version, classifier].filter(Boolean).join(':');

/** @param roots the source roots whose libraries are wanted */
export async function download(
  roots: string[],
  options: ProjectOptions,
  mvn: string,
  warn: Warn,
  progress: DownloadProgress,
): Promise<void> {
  const tried = new Set<string>();
  const idOf = (artifact: Artifact, repository: string): string => `${repository} ${nameOf(artifact)} ${artifact.type}`;
  for (let [cause, hasArrived] = [undefined as string | undefined, false]; ;) {
    // What has been read of the repository is out of date after each round.
    const project = new Project(options, new BuildFiles(() => undefined), () => undefined);
    const missing = new Map(
      roots.flatMap((root) => {
        const { repository, artifacts, buildFile } = project.missingAt(root);
        return artifacts.map((artifact) => [idOf(artifact, repository), { artifact, repository, buildFile }] as const);
      }),
    );
    hasArrived ||= [...tried].some((id) => !missing.has(id));
    const fresh = [...missing].filter(([id]) => !tried.has(id)).map(([, wanted]) => wanted);
    if (fresh.length === 0) {
      const failed = new Map([...missing.values()].map((each) => [nameOf(each.artifact), each.buildFile]));
      for (const [name, buildFile] of failed) warn(buildFile, `cannot download ${name}`);
      if (!hasArrived && cause) warn([...failed.values()][0], `nothing could be downloaded; mvn says: ${cause}`);
      return;
    }
    for (const id of missing.keys()) tried.add(id);
    for (const [repository, wanted] of groupBy(fresh, (each) => each.repository)) {
      // A jar brings its POM along.
      const withJars = new Set(wanted.flatMap(({ artifact }) => (artifact.type === 'jar' ? nameOf(artifact) : [])));
      const artifacts = wanted
        .map(({ artifact }) => artifact)
        .filter((each) => each.type === 'jar' || !withJars.has(nameOf(each)));
      progress.onRound?.(artifacts.length);
      const error = await fetchArtifacts(artifacts, repository, mvn, (index) =>
        progress.onProgress?.(index, artifacts.length),
      );
      cause ??= error;
    }
  }
}

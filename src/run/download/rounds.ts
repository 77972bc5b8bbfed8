/** Fetches what some source roots lack. Each POM that arrives may name more, so it goes on until nothing new is missing. */
import type { Warn } from '../../classes/class-path';
import { BuildFiles } from '../../project/build-files';
import { Project, type ProjectOptions } from '../../project/project';
import type { Artifact } from '../../project/libraries/repositories';
import { counted } from '../../report/messages';
import { groupBy } from '../../source/collections';
import { fetchArtifacts } from './maven';

export interface DownloadProgress {
  onRound?(count: number): void;
  onProgress?(done: number, total: number): void;
}

/** What is wanted for each source root: all that its build names, or only the parents of its POM. */
export type Needs = Map<string, 'libraries' | 'parents'>;

interface Wanted {
  artifact: Artifact;
  repository: string;
  buildFile: string;
}

const NAMES_PER_WARNING = 3;

const nameOf = ({ group, artifact, version, classifier }: Artifact): string =>
  [group, artifact, version, classifier].filter(Boolean).join(':');

const idOf = ({ artifact, repository }: Wanted): string => `${repository} ${nameOf(artifact)} ${artifact.type}`;

export class Downloader {
  /** All that Maven was asked for, with the fault that it saw, if any. */
  private readonly tried = new Map<string, string | undefined>();
  private missing: Wanted[] = [];

  constructor(
    private readonly options: ProjectOptions,
    private readonly mvn: string,
    private readonly progress: DownloadProgress,
  ) {}

  /** Resolves to whether Maven ran. Even a run that fails may bring some files. */
  async fetch(needs: Needs): Promise<boolean> {
    for (let hasRun = false; ; hasRun = true) {
      this.missing = this.missingFor(needs);
      const fresh = this.missing.filter((each) => !this.tried.has(idOf(each)));
      if (fresh.length === 0) return hasRun;
      for (const [repository, wanted] of groupBy(fresh, (each) => each.repository))
        await this.round(wanted, repository);
    }
  }

  /** Artifacts that failed for one cause share a warning. */
  warnOfFailures(warn: Warn): void {
    const causeOf = (each: Wanted): string =>
      this.tried.get(idOf(each)) ?? `mvn reported no error, but left no usable file in ${each.repository}`;
    for (const [cause, failed] of groupBy(this.missing, causeOf)) {
      const names = [...new Set(failed.map(({ artifact }) => nameOf(artifact)))];
      const rest = names.splice(NAMES_PER_WARNING).length;
      const more = rest > 0 ? ` and ${counted(rest, 'other artifact')}` : '';
      warn(failed[0].buildFile, `cannot download ${names.join(', ')}${more}; ${cause}`);
    }
  }

  private missingFor(needs: Needs): Wanted[] {
    // What has been read of the repository is out of date after each round.
    const project = new Project(this.options, new BuildFiles(() => undefined), () => undefined);
    const all = [...needs].flatMap(([root, need]) => {
      const { repository, artifacts, buildFile } = project.missingAt(root);
      return artifacts
        .filter(({ isParent }) => need === 'libraries' || isParent)
        .map((artifact) => ({ artifact, repository, buildFile }));
    });
    return Array.from(groupBy(all, idOf).values(), ([first]) => first);
  }

  private async round(wanted: Wanted[], repository: string): Promise<void> {
    const libraries = [...groupBy(wanted, ({ artifact }) => nameOf(artifact)).values()];
    // A jar brings its POM along.
    const artifacts = libraries.map(
      (files) => (files.find(({ artifact }) => artifact.type === 'jar') ?? files[0]).artifact,
    );
    this.progress.onRound?.(artifacts.length);
    const causes = await fetchArtifacts(artifacts, repository, this.mvn, (index) =>
      this.progress.onProgress?.(index, artifacts.length),
    );
    for (const [i, files] of libraries.entries()) for (const each of files) this.tried.set(idOf(each), causes[i]);
  }
}

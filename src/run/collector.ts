/** Takes the result of each file, verifies and writes it if asked to, and builds the report. */
import path from 'node:path';
import type { Source } from '../project/level/place';
import type { Project } from '../project/project';
import type { FileReview } from '../report/html/review';
import { counted } from '../report/messages';
import type { Change, FileError, RunResult, Skip, Warning } from '../report/report';
import { byText } from '../report/summary';
import { discard, isAbandoned, replaceFile } from '../source/atomic-write';
import { memo } from '../source/collections';
import { entriesOf } from '../source/files';
import { foldersUp, isInside, reportedPath } from '../source/paths';
import type { Javac } from './verify/javac';
import { findJavac, verify } from './verify/verify';
import { levelsInTheWayOf, settleLevels, type SettleOptions } from './level/settle';
import { fileError, type FileResult, type Rewrite } from './one-file';
import type { TreeOptions } from './options/public';
import type { Repository } from './repositories';
import type { Surroundings } from './surroundings';
import { totalsOf, type Tally } from './totals';
import { letSignalsIn } from './turns';

type Pending = FileResult & { rewrite: Rewrite };

export class Collector {
  readonly errors: FileError[] = [];
  private readonly changes: Change[] = [];
  private readonly skips: Skip[] = [];
  private readonly patches: RunResult['patches'] = [];
  private readonly pending: Pending[] = [];
  private readonly reviews: FileReview[] = [];
  private readonly tallies: Tally[] = [];
  private readonly changed: Source[] = [];
  private readonly write: boolean;
  private readonly raisesLevel: boolean;
  /** Set to verify with it. */
  private readonly javac?: Javac;
  private mayDownload = false;
  private readonly clearAbandoned = memo((folder: string) => {
    for (const { name } of entriesOf(folder)) if (isAbandoned(name)) discard(path.join(folder, name));
  });

  constructor(
    { write, verify, raiseLevel }: TreeOptions,
    private readonly project: Project,
    private readonly repositories: Repository[],
    private readonly surroundings: Surroundings,
  ) {
    this.write = write ?? false;
    this.raisesLevel = raiseLevel ?? false;
    this.javac = verify ? findJavac() : undefined;
    this.errors.push(...repositories.flatMap(({ error }) => error ?? []));
  }

  async add(result: FileResult): Promise<void> {
    for (const skip of result.skips) this.skips.push(skip);
    if (result.lackingRoot) this.mayDownload = true;
    if (result.error) this.errors.push(result.error);
    this.addReview(result);
    if (!result.rewrite) return;
    this.pending.push(result as Pending);
    // Starting javac takes long, so files wait for it together. A level is raised before the code that needs it is saved.
    if (!this.javac && !this.raisesLevel) await this.settle();
  }

  private addReview({ path: location, review }: FileResult): void {
    const { cwd } = this.surroundings;
    if (review)
      this.reviews.push({
        ...review,
        path: location,
        file: reportedPath(location, cwd),
        module: reportedPath(review.module, cwd),
      });
  }

  /** The levels that the sources written so far need raised. */
  levelsInTheWay(): Warning[] {
    return this.write ? levelsInTheWayOf(this.changed, this.project) : [];
  }

  /** Verifies and writes the files that are waiting. */
  async settle(): Promise<void> {
    for (const result of await this.verified()) await this.keep(result);
  }

  /** Takes the files that are waiting, and holds back those that javac rejects. */
  private async verified(): Promise<Pending[]> {
    const batch = this.pending.splice(0);
    const verdicts = this.javac ? await verify(batch, this.javac, this.project) : undefined;
    return batch.filter(({ path: location }) => {
      const verdict = verdicts?.get(location);
      if (verdict?.kind === 'gains-error')
        this.errors.push({
          file: reportedPath(location, this.surroundings.cwd),
          code: 'verify',
          message: `held back; ${verdict.message}`,
        });
      else if (verdict?.errors)
        this.surroundings.warn(
          location,
          `javac finds ${counted(verdict.errors, 'error')} here with or without the changes, so it checked them only in part`,
        );
      return verdict?.kind !== 'gains-error';
    });
  }

  private async keep({ path: location, rewrite, changes }: Pending): Promise<void> {
    try {
      if (this.write) {
        await letSignalsIn();
        this.clearAbandoned(path.dirname(location));
        replaceFile(location, rewrite.before, rewrite.after);
      }
      for (const change of changes) this.changes.push(change);
      if (rewrite.patch) this.patches.push({ ...rewrite.patch, changes });
      this.tallies.push({ file: location, linesRemoved: rewrite.linesRemoved });
      if (rewrite.root) this.changed.push(this.project.sourceIn(rewrite.root, location));
    } catch (error) {
      this.errors.push(fileError(error, reportedPath(location, this.surroundings.cwd)));
    }
  }

  /** For a source that the user quit before. */
  leaveOut(file: string): void {
    this.tallies.push({ file, scanned: -1 });
  }

  async finish(levels: SettleOptions, onLevelsSettled?: () => void): Promise<RunResult> {
    const { project, surroundings } = this;
    const waiting = await this.verified();
    const sources = [...this.changed, ...waiting.map((each) => project.sourceIn(each.rewrite.root, each.path))];
    const { builds, lowLevels } = await settleLevels(sources, project, surroundings, levels);
    onLevelsSettled?.();
    for (const result of builds) this.addReview(result);
    const earlierErrors = this.errors.length;
    for (const result of builds) {
      this.tallies.push({ file: result.path, scanned: 1 });
      if (result.error) this.errors.push(result.error);
      else await this.keep(result as Pending);
    }
    // With the sources as they were, a second run raises the level again.
    const held = new Set<Pending>();
    for (const failure of this.errors.slice(earlierErrors)) {
      const top = this.repositoryOf(path.resolve(surroundings.cwd, failure.file));
      const own = waiting.filter((result) => !top || isInside(top, result.path));
      if (own.length > 0) failure.message += '; the sources that wait for the level are left too';
      for (const result of own) held.add(result);
    }
    for (const result of waiting) if (!held.has(result)) await this.keep(result);
    if (builds.length > 0) this.changes.sort((a, b) => byText(a.file, b.file));
    await letSignalsIn();
    const { changes, skips, patches } = this;
    const inOrder = (a: Warning, b: Warning): number =>
      byText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || byText(a.message, b.message);
    const warnings = [
      ...new Map(this.surroundings.warnings.map((warning) => [JSON.stringify(warning), warning])).values(),
    ].sort(inOrder);
    const errors = this.errors.sort(inOrder);
    const report = {
      version: 1 as const,
      written: this.write,
      changes,
      skips,
      errors,
      warnings,
      ...totalsOf({ changes, skips, errors }, this.tallies, this.repositories, surroundings),
    };
    return {
      report,
      patches,
      reviews: this.reviews,
      project: this.projectName(),
      lowLevels,
      mayDownload: this.mayDownload,
      storedAllow: this.repositories.flatMap(({ configs }) => configs.flatMap(({ options }) => options.allow ?? [])),
      patchBase: this.patchBase(),
      fromRepositoryTop: (file) => this.fromRepositoryTop(file),
    };
  }

  private projectName(): string {
    const { named, cwd } = this.surroundings;
    const folder = named.length === 1 ? named[0] : cwd;
    return path.basename(this.project.sources.layout.repositoryOf(folder) ?? folder);
  }

  private repositoryOf(file: string): string | undefined {
    const top = this.surroundings.topOf(path.dirname(file));
    return isInside(top, file) && this.repositories.length > 1 ? top : undefined;
  }

  /** A submodule's files belong to the working copy that the run was started in. */
  private fromRepositoryTop(file: string): string {
    const { cwd } = this.surroundings;
    const location = path.resolve(cwd, file);
    const top = [cwd, location]
      .map((place) => this.project.sources.layout.repositoryOf(place))
      .find((each) => each && isInside(each, location));
    return top ? reportedPath(location, top) : file;
  }

  /** `git apply` takes no path with `..`, so a diff for files elsewhere starts from the folder that holds them. */
  private patchBase(): string {
    const { cwd } = this.surroundings;
    const holdsAll = (folder: string): boolean => this.patches.every((patch) => isInside(folder, patch.path));
    if (holdsAll(cwd)) return cwd;
    return foldersUp(this.surroundings.named[0] ?? path.dirname(this.patches[0].path)).find(holdsAll) ?? cwd;
  }
}

/** Takes the result of each file, verifies and writes it if asked to, and builds the report. */
import path from 'node:path';
import { foldersUp, isInside } from '../project/layout';
import type { Project } from '../project/project';
import { counted } from '../report/messages';
import type { Change, FileError, Patch, RunResult, Skip, Warning } from '../report/report';
import { byText, summarize } from '../report/summary';
import { discard, isAbandoned, replaceFile } from '../source/atomic-write';
import { memo } from '../source/collections';
import { entriesOf } from '../source/files';
import { SourceError } from '../source/source-error';
import { fileError, reportedPath, type FileResult, type Rewrite } from './file-rewriter';
import type { Settings } from './settings';
import { verify } from './verify';

type Pending = FileResult & { rewrite: Rewrite };

export class Collector {
  readonly errors: FileError[] = [];
  private readonly changes: Change[] = [];
  private readonly skips: Skip[] = [];
  private readonly patches: Patch[] = [];
  private readonly pending: Pending[] = [];
  private readonly warnings: Warning[] = [];
  private linesRemoved = 0;
  private readonly clearAbandoned = memo((folder: string) => {
    for (const { name } of entriesOf(folder)) if (isAbandoned(name)) discard(path.join(folder, name));
  });

  /** @param javac set to verify with it */
  constructor(
    private readonly settings: Settings,
    private readonly project: Project,
    private readonly write: boolean,
    private readonly javac?: string,
  ) {}

  add(result: FileResult): void {
    for (const skip of result.skips) this.skips.push(skip);
    if (result.error) this.errors.push(result.error);
    if (!result.rewrite) return;
    this.pending.push(result as Pending);
    // Starting javac takes long, so files wait for it together.
    if (!this.javac) this.settle();
  }

  /** Verifies and writes the files that are waiting. */
  settle(): void {
    const batch = this.pending.splice(0);
    const verdicts = this.javac ? verify(batch, this.javac, this.project) : undefined;
    for (const { path: location, rewrite, changes } of batch) {
      const file = reportedPath(location, this.settings.cwd);
      try {
        const verdict = verdicts?.get(location);
        if (verdict?.kind === 'gains-error') throw new SourceError('verify', `held back; ${verdict.message}`);
        if (verdict?.errors)
          this.warnings.push({
            file,
            message: `javac finds ${counted(verdict.errors, 'error')} here with or without the changes, so it checked them only in part`,
          });
        if (this.write) {
          this.clearAbandoned(path.dirname(location));
          replaceFile(location, rewrite.before, rewrite.after);
        }
        for (const change of changes) this.changes.push(change);
        if (rewrite.patch) this.patches.push(rewrite.patch);
        this.linesRemoved += rewrite.linesRemoved;
      } catch (error) {
        this.errors.push(fileError(error, file));
      }
    }
  }

  finish(filesScanned: number, otherWarnings: Warning[]): RunResult {
    this.settle();
    const { changes, skips, patches } = this;
    const inOrder = (a: Warning, b: Warning): number =>
      byText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || byText(a.message, b.message);
    const warnings = [
      ...new Map([...otherWarnings, ...this.warnings].map((warning) => [JSON.stringify(warning), warning])).values(),
    ].sort(inOrder);
    const summary = summarize(changes, skips, filesScanned, this.linesRemoved);
    const report = {
      version: 1 as const,
      written: this.write,
      changes,
      skips,
      errors: this.errors.sort(inOrder),
      warnings,
      summary,
    };
    return { report, patches, patchBase: this.patchBase() };
  }

  /** `git apply` takes no path with `..`, so a diff for files elsewhere starts from the folder that holds them. */
  private patchBase(): string {
    const { cwd, folders } = this.settings;
    const holdsAll = (folder: string): boolean => this.patches.every((patch) => isInside(folder, patch.path));
    if (holdsAll(cwd)) return cwd;
    return foldersUp(folders[0] ?? path.dirname(this.patches[0].path)).find(holdsAll) ?? cwd;
  }
}

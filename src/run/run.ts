/** A whole run, over files and folders or over bytes that stand in for one file. */
import path from 'node:path';
import type { RunResult, Warning } from '../report/report';
import { statOf } from '../source/files';
import { realPath, reportedPath } from '../source/paths';
import { findFiles } from './find/files';
import type { Job } from '../engine/passes';
import { Collector } from './collector';
import { downloadFor } from './download/download';
import type { DownloadProgress } from './download/rounds';
import { FileRewriter, type PatchForm } from './one-file';
import { UsageError, type TreeOptions } from './options/public';
import { settingsFrom } from './options/settings';
import { startScout } from './scout';
import { Surroundings } from './surroundings';
import { turnTaker } from './turns';

/** Someone who is asked about each change. */
export interface Reviewer {
  forFile(file: string): Job['confirm'];
  confirmLevel(file: string, message: string, before: string, after: string): Promise<boolean>;
  readonly hasQuit: boolean;
}

export interface Hooks extends DownloadProgress {
  patchForm: PatchForm;
  reviewer?: Reviewer;
  /** Is given what to warn of if the run is stopped half-way. */
  onStart?(lastWarnings: () => Warning[]): void;
}

export async function runOnPaths(paths: string[], options: TreeOptions, hooks: Hooks): Promise<RunResult> {
  const { patchForm, onProgress, reviewer } = hooks;
  if (options.jobs !== undefined && !(Number.isInteger(options.jobs) && options.jobs >= 1))
    throw new UsageError('--jobs takes a whole number from 1 up');
  const surroundings = new Surroundings(options.exclude ?? []);
  const { files, folders, failures } = findFiles(paths, surroundings);
  const settings = { ...settingsFrom(options, folders, surroundings), raiseLevel: options.raiseLevel ?? false };
  if (options.download)
    await downloadFor(
      Array.from(files, (file) => ({ file })),
      settings,
      surroundings,
      hooks,
    );
  const total = files.count();
  const scout = startScout(files, total, settings, options.jobs);
  const rewriter = new FileRewriter(settings, patchForm, surroundings, scout?.takeScan);
  const collector = new Collector(options, rewriter.project, folders, surroundings);
  for (const failure of failures)
    collector.errors.push({ file: reportedPath(failure.path, settings.cwd), code: 'read', message: failure.cause });

  hooks.onStart?.(() => collector.levelsInTheWay());
  const takeTurn = turnTaker();
  let done = 0;
  for (const file of files) {
    done++;
    if (scout?.hasRuledOut(done - 1)) continue;
    const result = rewriter.file(file, reviewer?.forFile(reportedPath(file, settings.cwd)));
    if (result) await collector.add(await result);
    if (reviewer) await collector.settle();
    if (reviewer?.hasQuit) break;
    const turn = takeTurn();
    if (!turn) continue;
    onProgress?.(done, total);
    await turn;
  }
  await scout?.stop();
  return collector.finish(done, { files, patchForm, confirm: reviewer?.confirmLevel.bind(reviewer) });
}

/** The real path of a file that need not exist. */
export function placeOnDisk(name: string): string {
  const file = path.resolve(name);
  return statOf(path.dirname(file)) ? path.join(realPath(path.dirname(file)), path.basename(file)) : file;
}

/** The output is the input itself where there is nothing to change, or an error. */
export async function runOnBytes(
  bytes: Buffer,
  name: string,
  options: TreeOptions,
  patchForm: PatchForm,
): Promise<RunResult & { output: Uint8Array }> {
  const surroundings = new Surroundings();
  const settings = settingsFrom(options, [], surroundings);
  if (options.download) await downloadFor([{ file: placeOnDisk(name), bytes }], settings, surroundings, {});
  const rewriter = new FileRewriter(settings, patchForm, surroundings);
  const collector = new Collector(options, rewriter.project, [], surroundings);
  const result = await rewriter.file(placeOnDisk(name), undefined, bytes);
  if (result) await collector.add(result);
  const finished = await collector.finish(1, { files: [], patchForm });
  return { ...finished, output: (finished.report.changes.length > 0 && result?.rewrite?.after) || bytes };
}

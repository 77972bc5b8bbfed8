/** A whole run, over files and folders or over bytes that stand in for one file. */
import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { RunResult, Warning } from '../report/report';
import { statOf } from '../source/files';
import { Collector } from './collector';
import { FileRewriter, reportedPath, type PatchForm } from './file-rewriter';
import { findFiles } from './find-files';
import { UsageError, type TreeOptions } from './options';
import type { Job } from './passes';
import { settingsFrom, type Settings } from './settings';
import { findJavac } from './verify';
import { defaultJobs, screenedBatches } from './workers';

/** Someone who is asked about each change. */
export interface Reviewer {
  forFile(file: string): Job['confirm'];
  readonly hasQuit: boolean;
}

export interface Hooks {
  patchForm: PatchForm;
  onProgress?(done: number, total: number): void;
  reviewer?: Reviewer;
}

/** Signals and progress get their turn this often. */
const MILLISECONDS_PER_TURN = 50;

export function start(
  options: TreeOptions,
  folders: string[],
  patchForm: PatchForm,
): { settings: Settings; rewriter: FileRewriter; collector: Collector } {
  const cwd = fs.realpathSync('.');
  const warnings: Warning[] = [];
  const settings = settingsFrom(options, folders, (file, message) =>
    warnings.push({ file: reportedPath(file, cwd), message }),
  );
  const rewriter = new FileRewriter(settings, patchForm);
  rewriter.warnings.push(...warnings);
  return {
    settings,
    rewriter,
    collector: new Collector(
      settings,
      rewriter.project,
      options.write ?? false,
      options.verify ? findJavac() : undefined,
    ),
  };
}

export async function runOnPaths(
  paths: string[],
  options: TreeOptions,
  { patchForm, onProgress, reviewer }: Hooks,
): Promise<RunResult> {
  if (options.jobs !== undefined && !(Number.isInteger(options.jobs) && options.jobs >= 1))
    throw new UsageError('--jobs takes a whole number from 1 up');
  const { files, folders, failures } = findFiles(paths, options.exclude ?? []);
  const { settings, rewriter, collector } = start(options, folders, patchForm);
  for (const failure of failures)
    collector.errors.push({ file: reportedPath(failure.path, settings.cwd), code: 'read', message: failure.cause });

  let done = 0;
  let turn = Date.now();
  for await (const batch of screenedBatches(files, settings, options.jobs ?? defaultJobs(files.length))) {
    rewriter.warnings.push(...batch.warnings);
    for (const file of batch.remaining) {
      const result = rewriter.file(file, reviewer?.forFile(reportedPath(file, settings.cwd)));
      if (result) collector.add(await result);
      if (reviewer) collector.settle();
      if (reviewer?.hasQuit) return collector.finish(files.indexOf(file) + 1, rewriter.warnings);
      if (Date.now() - turn < MILLISECONDS_PER_TURN) continue;
      onProgress?.(files.indexOf(file, done) + 1, files.length);
      await setImmediate();
      turn = Date.now();
    }
    done += batch.fileCount;
    onProgress?.(done, files.length);
  }
  return collector.finish(done, rewriter.warnings);
}

/** The real path of a file that need not exist. */
export function placeOnDisk(name: string): string {
  const file = path.resolve(name);
  return statOf(path.dirname(file)) ? path.join(fs.realpathSync(path.dirname(file)), path.basename(file)) : file;
}

/** The output is the input itself where there is nothing to change, or an error. */
export async function runOnBytes(
  bytes: Buffer,
  name: string,
  options: TreeOptions,
  patchForm: PatchForm,
): Promise<RunResult & { output: Uint8Array }> {
  const { rewriter, collector } = start(options, [], patchForm);
  const result = await rewriter.file(placeOnDisk(name), undefined, bytes);
  if (result) collector.add(result);
  const finished = collector.finish(1, rewriter.warnings);
  return { ...finished, output: (finished.report.changes.length > 0 && result?.rewrite?.after) || bytes };
}

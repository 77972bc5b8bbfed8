/** A whole run, over files and folders or over bytes that stand in for one file. */
import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { RunResult, Warning } from '../report/report';
import { statOf } from '../source/files';
import { Collector } from './collector';
import { FileRewriter, reportedPath, type PatchForm } from './file-rewriter';
import { findFiles } from './find-files';
import { settingsFrom, UsageError, type RewriteOptions, type Settings } from './options';
import type { Job } from './passes';
import { findJavac } from './verify';
import { defaultJobs, inWorkers } from './workers';

export interface TreeOptions extends RewriteOptions {
  /** Replace the files. By default nothing is written. */
  write?: boolean;
  verify?: boolean;
  exclude?: string[];
  jobs?: number;
}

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

  const jobs = reviewer ? 1 : Math.min(options.jobs ?? defaultJobs(files.length), files.length);
  let done = 0;
  if (jobs > 1) {
    for await (const batch of inWorkers({ settings, patchForm, files }, jobs)) {
      for (const result of batch.results) collector.add(result);
      rewriter.warnings.push(...batch.warnings);
      onProgress?.((done += batch.fileCount), files.length);
    }
    return collector.finish(done, rewriter.warnings);
  }
  for (let turn = Date.now(); done < files.length && !reviewer?.hasQuit; done++) {
    const result = rewriter.file(files[done], reviewer?.forFile(reportedPath(files[done], settings.cwd)));
    if (result) collector.add(await result);
    if (reviewer) collector.settle();
    if (Date.now() - turn < MILLISECONDS_PER_TURN) continue;
    onProgress?.(done + 1, files.length);
    await setImmediate();
    turn = Date.now();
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

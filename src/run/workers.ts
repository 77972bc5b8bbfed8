/** Spreads files over worker threads. Results come in the order of the files, however many threads there are. */
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Warning } from '../report/report';
import { FileRewriter, type FileResult, type PatchForm } from './file-rewriter';
import type { Settings } from './options';

export interface Batch {
  settings: Settings;
  patchForm: PatchForm;
  files: string[];
}

export interface BatchResult {
  results: FileResult[];
  warnings: Warning[];
  fileCount: number;
}

/** Each thread loads the parser and reads the project's classes again, which only a long run pays back. */
const FILES_PER_THREAD = 20_000;

export const defaultJobs = (fileCount: number): number =>
  Math.max(1, Math.min(os.availableParallelism() - 1, 4, Math.floor(fileCount / FILES_PER_THREAD)));

let rewriter: FileRewriter | undefined;

/** Runs in a worker. */
export async function rewriteBatch({ settings, patchForm, files }: Batch): Promise<BatchResult> {
  rewriter ??= new FileRewriter(settings, patchForm);
  const results: FileResult[] = [];
  for (const file of files) {
    const result = await rewriter.file(file);
    if (result) results.push(result);
  }
  return { results, warnings: rewriter.warnings.splice(0), fileCount: files.length };
}

export async function* inWorkers({ files, ...shared }: Batch, jobs: number): AsyncGenerator<BatchResult> {
  const { Tinypool } = require('tinypool') as typeof import('tinypool');
  const size = Math.min(500, Math.ceil(files.length / jobs));
  const threads = Math.min(jobs, Math.ceil(files.length / size));
  const filename = pathToFileURL(path.join(__dirname, 'worker.js')).href;
  const pool = new Tinypool({ filename, minThreads: threads, maxThreads: threads, resourceLimits: { stackSizeMb: 1 } });
  try {
    const running: Promise<BatchResult>[] = [];
    for (let start = 0; start < files.length || running.length > 0; start += size) {
      if (start < files.length) running.push(pool.run({ ...shared, files: files.slice(start, start + size) }));
      running.at(-1)?.catch(() => undefined); // It is awaited in its turn.
      if (running.length > 2 * threads || start >= files.length) yield await (running.shift() as Promise<BatchResult>);
    }
  } finally {
    await pool.destroy();
  }
}

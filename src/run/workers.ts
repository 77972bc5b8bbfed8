/**
 * Worker threads read and screen the files, and the main thread rewrites the few that are left. So the
 * parser is loaded and warmed up once, and the output cannot depend on the number of threads.
 */
import { on } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import { loadParser } from '../java/cst/java-parser';
import { loadPrettier } from '../java/header-printer';
import type { Warning } from '../report/report';
import { FileRewriter } from './file-rewriter';
import type { Settings } from './settings';

interface Share {
  settings: Settings;
  batches: string[][];
}

export interface Screened {
  fileCount: number;
  /** The files that may hold work or an error. */
  remaining: string[];
  warnings: Warning[];
}

const FILES_PER_BATCH = 200;
/** Far more than a worker needs. Under a lower ceiling V8 lets less garbage pile up. */
const WORKER_HEAP = { maxOldGenerationSizeMb: 512, maxYoungGenerationSizeMb: 12 };
/** Below this, starting a worker costs more than it saves. */
const FILES_FOR_A_WORKER = 2000;

/** One worker is enough to keep the main thread busy. */
export const defaultJobs = (fileCount: number): number =>
  Math.min(os.availableParallelism(), fileCount < FILES_FOR_A_WORKER ? 1 : 2);

const threads = () => require('node:worker_threads') as typeof import('node:worker_threads');

/** The whole life of a worker. It is given its share at the start, as the main thread is too busy to deal out work. */
export function screenShare(): void {
  const { settings, batches } = threads().workerData as Share;
  const rewriter = new FileRewriter(settings, 'none');
  for (const files of batches) {
    const remaining = files.filter((file) => rewriter.mayHoldWork(file));
    threads().parentPort?.postMessage({
      fileCount: files.length,
      remaining,
      warnings: rewriter.warnings.splice(0),
    } satisfies Screened);
  }
}

/** The files in batches, in order. With one job nothing is screened out beforehand. */
export async function* screenedBatches(files: string[], settings: Settings, jobs: number): AsyncGenerator<Screened> {
  const batches = Array.from({ length: Math.ceil(files.length / FILES_PER_BATCH) }, (_, i) =>
    files.slice(i * FILES_PER_BATCH, (i + 1) * FILES_PER_BATCH),
  );
  const count = settings.screen ? Math.min(jobs - 1, batches.length) : 0;
  const workers = Array.from({ length: count }, (_, own) => {
    const workerData: Share = { settings, batches: batches.filter((_, i) => i % count === own) };
    return new (threads().Worker)(path.join(__dirname, 'worker.js'), {
      workerData,
      execArgv: [],
      resourceLimits: WORKER_HEAP,
    });
  });
  const inboxes = workers.map((worker) => on(worker, 'message'));
  try {
    // There is nothing else to do while the workers start.
    if (count > 0) [loadPrettier, loadParser].forEach((load) => load());
    for (const [i, batch] of batches.entries()) {
      yield count > 0
        ? ((await inboxes[i % count].next()).value as Screened[])[0]
        : { fileCount: batch.length, remaining: batch, warnings: [] };
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

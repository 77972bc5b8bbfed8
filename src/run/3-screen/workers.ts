/**
 * Worker threads read and screen the files, and the main thread rewrites the few that are left. So the
 * parser is loaded and warmed up once, and the output cannot depend on the number of threads.
 */
import { on } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import type { Worker } from 'node:worker_threads';
import { loadPrettier } from '../../java/printing/header-printer';
import { loadParser } from '../../java/reading/cst/java-parser';
import { hasAddressLimit } from '../../source/limits';
import type { Settings } from '../options/settings';
import { screenerFor } from './without-build';

interface Share {
  settings: Settings;
  batches: string[][];
}

export interface Screened {
  fileCount: number;
  /** The files that may hold work or an error. */
  remaining: string[];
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
  const mayHoldWork = screenerFor(settings);
  for (const files of batches)
    threads().parentPort?.postMessage({
      fileCount: files.length,
      remaining: files.filter(mayHoldWork),
    } satisfies Screened);
}

interface Thread {
  /** Its next batch, or nothing if it has died. */
  next(): Promise<Screened | undefined>;
  stop(): Promise<unknown>;
}

function startThread(workerData: Share): Thread | undefined {
  let worker: Worker;
  try {
    worker = new (threads().Worker)(path.join(__dirname, 'worker.js'), {
      workerData,
      execArgv: [],
      resourceLimits: WORKER_HEAP,
    });
  } catch {
    return undefined;
  }
  const inbox = on(worker, 'message', { close: ['exit'] }) as AsyncIterator<Screened[], undefined>;
  return {
    next: () =>
      inbox.next().then(
        ({ value }) => value?.[0],
        () => undefined,
      ),
    stop: () => worker.terminate(),
  };
}

/** The files in batches, in order. What no worker has screened, as none was started or it died, comes whole. */
export async function* screenedBatches(files: string[], settings: Settings, jobs: number): AsyncGenerator<Screened> {
  const batches = Array.from({ length: Math.ceil(files.length / FILES_PER_BATCH) }, (_, i) =>
    files.slice(i * FILES_PER_BATCH, (i + 1) * FILES_PER_BATCH),
  );
  // V8 ends the whole process if it cannot reserve address space for another thread.
  const count = settings.screen && !hasAddressLimit() ? Math.min(jobs - 1, batches.length) : 0;
  const workers = Array.from({ length: count }, (_, own) =>
    startThread({ settings, batches: batches.filter((_, i) => i % count === own) }),
  );
  try {
    // There is nothing else to do while the workers start.
    if (count > 0) [loadPrettier, loadParser].forEach((load) => load());
    for (const [i, batch] of batches.entries()) {
      yield (await workers[i % count]?.next()) ?? { fileCount: batch.length, remaining: batch };
    }
  } finally {
    await Promise.all(workers.map((worker) => worker?.stop()));
  }
}

/**
 * In a large tree a second thread runs ahead and marks the files that the screen rules out, and scans the folders of the
 * others for classes. The main thread never waits for it, and does itself what has not been done yet. So a scout that is
 * slow or dies changes nothing but the time.
 */
import { isAscii } from 'node:buffer';
import os from 'node:os';
import path from 'node:path';
import type { MessagePort } from 'node:worker_threads';
import { folderAt } from '../classes/containers';
import { scanFolder, type FolderScan, type ReadyScans } from '../classes/source-reader';
import { memo } from '../source/collections';
import { hasAddressLimit } from '../source/limits';
import type { FileList } from './find/file-list';
import { relevantBytes } from './read';
import { mayHoldWork } from '../engine/screen';
import { transformsOf, type RunSettings, type Settings } from './options/settings';

enum Mark {
  None,
  RuledOut,
  /** The main thread has got this far. */
  Reached,
}

interface WorkerData {
  files: string[];
  settings: Pick<Settings, 'transforms' | 'screen' | 'encoding'>;
  /** One for each file, and all that the threads share. */
  marks: Uint8Array;
  port: MessagePort;
}

type ScanMessage = [folder: string, scan: FolderScan];

export interface Scout {
  /** Asked once for each file, in order. */
  hasRuledOut(index: number): boolean;
  takeScan: ReadyScans;
  stop(): Promise<unknown>;
}

/** Below this, starting a thread costs more than it saves. */
const FILES_FOR_A_SCOUT = 2000;

const threads = () => require('node:worker_threads') as typeof import('node:worker_threads');

export function startScout(files: FileList, total: number, run: RunSettings, jobs?: number): Scout | undefined {
  const isWanted = jobs === undefined ? total >= FILES_FOR_A_SCOUT && os.availableParallelism() > 1 : jobs > 1;
  // V8 ends the whole process if it cannot reserve address space for another thread.
  if (!isWanted || hasAddressLimit()) return undefined;
  // The scout screens every folder alike, for all that is wanted anywhere.
  const all = [...new Set(files.allFolders().map((folder) => run.of(path.join(folder, '*'))))];
  const encoding = all.at(0)?.encoding;
  if (all.some((each) => !each.screen || each.encoding !== encoding)) return undefined;
  const settings = { transforms: all.flatMap(({ transforms }) => transforms), screen: true, encoding };
  try {
    const marks = new Uint8Array(new SharedArrayBuffer(total));
    const { port1: inbox, port2: port } = new (threads().MessageChannel)();
    const worker = new (threads().Worker)(path.join(__dirname, 'scout.js'), {
      workerData: { files: [...files], settings, marks, port } satisfies WorkerData,
      transferList: [port],
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 4 },
    });
    worker.on('error', () => undefined).unref();
    return {
      hasRuledOut: (index) => Atomics.exchange(marks, index, Mark.Reached) === Mark.RuledOut,
      takeScan: scansFrom(inbox),
      stop: () => worker.terminate(),
    };
  } catch {
    // Node's permission model may forbid threads.
    return undefined;
  }
}

function scansFrom(inbox: MessagePort): ReadyScans {
  const waiting = new Map<string, FolderScan>();
  return (folder) => {
    while (!waiting.has(folder)) {
      const received = threads().receiveMessageOnPort(inbox);
      if (!received) return undefined;
      waiting.set(...(received.message as ScanMessage));
    }
    const scan = waiting.get(folder);
    waiting.delete(folder);
    return scan;
  };
}

/** Nothing for a folder that is not all ASCII. */
function asciiScanOf(folder: string): FolderScan | undefined {
  let isAllAscii = true;
  const scan = scanFolder(folderAt(folder), '', (bytes) => {
    isAllAscii &&= isAscii(bytes);
    return bytes.toString('latin1');
  });
  return isAllAscii ? scan : undefined;
}

/** The whole life of the thread. */
export function scout(): void {
  const { files, settings, marks, port } = threads().workerData as WorkerData;
  const transforms = transformsOf(settings);
  const read = relevantBytes(transforms, settings);
  const isRuledOut = (file: string): boolean => {
    try {
      const bytes = read(file);
      // The build or `--encoding` has a say in what other bytes mean.
      return !bytes || (!settings.encoding && isAscii(bytes) && !mayHoldWork(bytes.toString('latin1'), transforms));
    } catch {
      // The main thread meets the same error, and reports it.
      return false;
    }
  };
  const sendScanOnce = memo((folder: string): void => {
    const scan = !settings.encoding && asciiScanOf(folder);
    if (scan) port.postMessage([folder, scan] satisfies ScanMessage);
  });
  for (const [index, file] of files.entries()) {
    if (Atomics.load(marks, index) !== Mark.None) continue;
    if (isRuledOut(file)) Atomics.store(marks, index, Mark.RuledOut);
    else sendScanOnce(path.dirname(file));
  }
}

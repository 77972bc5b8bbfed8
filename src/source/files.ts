import fs from 'node:fs';
import path from 'node:path';
import { decodeSettings } from './encoding';
import { inMegabytes, limits } from './limits';
import { causeOf, SourceError } from './source-error';

/** Reused from file to file: most are looked at once and dropped. No view of it ever leaves this module. */
let scratch = Buffer.allocUnsafeSlow(2 ** 18);

export const readFile = (file: string): Buffer => Buffer.from(fillScratch(file));

/** Nothing for a file that holds none of some byte sequences, which spares making a copy of it. */
export function readFileHolding(file: string, needles: readonly Buffer[]): Buffer | undefined {
  const bytes = fillScratch(file);
  return needles.some((needle) => bytes.includes(needle)) ? Buffer.from(bytes) : undefined;
}

function fillScratch(file: string): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    for (let length = 0; ;) {
      length += fs.readSync(descriptor, scratch, length, scratch.length - length, null);
      if (length > limits.sourceBytes) throw tooLarge();
      // A regular file reads short only at its end, and a file is compared again before it is replaced.
      if (length < scratch.length) return scratch.subarray(0, length);
      scratch = Buffer.concat([scratch], 2 * length);
    }
  } catch (error) {
    throw error instanceof SourceError ? error : new SourceError('read', `cannot read: ${causeOf(error)}`);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

export const tooLarge = (): SourceError =>
  new SourceError('limit', `larger than the limit of ${inMegabytes(limits.sourceBytes)}; leave it out with --exclude`);

/** The entries of a folder that is only consulted: one that cannot be read has none. */
export function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** What is at a path that is only consulted, links followed. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The text of a settings file, if there is one to read. */
export function readSettings(file: string): string | undefined {
  try {
    return statOf(file)?.isFile() ? decodeSettings(readFile(file)).text : undefined;
  } catch {
    return undefined;
  }
}

/** The first bytes of a file that is only consulted, one character for each. */
export function readStart(file: string, length: number): string {
  let descriptor: number | undefined;
  try {
    if (!statOf(file)?.isFile()) return '';
    descriptor = fs.openSync(file, 'r');
    return scratch.toString('latin1', 0, fs.readSync(descriptor, scratch, 0, length, 0));
  } catch {
    return '';
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

export const jarsBelow = (folder: string): string[] =>
  entriesOf(folder).flatMap((entry) => {
    const location = path.join(folder, entry.name);
    return entry.isDirectory() ? jarsBelow(location) : /\.jar$/i.test(entry.name) ? [location] : [];
  });

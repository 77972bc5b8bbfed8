import fs from 'node:fs';
import path from 'node:path';
import { causeOf, SourceError } from './source-error';

const PENDING = /^\.catchfold-(\d+)\.tmp$/;

/**
 * Replaces a file whole or not at all, provided that it still holds `expected`.
 *
 * write-file-atomic does not fit: it ignores a short write, which is how a full disk first shows.
 */
export function replaceFile(file: string, expected: Uint8Array, bytes: Uint8Array): void {
  const pending = path.join(path.dirname(file), `.catchfold-${process.pid}.tmp`);
  try {
    const { mode, uid, gid } = fs.statSync(file);
    if (!(mode & 0o222)) throw new SourceError('write', 'the file is read-only; make it writable and run again');
    fs.accessSync(file, fs.constants.W_OK);
    fs.rmSync(pending, { force: true });
    const descriptor = fs.openSync(pending, 'wx', 0o600);
    try {
      fs.writeFileSync(descriptor, bytes);
      keepOwner(descriptor, uid, gid);
      fs.fchmodSync(descriptor, mode);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!fs.readFileSync(file).equals(expected)) {
      throw new SourceError('write', 'the file changed since it was read; run again');
    }
    fs.renameSync(pending, file);
  } catch (error) {
    discard(pending);
    throw error instanceof SourceError ? error : new SourceError('write', `cannot write: ${causeOf(error)}`);
  }
}

/** Only root may give a file away. Others can at least keep a group that they are in. */
function keepOwner(descriptor: number, uid: number, gid: number): void {
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      continue;
    }
  }
}

/** Whether a name is that of a half-written copy whose run was killed. */
export function isAbandoned(name: string): boolean {
  const pid = PENDING.exec(name)?.[1];
  if (!pid) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

export function discard(pending: string): void {
  try {
    fs.unlinkSync(pending);
  } catch {
    // It was never made, or the next run clears it away.
  }
}

import fs from 'node:fs';
import path from 'node:path';
import { isWindows } from './paths';
import { causeOf, SourceError } from './source-error';

const PENDING = /^\.catchfold-(\d+)\.tmp$/;
/** In milliseconds. The pauses double, so they add up to about twice this. */
const LONGEST_PAUSE = 640;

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
    renameIfUnchanged(pending, file, expected);
  } catch (error) {
    discard(pending);
    throw error instanceof SourceError ? error : new SourceError('write', `cannot write: ${causeOf(error)}`);
  }
}

/** Windows refuses while any program has the file open, as editors, indexers and virus scanners briefly do. */
function renameIfUnchanged(pending: string, file: string, expected: Uint8Array): void {
  for (let pause = 10; ; pause *= 2) {
    try {
      if (!fs.readFileSync(file).equals(expected))
        throw new SourceError('write', 'the file changed since it was read; run again');
      return fs.renameSync(pending, file);
    } catch (error) {
      if (!isWindows || !['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? ''))
        throw error;
      if (pause > LONGEST_PAUSE)
        throw new SourceError(
          'write',
          'cannot write: another program may hold the file open; close it there and run again',
        );
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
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

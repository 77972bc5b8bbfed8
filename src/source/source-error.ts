export type ErrorCode =
  | 'read'
  | 'write'
  | 'encoding'
  | 'binary'
  | 'conflict'
  | 'syntax'
  | 'limit'
  | 'verify'
  | 'settings'
  | 'history'
  | 'internal';

/** A reason to leave one file alone. The run goes on with the others. */
export class SourceError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    /** Where in the decoded text, if the cause has a place. */
    readonly offset?: number,
  ) {
    super(message);
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  ELOOP: 'the symbolic links form a loop',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EBUSY: 'another program holds the file open; close it there and run again',
  EISDIR: 'it is a folder',
  EROFS: 'the file system is read-only',
};

/** The cause of a failure in plain words, without the path that Node adds. */
export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return SYSTEM_CAUSES[code ?? ''] ?? message;
}

/** A syntax error in a file that is only consulted is a gap in what we know, not a failure. */
export function readable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

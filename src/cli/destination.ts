/** Where the report goes: stdout, or the file of `--output`. */
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../run/options/public';
import { statOf } from '../source/files';
import { causeOf } from '../source/source-error';
import { linkTarget, reasonToKeep } from './replaceable';

/** Resolves to false if the reader has closed the pipe, as `head` does. */
export type Destination = (output: string | Uint8Array) => Promise<boolean>;

export const toStdout: Destination = (output) =>
  new Promise((resolve, reject) => {
    process.stdout.write(output, (error) => {
      if (!error || (error as NodeJS.ErrnoException).code === 'EPIPE') resolve(!error);
      else reject(new Error(`cannot write the report: ${causeOf(error)}`));
    });
  });

/**
 * Throws at once for a file that cannot or must not be written, so that no source is changed without its report.
 * @param isSource whether the output is a rewritten source, not a report
 */
export function toFile(file: string, isSource: boolean): Destination {
  const failure = (cause: string): string => `cannot write the report to ${file}: ${cause}`;
  const existing = statOf(file);
  try {
    if (existing?.isDirectory() || !file) throw new Error('it is a folder');
    const reason = reasonToKeep(file, isSource);
    if (reason) throw new Error(reason);
    fs.accessSync(existing ? file : path.dirname(linkTarget(file)) + path.sep, fs.constants.W_OK);
  } catch (error) {
    throw new UsageError(failure(causeOf(error)));
  }
  return (output) =>
    fs.promises.writeFile(file, output).then(
      () => true,
      (error: unknown) => Promise.reject(new Error(failure(causeOf(error)))),
    );
}

/** Where the report goes: stdout, or the file of `--output`. */
import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../run/options/public';
import { statOf } from '../source/files';
import { causeOf } from '../source/source-error';

/** Resolves to false if the reader has closed the pipe, as `head` does. */
export type Destination = (output: string | Uint8Array) => Promise<boolean>;

export const toStdout: Destination = (output) =>
  new Promise((resolve, reject) => {
    process.stdout.write(output, (error) => {
      if (!error || (error as NodeJS.ErrnoException).code === 'EPIPE') resolve(!error);
      else reject(new Error(`cannot write the report: ${causeOf(error)}`));
    });
  });

/** Throws at once for a file that cannot be written, so that no source is changed without its report. */
export function toFile(file: string): Destination {
  const failure = (cause: string): string => `cannot write the report to ${file}: ${cause}`;
  const existing = statOf(file);
  if (existing && /\.java$/i.test(file)) throw new UsageError(failure('it is a Java source'));
  try {
    if (existing?.isDirectory() || !file) throw new Error('it is a folder');
    fs.accessSync(existing ? file : path.dirname(file) + path.sep, fs.constants.W_OK);
  } catch (error) {
    throw new UsageError(failure(causeOf(error)));
  }
  return (output) =>
    fs.promises.writeFile(file, output).then(
      () => true,
      (error: unknown) => Promise.reject(new Error(failure(causeOf(error)))),
    );
}

/** Running one of the user's tools, in a way that leaves nothing behind when we are stopped. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isWindows, realPath } from '../source/paths';

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = realPath(fs.mkdtempSync(path.join(os.tmpdir(), 'catchfold-')));
  const remove = (): void => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  process.on('exit', remove);
  try {
    return await work(folder);
  } finally {
    process.off('exit', remove);
    remove();
  }
}

/** Only cmd.exe runs a batch file, and no quoting keeps it from acting on some characters. */
function forBatchFile(argument: string): string {
  if (/["%!\r\n]/.test(argument)) throw new Error(`cannot pass ${argument} to a batch file`);
  return `"${argument}"`;
}

/** `output` is what it printed on either stream. `status` is null if a signal ended it. */
export async function runProgram(
  program: string,
  args: string[],
  cwd: string,
  onOutput?: (text: string) => void,
  env = process.env,
): Promise<{ status: number | null; output: string }> {
  const child =
    isWindows && program.endsWith('.cmd')
      ? spawn([program, ...args].map(forBatchFile).join(' '), {
          cwd,
          env,
          stdio: ['ignore', 'pipe', 'pipe'],
          shell: true,
        })
      : spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = (): void => void child.kill('SIGKILL');
  process.prependListener('exit', stop);
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (chunk: string) => {
      output += chunk;
      onOutput?.(chunk);
    });
  try {
    const [status] = (await once(child, 'close')) as [number | null];
    return { status, output };
  } finally {
    process.off('exit', stop);
  }
}

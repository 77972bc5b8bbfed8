/**
 * Prettier's Java plugin is WebAssembly, for which V8 reserves 10 GB of address space unless Node was started
 * with a flag. So under `ulimit -v` the command starts itself again with that flag.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import os from 'node:os';
import { STOP_SIGNALS } from '../run/turns';
import { hasAddressLimit } from '../source/limits';

const FLAG = '--disable-wasm-trap-handler';

export const needsRelaunch = (): boolean => hasAddressLimit() && !process.execArgv.includes(FLAG);

/** Resolves to the exit status. */
export async function relaunch(args: string[]): Promise<number> {
  // glibc would reserve 64 MB more for each of V8's threads, at any moment.
  const env = { MALLOC_ARENA_MAX: '1', ...process.env };
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, process.argv[1], ...args], {
    stdio: 'inherit',
    env,
  });
  for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal));
  const [status, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  if (status !== null) return status;
  if (signal === 'SIGINT' || signal === 'SIGTERM') return 128 + os.constants.signals[signal];
  throw new Error(`Node ended with ${signal}, most likely for want of address space; raise \`ulimit -v\``);
}

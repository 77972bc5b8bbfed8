import { createColors } from 'picocolors';
import type { Colors } from 'picocolors/types';
import { printable } from '../report/escape';
import { placeOf } from '../report/messages';
import type { Warning } from '../report/report';
import type { StopSignal } from '../run/turns';

export const colorsFor = (stream: NodeJS.WriteStream): Colors =>
  createColors(Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb');

const CLEAR_LINE = '\r\x1b[K';
const QUIET_MILLISECONDS = 300;

/** A counter on one line of stderr, if that is a terminal and the run is not over at once. */
export function progressLine(): { show(done: number, total: number): void; clear(): void } {
  const started = Date.now();
  let isShown = false;
  return {
    show(done, total) {
      if (!process.stderr.isTTY || process.env.TERM === 'dumb' || Date.now() - started < QUIET_MILLISECONDS) return;
      isShown = true;
      process.stderr.write(`${CLEAR_LINE}${done}/${total} files (${Math.floor((100 * done) / total)}%)`);
    },
    clear() {
      if (isShown) process.stderr.write(CLEAR_LINE);
    },
  };
}

let lastWarnings = (): Warning[] => [];

export function warnWhenStopped(warnings: () => Warning[]): void {
  lastWarnings = warnings;
}

/** Files are replaced between turns of the event loop, so a handler never finds one half done. */
export function stopFor(signal: StopSignal): never {
  for (const each of lastWarnings())
    process.stderr.write(`\n${printable(`${placeOf(each)} warning: ${each.message}`)}`);
  process.stderr.write('\nStopped. Each file is wholly old or wholly new; run again to finish.\n');
  process.exit(signal === 'SIGINT' ? 130 : 143);
}

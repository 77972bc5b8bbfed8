/** `--interactive`: shows each change on the terminal and waits for one key. */
import { once } from 'node:events';
import { colorHunks, forTerminal, hunksBetween } from '../report/diff';
import { printable } from '../report/escape';
import { UsageError } from '../run/options';
import type { Job } from '../run/passes';
import type { Reviewer } from '../run/run';
import { colorsFor, stopFor } from './terminal';

const ANSWERS = { y: 'yes', n: 'no', a: 'rest of file', q: 'quit', '\x04': 'quit' } as const;

export class TerminalReviewer implements Reviewer {
  hasQuit = false;
  private typed = '';

  constructor() {
    if (!process.stdin.isTTY)
      throw new UsageError('--interactive needs a terminal; in a script use --write or --check');
  }

  forFile(file: string): Job['confirm'] {
    let takesRest = false;
    return async ({ message, unproven, notes = [] }, before, after) => {
      if (this.hasQuit || takesRest) return takesRest;
      const colors = colorsFor(process.stderr);
      const remarks = [...unproven.map(({ detail }) => `unsafe: ${detail}`), ...notes.map((note) => `note: ${note}`)];
      process.stderr.write(`\n${colors.bold(printable(`${file}: ${message}`))}\n`);
      process.stderr.write(colorHunks(hunksBetween(forTerminal(before), forTerminal(after)), colors));
      for (const remark of new Set(remarks)) process.stderr.write(`${colors.yellow(printable(remark))}\n`);
      const answer = await this.ask('Apply? [y]es, [n]o, [a]ll the rest of this file, [q]uit: ');
      takesRest = answer === 'rest of file';
      this.hasQuit = answer === 'quit';
      return answer === 'yes' || takesRest;
    };
  }

  private async ask(question: string): Promise<(typeof ANSWERS)[keyof typeof ANSWERS]> {
    const { stdin, stderr } = process;
    stdin.setRawMode(true).resume();
    stderr.write(question);
    try {
      for (;;) {
        // Arrow keys send letters too, behind an escape.
        while (!this.typed) this.typed = (await this.nextInput()).replace(/\x1b[[O]?[\d;]*./g, '').toLowerCase();
        const key = this.typed[0];
        this.typed = this.typed.slice(1);
        if (key === '\x03') stopFor('SIGINT');
        if (!Object.hasOwn(ANSWERS, key)) continue;
        const answer = ANSWERS[key as keyof typeof ANSWERS];
        stderr.write(`${answer}\n`);
        return answer;
      }
    } finally {
      stdin.setRawMode(false).pause();
    }
  }

  /** The end of input counts as quitting. */
  private async nextInput(): Promise<string> {
    const done = new AbortController();
    const { signal } = done;
    try {
      return String(
        await Promise.race([
          once(process.stdin, 'data', { signal }),
          once(process.stdin, 'end', { signal }).then(() => 'q'),
        ]),
      );
    } finally {
      done.abort();
    }
  }
}

/** Reads answers from the terminal. */
import { once } from 'node:events';
import { stopFor } from './terminal';

/** A lone letter counts without Enter once this long has passed, in which the next letter of a word would have come. */
const PAUSE_MILLISECONDS = 1000;

export class Keyboard {
  private typed = '';

  /** The next line in lower case, or a letter that `isAnswer` accepts. Nothing at the end of input. */
  async answer(question: string, isAnswer: (letter: string) => boolean): Promise<string | undefined> {
    const { stdin, stderr } = process;
    stdin.setRawMode(true).resume();
    stderr.write(question);
    try {
      for (let word = ''; ;) {
        const key = await this.nextKey(word.length === 1 && isAnswer(word) ? PAUSE_MILLISECONDS : undefined);
        if (key === '\x03') stopFor('SIGINT');
        if (key === '\x04') return undefined;
        if (key === '\r' || key === '\n') {
          if (word) return word.trim();
        } else if (key === '\x7f' || key === '\b') {
          if (word) stderr.write('\b \b');
          word = word.slice(0, -1);
        } else if (/[ -~]/.test(key)) {
          stderr.write(key);
          word += key.toLowerCase();
        }
      }
    } finally {
      stderr.write('\n');
      stdin.setRawMode(false).pause();
    }
  }

  /** Enter if the time runs out, and Ctrl-D if the input does. */
  private async nextKey(milliseconds?: number): Promise<string> {
    const done = new AbortController();
    const { signal } = done;
    const { setTimeout } = require('node:timers/promises') as typeof import('node:timers/promises');
    while (!this.typed) {
      const input = await Promise.race([
        once(process.stdin, 'data', { signal }),
        once(process.stdin, 'end', { signal }).then(() => '\x04'),
        ...(milliseconds ? [setTimeout(milliseconds, '\n', { signal })] : []),
      ]);
      // Arrow keys send letters too, behind an escape.
      this.typed = String(input).replace(/\x1b[[O]?[\d;]*./g, '');
    }
    done.abort();
    const key = this.typed[0];
    this.typed = this.typed.slice(1);
    return key;
  }
}

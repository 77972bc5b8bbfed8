/** `--interactive`: shows each change on the terminal and waits for an answer. */
import type { Transform } from '../../transforms/transform';
import { colorHunks, forTerminal } from '../report/diff';
import { hunksBetween } from '../report/hunks';
import { printable } from '../report/escape';
import type { Job } from '../engine/passes';
import { UsageError } from '../run/options/public';
import type { Reviewer } from '../run/run';
import { withSignalsHandled } from '../run/turns';
import { Keyboard } from './answers';
import { colorsFor } from './terminal';

type Answer = 'yes' | 'no' | 'all' | 'quit';

/** Only the very words accept a change. Any word with an `n` in front declines it. */
const meaningOf = (word: string): Answer | undefined =>
  word.startsWith('n')
    ? 'no'
    : (['yes', 'all', 'quit'] as const).find((answer) => word === answer || word === answer[0]);

export class TerminalReviewer implements Reviewer {
  hasQuit = false;
  private hasQuitLevels = false;
  private readonly keyboard = new Keyboard();

  constructor() {
    if (!process.stdin.isTTY)
      throw new UsageError('--interactive needs a terminal; in a script use --write or --check');
  }

  forFile(file: string): Job['confirm'] {
    let takesRest = false;
    const bulkAnswers = new Map<Transform, boolean>();
    return async ({ transform, message, unproven, notes = [] }, before, after) => {
      const given = bulkAnswers.get(transform);
      if (given !== undefined) return given;
      if (this.hasQuit || takesRest) return takesRest;
      const remarks = [
        ...unproven.map(({ detail }) => `unsafe: ${detail}`),
        ...notes.map((note) => `note: ${note}`),
        ...(transform.isBulk ? [`Your answer counts for every ${transform.name} change in this file.`] : []),
      ];
      const answer = await this.propose(`${file}: ${message}`, before.text, await after(), remarks);
      takesRest = answer === 'all';
      this.hasQuit = answer === 'quit';
      const isTaken = answer === 'yes' || takesRest;
      if (transform.isBulk) bulkAnswers.set(transform, isTaken);
      return isTaken;
    };
  }

  /** It is asked after quitting the sources too, as the changes that were accepted need it. */
  async confirmLevel(file: string, message: string, before: string, after: string): Promise<boolean> {
    if (this.hasQuitLevels || process.stdin.readableEnded) return false;
    const answer = await this.propose(`${file}: ${message}`, before, after, []);
    this.hasQuitLevels = answer === 'quit';
    return answer === 'yes' || answer === 'all';
  }

  private propose(title: string, before: string, after: string, remarks: string[]): Promise<Answer> {
    const colors = colorsFor(process.stderr);
    process.stderr.write(`\n${colors.bold(printable(title))}\n`);
    process.stderr.write(colorHunks(hunksBetween(forTerminal(before), forTerminal(after)), colors));
    for (const remark of new Set(remarks)) process.stderr.write(`${colors.yellow(printable(remark))}\n`);
    // The terminal is raw while we ask, and only an orderly exit restores it.
    return withSignalsHandled(() => this.ask('Apply? [y]es, [n]o, [a]ll the rest of this file, [q]uit: '));
  }

  /** The end of input counts as quitting. */
  private async ask(question: string): Promise<Answer> {
    for (; ; question = 'Type y, n, a or q: ') {
      const word = await this.keyboard.answer(question, (letter) => meaningOf(letter) !== undefined);
      const answer = meaningOf(word ?? 'quit');
      if (answer) return answer;
    }
  }
}

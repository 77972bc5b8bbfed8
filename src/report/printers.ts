import type { Colors } from 'picocolors/types';
import { printDiffForTerminal, printPatch } from './diff';
import { printable, toJson } from './escape';
import { printGithub } from './github';
import { changeText, placeOf } from './messages';
import type { RunResult } from './report';
import { printSarif } from './sarif';

/** @param terminal set if a person will read the output directly */
export type Printer = (result: RunResult, terminal?: Colors) => string | Buffer;

export const printers = {
  diff: (result, terminal) => (terminal ? printDiffForTerminal(result, terminal) : printPatch(result)),
  json: ({ report }) => toJson(report),
  sarif: ({ report }) => printSarif(report),
  github: ({ report }) => printGithub(report),
} satisfies Record<string, Printer>;

export type Format = keyof typeof printers;

/** One line per change: what `--check` and `--write` print unless a format is named. */
export const printPlaces: Printer = ({ report }) =>
  report.changes.map((change) => `${printable(`${placeOf(change)} ${changeText(change)}`)}\n`).join('');

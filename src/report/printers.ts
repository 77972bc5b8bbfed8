import type { Colors } from 'picocolors/types';
import { printDiffForTerminal, printPatch } from './diff';
import { toJson } from './escape';
import { printGithub } from './github';
import { printPage } from './html/page';
import { printMarkdown } from './markdown';
import type { Report, RunResult } from './report';
import { printSarif } from './sarif';

/** @param terminal set if a person will read the output directly */
export type Printer = (result: RunResult, terminal?: Colors) => string | Buffer;

/** A code host finds files by their paths from the top of the repository, wherever the run was started. */
function forCodeHost({ report, fromRepositoryTop }: RunResult): Report {
  const moved = <T extends { file: string }>(findings: T[]): T[] =>
    findings.map((each) => ({ ...each, file: fromRepositoryTop(each.file) }));
  const { changes, skips, errors, warnings } = report;
  return { ...report, changes: moved(changes), skips: moved(skips), errors: moved(errors), warnings: moved(warnings) };
}

export const printers = {
  diff: (result, terminal) => (terminal ? printDiffForTerminal(result, terminal) : printPatch(result)),
  json: ({ report }) => toJson(report),
  sarif: (result) => printSarif(forCodeHost(result)),
  html: printPage,
  // With several repositories, only the path from the current folder tells which one a place is in.
  markdown: (result) =>
    printMarkdown(result.report.repositories.length > 1 ? result.report : forCodeHost(result), result.isVerbose),
  github: (result) => printGithub(forCodeHost(result)),
} satisfies Record<string, Printer>;

export type Format = keyof typeof printers;

/** A file that was as the project's Prettier leaves it stays so. */
import type { JavaFile } from '../../java/reading/java-file';
import { once } from '../../source/collections';
import { difference, type Edit } from '../../source/edits';
import { formatWhole, type PrintSettings } from './header-printer';

/** Gives the edits that Prettier would make below the imports of a version of the file. */
export type Formatter = (text: string, parsed: () => JavaFile) => Promise<Edit[]>;

export function formatterFor(original: string, settings: () => PrintSettings): Formatter {
  const format = async (text: string): Promise<string | undefined> => {
    const { prettier } = settings();
    return prettier && formatWhole(text, prettier);
  };
  const wasFormatted = once(async () => (await format(original)) === original);
  return async (text, parsed) => {
    const result = (await wasFormatted()) && (await format(text));
    if (!result || result === text) return [];
    const importsEnd = parsed().unit.imports.at(-1)?.end ?? -1;
    return editsBetween(text, result).filter(({ start }) => start > importsEnd + 1);
  };
}

/** One for each run of lines that differ. */
function editsBetween(before: string, after: string): Edit[] {
  const { diffLines } = require('diff') as typeof import('diff');
  const runs: Edit[] = [];
  let at = 0;
  for (const { value, added, removed } of diffLines(before, after)) {
    if ((added || removed) && runs.at(-1)?.end !== at) runs.push({ start: at, end: at, text: '' });
    if (added) runs[runs.length - 1].text += value;
    else at += value.length;
    if (removed) runs[runs.length - 1].end = at;
  }
  return runs.map((run) => {
    const { start, end, text } = difference(before.slice(run.start, run.end), run.text);
    return { start: run.start + start, end: run.start + end, text };
  });
}

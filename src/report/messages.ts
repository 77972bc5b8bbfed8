/** The sentences that all formats share. */
import type { Change, Report, Skip, Summary, Warning } from './report';

export const placeOf = ({ file, line, column }: Pick<Warning, 'file' | 'line' | 'column'>): string =>
  [file, line, column].filter((part) => part !== undefined).join(':');

export const unsafeText = ({ unproven }: Change): string =>
  `unsafe: ${unproven.map(({ reason, message }) => `${message} (${reason})`).join('; ')}`;

export const changeText = (change: Change): string =>
  [change.message, ...(change.unsafe ? [unsafeText(change)] : []), ...change.notes.map((note) => `note: ${note}`)].join(
    '; ',
  );

export const skipText = ({ reason, message, remedy }: Skip): string => `skipped (${reason}): ${message}; ${remedy}`;

export const numeral = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const counted = (count: number, noun: string): string => `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;

export function totalsText(summary: Summary, written: boolean, errors: number): string {
  const files = counted(summary.filesScanned, 'file');
  if (summary.changes + summary.filesScanned === 0)
    return errors > 0 ? 'No changes' : 'Nothing to change, as there is no Java file to look at';
  if (summary.changes === 0) return `${errors > 0 ? 'No changes' : 'Nothing to change'} in ${files}`;
  const net = (count: number, noun: string): string[] =>
    count === 0 ? [] : [`${counted(Math.abs(count), noun)} ${count < 0 ? 'added' : 'removed'}`];
  const totals = [...net(summary.clausesRemoved, 'catch clause'), ...net(summary.linesRemoved, 'line')].join(', ');
  return `${written ? 'Changed' : 'Would change'} ${numeral(summary.filesChanged)} of ${files}${totals && `: ${totals}`}`;
}

export const repositoryText = ({ summary, errors }: Report['repositories'][number], written: boolean): string =>
  errors > 0 && summary.filesScanned === 0 ? 'Left untouched' : totalsText(summary, written, errors);

/** The sentences that all formats share. */
import type { Change, Skip, Summary, Warning } from './report';

export const placeOf = ({ file, line, column }: Pick<Warning, 'file' | 'line' | 'column'>): string =>
  [file, line, column].filter((part) => part !== undefined).join(':');

export const unsafeText = ({ unproven }: Change): string =>
  `unsafe: ${unproven.map(({ reason, message }) => `${message} (${reason})`).join('; ')}`;

export const changeText = (change: Change): string =>
  [change.message, ...(change.unsafe ? [unsafeText(change)] : []), ...change.notes.map((note) => `note: ${note}`)].join(
    '; ',
  );

export const skipText = ({ reason, message, remedy }: Skip): string => `skipped (${reason}): ${message}; ${remedy}`;

export const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;

export function totalsText(summary: Summary, written: boolean, errors: number): string {
  const files = counted(summary.filesScanned, 'file');
  if (summary.changes === 0) return `${errors > 0 ? 'No changes' : 'Nothing to change'} in ${files}`;
  const net = (count: number, noun: string): string =>
    `${counted(Math.abs(count), noun)} ${count < 0 ? 'added' : 'removed'}`;
  const totals = `${net(summary.clausesRemoved, 'catch clause')}, ${net(summary.linesRemoved, 'line')}`;
  return `${written ? 'Changed' : 'Would change'} ${summary.filesChanged} of ${files}: ${totals}`;
}

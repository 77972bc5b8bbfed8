/** The sentences that all formats share. */
import type { Change, Skip, Warning } from './report';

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

/** Control characters, and the marks that reorder text or break lines where a viewer shows it. */
const UNPRINTABLE = /[\0-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** One line of users' text, safe to show on a terminal. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, escaped);

/** `JSON.stringify` leaves some of them raw. */
export const toJson = (value: unknown): string =>
  `${JSON.stringify(value, undefined, 2).split('\n').map(printable).join('\n')}\n`;

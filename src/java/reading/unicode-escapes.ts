import { once } from '../../source/collections';
import { lastAtMost } from '../../source/edits';

/** Source text with its Unicode escapes translated, which is the first thing that javac does (JLS 3.3). */
export interface Code {
  /** As saved. All offsets outside the scanner refer to this. */
  text: string;
  translated: string;
  toText(translatedOffset: number): number;
}

// Pairs of backslashes are matched so that the second cannot begin an escape.
const RUN = /\\\\|(?:\\u+[0-9a-fA-F]{4}){1,1000}/g;
const ESCAPE = /\\\\|\\u+[0-9a-fA-F]{4}/g;

/** Tables of characters are thousands of escapes in a row, which JSON spells as Java does, but with one `u`. */
const charactersOf = (run: string): string =>
  run[1] === 'u' ? (JSON.parse(`"${run.replace(/uu+/g, 'u')}"`) as string) : run;

export function translate(text: string): Code {
  if (!text.includes('\\u')) return { text, translated: text, toText: (offset) => offset };
  const offsets = once(() => {
    const [ends, shifts] = [[0], [0]];
    for (const { 0: escape, index } of text.matchAll(ESCAPE)) {
      if (escape[1] !== 'u') continue;
      const shift = shifts[shifts.length - 1];
      ends.push(index - shift + 1);
      shifts.push(shift + escape.length - 1);
    }
    return { ends, shifts };
  });
  const toText = (offset: number): number => offset + offsets().shifts[lastAtMost(offsets().ends, offset)];
  return { text, translated: text.replace(RUN, charactersOf), toText };
}

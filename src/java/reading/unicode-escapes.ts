import { lastAtMost } from '../../source/edits';

/** Source text with its Unicode escapes translated, which is the first thing that javac does (JLS 3.3). */
export interface Code {
  /** As saved. All offsets outside the scanner refer to this. */
  text: string;
  translated: string;
  toText(translatedOffset: number): number;
}

// Pairs of backslashes are matched so that the second cannot begin an escape.
const ESCAPE = /\\\\|\\u+([0-9a-fA-F]{4})/g;

export function translate(text: string): Code {
  if (!text.includes('\\u')) return { text, translated: text, toText: (offset) => offset };
  const ends = [0];
  const shifts = [0];
  let shift = 0;
  const translated = text.replace(ESCAPE, (escape: string, digits: string | undefined, at: number) => {
    if (!digits) return escape;
    ends.push(at - shift + 1);
    shifts.push((shift += escape.length - 1));
    return String.fromCharCode(parseInt(digits, 16));
  });
  return { text, translated, toText: (offset) => offset + shifts[lastAtMost(ends, offset)] };
}

/** The steps between a file's bytes and its text that depend on what we are looking for. */
import type { Transform } from '../../transforms/transform';
import { rareTailOf } from '../java/reading/screen';
import { Tokens } from '../java/reading/tokens';
import { translate } from '../java/reading/unicode-escapes';
import { doubleByteReadings } from '../source/encoding';
import { readFile, readFileHolding } from '../source/files';
import { readable, SourceError } from '../source/source-error';
import { mayHoldWork } from '../engine/screen';
import type { Settings } from './options/settings';

const ESCAPE = Buffer.from('\\u');
const ESCAPED_ASCII = /\\u+00[2-7]/;

function holds(bytes: Buffer, word: Buffer, count: number): boolean {
  for (let at = -1; count > 0; count--) if ((at = bytes.indexOf(word, at + 1)) < 0) return false;
  return true;
}

/** The first and cheapest screen: whether bytes may spell one of some keywords, in any encoding that needs no flag. */
function spellingAnyOf(counts: Map<string, number>): (bytes: Buffer) => boolean {
  const keywords = [...counts.keys()];
  const plain = Array.from(counts, ([word, count]) => ({ word: Buffer.from(rareTailOf(word)), count }));
  const wide = keywords.map((word) => Buffer.from([...word].join('\0')));
  const letterOf = (letter: string): string => {
    const code = letter.charCodeAt(0).toString(16).padStart(4, '0');
    return `(?:\\u${code}|\\\\u+${code})`;
  };
  const escaped = new RegExp(keywords.map((word) => [...word].map(letterOf).join('')).join('|'), 'i');
  const longest = Math.max(...keywords.map(({ length }) => length));
  return (bytes) => {
    if (plain.some(({ word, count }) => holds(bytes, word, count)) || bytes[0] >= 0xfe) return true;
    if (bytes[0] === 0 || bytes[1] === 0) return wide.some((word) => bytes.includes(word));
    const escape = bytes.indexOf(ESCAPE);
    const rest = escape < 0 ? '' : bytes.toString('latin1', Math.max(0, escape - longest));
    return ESCAPED_ASCII.test(rest) && escaped.test(rest);
  };
}

/** Gives the bytes of a file, or those that stand in for it, unless they lack the words that the transforms need. */
export function relevantBytes(
  transforms: Transform[],
  { screen, encoding = '' }: Pick<Settings, 'screen' | 'encoding'>,
): (file: string, given?: Buffer) => Buffer | undefined {
  if (!screen || /^(?:utf-?(?:7|16|32)|ucs)/i.test(encoding)) return (file, given) => given ?? readFile(file);
  const counts = new Map<string, number>();
  for (const { filter } of transforms)
    for (const { word, count } of filter.needs ? [filter.needs] : filter.keywords.map((word) => ({ word, count: 1 })))
      counts.set(word, Math.min(count, counts.get(word) ?? count));
  const traces = [...Array.from(counts.keys(), rareTailOf), '\\u', '\0'].map((text) => Buffer.from(text));
  const maySpell = spellingAnyOf(counts);
  return (file, given) => {
    const bytes = given ?? readFileHolding(file, traces);
    return bytes && maySpell(bytes) ? bytes : undefined;
  };
}

/** Where the tokens and comments are, or nothing if the text is not made of Java tokens. */
function shapeOf(text: string): string | undefined {
  const tokens = readable(() => new Tokens(translate(text)));
  if (!tokens) return undefined;
  const ends = Array.from({ length: tokens.count }, (_, index) => tokens.end(index));
  return JSON.stringify([ends, tokens.commentsIn({ start: 0, end: text.length })]);
}

/** Throws if a file that we read in a one-byte code page would be other Java in a two-byte one, and may hold work. */
export function checkAssumedEncoding(bytes: Buffer, text: string, transforms: Transform[]): void {
  const risky = /[^\0-\x7f][@[-^`{-~]/.exec(text);
  if (!risky) return;
  const readings = doubleByteReadings(bytes.subarray(bytes.length - text.length));
  if (readings.length === 0 || ![text, ...readings].some((reading) => mayHoldWork(reading, transforms))) return;
  const own = shapeOf(text);
  if (readings.map(shapeOf).every((shape) => shape === undefined || shape === own)) return;
  const message =
    'the encoding is in doubt: this may be the second byte of a Shift-JIS, GBK or Big5 character; pass --encoding';
  throw new SourceError('encoding', message, risky.index + 1);
}

/** Callers of the API may have no type checker, and a mistyped `exclude` would rewrite what it should spare. */
import { distance } from 'fastest-levenshtein';
import { UsageError, type TreeOptions } from './public';

const KINDS = {
  'true or false': (value: unknown) => typeof value === 'boolean',
  'a number': (value: unknown) => typeof value === 'number',
  'a string': (value: unknown) => typeof value === 'string',
  'a string or false': (value: unknown) => typeof value === 'string' || value === false,
  'an array of strings': (value: unknown) => Array.isArray(value) && value.every((each) => typeof each === 'string'),
};

const OPTIONS: Record<keyof TreeOptions | 'filename', keyof typeof KINDS> = {
  transforms: 'an array of strings',
  classpath: 'an array of strings',
  sourcepath: 'an array of strings',
  allow: 'an array of strings',
  unsafe: 'true or false',
  differentComments: 'a string',
  encoding: 'a string',
  release: 'a number',
  config: 'a string or false',
  since: 'a string',
  download: 'true or false',
  screen: 'true or false',
  write: 'true or false',
  raiseLevel: 'true or false',
  verify: 'true or false',
  exclude: 'an array of strings',
  jobs: 'a number',
  filename: 'a string',
};

/** `; did you mean …?` if one of the known names is close to a word, else nothing. */
export function suggestionFor(word: string, known: string[], prefix = ''): string {
  const farness = (name: string): number =>
    word.length > 2 && name.startsWith(word) ? 1 : distance(word.toLowerCase(), name.toLowerCase());
  const [nearest] = known.toSorted((a, b) => farness(a) - farness(b));
  return farness(nearest) <= Math.min(2, word.length / 2) ? `; did you mean ${prefix}${nearest}?` : '';
}

export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || !options || Array.isArray(options))
    throw new UsageError('the options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || value === null) continue;
    if (!Object.hasOwn(OPTIONS, name))
      throw new UsageError(`unknown option '${name}'${suggestionFor(name, Object.keys(OPTIONS))}`);
    const kind = OPTIONS[name as keyof typeof OPTIONS];
    if (!KINDS[kind](value)) throw new UsageError(`the option '${name}' must be ${kind}`);
  }
}

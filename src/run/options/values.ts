/** What is wrong with the value of an option, if anything. Flags, the API and the settings file share these. */
import { transforms } from '../../../transforms';
import { isKnownEncoding } from '../../source/encoding';
import { suggestionFor } from './check';

export const TRANSFORM_NAMES = transforms.map(({ name }) => name);

/** The reasons that `--allow` takes. */
export const ALLOWABLE = [
  ...new Set(transforms.flatMap(({ reasons }) => Object.keys(reasons).filter((id) => reasons[id].overruledAs))),
];

export const choiceAmong = (word: string, known: string[]): string =>
  suggestionFor(word, known) || `; choose from ${known.join(', ')}`;

export function faultInTransform(name: string): string | undefined {
  const known = [...TRANSFORM_NAMES, 'all'];
  return known.includes(name) ? undefined : `unknown transform '${name}'${choiceAmong(name, known)}`;
}

export function faultInReason(id: string): string | undefined {
  if (ALLOWABLE.includes(id)) return undefined;
  return transforms.some(({ reasons }) => Object.hasOwn(reasons, id))
    ? `nothing overrules the reason '${id}'; choose from ${ALLOWABLE.join(', ')}`
    : `unknown reason '${id}'${choiceAmong(id, ALLOWABLE)}`;
}

const USUAL_ENCODINGS = ['UTF-8', 'UTF-16', 'ISO-8859-1', 'windows-1252', 'Shift_JIS', 'GBK', 'Big5', 'EUC-KR'];

export const faultInEncoding = (name: string): string | undefined =>
  isKnownEncoding(name) ? undefined : `unknown encoding '${name}'${suggestionFor(name, USUAL_ENCODINGS)}`;

export const faultInDifferentComments = (value: string): string | undefined =>
  value === 'merge' || value === 'skip'
    ? undefined
    : `must be 'merge' or 'skip'${suggestionFor(value, ['merge', 'skip'])}`;

/** `1.8` is another name for 8. */
export const releaseNamed = (name: string): number => Number(name.replace(/^1\.(?=\d$)/, ''));

export const faultInRelease = (release: number): string | undefined =>
  Number.isInteger(release) && release >= 7
    ? undefined
    : 'takes a Java release from 7 up, which the rewritten code needs';

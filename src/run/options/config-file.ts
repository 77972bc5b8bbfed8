/**
 * Reads one `catchfold.toml`. It is data: no key makes a run write, download or run anything.
 * Teams keep this file for years, so a later release may add keys but must read every file that this one reads.
 */
import path from 'node:path';
import { decodeSettings } from '../../source/encoding';
import { readFile, statOf } from '../../source/files';
import { LINE_END } from '../../source/lines';
import { causeOf } from '../../source/source-error';
import { suggestionFor } from './check';
import type { RewriteOptions } from './public';
import * as values from './values';

export const CONFIG_NAME = 'catchfold.toml';

export interface Config {
  file: string;
  /** With absolute paths. Empty if there is a fault. */
  options: RewriteOptions & { exclude?: string[] };
  fault?: { line?: number; message: string };
}

class Fault extends Error {
  /** @param value the entry of a list that is at fault */
  constructor(
    message: string,
    readonly value?: string,
  ) {
    super(message);
  }
}

type Check = (value: string) => string | undefined;

function checked(value: string, faultIn: Check): string {
  const fault = faultIn(value);
  if (fault) throw new Fault(fault, value);
  return value;
}

function text(key: string, value: unknown, example: string, faultIn: Check): string {
  if (typeof value !== 'string') throw new Fault(`'${key}' takes a string, as in ${key} = "${example}"`);
  return checked(value, faultIn);
}

function list(key: string, value: unknown, example: string, faultIn: Check): string[] {
  if (Array.isArray(value) && value.every((each) => typeof each === 'string'))
    return value.map((each) => checked(each, faultIn));
  const meant = typeof value === 'string' ? value.split(',').map((each) => each.trim()) : [example];
  throw new Fault(`'${key}' takes an array of strings, as in ${key} = ${JSON.stringify(meant)}`);
}

const withSlashes = (entry: string): string => entry.replaceAll('\\', '/');

function faultInPath(entry: string): string | undefined {
  if (!entry.trim()) return 'a path cannot be empty';
  // Windows would log in to that machine to look.
  return /^[\\/]{2}/.test(entry) ? `'${entry}' is on another machine; pass such a path with a flag` : undefined;
}

const searchPath = (key: string, value: unknown, folder: string, example: string): string[] =>
  list(key, value, example, faultInPath).map((entry) => path.resolve(folder, withSlashes(entry)));

const KEYS: Record<string, (key: string, value: unknown, folder: string) => Config['options']> = {
  transform(key, value) {
    const transforms = list(key, value, 'multi-catch', values.faultInTransform);
    if (transforms.length === 0) throw new Fault(`'${key}' needs a name, as in ${key} = ["multi-catch"]`);
    return { transforms };
  },
  allow: (key, value) => ({ allow: list(key, value, 'unknown-type', values.faultInReason) }),
  exclude: (key, value) => ({ exclude: list(key, value, 'gen', faultInPath).map(withSlashes) }),
  release(key, value) {
    const release = typeof value === 'number' || typeof value === 'string' ? values.releaseNamed(String(value)) : NaN;
    const fault = values.faultInRelease(release);
    if (fault) throw new Fault(`'${key}' ${fault}, as in ${key} = 8`);
    return { release };
  },
  encoding: (key, value) => ({ encoding: text(key, value, 'UTF-8', values.faultInEncoding) }),
  classpath: (key, value, folder) => ({ classpath: searchPath(key, value, folder, 'lib/*') }),
  sourcepath: (key, value, folder) => ({ sourcepath: searchPath(key, value, folder, '../shared/src') }),
  'different-comments'(key, value) {
    const faultIn: Check = (each) => values.faultInDifferentComments(each)?.replace(/^/, `'${key}' `);
    return { differentComments: text(key, value, 'skip', faultIn) as 'merge' | 'skip' };
  },
};

/** Options that a user may well look for here. */
const ONLY_FLAGS = [
  'write',
  'check',
  'verify',
  'download',
  'unsafe',
  'raise-level',
  'since',
  'format',
  'output',
  'quiet',
  'verbose',
  'jobs',
];

function hintFor(key: string, value: unknown): string {
  if (ONLY_FLAGS.includes(key)) return `; this option cannot be stored, so pass --${key} on the command line`;
  if (typeof value === 'object' && !Array.isArray(value) && !(value instanceof Date))
    return '; this file has no [sections], so write each key by itself';
  const known = Object.keys(KEYS);
  return suggestionFor(key, known) || `; the keys are ${known.join(', ')}`;
}

function hintForSyntax(line = ''): string {
  if (/[\u2018-\u201e]/.test(line)) return 'use straight quotes, as in exclude = ["gen"]';
  return 'a line looks like exclude = ["gen"]';
}

/**
 * To TOML, the backslash in `"src\test"` starts a tab. No value of ours has a use for such an escape, so a backslash
 * that is not doubled is read as the separator that a Windows user means. The escapes of Unicode and of `"` stay.
 */
const withLoneBackslashesAsSlashes = (source: string): string =>
  source.replace(/\\(\\|"(?![ \t]*(?:[,\]#]|$))|u[\da-fA-F]{4}|U[\da-fA-F]{8})?/gm, (all, escape?: string) =>
    escape ? all : '/',
  );

/** The parser keeps no positions, so the line is that of the key, or of the value in a list below it. */
function lineOf(lines: string[], key: string, value?: string): number {
  const keyOf = (line: string): string | undefined =>
    /^[\s[]*(?:"([^"]*)"|'([^']*)'|([\w-]+))\s*[=.\]]/.exec(line)?.slice(1).join('');
  const start = Math.max(
    0,
    lines.findIndex((line) => keyOf(line) === key),
  );
  const holds = (line: string): boolean => [`"${value}"`, `'${value}'`].some((each) => line.includes(each));
  const own = lines.findIndex((line, i) => i >= start && !/^\s*#/.test(line) && holds(line));
  return Math.max(start, own) + 1;
}

export function readConfig(file: string): Config {
  const failed = (message: string, line?: number): Config => ({ file, options: {}, fault: { line, message } });
  const { parse, TomlError } = require('smol-toml') as typeof import('smol-toml');
  let lines: string[] = [];
  let table: Record<string, unknown>;
  try {
    // Opening a pipe would wait for ever.
    if (statOf(file)?.isFile() === false) return failed('cannot read: it is not a regular file');
    lines = withLoneBackslashesAsSlashes(decodeSettings(readFile(file)).text).split(LINE_END);
    table = parse(lines.join('\n'));
  } catch (error) {
    if (!(error instanceof TomlError)) return failed(causeOf(error));
    const cause = error.message.split('\n')[0].replace(/^Invalid TOML document: /, '');
    return failed(`not valid TOML (${cause}); ${hintForSyntax(lines[error.line - 1])}`, error.line);
  }
  const options = {};
  for (const [key, value] of Object.entries(table)) {
    try {
      if (!Object.hasOwn(KEYS, key)) throw new Fault(`unknown key '${key}'${hintFor(key, value)}`);
      Object.assign(options, KEYS[key](key, value, path.dirname(file)));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      return failed(error.message, lineOf(lines, key, error.value));
    }
  }
  return { file, options };
}

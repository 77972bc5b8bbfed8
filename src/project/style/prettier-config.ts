/** Reads Prettier's configuration as data. Prettier's own reader would run the scripts and modules that one names. */
import path from 'node:path';
import type { Options } from 'prettier';
import { readSettings } from '../../source/files';
import { relativeTo } from '../../source/paths';

/** In the order in which Prettier looks for them. */
export const PRETTIER_FILES = [
  'package.json',
  'package.yaml',
  ...['', '.json', '.yml', '.yaml', '.json5'].map((extension) => `.prettierrc${extension}`),
  ...['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap((extension) => [
    `.prettierrc.${extension}`,
    `prettier.config.${extension}`,
  ]),
  '.prettierrc.toml',
];

type Table = Record<string, unknown>;

export type PrettierConfig = { file: string; settings: Table } | { file: string; fault: string };

const WOULD_RUN = 'reading it would run code; put the settings in .prettierrc as data';

const isTable = (value: unknown): value is Table =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parse(file: string, text: string): unknown {
  if (/\.[cm]?[jt]s$/.test(file)) throw new Error(WOULD_RUN);
  if (file.endsWith('.json')) return JSON.parse(text);
  if (file.endsWith('.json5')) return (require('json5') as typeof import('json5')).parse(text);
  if (file.endsWith('.toml')) return (require('smol-toml') as typeof import('smol-toml')).parse(text);
  return (require('yaml') as typeof import('yaml')).parse(text, { logLevel: 'error' });
}

/** Nothing for a package file that has no `prettier` key. */
export function readPrettierConfig(file: string): PrettierConfig | undefined {
  const isPackage = path.basename(file).startsWith('package.');
  try {
    const content = parse(file, readSettings(file) ?? '');
    const settings = isPackage ? isTable(content) && content.prettier : (content ?? {});
    if (isTable(settings)) return { file, settings };
    if (isPackage && !settings) return undefined;
    return { file, fault: typeof settings === 'string' ? WOULD_RUN : 'it holds no table of options' };
  } catch (error) {
    return isPackage ? undefined : { file, fault: (error as Error).message.split('\n')[0] };
  }
}

/** The options for one file, without those that name code to load, and without widths that are none. */
export function prettierOptionsFor(source: string, { file, settings }: { file: string; settings: Table }): Options {
  const { overrides, ...shared } = settings;
  const matches = (globs: unknown): boolean =>
    [globs].flat().some((glob) => {
      if (typeof glob !== 'string' || !glob) return false;
      const picomatch = require('picomatch') as typeof import('picomatch');
      return picomatch.isMatch(relativeTo(path.dirname(file), source), glob, {
        dot: true,
        basename: !glob.includes('/'),
      });
    });
  const own = [overrides]
    .flat()
    .filter(isTable)
    .filter(({ files, excludeFiles }) => matches(files) && !matches(excludeFiles))
    .map(({ options }) => options);
  const isUsable = ([name, value]: [string, unknown]): boolean =>
    name.endsWith('Width') ? typeof value === 'number' && value >= 0 : !['plugins', 'parser'].includes(name);
  return Object.fromEntries([shared, ...own].filter(isTable).flatMap(Object.entries).filter(isUsable));
}

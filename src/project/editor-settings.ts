/** What a project's EditorConfig and Prettier files say about one of its files. */
import path from 'node:path';
import { defaultPrintSettings, prettierOptions, type PrintSettings } from '../java/header-printer';
import { readSettings } from '../source/files';
import type { Warn } from '../symbols/class-path';
import { foldersUp, type Layout } from './layout';

/** In the order in which Prettier looks for them. */
const PRETTIER_FILES = [
  'package.json',
  'package.yaml',
  ...['', '.json', '.yml', '.yaml', '.json5'].map((extension) => `.prettierrc${extension}`),
  ...['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap((extension) => [
    `.prettierrc.${extension}`,
    `prettier.config.${extension}`,
  ]),
  '.prettierrc.toml',
];

export function editorConfigOf(file: string, layout: Layout): Record<string, unknown> {
  if (!foldersUp(path.dirname(file)).some((folder) => layout.namesIn(folder).has('.editorconfig'))) return {};
  return (require('editorconfig') as typeof import('editorconfig')).parseSync(file) as Record<string, unknown>;
}

/** A file's Prettier settings as text, if it has any. In a package file that is its `prettier` key. */
function prettierSettingsIn(config: string): string | undefined {
  const text = readSettings(config) ?? '';
  if (config.endsWith('package.yaml')) return /^prettier:(.*(?:\r?\n\s.*)*)/m.exec(text)?.[1];
  if (!config.endsWith('package.json')) return text;
  try {
    return JSON.stringify((JSON.parse(text) as { prettier?: unknown }).prettier);
  } catch {
    return undefined;
  }
}

/** Prettier runs a configuration that is a script, and one that is just the name of a module. */
function runsCode(config: string, settings: string): boolean {
  const content = settings.replace(/\/\*[^]*?\*\/|^\s*(?:#|\/\/|---|%).*/gm, '').trim();
  const isMapping = content === '' || content.startsWith('{') || /^(?:\w+|"\w+"|'\w+')\s*:(?:\s|$)/.test(content);
  return /\.[cm]?[jt]s$/.test(config) || !(isMapping || config.endsWith('.toml'));
}

export async function printSettingsOf(file: string, layout: Layout, warn: Warn): Promise<PrintSettings> {
  const { max_line_length: width, tab_width: tabWidth } = editorConfigOf(file, layout);
  const fallback = {
    printWidth: typeof width === 'number' ? width : width === 'off' ? 10_000 : defaultPrintSettings.printWidth,
    tabWidth: typeof tabWidth === 'number' ? tabWidth : defaultPrintSettings.tabWidth,
  };
  const config = layout
    .settingsFolders(path.dirname(file))
    .flatMap((folder) =>
      PRETTIER_FILES.filter((name) => layout.namesIn(folder).has(name)).map((name) => path.join(folder, name)),
    )
    .find((each) => prettierSettingsIn(each) !== undefined);
  if (!config) return fallback;
  try {
    if (runsCode(config, prettierSettingsIn(config) as string))
      throw new Error('reading it would run code; put the settings in .prettierrc as data');
    const prettier = await prettierOptions(file, config);
    // Prettier's own defaults, which the project's files were formatted with.
    return { printWidth: Math.min(prettier.printWidth ?? 80, 10_000), tabWidth: prettier.tabWidth ?? 2, prettier };
  } catch (error) {
    warn(
      config,
      `is not used (${(error as Error).message.split('\n')[0]}); headers wrap at ${fallback.printWidth} columns`,
    );
    return fallback;
  }
}

/** What a project's EditorConfig and Prettier files say about one of its files. */
import path from 'node:path';
import type { Warn } from '../../classes/class-path';
import type { PrintSettings } from '../../rewrite/layout/header-printer';
import { foldersUp } from '../../source/paths';
import type { BuildFiles } from '../build-files';
import { inHouseStyle, type HouseStyle } from './house-style';
import type { Layout } from '../layout/layout';
import { PRETTIER_FILES, prettierOptionsFor } from './prettier-config';

const WIDEST = 10_000;

export function editorConfigOf(file: string, layout: Layout): Record<string, unknown> {
  if (!foldersUp(path.dirname(file)).some((folder) => layout.namesIn(folder).has('.editorconfig'))) return {};
  return (require('editorconfig') as typeof import('editorconfig')).parseSync(file) as Record<string, unknown>;
}

/** @param house what holds where Prettier is not used */
export function printSettingsOf(
  file: string,
  layout: Layout,
  files: BuildFiles,
  warn: Warn,
  house: HouseStyle,
): PrintSettings {
  const editor = editorConfigOf(file, layout);
  const positive = (value: unknown): number | undefined => (typeof value === 'number' && value > 0 ? value : undefined);
  const width = editor.max_line_length === 'off' ? WIDEST : positive(editor.max_line_length);
  const fallback = inHouseStyle({ width, tabWidth: positive(editor.tab_width) }, house);
  // Prettier's settings are then for other languages.
  if (fallback.formatter) return fallback;
  const config = layout
    .settingsFolders(path.dirname(file))
    .flatMap((folder) =>
      PRETTIER_FILES.filter((name) => layout.namesIn(folder).has(name)).map((name) => path.join(folder, name)),
    )
    .map(files.prettierConfig)
    .find(Boolean);
  if (!config) return fallback;
  if ('fault' in config) {
    warn(config.file, `is not used (${config.fault}); headers wrap at ${fallback.printWidth} columns`);
    return fallback;
  }
  // What Prettier takes from EditorConfig, over its own defaults.
  const prettier = {
    printWidth: width ?? 80,
    tabWidth: (editor.indent_style === 'space' && positive(editor.indent_size)) || (positive(editor.tab_width) ?? 2),
    useTabs: editor.indent_style === 'tab' || (editor.indent_style !== 'space' && editor.indent_size === 'tab'),
    ...prettierOptionsFor(file, config),
  } as const;
  const { needsDefault, checks } = fallback;
  return {
    printWidth: Math.min(prettier.printWidth, WIDEST),
    tabWidth: prettier.tabWidth,
    prettier,
    needsDefault,
    checks,
  };
}

/** How a project that does not use Prettier wraps its headers. */
import path from 'node:path';
import { defaultPrintSettings, type PrintSettings } from '../../rewrite/layout/header-printer';
import { commonest, unionStyleIn, type UnionStyle } from '../../rewrite/layout/house-style';
import { readSettings, statOf } from '../../source/files';
import type { BuildFiles } from '../build-files';
import type { Module } from '../layout/layout';
import type { BuildStyle, Formatter } from './build-style';
import { builtInGate, GATE_FOLDERS, gateInPreferences, isGateFile, type StyleGate } from './style-gates';

const MOST_FILES_ASKED = 500;

/** How most wrap their unions, among files from all over a project. */
export function unionStyleAmong(sources: string[]): UnionStyle | undefined {
  const step = Math.ceil(sources.length / MOST_FILES_ASKED);
  return commonest(sources.flatMap((file, i) => (i % step === 0 && unionStyleIn(readSettings(file) ?? '')) || []));
}

/** What the build runs, or else the settings in the nearest folder that has any. */
export function gatesOf(
  { enclosing }: Module,
  { gates: stated, named, presumed }: BuildStyle,
  files: BuildFiles,
): StyleGate[] {
  const ofBuild = named.flatMap((name) => {
    const chosen = enclosing.map((folder) => path.resolve(folder, name)).find((file) => statOf(file)?.isFile());
    return (chosen ? files.styleGate(chosen) : builtInGate(name)) ?? [];
  });
  const inFolder = (top: string): StyleGate[] => [
    ...GATE_FOLDERS.filter((folder) => !folder || files.folders.holds(top, folder.split(/[\\/]/)[0]))
      .map((folder) => path.join(top, folder))
      .flatMap((folder) =>
        files.folders
          .consult(folder)
          .others.flatMap(({ name }) => (isGateFile(name) ? files.styleGate(path.join(folder, name)) : [])),
      ),
    gateInPreferences(
      files.folders.holds(top, '.settings')
        ? files.properties(path.join(top, '.settings/org.eclipse.jdt.core.prefs'))
        : [],
    ),
  ];
  if (stated.length + ofBuild.length > 0) return [...stated, ...ofBuild];
  let nearest: StyleGate[] = [];
  for (const folder of enclosing) {
    nearest = inFolder(folder).filter((gate) => Object.values(gate).some((value) => value !== undefined));
    if (nearest.length > 0) break;
  }
  return presumed && !nearest.some(({ checks }) => checks) ? [presumed, ...nearest] : nearest;
}

export interface HouseStyle {
  gates: StyleGate[];
  formatter?: Formatter;
  customary(): UnionStyle | undefined;
}

/** New code must pass every gate, so the least width counts. A formatter takes no other width than its own. */
export function inHouseStyle(editor: StyleGate, { gates, formatter, customary }: HouseStyle): PrintSettings {
  const stated = <Name extends keyof StyleGate>(name: Name): NonNullable<StyleGate[Name]>[] =>
    [...gates, editor].map((gate) => gate[name]).filter((value) => value !== undefined);
  const [isBarFirst] = stated('isBarFirst');
  const widths = formatter ? [formatter.width] : stated('width');
  return {
    printWidth: widths.length > 0 ? Math.min(...widths) : defaultPrintSettings.printWidth,
    isWidthStated: widths.length > 0,
    isOperatorLast: isBarFirst === undefined ? undefined : !isBarFirst,
    formatter: formatter?.name,
    checks: gates.flatMap(({ checks = [] }) => checks),
    tabWidth: stated('tabWidth').at(0) ?? defaultPrintSettings.tabWidth,
    continuation: stated('continuation').at(0),
    needsDefault: stated('needsDefault').at(0),
    unionStyle: isBarFirst === undefined ? customary : () => ({ isBarFirst, isAligned: false }),
  };
}

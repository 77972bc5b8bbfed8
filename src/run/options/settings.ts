/** From options to the settings that a file is rewritten with. */
import path from 'node:path';
import { advisers, defaultTransforms, transforms } from '../../../transforms';
import type { Transform, TransformOptions } from '../../../transforms/transform';
import type { Warn } from '../../classes/class-path';
import type { ProjectOptions, Stated } from '../../project/project';
import { entriesOf, statOf } from '../../source/files';
import { UsageError, type RewriteOptions } from './public';
import * as values from './values';

/** Checked and complete. */
export interface Settings extends TransformOptions, Stated {
  transforms: string[];
  screen: boolean;
}

/** The settings of a run. They may differ from folder to folder. */
export interface RunSettings extends ProjectOptions {
  of(file: string | undefined): Settings;
}

function refuse(fault: string | undefined, option = ''): void {
  if (fault) throw new UsageError(`${option} ${fault}`.trim());
}

export function checkValues({ transforms: names, allow, encoding, release, differentComments }: RewriteOptions): void {
  if (typeof release === 'number') refuse(values.faultInRelease(release), '--release');
  for (const name of names?.length === 0 ? [''] : (names ?? [])) refuse(values.faultInTransform(name));
  if (typeof encoding === 'string') refuse(values.faultInEncoding(encoding));
  if (typeof differentComments === 'string')
    refuse(values.faultInDifferentComments(differentComments), 'differentComments');
  for (const id of allow ?? []) refuse(values.faultInReason(id));
}

/**
 * @param given by flags or the API. Each replaces the same option among those that are stored.
 * @param stored in a settings file
 */
export function settingsFrom(given: RewriteOptions, stored: RewriteOptions, warn: Warn): Settings {
  const chosen = <Name extends keyof RewriteOptions>(name: Name): RewriteOptions[Name] => given[name] ?? stored[name];
  const wanted = chosen('transforms') ?? defaultTransforms;
  const entries = (searchPath: string[] = []): string[] =>
    searchPath.flatMap((entry) => {
      const isWildcard = path.basename(entry) === '*';
      const location = path.resolve(isWildcard ? path.dirname(entry) : entry);
      const hint = /[*?]/.test(location) ? '; as for javac, the only wildcard is a last `*`, as in lib/*' : '';
      if (!statOf(location)) warn(location, `is on the search path but does not exist${hint}`);
      if (!isWildcard) return statOf(location) ? [location] : [];
      return entriesOf(location)
        .filter(({ name }) => /\.jar$/i.test(name))
        .map(({ name }) => path.join(location, name))
        .sort();
    });
  return {
    transforms: values.TRANSFORM_NAMES.filter((name) => wanted.includes('all') || wanted.includes(name)),
    allowed: given.unsafe ? values.ALLOWABLE : (chosen('allow') ?? []),
    differentComments: chosen('differentComments') ?? 'merge',
    encoding: chosen('encoding'),
    release: chosen('release'),
    screen: given.screen ?? true,
    classpath: entries(chosen('classpath')),
    sourcepath: entries(chosen('sourcepath')),
  };
}

export const transformsOf = (settings: Pick<Settings, 'transforms'>): Transform[] => [
  ...transforms.filter(({ name }) => settings.transforms.includes(name)),
  ...advisers.filter(({ name }) => !settings.transforms.includes(name)),
];

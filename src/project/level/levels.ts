/** What to tell a user whose build may not take the rewritten code. */
import path from 'node:path';
import type { BuildSettings, Setting } from '../setting';
import { compareNumbers } from '../libraries/versions';

export interface LevelWarning extends Omit<Setting, 'value'> {
  message: string;
  /** Whether it says only that the level cannot be found, which once a run is enough. */
  isDoubt?: boolean;
}

const NEEDS = 'the rewritten code needs Java 7';

function numberOf(value: string): number | undefined {
  const digits = /^(?:VERSION_)?(?:1[._](?=\d))?(\d+)(?:[._]0)?$/.exec(value)?.[1];
  return digits ? Number(digits) : undefined;
}

/** The same level raised to a release, in the same spelling, if it is lower. */
export function raised(value: string, release = 7): string | undefined {
  if ((numberOf(value) ?? release) >= release) return undefined;
  if (value.startsWith('VERSION_')) return `VERSION_${release <= 10 ? '1_' : ''}${release}`;
  return value.startsWith('1.') && release <= 8 ? `1.${release}` : String(release);
}

/** The plugin's default is 1.7 from its version 3.9, and Maven's default plugin is that new from Maven 3.9. */
export const defaultsTo7 = (pluginVersion: string): boolean =>
  pluginVersion !== '' && compareNumbers(pluginVersion, '3.9') >= 0;

/** Whether a setting is in a parent POM from a repository, which is not the user's to edit. */
export const isInherited = ({ file }: Setting): boolean => file.endsWith('.pom');

/** @param raisedTo set in a run that raises the levels that it can */
export function levelWarnings({ levels, unsetLevel, topPom }: BuildSettings, raisedTo?: number): LevelWarning[] {
  const release = raisedTo ?? 7;
  const doubt = ({ file, line }: Setting, cause: string): LevelWarning => ({
    file,
    line,
    isDoubt: true,
    message: `${NEEDS}, and the source level cannot be found, as ${cause}; ${raisedTo ? `set it here if it is below ${release}` : 'state it with --release'}`,
  });
  const written = levels.flatMap((setting): LevelWarning[] => {
    const { value, file, line } = setting;
    if (!/^(?:VERSION_)?\d[\d._]*$/.test(value)) return [doubt(setting, `${value} has no known value`)];
    const fresh = raised(value, release);
    const needs = `the rewritten code needs Java ${release}`;
    if (!fresh) return [];
    if (!topPom || !isInherited(setting))
      return [{ file, line, message: `${needs}; change ${value} to ${fresh} or later` }];
    const place = setting.property ? `the property ${setting.property}` : 'source and target of maven-compiler-plugin';
    const message = `${needs}, and the parent ${path.basename(file, '.pom')} has ${value}; set ${place} here to ${fresh} or later`;
    return [{ file: topPom.file, line: 1, message }];
  });
  if (!unsetLevel) return written;
  const { kind, place } = unsetLevel;
  if (kind === 'missing-parent') return [...written, doubt(place, `the parent ${place.value} is not on this machine`)];
  if (defaultsTo7(place.value)) return written;
  const cause = place.value
    ? `maven-compiler-plugin ${place.value} defaults to less`
    : 'before Maven 3.9 the default is less';
  const message = `${NEEDS}, and ${cause}; set maven.compiler.source and maven.compiler.target to 1.7 or later`;
  return [...written, { file: place.file, line: place.line, message }];
}

/** The least of the levels that a build sets. One that is lower than 7, or unknown, counts as 7. */
export const releaseIn = ({ levels, unsetLevel }: BuildSettings): number =>
  levels.length === 0 || unsetLevel ? 7 : Math.max(7, Math.min(...levels.map(({ value }) => numberOf(value) ?? 7)));

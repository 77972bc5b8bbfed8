/** Maven's options, as variables such as `MAVEN_ARGS` and the files in `.mvn` spell them. */

export interface Option {
  kind: 'property' | 'user' | 'global';
  value: string;
}

const SETTINGS = /(?<=^|\s)(?:(--?global-settings|-gs)|--?settings|-s)[=\s]*("[^"]*"|\S+)/g;

const FLAG = /^(?:(--?define|-D)|(--?global-settings|-gs)|--?settings|-s)[=\s]*/;

/**
 * Those that set a property or name a settings file.
 * @param extent how far a value reaches. Since Maven 3.9, `maven.config` has one argument on each line, spaces and all.
 */
export function optionsIn(text: string | undefined, extent: 'word' | 'line'): Option[] {
  const parts = (text ?? '').replace(/^\s*#.*/gm, '').split(/\s+(?="?-)/);
  return parts.flatMap((part): Option[] => {
    const written = part.trim().replace(/^"(.*)"/, (_, inside: string) => inside.replace(/=(.*)/, '="$1"'));
    const flag = FLAG.exec(written);
    if (!flag) return [];
    const value = (extent === 'line' ? /.*/ : /(?:"[^"]*"|\S)*/).exec(written.slice(flag[0].length))?.[0] ?? '';
    return [{ kind: flag[1] ? 'property' : flag[2] ? 'global' : 'user', value: value.trim().replaceAll('"', '') }];
  });
}

export const propertiesAmong = (options: Option[]): [string, string][] =>
  options.flatMap(({ kind, value }) => {
    const equals = value.indexOf('=');
    return kind === 'property' && equals > 0 ? [[value.slice(0, equals), value.slice(equals + 1)]] : [];
  });

/** Of two such options, Maven takes the first. */
export const settingsAmong = (options: Option[], kind: 'user' | 'global'): string | undefined =>
  options.find((option) => option.kind === kind)?.value;

export const withoutSettings = (text: string): string => text.replace(SETTINGS, '');

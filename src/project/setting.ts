import { LINE_END } from '../source/lines';

/** A value in a build file, and where it is written. */
export interface Setting {
  value: string;
  file: string;
  line: number;
}

export interface BuildSettings {
  /** Source, target and release levels. */
  levels: Setting[];
  encoding?: Setting;
  /** The path or name of the Checkstyle configuration. */
  checkstyle?: string;
  /** Where no POM sets the level: the parent that may, or else the version of the compiler plugin, if one is given. */
  unsetLevel?: { kind: 'missing-parent' | 'plugin-default'; place: Setting };
}

export type Properties = Pick<ReadonlyMap<string, Setting>, 'get'>;

/** Puts properties into `${…}`. A value that is one property takes on its place too: that is where to change it. */
export function expand(setting: Setting, properties: Properties, depth = 0): Setting {
  if (depth > 10 || setting.value.length > 1000) return setting;
  const whole = properties.get(/^\$\{([^}]+)\}$/.exec(setting.value)?.[1] ?? '');
  if (whole) return expand(whole, properties, depth + 1);
  const value = setting.value.replace(
    /\$\{([^}]+)\}/g,
    (reference, name: string) => properties.get(name)?.value ?? reference,
  );
  return value === setting.value ? setting : expand({ ...setting, value }, properties, depth + 1);
}

/** The plain `name=value` lines of a `.properties` file. */
export function propertiesIn(file: string, text: string | undefined): [string, Setting][] {
  return (text ?? '').split(LINE_END).flatMap((line, index): [string, Setting][] => {
    const match = /^\s*([^#!\s=:][^\s=:]*)\s*[=:](.*)$/.exec(line);
    return match ? [[match[1], { value: match[2].trim(), file, line: index + 1 }]] : [];
  });
}

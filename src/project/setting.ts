import { once } from '../source/collections';
import { locator } from '../source/lines';

/** A value in a build file, and where it is written. */
export interface Setting {
  value: string;
  file: string;
  line: number;
  /** Where in the file's text the value is spelled, or else a little before that. Absent where it is put together. */
  offset?: number;
  /** The property that it is the value of, if any. */
  property?: string;
}

export interface BuildSettings {
  /** Source, target and release levels. */
  levels: Setting[];
  encoding?: Setting;
  /** The path or name of the Checkstyle configuration. */
  checkstyle?: string;
  /** Where no POM sets the level: the parent that may, or else the version of the compiler plugin, if one is given. */
  unsetLevel?: { kind: 'missing-parent' | 'plugin-default'; place: Setting };
  /** The project's outermost POM, and the properties of the compiler plugin that no POM sets or may set. */
  topPom?: { file: string; defaulted: string[] };
}

export type Properties = Pick<ReadonlyMap<string, Setting>, 'get'>;

/** Puts properties into `${…}`. A value that is one property takes on its place too: that is where to change it. */
export function expand(setting: Setting, properties: Properties, depth = 0): Setting {
  if (depth > 10 || setting.value.length > 1000) return setting;
  const property = /^\$\{([^}]+)\}$/.exec(setting.value)?.[1] ?? '';
  const whole = properties.get(property);
  if (whole) return expand({ ...whole, property }, properties, depth + 1);
  const value = setting.value.replace(
    /\$\{([^}]+)\}/g,
    (reference, name: string) => properties.get(name)?.value ?? reference,
  );
  return value === setting.value ? setting : expand({ ...setting, value, offset: undefined }, properties, depth + 1);
}

/** The plain `name=value` lines of a `.properties` file. */
export function propertiesIn(file: string, text: string | undefined): [string, Setting][] {
  const locate = once(() => locator(text ?? ''));
  return Array.from(
    (text ?? '').matchAll(/^([ \t\f]*([^#!\s=:][^\s=:]*)[ \t]*[=:])(.*)$/gm),
    ({ index, 1: head, 2: name, 3: value }) => [
      name,
      { value: value.trim(), file, line: locate()(index).line, offset: index + head.length },
    ],
  );
}

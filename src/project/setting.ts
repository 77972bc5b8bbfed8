/** Values in build files, and the properties that they refer to. */
import { once } from '../source/collections';
import { locator } from '../source/lines';

/** A value in a build file, and where it is written. */
export interface Setting {
  value: string;
  file: string;
  line: number;
  /** Where the file's text spells the value, character for character. Absent for a value that is put together. */
  offset?: number;
  /** The references that led to it, first to last. The value is that of the last one's property. */
  via?: Reference[];
}

export interface Reference {
  property: string;
  at: Setting;
}

export type Properties = Pick<ReadonlyMap<string, Setting>, 'get'>;

/** Every value that a property may have. There are several where a profile or a condition decides. */
export type Definitions = (name: string) => Setting[];

/** Bounds for properties that are defined by each other. */
const [DEEPEST, LONGEST, MOST] = [10, 1000, 50];

/** Puts properties into `${…}`. A value that is one property takes on its place too: that is where to change it. */
export function valuesOf(setting: Setting, definitions: Definitions, depth = 0): Setting[] {
  if (depth > DEEPEST || setting.value.length > LONGEST) return [setting];
  const [whole, property] =
    [...setting.value.matchAll(/\$\{([^${}]+)\}/g)].find(([, name]) => definitions(name)[0]) ?? [];
  if (!whole || !property) return [setting];
  const { via = [] } = setting;
  const isCircular = via.some((reference) => reference.property === property);
  const next = (defined: Setting): Setting =>
    whole === setting.value
      ? { ...defined, via: [...via, { property, at: setting }] }
      : { ...setting, value: setting.value.split(whole).join(defined.value), offset: undefined };
  if (isCircular) return [setting];
  const values: Setting[] = [];
  for (const defined of definitions(property))
    if (values.length < MOST) values.push(...valuesOf(next(defined), definitions, depth + 1));
  return values;
}

/** The same where each property has one value. */
export const expand = (setting: Setting, properties: Properties): Setting =>
  valuesOf(setting, (name) => [properties.get(name) ?? []].flat())[0];

/** A stretch of a value, as a setting of its own. */
export const partOf = (setting: Setting, index: number, value: string): Setting => ({
  ...setting,
  value,
  offset: setting.offset === undefined ? undefined : setting.offset + index,
});

/** The same for settings that are spelled at one place. */
export const placeKeyOf = ({ file, line, offset, value }: Setting): string => `${file}:${line}:${offset ?? value}`;

/** The entries of a `.properties` file. A value that goes on in the next line is cut off at its backslash. */
export function propertiesIn(file: string, text: string | undefined): [string, Setting][] {
  const locate = once(() => locator(text ?? ''));
  // A comment ends with its line, and an entry goes on after an unescaped backslash.
  const lines = (text ?? '').matchAll(/[ \t\f]*[#!][^\r\n]*|(?:\\\r\n|\\[^]|[^\\\r\n])+/g);
  return Array.from(lines).flatMap(({ 0: line, index }) => {
    const [, head, name, value] = /^([ \t\f]*([^#!\s=:][^\s=:]*)(?:[ \t]*[=:]|[ \t])[ \t]*)(.*)/.exec(line) ?? [];
    return name
      ? [[name, { value: value.trimEnd(), file, line: locate()(index).line, offset: index + head.length }]]
      : [];
  });
}

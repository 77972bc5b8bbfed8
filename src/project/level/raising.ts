/** The edits that raise source levels in the texts of build files. */
import { memo } from '../../source/collections';
import { insertion, replacement, type Edit } from '../../source/edits';
import { decode } from '../../source/encoding';
import { readFile, readSettings } from '../../source/files';
import { indentAt, newlineAt, startsLine } from '../../source/lines';
import { isInside, realPath } from '../../source/paths';
import { readable } from '../../source/source-error';
import type { Module } from '../layout/layout';
import { defaultsTo7, isInherited, raised } from './levels';
import type { BuildSettings, Setting } from '../setting';
import { childrenOf, elementsAt, readXml } from '../xml';

export type Raise = Edit & { message: string };

/** The edits for each build file, by where they start: modules that share a setting ask for the same one. */
export class Raises {
  readonly byFile = new Map<string, Map<number, Raise>>();
  private readonly decodedOf = memo((file: string) => readable(() => decode(readFile(file))));
  private readonly addedTo = memo<string, Set<string>>(() => new Set());

  constructor(private readonly release: number) {}

  /** Gives the settings that are still too low, or in doubt. */
  raise(settings: BuildSettings, module: Module): BuildSettings {
    const { topPom, unsetLevel } = settings;
    const levels = settings.levels.filter((setting) => {
      const fresh = raised(setting.value, this.release);
      if (!fresh) return true;
      if (isInherited(setting))
        return !(topPom && setting.property && this.add(topPom.file, [setting.property], module));
      return !this.attempt(setting.file, module, `the level ${setting.value} becomes ${fresh}`, (text) =>
        valueEdit(setting, fresh, readSettings(setting.file) ?? '', text),
      );
    });
    const needsDefault = unsetLevel
      ? this.release > 7 || !defaultsTo7(unsetLevel.place.value)
      : levels.length < settings.levels.length;
    const names = needsDefault ? (topPom?.defaulted.map((name) => `maven.compiler.${name}`) ?? []) : [];
    const isSet = topPom && names.length > 0 && this.add(topPom.file, names, module);
    return { levels, topPom, unsetLevel: isSet ? undefined : unsetLevel };
  }

  private add(pom: string, properties: string[], module: Module): boolean {
    const names = this.addedTo(pom);
    for (const name of properties) names.add(name);
    const value = raised('1.1', this.release) as string;
    return this.attempt(pom, module, `the level is set to ${value}`, (text) =>
      propertiesEdit(pom, text, [...names], value),
    );
  }

  private attempt(
    file: string,
    { enclosing }: Module,
    message: string,
    edit: (text: string) => Edit | undefined,
  ): boolean {
    const decoded = enclosing.some((folder) => isInside(folder, file)) ? this.decodedOf(file) : undefined;
    const made = decoded && edit(decoded.text);
    if (!made) return false;
    const own = this.byFile.get(realPath(file)) ?? new Map<number, Raise>();
    this.byFile.set(realPath(file), own.set(made.start, { ...made, message }));
    return true;
  }
}

/**
 * Nothing where the value is not spelled plainly.
 * @param read the text that the setting was found in
 * @param text the same file in its own encoding, which may differ from that in all but ASCII
 */
function valueEdit({ value, offset }: Setting, fresh: string, read: string, text: string): Edit | undefined {
  const start = offset === undefined ? -1 : read.indexOf(value, offset);
  if (start < 0 || !/^[\s"']*$/.test(read.slice(offset, start))) return undefined;
  const at = text.split(value, read.slice(0, start).split(value).length).join(value).length;
  return text.startsWith(value, at) ? replacement({ start: at, end: at + value.length }, fresh) : undefined;
}

/** Adds properties to a POM, in its own indentation. */
function propertiesEdit(file: string, text: string, names: string[], value: string): Edit | undefined {
  const project = readXml(file, () => undefined, text)?.root;
  const sections = project ? childrenOf(project) : [];
  if (sections.length === 0) return undefined;
  const isLaidOut = startsLine(text, sections[0].start);
  const [newline, unit] = isLaidOut
    ? [newlineAt(text, sections[0].start), indentAt(text, sections[0].start)]
    : ['', ''];
  const [existing] = elementsAt(project, 'properties');
  const first = existing && childrenOf(existing).at(0);
  const indent = first && startsLine(text, first.start) ? indentAt(text, first.start) : unit + unit;
  const added = names.map((name) => `${newline}${indent}<${name}>${value}</${name}>`).join('');
  const whole = `<properties>${added}${newline}${unit}</properties>`;
  if (existing)
    return existing.children.length > 0 ? insertion(existing.children[0].start, added) : replacement(existing, whole);
  // After the coordinates and what describes the project, as is usual.
  const body = sections.findIndex(({ name }) => /^(?:dependenc|build|modules|reporting|profiles)/.test(name));
  const previous = sections.at(body > 0 ? body - 1 : -1) as (typeof sections)[number];
  return insertion(previous.end, `${newline}${unit}${whole}`);
}

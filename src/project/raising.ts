/** The edits that raise a source level in the text of a build file. */
import { insertion, replacement, type Edit } from '../source/edits';
import { indentAt, newlineAt, startsLine } from '../source/lines';
import type { Setting } from './setting';
import { childrenOf, elementsAt, readXml } from './xml';

/**
 * Nothing where the value is not spelled plainly.
 * @param read the text that the setting was found in
 * @param text the same file in its own encoding, which may differ from that in all but ASCII
 */
export function valueEdit({ value, offset }: Setting, fresh: string, read: string, text: string): Edit | undefined {
  const start = offset === undefined ? -1 : read.indexOf(value, offset);
  if (start < 0 || !/^[\s"']*$/.test(read.slice(offset, start))) return undefined;
  const at = text.split(value, read.slice(0, start).split(value).length).join(value).length;
  return text.startsWith(value, at) ? replacement({ start: at, end: at + value.length }, fresh) : undefined;
}

/** Adds properties to a POM, in its own indentation. */
export function propertiesEdit(file: string, text: string, names: string[], value: string): Edit | undefined {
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

/** The edits that raise levels in the text of one build file. */
import { insertion, inOrder, replacement, type Edit } from '../../source/edits';
import { indentAt, newlineAt, startsLine } from '../../source/lines';
import { childrenOf, elementsAt, readXml } from '../xml';
import type { Raise } from './place';

export type LevelEdit = Edit & { message: string };

/** @param text as it was when the places were found in it */
export function editsFor(raises: Raise[], file: string, text: string): LevelEdit[] {
  const literals = raises.flatMap((raise) => {
    if (raise.kind !== 'literal' || raise.setting.offset === undefined) return [];
    const { offset, value } = raise.setting;
    const edit = replacement({ start: offset, end: offset + value.length }, raise.value);
    return [[offset, { ...edit, message: `the level ${value} becomes ${raise.value}` }] as const];
  });
  const properties = new Map(
    raises.flatMap((raise) => (raise.kind === 'pom-property' ? [[raise.name, raise.value] as const] : [])),
  );
  const added = properties.size > 0 ? propertiesEdit(file, text, properties) : undefined;
  const values = [...new Set(properties.values())];
  const pairs = Array.from(properties, ([name, value]) => `${name} to ${value}`);
  const message = values.length === 1 ? `the level is set to ${values[0]}` : `the POM sets ${pairs.join(', ')}`;
  return inOrder([...new Map(literals).values(), ...(added ? [{ ...added, message }] : [])]);
}

/** Adds properties to a POM, in its own indentation. */
function propertiesEdit(file: string, text: string, properties: Map<string, string>): Edit | undefined {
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
  const added = Array.from(properties, ([name, value]) => `${newline}${indent}<${name}>${value}</${name}>`).join('');
  const whole = `<properties>${added}${newline}${unit}</properties>`;
  if (existing)
    return existing.children.length > 0 ? insertion(existing.children[0].start, added) : replacement(existing, whole);
  // After the coordinates and what describes the project, as is usual.
  const body = sections.findIndex(({ name }) => /^(?:dependenc|build|modules|reporting|profiles)/.test(name));
  const previous = sections.at(body > 0 ? body - 1 : -1) as (typeof sections)[number];
  return insertion(previous.end, `${newline}${unit}${whole}`);
}

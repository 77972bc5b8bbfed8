import type { XmlElement, XmlText } from '@rgrove/parse-xml';
import type { Warn } from '../classes/class-path';
import { once } from '../source/collections';
import { readSettings } from '../source/files';
import { locator } from '../source/lines';
import type { Setting } from './setting';

export type Element = XmlElement;

/** A parsed file. It is large, so readers take their values from it and let it go. */
export interface Xml {
  root: Element;
  settingOf(element: Element): Setting;
  attributeOf(element: Element, name: string): Setting | undefined;
}

/** Nothing, if the file is not there. Entities are never loaded. */
export function readXml(file: string, warn: Warn, saved = readSettings(file)): Xml | undefined {
  if (saved === undefined) return undefined;
  // Build tools pass over white space before the declaration and control characters, which XML forbids.
  const text = saved
    .replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/\S/g, ' '))
    .replace(/[\0-\x08\x0b\x0c\x0e-\x1f]/g, ' ');
  const { parseXml } = require('@rgrove/parse-xml') as typeof import('@rgrove/parse-xml');
  const locate = once(() => locator(text));
  const setting = (value: string, start: number, offset: number): Setting => ({
    value,
    file,
    line: locate()(start).line,
    offset,
  });
  try {
    return {
      // Old POMs have undeclared entities in developers' names.
      root: parseXml(text, { ignoreUndefinedEntities: true, includeOffsets: true }).root as Element,
      settingOf: (element) =>
        setting(
          element.text.trim(),
          element.start,
          element.children.find((node) => node.type === 'text' && (node as XmlText).text.trim())?.start ?? element.end,
        ),
      attributeOf(element, name) {
        const value: string | undefined = element.attributes[name];
        if (value === undefined) return undefined;
        const written = text.slice(element.start, element.children.at(0)?.start ?? element.end);
        const match = [...written.matchAll(/([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g)].find((each) => each[1] === name);
        return setting(
          value,
          element.start + (match?.index ?? 0),
          element.start + (match?.index ?? 0) + (match?.[0].search(/["']/) ?? 0),
        );
      },
    };
  } catch (error) {
    warn(file, `is not well-formed XML (${(error as Error).message.split('\n')[0]}); its settings are not used`);
    return undefined;
  }
}

export const childrenOf = (parent: Element): Element[] =>
  parent.children.filter((node): node is Element => node.type === 'element');

/** An element and all below it, in the order of the file. */
export const elementsBelow = (top: Element): Element[] => [top, ...childrenOf(top).flatMap(elementsBelow)];

/** The elements at a path of names below an element. */
export function elementsAt(parent: Element | undefined, ...names: string[]): Element[] {
  let found = parent ? [parent] : [];
  for (const name of names) {
    const next: Element[] = [];
    for (const { children } of found)
      for (const child of children as Element[]) if (child.name === name && child.type === 'element') next.push(child);
    found = next;
  }
  return found;
}

export const textAt = (parent: Element | undefined, ...names: string[]): string | undefined =>
  elementsAt(parent, ...names)
    .at(0)
    ?.text.trim();

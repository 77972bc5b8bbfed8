/** XML files, with the place of each value. */
import type { XmlElement, XmlText } from '@rgrove/parse-xml';
import type { Warn } from '../classes/class-path';
import { once } from '../source/collections';
import type { Range } from '../source/edits';
import { locator } from '../source/lines';
import type { Setting } from './setting';

export type Element = XmlElement;

/** A parsed file. It is large, so readers take their values from it and let it go. */
export interface Xml {
  root: Element;
  settingOf(element: Element): Setting;
  attributesOf(element: Element): Record<string, Setting | undefined>;
}

/** The root that is put round a file which is only a part of a document. */
const WRAPPER = 'fragment';

/**
 * Nothing, if there is no text or it is not XML. Entities are never loaded.
 * @param isFragment whether the file may have several elements at its top, as one that an entity names
 */
export function readXml(file: string, warn: Warn, saved: string | undefined, isFragment = false): Xml | undefined {
  if (saved === undefined) return undefined;
  // Build tools pass over white space before the declaration and control characters, which XML forbids.
  const cleaned = saved
    .replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/\S/g, ' '))
    .replace(/[\0-\x08\x0b\x0c\x0e-\x1f]/g, ' ');
  const text = isFragment ? `<${WRAPPER}>${cleaned}</${WRAPPER}>` : cleaned;
  const shift = isFragment ? WRAPPER.length + 2 : 0;
  const { parseXml } = require('@rgrove/parse-xml') as typeof import('@rgrove/parse-xml');
  const locate = once(() => locator(text));
  /** @param within the stretch of the text that holds the value, unless references or comments break it up */
  const setting = (value: string, start: number, within: Range): Setting => {
    const index = text.slice(within.start, within.end).indexOf(value);
    return { value, file, line: locate()(start).line, offset: index < 0 ? undefined : within.start + index - shift };
  };
  try {
    return {
      // Old POMs have undeclared entities in developers' names.
      root: parseXml(text, { ignoreUndefinedEntities: true, includeOffsets: true, preserveComments: true })
        .root as Element,
      settingOf: (element) =>
        setting(
          element.text.trim(),
          element.start,
          element.children.find((node) => node.type === 'text' && (node as XmlText).text.trim()) ?? {
            start: element.end,
            end: element.end,
          },
        ),
      attributesOf(element) {
        const written = text.slice(element.start, element.children.at(0)?.start ?? element.end);
        return Object.fromEntries(
          Array.from(
            written.matchAll(/([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g),
            ({ index, 0: all, 1: name, 2: quoted }) => {
              const end = element.start + index + all.length;
              const value = element.attributes[name] ?? '';
              return [name, setting(value, element.start + index, { start: end - quoted.length, end })];
            },
          ),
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

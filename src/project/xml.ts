import type { Element } from '@xmldom/xmldom';
import { readSettings } from '../source/files';
import type { Warn } from '../symbols/class-path';
import type { Setting } from './setting';

export type { Element };

/** The root element, if the file is there. External entities are never loaded. */
export function readXml(file: string, warn: Warn): Element | undefined {
  const text = readSettings(file);
  if (text === undefined) return undefined;
  const { DOMParser } = require('@xmldom/xmldom') as typeof import('@xmldom/xmldom');
  try {
    // Old POMs have undeclared entities in developers' names. Only fatal errors throw.
    return new DOMParser({ onError: () => undefined }).parseFromString(text, 'text/xml').documentElement ?? undefined;
  } catch (error) {
    warn(file, `is not well-formed XML (${(error as Error).message.split('\n')[0]}); its settings are not used`);
    return undefined;
  }
}

export const childrenOf = (parent: Element): Element[] =>
  Array.from(parent.childNodes).filter((node): node is Element => node.nodeType === 1);

/** The elements at a path of names below an element. */
export function elementsAt(parent: Element | undefined, ...names: string[]): Element[] {
  return names.reduce(
    (found, name) => found.flatMap(childrenOf).filter((child) => child.tagName === name),
    parent ? [parent] : [],
  );
}

export const textAt = (parent: Element | undefined, ...names: string[]): string | undefined =>
  elementsAt(parent, ...names)
    .at(0)
    ?.textContent?.trim();

export const settingOf = (node: { textContent: string | null; lineNumber?: number }, file: string): Setting => ({
  value: node.textContent?.trim() ?? '',
  file,
  line: node.lineNumber ?? 1,
});

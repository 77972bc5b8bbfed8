/** Highlighted code, alone or side by side with the changed words marked. */
import { diffArrays, diffWordsWithSpace } from 'diff';
import hljs from 'highlight.js/lib/core';
import java from 'highlight.js/lib/languages/java';
import { printable } from '../../escape';
import type { ChangeView, Excerpt } from '../review';
import { element } from './elements';

hljs.registerLanguage('java', java);

/** A text as lines, with the class names that each character gets. */
type Line = { text: string; classes: string[] };

function highlighted(source: string, isJava: boolean): Line[] {
  const text = source.split('\n').map(printable).join('\n');
  const classes: string[] = [];
  // A template's content is inert, and only the class names are taken from it.
  const template = element('template');
  if (isJava) template.innerHTML = hljs.highlight(text, { language: 'java', ignoreIllegals: true }).value;
  const walker = document.createTreeWalker(template.content, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());)
    for (let i = 0; i < (node as Text).length; i++) classes.push(node.parentElement?.className ?? '');
  let end = -1;
  return text.split('\n').map((line) => {
    const start = end + 1;
    end = start + line.length;
    return { text: line, classes: Array.from({ length: line.length }, (_, i) => classes[start + i] ?? '') };
  });
}

function markWords(before: Line[], after: Line[]): void {
  const [old, fresh] = [before, after].map((lines) => lines.map(({ text }) => text).join('\n'));
  const places = [before, after].map((lines) =>
    lines.flatMap((line) => Array.from({ length: line.text.length + 1 }, (_, i) => ({ line, i }))),
  );
  const at = [0, 0];
  for (const { value, added, removed } of diffWordsWithSpace(old, fresh, { maxEditLength: 2000 }) ?? []) {
    for (const side of added ? [1] : removed ? [0] : [0, 1]) {
      const own = places[side].slice(at[side], (at[side] += value.length));
      const isShown = ({ line, i }: (typeof own)[number]): boolean =>
        /\S/.test(line.text.slice(0, i + 1)) && i < line.text.length;
      if (added || removed) for (const { line, i } of own.filter(isShown)) line.classes[i] += ' word';
    }
  }
}

function cells(line: Line | undefined, number: number, kind: string): HTMLElement[] {
  const code = element('td', line ? kind : 'none');
  for (let start = 0, end = 1; line && start < line.text.length; end++) {
    if (line.classes[end] === line.classes[start]) continue;
    code.append(element('span', line.classes[start], line.text.slice(start, end)));
    start = end;
  }
  return [element('th', line ? kind : 'none', line && String(number)), code];
}

/** Without the indentation that all lines share. */
function dedented(...texts: string[]): string[] {
  const spaced = texts.map((text) => text.replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '    ')));
  const depth = spaced
    .flatMap((text) => text.match(/^ *(?=\S)/gm) ?? [])
    .reduce((least, { length }) => Math.min(least, length), 200);
  return spaced.map((text) => text.replace(new RegExp(`^ {${depth}}`, 'gm'), ''));
}

/** A stretch of lines on either side. */
interface Block {
  isSame: boolean;
  gone: number;
  come: number;
}

/** Lone braces between two differences match by chance, and would pull the sides apart. */
function blocksOf(left: Line[], right: Line[]): Block[] {
  const parts = diffArrays(left, right, { comparator: (a, b) => a.text === b.text });
  const blocks: Block[] = [];
  for (const [p, { value, count, added, removed }] of parts.entries()) {
    const isChance = p > 0 && p < parts.length - 1 && !value.some(({ text }) => /\w/.test(text));
    const isSame = !added && !removed && !isChance;
    if (blocks.at(-1)?.isSame !== isSame) blocks.push({ isSame, gone: 0, come: 0 });
    blocks[blocks.length - 1].gone += added ? 0 : count;
    blocks[blocks.length - 1].come += removed ? 0 : count;
  }
  return blocks;
}

export function sideBySide({ before, after }: ChangeView, isJava: boolean): HTMLElement {
  const [left, right] = dedented(before.text, after).map((text) => highlighted(text, isJava));
  const table = element('table', 'sides');
  let [i, j] = [0, 0];
  for (const { isSame, gone, come } of blocksOf(left, right)) {
    const [old, fresh] = [left.slice(i, i + gone), right.slice(j, j + come)];
    if (!isSame && gone > 0 && come > 0) markWords(old, fresh);
    for (let row = 0; row < Math.max(gone, come); row++)
      table.append(
        element(
          'tr',
          '',
          ...cells(old[row], before.firstLine + i + row, isSame ? '' : 'old'),
          ...cells(fresh[row], before.firstLine + j + row, isSame ? '' : 'new'),
        ),
      );
    [i, j] = [i + gone, j + come];
  }
  return table;
}

export function alone({ firstLine, text }: Excerpt, markedLine: number): HTMLElement {
  const rows = highlighted(dedented(text)[0], true).map((line, i) =>
    element('tr', '', ...cells(line, firstLine + i, firstLine + i === markedLine ? 'marked' : '')),
  );
  return element('table', '', ...rows);
}

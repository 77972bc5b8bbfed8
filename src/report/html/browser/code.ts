/** Highlighted code, alone or side by side with the changed words marked. */
import { diffArrays } from 'diff';
import hljs from 'highlight.js/lib/core';
import java from 'highlight.js/lib/languages/java';
import { printable } from '../../escape';
import type { Comparison, Excerpt } from '../review';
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

/** White space is no word, so code that is only laid out anew is not marked. */
function markWords(before: Line[], after: Line[]): void {
  const sides = [before, after].map((lines) =>
    lines.flatMap((line) =>
      Array.from(line.text.matchAll(/[\p{L}\p{N}_$]+|\S/gu), ({ 0: text, index }) => ({ line, text, index })),
    ),
  );
  const [old, fresh] = sides.map((words) => words.map(({ text }) => text));
  const at = [0, 0];
  for (const { count, added, removed } of diffArrays(old, fresh, { maxEditLength: 1000 }) ?? []) {
    for (const side of added ? [1] : removed ? [0] : [0, 1]) {
      const words = sides[side].slice(at[side], (at[side] += count));
      for (const [w, { line, text, index }] of added || removed ? words.entries() : []) {
        const end = words[w + 1]?.line === line ? words[w + 1].index : index + text.length;
        for (let i = index; i < end; i++) line.classes[i] = 'word';
      }
    }
  }
}

/** The style sheet shows the number, so that it is not copied with the code. */
function row(line: Line | undefined, className: string, number = ''): HTMLElement {
  const code = element('code');
  const depth = line?.text.search(/[^ ]|$/) ?? 0;
  for (let start = depth, end = depth + 1; line && start < line.text.length; end++) {
    if (line.classes[end] === line.classes[start]) continue;
    code.append(element('span', line.classes[start], line.text.slice(start, end)));
    start = end;
  }
  // As padding, the indentation holds for the lines that wrap too.
  code.style.setProperty('--depth', String(depth));
  const box = element('div', line ? className : 'none', code);
  if (line) box.dataset.number = number;
  return box;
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

const isSameLine = (a: Line, b: Line): boolean => a.text.trim() === b.text.trim();

/** Lone braces between two differences match by chance, and would pull the sides apart. */
function blocksOf(left: Line[], right: Line[]): Block[] {
  const parts = diffArrays(left, right, { comparator: isSameLine });
  const blocks: Block[] = [];
  for (const [p, { value, count, added, removed }] of parts.entries()) {
    const isChance = p > 0 && p < parts.length - 1 && !value.some(({ text }) => /\w/.test(text));
    const isSame = !added && !removed && !isChance;
    if (blocks.at(-1)?.isSame !== isSame) blocks.push({ isSame, gone: 0, come: 0 });
    blocks[blocks.length - 1].gone += added ? 0 : count;
    blocks[blocks.length - 1].come += removed ? 0 : count;
  }
  return withEqualEndsApart(blocks, left, right);
}

/** The braces that end a difference on both sides do belong together. */
function withEqualEndsApart(blocks: Block[], left: Line[], right: Line[]): Block[] {
  let [i, j] = [0, 0];
  return blocks.flatMap((block) => {
    const { isSame, gone, come } = block;
    [i, j] = [i + gone, j + come];
    let equal = 0;
    while (!isSame && equal < Math.min(gone, come) && isSameLine(left[i - 1 - equal], right[j - 1 - equal])) equal++;
    const end = { isSame: true, gone: equal, come: equal };
    return equal > 0 ? [{ isSame, gone: gone - equal, come: come - equal }, end] : block;
  });
}

/** Each stretch is a grid of its own, which a narrow window turns into its old lines and then its new ones. */
function stretchesOf({ before, assumedLines }: Comparison, left: Line[], right: Line[]): HTMLElement[] {
  let [i, j] = [0, 0];
  return blocksOf(left, right).map(({ isSame, gone, come }) => {
    const [old, fresh] = [left.slice(i, i + gone), right.slice(j, j + come)];
    if (!isSame && gone > 0 && come > 0) markWords(old, fresh);
    const stretch = element('div', isSame ? 'same' : '');
    for (let n = 0; n < Math.max(gone, come); n++) {
      const number = String(assumedLines ? assumedLines[i + n] || '' : before.firstLine + i + n);
      stretch.append(
        row(old[n], isSame ? '' : 'old', number),
        row(fresh[n], isSame ? '' : 'new', isSame ? number : '+'),
      );
    }
    [i, j] = [i + gone, j + come];
    return stretch;
  });
}

export function sideBySide(comparison: Comparison, isJava: boolean): HTMLElement {
  const [left, right] = dedented(comparison.before.text, comparison.after).map((text) => highlighted(text, isJava));
  const box = element('div', 'lines sides');
  for (const stretch of stretchesOf(comparison, left, right)) box.append(stretch);
  return box;
}

export function alone({ firstLine, text }: Excerpt, markedLine: number): HTMLElement {
  const rows = highlighted(dedented(text)[0], true).map((line, i) =>
    row(line, firstLine + i === markedLine ? 'marked' : '', String(firstLine + i)),
  );
  return element('div', 'lines', ...rows);
}

/** `--explain`: prints a part of the manual, which ships with the package. So the two cannot differ. */
import fs from 'node:fs';
import path from 'node:path';
import { transforms } from '../../transforms';
import { suggestionFor } from '../run/options/check';
import { UsageError } from '../run/options/public';

const WIDTH = 80;

const pageOf = (name: string): string =>
  fs.readFileSync(path.join(__dirname, '../docs', `${name}.md`), 'utf8').replaceAll('\r\n', '\n');

/** The text below a heading, up to the next one. */
const below = (heading: string, page: string): string => page.split(`${heading}\n`)[1].split(/^#+ /m)[0].trim();

function wrapped(paragraph: string): string {
  const words = paragraph.replace(/\[([^\]]+)\]\([^)]+\)/g, '$1').replace(/\s+/g, ' ');
  return words.replace(new RegExp(`(.{1,${WIDTH}}|\\S+)(?: |$)`, 'g'), '$1\n').trimEnd();
}

function asPlainText(markdown: string): string {
  const parts = markdown.split(/^```\w*\n([^]*?)\n```$/m);
  const blocks = parts.flatMap((part, i) =>
    i % 2 ? part.replace(/^(?=.)/gm, '    ') : part.trim().split('\n\n').filter(Boolean).map(wrapped),
  );
  return `${blocks.join('\n\n')}\n`;
}

export function explain(name: string): string {
  const transform = transforms.find((each) => each.name === name);
  if (transform) {
    const remedy = `If it skips a place, run --explain with the reason that the report gives. The manual's page is docs/${name}.md.`;
    return `${name}\n\n${asPlainText(`${below(`# ${name}`, pageOf(name))}\n\n${remedy}`)}`;
  }
  const reasons = transforms.flatMap((each) => Object.keys(each.reasons));
  if (reasons.includes(name)) return `${name}\n\n${asPlainText(below(`### \`${name}\``, pageOf('reasons')))}`;
  const names = transforms.map((each) => each.name);
  const hint = suggestionFor(name, [...names, ...reasons]) || `; name a skip reason or one of ${names.join(', ')}`;
  throw new UsageError(`nothing is called '${name}'${hint}`);
}

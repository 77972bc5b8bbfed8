/** A description for a pull request. */
import { transforms } from '../../transforms';
import { groupBy, largestFirst } from '../source/collections';
import { printable } from './escape';
import { counted, repositoryText, totalsText } from './messages';
import type { Change, Report, Skip, Warning } from './report';

/** GitHub takes a description of 65,536 characters at most, so only the allowed differences are listed whole. */
const PLACES_PER_KIND = 5;

/** A code host makes no link, mention or markup of what is in a code span. */
function code(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length)) + 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return fence + padding + printable(text) + padding + fence;
}

/** A message quotes code in backticks. The rest may hold users' text too, so each word that could be markup is quoted. */
function prose(message: string): string {
  const plain = (text: string): string =>
    text.replace(/\S+/g, (word) => (/[\\`*_[\]<>&|~#@$]|:\S|www\.|^GH-/i.test(word) ? code(word) : printable(word)));
  return message
    .split(/(?<=^|[\s(])`([^`]+)`(?=$|[\s,.;:)'])/)
    .map((part, i) => (i % 2 ? code(part) : plain(part.replace(/\s/g, ' '))))
    .join('');
}

const place = ({ file, line }: Pick<Warning, 'file' | 'line'>): string => code(line ? `${file}:${line}` : file);

const item = (at: Pick<Warning, 'file' | 'line'>, message: string): string => `- ${place(at)}: ${prose(message)}`;

const section = (title: string, blocks: string[][]): string[][] =>
  blocks.some((lines) => lines.length > 0) ? [[`### ${title}`], ...blocks] : [];

function tableOf(changes: Change[], skips: Skip[]): string[] {
  const rows = transforms.flatMap(({ name, summary }) => {
    const own = changes.filter(({ transform }) => transform === name);
    const counts = [own.length, new Set(own.map(({ file }) => file)).size];
    const skipped = skips.filter(({ transform }) => transform === name).length;
    if (own.length + skipped === 0) return [];
    return `| ${[code(name), prose(summary).replaceAll('|', '\\|'), ...counts, skipped].join(' | ')} |`;
  });
  const head = ['| Transform | What it finds | Changes | Files | Skipped |', '| --- | --- | ---: | ---: | ---: |'];
  return rows.length > 0 ? [...head, ...rows] : [];
}

function differencesIn(changes: Change[]): string[][] {
  const all = changes.flatMap(({ file, line, unproven }) => unproven.map((each) => ({ ...each, file, line })));
  return largestFirst(groupBy(all, ({ reason }) => reason)).flatMap(([reason, own]) => [
    [`${code(reason)} was allowed in ${counted(new Set(own.map(place)).size, 'place')}:`],
    own.map((each) => item(each, each.message)),
  ]);
}

function skipsIn(skips: Skip[], isVerbose: boolean): string[][] {
  return largestFirst(groupBy(skips, ({ reason }) => reason)).flatMap(([reason, own]) => {
    const listed = own
      .slice(0, isVerbose ? undefined : PLACES_PER_KIND)
      .map((skip) => `${item(skip, skip.message)}; ${prose(skip.remedy)}`);
    const rest = own.length - listed.length;
    return [
      [`${counted(own.length, 'place')} skipped for ${code(reason)}:`],
      [...listed, ...(rest > 0 ? [`- and ${rest} more, which \`--verbose\` lists`] : [])],
    ];
  });
}

export function printMarkdown(
  { changes, skips, warnings, errors, summary, repositories, written }: Report,
  isVerbose = false,
): string {
  const builds = changes.filter(({ transform }) => !transforms.some(({ name }) => name === transform));
  const parts = repositories.length > 1 ? repositories : [];
  const blocks = [
    ['## Changes by catchfold'],
    [`${totalsText(summary, written, errors.length)}.`],
    parts.map((each) => `- ${code(each.path)}: ${repositoryText(each, written)}.`),
    tableOf(changes, skips),
    ...section('Allowed differences', differencesIn(changes)),
    ...section('Notes on the changes', [changes.flatMap((change) => change.notes.map((note) => item(change, note)))]),
    ...section('Edits to the build', [builds.map((change) => item(change, change.message))]),
    ...section('What was left', [
      errors.map((error) => item(error, `error: ${error.message}`)),
      warnings.map((warning) => item(warning, `warning: ${warning.message}`)),
      ...skipsIn(skips, isVerbose),
    ]),
  ];
  return `${blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}

/** The last lines of the summary, which say what to do next. */
import path from 'node:path';
import { printable } from '../report/escape';
import type { Report, RunResult } from '../report/report';
import { statOf } from '../source/files';
import { isInside, isWindows, realPath } from '../source/paths';

/** Of the arguments together, in characters. */
const LONGEST_ARGUMENTS = 160;

function posixWord(text: string): string {
  if (/^[\w@%+=:,./-]+$/.test(text)) return text;
  if (printable(text) === text) return `'${text.replaceAll("'", "'\\''")}'`;
  return `$'${printable(text.replace(/[\\']/g, '\\$&'))}'`;
}

/** A word that cmd.exe and PowerShell read alike, if there is one: each expands other things inside quotes. */
function windowsWord(text: string): string | undefined {
  if (/^(?:--[\w-]+|[\w+:./\\][\w+:./\\-]*)$/.test(text)) return text;
  return /^$|["%!$`\u201c-\u201e]|\\$/.test(text) || printable(text) !== text ? undefined : `"${text}"`;
}

function ownCommand(): string[] {
  const launcher = process.argv[1];
  const leadsHere = (folder: string): boolean =>
    isWindows
      ? isInside(path.join(folder, 'node_modules'), launcher) &&
        statOf(path.join(folder, 'catchfold.cmd')) !== undefined
      : folder === path.dirname(launcher) && !launcher.endsWith('.js');
  if ((process.env.PATH ?? '').split(path.delimiter).some(leadsHere)) return [path.basename(launcher, '.js')];
  const nearby = path.relative('.', launcher);
  return ['node', nearby.startsWith('..') ? launcher : nearby];
}

/** Without some options, of which `--format` and `--output` have a value. */
function without(options: string[], args: string[]): string[] {
  const dashes = args.includes('--') ? args.indexOf('--') : args.length;
  const isLeftOut = (argument: string, i: number): boolean =>
    options.includes(argument.split('=')[0]) ||
    (['--format', '--output'].includes(args[i - 1]) && options.includes(args[i - 1]));
  return args.filter((argument, i) => i >= dashes || !isLeftOut(argument, i));
}

/** For a report that is passed round, so it names no place where the command or its output lies. */
export const commandOf = (args: string[]): string =>
  ['catchfold', ...without(['--output'], args)]
    .map((word) => (isWindows ? (windowsWord(word) ?? word) : posixWord(word)))
    .join(' ');

/** Whether `git diff`, typed in the current folder, shows all that the run has written. */
const isOneWorkingCopy = ({ repositories }: Report): boolean =>
  repositories.length === 1 &&
  isInside(path.resolve(repositories[0].path), realPath('.')) &&
  statOf(path.join(repositories[0].path, '.git')) !== undefined;

/**
 * @param args with each option spelled out
 * @param page the file that holds the review page, if the run has written one
 */
export function nextSteps({ report, patchBase, lowLevels }: RunResult, args: string[], page?: string): string[] {
  if (report.changes.length === 0) return [];
  if (report.written) return [`Next: ${isOneWorkingCopy(report) ? 'git diff' : 'review the changes'}`];
  if (page !== undefined) return [`Next: open ${page} in a browser`];
  const dashes = args.includes('--') ? args.indexOf('--') : args.length;
  const kept = without(['--dry-run', '--check', '--format', '--output'], args);
  const needsLevel = lowLevels.length > 0 && !args.slice(0, dashes).includes('--raise-level');
  const added = needsLevel ? ['--write', '--raise-level'] : ['--write'];
  const words = [...ownCommand(), ...added, ...kept].map(isWindows ? windowsWord : posixWord);
  const mode = ['--check', '--dry-run'].find((name) => args.slice(0, dashes).includes(name));
  const next =
    words.includes(undefined) || kept.join(' ').length > LONGEST_ARGUMENTS
      ? `the same command with ${added.join(' ')}${mode ? ` in place of ${mode}` : ''}`
      : words.join(' ');
  return [...(patchBase === realPath('.') ? [] : [`The paths in the diff start from ${patchBase}`]), `Next: ${next}`];
}

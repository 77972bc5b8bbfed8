/** The account of a run that goes to stderr. Unless all is asked for, it fits on a screen however large the run. */
import type { Colors } from 'picocolors/types';
import { groupBy, largestFirst } from '../source/collections';
import { printable } from './escape';
import { counted, placeOf, repositoryText, skipText, totalsText, unsafeText } from './messages';
import type { Change, Report, Skip, Summary } from './report';
import { mostFirst } from './summary';

export interface AccountOptions {
  detail: 'quiet' | 'normal' | 'verbose';
  /** The last lines, which say what to do next. */
  closing: string[];
  proposesDownload: boolean;
  /** The reasons that the run overrules. A proposal repeats them, as `--allow` replaces the key of a settings file. */
  allowed: string[];
}

type Line = [text: string, style?: 'dim' | 'yellow' | 'red' | 'bold'];

/** Up to this many findings of one kind are listed. More are only counted. */
const FEW = 5;
const MOST_SKIPS_LISTED = 8;

export function printAccount(report: Report, options: AccountOptions, colors: Colors): string {
  const lines = options.detail === 'quiet' ? quietLines(report) : allLines(report, options);
  return lines.map(([text, style]) => `${style ? colors[style](printable(text)) : printable(text)}\n`).join('');
}

const warningLines = ({ warnings }: Report): Line[] =>
  warnings.map((each) => [`${placeOf(each)} warning: ${each.message}`, 'yellow']);

const errorLines = ({ errors }: Report): Line[] =>
  errors.map((each) => [`${placeOf(each)} error: ${each.message}`, 'red']);

/** A run that has rewritten code must still say so if the build will not take it. */
const quietLines = (report: Report): Line[] => [
  ...(report.written && report.changes.length > 0 ? warningLines(report) : []),
  ...errorLines(report),
];

function allLines(report: Report, options: AccountOptions): Line[] {
  const { detail, closing } = options;
  const { changes, skips, errors, summary, written } = report;
  const unsafe = changes.filter((change) => change.unsafe);
  const notes = changes.flatMap((change) => change.notes.map((note) => `${placeOf(change)} note: ${note}`));
  const ifFew = <T>(all: T[]): T[] => (detail === 'verbose' || all.length <= FEW ? all : []);
  const listed = detail === 'verbose' ? skips : skipsToList(skips);
  const unlisted = Object.entries({
    skip: skips.length - listed.length,
    'allowed change': unsafe.length - ifFew(unsafe).length,
    note: notes.length - ifFew(notes).length,
  }).flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : []));
  const plain = (...texts: (string | false | undefined)[]): Line[] => texts.flatMap((text) => (text ? [[text]] : []));
  const failed = errors.filter(({ code }) => code !== 'settings' && code !== 'history').length;
  return [
    ...listed.map((skip): Line => [`${placeOf(skip)} ${skipText(skip)}`, 'dim']),
    ...ifFew(unsafe).map((change): Line => [`${placeOf(change)} ${unsafeText(change)}`, 'yellow']),
    ...ifFew(notes).map((note): Line => [note, 'yellow']),
    ...warningLines(report),
    ...errorLines(report),
    ...plain(...repositoryLines(report)),
    [`${totalsText(summary, written, errors.length)}.`, 'bold'],
    ...plain(
      ...transformLines(changes),
      unsafe.length > 0 && allowedText(unsafe, changes.length),
      skips.length > 0 && `Skipped ${skips.length}: ${countsText(Object.entries(summary.skipsByReason))}.`,
      unlisted.length > 0 && `Not listed: ${unlisted.join(', ')}. Add --verbose to see them all.`,
      skips.length > 0 && bestStep(summary, options),
    ),
    ...(failed > 0 ? [[`${counted(failed, 'file')} left untouched because of an error.`, 'red'] as Line] : []),
    ...plain(...closing),
  ];
}

/** Those of the rarest reasons, as the user can mend these one by one. */
function skipsToList(skips: Skip[]): Skip[] {
  const listed = new Set<Skip>();
  for (const group of [...groupBy(skips, ({ reason }) => reason).values()].sort((a, b) => a.length - b.length))
    if (group.length <= FEW && listed.size + group.length <= MOST_SKIPS_LISTED)
      for (const skip of group) listed.add(skip);
  return skips.filter((skip) => listed.has(skip));
}

const countsText = (counts: [string, number][]): string => counts.map(([name, count]) => `${count} ${name}`).join(', ');

function allowedText(unsafe: Change[], all: number): string {
  const reasons = unsafe.flatMap(({ unproven }) => [...new Set(unproven.map(({ reason }) => reason))]);
  const which = countsText(mostFirst(reasons, String));
  return `${unsafe.length} of ${counted(all, 'change')} needed --unsafe or --allow; review those: ${which}.`;
}

function repositoryLines({ repositories, written }: Report): string[] {
  const settings = (configs: string[]): string => `from ${configs.join(', ')}`;
  if (repositories.length === 1)
    return repositories[0].configs.length > 0 ? [`Settings ${settings(repositories[0].configs)}.`] : [];
  return repositories.map((repository) => {
    const { path, configs, errors, summary } = repository;
    const skipped = Object.values(summary.skipsByReason).reduce((sum, count) => sum + count, 0);
    const parts = [
      repositoryText(repository, written),
      skipped > 0 && `${skipped} skipped`,
      errors > 0 && counted(errors, 'error'),
      configs.length > 0 && `settings ${settings(configs)}`,
    ];
    return `${path}: ${parts.filter(Boolean).join('; ')}.`;
  });
}

/** Nothing where the totals say it all. */
function transformLines(changes: Change[]): string[] {
  const groups = largestFirst(groupBy(changes, ({ transform }) => transform));
  if (groups.every(([name]) => name === 'multi-catch')) return [];
  const width = Math.max(...groups.map(([name]) => name.length));
  return groups.map(([name, own]) => {
    const files = new Set(own.map(({ file }) => file)).size;
    return `  ${name.padEnd(width)}  ${counted(own.length, 'change')} in ${counted(files, 'file')}`;
  });
}

/** Of finding the missing classes and accepting some differences, the step that frees the most skips for the least. */
function bestStep(
  { freedBy, missingPackages, skipsByReason }: Summary,
  { proposesDownload, allowed }: AccountOptions,
): string {
  const offers = freedBy.map(({ allow }) => ({
    allow,
    skips: freedBy
      .filter((other) => other.allow.every((reason) => allow.includes(reason)))
      .reduce((sum, each) => sum + each.skips, 0),
  }));
  const best = offers.sort((a, b) => b.skips / b.allow.length - a.skips / a.allow.length).at(0);
  const blocked = missingPackages.reduce((sum, each) => sum + each.skips, 0);
  const reasons = Object.keys(skipsByReason);
  if (best && best.skips > blocked) {
    const commonest = reasons.find((reason) => best.allow.includes(reason)) ?? best.allow[0];
    const allow = [...new Set([...allowed, ...best.allow])].join();
    return `--allow ${allow} would change ${counted(best.skips, 'more place')}; read --explain ${commonest} first.`;
  }
  if (blocked === 0) return `To see why, run --explain ${reasons[0]}.`;
  const packages = missingPackages.slice(0, FEW).map(({ name, skips }) => `${name} (${skips})`);
  const fetch = proposesDownload ? 'Add --download to have Maven fetch what the build names, or pass' : 'Pass';
  return `Missing packages that block the most: ${packages.join(', ')}. ${fetch} their jars with --classpath.`;
}

/** The totals of a run, and the account of it that goes to stderr. */
import type { Colors } from 'picocolors/types';
import { groupBy } from '../source/collections';
import { printable } from './escape';
import { counted, placeOf, skipText, unsafeText } from './messages';
import type { Change, Report, Skip, Summary } from './report';

export const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Only a convention tells packages from classes in a name that cannot be found, which is enough for a hint. */
const packageOf = (name: string): string => /^(?:[a-z_][\w]*\.)*/.exec(name)?.[0].slice(0, -1) || name;

function mostFirst<T>(items: T[], keyOf: (item: T) => string): [string, number][] {
  const counts = Array.from(groupBy(items, keyOf), ([key, group]): [string, number] => [key, group.length]);
  return counts.sort(([a, m], [b, n]) => n - m || byText(a, b));
}

export function summarize(changes: Change[], skips: Skip[], filesScanned: number, linesRemoved: number): Summary {
  const missing = skips.flatMap((skip) => skip.missing ?? []);
  return {
    filesScanned,
    filesChanged: new Set(changes.map(({ file }) => file)).size,
    changes: changes.length,
    clausesRemoved: changes.reduce((sum, change) => sum + change.clausesRemoved, 0),
    linesRemoved,
    skipsByReason: Object.fromEntries(mostFirst(skips, ({ reason }) => reason)),
    freedBy: mostFirst(
      skips.flatMap(({ allow }) => allow?.join() ?? []),
      String,
    ).map(([names, count]) => ({ allow: names.split(','), skips: count })),
    missingPackages: mostFirst(missing, packageOf).map(([name, count]) => ({ name, skips: count })),
  };
}

/** @param closing the last lines, which say what to do next */
export function printSummary(
  { changes, skips, warnings, errors, summary, written }: Report,
  closing: string[],
  proposesDownload: boolean,
  colors: Colors,
): string {
  const lines: string[] = [];
  const say = (text: string, style: (line: string) => string = String): unknown => lines.push(style(printable(text)));
  for (const skip of skips) say(`${placeOf(skip)} ${skipText(skip)}`, colors.dim);
  for (const change of changes) {
    if (change.unsafe) say(`${placeOf(change)} ${unsafeText(change)}`, colors.yellow);
    for (const note of change.notes) say(`${placeOf(change)} note: ${note}`, colors.yellow);
  }
  for (const warning of warnings) say(`${placeOf(warning)} warning: ${warning.message}`, colors.yellow);
  for (const error of errors) say(`${placeOf(error)} error: ${error.message}`, colors.red);

  const files = counted(summary.filesScanned, 'file');
  const net = (count: number, noun: string): string =>
    `${counted(Math.abs(count), noun)} ${count < 0 ? 'added' : 'removed'}`;
  const totals = `${net(summary.clausesRemoved, 'catch clause')}, ${net(summary.linesRemoved, 'line')}`;
  const unsafe = changes.filter((change) => change.unsafe).length;
  if (changes.length === 0)
    say(errors.length > 0 ? `No changes in ${files}.` : `Nothing to change in ${files}.`, colors.bold);
  else say(`${written ? 'Changed' : 'Would change'} ${summary.filesChanged} of ${files}: ${totals}.`, colors.bold);
  if (unsafe > 0) say(`${unsafe} of ${counted(changes.length, 'change')} needed --unsafe or --allow; review those.`);
  if (skips.length > 0)
    say(
      `Skipped ${skips.length}: ${Object.entries(summary.skipsByReason)
        .map(([reason, count]) => `${count} ${reason}`)
        .join(', ')}.`,
    );
  for (const { allow } of summary.freedBy.slice(0, 5)) {
    const freed = summary.freedBy.filter((other) => other.allow.every((reason) => allow.includes(reason)));
    say(`--allow ${allow.join()} would free ${freed.reduce((sum, each) => sum + each.skips, 0)}.`);
  }
  const missing = summary.missingPackages.slice(0, 5).map(({ name, skips: count }) => `${name} (${count})`);
  if (missing.length > 0)
    say(
      `Missing packages that block the most: ${missing.join(', ')}. ${proposesDownload ? 'Add --download to have Maven fetch what the build names, or pass' : 'Pass'} their jars with --classpath.`,
    );
  if (errors.length > 0) say(`${counted(errors.length, 'file')} left untouched because of an error.`, colors.red);
  for (const line of closing) say(line);
  return lines.map((line) => `${line}\n`).join('');
}

/** One line for each change: what `--check` and `--write` print unless a format is named. */
import { groupBy } from '../source/collections';
import { bulkText, isBulk } from './bulk';
import { printable } from './escape';
import { changeText, placeOf } from './messages';
import type { Change } from './report';

/** @param isVerbose whether the changes of a bulk transform get a line each too, and not one for each file */
export function printPlaces(changes: Change[], isVerbose = false): string {
  const groups = groupBy(changes, (each) => (isBulk(each) && !isVerbose ? `${each.transform} ${each.file}` : each));
  const lines = [...groups.values()].map(
    (own) => `${placeOf(own[0])} ${own.length > 1 ? bulkText(own) : changeText(own[0])}`,
  );
  return lines.map((line) => `${printable(line)}\n`).join('');
}

/** GitHub Actions workflow commands, which show as annotations on a pull request. */
import { printable } from './escape';
import { changeText, skipText } from './messages';
import type { Report, Warning } from './report';

const percentEncoded = (text: string, special: RegExp): string => printable(text.replace(special, encodeURIComponent));

function command(
  level: string,
  place: Pick<Warning, 'file' | 'line' | 'column'> & { endLine?: number },
  title: string,
  message: string,
): string {
  // GitHub takes a column only for an annotation on one line.
  const col = place.endLine === undefined || place.endLine === place.line ? place.column : undefined;
  const properties = Object.entries({ file: place.file, line: place.line, endLine: place.endLine, col, title })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${percentEncoded(String(value), /[%\r\n:,]/g)}`);
  return `::${level} ${properties.join(',')}::${percentEncoded(message, /[%\r\n]/g)}\n`;
}

export const printGithub = ({ changes, skips, warnings, errors }: Report): string =>
  [
    ...changes.map((change) => command('warning', change, `catchfold ${change.transform}`, changeText(change))),
    ...skips
      .filter(({ reason }) => reason !== 'suppressed')
      .map((skip) => command('notice', skip, `catchfold ${skip.transform}`, skipText(skip))),
    ...warnings.map((warning) => command('warning', warning, 'catchfold', warning.message)),
    ...errors.map((error) => command('error', error, `catchfold ${error.code}`, error.message)),
  ].join('');

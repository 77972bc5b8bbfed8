import path from 'node:path';
import yargs from 'yargs';
import { version } from '../../package.json';
import type { AccountOptions } from '../report/account';
import { printers, type Format } from '../report/printers';
import { suggestionFor } from '../run/options/check';
import { UsageError, type TreeOptions } from '../run/options/public';
import { choiceAmong, faultInDifferentComments, releaseNamed } from '../run/options/values';
import { isWindows } from '../source/paths';
import { explain } from './explain';
import { OPTIONS } from './flags';
import { helpText } from './help';

const MODES = ['dry-run', 'write', 'check', 'interactive'] as const;

export interface Command {
  /** Absent if none was named. */
  mode?: (typeof MODES)[number];
  format?: Format;
  /** The file for the report, in place of stdout. */
  output?: string;
  detail: AccountOptions['detail'];
  paths: string[];
  /** Set if the source comes from stdin. */
  stdinFilename?: string;
  options: TreeOptions;
}

const list = (value: string | string[] | undefined): string[] => [value ?? []].flat();

const names = (value: string | undefined): string[] =>
  list(value)
    .flatMap((each) => each.split(',').map((name) => name.trim()))
    .filter(Boolean);

/** Of an option that takes one value and is given twice, the last counts. */
const last = <T>(value: T | T[]): T => (Array.isArray(value) ? (value.at(-1) as T) : value);

const SPELLINGS: Record<string, keyof typeof OPTIONS | undefined> = {
  cp: 'classpath',
  'class-path': 'classpath',
  'source-path': 'sourcepath',
  i: 'interactive',
  q: 'quiet',
  h: 'help',
};

/**
 * An option in its one full spelling. yargs would read `-classpath` as nine letters, one of which asks for
 * help, and `--write=yes` as false.
 */
function spelledOut(argument: string): string {
  const [, written, value] = /^--?([^-=][^=]*)(?:=([^]*))?$/.exec(argument) ?? [];
  if (!written || /^-\d+$/.test(argument)) return argument;
  const name = Object.hasOwn(SPELLINGS, written) ? (SPELLINGS[written] as string) : written;
  const switches = Object.entries(OPTIONS).flatMap(([known, { type }]) => (type === 'boolean' ? known : []));
  const isSwitch = switches.includes(name.replace(/^no-/, ''));
  if (!isSwitch && !Object.hasOwn(OPTIONS, name))
    throw new UsageError(`Unknown argument: ${written}${suggestionFor(written, Object.keys(OPTIONS), '--')}`);
  if (isSwitch && value !== undefined && (name.startsWith('no-') || !['true', 'false'].includes(value)))
    throw new UsageError(`--${name} takes no value`);
  return value === undefined ? `--${name}` : `--${name}=${value}`;
}

/** The arguments with each option spelled out, and without the single quotes that cmd.exe leaves on. */
export function normalized(args: string[]): string[] {
  const bare = isWindows ? args.map((argument) => argument.replace(/^(-[\w-]+=)?'(.*)'$/, '$1$2')) : args;
  const dashes = bare.includes('--') ? bare.indexOf('--') : bare.length;
  return bare.map((argument, i) => (i < dashes ? spelledOut(argument) : argument));
}

/**
 * Returns the text to print for `--help`, `--explain` and `--version`.
 * @param args `normalized`
 */
export async function parseArguments(args: string[]): Promise<Command | string> {
  const parser = yargs(args)
    .detectLocale(false)
    .parserConfiguration({ 'parse-positional-numbers': false, 'camel-case-expansion': false, 'dot-notation': false })
    // yargs' own help would answer to a folder named `help` too.
    .help(false)
    .version(false)
    .options(OPTIONS)
    .fail((message) => {
      throw new UsageError(message.replace(/^Not enough arguments following: (.*)/, '--$1 needs a value'));
    });
  const argv = parser.parseSync();
  if (argv.help) return helpText();
  if (argv.explain !== undefined) return explain(last(argv.explain));
  if (argv.version) return `${version}\n`;

  const [mode, other] = MODES.filter((name) => argv[name]);
  if (other) throw new UsageError(`--${mode} and --${other} cannot be combined`);
  if (argv.quiet && argv.verbose) throw new UsageError('--quiet and --verbose cannot be combined');
  const format = last(argv.format);
  if (format !== undefined && !Object.hasOwn(printers, format))
    throw new UsageError(`unknown format '${format}'${choiceAmong(format, Object.keys(printers))}`);
  const differentComments = last(argv['different-comments']);
  const fault = differentComments !== undefined && faultInDifferentComments(differentComments);
  if (fault) throw new UsageError(`--different-comments ${fault}`);
  const paths = argv._.map(String);
  const stdinFilename = last(argv['stdin-filename']);
  const isStdin = paths.includes('-') || stdinFilename !== undefined;
  if (isStdin && paths.some((each) => each !== '-')) throw new UsageError('stdin cannot be combined with other paths');
  if (isStdin && (mode === 'write' || mode === 'interactive'))
    throw new UsageError(`--${mode} cannot be used with stdin, whose result goes to stdout`);
  if (isStdin && argv['raise-level']) throw new UsageError('--raise-level cannot be used with stdin');
  if (isStdin && argv.since !== undefined) throw new UsageError('--since cannot be used with stdin');

  // A flag that is not given leaves the option to the settings file.
  const searchPath = (value?: string): string[] | undefined =>
    value === undefined
      ? undefined
      : list(value)
          .flatMap((each) => each.split(path.delimiter))
          .filter(Boolean);
  return {
    mode,
    format: format as Format | undefined,
    output: last(argv.output),
    detail: argv.quiet ? 'quiet' : argv.verbose ? 'verbose' : 'normal',
    paths: paths.length > 0 ? paths : ['.'],
    stdinFilename: isStdin ? (stdinFilename ?? 'stdin.java') : undefined,
    options: {
      write: mode === 'write' || mode === 'interactive',
      transforms: argv.transform === undefined ? undefined : names(argv.transform),
      allow: argv.allow === undefined ? undefined : names(argv.allow),
      // To yargs, `--no-config` sets `config` to false.
      config: last<string | false | undefined>(argv.config),
      since: last(argv.since),
      classpath: searchPath(argv.classpath),
      sourcepath: searchPath(argv.sourcepath),
      unsafe: argv.unsafe,
      verify: argv.verify,
      raiseLevel: argv['raise-level'],
      download: argv.download,
      release: argv.release === undefined ? undefined : releaseNamed(last(argv.release)),
      differentComments: differentComments as TreeOptions['differentComments'],
      encoding: last(argv.encoding),
      exclude: list(argv.exclude),
      jobs: argv.jobs === undefined ? undefined : Number(last(argv.jobs)),
    },
  };
}

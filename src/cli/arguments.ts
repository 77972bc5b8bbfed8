import path from 'node:path';
import yargs from 'yargs';
import { version } from '../../package.json';
import { defaultTransforms, transforms } from '../../transforms';
import { printers, type Format } from '../report/printers';
import { suggestionFor } from '../run/options/check';
import { UsageError, type TreeOptions } from '../run/options/public';
import { isWindows } from '../source/paths';

const MODES = ['dry-run', 'write', 'check', 'interactive'] as const;

export interface Command {
  /** Absent if none was named. */
  mode?: (typeof MODES)[number];
  format?: Format;
  /** The file for the report, in place of stdout. */
  output?: string;
  paths: string[];
  /** Set if the source comes from stdin. */
  stdinFilename?: string;
  options: TreeOptions;
}

const list = (value: string | string[] | undefined): string[] => [value ?? []].flat();

const names = (value: string | undefined): string[] =>
  list(value).flatMap((each) => each.split(',').map((name) => name.trim()));

/** Of an option that takes one value and is given twice, the last counts. */
const last = <T>(value: T | T[]): T => (Array.isArray(value) ? (value.at(-1) as T) : value);

const valued = (describe: string) => ({ type: 'string', requiresArg: true, describe }) as const;

const OPTIONS = {
  'dry-run': { type: 'boolean', describe: 'Print a diff and write nothing (the default)' },
  write: { type: 'boolean', describe: 'Rewrite files in place' },
  check: { type: 'boolean', describe: 'Name the places that would change; exit 1 if there are any' },
  interactive: { type: 'boolean', alias: 'i', describe: 'Show each change and ask' },
  format: { ...valued('The form of the report on stdout'), choices: Object.keys(printers) },
  output: valued('Write the report to this file, byte for byte, and not to stdout'),
  transform: valued(
    `Comma-separated, or all: ${transforms.map(({ name }) => name).join(', ')} [default: ${defaultTransforms.join()}]`,
  ),
  classpath: valued('More jars and class folders, as for javac; dir/* is every jar in dir'),
  sourcepath: valued('More source folders and source jars, as for javac'),
  download: {
    type: 'boolean',
    describe: 'Have your mvn fetch the libraries that skips need; nothing else uses the network',
  },
  release: valued('The source level that the result may use [default: what the build files say, at least 7]'),
  'raise-level': { type: 'boolean', describe: 'Also raise the source level in the build files, to 7 or to --release' },
  allow: valued('Comma-separated skip reasons to overrule; the changes are marked'),
  unsafe: { type: 'boolean', describe: 'Overrule all the reasons that --allow can' },
  verify: { type: 'boolean', describe: 'Have javac compile each rewritten file before it is saved' },
  'different-comments': {
    ...valued('When equal bodies carry different comments [default: merge]'),
    choices: ['merge', 'skip'],
  },
  encoding: valued("The encoding of the sources. It wins over the build's; only a byte order mark wins over it"),
  exclude: valued('Leave out what a glob matches; may be repeated'),
  jobs: valued('From 2 up, a second thread reads files ahead (default: 2 from 2,000 files)'),
  'stdin-filename': valued('Where the text on stdin belongs, to find its project'),
  help: { type: 'boolean', alias: 'h', describe: 'Show this list' },
  version: { type: 'boolean', describe: 'Show the version' },
} as const;

const SPELLINGS: Record<string, keyof typeof OPTIONS | undefined> = {
  cp: 'classpath',
  'class-path': 'classpath',
  'source-path': 'sourcepath',
  i: 'interactive',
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
 * Returns the text to print for `--help` and `--version`.
 * @param args `normalized`
 */
export async function parseArguments(args: string[]): Promise<Command | string> {
  const parser = yargs(args)
    .scriptName('catchfold')
    .detectLocale(false)
    .parserConfiguration({ 'parse-positional-numbers': false, 'camel-case-expansion': false, 'dot-notation': false })
    .usage(
      '$0 [options] [paths…]\n\nFolds identical Java catch clauses into one multi-catch. Paths are files or folders, or - for stdin; the default is the current folder.',
    )
    // yargs' own help would answer to a folder named `help` too.
    .help(false)
    .version(false)
    .options(OPTIONS)
    .epilogue('Exit status: 0 done, 1 --check found work, 2 an error.')
    .wrap(Math.min(110, process.stdout.columns || 110))
    .fail((message) => {
      throw new UsageError(message.replace(/\s*\n\s*/g, ' '));
    });
  const argv = parser.parseSync();
  if (argv.help) return `${await parser.getHelp()}\n`;
  if (argv.version) return `${version}\n`;

  const [mode, other] = MODES.filter((name) => argv[name]);
  if (other) throw new UsageError(`--${mode} and --${other} cannot be combined`);
  const paths = argv._.map(String);
  const stdinFilename = last(argv['stdin-filename']);
  const isStdin = paths.includes('-') || stdinFilename !== undefined;
  if (isStdin && paths.some((each) => each !== '-')) throw new UsageError('stdin cannot be combined with other paths');
  if (isStdin && (mode === 'write' || mode === 'interactive'))
    throw new UsageError(`--${mode} cannot be used with stdin, whose result goes to stdout`);
  if (isStdin && argv['raise-level']) throw new UsageError('--raise-level cannot be used with stdin');

  const searchPath = (value?: string): string[] =>
    list(value)
      .flatMap((each) => each.split(path.delimiter))
      .filter(Boolean);
  return {
    mode,
    format: last(argv.format) as Format | undefined,
    output: last(argv.output),
    paths: paths.length > 0 ? paths : ['.'],
    stdinFilename: isStdin ? (stdinFilename ?? 'stdin.java') : undefined,
    options: {
      write: mode === 'write' || mode === 'interactive',
      transforms: argv.transform === undefined ? undefined : names(argv.transform),
      allow: names(argv.allow),
      classpath: searchPath(argv.classpath),
      sourcepath: searchPath(argv.sourcepath),
      unsafe: argv.unsafe,
      verify: argv.verify,
      raiseLevel: argv['raise-level'],
      download: argv.download,
      release: argv.release === undefined ? undefined : Number(last(argv.release).replace(/^1\.(?=\d$)/, '')),
      differentComments: last(argv['different-comments']) as TreeOptions['differentComments'],
      encoding: last(argv.encoding),
      exclude: list(argv.exclude),
      jobs: argv.jobs === undefined ? undefined : Number(last(argv.jobs)),
    },
  };
}

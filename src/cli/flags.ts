/** The options of the command, as `--help` shows them. */
import { defaultTransforms, transforms } from '../../transforms';
import { printers } from '../report/printers';

export const INTRODUCTION = `catchfold [options] [paths…]

Examples:
  catchfold src
      Show the multi-catch clauses that src could have, as a diff.
  catchfold --write --raise-level
      Rewrite the project in this folder, and set its build to Java 7.
  catchfold --check --quiet --since origin/main
      Fail if new code has catch clauses that can be merged.

`;

export const USAGE =
  'Folds identical Java catch clauses into one multi-catch. Paths are files or folders, or - for stdin. The default is the current folder.';

const flag = (group: string, describe: string) => ({ type: 'boolean', group, describe }) as const;
const valued = (group: string, describe: string) => ({ type: 'string', requiresArg: true, group, describe }) as const;

const MODE = 'What to do:';
const CHANGES = 'Which changes:';
const FILES = 'Which files:';
const TYPES = 'Where to find types:';
const REPORT = 'The report:';
const SETTINGS = 'Settings:';
const HELP = 'Help:';

export const OPTIONS = {
  'dry-run': flag(MODE, 'Print a diff and write nothing (the default)'),
  write: flag(MODE, 'Rewrite files in place'),
  check: flag(MODE, 'Name the places that would change, and exit with 1 if there are any'),
  interactive: { ...flag(MODE, 'Show each change and ask'), alias: 'i' },
  verify: flag(MODE, 'Have javac compile each rewritten file before it is saved'),

  transform: valued(
    CHANGES,
    `Comma-separated, or all: ${transforms.map(({ name }) => name).join(', ')} [default: ${defaultTransforms.join()}]`,
  ),
  allow: valued(CHANGES, 'Comma-separated skip reasons to overrule; the report marks those changes'),
  unsafe: flag(CHANGES, 'Overrule all the reasons that --allow can'),
  release: valued(CHANGES, 'The source level that the result may use [default: what the build files say, at least 7]'),
  'raise-level': flag(CHANGES, 'Also raise the source level in the build files, to 7 or to --release'),
  'different-comments': {
    ...valued(CHANGES, 'What to do when equal bodies carry different comments [default: merge]'),
    choices: ['merge', 'skip'],
  },

  exclude: valued(FILES, 'Leave out what a glob matches; may be repeated'),
  since: valued(FILES, 'Keep only the places that touch a line changed since the merge base with this git revision'),
  encoding: valued(FILES, "The encoding of the sources. It wins over the build's; only a byte order mark wins over it"),
  'stdin-filename': valued(FILES, 'Where the text on stdin belongs, to find its project'),

  classpath: valued(TYPES, 'More jars and class folders, as for javac; dir/* is every jar in dir'),
  sourcepath: valued(TYPES, 'More source folders and source jars, as for javac'),
  download: flag(TYPES, 'Have your mvn fetch the libraries that skips need; nothing else uses the network'),

  format: { ...valued(REPORT, 'The form of the report on stdout'), choices: Object.keys(printers) },
  output: valued(REPORT, 'Write the report to this file, byte for byte, and not to stdout'),
  quiet: { ...flag(REPORT, 'Print findings and errors only'), alias: 'q' },
  verbose: flag(REPORT, 'List every change, skip and note, however many there are'),

  config: valued(SETTINGS, 'Use this settings file in place of the nearest catchfold.toml'),
  'no-config': flag(SETTINGS, 'Use no settings file'),
  jobs: valued(SETTINGS, 'From 2 up, a second thread reads files ahead [default: 2 from 2,000 files]'),

  explain: valued(HELP, 'Explain a skip reason or a transform, with an example'),
  help: { ...flag(HELP, 'Show this list'), alias: 'h' },
  version: flag(HELP, 'Show the version'),
} as const;

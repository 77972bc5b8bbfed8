/** The options of the command, with what `--help` says of each. */
import { defaultTransforms, transforms } from '../../transforms';
import { printers } from '../report/printers';

const flag = (group: string, describe: string) => ({ type: 'boolean', group, describe }) as const;
/** @param value what stands for the value in `--help` */
const valued = (group: string, value: string, describe: string) =>
  ({ type: 'string', requiresArg: true, group, value, describe }) as const;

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
    'NAMES',
    `The transforms to run, with commas between them, or all: ${transforms.map(({ name }) => name).join(', ')} [default: ${defaultTransforms.join()}]`,
  ),
  allow: valued(CHANGES, 'REASONS', 'The skip reasons to overrule, with commas between them'),
  unsafe: flag(CHANGES, 'Overrule all the reasons that --allow can'),
  release: valued(
    CHANGES,
    'N',
    'The source level that the result may use [default: what the build files say, at least 7]',
  ),
  'raise-level': flag(CHANGES, 'Also raise the source level in the build files, to 7 or to --release'),
  'different-comments': valued(
    CHANGES,
    'merge|skip',
    'Merge or skip equal handlers whose comments differ [default: merge]',
  ),

  exclude: valued(FILES, 'GLOB', 'Leave out what a glob matches; may be repeated'),
  since: valued(
    FILES,
    'REF',
    'Keep only the places that touch a line changed since the merge base with this git revision',
  ),
  encoding: valued(FILES, 'NAME', "The encoding of the sources, which wins over the build's"),
  'stdin-filename': valued(FILES, 'PATH', 'Where the text on stdin belongs, to find its project'),

  classpath: valued(TYPES, 'PATH', 'More jars and class folders, as for javac; dir/* is every jar in dir'),
  sourcepath: valued(TYPES, 'PATH', 'More source folders and source jars, as for javac'),
  download: flag(TYPES, 'Have your mvn fetch missing libraries; nothing else uses the network'),

  format: valued(REPORT, 'NAME', `One of ${Object.keys(printers).join(', ')}`),
  output: valued(REPORT, 'FILE', 'Write the report to this file, byte for byte, and not to stdout'),
  quiet: { ...flag(REPORT, 'Print findings and errors only'), alias: 'q' },
  verbose: flag(REPORT, 'List every change, skip and note, however many there are'),

  config: valued(SETTINGS, 'FILE', 'Use this settings file in place of the nearest catchfold.toml'),
  'no-config': flag(SETTINGS, 'Use no settings file'),
  jobs: valued(SETTINGS, 'N', 'With 2 or more, a second thread reads files ahead [default: 2 for 2,000 files or more]'),

  explain: valued(HELP, 'NAME', 'Explain a skip reason or a transform, with an example'),
  help: { ...flag(HELP, 'Show this list'), alias: 'h' },
  version: flag(HELP, 'Show the version'),
} as const;

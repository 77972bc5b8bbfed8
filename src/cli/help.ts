/** The text of `--help`. */
import yargs from 'yargs';
import { OPTIONS } from './flags';

declare module 'yargs' {
  // yargs has had this method since 17.7, and its published types lack it.
  interface Argv<T> {
    usageConfiguration(configuration: { 'hide-types': boolean }): Argv<T>;
  }
}

const INTRODUCTION = `catchfold [options] [paths…]

Examples:
  catchfold src
      Show the multi-catch clauses that src could have, as a diff.
  catchfold --write --raise-level
      Rewrite the project in this folder, and set its build to Java 7.
  catchfold --check --quiet --since origin/main
      Fail if new code has catch clauses that can be merged.

`;

const USAGE =
  'Folds identical Java catch clauses into one multi-catch. Paths are files or folders, or - for stdin. The default is the current folder.';

export async function helpText(): Promise<string> {
  // yargs has no place for the name of a value, so here it is part of the option's name.
  const shown = Object.entries(OPTIONS).map(
    ([name, option]) => ['value' in option ? `${name} ${option.value}` : name, option] as const,
  );
  const options = await yargs([])
    .detectLocale(false)
    .usage(USAGE)
    .usageConfiguration({ 'hide-types': true })
    .help(false)
    .version(false)
    .options(Object.fromEntries(shown))
    .epilogue('Exit status: 0 done, 1 --check found work, 2 an error.')
    .wrap(Math.min(110, process.stdout.columns || 110))
    .getHelp();
  // yargs would take the indentation out of the examples.
  return `${INTRODUCTION}${options}\n`;
}

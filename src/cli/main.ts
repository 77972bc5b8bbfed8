/** The command line: from arguments to output and exit status. */
import { printAccount } from '../report/account';
import { printable } from '../report/escape';
import { counted } from '../report/messages';
import { printPlaces } from '../report/places';
import { printers, type Printer } from '../report/printers';
import type { RunResult } from '../report/report';
import type { PatchForm } from '../run/one-file';
import { UsageError } from '../run/options/public';
import { runOnBytes, runOnPaths } from '../run/run';
import { handleStopSignals } from '../run/turns';
import { tooLarge } from '../source/files';
import { limits } from '../source/limits';
import { isWindows } from '../source/paths';
import { causeOf } from '../source/source-error';
import { normalized, parseArguments, type Command } from './arguments';
import { toFile, toStdout } from './destination';
import { commandOf, nextSteps } from './next-steps';
import { needsRelaunch, relaunch } from './relaunch';
import { TerminalReviewer } from './review';
import { colorsFor, progressLine, stopFor, warnWhenStopped } from './terminal';

export async function main(args: string[]): Promise<void> {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', () => undefined); // `toStdout` gets the error too.
  if (needsRelaunch()) {
    process.exitCode = await relaunch(args).catch(fail);
    return;
  }
  handleStopSignals(stopFor);
  // Past a limit on file size, a write should fail like any other, not end the process.
  if (!isWindows) process.on('SIGXFSZ', () => undefined);
  process.exitCode = await runCommand(args);
}

/** Resolves to the exit status. */
export async function runCommand(given: string[]): Promise<number> {
  try {
    const args = normalized(given);
    const command = await parseArguments(args);
    if (typeof command !== 'string') return await execute(command, args);
    await toStdout(command);
    return 0;
  } catch (error) {
    return fail(error);
  }
}

function fail(error: unknown): number {
  const hint = error instanceof UsageError ? '\nSee --help for the options.' : '';
  process.stderr.write(`catchfold: ${printable(causeOf(error))}${hint}\n`);
  return 2;
}

/** None where stdout is for the rewritten source, or where the user has just seen each change. */
function printerFor({ format, mode, stdinFilename }: Command): Printer | undefined {
  if (format) return printers[format];
  if (mode === 'check' || mode === 'write') return ({ report, isVerbose }) => printPlaces(report.changes, isVerbose);
  return mode === 'dry-run' || (!mode && !stdinFilename) ? printers.diff : undefined;
}

async function execute(command: Command, args: string[]): Promise<number> {
  const { mode, detail, paths, options, output, stdinFilename } = command;
  const printer = printerFor(command);
  const isFilter = stdinFilename !== undefined && !printer;
  const print = output === undefined ? toStdout : toFile(output, isFilter);
  const terminal = output === undefined && process.stdout.isTTY ? colorsFor(process.stdout) : undefined;
  const patchForm: PatchForm =
    printer === printers.html ? 'review' : printer !== printers.diff ? 'none' : terminal ? 'text' : 'bytes';
  const reviewer = mode === 'interactive' ? new TerminalReviewer() : undefined;
  const progress = progressLine();
  const result: RunResult & { output?: Uint8Array } = stdinFilename
    ? await runOnBytes(await readStdin(stdinFilename), stdinFilename, options, patchForm)
    : await runOnPaths(paths, options, {
        patchForm,
        reviewer,
        onStart: warnWhenStopped,
        onProgress: reviewer || detail === 'quiet' ? undefined : progress.show,
        onRound(count) {
          progress.clear();
          if (detail !== 'quiet') process.stderr.write(`Downloading ${counted(count, 'artifact')} with mvn…\n`);
        },
      }).finally(() => {
        progress.clear();
        warnWhenStopped(() => []);
      });

  const source =
    result.output && terminal
      ? Buffer.from(result.output)
          .toString()
          .replace(/[^\r\n]+/g, printable)
      : result.output;
  const printed = { ...result, command: commandOf(args), isVerbose: detail === 'verbose' };
  const isRead = await print(printer ? printer(printed, terminal) : (source ?? ''));
  const { errors, changes } = result.report;
  const report = isFilter ? { ...result.report, written: true } : result.report;
  const closing = stdinFilename ? [] : nextSteps(result, args, printer === printers.html ? output : undefined);
  const proposesDownload = result.mayDownload && !options.download;
  const allowed = options.allow ?? result.storedAllow;
  if (isRead || errors.length > 0)
    process.stderr.write(
      printAccount(report, { detail, closing, proposesDownload, allowed }, colorsFor(process.stderr)),
    );
  return errors.length > 0 ? 2 : mode === 'check' && changes.length > 0 ? 1 : 0;
}

async function readStdin(name: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((length += chunk.length) > limits.sourceBytes) throw new Error(`${name}: ${tooLarge().message}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The command line: from arguments to output and exit status. */
import fs from 'node:fs';
import path from 'node:path';
import { printable, shellWord } from '../report/escape';
import { printers, printPlaces, type Printer } from '../report/printers';
import type { RunResult } from '../report/report';
import { printSummary } from '../report/summary';
import type { PatchForm } from '../run/file-rewriter';
import { UsageError } from '../run/options';
import { runOnBytes, runOnPaths } from '../run/run';
import { tooLarge } from '../source/files';
import { limits } from '../source/limits';
import { causeOf } from '../source/source-error';
import { parseArguments, type Command } from './arguments';
import { TerminalReviewer } from './review';
import { colorsFor, progressLine, stopFor } from './terminal';

export async function main(args: string[]): Promise<void> {
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => stopFor(signal));
  // Past a limit on file size, a write should fail like any other, not end the process.
  if (process.platform !== 'win32') process.on('SIGXFSZ', () => undefined);
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', () => undefined); // `print` gets the error too.
  try {
    const command = parseArguments(args);
    if (typeof command === 'string') await print(command);
    else process.exitCode = await execute(command, args);
  } catch (error) {
    const hint = error instanceof UsageError ? '\nSee --help for the options.' : '';
    process.stderr.write(`catchfold: ${printable(causeOf(error))}${hint}\n`);
    process.exitCode = 2;
  }
}

/** Resolves to false if the reader has closed the pipe, as `head` does. */
function print(output: string | Uint8Array): Promise<boolean> {
  return new Promise((resolve, reject) => {
    process.stdout.write(output, (error) => {
      if (!error || (error as NodeJS.ErrnoException).code === 'EPIPE') resolve(!error);
      else reject(new Error(`cannot write the report: ${causeOf(error)}`));
    });
  });
}

/** None where stdout is for the rewritten source, or where the user has just seen each change. */
function printerFor({ format, mode, stdinFilename }: Command): Printer | undefined {
  if (format) return printers[format];
  if (mode === 'check' || mode === 'write') return printPlaces;
  return mode === 'dry-run' || (!mode && !stdinFilename) ? printers.diff : undefined;
}

async function execute(command: Command, args: string[]): Promise<number> {
  const { mode, paths, options, stdinFilename } = command;
  const printer = printerFor(command);
  const terminal = process.stdout.isTTY ? colorsFor(process.stdout) : undefined;
  const patchForm: PatchForm = printer !== printers.diff ? 'none' : terminal ? 'text' : 'bytes';
  const reviewer = mode === 'interactive' ? new TerminalReviewer() : undefined;
  const progress = progressLine();
  const result: RunResult & { output?: Uint8Array } = stdinFilename
    ? await runOnBytes(await readStdin(stdinFilename), stdinFilename, options, patchForm)
    : await runOnPaths(paths, options, {
        patchForm,
        reviewer,
        onProgress: reviewer ? undefined : progress.show,
      }).finally(progress.clear);

  const source =
    result.output && terminal
      ? Buffer.from(result.output)
          .toString()
          .replace(/[^\r\n]+/g, printable)
      : result.output;
  const isRead = await print(printer ? printer(result, terminal) : (source ?? ''));
  const { errors, changes } = result.report;
  const isFilter = stdinFilename !== undefined && !printer;
  const report = isFilter ? { ...result.report, written: true } : result.report;
  if (isRead || errors.length > 0)
    process.stderr.write(printSummary(report, stdinFilename ? [] : nextSteps(result, args), colorsFor(process.stderr)));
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

function nextSteps({ report, patchBase }: RunResult, args: string[]): string[] {
  if (report.changes.length === 0) return [];
  if (report.written) return ['Next: git diff'];
  const launcher = process.argv[1];
  const isOnPath =
    !launcher.endsWith('.js') && (process.env.PATH ?? '').split(path.delimiter).includes(path.dirname(launcher));
  const nearby = path.relative('.', launcher);
  const program = isOnPath ? [path.basename(launcher)] : ['node', nearby.startsWith('..') ? launcher : nearby];
  const dashes = args.includes('--') ? args.indexOf('--') : args.length;
  const kept = args.filter(
    (argument, i) =>
      i >= dashes || !(/^--(?:dry-run|check|format)(?:=|$)/.test(argument) || args[i - 1] === '--format'),
  );
  const where = patchBase === fs.realpathSync('.') ? [] : [`The paths in the diff start from ${patchBase}`];
  return [...where, `Next: ${[...program, '--write', ...kept].map(shellWord).join(' ')}`];
}

/** Asking git about a working copy, without running any program that the copy's settings name. */
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { findProgram } from '../../source/programs';

export type GitAnswer = { kind: 'output'; bytes: Buffer } | { kind: 'failure'; cause: string; isNo: boolean };

/**
 * `isNo` tells a plain "not found" from an error.
 * @param settings to overrule, by name
 */
export function askGit(top: string, args: string[], settings: Record<string, string> = {}): GitAnswer {
  const git = findProgram('git');
  if (!git) return { kind: 'failure', cause: 'it is not on the PATH', isNo: false };
  // A repository's settings can name programs: a monitor of the file system, and the transport that fetches objects.
  const env = {
    ...Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !/^GIT_(?:DIR|WORK_TREE|INDEX_FILE|\w+_PATHSPECS)$/.test(name)),
    ),
    GIT_ALLOW_PROTOCOL: 'none',
    GIT_CEILING_DIRECTORIES: path.dirname(top),
  };
  const overruled = Object.entries({ 'core.fsmonitor': '', ...settings }).flatMap((pair) => ['-c', pair.join('=')]);
  const run = spawnSync(git, [...overruled, ...args], { cwd: top, env, maxBuffer: 2 ** 28 });
  if (run.status === 0) return { kind: 'output', bytes: run.stdout };
  const messages = run.stderr?.toString().split('\n') ?? [];
  const cause = run.error?.message ?? messages.find((line) => line.startsWith('fatal:')) ?? messages[0];
  return { kind: 'failure', cause, isNo: run.status === 1 };
}

/** The names in the output of a command with `-z`. */
export const fieldsOf = (bytes: Buffer): string[] => bytes.toString().split('\0').slice(0, -1);

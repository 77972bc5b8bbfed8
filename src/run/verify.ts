/** `--verify`: javac compiles the rewritten files, and those that gain an error are held back. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Project } from '../project/project';
import { groupBy } from '../source/collections';
import { decode } from '../source/encoding';
import { readSettings } from '../source/files';
import type { Rewrite } from './file-rewriter';
import { UsageError } from './options';

export type Verdict = { kind: 'gains-error'; message: string } | { kind: 'no-worse'; errors: number };

interface Candidate {
  path: string;
  rewrite: Rewrite;
}

export function findJavac(): string {
  const { JAVA_HOME } = process.env;
  const javac = [...(JAVA_HOME ? [path.join(JAVA_HOME, 'bin', 'javac')] : []), 'javac'].find(
    (each) => spawnSync(each, ['-version']).status === 0,
  );
  if (!javac)
    throw new UsageError(
      '--verify needs javac, and there is none in JAVA_HOME or on the PATH; install a JDK or leave out --verify',
    );
  return javac;
}

/** One run of javac per source root, and a second on the old text only if the new one has errors. */
export function verify(candidates: Candidate[], javac: string, project: Project): Map<string, Verdict> {
  const verdicts = new Map<string, Verdict>();
  for (const [root, group] of groupBy(candidates, ({ rewrite }) => rewrite.root)) {
    try {
      const after = compile(group, 'after', root, javac, project);
      const before = after.some((errors) => errors.length > 0) ? compile(group, 'before', root, javac, project) : after;
      for (const [i, { path: file }] of group.entries()) {
        const old = groupBy(before[i], (error) => error);
        const gained = after[i].find((error) => !old.get(error)?.pop());
        verdicts.set(
          file,
          gained
            ? { kind: 'gains-error', message: `javac rejects the rewritten file: ${gained}` }
            : { kind: 'no-worse', errors: after[i].length },
        );
      }
    } catch (error) {
      for (const { path: file } of group)
        verdicts.set(file, {
          kind: 'gains-error',
          message: `javac could not check the file: ${(error as Error).message}`,
        });
    }
  }
  return verdicts;
}

/** The error messages of each file. */
function compile(
  group: Candidate[],
  version: 'before' | 'after',
  root: string,
  javac: string,
  project: Project,
): string[][] {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'catchfold-verify-')));
  try {
    const [sources, classes] = ['sources', 'classes'].map((name) => path.join(scratch, name));
    fs.mkdirSync(classes);
    const copies = group.map(({ path: file, rewrite }) => {
      const copy = path.join(sources, path.relative(root, file));
      const { text } = decode(Buffer.from(rewrite[version]), project.encodingOf(file));
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      // As escapes, the characters read the same in whatever encoding the other sources need.
      fs.writeFileSync(
        copy,
        text.replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`),
      );
      return copy;
    });
    const hints = project.encodingOf(group[0].path);
    const module = /^\s*module\s+((?:java|jdk)\.[\w.]+)/m.exec(
      readSettings(path.join(root, 'module-info.java')) ?? '',
    )?.[1];
    const args = [
      // With an empty processor path no annotation processor or compiler plugin can be found, let alone run.
      ...['-proc:none', '-processorpath', classes, '-implicit:none', '-nowarn', '-d', classes],
      ...['-Xmaxerrs', '1000000', '-XDshould-stop.ifError=FLOW', '-XDshouldStopPolicyIfError=FLOW'],
      ...['-encoding', hints.forced ?? hints.declared?.() ?? 'ISO-8859-1'],
      ...(module
        ? ['--patch-module', `${module}=${sources}`]
        : ['-Xprefer:source', '-classpath', project.searchPathOf(root).join(path.delimiter)]),
      ...copies,
    ];
    const quoted = args.map(
      (argument) => `"${argument.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`,
    );
    fs.writeFileSync(path.join(scratch, 'arguments'), quoted.join('\n'));
    const run = spawnSync(javac, ['-J-Duser.language=en', '@arguments'], {
      cwd: scratch,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    const errors = Array.from(
      (run.stderr ?? '').matchAll(/^(.*\.java):\d+: error: (.*)(?:\r?\n.*\r?\n.*\r?\n\s+(symbol: .*))?/gm),
    );
    if (run.status !== 0 && (run.status !== 1 || errors.length === 0))
      throw run.error ?? new Error(run.stderr.trim().split('\n')[0] || 'it was stopped');
    const byFile = groupBy(errors, (match) => match[1]);
    return copies.map((copy) =>
      (byFile.get(copy) ?? []).map((match) => [match[2], match[3]?.replace(/\s+/g, ' ')].filter(Boolean).join(', ')),
    );
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

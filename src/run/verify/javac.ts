/** Has javac compile versions of some files of one source root. */
import fs from 'node:fs';
import path from 'node:path';
import { readSourceRoot } from '../../project/layout/layout';
import type { Project } from '../../project/project';
import { escaped } from '../../report/escape';
import { groupBy } from '../../source/collections';
import { decode } from '../../source/encoding';
import { readFile, readSettings, statOf } from '../../source/files';
import { isInside } from '../../source/paths';
import { readable } from '../../source/source-error';
import { inScratchFolder, runProgram } from '../external';
import { FIRST_JDK_WITHOUT_7 } from '../level/jdk';

export interface Javac {
  program: string;
  /** Absent if it does not say. */
  release?: number;
}

/** The flags for the level of a build, or for the nearest one that this javac takes. */
export function levelFlags(level: { release: number; limitsApi: boolean } | undefined, javac: Javac): string[] {
  if (!level || !javac.release || level.release >= javac.release) return [];
  const release = Math.max(level.release, javac.release >= FIRST_JDK_WITHOUT_7 ? 8 : 7);
  // `--release` came with JDK 9.
  return [level.limitsApi && javac.release >= 9 ? '--release' : '-source', String(release)];
}

/**
 * The error messages of each file, in order. javac takes one encoding and no byte order mark, so it is given
 * copies in ASCII: of these files, and of each other source that it stumbles over.
 */
export function compile(
  files: Map<string, Uint8Array>,
  root: string,
  javac: string,
  flags: string[],
  project: Project,
): Promise<string[][]> {
  return inScratchFolder(async (scratch) => {
    const [sources, classes] = ['sources', 'classes'].map((name) => path.join(scratch, name));
    fs.mkdirSync(classes);
    const copyOf = (file: string, ownRoot: string, bytes: Uint8Array): string => {
      const copy = path.join(sources, path.relative(ownRoot, file));
      const { text } = decode(Buffer.from(bytes), project.encodingOf(file));
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      fs.writeFileSync(copy, text.replace(/[^\0-\x7f]/g, escaped));
      return copy;
    };
    const copies = Array.from(files, ([file, bytes]) => copyOf(file, root, bytes));
    const module = /^\s*module\s+((?:java|jdk)\.[\w.]+)/m.exec(
      readSettings(path.join(root, 'module-info.java')) ?? '',
    )?.[1];
    const args = [
      // With an empty processor path no annotation processor or compiler plugin can be found, let alone run.
      ...['-proc:none', '-processorpath', classes, '-implicit:none', '-nowarn', '-d', classes],
      ...['-Xmaxerrs', '1000000', '-XDshould-stop.ifError=FLOW', '-XDshouldStopPolicyIfError=FLOW'],
      ...['-encoding', 'ISO-8859-1'],
      ...(module
        ? ['--patch-module', `${module}=${sources}`]
        : [
            ...flags,
            '-Xprefer:source',
            '-classpath',
            [sources, ...project.searchPathOf(root, [...files.keys()][0])].join(path.delimiter),
          ]),
      ...copies,
    ];
    for (const tried = new Set<string>(); ;) {
      const errors = await errorsFrom(javac, args, scratch);
      const stumbled = [...errors.keys()].filter(
        (file) => !isInside(scratch, file) && !tried.has(file) && statOf(file),
      );
      const copied = stumbled.filter((file) => {
        tried.add(file);
        const bytes = readable(() => readFile(file));
        const isPlain = !bytes?.some((byte) => byte === 0 || byte > 127);
        return bytes && !isPlain && readable(() => copyOf(file, readSourceRoot(file) ?? path.dirname(file), bytes));
      });
      if (copied.length === 0) return copies.map((copy) => errors.get(copy) ?? []);
    }
  });
}

/** Messages are read in English, and javac is done before the JVM's optimizing compiler would pay. */
const JVM_FLAGS = ['-J-Duser.language=en', '-J-XX:TieredStopAtLevel=1'];

/** By file. */
async function errorsFrom(javac: string, args: string[], scratch: string): Promise<Map<string, string[]>> {
  const quoted = args.map(
    (argument) => `"${argument.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`,
  );
  fs.writeFileSync(path.join(scratch, 'arguments'), quoted.join('\n'));
  const { status, output } = await runProgram(javac, [...JVM_FLAGS, '@arguments'], scratch);
  const errors = [...output.matchAll(/^(.*\.java):\d+: error: (.*)(?:\r?\n.*\r?\n.*\r?\n\s+(symbol: .*))?/gm)];
  if (status !== 0 && (status !== 1 || errors.length === 0))
    throw new Error(output.trim().split('\n')[0] || 'it was stopped');
  const messageOf = ([, , message, symbol]: string[]): string =>
    [message, symbol?.replace(/\s+/g, ' ')].filter(Boolean).join(', ');
  return new Map(
    Array.from(
      groupBy(errors, (match) => match[1]),
      ([file, matches]) => [file, matches.map(messageOf)],
    ),
  );
}

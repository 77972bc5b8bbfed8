/**
 * Which files `--output` may write over. A build can read a file of any name, so no list of names would be complete.
 * Instead, a file that holds anything must be shown to be a report.
 */
import fs from 'node:fs';
import path from 'node:path';
import { statOf } from '../source/files';

const SOURCE_NAME = /\.java$/i;

/** These mean something to a build even while they are empty, or as soon as they appear. */
const BUILD_NAME =
  /^(?:pom|build|ivy|settings|AndroidManifest)\.xml$|\.(?:pom|gradle|kts|groovy|toml|properties|mf|bnd|classpath|project|prefs|iml|config|editorconfig|gitignore|prettierrc)$/i;

/** No build reads these, whichever program wrote them. */
const REPORT_NAME = /(?:^|\.)(?:patch|diff|sarif|log|out|output|report)(?:\.txt)?$/i;

/** How each format begins. */
const REPORT_STARTS = [
  /^(?:diff --git |--- .*\r?\n\+\+\+ )/,
  /^\{\s*"version": 1,\s*"written":/,
  /^\{\s*"\$schema": "[^"]*sarif/,
  /^<!doctype html>[^]*<title>catchfold review</,
  /^::\w+ .*title=catchfold/,
  /^## Changes by catchfold\r?\n/,
  /^(?:(?=.+\.\w+:\d+:\d+ ).*\n)+.*$/,
];

const START_BYTES = 4096;

function holdsReport(file: string): boolean {
  const start = Buffer.alloc(START_BYTES);
  const descriptor = fs.openSync(file, 'r');
  try {
    const text = start.toString('latin1', 0, fs.readSync(descriptor, start));
    return REPORT_STARTS.some((pattern) => pattern.test(text));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** More than any system follows. */
const MAX_LINKS = 64;

/** Where a write would land. The file need not exist, but its folder must. */
export function linkTarget(file: string): string {
  for (let links = 0; links < MAX_LINKS; links++) {
    const folder = fs.realpathSync.native(path.dirname(file));
    if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return path.join(folder, path.basename(file));
    const target = fs.readlinkSync(file);
    // Joining would drop a `..` that follows a link to a folder.
    file = path.isAbsolute(target) ? target : folder + path.sep + target;
  }
  throw new Error('the symbolic links form a loop');
}

/** `/dev/stdout` is a plain file where the shell has redirected it to one. */
const isOwnStream = ({ dev, ino }: fs.Stats): boolean =>
  [1, 2].map((descriptor) => fs.fstatSync(descriptor)).some((stream) => stream.dev === dev && stream.ino === ino);

/**
 * Why a file must not be written, if it must not.
 * @param isSource whether what is to be written is Java, which may go into a new source file
 */
export function reasonToKeep(file: string, isSource: boolean): string | undefined {
  const existing = statOf(file);
  if (existing && !existing.isFile()) return undefined;
  const target = linkTarget(file);
  const name = path.basename(target);
  const subject = name === path.basename(file) ? 'it is' : `it leads to ${target}, which is`;
  if (SOURCE_NAME.test(name) && (existing || !isSource)) return `${subject} a Java source`;
  if (BUILD_NAME.test(name)) return `${subject} a build file`;
  if (!existing || isOwnStream(existing)) return undefined;
  // A name says nothing of a file that has other names too.
  if (existing.nlink <= 1 && (existing.size === 0 || REPORT_NAME.test(name))) return undefined;
  return holdsReport(file)
    ? undefined
    : `${subject} not an earlier report, and may be a source or build file; delete it first, or name another file`;
}

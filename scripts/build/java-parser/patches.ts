/**
 * Takes out of java-parser the set-up work that we have no use for. It is the only library that the build changes: its
 * last release is out, so no update can break a patch. test/engine/patched-parser.test.js compares the result with the original.
 */
import type { Plugin } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';

const PATCHED_VERSION = '3.0.1';

interface Patch {
  /** In the package's `src` folder. */
  file: string;
  /** The file must hold this exactly once. */
  old: string;
  fresh: string;
}

const ownModule = (name: string): string => JSON.stringify(path.join(__dirname, name));

const PATCHES: Patch[] = [
  // The tables of Unicode letters are not needed, as every name is shown as `x` (src/java/reading/cst/stand-ins.ts).
  {
    file: 'tokens.js',
    old: 'import * as chars from "./unicodesets.js";',
    fresh: `const letters = new Set(Buffer.from('abcdefghijklmnopqrstuvwxyz_'));
      const chars = { firstIdentChar: letters, restIdentChar: letters };`,
  },
  { file: 'index.js', old: '"./lexer.js"', fresh: ownModule('lexer.mjs') },
  { file: 'parser.js', old: '"chevrotain-allstar"', fresh: ownModule('lookahead.mjs') },
];

/**
 * Throws unless every patch applies.
 * @param folder where java-parser is installed
 */
export function patchingJavaParser(folder: string): Plugin {
  const { version } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as { version: string };
  if (version !== PATCHED_VERSION)
    throw new Error(`the patches are for java-parser ${PATCHED_VERSION}, but ${folder} holds ${version}`);
  const sources = fs.realpathSync(path.join(folder, 'src'));
  const patched = new Map<string, string>();
  for (const { file, old, fresh } of PATCHES) {
    const location = path.join(sources, file);
    const parts = (patched.get(location) ?? fs.readFileSync(location, 'utf8')).split(old);
    if (parts.length !== 2) throw new Error(`cannot patch ${location}: it must hold ${old} exactly once`);
    patched.set(location, parts.join(fresh));
  }
  return {
    name: 'java-parser-patches',
    setup(bundler) {
      const unread = new Set(patched.keys());
      // The package does not export its token types, which our lexer needs.
      bundler.onResolve({ filter: /^java-parser\/src\/tokens\.js$/ }, () => ({
        path: path.join(sources, 'tokens.js'),
      }));
      bundler.onLoad({ filter: /\.js$/ }, (file) =>
        unread.delete(file.path) ? { contents: patched.get(file.path) } : undefined,
      );
      bundler.onEnd(() => ({
        errors: Array.from(unread, (file) => ({ text: `cannot patch ${file}: it is not part of the bundle` })),
      }));
    },
  };
}

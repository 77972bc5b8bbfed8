/** Takes out of the bundled libraries the set-up work that we have no use for. What they parse or print stays the same. */
import type { Plugin } from 'esbuild';
import fs from 'node:fs';
import path from 'node:path';
import { withSlashes } from '../../src/source/paths';

const standIn = (name: string): string => JSON.stringify(path.join(__dirname, name));

type Trim = (source: string) => string;

const swapping =
  (...pairs: [string, string][]): Trim =>
  (source) =>
    pairs.reduce((text, [old, fresh]) => {
      if (!text.includes(old)) throw new Error(`the library has changed: it lacks ${old}`);
      return text.replace(old, fresh);
    }, source);

/** By the end of a file's path. */
const TRIMS: Record<string, Trim> = {
  // The parser is shown only these letters (see src/java/reading/cst/stand-ins.ts).
  'java-parser/src/unicodesets.js': () =>
    "export const firstIdentChar = new Set(Buffer.from('abcdefghijklmnopqrstuvwxyz_')), restIdentChar = firstIdentChar;",
  'java-parser/src/lexer.js': () => `export { default } from ${standIn('lexer.mjs')};`,
  'java-parser/src/parser.js': swapping(
    ['"chevrotain-allstar"', standIn('lookahead.mjs')],
    ['nodeLocationTracking: "full"', 'nodeLocationTracking: "onlyOffset"'],
    ['packagesModules.defineRules.call(this, $, t);', ''],
  ),
  'chevrotain-allstar/lib/all-star-lookahead.js': swapping(
    ['} from "./dfa.js"', `, EMPTY_STACK } from ${standIn('configurations.mjs')}`],
    ['stack: []', 'stack: EMPTY_STACK'],
    ['config.stack.length > 0', 'config.stack !== EMPTY_STACK'],
    ['[...config.stack];', 'config.stack.rest;'],
    ['atnStack.pop()', 'config.stack.top'],
    ['[...config.stack, transition.followState]', 'config.stack.with(transition.followState)'],
  ),
  // ALL(*) asks only for each alternative's first tokens, and then no path has to be told from another's.
  'chevrotain/lib/src/parse/grammar/lookahead.js': swapping([
    'const finalResult =',
    `if (k === 1)
      return partialAlts.map((paths) => [...new Map(paths.map(({ partialPath: each }) => [each[0], each])).values()]);
    const finalResult =`,
  ]),
  // Recording adds and deletes a hundred properties, and V8 would lay out the fast form anew for each.
  'chevrotain/lib/src/parse/parser/parser.js': swapping(
    ['toFastProperties(this);', ''],
    ['this.disableRecording();', 'this.disableRecording(); toFastProperties(this);'],
  ),
  // In the background, compiling takes longer to arrange than to do.
  'web-tree-sitter/web-tree-sitter.cjs': (source) =>
    `const atOnce = async (binary, imports) => {
      if (binary instanceof WebAssembly.Module) return new WebAssembly.Instance(binary, imports);
      const module = new WebAssembly.Module(binary);
      return { module, instance: new WebAssembly.Instance(module, imports) };
    };
    ${swapping(['await import("fs/promises")', '{ readFile: require("fs").readFileSync }'])(source).replaceAll('WebAssembly.instantiate(', 'atOnce(')}`,
  // Chevrotain asks for plain keys, never for paths.
  'lodash-es/has.js': () => 'export default (all, key) => Object.hasOwn(all ?? {}, key);',
  'lodash-es/pickBy.js': () =>
    'export default (all, isKept) => { const kept = {}; for (const key in all) if (isKept(all[key], key)) kept[key] = all[key]; return kept; };',
  // Node's `module` and `assert` are slow to load.
  'yargs-parser/build/lib/index.js': swapping(
    ["import { createRequire } from 'node:module';", ''],
    ['const require = createRequire ? createRequire(import.meta.url) : undefined;', ''],
  ),
  'yargs/lib/platform-shims/esm.mjs': swapping(
    ["import { createRequire } from 'node:module';", ''],
    ['const require = createRequire(import.meta.url);', ''],
    [
      "import { notStrictEqual, strictEqual } from 'assert'",
      `const notStrictEqual = (a, b, message) => Object.is(a, b) && require('assert').notStrictEqual(a, b, message);
    const strictEqual = (a, b, message) => Object.is(a, b) || require('assert').strictEqual(a, b, message);`,
    ],
  ),
  // It would search the disk for a version to print.
  'yargs/build/lib/yargs-factory.js': swapping(['yargs.version();', '']),
  // yargs measures only our help text, which is ASCII.
  'string-width/index.js': () => 'export default (text) => text.length;',
};

export const trimming: Plugin = {
  name: 'trimming',
  setup(bundler) {
    bundler.onResolve({ filter: /^java-parser\/src\// }, (request) => ({
      path: fs.realpathSync(path.resolve('node_modules', request.path)),
    }));
    bundler.onLoad(
      { filter: new RegExp(`(?:${Object.keys(TRIMS).join('|').replaceAll('/', '.')})$`) },
      ({ path: file }) => {
        const trim = Object.entries(TRIMS).find(([ending]) => withSlashes(file).endsWith(`/${ending}`))?.[1];
        return trim && { contents: trim(fs.readFileSync(file, 'utf8')) };
      },
    );
  },
};

/**
 * Builds dist/. Start-up time is most of a small run, so everything is bundled and large libraries load on first use.
 * The package therefore depends on nothing, which a global install from git relies on (see prepare.js).
 */
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { unzip } from '../../src/classes/containers';
import type { Catalog } from '../../src/classes/indexes';
import { writeDeclarations } from './declarations';
import { patchingJavaParser } from './java-parser/patches';

/** Libraries that get a bundle of their own, by the name that the source requires. */
const LATE: Record<string, string> = {
  'java-parser': 'java-parser',
  'prettier/standalone': 'prettier-standalone',
  'prettier-plugin-java': 'prettier-plugin-java',
  fflate: 'fflate',
  '@rgrove/parse-xml': 'parse-xml',
  ...Object.fromEntries(
    ['editorconfig', 'iconv-lite', 'ignore', 'json5', 'picomatch', 'smol-toml', 'tinyglobby', 'yaml'].map((name) => [
      name,
      name,
    ]),
  ),
};

/** yargs imports these two functions at once but calls them only to lay out `--help`, and they are slow to load. */
const FOR_HELP = ['cliui', 'string-width'];

function replacing(filter: RegExp, contentsOf: (request: string) => string | undefined): Plugin {
  const namespace = String(filter);
  return {
    name: namespace,
    setup(bundler) {
      bundler.onResolve({ filter }, (request) =>
        request.kind === 'entry-point' || contentsOf(request.path) === undefined
          ? undefined
          : { path: request.path, namespace },
      );
      bundler.onLoad({ filter: /./, namespace }, (file) => ({ contents: contentsOf(file.path) }));
    },
  };
}

const lateLoads = (aliases: Record<string, string> = {}): Plugin =>
  replacing(/^[@\w]/, (request) => {
    const bundle = LATE[aliases[request] ?? request];
    return bundle && `module.exports = loadBundle('${bundle}');`;
  });

const loadsOnFirstCall = replacing(
  new RegExp(`^(?:${FOR_HELP.join('|')})$`),
  (library) => `export default (...args) => loadBundle('${library}').default(...args);`,
);

const shared: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  format: 'cjs',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'external',
  logLevel: 'warning',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: 'var bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
};

/** Finding one entry in a zip means reading its whole directory, so the package gets forms that open faster. */
function unpackIndexes(): void {
  const entriesOf = (name: string) => Object.entries(unzip(`src/classes/index/${name}.zip`, () => true));
  fs.mkdirSync('dist/index/jdk', { recursive: true });
  for (const [entry, bytes] of entriesOf('jdk')) fs.writeFileSync(`dist/index/jdk/${entry}`, bytes);
  const catalog = JSON.parse(fs.readFileSync('src/classes/index/libraries.json', 'utf8')) as Catalog;
  let lines = '\n';
  let end = 0;
  const parts = entriesOf('libraries').map(([entry, bytes]) => {
    const packed = zlib.deflateRawSync(bytes);
    const name = path.basename(entry, '.json');
    lines += `${[name, end, (end += packed.length), ...catalog.packages[name]].join(' ')}\n`;
    return packed;
  });
  fs.writeFileSync('dist/index/libraries.bin', Buffer.concat(parts));
  fs.writeFileSync('dist/index/libraries.json', JSON.stringify(catalog.libraries));
  fs.writeFileSync('dist/index/packages.txt', lines);
}

async function main(): Promise<void> {
  fs.rmSync('dist', { recursive: true, force: true });
  await Promise.all([
    build({
      ...shared,
      entryPoints: ['src/bundle.ts'],
      outfile: 'dist/catchfold.js',
      plugins: [lateLoads(), loadsOnFirstCall],
    }),
    build({ ...shared, entryPoints: ['src/load-bundle.ts'], outfile: 'dist/load-bundle.js', banner: {} }),
    build({
      entryPoints: ['main.ts', 'style.css'].map((name) => ({
        in: `src/report/html/browser/${name}`,
        out: 'review-page',
      })),
      outdir: 'dist',
      bundle: true,
      minify: true,
      target: 'es2023',
      logLevel: 'warning',
    }),
    ...Object.entries(LATE).map(([library, name]) =>
      build({
        ...shared,
        entryPoints: [require.resolve(library)],
        outfile: `dist/${name}.js`,
        plugins: [
          lateLoads({ prettier: 'prettier/standalone' }),
          ...(library === 'java-parser' ? [patchingJavaParser('node_modules/java-parser')] : []),
        ],
      }),
    ),
    ...FOR_HELP.map((library) => build({ ...shared, entryPoints: [library], outfile: `dist/${library}.js` })),
  ]);
  unpackIndexes();
  for (const file of [
    'prettier-plugin-java/dist/tree-sitter-java_orchard.wasm',
    'web-tree-sitter/web-tree-sitter.wasm',
    '@one-ini/wasm/one_ini_bg.wasm',
  ]) {
    fs.copyFileSync(path.join('node_modules', file), path.join('dist', path.basename(file)));
  }

  const bundle = "require('./load-bundle.js').loadBundle('catchfold')";
  const exported = ['rewriteSource', 'rewriteTree', 'UsageError'].map((name) => `exports.${name} = api.${name};\n`);
  fs.writeFileSync(
    'dist/api.js',
    `const tooOld = require('../bin/node-version.js')();\nif (tooOld) throw new Error(tooOld);\nconst { api } = ${bundle};\n${exported.join('')}`,
  );
  fs.writeFileSync('dist/scout.js', `${bundle}.scout();\n`);

  const warmUp = (first: string): string => `const bundles = require('./dist/load-bundle.js');
    ${first}
    process.argv[1] = 'catchfold';
    bundles.loadBundle('catchfold').main(['__fixtures__/sample']).then(bundles.saveBytecode);`;
  const warmUps = ['', 'bundles.tuneEngine();'].map((first) =>
    promisify(execFile)(process.execPath, ['-e', warmUp(first)]),
  );
  writeDeclarations('src/index.ts', 'dist/types');
  await Promise.all(warmUps);
}

void main();

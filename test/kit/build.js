/** Builds a copy of the command whose only difference is that the rules in this folder are in the list of transforms. */
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { build } = require('esbuild');
const { ROOT, scratch } = require('../support/files');

function withRules(list) {
  const rules = fs.readdirSync(__dirname).filter((name) => name.endsWith('.ts'));
  const entries = rules.map((name) => `require(${JSON.stringify(path.join(__dirname, name))}).default,`);
  return list.replace(/(?<=export const transforms\b.*= \[)/, entries.join(''));
}

/** Gives the path of its launcher. */
async function buildWithRules() {
  const copy = scratch();
  for (const name of ['bin', 'dist', 'package.json'])
    fs.cpSync(path.join(ROOT, name), path.join(copy, name), {
      recursive: true,
      filter: (file) => !file.endsWith('.cache'),
    });
  const outfile = path.join(copy, 'dist/catchfold.js');
  const listing = (bundler) =>
    bundler.onLoad({ filter: /transforms.index\.ts$/ }, (file) => ({
      contents: withRules(fs.readFileSync(file.path, 'utf8')),
      loader: 'ts',
    }));
  await build({
    entryPoints: [path.join(ROOT, 'src/bundle.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    logLevel: 'silent',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(outfile)) },
    plugins: [{ name: 'rules', setup: listing }],
  });
  return path.join(copy, 'bin/catchfold.js');
}

module.exports = { buildWithRules };

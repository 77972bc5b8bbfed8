/** Builds a copy of some code in which the detail of each objection tells the places that it came from. */
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const vm = require('node:vm');
const { build } = require('esbuild');
const { ROOT } = require('./files');
const { placesFrom } = require('./places');

/** The copy finds its indexes and Prettier's parser where the build has put them. */
const BUILT = path.join(ROOT, 'dist/catchfold.js');

/** Turns the code of each place into `atPlace(number, () => (code))`. */
function withTracing(file, places) {
  const insertions = places.flatMap(({ file: own, start, end }, number) =>
    own === file
      ? [
          [start, ` atPlace(${number}, () => (`],
          [end, '))'],
        ]
      : [],
  );
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, words]) => text.slice(0, at) + words + text.slice(at), fs.readFileSync(file, 'utf8'));
}

/** Gives the `exports` of the copy, and a function that names the places which none of some messages came from. */
async function traced(entry, root = ROOT) {
  const places = placesFrom(entry, root);
  const tracing = (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, (file) => ({ contents: withTracing(file.path, places), loader: 'ts' }));
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    write: false,
    logLevel: 'silent',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(BUILT)) },
    plugins: [{ name: 'tracing', setup: tracing }],
  });

  const running = [];
  function atPlace(number, code) {
    running.push(number);
    try {
      const result = code();
      if (typeof result?.detail === 'string') result.detail += running.map((each) => `<place ${each}>`).join('');
      return result;
    } finally {
      running.pop();
    }
  }

  const module = { exports: {} };
  const scope = { module, atPlace, require: createRequire(BUILT), __filename: BUILT, __dirname: path.dirname(BUILT) };
  vm.compileFunction(outputFiles[0].text, Object.keys(scope))(...Object.values(scope));
  const placesMissingFrom = (messages) =>
    places
      .filter((_, number) => !messages.some((message) => message.includes(`<place ${number}>`)))
      .map(({ name }) => name)
      .sort();
  return { exports: module.exports, placesMissingFrom };
}

module.exports = { traced };

const { transformSync } = require('esbuild');

/** Lets a test require a module from src/ or transforms/ directly. */
module.exports = {
  process: (source, sourcefile) => transformSync(source, { loader: 'ts', format: 'cjs', target: 'node20', sourcefile }),
};

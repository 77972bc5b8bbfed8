const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { TOOLS } = require('./tools');

module.exports = () => {
  const missing = Object.values(TOOLS).flatMap(({ isThere, name }) => (isThere ? [] : name));
  if (missing.length > 0 && process.env.CATCHFOLD_ALL_TESTS) throw new Error(`missing: ${missing.join('; ')}`);
  if (!TOOLS.jdk.isThere && process.env.CI === 'true')
    throw new Error('CI needs a JDK 17 or later, in JAVA_HOME or on the PATH');
  for (const name of missing) console.warn(`\nNOTICE: the tests that need ${name} are skipped; .ci/run runs them.`);
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'catchfold-test-')));
  process.env.CATCHFOLD_SCRATCH = folder;
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
};

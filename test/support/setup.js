const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { hasJdk } = require('./java');

module.exports = () => {
  if (!hasJdk && process.env.CI === 'true') throw new Error('CI needs a JDK 17 or later, in JAVA_HOME or on the PATH');
  if (!hasJdk)
    console.warn('\nNOTICE: no JDK 17 or later was found. The tests that compile and run Java are skipped.\n');
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'catchfold-test-')));
  process.env.CATCHFOLD_SCRATCH = folder;
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
};

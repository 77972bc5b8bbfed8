/** With no times from an earlier run jest goes by file size, and would leave one core to finish the installs alone. */
const path = require('node:path');
const { default: Sequencer } = require('@jest/test-sequencer');

const SLOW = ['install', 'pre-commit', 'property', 'download', 'terminal'];

module.exports = class extends Sequencer {
  sort(tests) {
    const rank = (test) => SLOW.indexOf(path.basename(test.path, '.test.js')) + 1 || SLOW.length + 1;
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
};

/** Few enough that a file which cannot be rewritten hides little. */
const METHODS_PER_FILE = 10;

module.exports = { METHODS_PER_FILE };

const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.join(__dirname, '../..');
const FIXTURES = path.join(ROOT, '__fixtures__');

function writeTree(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** A new folder with some files in it. It is removed after the last test. */
const scratch = (files = {}) => writeTree(fs.mkdtempSync(path.join(process.env.CATCHFOLD_SCRATCH, 'case-')), files);

/** A map from path to bytes, or to text if an encoding is given. */
function readTree(folder, encoding) {
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.lstatSync(path.join(folder, name)).isFile());
  return Object.fromEntries(names.sort().map((name) => [name, fs.readFileSync(path.join(folder, name), encoding)]));
}

const read = (folder, name, encoding = 'utf8') => fs.readFileSync(path.join(folder, name), encoding);

module.exports = { FIXTURES, ROOT, read, readTree, scratch, writeTree };

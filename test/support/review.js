/** The review page, and its choices and patches without a browser. */
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { offersOf } = require('../../src/report/html/browser/offers.ts');
const { patchOf } = require('../../src/report/html/browser/patch.ts');
const { catchfold } = require('./cli');
const { scratch } = require('./files');

/** The address of the page for a folder. */
function pageOf(folder, args = [], options = {}, file = path.join(scratch(), 'review.html')) {
  const { status, stderr } = catchfold(folder, ['--format', 'html', '--output', file, ...args], options);
  if (status !== 0) throw new Error(stderr);
  return pathToFileURL(file).href;
}

function offersOn(files, args = [], options = {}) {
  const { status, stdout, stderr } = catchfold(scratch(files), ['--format', 'html', ...args], options);
  if (status !== 0) throw new Error(stderr);
  return offersOf(JSON.parse(/id="data">(.*)<\/script>/.exec(stdout)[1]));
}

/** A folder with the files after `git apply` of a patch. */
function applying(files, patch) {
  const folder = scratch(files);
  execFileSync('git', ['apply', '--whitespace=nowarn', '--allow-empty'], { cwd: folder, input: patch });
  return folder;
}

const patched = (files, offers) => applying(files, Buffer.from(patchOf(offers)));

module.exports = { applying, offersOn, pageOf, patched };

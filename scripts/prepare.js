/**
 * npm's `prepare`: builds dist/, however the package is being installed. It runs before any tool is there.
 *
 * For `npm install --global git+…` npm clones the repository and runs `npm install` in it with the global flag
 * still set. That installs none of the build's tools, and puts a link to the clone, which is about to be deleted,
 * where the package belongs. Both are made good here.
 */
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { name } = require('../package.json');

const root = fs.realpathSync(path.join(__dirname, '..'));
const { env } = process;

// pre-commit takes all that `npm pack` prints for the name of the tarball. See also .npmrc.
const run = (args, more) => execFileSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2], ...more });

function installTools() {
  const isGlobalSetting = ([key]) => /^npm_config_(?:global|location|(?:local_|global_)?prefix|dry_run)$/i.test(key);
  const local = Object.fromEntries(Object.entries(env).filter((entry) => !isGlobalSetting(entry)));
  run([env.npm_execpath, 'ci', '--include=dev', '--ignore-scripts', '--prefer-offline', '--no-audit'], { env: local });
}

function unlinkClone() {
  const lib = process.platform === 'win32' ? '' : 'lib';
  const place = path.join(env.npm_config_global_prefix, lib, 'node_modules', name);
  if (!fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink() || fs.realpathSync(place) !== root) return;
  fs.unlinkSync(place);
  fs.mkdirSync(place);
}

const tooOld = require('../bin/node-version.js')();
if (tooOld) {
  console.error(tooOld);
  process.exit(2);
}
if (!fs.existsSync(path.join(root, 'node_modules/tsx'))) installTools();
// npm prepares a clone of its own twice: as it installs the tools there, and as it packs it.
const builtInClone = path.join(root, 'node_modules/.built-in-clone');
if (!fs.existsSync(builtInClone)) run([require.resolve('tsx/cli'), 'scripts/build/main.ts']);
fs.rmSync(builtInClone, { force: true });
// It sets this only the first time. A link that the user asked for stays.
if (env._PACOTE_NO_PREPARE_) {
  fs.writeFileSync(builtInClone, '');
  if (env.npm_config_global_prefix) unlinkClone();
}

/** Installing the package outside the checkout, as a user would. Needs the npm registry or its cache. */
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT, scratch } = require('./files');

/** Without what `npm test` adds to the environment. */
const userEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?:config_(?:local_|global_)?prefix|config_foreground|package|lifecycle)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.startsWith(ROOT + path.sep))
    .join(path.delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env: userEnvironment, encoding: 'utf8', stdio: 'pipe' });

/** Makes a repository of a folder, with all in it committed. */
function committed(folder) {
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'test');
  return folder;
}

/** A repository that holds the checkout as it is now. */
function freshClone() {
  const folder = scratch();
  const isSource = (file) => !['node_modules', 'dist', '.git', 'coverage'].includes(path.relative(ROOT, file));
  fs.cpSync(ROOT, folder, { recursive: true, filter: isSource });
  return committed(folder);
}

module.exports = { committed, freshClone, run, userEnvironment };

/** Runs the real node.exe under Wine, where the root folder is drive Z. */
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { BIN, environment } = require('./cli');
const { read, scratch } = require('./files');
const { nodeBinary } = require('./tools');

const windowsPath = (file) => `Z:${file.replaceAll('/', '\\')}`;

const wineEnvironment = () =>
  environment({
    WINEPREFIX: path.join(process.env.CATCHFOLD_SCRATCH, 'wine'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    NODE_SKIP_PLATFORM_CHECK: '1',
    LC_ALL: 'C.UTF-8',
    WINEPATH: windowsPath(path.dirname(nodeBinary('windows'))),
  });

/** Node cannot open the pipes of another system, so the streams are files. */
function wine(cwd, ...command) {
  const streams = scratch({ in: '', out: '', err: '' });
  const stdio = ['in', 'out', 'err'].map((name) => fs.openSync(path.join(streams, name), 'r+'));
  const { status } = spawnSync('wine', command, { cwd, stdio, env: wineEnvironment(), timeout: 120_000 });
  stdio.forEach((descriptor) => fs.closeSync(descriptor));
  return { status, stdout: read(streams, 'out'), stderr: read(streams, 'err') };
}

/** Runs a line as cmd.exe reads it. */
const inCmd = (cwd, line) =>
  wine(
    cwd,
    'cmd',
    '/c',
    windowsPath(path.join(scratch({ 'run.cmd': `@${line}\r\n@exit %errorlevel%\r\n` }), 'run.cmd')),
  );

const nodeExe = (cwd, ...args) => wine(cwd, nodeBinary('windows'), ...args);

const catchfoldExe = (cwd, ...args) => nodeExe(cwd, windowsPath(BIN), ...args);

/** Keeps Wine's services up between runs, which saves seconds each time. */
function startWine() {
  fs.mkdirSync(wineEnvironment().WINEPREFIX, { recursive: true });
  spawnSync('wineserver', ['-p60'], { env: wineEnvironment(), stdio: 'ignore' });
  wine(scratch(), 'wineboot', '--init');
}

const stopWine = () => void spawnSync('wineserver', ['-k'], { env: wineEnvironment(), stdio: 'ignore' });

module.exports = { catchfoldExe, inCmd, nodeExe, startWine, stopWine, windowsPath };

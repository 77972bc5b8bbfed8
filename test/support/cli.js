const { spawn, spawnSync } = require('node:child_process');
const path = require('node:path');
const { ROOT } = require('./files');
const { server } = require('./servers');
const { needing } = require('./tools');

const BIN = path.join(ROOT, 'bin/catchfold.js');

/** The tests' own home folder keeps this machine's caches and settings out of them. */
function environment(extra) {
  const env = { ...process.env, HOME: path.join(process.env.CATCHFOLD_SCRATCH, 'home'), TERM: 'xterm' };
  for (const name of [
    'NO_COLOR',
    'XDG_CONFIG_HOME',
    'GRADLE_USER_HOME',
    'MAVEN_OPTS',
    'MAVEN_ARGS',
    'NODE_EXTRA_CA_CERTS',
  ])
    delete env[name];
  return { ...env, ...extra };
}

const commandServer = server(process.execPath, path.join(__dirname, 'command-server.js'));

/** Gives what `spawnSync` would. */
function ask({ input = '', ...request }) {
  const answer = commandServer(JSON.stringify({ ...request, input: Buffer.from(input).toString('base64') }));
  const { status, stdout, stderr } = JSON.parse(answer);
  return { status, stdout: Buffer.from(stdout, 'base64'), stderr: Buffer.from(stderr, 'base64') };
}

/**
 * Runs the built command. `bytes` is its stdout undecoded.
 * @param node flags for Node. With these, an `executable` or another `bin`, the command gets a process of its own.
 */
function catchfold(cwd, args = [], { input, env: extra, node, executable, bin } = {}) {
  const options = { cwd, input, env: environment(extra) };
  const run =
    node || executable || bin
      ? spawnSync(executable ?? process.execPath, [...(node ?? []), bin ?? BIN, ...args], {
          ...options,
          maxBuffer: 2 ** 28,
          timeout: 120_000,
        })
      : ask({ ...options, argv: [process.execPath, BIN, ...args] });
  return { status: run.status, bytes: run.stdout, stdout: run.stdout.toString(), stderr: run.stderr.toString() };
}

const report = (cwd, args = [], options = {}) =>
  JSON.parse(catchfold(cwd, ['--format', 'json', ...args], options).stdout);

const start = (cwd, args, options = {}) =>
  spawn(process.execPath, [BIN, ...args], { cwd, env: environment(), ...options });

const IN_PTY = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))';

/**
 * Runs the binary in a pseudo-terminal and gives one answer at each prompt.
 * @param answers keys, lists of keys that are typed one by one, or functions that do something first and return the keys
 */
function inTerminal(cwd, args, answers = [], env = {}, bin = BIN) {
  const child = spawn('python3', ['-c', IN_PTY, process.execPath, bin, ...args], {
    cwd,
    env: { ...environment(env), HOME: process.env.HOME },
    timeout: 60_000,
  });
  let screen = '';
  let answered = 0;
  child.stdout.setEncoding('utf8').on('data', (chunk) => {
    screen += chunk;
    if (screen.split('[q]uit: ').length - 1 === answered) return;
    const answer = answers[answered++] ?? 'q\r';
    const keys = [typeof answer === 'function' ? answer() : answer].flat();
    keys.forEach((key, i) => setTimeout(() => child.stdin.write(key), 100 * i));
  });
  return new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (status) => resolve({ status, screen, prompts: answered })),
  );
}

const withJdk = needing('jdk');

module.exports = { BIN, catchfold, environment, inTerminal, report, start, withJdk };

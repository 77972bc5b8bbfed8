const { spawn, spawnSync } = require('node:child_process');
const path = require('node:path');
const { ROOT } = require('./files');
const { hasJdk } = require('./java');

const BIN = path.join(ROOT, 'bin/catchfold.js');

/** The tests' own home folder keeps this machine's caches and settings out of them. */
function environment(extra) {
  const env = { ...process.env, HOME: path.join(process.env.CATCHFOLD_SCRATCH, 'home'), TERM: 'xterm' };
  for (const name of ['NO_COLOR', 'GRADLE_USER_HOME', 'MAVEN_OPTS', 'MAVEN_ARGS', 'NODE_EXTRA_CA_CERTS'])
    delete env[name];
  return { ...env, ...extra };
}

/** Runs the real binary. `bytes` is its stdout undecoded. */
function catchfold(cwd, args = [], { input, env, node = [] } = {}) {
  const run = spawnSync(process.execPath, [...node, BIN, ...args], {
    cwd,
    input,
    env: environment(env),
    maxBuffer: 2 ** 28,
    timeout: 120_000,
  });
  return { status: run.status, bytes: run.stdout, stdout: run.stdout.toString(), stderr: run.stderr.toString() };
}

const report = (cwd, args = [], options = {}) =>
  JSON.parse(catchfold(cwd, ['--format', 'json', ...args], options).stdout);

const start = (cwd, args, options = {}) =>
  spawn(process.execPath, [BIN, ...args], { cwd, env: environment(), ...options });

const IN_PTY = 'import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))';

/**
 * Runs the binary in a pseudo-terminal and gives one answer at each prompt.
 * @param answers keys, or functions that do something first and return the keys
 */
function inTerminal(cwd, args, answers = [], env = {}) {
  const child = spawn('python3', ['-c', IN_PTY, process.execPath, BIN, ...args], {
    cwd,
    env: { ...environment(env), HOME: process.env.HOME },
  });
  let screen = '';
  let answered = 0;
  child.stdout.setEncoding('utf8').on('data', (chunk) => {
    screen += chunk;
    if (screen.split('[q]uit: ').length - 1 === answered) return;
    const answer = answers[answered++] ?? 'q';
    child.stdin.write(typeof answer === 'function' ? answer() : answer);
  });
  return new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (status) => resolve({ status, screen, prompts: answered })),
  );
}

/** For tests that need javac. setup.js says so when they are skipped, and fails under CI. */
const withJdk = { describe: hasJdk ? describe : describe.skip, test: hasJdk ? test : test.skip };

module.exports = { BIN, catchfold, environment, inTerminal, report, start, withJdk };

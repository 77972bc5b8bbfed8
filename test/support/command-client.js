/** The other end of command-server.js. One server serves one test file. */
const { execFileSync, spawn } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { scratch } = require('./files');

let pipes;

function connect() {
  const names = ['requests', 'answers'].map((name) => path.join(scratch(), name));
  execFileSync('mkfifo', names);
  spawn(process.execPath, [path.join(__dirname, 'command-server.js'), ...names], {
    stdio: ['ignore', 'ignore', 'inherit'],
  }).unref();
  return { requests: fs.openSync(names[0], 'w'), answers: fs.openSync(names[1], 'r') };
}

/** Gives what `spawnSync` would. */
function ask({ input = '', ...request }) {
  pipes ??= connect();
  fs.writeFileSync(pipes.requests, `${JSON.stringify({ ...request, input: Buffer.from(input).toString('base64') })}\n`);
  let line = '';
  for (const chunk = Buffer.alloc(2 ** 16); !line.endsWith('\n');) {
    const length = fs.readSync(pipes.answers, chunk);
    if (length === 0) {
      disconnect();
      throw new Error('the command ended its process');
    }
    line += chunk.toString('latin1', 0, length);
  }
  const { status, stdout, stderr } = JSON.parse(line);
  return { status, stdout: Buffer.from(stdout, 'base64'), stderr: Buffer.from(stderr, 'base64') };
}

function disconnect() {
  for (const descriptor of Object.values(pipes ?? {})) fs.closeSync(descriptor);
  pipes = undefined;
}

module.exports = { ask, disconnect };

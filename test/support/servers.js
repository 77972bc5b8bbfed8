/** Programs that are slow to start, and so stay for a whole test file. Each reads a line, and answers with a line. */
const { execFileSync, spawn } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { scratch } = require('./files');

const running = new Map();

/** Named pipes can be read synchronously. The shell opens them, so a program that fails to start blocks nothing. */
function start(command) {
  const names = ['requests', 'answers'].map((name) => path.join(scratch(), name));
  execFileSync('mkfifo', names);
  const script = 'exec 3<"$1" 4>"$2"; shift 2; exec "$@" /dev/fd/3 /dev/fd/4';
  spawn('sh', ['-c', script, 'sh', ...names, ...command], { stdio: ['ignore', 'ignore', 'inherit'] }).unref();
  return { requests: fs.openSync(names[0], 'w'), answers: fs.openSync(names[1], 'r') };
}

function stop(command) {
  for (const descriptor of Object.values(running.get(command))) fs.closeSync(descriptor);
  running.delete(command);
}

/** @param command is started on first use, with the files for requests and for answers as its last arguments */
const server =
  (...command) =>
  (request) => {
    if (!running.has(command)) running.set(command, start(command));
    const { requests, answers } = running.get(command);
    fs.writeFileSync(requests, `${request}\n`);
    let line = '';
    for (const chunk = Buffer.alloc(2 ** 16); !line.endsWith('\n');) {
      const length = fs.readSync(answers, chunk);
      if (length === 0) {
        stop(command);
        throw new Error(`${command.at(-1)} ended its process`);
      }
      line += chunk.toString('latin1', 0, length);
    }
    return line;
  };

const stopServers = () => [...running.keys()].forEach(stop);

module.exports = { server, stopServers };

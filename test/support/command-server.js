/**
 * Runs the command once for each request, all in this one process, which spares each case the start of Node and
 * the loading of the parser. Requests and answers are lines of JSON, over the two named pipes in the arguments.
 */
const fs = require('node:fs');
const { createInterface } = require('node:readline');
const { Readable, Writable } = require('node:stream');
const { runCommand } = require('../../dist/load-bundle.js').loadBundle('catchfold');

const [requests, answers] = [fs.openSync(process.argv[2], 'r'), fs.openSync(process.argv[3], 'w')];
const standIn = (name, value) => Object.defineProperty(process, name, { value, configurable: true });

function capture(name) {
  const chunks = [];
  standIn(name, new Writable({ write: (chunk, _, done) => (chunks.push(chunk), done()) }));
  return () => Buffer.concat(chunks).toString('base64');
}

async function serve() {
  for await (const line of createInterface(fs.createReadStream('', { fd: requests }))) {
    const { cwd, argv, env, input } = JSON.parse(line);
    process.chdir(cwd);
    process.argv = argv;
    for (const name of Object.keys(process.env)) delete process.env[name];
    Object.assign(process.env, env);
    standIn('stdin', Readable.from([Buffer.from(input, 'base64')]));
    const [stdout, stderr] = ['stdout', 'stderr'].map(capture);
    const status = await runCommand(argv.slice(2));
    fs.writeFileSync(answers, `${JSON.stringify({ status, stdout: stdout(), stderr: stderr() })}\n`);
  }
}

serve();

const { spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { BIN, catchfold, environment, inTerminal, start } = require('../support/cli');
const { read, readTree, scratch, writeTree } = require('../support/files');
const { mergeable, merged } = require('../support/samples');

const NAMES = Array.from({ length: 400 }, (_, i) => `C${String(i).padStart(3, '0')}`);
const tree = (source) => Object.fromEntries(NAMES.map((name) => [`${name}.java`, source(name)]));

test.each([
  ['SIGKILL', [null, 'SIGKILL']],
  ['SIGINT', [130, null]],
  ['SIGTERM', [143, null]],
])('after %s each file is wholly old or new, and a second run finishes', async (signal, exit) => {
  const folder = scratch(tree(mergeable));
  const child = start(folder, ['--write'], { stdio: 'ignore' });
  const watcher = fs.watch(folder, (_, name) => name.endsWith('.java') && child.kill(signal));
  expect(await once(child, 'exit')).toEqual(exit);
  watcher.close();
  const states = NAMES.map((name) => [mergeable(name), merged(name)].indexOf(read(folder, `${name}.java`)));
  expect(new Set(states)).toEqual(new Set([0, 1]));
  expect(catchfold(folder, ['--write']).status).toBe(0);
  expect(readTree(folder, 'utf8')).toEqual(tree(merged));
});

test('the half-written copy of a killed run is cleared away, and that of a live one is not', () => {
  const { pid } = spawnSync('true');
  const live = `.catchfold-${process.pid}.tmp`;
  const folder = scratch({ 'A.java': mergeable(), [`.catchfold-${pid}.tmp`]: 'class', [live]: 'class' });
  catchfold(folder, ['--write']);
  expect(fs.readdirSync(folder).sort()).toEqual([live, 'A.java']);
});

test('a write that stops half way, as on a full disk, leaves the old file', () => {
  const head = `// ${'x'.repeat(20_000)}\n`;
  const folder = scratch({ 'Big.java': mergeable('Big', head), 'Small.java': mergeable('Small') });
  const limited = spawnSync('sh', ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, BIN, '--write'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(limited).toMatchObject({ status: 2, stderr: expect.stringContaining('Big.java error: cannot write: ') });
  expect(readTree(folder, 'utf8')).toEqual({ 'Big.java': mergeable('Big', head), 'Small.java': merged('Small') });
  expect(catchfold(folder, ['--write']).status).toBe(0);
  expect(read(folder, 'Big.java')).toBe(merged('Big', head));
});

test('modes and symbolic links survive', () => {
  const folder = scratch({ 'real/A.java': mergeable(), 'src/B.java': mergeable('B') });
  fs.chmodSync(path.join(folder, 'real/A.java'), 0o775);
  fs.chmodSync(path.join(folder, 'src/B.java'), 0o600);
  fs.symlinkSync('../real/A.java', path.join(folder, 'src/A.java'));
  expect(catchfold(folder, ['--write', 'src']).status).toBe(0);
  expect(fs.readlinkSync(path.join(folder, 'src/A.java'))).toBe('../real/A.java');
  expect(readTree(folder, 'utf8')).toEqual({ 'real/A.java': merged(), 'src/B.java': merged('B') });
  expect(['real/A.java', 'src/B.java'].map((name) => fs.statSync(path.join(folder, name)).mode & 0o777)).toEqual([
    0o775, 0o600,
  ]);
});

test('a read-only file is reported and left, and is not counted as changed', () => {
  const folder = scratch({ 'A.java': mergeable() });
  fs.chmodSync(path.join(folder, 'A.java'), 0o444);
  expect(catchfold(folder, ['--write'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^A.java error: the file is read-only.*\nNo changes/),
  });
  expect(readTree(folder, 'utf8')).toEqual({ 'A.java': mergeable() });
});

test('a file that changed since it was read is reported and left', async () => {
  const folder = scratch({ 'A.java': mergeable() });
  const theirs = { 'A.java': mergeable('Z') };
  const { status, screen } = await inTerminal(folder, ['-i'], [() => writeTree(folder, theirs) && 'y\r']);
  expect([status, readTree(folder, 'utf8')]).toEqual([2, theirs]);
  expect(screen).toContain('A.java error: the file changed since it was read');
});

const LONG_HEAD = '// padding\n'.repeat(20_000);
const preloading = (script) => ({ NODE_OPTIONS: `--require ${scratch({ 'first.js': script })}/first.js` });

test.each(['SIGINT', 'SIGTERM'])('%s does not wait for the work on a long file', async (signal) => {
  // The signal comes as the parser is loaded, in the middle of work that never lets the event loop turn.
  const env = preloading(`const vm = require('node:vm');
    vm.Script = class extends vm.Script {
      constructor(source, options) {
        super(source, options);
        if (!options.filename.endsWith('java-parser.js')) return;
        process.kill(process.pid, '${signal}');
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20_000);
        require('node:fs').writeFileSync('went-on', '');
      }
    };`);
  const files = { 'A.java': mergeable('A', LONG_HEAD) };
  const folder = scratch(files);
  const child = start(folder, ['--write'], { stdio: 'ignore', env: environment(env) });
  expect(await once(child, 'exit')).toEqual([null, signal]);
  expect(readTree(folder, 'utf8')).toEqual(files);
});

test('SIGTERM does not wait for the rest of the work on a short file', async () => {
  // The signal comes as the parser is loaded, which is made to take longer than a turn. Prettier would be next.
  const env = preloading(`const vm = require('node:vm');
    vm.Script = class extends vm.Script {
      constructor(source, options) {
        super(source, options);
        if (/prettier[^/]*$/.test(options.filename)) require('node:fs').writeFileSync('went-on', '');
        if (!options.filename.endsWith('java-parser.js')) return;
        process.kill(process.pid, 'SIGTERM');
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      }
    };`);
  const files = { 'A.java': mergeable('A') };
  const folder = scratch(files);
  const child = start(folder, ['--write'], { stdio: 'ignore', env: environment(env) });
  expect(await once(child, 'exit')).toEqual([143, null]);
  expect(readTree(folder, 'utf8')).toEqual(files);
});

test('SIGTERM at a prompt for a long file ends in an orderly exit, which restores the terminal', async () => {
  const env = preloading(`const { prototype } = require('node:tty').ReadStream;
    const { setRawMode } = prototype;
    prototype.setRawMode = function (isRaw) {
      if (isRaw) process.kill(process.pid, 'SIGTERM');
      return setRawMode.call(this, isRaw);
    };`);
  const { status, screen } = await inTerminal(scratch({ 'A.java': mergeable('A', LONG_HEAD) }), ['-i'], [[]], env);
  expect([status, screen]).toEqual([143, expect.stringContaining('Stopped.')]);
});

test.each([
  ['SIGTERM', 'short', 143],
  ['SIGINT', 'short', 130],
  ['SIGTERM', 'long', 143],
])('%s while javac verifies a %s file stops both, and leaves nothing behind', async (signal, length, status) => {
  const source = mergeable('A', length === 'long' ? LONG_HEAD : '');
  const tools = scratch({
    'bin/javac': `#!/bin/sh\n[ "$1" = -version ] && exit 0\necho $$ > "$JAVA_HOME/pid"\nkill -${signal.slice(3)} $PPID\nexec sleep 5\n`,
  });
  fs.chmodSync(path.join(tools, 'bin/javac'), 0o755);
  const [folder, temporary] = [scratch({ 'A.java': source }), scratch()];
  const child = start(folder, ['--write', '--verify'], {
    stdio: 'ignore',
    env: environment({ JAVA_HOME: tools, TMPDIR: temporary }),
  });
  expect(await once(child, 'exit')).toEqual([status, null]);
  expect([readTree(folder, 'utf8'), fs.readdirSync(temporary)]).toEqual([{ 'A.java': source }, []]);
  expect(spawnSync('ps', ['-o', 'stat=', '-p', read(tools, 'pid').trim()], { encoding: 'utf8' }).stdout).toMatch(
    /^(?:Z.*\n)?$/,
  );
});

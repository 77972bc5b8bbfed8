const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { spawnSync } = require('node:child_process');
const { BIN, catchfold, report, start } = require('../support/cli');
const { FIXTURES, read, readTree, scratch } = require('../support/files');
const { catching, mergeable, merged } = require('../support/samples');

describe('modes', () => {
  test.each([[[]], [['--dry-run']]])('%j prints a diff and a summary, and writes nothing', (args) => {
    const folder = scratch(readTree(path.join(FIXTURES, 'sample')));
    const before = readTree(folder);
    const { status, stdout, stderr } = catchfold(folder, args);
    expect(status).toBe(0);
    expect(stdout).toContain('+++ b/src/main/java/shop/orders/Orders.java\n');
    expect(stdout).toContain('\n+        } catch (IOException | SQLException e) {\n');
    expect(stderr).toContain(
      'Orders.java:35:37 skipped (overload): `new ShopException(SQLException)` does not take `Exception`; ',
    );
    expect(stderr).toContain(
      'Would change 2 of 3 files: 4 catch clauses removed, 9 lines removed.\nSkipped 1: 1 overload.\n',
    );
    expect(readTree(folder)).toEqual(before);
  });

  test('the next command raises a level that is in the way, once', () => {
    const next = (files, args) => /^Next: .*?(--.*)$/m.exec(catchfold(scratch(files), args).stderr)[1];
    const old = { 'src/A.java': mergeable(), 'build.xml': '<project><javac srcdir="src" source="1.6"/></project>' };
    expect(next(old, [])).toBe('--write --raise-level');
    expect(next(old, ['--raise-level'])).toBe('--write --raise-level');
    expect(next({ 'A.java': mergeable() }, [])).toBe('--write');
  });

  test('--check names the places and exits 1 until --write has run', () => {
    const folder = scratch({ 'A.java': mergeable() });
    const place = 'A.java:5:11 2 clauses become `catch (IllegalStateException | SecurityException)`\n';
    expect(catchfold(folder, ['--check'])).toMatchObject({ status: 1, stdout: place });
    expect(read(folder, 'A.java')).toBe(mergeable());
    expect(catchfold(folder, ['--write'])).toMatchObject({
      status: 0,
      stdout: place,
      stderr: expect.stringContaining('Changed 1 of 1 file'),
    });
    expect(read(folder, 'A.java')).toBe(merged());
    expect(catchfold(folder, ['--check'])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: 'Nothing to change in 1 file.\n',
    });
  });

  test('a skip is no error', () => {
    const folder = scratch({ 'A.java': catching(['Error', 'RuntimeException'], 'e = null;') });
    expect(catchfold(folder, ['--check']).status).toBe(0);
  });

  test('the next command can be pasted into a shell, whatever the paths hold', () => {
    const name = "it's $(touch gotcha) `here`";
    const folder = scratch({ [`${name}/A.java`]: mergeable(), [`${name}/B.java`]: mergeable('B') });
    const next = /^Next: (.*)$/m.exec(
      catchfold(folder, ['--check', '--format', 'json', '--exclude', 'B.*', name]).stderr,
    )[1];
    expect(spawnSync('sh', ['-c', next], { cwd: folder }).status).toBe(0);
    expect(readTree(folder, 'utf8')).toEqual({ [`${name}/A.java`]: merged(), [`${name}/B.java`]: mergeable('B') });
  });

  test('the next command stays short for many files', () => {
    const names = Array.from({ length: 40 }, (_, i) => `C${i}.java`);
    const folder = scratch(Object.fromEntries(names.map((name) => [name, mergeable()])));
    expect(catchfold(folder, ['--check', ...names]).stderr).toMatch(
      /\nNext: the same command with --write in place of --check\n$/,
    );
  });

  test.each(['diff', 'json', 'sarif', 'github'])('--output holds the bytes of the %s report', (format) => {
    const folder = scratch({
      'A.java': Buffer.from(mergeable().replace('gc();', 'gc(); // é'), 'latin1'),
      out: 'x'.repeat(9000),
    });
    const { stdout, stderr } = catchfold(folder, ['--format', format, '--output', 'out']);
    expect([stdout, readTree(folder).out]).toEqual(['', catchfold(folder, ['--format', format]).bytes]);
    expect(stderr).toMatch(/ --write\n$/);
  });

  test.each([
    [['-cp', 'gone']],
    [['-classpath', 'gone']],
    [['--class-path=gone']],
    [['-sourcepath', 'gone']],
    [['--source-path', 'gone', '-encoding', 'UTF-8']],
  ])("javac's spelling %j is taken", (args) => {
    expect(catchfold(scratch({ 'A.java': mergeable() }), ['--check', ...args])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('gone warning: is on the search path'),
    });
  });

  test('a folder named help is a path, and a switch may be set to true or false', () => {
    const folder = scratch({ 'help/A.java': mergeable() });
    expect(catchfold(folder, ['--check=true', '--write=false', '--no-unsafe', 'help']).status).toBe(1);
  });

  test('the output is the same for any number of jobs', () => {
    const sources = [
      mergeable,
      merged,
      (name) => catching(['v.Q', 'Error'], '', { name }),
      (name) => mergeable(name).slice(0, -3),
    ];
    const folder = scratch(
      Object.fromEntries(Array.from({ length: 450 }, (_, i) => [`p${i % 7}/C${i}.java`, sources[i % 4](`C${i}`)])),
    );
    const [first, ...others] = ['1', '2', '4'].map(
      (jobs) => catchfold(folder, ['--format', 'json', '--jobs', jobs]).stdout,
    );
    expect(JSON.parse(first).summary).toMatchObject({ filesScanned: 450, filesChanged: 113 });
    expect(others).toEqual([first, first]);
  });
});

describe('usage errors exit 2 and change nothing', () => {
  test.each([
    [['--wirte'], 'Unknown argument: wirte; did you mean --write?'],
    [['--check', '-classpth', 'x.jar'], 'Unknown argument: classpth; did you mean --classpath?'],
    [['--check', '-halt'], 'Unknown argument: halt'],
    [['--write', '--no-exclude'], 'Unknown argument: no-exclude'],
    [['--write=yes'], '--write takes no value'],
    [['--check=1'], '--check takes no value'],
    [['--write', '--output', 'gone/x.patch'], 'cannot write the report to gone/x.patch: no such file or folder'],
    [['--output', 'A.java'], 'cannot write the report to A.java: it is a Java source'],
    [['--write', '--check'], '--write and --check cannot be combined'],
    [['--write', '--format', 'xml'], "unknown format 'xml'; choose from diff, json"],
    [
      ['--write', '--different-comments', 'skipp'],
      "--different-comments must be 'merge' or 'skip'; did you mean skip?",
    ],
    [['--write', '--transform', ','], "unknown transform ''"],
    [['--write', '--transform', 'multi-catch,other'], "unknown transform 'other'"],
    [['--write', '--encoding', 'klingon'], "unknown encoding 'klingon'"],
    [['--write', '--jobs', '0'], '--jobs takes a whole number'],
    [['--write', '--classpath'], '--classpath needs a value'],
    [['--write', '-'], '--write cannot be used with stdin'],
    [['-', 'A.java'], 'stdin cannot be combined with other paths'],
    [['--interactive'], '--interactive needs a terminal'],
  ])('%j', (args, message) => {
    const folder = scratch({ 'A.java': mergeable() });
    expect(catchfold(folder, args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(`catchfold: ${message}`),
    });
    expect(read(folder, 'A.java')).toBe(mergeable());
  });
});

test('a path that is not there is an error, and the others are still done', () => {
  const folder = scratch({ 'A.java': mergeable(), 'notes.txt': '', '007/B.java': mergeable('B') });
  const { status, stderr } = catchfold(folder, ['--write', 'gone', 'notes.txt', 'A.java', '007']);
  expect(status).toBe(2);
  expect(stderr).toContain(
    'gone error: cannot read: no such file or folder\nnotes.txt error: not a .java file or a folder\n',
  );
  expect([read(folder, 'A.java'), read(folder, '007/B.java')]).toEqual([merged(), merged('B')]);
});

test('--help and --version', () => {
  expect(catchfold(scratch(), ['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--different-comments'),
  });
  expect(catchfold(scratch(), ['-h']).stdout).toMatch(/--encoding .* wins over the build/);
  expect(catchfold(scratch(), ['-h']).stdout).toMatch(
    /--format NAME +One of diff, json, sarif, html, markdown, github/,
  );
  expect(catchfold(scratch(), ['--version']).stdout).toBe(`${require('../../package.json').version}\n`);
});

describe('stdin', () => {
  const filter = (input, args = [], folder = scratch()) => catchfold(folder, ['-', ...args], { input });

  test('goes to stdout, changed or not', () => {
    expect(filter(mergeable())).toMatchObject({ status: 0, stdout: merged() });
    expect(filter('class A {}')).toMatchObject({ status: 0, stdout: 'class A {}' });
    expect(filter('')).toMatchObject({ status: 0, stdout: '' });
    const latin1 = (text) => Buffer.from(`// café\r\n${text}`, 'latin1');
    expect(filter(latin1(mergeable())).bytes).toEqual(latin1(merged()));
  });

  test('comes back as it was if it is broken', () => {
    const broken = mergeable().replace('gc();', 'gc(;');
    expect(filter(broken, ['--stdin-filename', 'B.java'])).toMatchObject({
      status: 2,
      stdout: broken,
      stderr: expect.stringContaining('B.java:4:22 error: '),
    });
  });

  test('finds its project by --stdin-filename, and leaves that file alone', () => {
    const folder = scratch({
      'src/p/Late.java': 'package p; class Late extends Error {}',
      'src/p/A.java': 'package p; class A {}',
    });
    const source = (types) => catching(types, '', { head: 'package p;\n' });
    expect(filter(source(['Late', 'Error']), ['--stdin-filename', 'src/p/A.java'], folder).stdout).toBe(
      source(['Error']),
    );
    expect(read(folder, 'src/p/A.java')).toBe('package p; class A {}');
  });

  test('takes --check and --format', () => {
    expect(filter(mergeable(), ['--check']).status).toBe(1);
    expect(report(scratch(), ['-'], { input: mergeable() }).changes).toMatchObject([{ file: 'stdin.java', line: 5 }]);
  });
});

describe('stdout that fails', () => {
  test('a closed pipe ends the run quietly', async () => {
    const child = start(scratch({ 'A.java': mergeable() }), []);
    child.stdout.destroy();
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    expect([await once(child, 'close'), stderr]).toEqual([[0, null], '']);
  });

  (fs.existsSync('/dev/full') ? test : test.skip)('a full disk is an error', () => {
    const stdio = ['ignore', fs.openSync('/dev/full', 'w'), 'pipe'];
    const run = spawnSync(process.execPath, [BIN], {
      cwd: scratch({ 'A.java': mergeable() }),
      stdio,
      encoding: 'utf8',
    });
    expect(run).toMatchObject({ status: 2, stderr: 'catchfold: cannot write the report: the disk is full\n' });
  });
});

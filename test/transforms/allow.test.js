/** `--allow`, and what the project's release decides. */
const { rewriteSource } = require('../..');
const { catchfold, report } = require('../support/cli');
const { read, scratch } = require('../support/files');

const method = (name, body) => `  void ${name}(Reader given) throws IOException {\n${body}\n  }\n`;
const source = (...methods) => `import java.io.*;\nimport java.util.concurrent.*;\nclass A {\n${methods.join('')}}\n`;
const SWALLOWING = 'try { in.close(); } catch (IOException ignored) {}';
const OPEN = 'Reader in = new FileReader("a");\n';
const SWALLOWED = method('swallowed', `${OPEN}try { in.read(); } finally { ${SWALLOWING} }`);
const BETWEEN = method('between', `${OPEN}in.skip(1);\ntry { in.read(); } finally { in.close(); }`);
const BOTH = method('both', `${OPEN}in.skip(1);\ntry { in.read(); } finally { ${SWALLOWING} }`);
const ARGS = ['--transform', 'try-with-resources'];
const project = () => scratch({ 'A.java': source(SWALLOWED, BETWEEN, BOTH) });
const overruled = ({ changes }) => changes.map(({ unproven }) => unproven.map(({ reason }) => reason).sort());

test.each([
  [[], []],
  [['--allow', 'close-failure-swallowed'], [['close-failure-swallowed']]],
  [['--allow', 'statements-before-try'], [['statements-before-try']]],
  ...[['--allow', 'statements-before-try,close-failure-swallowed'], ['--unsafe']].map((flags) => [
    flags,
    [['close-failure-swallowed'], ['statements-before-try'], ['close-failure-swallowed', 'statements-before-try']],
  ]),
])('%j overrules just what it names', (flags, expected) => {
  expect(overruled(report(project(), [...ARGS, ...flags]))).toEqual(expected);
});

test('a change names every reason that was overruled, also where two have the same words', async () => {
  const body = `Reader in = null;
    try {
      if (given.ready()) { in = new FileReader("a"); in.read(); }
      given.read();
    } finally {
      System.out.println("leaving");
      if (in != null) in.close();
    }`;
  const result = await rewriteSource(source(method('twice', body)), {
    transforms: ['try-with-resources'],
    unsafe: true,
  });
  expect(overruled(result)).toEqual([['close-not-first', 'closed-earlier']]);
});

test('the API takes the same names', async () => {
  const options = { transforms: ['try-with-resources'], allow: ['statements-before-try'] };
  expect(overruled(await rewriteSource(source(SWALLOWED, BETWEEN), options))).toEqual([['statements-before-try']]);
});

test('the report says what each reason would free', () => {
  const { skips, summary } = report(project(), ARGS);
  expect(skips.map(({ allow }) => allow)).toEqual([
    ['close-failure-swallowed'],
    ['statements-before-try'],
    ['close-failure-swallowed', 'statements-before-try'],
  ]);
  expect(summary.freedBy).toContainEqual({ allow: ['close-failure-swallowed'], skips: 1 });
  expect(catchfold(project(), ARGS).stderr).toMatch(
    /^--allow close-failure-swallowed,statements-before-try would change 3 more places; read --explain close-failure-swallowed first/m,
  );
});

test.each([
  ['close-handler-acts', /close-handler-acts/],
  ['swallowed', /close-failure-swallowed/],
])('--allow %s is refused', (reason, message) => {
  expect(catchfold(project(), [...ARGS, '--allow', reason])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

describe('the release', () => {
  const PARAMETER = method('parameter', 'try { given.read(); } finally { given.close(); }');
  const POOL = method(
    'pool',
    'ExecutorService pool = Executors.newCachedThreadPool();\ntry { pool.isShutdown(); } finally { pool.close(); }',
  );

  test.each([
    [{}, [], [false, false]],
    [{ 'build.gradle': 'sourceCompatibility = 1.8' }, [], [false, false]],
    [{ 'build.gradle': 'sourceCompatibility = 11' }, [], [true, false]],
    [{}, ['--release', '9'], [true, false]],
    [{}, ['--release', '19'], [true, true]],
  ])('of %j with %j decides what may be a resource', (build, flags, expected) => {
    const folder = scratch({ ...build, 'src/main/java/A.java': source(PARAMETER, POOL) });
    report(folder, [...ARGS, ...flags, '--write']);
    const text = read(folder, 'src/main/java/A.java');
    expect(['try (given)', 'try (ExecutorService pool'].map((header) => text.includes(header))).toEqual(expected);
  });
});

test('an opening does not move past its uses to join a variable that stays as it is', async () => {
  const body = `${OPEN}in.skip(1);\ntry { in.read(); } finally { in.close(); in = null; given.close(); }`;
  const options = { transforms: ['try-with-resources'], release: 9, unsafe: true };
  const { output } = await rewriteSource(source(method('mixed', body)), options);
  expect(output).toMatch(/try \(given; Reader in = new FileReader\("a"\)\) \{\s*in\.skip\(1\);\s*in\.read\(\);\s*\}/);
});

test('a resource that the body never uses gets a note', () => {
  const unused = method('unused', `${OPEN}try { given.read(); } finally { in.close(); }`);
  const used = method('used', `${OPEN}try { in.read(); } finally { in.close(); }`);
  const { changes } = report(scratch({ 'A.java': source(unused, used) }), ARGS);
  expect(changes.map(({ notes }) => notes)).toEqual([[expect.stringMatching(/\bin\b.*-Xlint/)], []]);
});

test('a skip is listed under its weightiest reason, and names the others', () => {
  const folder = scratch({
    'Streams.java':
      'class Streams { static { System.gc(); } static void close(java.io.Reader in) { try { in.close(); } catch (java.io.IOException e) {} } }',
    'A.java':
      'class A { void run() throws Exception { java.io.Reader in = new java.io.FileReader(""); try { in.read(); } finally { Streams.close(in); } } }',
  });
  expect(report(folder, ARGS).skips).toMatchObject([
    { reason: 'close-failure-swallowed', allow: ['close-failure-swallowed', 'initializer-skipped'] },
  ]);
});

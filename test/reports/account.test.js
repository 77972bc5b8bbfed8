/** The summary on stderr, `--format markdown` and `--help`. */
const { printAccount } = require('../../src/report/account');
const { printMarkdown } = require('../../src/report/markdown');
const { summarize } = require('../../src/report/summary');
const { catchfold } = require('../support/cli');
const { scratch } = require('../support/files');
const { catching, mergeable } = require('../support/samples');

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const unknown = (name) => catching(['x.One', 'x.Two'], 'System.exit(1);', { name });
const skip = (reason, more) => ({
  file: 'A.java',
  line: 1,
  transform: 'multi-catch',
  reason,
  message: 'm',
  remedy: 'r',
  ...more,
});
const change = (transform, more) => ({
  file: 'A.java',
  line: 1,
  transform,
  clausesRemoved: 0,
  unproven: [],
  notes: [],
  ...more,
});
const reportOf = (changes, skips = []) => ({
  written: false,
  changes,
  skips,
  errors: [],
  warnings: [],
  repositories: [],
  summary: summarize(changes, skips, 1, 0),
});
const account = (report) =>
  printAccount(report, { detail: 'normal', closing: [], allowed: [] }, require('picocolors').createColors(false));

test('many skips of one reason are counted, and --verbose lists them', () => {
  const folder = scratch(Object.fromEntries(many(6, (i) => [`A${i}.java`, unknown(`A${i}`)])));
  const listed = (args) => catchfold(folder, args).stderr.match(/skipped \(unknown-type\)/g)?.length ?? 0;
  expect([listed([]), listed(['--verbose']), listed(['--exclude', 'A0.java'])]).toEqual([0, 6, 5]);
  expect(catchfold(folder).stderr).toContain(
    'Skipped 6: 6 unknown-type.\nNot listed: 6 skips. Add --verbose to see them all.\n',
  );
});

test('the summary of a large run fits on a screen, and gives the changes by transform', () => {
  const allowed = { unsafe: true, unproven: [{ reason: 'platform', message: 'm' }], notes: ['n'] };
  const text = account(
    reportOf(
      [...many(300, (i) => change('string-switch', { ...allowed, file: `F${i % 7}` })), change('multi-catch')],
      many(400, (i) => skip(`reason-${Math.floor(Math.sqrt(i)) + (i % 2) * 20}`)),
    ),
  );
  expect(text.split('\n').length).toBeLessThan(20);
  expect(text).toContain('  string-switch  300 changes in 7 files\n  multi-catch    1 change in 1 file\n');
  expect(text).toContain('review those: 300 platform.');
  expect(text).toMatch(/Not listed: \d+ skips, 300 allowed changes, 300 notes/);
});

test('one step is proposed: the one that frees the most for each difference', () => {
  const freed = (count, ...allow) => many(count, () => skip(allow[0], { allow }));
  const skips = [...freed(2, 'a'), ...freed(9, 'a', 'b'), ...freed(3, 'a', 'b', 'c'), ...freed(4, 'd')];
  const steps = (all) => account(reportOf([], all)).match(/^(?:--allow|Missing).*/gm);
  expect(steps(skips)).toEqual(['--allow a,b would change 11 more places; read --explain a first.']);
  expect(steps([...skips, ...many(12, () => skip('unknown-type', { missing: 'x.One' }))])).toEqual([
    'Missing packages that block the most: x (12). Pass their jars with --classpath.',
  ]);
});

test('the proposed --allow repeats what the settings file allows, as it replaces that', () => {
  const chain = ['a', 'b', 'c'].map((name) => `if ("${name}".equals(s)) { System.gc(); }`).join(' else ');
  const folder = scratch({
    'catchfold.toml': 'transform = ["string-switch"]\nallow = ["platform"]',
    'A.java': `class A { void run(String s) { ${chain} } }`,
  });
  expect(catchfold(folder).stderr).toMatch(/^--allow platform,subject-may-be-null would change 1 more place;/m);
});

test.each([
  [{}, [], /^Nothing to change, as there is no Java file to look at\.\n$/],
  [
    { 'A.java': 'class A { ThreadLocal<A> a = new ThreadLocal<A>(); }' },
    ['--transform', 'diamond'],
    /^Would change 1 of 1 file\.$/m,
  ],
  [{ 'A.java': mergeable() }, ['--format', 'html', '--output', 'r.html'], /^Next: open r\.html in a browser$/m],
  [{ 'A.java': mergeable() }, ['--write'], /^Next: review the changes$/m],
])('the summary says only what applies: %#', (files, args, expected) => {
  expect(catchfold(scratch(files), args).stderr).toMatch(expected);
});

test('markdown lists five skips of a reason, and all under --verbose', () => {
  const folder = scratch(Object.fromEntries(many(7, (i) => [`U${i}.java`, unknown(`U${i}`)])));
  const listed = (...args) => catchfold(folder, ['--format', 'markdown', ...args]).stdout.match(/^- `U/gm).length;
  expect([listed(), listed('--verbose')]).toEqual([5, 7]);
});

test('a description in markdown replaces an earlier one', () => {
  const folder = scratch({ 'A.java': mergeable(), 'README.md': '## Changes\n' });
  const statusFor = (name) => catchfold(folder, ['--format', 'markdown', '--output', name]).status;
  expect(['pr.md', 'pr.md', 'README.md'].map(statusFor)).toEqual([0, 0, 2]);
});

test('markdown has the transforms, the allowed differences, the build and what was left', () => {
  const folder = scratch({
    'build.xml': '<project><javac srcdir="." source="1.6"/></project>',
    'A.java': mergeable(),
    'B.java': unknown('B'),
    'C.java': catching(['IllegalStateException', 'SecurityException'], 'e = null;', { name: 'C' }),
  });
  const { stdout } = catchfold(folder, ['--format', 'markdown', '--raise-level', '--allow', 'unknown-type']);
  expect(stdout).toMatch(/^\| `multi-catch` \| .* \| 2 \| 2 \| 1 \|$/m);
  expect(stdout).toMatch(/### Allowed differences\n\n`unknown-type` was allowed in 1 place:\n\n- `B.java:5`: .*x\.One/);
  expect(stdout).toContain('### Edits to the build\n\n- `build.xml:1`: the level 1.6 becomes 1.7\n');
  expect(stdout).toMatch(/### What was left\n\n1 place skipped for `parameter-assigned`:\n\n- `C.java:8`/);
});

test.each([
  ['`List<T>` is *raw*', '`List<T>` is `*raw*`'],
  ['ask @team about #12 at http://x.example', 'ask `@team` about `#12` at `http://x.example`'],
  ['<img src=x> [a](b)', '`<img` `src=x>` `[a](b)`'],
  ['a ` tick\n# and a line', 'a `` ` `` tick `#` and a line'],
])("users' text stays text in markdown: %j", (message, shown) => {
  const text = printMarkdown(reportOf([], [skip('r', { file: '`a`\n.java', message, remedy: 'r' })]));
  expect(text).toContain(`- \`\` \`a\`\\u000a.java:1 \`\`: ${shown}; r\n`);
});

test('--help opens with three examples, and has every option in a group', () => {
  const { stdout } = catchfold(scratch(), ['--help']);
  expect(stdout.split('What to do:')[0].match(/^ {2}catchfold /gm)).toHaveLength(3);
  expect(stdout.match(/^[A-Z][\w ]+:$/gm)).toEqual([
    'Examples:',
    'What to do:',
    'Which changes:',
    'Which files:',
    'Where to find types:',
    'The report:',
    'Settings:',
    'Help:',
  ]);
});

/** `--since`, `--quiet` and several repositories, in real git histories. */
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { catchfold, environment, report } = require('../support/cli');
const { read, readTree, scratch, writeTree } = require('../support/files');
const { catching, mergeable, merged, partlyMerged } = require('../support/samples');

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args], {
    cwd,
    env: environment(),
    stdio: 'pipe',
  });

function commit(folder, files = {}) {
  git(writeTree(folder, files), 'add', '--all');
  git(folder, 'commit', '--allow-empty', '-m', 'More');
  return folder;
}

/** With the files on `main`, and a branch checked out. */
function repository(files, folder = scratch()) {
  fs.mkdirSync(folder, { recursive: true });
  git(folder, 'init', '-b', 'main');
  git(commit(folder, files), 'checkout', '-b', 'work');
  return folder;
}

const SINCE = ['--since', 'main'];
const placesIn = (folder, args = SINCE) => report(folder, args).changes.map(({ file, line }) => `${file}:${line}`);
const outcome = (folder, args) => {
  const { status, stdout, stderr } = catchfold(folder, args);
  return [status, stdout + stderr];
};

test('an old place passes in silence, and no old file is read', () => {
  const folder = repository({ 'A.java': mergeable(), 'Broken.java': `${mergeable('Broken')}<<<<<<< ours\n` });
  fs.utimesSync(path.join(folder, 'Broken.java'), 0, 0);
  expect(outcome(folder, ['--check', '--quiet', ...SINCE])).toEqual([0, '']);
  expect(report(folder, SINCE).summary.filesScanned).toBe(0);
  expect(catchfold(folder, ['--check']).status).toBe(2);
});

test('committed, staged, unstaged and untracked work counts, and what the other branch did since does not', () => {
  const folder = repository({ 'Old.java': mergeable('Old'), 'Edited.java': merged('Edited'), '.gitignore': 'Ig*' });
  git(folder, 'checkout', 'main');
  git(commit(folder, { 'Old.java': merged('Old') }), 'checkout', 'work');
  commit(folder, { 'p q/Committed \u00e9.java': mergeable('C') });
  git(writeTree(folder, { 'Staged.java': mergeable('Staged') }), 'add', '.');
  writeTree(folder, { 'Edited.java': mergeable('Edited'), 'n/New.java': mergeable('New'), 'Ig.java': mergeable('Ig') });
  expect(placesIn(folder)).toEqual(['Edited.java:5', 'Staged.java:5', 'n/New.java:5', 'p q/Committed \u00e9.java:5']);
  expect(placesIn(path.join(folder, 'n'))).toEqual(['New.java:5']);
  const { status, stdout, stderr } = catchfold(folder, ['--check', '--quiet', ...SINCE]);
  expect([status, stdout.trim().split('\n').length, stderr]).toEqual([1, 4, '']);
});

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
test.each([
  ['as it was', String, String],
  ['with new line ends', String, (text) => text.replaceAll('\n', '\r\n')],
  ['in UTF-16', utf16, utf16],
])('in a file %s, only the new place is rewritten', (_, old, fresh) => {
  const folder = repository({ 'A.java': old(partlyMerged('A', false, true)) });
  writeTree(folder, { 'A.java': fresh(partlyMerged('A', false, false)) });
  catchfold(folder, ['--write', ...SINCE]);
  expect(read(folder, 'A.java', null)).toEqual(Buffer.from(fresh(partlyMerged('A', false, true))));
});

test('an edit beside a place does not touch it, and a line removed from it does', () => {
  const source = (body, extra) => mergeable().replace('System.gc();', body).replace('System.exit(1);', `$&${extra}`);
  const folder = repository({ 'A.java': source('int a;', ''), 'B.java': source('', '\n            System.gc();') });
  writeTree(folder, { 'A.java': source('int b;', ''), 'B.java': source('', '') });
  expect(placesIn(folder)).toEqual(['B.java:5']);
});

test('a file that was moved keeps its age', () => {
  const folder = repository({ 'A.java': partlyMerged('A', false, true, false), 'Gone.java': 'class Gone {}' });
  git(folder, 'mv', 'A.java', 'B.java');
  git(folder, 'rm', 'Gone.java');
  writeTree(folder, { 'B.java': partlyMerged('B', false, false, false) });
  expect(placesIn(folder)).toEqual(['B.java:14']);
});

test('a file that was moved keeps its age before the move is staged', () => {
  const folder = repository({ 'p/A.java': partlyMerged('A', false, true, false) });
  fs.renameSync(path.join(folder, 'p'), path.join(folder, 'q'));
  expect(placesIn(folder)).toEqual([]);
  writeTree(folder, { 'q/A.java': partlyMerged('A', false, false, false) });
  expect(placesIn(folder)).toEqual(['q/A.java:14']);
});

test('an old skip is left out too', () => {
  const source = (name) => catching(['x.One', 'x.Two'], 'System.exit(1);', { name });
  const folder = repository({ 'A.java': source('A') });
  writeTree(folder, { 'A.java': `${source('A')}// more\n`, 'B.java': source('B') });
  expect(report(folder, SINCE).skips.map(({ file }) => file)).toEqual(['B.java']);
});

test('no program that the repository names is run, and its index stays', () => {
  const folder = repository({ 'A.java': merged(), '.gitattributes': '*.java filter=own diff=own\n' });
  for (const name of ['filter.own.clean', 'diff.own.textconv', 'diff.external', 'core.fsmonitor'])
    git(folder, 'config', name, 'touch ran; cat');
  git(folder, 'config', 'filter.own.required', 'true');
  writeTree(folder, { 'A.java': mergeable() });
  const before = readTree(folder);
  expect(placesIn(folder)).toEqual(['A.java:5']);
  expect(readTree(folder)).toEqual(before);
});

test('a repository inside the named one is no part of its history', () => {
  const folder = repository({ 'A.java': merged() });
  git(repository({ 'B.java': mergeable('B') }, path.join(folder, 'vendor')), 'branch', '-m', 'main', 'trunk');
  expect(outcome(folder, ['--check', '--quiet', ...SINCE])).toEqual([0, '']);
});

test('what git cannot tell has a cause and a remedy', () => {
  const origin = commit(commit(repository({ 'A.java': mergeable() })));
  const clone = (...args) => {
    const folder = scratch();
    git(folder, 'clone', '--depth', '1', ...args, `file://${origin}`, '.');
    return folder;
  };
  const fresh = scratch({ 'A.java': mergeable() });
  git(fresh, 'init');
  const cases = [
    [origin, 'mian', /no revision 'mian'; check its spelling, or `git fetch` it/],
    [origin, '--output=x', /no revision '--output=x'/],
    [clone(), 'origin/main', /no revision 'origin\/main'; this clone is shallow, so run `git fetch --unshallow /],
    [clone('--no-single-branch'), 'main', /no revision 'main'; did you mean origin\/main\?/],
    [origin, 'main...HEAD', /name one revision and not a range, as in --since main$/m],
    [clone('--no-single-branch'), 'origin/main', /no merge base with 'origin\/main'; this clone is shallow/],
    [scratch({ 'A.java': mergeable() }), 'main', /--since needs a git repository/],
    [scratch(), 'main', /--since needs a git repository/],
    [fresh, 'main', /no commit in this repository/],
  ];
  expect(cases.map(([folder, revision]) => outcome(folder, ['--check', `--since=${revision}`]))).toEqual(
    cases.map(([, , message]) => [2, expect.stringMatching(message)]),
  );
});

test('sources outside any repository do not pass for old ones of the current folder', () => {
  const folder = writeTree(repository({}), { 'A.java': mergeable() });
  const plain = scratch({ 'p/B.java': mergeable('B') });
  for (const named of [plain, path.join(plain, 'p/B.java')])
    expect(outcome(folder, ['--check', ...SINCE, named])).toEqual([2, expect.stringMatching(/needs a git repository/)]);
  const { changes, errors } = report(folder, [...SINCE, '.', plain]);
  expect([changes, errors]).toMatchObject([[{ file: 'A.java' }], [{ file: plain, code: 'history' }]]);
});

test.each(['--depth=1', '--single-branch'])('a clone with %s is told the command that fetches the branch', (option) => {
  const origin = commit(commit(repository({ 'Old.java': mergeable('Old') }), { 'A.java': mergeable() }));
  const folder = scratch();
  git(folder, 'clone', option, `file://${origin}`, '.');
  const args = ['--since', 'origin/main'];
  const [, remedy] = /`git (fetch[^`]*)`/.exec(catchfold(folder, args).stderr);
  git(folder, ...remedy.split(' '));
  expect(placesIn(folder, args)).toEqual(['A.java:5']);
});

test('a partial clone is told the command that fetches what it lacks', () => {
  const origin = commit(repository({ 'A.java': merged() }), { 'A.java': mergeable() });
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  const folder = scratch();
  git(folder, 'clone', '--filter=blob:none', `file://${origin}`, '.');
  const args = ['--since', 'origin/main'];
  const [, remedy] = /partial clone.*`git (.*)`/.exec(catchfold(folder, args).stderr);
  git(folder, ...remedy.split(' '));
  expect(placesIn(folder, args)).toEqual(['A.java:5']);
});

test('what a merge brings in is old before the merge is committed', () => {
  const folder = commit(repository({}), { 'Own.java': mergeable('Own') });
  git(folder, 'checkout', 'main');
  git(commit(folder, { 'Theirs.java': mergeable('Theirs') }), 'checkout', 'work');
  git(folder, 'merge', '--no-commit', 'main');
  expect(placesIn(folder)).toEqual(['Own.java:5']);
});

test('--quiet drops skips and totals, and keeps errors and a level that is in the way of written code', () => {
  const folder = scratch({ 'S.java': catching(['x.One', 'x.Two'], 'System.exit(1);') });
  expect(outcome(folder, ['--check', '--quiet', '--transform', 'all'])).toEqual([0, '']);
  writeTree(folder, { 'B.java': `${mergeable('B')}<<<<<<< ours\n` });
  expect(outcome(folder, ['--check', '-q'])).toEqual([2, expect.stringMatching(/^B\.java.* error: .*\n$/)]);
  const old = scratch({ 'build.xml': '<project><javac srcdir="." source="1.6"/></project>', 'A.java': mergeable() });
  expect(catchfold(old, ['--check', '-q']).stderr).toBe('');
  expect(catchfold(old, ['--write', '-q']).stderr).toMatch(/^build\.xml:1 warning: .*\n$/);
});

test('git diff is proposed only where it shows the changes', () => {
  const folder = scratch();
  const [a] = ['a', 'b'].map((name) => repository({ 'p/A.java': mergeable() }, path.join(folder, name)));
  expect(catchfold(path.join(a, 'p'), ['--write']).stderr).toMatch(/^Next: git diff$/m);
  expect(catchfold(folder, ['--write', 'b']).stderr).toMatch(/^Next: review the changes$/m);
});

test('markdown tells the places of several repositories apart', () => {
  const folder = scratch();
  repository({ 'A.java': catching(['x.One', 'x.Two'], 'System.exit(1);') }, path.join(folder, 'a'));
  repository({ 'A.java': mergeable(), 'catchfold.toml': 'exclud = []' }, path.join(folder, 'b'));
  const { stdout } = catchfold(folder, ['--format', 'markdown']);
  expect(stdout.match(/^- `[^`]+`/gm)).toEqual(['- `a`', '- `b`', '- `b/catchfold.toml:1`', '- `a/A.java:5`']);
  expect(stdout).toContain('- `b`: Left untouched.');
});

test.each([[['a', 'b', 'c']], [['.']]])('repositories have their own settings, totals and failures: %j', (paths) => {
  const folder = scratch();
  const sources = { 'A.java': mergeable(), 'B.java': mergeable('B') };
  repository({ ...sources, 'catchfold.toml': 'exclude = ["B.java"]' }, path.join(folder, 'a'));
  repository({ ...sources, 'catchfold.toml': 'exclud = []' }, path.join(folder, 'b'));
  repository(sources, path.join(folder, 'c'));
  const { repositories, errors, summary } = report(folder, paths);
  expect(errors).toMatchObject([{ file: 'b/catchfold.toml', line: 1, code: 'settings' }]);
  expect(summary).toMatchObject({ filesScanned: 3, changes: 3, linesRemoved: 6 });
  expect(repositories).toMatchObject([
    { path: 'a', configs: ['a/catchfold.toml'], errors: 0, summary: { filesScanned: 1, changes: 1, linesRemoved: 2 } },
    { path: 'b', errors: 1, summary: { filesScanned: 0, changes: 0 } },
    { path: 'c', configs: [], errors: 0, summary: { filesScanned: 2, changes: 2, linesRemoved: 4 } },
  ]);
  const { status, stderr } = catchfold(folder, ['--write', ...paths]);
  expect(status).toBe(2);
  expect(stderr).toContain(
    'a: Changed 1 of 1 file: 1 catch clause removed, 2 lines removed; settings from a/catchfold.toml.\n' +
      'b: Left untouched; 1 error; settings from b/catchfold.toml.\n' +
      'c: Changed 2 of 2 files: 2 catch clauses removed, 4 lines removed.\n',
  );
  expect(['a', 'b', 'c'].map((name) => read(folder, `${name}/A.java`))).toEqual([merged(), mergeable(), merged()]);
});

test('a repository that lacks the revision stops no other', () => {
  const folder = scratch();
  for (const name of ['a', 'b']) writeTree(repository({}, path.join(folder, name)), { 'A.java': mergeable() });
  git(path.join(folder, 'a'), 'branch', '-m', 'main', 'trunk');
  const { changes, errors } = report(folder, SINCE);
  expect([changes, errors]).toMatchObject([[{ file: 'b/A.java' }], [{ file: 'a', code: 'history' }]]);
});

test('a level that cannot be raised holds back the sources of its own repository only', () => {
  const folder = scratch();
  const files = { 'build.xml': '<project><javac srcdir="." source="1.6"/></project>', 'A.java': mergeable() };
  for (const name of ['a', 'b']) repository(files, path.join(folder, name));
  fs.chmodSync(path.join(folder, 'a/build.xml'), 0o444);
  expect(catchfold(folder, ['--write', '--raise-level']).status).toBe(2);
  expect([read(folder, 'a/A.java'), read(folder, 'b/A.java')]).toEqual([mergeable(), merged()]);
});

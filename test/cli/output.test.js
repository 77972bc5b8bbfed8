/** `--output` writes over reports, and over nothing that a build may need. */
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { pom } = require('../support/builds');
const { BIN, catchfold, environment } = require('../support/cli');
const { read, readTree, scratch } = require('../support/files');
const { mergeable, merged } = require('../support/samples');

const PROJECT = {
  'src/A.java': mergeable(),
  'src/Stamped.java': '// built.at:12:30 today\nclass Stamped {}\n',
  'src/package-info.java': '',
  'pom.xml': pom('app', ''),
  'parent-pom.XML': pom('top', ''),
  'settings.gradle': '',
  'gradle/libs.versions.toml': '[versions]\n',
  'ant/targets.inc': '<target name="compile"/>',
  'ant/levels.txt': 'source=1.6\n',
  'ant/wide.ent': Buffer.from('\ufeff<target name="all"/>', 'utf16le'),
  'Build.PROPERTIES': '',
  'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0\n',
  '.settings/org.eclipse.jdt.core.prefs': 'eclipse.preferences.version=1\n',
  '.idea/misc.xml': '<project version="4"/>',
  '.prettierrc.json': '{ "tabWidth": 4 }',
  'web/index.html': '<!doctype html>\n<title>Shop</title>',
  BUILD: 'java_library(name = "a")\n',
};

function expectRefusal(folder, output) {
  const before = readTree(folder);
  const { status, stderr } = catchfold(folder, ['--write', '--raise-level', '--output', output]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`cannot write the report to ${output}: `)]);
  expect(readTree(folder)).toEqual(before);
  return stderr;
}

describe.each([
  ['by its name', undefined],
  ['through a symbolic link', fs.symlinkSync],
  ['through a hard link', fs.linkSync],
])('refuses, before anything is changed, a file %s', (_, link) => {
  test.each(Object.keys(PROJECT))('%s', (name) => {
    const folder = scratch(PROJECT);
    link?.(path.join(folder, name), path.join(folder, 'fold.patch'));
    expect(expectRefusal(folder, link ? 'fold.patch' : name)).toMatch(/Java source|build file/);
  });
});

test.each([
  ['B.JAVA', 'a Java source'],
  ['ivy.xml', 'a build file'],
  ['build.gradle.kts', 'a build file'],
])('does not create %s, also at the end of a chain of links', (name, what) => {
  const folder = scratch(PROJECT);
  fs.symlinkSync('src/second', path.join(folder, 'first'));
  fs.symlinkSync(`../${name}`, path.join(folder, 'src/second'));
  expect(expectRefusal(folder, name)).toContain(`it is ${what}`);
  expect(expectRefusal(folder, 'first')).toContain(`${name}, which is ${what}`);
});

test.each([
  ['fold.patch', 'the symbolic links form a loop'],
  ['gone/fold.patch', 'no such file or folder'],
])('refuses a link to %s', (target, cause) => {
  const folder = scratch(PROJECT);
  fs.symlinkSync(target, path.join(folder, 'fold.patch'));
  expect(expectRefusal(folder, 'fold.patch')).toContain(cause);
});

test.each([['--check'], ...['diff', 'json', 'sarif', 'github', 'html'].map((format) => [`--format=${format}`])])(
  'writes over the report of %s, whatever it is called',
  (flag) => {
    const folder = scratch({ 'A.java': mergeable(), 'B.java': mergeable('B') });
    catchfold(folder, [flag, '--output', 'report.xml']);
    expect(read(folder, 'report.xml')).toContain('B.java');
    fs.linkSync(path.join(folder, 'report.xml'), path.join(folder, 'latest'));
    expect(catchfold(folder, ['A.java', '--output', 'latest']).status).toBe(0);
    expect(read(folder, 'report.xml')).toBe(catchfold(folder, ['A.java']).stdout);
  },
);

test.each([
  ['tmp.x81Kq', ''],
  ['fold.patch', 'From a mail\n'],
  ['report.txt', 'Nothing to do\n'],
])('writes over %s', (name, text) => {
  const folder = scratch({ 'A.java': mergeable(), [name]: text });
  expect(catchfold(folder, ['--output', name]).status).toBe(0);
  expect(read(folder, name)).toMatch(/^--- a\/A.java/);
});

test('writes a filtered source to a new source file, and only to a new one', () => {
  const folder = scratch();
  const filter = (input) => catchfold(folder, ['--stdin-filename', 'A.java', '--output', 'Out.java'], { input }).status;
  expect([filter(mergeable()), filter(mergeable('B')), read(folder, 'Out.java')]).toEqual([0, 2, merged()]);
});

test.each(['/dev/stdout | cat > seen', '/dev/stdout >> seen'])('writes to %s', (rest) => {
  const cwd = scratch({ 'A.java': mergeable(), seen: 'earlier lines\n' });
  spawnSync('sh', ['-c', `"$0" "$1" --output ${rest}`, process.execPath, BIN], { cwd, env: environment() });
  expect(read(cwd, 'seen')).toContain('--- a/A.java');
});

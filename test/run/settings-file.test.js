/** `catchfold.toml`. */
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { rewriteSource, rewriteTree, UsageError } = require('../../dist/api');
const { readConfig } = require('../../src/run/options/config-file');
const { catchfold, report } = require('../support/cli');
const { FIXTURES, read, readTree, scratch } = require('../support/files');
const { catching, mergeable, merged } = require('../support/samples');

const GIT = { '.git/HEAD': '' };
const changedIn = (folder, args = []) => report(folder, args).changes.map(({ file }) => file);
const transformsIn = (folder, args = []) => report(folder, args).changes.map((each) => each.transform);
const VARARGS = 'class V {\n    static <T> int count(T... all) {\n        return all.length;\n    }\n}\n';
const pom = (level) =>
  `<project><properties><maven.compiler.source>${level}</maven.compiler.source><maven.compiler.target>${level}</maven.compiler.target></properties></project>`;

test('the first format is read whole', () => {
  const folder = path.join(FIXTURES, 'settings/format-1');
  expect(readConfig(path.join(folder, 'catchfold.toml')).options).toEqual({
    transforms: ['multi-catch', 'string-switch'],
    allow: ['unproven-use'],
    exclude: ['gen', '*Parser.java'],
    release: 8,
    encoding: 'ISO-8859-1',
    classpath: [path.join(folder, 'lib/*')],
    sourcepath: [path.join(folder, '../shared')],
    differentComments: 'skip',
  });
});

test('the summary and the JSON name the file, and a flag wins over it', () => {
  const folder = scratch({
    'catchfold.toml': 'transform = ["safe-varargs"]',
    'A.java': mergeable(),
    'V.java': VARARGS,
  });
  expect(transformsIn(folder)).toEqual(['safe-varargs']);
  expect(catchfold(folder).stderr).toContain('Settings from catchfold.toml.\n');
  expect(report(folder).repositories).toMatchObject([{ path: '.', configs: ['catchfold.toml'] }]);
  expect(transformsIn(folder, ['--transform', 'multi-catch'])).toEqual(['multi-catch']);
  expect(transformsIn(folder, ['--no-config'])).toEqual(['multi-catch']);
  expect(catchfold(folder, ['--no-config']).stderr).not.toContain('Settings');
});

test.each([[[]], [['--jobs', '2']]])('the nearest file holds, and takes nothing from one further up %j', (args) => {
  const folder = scratch({
    ...GIT,
    'catchfold.toml': 'exclude = ["B.java"]',
    'inner/catchfold.toml': 'transform = ["all"]',
    ...Object.fromEntries(
      ['', 'inner/x/'].flatMap((at) => [
        [`${at}B.java`, mergeable('B')],
        [`${at}V.java`, VARARGS],
      ]),
    ),
  });
  expect(changedIn(folder, args)).toEqual(['inner/x/B.java', 'inner/x/V.java']);
});

test.each([
  ['a repository', GIT],
  ['a build', { 'pom.xml': pom(8) }],
])('the search ends at the top of %s', (_, marks) => {
  const inside = Object.entries({ ...marks, 'src/A.java': mergeable() }).map(([name, text]) => [`p/${name}`, text]);
  const folder = scratch({ 'catchfold.toml': 'exclude = ["A.java"]', ...Object.fromEntries(inside) });
  expect(changedIn(path.join(folder, 'p/src'))).toEqual(['A.java']);
  expect(changedIn(path.join(folder, 'p/src'), ['--config', '../../catchfold.toml'])).toEqual([]);
});

test('paths start from the folder of the file, wherever the run starts', () => {
  const exception = (name) => `package lib;\npublic class ${name} extends RuntimeException {}\n`;
  const folder = scratch({
    'shared/lib/One.java': exception('One'),
    'shared/lib/Two.java': exception('Two'),
    'p/.git/HEAD': '',
    'p/catchfold.toml': 'sourcepath = ["../shared"]\nexclude = ["src/gen"]',
    'p/src/A.java': catching(['lib.One', 'lib.Two'], 'System.exit(1);'),
    'p/src/gen/G.java': mergeable('G'),
  });
  const from = path.join(folder, 'p/src');
  expect(changedIn(from)).toEqual(['A.java']);
  expect(changedIn(from, ['gen/G.java', 'gen'])).toEqual([]);
  expect(changedIn(from, ['--no-config'])).toEqual(['gen/G.java']);
});

test('--exclude adds to what the file leaves out', () => {
  const sources = Object.fromEntries(['A', 'B', 'C'].map((name) => [`${name}.java`, mergeable(name)]));
  const folder = scratch({ 'catchfold.toml': 'exclude = ["A.java", "nothing"]', ...sources });
  expect(changedIn(folder, ['--exclude', 'B.java'])).toEqual(['C.java']);
  expect(report(folder).warnings).toEqual([
    { file: 'catchfold.toml', message: '"nothing" in exclude matches nothing' },
  ]);
  expect(report(folder, ['C.java']).warnings).toEqual([]);
});

test('allow and encoding hold, and an empty --allow takes the first back', () => {
  const source = catching(['x.One', 'x.Two'], 'System.exit(1);', { head: '// \u30bd\n' });
  const folder = scratch({
    'catchfold.toml': 'allow = ["unknown-type"]\nencoding = "UTF-16LE"',
    'A.java': Buffer.from(source, 'utf16le'),
  });
  expect(report(folder).changes).toMatchObject([{ unsafe: true }]);
  expect(report(folder, ['--allow', '']).skips).toMatchObject([{ reason: 'unknown-type' }]);
});

test('each project is raised to the release of its own file', () => {
  const folder = scratch({
    'a/catchfold.toml': 'release = "1.8"',
    'b/catchfold.toml': '',
    ...Object.fromEntries(
      ['a', 'b'].flatMap((at) => [
        [`${at}/pom.xml`, pom('1.6')],
        [`${at}/src/main/java/A.java`, mergeable()],
      ]),
    ),
  });
  catchfold(folder, ['--write', '--raise-level', 'a', 'b']);
  expect([read(folder, 'a/pom.xml'), read(folder, 'b/pom.xml')]).toEqual([pom('1.8'), pom('1.7')]);
});

const LINES = '# Generated by the build: \u00e9\nexclude = [\n  "src/test",\n]\n';
test.each([
  ['a byte order mark', `\ufeff${LINES}`],
  ['CRLF', LINES.replaceAll('\n', '\r\n')],
  ['UTF-16', Buffer.from(`\ufeff${LINES.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['a Windows code page', Buffer.from(LINES, 'latin1')],
  ['a single backslash', String.raw`exclude = ["src\test"]`],
  ['a last backslash', String.raw`exclude = [".\src\test\", "src\util"]`],
  ['a last backslash at the end of a line', 'exclude = [\r\n"src\\test\\"\r\n]'],
  ['a last backslash before a comment', 'exclude = [\n"src\\test\\" # old\n]'],
  ['doubled backslashes', String.raw`exclude = ["src\\test\\*.java"]`],
  ['a literal string', String.raw`exclude = ['src\test\']`],
])('a file with %s', (_, content) => {
  const folder = scratch({ 'catchfold.toml': content, 'src/A.java': mergeable(), 'src/test/B.java': mergeable('B') });
  expect(changedIn(folder)).toEqual(['src/A.java']);
});

test.each([
  ['\nexclud = ["gen"]', "2: unknown key 'exclud'; did you mean exclude?"],
  ['transforms = ["all"]', "1: unknown key 'transforms'; did you mean transform?"],
  ['different_comments = "skip"', "1: unknown key 'different_comments'; did you mean different-comments?"],
  ['release = 8\r\n\r\n[catchfold]\r\nrelease = 8', "3: unknown key 'catchfold'; this file has no [sections]"],
  ['colour = 1', "1: unknown key 'colour'; the keys are transform, allow"],
  ['since = "main"', "1: unknown key 'since'; this option cannot be stored, so pass --since"],
  ['exclude = [\u201cgen\u201d]', '1: not valid TOML (invalid value); use straight quotes'],
  ...['write', 'download', 'verify', 'unsafe', 'raise-level', 'output', 'constructor'].map((key) => [
    `${key} = true`,
    `1: unknown key '${key}'`,
  ]),
  ['transform = [\n"all",\n"multicatch",\n]', "3: unknown transform 'multicatch'; did you mean multi-catch?"],
  ['transform = []', "1: 'transform' needs a name"],
  ['allow = ["unknown-typ"]', "1: unknown reason 'unknown-typ'; did you mean unknown-type?"],
  ['allow = ["overload"]', "1: nothing overrules the reason 'overload'"],
  ['exclude = "gen, old"', `1: 'exclude' takes an array of strings, as in exclude = ["gen","old"]`],
  ['exclude = [""]', '1: a path cannot be empty'],
  ['classpath = ["//host/share/*"]', "1: '//host/share/*' is on another machine"],
  ['release = 6', "1: 'release' takes a Java release from 7 up"],
  ['encoding = "UTF-9"', "1: unknown encoding 'UTF-9'; did you mean UTF-8?"],
  ['different-comments = "skipp"', "1: 'different-comments' must be 'merge' or 'skip'; did you mean skip?"],
  ['release = 8\nexclude = [gen]', '2: not valid TOML'],
])('%j is a usage error', (content, message) => {
  const files = { 'catchfold.toml': content, 'A.java': mergeable() };
  const folder = scratch(files);
  const { status, stderr } = catchfold(folder, ['--write']);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`catchfold: catchfold.toml:${message}`)]);
  expect(readTree(folder, 'utf8')).toEqual(files);
});

test('a glob that starts with a slash, as in .gitignore, matches only beside the file', () => {
  const sources = { 'gen/G.java': mergeable('G'), 'src/gen/A.java': mergeable(), 'GParser.java': mergeable('GParser') };
  const folder = scratch({ ...sources, 'catchfold.toml': 'exclude = ["/gen", "/*Parser.java"]' });
  expect(changedIn(folder)).toEqual(['src/gen/A.java']);
});

test('an absolute glob stays absolute', () => {
  const folder = scratch({ 'gen/G.java': mergeable('G'), 'A.java': mergeable() });
  const elsewhere = scratch({ 'team.toml': `exclude = ["${folder}/gen"]` });
  expect(changedIn(folder, ['--config', path.join(elsewhere, 'team.toml')])).toEqual(['A.java']);
});

test('a class path with a wildcard that javac lacks is told the one that it has', () => {
  const folder = scratch({ 'A.java': mergeable(), 'catchfold.toml': 'classpath = ["lib/*.jar"]' });
  expect(catchfold(folder).stderr).toContain('does not exist; as for javac, the only wildcard is a last `*`');
});

test('a named file that is missing, a folder or a pipe is a usage error', () => {
  const folder = scratch({ 'A.java': mergeable(), 'folder/x': '' });
  spawnSync('mkfifo', ['pipe'], { cwd: folder });
  expect(['none.toml', 'folder', 'pipe'].map((name) => catchfold(folder, ['--config', name]).stderr)).toEqual([
    expect.stringContaining('none.toml: cannot read: no such file or folder'),
    expect.stringContaining('folder: cannot read: it is not a regular file'),
    expect.stringContaining('pipe: cannot read: it is not a regular file'),
  ]);
});

test('text on stdin has the settings of its place', () => {
  const folder = scratch({ 'catchfold.toml': 'exclude = ["gen"]', 'gen/x': '' });
  const filtered = (name) => catchfold(folder, ['--stdin-filename', name], { input: mergeable() }).stdout;
  expect([filtered('A.java'), filtered('gen/A.java')]).toEqual([merged(), mergeable()]);
});

test('the API reads the file too, and takes config', async () => {
  const folder = scratch({
    'catchfold.toml': 'transform = ["safe-varargs"]',
    'bad.toml': 'write = true',
    'A.java': mergeable(),
  });
  const [filename, config] = [path.join(folder, 'A.java'), path.join(folder, 'catchfold.toml')];
  expect((await rewriteTree(folder)).changes).toEqual([]);
  expect((await rewriteTree(folder, { config: false })).changes).toHaveLength(1);
  expect((await rewriteSource(mergeable(), { filename })).output).toBe(mergeable());
  expect((await rewriteSource(mergeable(), { config })).output).toBe(mergeable());
  expect((await rewriteSource(mergeable(), { filename, config: false })).output).toBe(merged());
  await expect(rewriteTree(folder, { config: path.join(folder, 'bad.toml') })).rejects.toThrow(UsageError);
  await expect(rewriteSource('', { config: path.join(folder, 'bad.toml') })).rejects.toThrow('bad.toml:1: unknown key');
});

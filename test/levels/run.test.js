/** Levels in a whole run: what is said, what `--verify` compiles at, and that no build file comes to harm. */
const fs = require('node:fs');
const path = require('node:path');
const { pom } = require('../support/builds');
const { catchfold, inTerminal, report, withJdk } = require('../support/cli');
const { read, readTree, scratch } = require('../support/files');
const { mergeable, merged } = require('../support/samples');
const { withJdkOf } = require('./marks');

const SOURCE = 'src/main/java/A.java';
const at = (level, more = '') =>
  pom(
    'a',
    `<properties>\n<maven.compiler.source>${level}</maven.compiler.source><maven.compiler.target>${level}</maven.compiler.target></properties>${more}`,
  );
const modules = (names, level, source) =>
  Object.fromEntries(
    names.flatMap((name) => [
      [`${name}/pom.xml`, at(level)],
      [`${name}/${SOURCE}`, source],
    ]),
  );
const warningsOf = (files, args = [], jdk = '17') => report(scratch(files), args, { env: withJdkOf(jdk) }).warnings;

test('many warnings of one kind become one with a count', () => {
  const [warning, ...others] = warningsOf(modules([...'abcdef'], '1.6', mergeable()));
  expect([others, warning.file, warning.others.map(({ file, line }) => `${file}:${line}`)]).toEqual([
    [],
    'a/pom.xml',
    [...'bcdef'].map((name) => `${name}/pom.xml:2`),
  ]);
  expect(warning.message).toMatch(/5 more places: b\/pom.xml:2, c\/pom.xml:2, d\/pom.xml:2, and/);
});

test.each([
  ['21.0.1', '1.6', ['--raise-level'], 1],
  ['20', '1.6', [], 1],
  ['21.0.1', '1.6', ['--raise-level', '--release', '8'], 0],
  ['21.0.1', '1.8', [], 0],
  ['1.8.0_472', '1.6', [], 0],
])('JDK %s and a build at %s, with %j: --release 8 is proposed %d times', (jdk, level, args, count) => {
  const warnings = warningsOf({ 'pom.xml': at(level), [SOURCE]: mergeable() }, args, jdk);
  expect(warnings.filter(({ message }) => message.includes('--release 8'))).toHaveLength(count);
});

test('`enum` as a name is in the way of a build at 1.4', () => {
  const files = { [SOURCE]: mergeable(), 'src/main/java/B.java': '// enum\nclass B { java.util.Enumeration enum; }' };
  expect(warningsOf({ ...files, 'pom.xml': at('1.4') }, ['--raise-level'])).toEqual([
    { file: 'src/main/java/B.java', line: 2, message: expect.stringContaining('`enum` is a name') },
  ]);
});

describe('the release is the least of those that govern the file', () => {
  const USES_PARAMETER =
    'class A { int f(java.io.InputStream in) throws Exception { try { return in.read(); } finally { in.close(); } } }';
  const execution = (configuration) =>
    `<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><executions><execution><id>x</id><goals><goal>compile</goal></goals><configuration>${configuration}</configuration></execution></executions></plugin></plugins></build>`;
  const onlyModuleInfo = (level) =>
    execution(`<release>${level}</release><includes><include>module-info.java</include></includes>`);
  test.each([
    [{ 'pom.xml': at('1.8', onlyModuleInfo(9)) }, false],
    [{ 'pom.xml': at('11', execution('<release>8</release>')) }, false],
    [{ 'pom.xml': at('11'), 'build.xml': '<project><javac srcdir="src" source="1.8"/></project>' }, false],
    [{ 'build.gradle': 'sourceCompatibility = 1.8\ncompileTestJava.options.release = 11' }, false],
    [{ 'build.gradle': 'sourceCompatibility = 11\ncompileTestJava.options.release = 8' }, true],
    [{ 'pom.xml': at('11') }, true],
  ])('%j', (files, isChanged) => {
    const { changes } = report(scratch({ ...files, [SOURCE]: USES_PARAMETER }), ['--transform', 'try-with-resources']);
    expect(changes).toHaveLength(Number(isChanged));
  });
});

withJdk.test('--verify compiles at the level that the build will have', () => {
  const source = mergeable().replace('System.gc();', 'Runnable r = () -> {};');
  const isPartial = (level, ...args) =>
    report(scratch({ 'pom.xml': at(level), [SOURCE]: source }), ['--verify', '--raise-level', ...args]).warnings.some(
      ({ message }) => message.includes('javac finds 1 error'),
    );
  expect([isPartial('1.6'), isPartial('1.6', '--release', '8'), isPartial('1.8')]).toEqual([true, false, false]);
});

describe('nothing is lost', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['little-endian', (text) => utf16(`\ufeff${text}`)],
    ['big-endian', (text) => utf16(`\ufeff${text}`).swap16()],
    ['big-endian with no mark', (text) => utf16(text).swap16()],
  ])('UTF-16, %s', (_, encode) => {
    const build = (level) => ({
      'pom.xml': encode(at(level, '<name>é😀</name>').replace('<prop', '<!-- 😀 --><prop')),
      'build.gradle': encode(`// é😀\nsourceCompatibility = ${level}`),
    });
    const folder = scratch({ ...build('1.6'), [SOURCE]: mergeable() });
    catchfold(folder, ['--raise-level', '--write']);
    expect(readTree(folder)).toMatchObject(build('1.7'));
  });

  test('a build file that cannot be read is named, once', () => {
    const odd = Buffer.concat([utf16(`\ufeff${at('1.6')}`), Buffer.from([0])]);
    expect(warningsOf({ 'pom.xml': odd, [SOURCE]: mergeable() }, ['--raise-level'])).toEqual([
      { file: 'pom.xml', message: expect.stringMatching(/odd number of bytes; its settings are not used/) },
    ]);
  });

  test('one that is saved meanwhile is reported and left', async () => {
    const folder = scratch(modules(['a', 'b'], '1.6', mergeable()));
    const saved = `<!-- a note -->${at('1.6')}`;
    const save = () => (fs.writeFileSync(path.join(folder, 'b/pom.xml'), saved), 'y\r');
    const { status, screen } = await inTerminal(folder, ['-i', '--raise-level'], ['y\r', 'y\r', save]);
    expect([status, read(folder, 'a/pom.xml'), read(folder, 'b/pom.xml')]).toEqual([2, at('1.7'), saved]);
    expect(screen).toMatch(/b\/pom.xml error: the file changed since it was read/);
  });

  test('quitting at a level leaves the rest unasked, and names them', async () => {
    const folder = scratch(modules(['a', 'b'], '1.6', mergeable()));
    const { screen, prompts } = await inTerminal(folder, ['-i', '--raise-level'], ['y\r', 'y\r', 'q\r']);
    expect([prompts, screen.match(/\w\/pom.xml:2 warning/g).length]).toEqual([3, 2]);
  });

  test('--exclude covers a folder above the current one', () => {
    const misc = '<project><component name="ProjectRootManager" languageLevel="JDK_1_6"/></project>';
    const folder = scratch({ '.git/HEAD': '', '.idea/misc.xml': misc, ...modules(['a'], '1.7', mergeable()) });
    const { warnings } = report(path.join(folder, 'a'), ['--raise-level', '--write', '--exclude', '.idea']);
    expect([read(folder, '.idea/misc.xml'), warnings.map(({ message }) => message)]).toEqual([
      misc,
      [expect.stringContaining('its file is excluded')],
    ]);
  });

  test('a level that is declined is named', async () => {
    const folder = scratch({ 'pom.xml': at('1.6'), [SOURCE]: mergeable() });
    const { screen } = await inTerminal(folder, ['-i', '--raise-level'], ['y\r', 'n\r']);
    expect(screen).toMatch(/pom.xml:2 warning: .*change 1.6 to 1.7/);
  });

  test('Ctrl-C names the level of what was accepted, and the next run raises it', async () => {
    const folder = scratch(modules(['a', 'b'], '1.6', mergeable()));
    const { screen } = await inTerminal(folder, ['-i', '--raise-level'], ['y\r', '\x03']);
    expect(screen.match(/^\S+ warning/gm)).toEqual(['a/pom.xml:2 warning']);
    expect([read(folder, `a/${SOURCE}`), read(folder, 'a/pom.xml')]).toEqual([merged(), at('1.6')]);
    catchfold(folder, ['--raise-level', '--write']);
    expect(readTree(folder, 'utf8')).toEqual(modules(['a', 'b'], '1.7', merged()));
  });

  test.each([
    ['void f() throws Exception { try (java.io.Reader r = null) {} }', '1.7'],
    ['void f(String s) { switch (s) { case "a": } }', '1.7'],
    ['@SafeVarargs static <T> void f(T... all) {}', '1.7'],
    ['/** try (a) {} catch (A | B e) {} */ String s = "try (";', '1.6'],
  ])('a later run finds what an earlier one wrote: %s', (members, level) => {
    const folder = scratch({ 'pom.xml': at('1.6'), [SOURCE]: `class A { ${members} }` });
    catchfold(folder, ['--raise-level', '--write']);
    expect(read(folder, 'pom.xml')).toBe(at(level));
  });

  test('a build file that a link leads out of the project to is named and left', () => {
    const outside = scratch({ 'pom.xml': at('1.6') });
    const folder = scratch({ '.git/HEAD': '', [SOURCE]: mergeable() });
    fs.symlinkSync(path.join(outside, 'pom.xml'), path.join(folder, 'pom.xml'));
    expect(catchfold(folder, ['--raise-level', '--write']).stderr).toMatch(/pom.xml:2 warning: .*outside the project/);
    expect(read(outside, 'pom.xml')).toBe(at('1.6'));
  });
});

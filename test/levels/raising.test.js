const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { rewriteTree } = require('../..');
const { inMaven, parent, pom } = require('../support/builds');
const { catchfold, inTerminal, report } = require('../support/cli');
const { FIXTURES, read, readTree, scratch } = require('../support/files');
const { mergeable, merged } = require('../support/samples');

const SOURCE = 'src/main/java/A.java';
const compiler = (configuration, version = '2.3.2') =>
  `<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>${version}</version><configuration>${configuration}</configuration></plugin></plugins></build>`;
const levels = (level) => `<source>${level}</source><target>${level}</target>`;
const properties = (level) =>
  `<maven.compiler.source>${level}</maven.compiler.source><maven.compiler.target>${level}</maven.compiler.target>`;

/** The build files afterwards, and the warnings. */
function raise(files, args = [], source = SOURCE) {
  const folder = scratch({ ...files, [source]: mergeable() });
  const { warnings, errors } = report(folder, ['--raise-level', '--write', ...args]);
  const { [source]: text, ...rest } = readTree(folder, 'latin1');
  expect([errors, text]).toEqual([[], merged()]);
  return [rest, ...warnings.map(({ message }) => message)];
}

test.each([
  ['the plugin', (level) => ({ 'pom.xml': pom('a', `<!-- 1.6 --><name>1.6</name>${compiler(levels(level))}`, '1.6') })],
  ['the standard properties', (level) => ({ 'pom.xml': pom('a', `<properties>${properties(level)}</properties>`) })],
  [
    'a property of its own',
    (level) => ({
      'pom.xml': pom('a', `<properties><jdk>\r\n ${level} </jdk></properties>${compiler(levels('${jdk}'))}`),
    }),
  ],
  [
    'Gradle',
    (level) => ({
      'build.gradle': `version = '1.6'\nsourceCompatibility = ${level}\ntargetCompatibility = "${level}"\n`,
    }),
  ],
  [
    'Gradle in Kotlin',
    (level) => ({
      'build.gradle.kts': `java {\n  sourceCompatibility = JavaVersion.VERSION_${level.replace('.', '_')}\n}\n`,
    }),
  ],
  [
    'a script that Gradle applies',
    (level) => ({ 'build.gradle': "apply from: 'java.gradle'\n", 'java.gradle': `sourceCompatibility = '${level}'\n` }),
  ],
  [
    'Ant',
    (level) => ({
      'build.xml': `<project><target name="1.6"><javac srcdir="src" source="${level}" target='${level}'/></target></project>`,
    }),
  ],
  [
    'the properties of Ant',
    (level) => ({
      'build.xml': '<project><property file="build.properties"/><javac source="${jdk}" target="${jdk}"/></project>',
      'build.properties': `# 1.6\r\njdk = ${level}\r\n`,
    }),
  ],
  [
    'Eclipse',
    (level) => ({
      '.classpath': '<classpath><classpathentry kind="src" path="src/main/java"/></classpath>',
      '.settings/org.eclipse.jdt.core.prefs': ['codegen.targetPlatform', 'compliance', 'source']
        .map((name) => `org.eclipse.jdt.core.compiler.${name}=${level}\n`)
        .join(''),
    }),
  ],
])('only the value changes in %s, and never downwards', (_, build) => {
  expect(raise(build('1.6'))).toEqual([build('1.7')]);
  expect(raise(build('1.5'), ['--release', '8'])).toEqual([build('1.8')]);
  expect(raise(build('1.8'))).toEqual([build('1.8')]);
});

test.each([
  ['UTF-8', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a POM in %s keeps its byte order mark', (_, encode) => {
  const build = (level) => encode(pom('a', `<name>déjà 1.6</name>\r\n${compiler(levels(level))}`)).toString('latin1');
  expect(raise({ 'pom.xml': Buffer.from(build('1.6'), 'latin1') })).toEqual([{ 'pom.xml': build('1.7') }]);
});

test('a parent in the tree is edited once, in its own encoding, and a module without changes not at all', () => {
  const build = (level) => ({
    'pom.xml': `<?xml version="1.0" encoding="ISO-8859-1"?><!-- d\xe9j\xe0 1.6 -->${pom('top', `<properties><jdk>${level}</jdk></properties>${compiler(levels('${jdk}'))}`)}`,
    'a/pom.xml': pom('a', parent('top')),
    'a/src/main/java/A.java': level === '1.6' ? mergeable() : merged(),
    'b/pom.xml': pom('b', parent('top')),
    'b/src/main/java/A.java': level === '1.6' ? mergeable() : merged(),
    'c/pom.xml': pom('c', parent('top') + compiler(levels('1.5'))),
    'c/src/main/java/A.java': 'class A {}',
  });
  const folder = scratch(
    Object.fromEntries(Object.entries(build('1.6')).map(([name, text]) => [name, Buffer.from(text, 'latin1')])),
  );
  const { changes } = report(folder, ['--raise-level', '--write']);
  expect(readTree(folder, 'latin1')).toEqual(build('1.7'));
  expect(changes.filter(({ transform }) => transform === 'raise-level').map(({ file }) => file)).toEqual(['pom.xml']);
});

const OLD_PLUGIN = compiler('', '3.1');

test.each([
  [
    `<project>\r\n\t<artifactId>a</artifactId>\r\n\t${OLD_PLUGIN}\r\n</project>`,
    `<project>\r\n\t<artifactId>a</artifactId>\r\n\t<properties>\r\n\t\t<maven.compiler.source>1.7</maven.compiler.source>\r\n\t\t<maven.compiler.target>1.7</maven.compiler.target>\r\n\t</properties>\r\n\t${OLD_PLUGIN}\r\n</project>`,
  ],
  [
    pom('a', `<properties><a>b</a></properties>${OLD_PLUGIN}`),
    pom('a', `<properties>${properties('1.7')}<a>b</a></properties>${OLD_PLUGIN}`),
  ],
  [pom('a', `<properties/>${OLD_PLUGIN}`), pom('a', `<properties>${properties('1.7')}</properties>${OLD_PLUGIN}`)],
  [pom('a', compiler('', '3.11.0')), pom('a', compiler('', '3.11.0'))],
])("the setting is added where the plugin's default is too low: %j", (before, after) => {
  expect(raise({ 'pom.xml': before })).toEqual([{ 'pom.xml': after }]);
});

test.each([
  [
    'a parent that is not here',
    { 'pom.xml': pom('a', parent('absent')) },
    /parent org.x:absent:1 is not on this machine/,
  ],
  ['a value from outside', { 'pom.xml': pom('a', compiler(levels('${env.JDK}'))) }, /has no known value/],
])('the warning stays for %s', (_, files, warning) => {
  expect(raise(files)).toEqual([files, expect.stringMatching(warning)]);
});

test('the warning stays with --release, which then states no level', () => {
  const files = { 'pom.xml': pom('a', parent('absent')) };
  expect(raise(files, ['--release', '7'])).toEqual([files, expect.stringMatching(/set it here if it is below 7/)]);
});

describe('under a parent from a repository', () => {
  const own = pom('a', parent('far'));
  function under(content, args) {
    const cached = { [inMaven('far', 1, 'pom', '.m2/repository')]: pom('far', content) };
    const [folder, home] = [scratch({ 'pom.xml': own, [SOURCE]: mergeable() }), scratch(cached)];
    const { warnings } = report(folder, ['--write', ...args], { env: { HOME: home } });
    expect(readTree(home, 'utf8')).toEqual(cached);
    return [read(folder, 'pom.xml'), ...warnings.map(({ file, message }) => `${file} ${message}`)];
  }

  test.each([
    [`<properties>${properties('1.5')}</properties>`, properties('1.7')],
    [`<properties><jdk>1.5</jdk></properties>${compiler(levels('${jdk}'))}`, '<jdk>1.7</jdk>'],
  ])('a property is overridden: %s', (content, added) => {
    expect(under(content, ['--raise-level'])).toEqual([pom('a', `${parent('far')}<properties>${added}</properties>`)]);
    expect(under(content, [])[1]).toMatch(
      /^pom.xml .* far-1 has 1.5; pass --raise-level, or set the property \S+ here to 1.7/,
    );
  });

  test("the warning about a plugin's setting points to the project's POM", () => {
    expect(under(compiler(levels('1.6')), ['--raise-level'])).toEqual([
      own,
      expect.stringMatching(/^pom.xml .* far-1 has 1.6; set source and target of maven-compiler-plugin here to 1.7/),
    ]);
  });
});

describe('the edit is part of the run', () => {
  const build = (level) => pom('a', compiler(levels(level)));
  const before = { 'pom.xml': build('1.6'), [SOURCE]: mergeable() };
  const after = { 'pom.xml': build('1.7'), [SOURCE]: merged() };

  test('in the patch', () => {
    const folder = scratch(before);
    const { bytes } = catchfold(folder, ['--raise-level']);
    expect(readTree(folder, 'utf8')).toEqual(before);
    execFileSync('git', ['apply'], { cwd: folder, input: bytes });
    expect(readTree(folder, 'utf8')).toEqual(after);
    expect(catchfold(folder, ['--raise-level', '--check']).status).toBe(0);
  });

  test('in the API', async () => {
    const folder = scratch(before);
    await rewriteTree(folder, { raiseLevel: true, write: true });
    expect(readTree(folder, 'utf8')).toEqual(after);
  });

  test('in SARIF, under a rule of its own', () => {
    const [{ tool, results }] = JSON.parse(
      catchfold(scratch(before), ['--raise-level', '--format', 'sarif']).stdout,
    ).runs;
    expect(results.map(({ ruleId }) => ruleId)).toEqual(['raise-level', 'raise-level', 'multi-catch']);
    expect(tool.driver.rules.map(({ id }) => id)).toContain('raise-level');
  });

  test.each([
    [['y\r', 'y\r'], after],
    [['n\r'], before],
  ])('under --interactive, after the answers %j', async (answers, expected) => {
    const folder = scratch(before);
    const { prompts } = await inTerminal(folder, ['--raise-level', '-i'], answers);
    expect([prompts, readTree(folder, 'utf8')]).toEqual([answers.length, expected]);
  });

  test('a build file that cannot be written is an error, and no source comes to need it', () => {
    const folder = scratch(before);
    fs.chmodSync(path.join(folder, 'pom.xml'), 0o444);
    const { status, stderr } = catchfold(folder, ['--raise-level', '--write']);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/pom\.xml error: .*read-only/)]);
    expect(readTree(folder, 'utf8')).toEqual(before);
  });
});

test('the sample moves to Java 7 in one command', () => {
  const folder = scratch(readTree(path.join(FIXTURES, 'sample')));
  const { warnings, errors } = report(folder, ['--transform', 'all', '--raise-level', '--write']);
  expect([warnings, errors]).toEqual([[], []]);
  expect(read(folder, 'pom.xml')).toBe(read(FIXTURES, 'sample/pom.xml').replaceAll('>1.6<', '>1.7<'));
});

test('a default run warns of a rethrow that Java 7 rejects, and changes nothing there', () => {
  const folder = scratch(readTree(path.join(FIXTURES, 'precise-rethrow/mended/input')));
  const { warnings, changes } = report(folder, ['--sourcepath', path.join(FIXTURES, 'support')]);
  expect(changes).toEqual([]);
  expect(warnings).toEqual(
    [12, 25].map((line) => ({
      file: 'Mended.java',
      line,
      message: expect.stringMatching(/SQLException.*precise-rethrow/),
    })),
  );
});

/** The jars and the source level that build files give, read as their tools read them. */
const fs = require('node:fs');
const path = require('node:path');
const { dependency, inMaven, late, needs, NEW, NONE, OLD, outcome, pom, USER } = require('../support/builds');
const { report, withJdk } = require('../support/cli');
const { scratch } = require('../support/files');
const { compileAll, jarOf } = require('../support/java');
const { mergeable } = require('../support/samples');

withJdk.describe('which lib.Late is seen', () => {
  let jars, cache;

  beforeAll(() => {
    jars = [undefined, ...compileAll(late('Error'), late('Exception')).map(jarOf)];
    const moved =
      '<distributionManagement><relocation><artifactId>late</artifactId><version>2</version></relocation></distributionManagement>';
    cache = {
      [inMaven('late', 1, 'jar')]: jars[1],
      [inMaven('late', 2, 'jar')]: jars[2],
      [inMaven('late', '10.0', 'jar')]: jars[1],
      [inMaven('fork', 1, 'jar')]: jars[2],
      [inMaven('early', 1, 'pom')]: pom('early', moved),
      [inMaven('uses', 1, 'pom')]: pom('uses', needs(dependency('late', 1))),
      [inMaven('runs', 1, 'pom')]: pom('runs', needs(dependency('late', 1, '<scope>runtime</scope>'))),
      [inMaven('top', 1, 'pom')]: pom('top', needs(dependency('late', 2))),
    };
  });

  const forTests = (artifact) => dependency(artifact, 1, '<scope>test</scope>');
  const inMainAndTest = (files) => {
    const all = { ...cache, ...files, 'src/test/java/A.java': USER['src/main/java/A.java'] };
    return ['src/main', 'src/test'].map((root) => outcome(all, [root]));
  };

  test.each([
    [{ 'pom.xml': pom('app', needs(forTests('late'))) }, [NONE, OLD]],
    [{ 'pom.xml': pom('app', needs(forTests('late'), dependency('fork', 1))) }, [NEW, OLD]],
    [{ 'pom.xml': pom('app', needs(forTests('uses'))) }, [NONE, OLD]],
    [{ 'pom.xml': pom('app', needs(forTests('late'), dependency('uses', 1))) }, [NONE, OLD]],
    [{ 'pom.xml': pom('app', needs(dependency('runs', 1))) }, [NONE, OLD]],
    [
      { 'build.gradle': "dependencies {\ntestImplementation 'org.x:late:2'\nimplementation 'org.x:late:1'\n}" },
      [OLD, NEW],
    ],
    [{ 'build.gradle': "dependencies {\ntestCompile 'org.x:other:1',\n  'org.x:late:1'\n}" }, [NONE, OLD]],
    [{ 'build.gradle': "dependencies {\nannotationProcessor 'org.x:late:1'\n}" }, [NONE, NONE]],
    [
      {
        'ivy.xml':
          '<ivy-module><dependencies><dependency org="org.x" name="late" rev="1" conf="test->default"/></dependencies></ivy-module>',
      },
      [NONE, OLD],
    ],
    [
      {
        'pom.xml': pom('app', needs(dependency('late', 2))),
        'src/test/java/lib/Late.java': late('Error')['lib/Late.java'],
      },
      [NEW, OLD],
    ],
  ])('by main and by test code: %j', (files, expected) => expect(inMainAndTest(files)).toEqual(expected));

  test.each([
    ['the same coordinates', '<groupId>org.x</groupId><version>1</version>', OLD],
    ['another group', '<groupId>org.y</groupId><version>1</version>', NEW],
    ['another version', '<groupId>org.x</groupId><version>2</version>', NEW],
  ])('with a POM above that has the name of the parent and %s', (_, coordinates, expected) => {
    const files = {
      ...cache,
      'pom.xml': `<project><artifactId>top</artifactId>${coordinates}${needs(dependency('late', 1))}</project>`,
      'app/pom.xml': pom(
        'app',
        '<parent><groupId>org.x</groupId><artifactId>top</artifactId><version>1</version></parent>',
      ),
      'app/src/main/java/A.java': USER['src/main/java/A.java'],
    };
    expect(outcome(files, ['app'])).toBe(expected);
  });

  test.each([
    [{ 'pom.xml': pom('app', needs(dependency('early', 1))) }, NEW],
    [{ 'pom.xml': pom('app', needs(dependency('late', '[1,10)'))) }, NEW],
    [{ 'pom.xml': pom('app', needs(dependency('late', '[1,)'))) }, OLD],
    [{ 'pom.xml': pom('app', needs(dependency('late', '(2,9]'))) }, NONE],
    [{ 'build.gradle': "dependencies { compile 'org.x:late:2+' }" }, NEW],
    [
      {
        'build.gradle': "apply from: 'gradle/a.gradle'",
        'gradle/a.gradle': 'apply from: "$rootDir/b.gradle"',
        'b.gradle': "dependencies { api 'org.x:late:2' }",
      },
      NEW,
    ],
    [
      {
        'build.gradle': "dependencies { api project(':a:b') }",
        'a/b/build.gradle': "dependencies { api 'org.x:late:2' }",
      },
      NEW,
    ],
    [
      {
        'build.gradle': "dependencies { api project(':b') }",
        'b/build.gradle': "dependencies { implementation 'org.x:late:2' }",
      },
      NONE,
    ],
    [{ 'build.gradle': "project(':b') {\ndependencies { api 'org.x:late:2' }\n}" }, NONE],
    [
      { '.classpath': '<classpath><classpathentry kind="var" path="M2_REPO/org/x/late/2/late-2.jar"/></classpath>' },
      NEW,
    ],
  ])('given %j', (files, expected) => expect(outcome({ ...cache, ...files })).toBe(expected));

  test.each([
    ['build.xml', '<project><javac srcdir="src/main/java" classpath="other.jar;vendor/b.jar"/></project>', NEW],
    ['build.xml', '<project><javac srcdir="tools" classpath="vendor/b.jar"/></project>', NONE],
    [
      'build.xml',
      `<project><property name="v" location="vendor"/><path id="p"><fileset dir="\${v}"><include name="*.jar"/><exclude name="b*"/></fileset></path>
      <javac><src path="src"/><classpath><path refid="p"/></classpath></javac></project>`,
      OLD,
    ],
    [
      'build.xml',
      '<project><path id="p"><pathelement location="vendor\\b.jar"/></path><javac srcdir="src" classpathref="p"/></project>',
      NEW,
    ],
    [
      '.classpath',
      '<classpath><classpathentry kind="lib" path="vendor/b.jar"/><classpathentry kind="lib" path="vendor/a.jar"/></classpath>',
      NEW,
    ],
  ])('given a class path in %s: %s', (name, text, expected) => {
    expect(outcome({ [name]: text, 'vendor/a.jar': jars[1], 'vendor/b.jar': jars[2] })).toBe(expected);
  });

  test("in Ivy's cache, at a revision that Ant defines", () => {
    const files = {
      'build.xml': '<project><property name="v" value="2"/></project>',
      'ivy.xml':
        '<ivy-module><dependencies><dependency org="org.x" name="late" rev="${v}"/></dependencies></ivy-module>',
      '.home/.ivy2/cache/org.x/late/jars/late-2.jar': jars[2],
    };
    expect(outcome(files)).toBe(NEW);
  });

  test("through a manifest's Class-Path, before the next jar", () => {
    const linking = jarOf({
      'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0\r\nClass-Path: first.jar gone.jar my%20\r\n jars/b.jar\r\n',
    });
    expect(
      outcome({ 'x/first.jar': linking, 'x/my jars/b.jar': jars[2], 'x/a.jar': jars[1] }, [
        '-cp',
        'x/first.jar:x/a.jar',
      ]),
    ).toBe(NEW);
  });
});

describe('the warning about the source level', () => {
  const plugin = (version) =>
    `<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>\n<version>${version}</version></plugin></plugins></build>`;
  const orphan = (name) =>
    pom(name, `\n<parent><groupId>org.x</groupId><artifactId>far-${name}</artifactId><version>1</version></parent>`);
  const warnings = (files, ...args) =>
    report(scratch({ 'a/src/A.java': mergeable(), 'b/src/B.java': mergeable('B'), ...files }), args).warnings.map(
      ({ file, line, message }) => `${file}:${line} ${message}`,
    );

  test.each([
    [
      {
        'a/.classpath': '<classpath/>',
        'a/.settings/org.eclipse.jdt.core.prefs': '#\norg.eclipse.jdt.core.compiler.source=1.6',
      },
      /^a\/.settings\/.*prefs:2 .* change 1.6 to 1.7/,
    ],
    [
      { 'a/build.gradle': "apply from: '../java.gradle'", 'java.gradle': '\n\nsourceCompatibility = 1.5' },
      /^java.gradle:3 .* change 1.5 to 1.7/,
    ],
    [{ 'pom.xml': pom('app', '') }, /^pom.xml:1 .* before Maven 3.9 the default is less; set maven.compiler.source/],
    [{ 'pom.xml': pom('app', plugin('3.8.1')) }, /^pom.xml:2 .* maven-compiler-plugin 3.8.1 defaults to less/],
    [
      { 'a/pom.xml': orphan('a'), 'b/pom.xml': orphan('b') },
      /^a\/pom.xml:2 .* the parent org.x:far-a:1 is not on this machine; state it with --release/,
    ],
    [{ 'build.xml': '<project><javac source="${level}"/></project>' }, /\$\{level\} has no known value/],
  ])('is given once for %j', (files, expected) => expect(warnings(files)).toEqual([expect.stringMatching(expected)]));

  test('is not given for a new plugin, or where --release settles a doubt', () => {
    expect(warnings({ 'pom.xml': pom('app', plugin('3.10.1')) })).toEqual([]);
    expect(warnings({ 'pom.xml': orphan('app') }, '--release', '1.8')).toEqual([]);
  });
});

test("Eclipse's encoding counts", () => {
  const bytes = require('iconv-lite').encode(mergeable().replace('gc()', 'gc("表")'), 'Shift_JIS');
  const folder = scratch({
    '.classpath': '<classpath/>',
    '.settings/org.eclipse.core.resources.prefs': 'encoding/<project>=Shift_JIS',
    'A.java': bytes,
  });
  expect(report(folder)).toMatchObject({ errors: [], summary: { changes: 1 } });
  fs.rmSync(path.join(folder, '.settings'), { recursive: true });
  expect(report(folder).errors).toMatchObject([{ code: 'encoding' }]);
});

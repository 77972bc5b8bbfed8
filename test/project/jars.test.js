const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const {
  dependency,
  inMaven,
  late,
  manages,
  needs,
  NEW,
  NONE,
  OLD,
  outcome,
  parent,
  pom,
  USER,
} = require('../support/builds');
const { catchfold, report, withJdk } = require('../support/cli');
const { read, scratch } = require('../support/files');
const { compileAll, jarOf } = require('../support/java');
const { catching, mergeable, merged } = require('../support/samples');

withJdk.describe('compiled classes', () => {
  let classes;
  const jar = (version) => jarOf(classes[version]);

  beforeAll(() => {
    const sinks = {
      'lib/Log.java': `package lib; public class Log<T> {
        public class Entry { public Entry(Error e) {} public Entry(Throwable t) {} }
        public static <T> Log<T> of(T value) { return null; }
        public static Log<Log<Throwable>> nested() { return null; }
        public T get() { return null; }
        public void any(String text, Object... values) {}
        public void each(Error e) {}
        public void each(T value) {}
        public static class Top extends Error { public String code; }
        public static class Middle extends Top { private String code; }
        static void hidden(Error e) {}
        public static void hidden(Throwable t) {}
      }`,
    };
    const processor = {
      'Spy.java': `import java.util.Set; import javax.annotation.processing.*; import javax.lang.model.element.TypeElement;
        @SupportedAnnotationTypes("*") public class Spy extends AbstractProcessor {
          static { try { new java.io.File(System.getenv("SPY")).createNewFile(); } catch (java.io.IOException e) {} }
          public boolean process(Set<? extends TypeElement> types, RoundEnvironment round) { return false; }
        }`,
    };
    const [first, second, log, spy] = compileAll(late('Error'), late('Exception'), sinks, processor);
    classes = { 1: first, 2: second, log, spy };
  });

  test('--classpath takes jars, class folders and dir/*, and the first wins', () => {
    const files = { 'x/a.jar': jar(1), 'x/b.jar': jar(2), 'classes/lib/Late.class': classes[2]['lib/Late.class'] };
    const outcomes = ['x/a.jar:x/b.jar', 'x/b.jar:x/a.jar', 'classes', 'x/*', 'x'].map((entries) =>
      outcome(files, ['--classpath', entries]),
    );
    expect(outcomes).toEqual([OLD, NEW, NEW, OLD, NONE]);
  });

  test('lib folders need no flag, and two versions there leave a class unknown', () => {
    expect(outcome({ 'lib/sub/a.jar': jar(1) })).toBe(OLD);
    expect(outcome({ 'src/main/webapp/WEB-INF/lib/a.jar': jar(2) })).toBe(NEW);
    expect(outcome({ 'lib/a.jar': jar(1), 'lib/b.jar': jar(2) })).toBe(NONE);
  });

  test.each([
    ['log.any("%s", e);', '(Error | Exception)'],
    ['log.each(e);', 'overload'],
    ['lib.Log.nested().get().each(e);', 'overload'],
    ['lib.Log.hidden(e);', '(Error | Exception)'],
    ['log.new Entry(e);', 'overload'],
  ])('overloads come from a jar: %s', (body, expected) => {
    const source = catching(['Error', 'Exception'], body, { members: '    lib.Log<Throwable> log;\n' });
    expect(outcome({ 'src/main/java/A.java': source, 'lib/log.jar': jar('log') })).toBe(expected);
  });

  test('a private field in a class file hides an inherited one', () => {
    const inner = catching(['Error', 'Exception'], 'code.each(e);', { name: 'Inner extends lib.Log.Middle' });
    const source = `class A { static lib.Log<Throwable> code; static ${inner} }`;
    expect(outcome({ 'src/main/java/A.java': source, 'lib/log.jar': jar('log') })).toBe('overload');
  });

  test.each([
    ['is no zip', () => Buffer.from('<html>not found</html>'), 'cannot be read as a jar'],
    ['is cut short', () => jar(1).subarray(0, 100), 'cannot be read as a jar'],
    [
      'holds a damaged class',
      () => jarOf({ 'lib/Late.class': classes[1]['lib/Late.class'].subarray(0, 60) }),
      'cannot read lib/Late.class',
    ],
    [
      'holds a huge entry',
      () => jarOf({ 'lib/Late.class': Buffer.alloc(17 * 2 ** 20) }),
      'larger than the limit of 16 MB',
    ],
  ])('a jar that %s gets a warning, and its types are unknown', (_, bytes, message) => {
    const { status, stdout } = catchfold(scratch({ ...USER, 'lib/bad.jar': bytes() }), ['--format', 'json'], {
      node: ['--max-old-space-size=128'],
    });
    expect([status, JSON.parse(stdout)]).toMatchObject([
      0,
      {
        changes: [],
        skips: [{ reason: NONE }],
        warnings: [{ file: 'lib/bad.jar', message: expect.stringContaining(message) }],
      },
    ]);
  });

  test('a class path entry that does not exist gets a warning', () => {
    expect(report(scratch(USER), ['--classpath', 'gone.jar']).warnings).toEqual([
      { file: 'gone.jar', message: 'is on the search path but does not exist' },
    ]);
  });

  /** The same artifacts in either cache's layout. */
  function cache(place) {
    const poms = {
      near: needs(dependency('late', 1)),
      far: needs(dependency('middle', 1)),
      middle: `<properties><v>2</v></properties>${needs(dependency('late', '${v}'))}`,
      optional: needs(dependency('late', 1, '<optional>true</optional>')),
      tested: needs(dependency('late', 1, '<scope>test</scope>')),
      bom: manages(dependency('late', 2)),
      circle: `${parent('circle')}${needs(dependency('circle', 1), dependency('late', 1))}`,
    };
    return Object.fromEntries([
      ...[1, 2].map((version) => [place('late', version, 'jar'), jar(version)]),
      ...Object.entries(poms).map(([artifact, content]) => [place(artifact, 1, 'pom'), pom(artifact, content)]),
    ]);
  }
  const maven = (top) => cache((artifact, version, type) => inMaven(artifact, version, type, top));
  const gradle = () =>
    cache(
      (artifact, version, type) =>
        `.home/.gradle/caches/modules-2/files-2.1/org.x/${artifact}/${version}/0${type}/${artifact}-${version}.${type}`,
    );

  test.each([
    ['a direct dependency', needs(dependency('late', 2)), NEW],
    ['a property', `<properties><a>\${b}</a><b>1</b></properties>${needs(dependency('late', '${a}'))}`, OLD],
    ['a version managed by a cached parent', parent('bom') + needs(dependency('late')), NEW],
    [
      'an imported BOM',
      manages(dependency('bom', 1, '<type>pom</type><scope>import</scope>')) + needs(dependency('late')),
      NEW,
    ],
    ['a transitive dependency', needs(dependency('far', 1)), NEW],
    ['the nearest of two versions', needs(dependency('far', 1), dependency('near', 1)), OLD],
    ['a managed transitive version', manages(dependency('late', 2)) + needs(dependency('near', 1)), NEW],
    [
      'an exclusion',
      needs(
        dependency(
          'far',
          1,
          '<exclusions><exclusion><groupId>*</groupId><artifactId>late</artifactId></exclusion></exclusions>',
        ),
      ),
      NONE,
    ],
    ['optional and test dependencies of others', needs(dependency('optional', 1), dependency('tested', 1)), NONE],
    ['POMs that refer to themselves', needs(dependency('circle', 1)), OLD],
    ['a version that is not cached', needs(dependency('late', 3)), NONE],
  ])('Maven: %s', (_, content, expected) => {
    expect(outcome({ ...maven(), 'pom.xml': pom('app', content) })).toBe(expected);
  });

  test('Maven: a dependency of a sibling module, with the repository named in settings.xml', () => {
    const files = {
      ...maven('.home/elsewhere'),
      '.home/.m2/settings.xml': '<settings><localRepository>${user.home}/elsewhere</localRepository></settings>',
      'pom.xml': pom('top', '<modules><module>core</module><module>app</module></modules>'),
      'core/pom.xml': pom('core', needs(dependency('late', 2))),
      'app/pom.xml': pom('app', parent('top') + needs(dependency('core', '${project.version}'))),
      'app/src/main/java/A.java': USER['src/main/java/A.java'],
    };
    expect(outcome(files, ['app'])).toBe(NEW);
  });

  test.each([
    [{ 'build.gradle': "dependencies { compile 'org.x:late:1' }" }, OLD],
    [
      {
        'build.gradle':
          "dependencies {\n// compile 'org.x:late:2'\ncompile group: 'org.x', name: 'late', version: '1' }",
      },
      OLD,
    ],
    [{ 'build.gradle': 'ext.v = "2"\ndependencies { compile "org.x:late:${v}" }' }, NEW],
    [{ 'build.gradle.kts': 'dependencies { api("org.x:late:$v") }', 'gradle.properties': 'v=2' }, NEW],
    [{ 'build.gradle': "dependencies { api 'org.x:near:1', 'org.x:far:1' }" }, NEW],
    [{ 'build.gradle': "dependencies {\napi platform('org.x:bom:1')\napi 'org.x:late' }" }, NEW],
    [
      {
        'build.gradle.kts': 'dependencies { api(libs.x.late) }',
        'gradle/libs.versions.toml':
          '[versions]\nv = "1"\n[libraries]\nx-late = { module = "org.x:late", version.ref = "v" }',
      },
      OLD,
    ],
  ])('Gradle: %j', (files, expected) => expect(outcome({ ...gradle(), ...files })).toBe(expected));

  describe('--verify', () => {
    /** Compiles, but under --unsafe the union of a class and its superclass does not. */
    const TRAP = {
      'A.java': catching(['Twin', 'Error'], ''),
      'B.java': mergeable('B', '// café\n'),
      'one/Twin.java': 'class Twin extends Error {}',
      'two/Twin.java': 'class Twin extends LinkageError {}',
    };

    test('holds back the file that gains an error and saves the others', () => {
      const folder = scratch(TRAP);
      const { status, stderr } = catchfold(folder, ['--write', '--unsafe', '--verify']);
      expect(stderr).toContain(
        'A.java error: held back; javac rejects the rewritten file: Alternatives in a multi-catch statement cannot be related',
      );
      expect([status, read(folder, 'A.java'), read(folder, 'B.java')]).toEqual([
        2,
        TRAP['A.java'],
        merged('B', '// café\n'),
      ]);
    });

    test('lets a file through that has the same errors as before, and says so', () => {
      const folder = scratch({ 'A.java': mergeable('A', 'import gone.Thing;\n') });
      expect(catchfold(folder, ['--write', '--verify'])).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('A.java warning: javac finds 1 error here'),
      });
      expect(read(folder, 'A.java')).toBe(merged('A', 'import gone.Thing;\n'));
    });

    test.each(['unset', 'utf-8-bom', 'utf-16le', 'latin1', 'no-such-name'])(
      'checks in full with charset = %s',
      (charset) => {
        const marked = (text) => `\ufeff${text}`;
        const source = (...types) => marked(catching(types, 'Log.log(e);'));
        const folder = scratch({
          '.editorconfig': `[*]\ncharset = ${charset}\n`,
          'A.java': source('Late', 'Error'),
          'Late.java': marked('class Late extends Error {}'),
          'Log.java': Buffer.from(marked('class Log { static void log(Error é) {} }'), 'utf16le'),
        });
        expect(report(folder, ['--write', '--verify'])).toMatchObject({
          errors: [],
          warnings: [],
          summary: { changes: 1 },
        });
      },
    );

    test('uses the jars of the project, runs no annotation processor and leaves nothing behind', () => {
      const processor = jarOf({ ...classes.spy, 'META-INF/services/javax.annotation.processing.Processor': 'Spy' });
      const folder = scratch({ ...USER, 'lib/late.jar': jar(1), 'lib/spy.jar': processor });
      const env = { SPY: path.join(folder, 'ran') };
      expect(report(folder, ['--write', '--verify'], { env })).toMatchObject({
        errors: [],
        warnings: [],
        summary: { changes: 1 },
      });
      expect(fs.readdirSync(folder, { recursive: true }).filter((name) => /ran|class$/.test(name))).toEqual([]);

      const javac = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin/javac') : 'javac';
      spawnSync(javac, ['-proc:only', '-cp', 'lib/spy.jar', 'src/main/java/A.java'], {
        cwd: folder,
        env: { ...process.env, ...env },
      });
      expect(fs.existsSync(env.SPY)).toBe(true);
    });
  });
});

test('--verify says so when there is no javac, and nothing else needs Java', () => {
  const folder = scratch({ 'A.java': mergeable() });
  const env = { PATH: folder, JAVA_HOME: '' };
  expect(catchfold(folder, ['--write', '--verify'], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--verify needs javac'),
  });
  expect(read(folder, 'A.java')).toBe(mergeable());
  expect(catchfold(folder, ['--write'], { env }).status).toBe(0);
  expect(read(folder, 'A.java')).toBe(merged());
});

/** What catchfold learns from the sources, build files and settings around a file. */
const { catchfold, report } = require('../support/cli');
const { read, readTree, scratch } = require('../support/files');
const { jarOf } = require('../support/java');
const { catching, mergeable } = require('../support/samples');

const USER = catching(['lib.Late', 'Error'], '', { head: 'package app;\n' });
const late = (parent) => `package lib; public class Late extends ${parent} {}`;
const outcome = (files, ...args) => {
  const { changes, skips } = report(scratch(files), args);
  return changes[0]?.message.replace(/.*catch |`$/g, '') ?? skips[0].reason;
};

describe('other sources', () => {
  const FILE = 'app/src/main/java/app/A.java';

  test.each([
    ['the same root', { 'app/src/main/java/lib/Late.java': late('Error') }],
    ['another source set', { 'app/src/extra/java/lib/Late.java': late('Error') }],
    [
      'another Maven module',
      { 'pom.xml': '<project/>', 'app/pom.xml': '<project/>', 'core/src/main/java/lib/Late.java': late('Error') },
    ],
    ['elsewhere in the repository', { '.git/HEAD': '', 'core/lib/Late.java': late('Error') }],
    ['a folder that does not match the package', { '.git/HEAD': '', 'misc/Late.java': late('Error') }],
    [
      'ignored generated sources',
      { '.git/HEAD': '', '.gitignore': 'target', 'app/target/gen/lib/Late.java': late('Error') },
    ],
    ['two equal copies', { '.git/HEAD': '', 'one/lib/Late.java': late('Error'), 'two/lib/Late.java': late('Error') }],
    [
      'the own module before another',
      { '.git/HEAD': '', 'app/src/extra/java/lib/Late.java': late('Error'), 'two/lib/Late.java': late('Exception') },
    ],
  ])('are found in %s when one file is named', (_, files) => {
    expect(outcome({ ...files, [FILE]: USER }, FILE)).toBe('(Error)');
  });

  test('two versions of a class leave it unknown', () => {
    expect(
      outcome(
        { '.git/HEAD': '', 'one/lib/Late.java': late('Error'), 'two/lib/Late.java': late('Exception'), [FILE]: USER },
        FILE,
      ),
    ).toBe('unknown-type');
  });

  test.each([
    ['/* not lib */ package other;', '(Error)'],
    ['package lib;', 'unknown-type'],
    ['package lib', 'unknown-type'],
    ['package \\u006cib;', 'unknown-type'],
    ['package ${base}.lib;', 'unknown-type'],
  ])('a broken file of the same name that starts with %s gives %s', (head, expected) => {
    const files = {
      '.git/HEAD': '',
      'one/lib/Late.java': late('Error'),
      'misc/Late.java': `${head} class Late { int x;`,
    };
    expect(outcome({ ...files, [FILE]: USER }, FILE)).toBe(expected);
  });

  test.each([
    ['plainly', 'class SecurityException'],
    ['after a long comment', `class /*${' '.repeat(1000)}*/ SecurityException`],
    ['with an escape in the keyword', 'cl\\u0061ss SecurityException'],
    ['with an escape in the name', 'class Security\\u0045xception'],
    ['with an ignorable character in the name', 'class Security\u200bException'],
    ['with one in the keyword', 'cl\u200bass SecurityException'],
    ['with a control character after the keyword', 'class\x01 SecurityException'],
    ['after a comment that would end sooner without one', 'class /* *\u200b/ Other */ SecurityException'],
    ['after text that only looks like classes', `/* ${'class /* '.repeat(100_000)}*/ class SecurityException`],
  ])('a class hides one of java.lang if a file of another name declares it %s', (_, declaration) => {
    const files = {
      'app/A.java': catching(['SecurityException', 'RuntimeException'], '', { head: 'package app;\n' }),
      'app/Other.java': `package app; public class Other {} ${declaration} extends Error {}`,
    };
    expect(outcome(files, 'app/A.java')).toBe('(SecurityException | RuntimeException)');
  });

  describe('a class that is not public and hides one of java.lang', () => {
    const user = (head = 'package app;\n') => catching(['SecurityException', 'RuntimeException'], '', { head });
    const OWN = 'class SecurityException extends Error {}';
    const HIDING = `package app; ${OWN}`;
    const many = Object.fromEntries(
      Array.from({ length: 400 }, (_, i) => [`src/big/C${i}.java`, `package big; class C${i} {}`]),
    );

    test.each([
      ['is empty', ''],
      ['declares another class', 'package app; class Renamed {}'],
      ['is of another package', 'package old; class SecurityException {}'],
    ])('is found though the file of its name %s', (_, text) => {
      const files = { 'app/A.java': user(), 'app/Faults.java': HIDING, 'app/SecurityException.java': text };
      expect(outcome(files, 'app/A.java')).toBe('(SecurityException | RuntimeException)');
    });

    test.each([
      ['below that of its package', { 'src/app/faults/Faults.java': HIDING }],
      [
        'amid the files of another package',
        { 'src/b/A.java': 'package b;', 'src/b/Faults.java': HIDING, 'src/b/Z.java': 'package b;' },
      ],
      ['after a long licence', { 'src/b/Faults.java': `/*${' '.repeat(5000)}*/${HIDING}` }],
      ['beside the sources', { 'generated/Faults.java': HIDING }],
      ['of its own, in a large project', { ...many, 'src/faults/Faults.java': HIDING }],
    ])('leaves the name unknown from a folder %s', (_, files) => {
      expect(outcome({ 'src/app/A.java': user(), ...files })).toBe('unknown-type');
    });

    test.each([
      ['another root', { 'one/app/A.java': user(), 'two/app/Faults.java': HIDING }],
      ['its folder, for a file that is out of place', { 'misc/A.java': user(), 'app/Faults.java': HIDING }],
      ['another folder, where neither has a package', { 'one/A.java': user(''), 'two/Faults.java': OWN }],
    ])('leaves the name unknown from %s', (_, files) => {
      expect(outcome(files)).toBe('unknown-type');
    });

    test('has no say in another package, or from the tests', () => {
      const files = {
        [FILE]: user(),
        'app/src/main/java/misc/Faults.java': `package app.faults; ${OWN}`,
        'app/src/test/java/misc/Faults.java': HIDING,
      };
      expect(outcome(files)).toBe('(RuntimeException)');
    });
  });

  test.each([
    ['no lombok.config', {}, '(Error | Exception)'],
    ['a lombok.config above that renames it', { 'lombok.config': 'lombok.log.fieldName=LOG\r\n' }, 'overload'],
    [
      'one that imports the new name',
      { 'app/lombok.config': 'import ../shared.config', 'shared.config': 'lombok.log.fieldname = LOG' },
      'overload',
    ],
    [
      'a nearer one that clears the name',
      { 'lombok.config': 'lombok.log.fieldName=LOG', 'app/lombok.config': 'clear lombok.log.fieldName' },
      '(Error | Exception)',
    ],
    [
      'a nearer one that stops the search',
      { 'lombok.config': 'lombok.log.fieldName=LOG', 'app/lombok.config': 'config.stopBubbling = true' },
      '(Error | Exception)',
    ],
  ])("Lombok's logger hides an imported `log` or not, with %s", (_, configs, expected) => {
    const head = 'package app;\nimport static app.Audit.log;\n@lombok.extern.java.Log\n';
    const files = {
      'app/A.java': catching(['Error', 'Exception'], 'log.throwing("A", "run", e);', { head }),
      'app/Audit.java': `package app; class Audit { static Audit log;
        void throwing(String a, String b, Error e) {} void throwing(String a, String b, Throwable e) {} }`,
    };
    expect(outcome({ ...files, ...configs })).toBe(expected);
  });

  test('a class in a file of another name is read in the encoding of that file', () => {
    const files = {
      'A.java': catching(['Échec', 'Error'], ''),
      'Other.java': Buffer.from('class Échec extends Error {}', 'latin1'),
    };
    expect(outcome(files, 'A.java')).toBe('(Error)');
  });

  test('another working copy is another project', () => {
    expect(
      outcome({ 'app/.git/HEAD': '', 'other/.git/HEAD': '', 'other/lib/Late.java': late('Error'), [FILE]: USER }),
    ).toBe('unknown-type');
  });

  test('--sourcepath takes folders and jars, and the first wins', () => {
    const files = {
      [FILE]: USER,
      'dir/lib/Late.java': late('Error'),
      'late-sources.jar': jarOf({ 'lib/Late.java': late('Exception') }),
    };
    expect(outcome(files, FILE, '--sourcepath', 'dir:late-sources.jar')).toBe('(Error)');
    expect(outcome(files, FILE, '--sourcepath', 'late-sources.jar', '--sourcepath', 'dir')).toBe('(lib.Late | Error)');
  });

  test('a class that the JDK gained later does not stand in for one from an unknown package', () => {
    const source = (imports) => ({
      'A.java': catching(['UncheckedIOException', 'RuntimeException'], '', { head: `import java.io.*;\n${imports}` }),
    });
    expect([outcome(source('')), outcome(source('import vendor.*;\n'))]).toEqual([
      '(RuntimeException)',
      'unknown-type',
    ]);
  });

  test('Lombok may add constructors', () => {
    const source = (head) => ({
      'Fault.java': `${head} class Fault extends Error { Fault(Throwable t) {} }`,
      'A.java': catching(['Error', 'Exception'], 'throw new Fault(e);'),
    });
    expect([outcome(source('')), outcome(source('import lombok.*; @AllArgsConstructor'))]).toEqual([
      '(Error | Exception)',
      'unknown-type',
    ]);
  });

  test('the summary names the packages that block the most', () => {
    const blocked = (name, type) => [`${name}.java`, catching([type, 'Error'], '', { name })];
    const folder = scratch(
      Object.fromEntries([blocked('A', 'a.One'), blocked('B', 'b.c.One'), blocked('C', 'b.c.Two.Inner')]),
    );
    expect(catchfold(folder).stderr).toContain(
      'Missing packages that block the most: b.c (2), a (1). Pass their jars with --classpath.',
    );
  });
});

describe('a source level below 7', () => {
  const compiler = (configuration) =>
    `<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId>\n<configuration>${configuration}</configuration></plugin></plugins></build>`;
  const warnings = (files) =>
    report(scratch({ ...files, 'app/src/A.java': mergeable() })).warnings.map(
      ({ file, line, message }) => `${file}:${line} ${message.replace(/.*; /, '')}`,
    );

  test.each([
    [
      { 'app/pom.xml': `<project>${compiler('<source>1.5</source>\n<target>1.6</target>')}</project>` },
      [
        'app/pom.xml:2 pass --raise-level, or change 1.5 to 1.7 or later',
        'app/pom.xml:3 pass --raise-level, or change 1.6 to 1.7 or later',
      ],
    ],
    [
      {
        'pom.xml': `<project><artifactId>top</artifactId>${compiler('<release>${jdk}</release>')}\n<properties><jdk>6</jdk></properties></project>`,
        'app/pom.xml': '<project><parent><artifactId>top</artifactId></parent></project>',
      },
      ['pom.xml:3 pass --raise-level, or change 6 to 7 or later'],
    ],
    [
      { 'app/build.gradle': "// sourceCompatibility = 1.4\nsourceCompatibility = '1.6'" },
      ['app/build.gradle:2 pass --raise-level, or change 1.6 to 1.7 or later'],
    ],
    [
      {
        'build.gradle': 'subprojects {\n  sourceCompatibility javaLevel\n}',
        'gradle.properties': '# level\n\njavaLevel=1.6',
      },
      ['gradle.properties:3 pass --raise-level, or change 1.6 to 1.7 or later'],
    ],
    [
      { 'app/build.gradle.kts': 'java {\n  sourceCompatibility = JavaVersion.VERSION_1_6\n}' },
      ['app/build.gradle.kts:2 pass --raise-level, or change VERSION_1_6 to VERSION_1_7 or later'],
    ],
    [
      { 'app/build.xml': '<project>\n<javac srcdir="src"\n source="1.6"/></project>' },
      ['app/build.xml:3 pass --raise-level, or change 1.6 to 1.7 or later'],
    ],
    [
      {
        'app/build.xml':
          '<project><property file="b.properties"/><property name="v" value="8"/><javac source="${v}"/></project>',
        'app/b.properties': 'v=1.4',
      },
      ['app/b.properties:1 pass --raise-level, or change 1.4 to 1.7 or later'],
    ],
    [
      {
        'app/pom.xml': `<project><!-- <source>1.6</source> -->${compiler('<source>1.7</source><target>11</target>')}</project>`,
      },
      [],
    ],
    [{ 'build.gradle': 'sourceCompatibility = 1.6', 'app/build.gradle': 'sourceCompatibility = 17' }, []],
  ])('%j', (files, expected) => expect(warnings(files)).toEqual(expected));

  test('a build file that is not XML gets a warning and stops nothing', () => {
    const { warnings, changes } = report(scratch({ 'pom.xml': '<project><a></project>', 'A.java': mergeable() }));
    expect([warnings, changes.length]).toMatchObject([
      [{ file: 'pom.xml', message: expect.stringContaining('not well-formed XML') }],
      1,
    ]);
  });
});

describe('the width of a header', () => {
  const wraps = (settings) => {
    const folder = scratch({ ...settings, 'A.java': mergeable() });
    const { warnings } = report(folder, ['--write']);
    expect(Object.keys(readTree(folder)).sort()).toEqual([...Object.keys(settings), 'A.java'].sort());
    return [/catch \([^)]*\n/.test(read(folder, 'A.java')), ...warnings.map(({ file }) => file)];
  };
  const SCRIPT = "require('fs').writeFileSync('ran', ''); module.exports = { printWidth: 40 };";

  test.each([
    [{}, [false]],
    [{ '.editorconfig': '[*]\nmax_line_length = 63\n' }, [false]],
    [{ '.editorconfig': '[*]\nmax_line_length = 62\n' }, [true]],
    [{ '.prettierrc.yaml': '# ours\noverrides:\n  - files: "*.java"\n    options: { printWidth: 40 }\n' }, [true]],
    [{ 'package.json': '{ "prettier": { "printWidth": 40 } }' }, [true]],
    [{ '.prettierrc': '{ broken' }, [false, '.prettierrc']],
    [{ 'prettier.config.js': SCRIPT }, [false, 'prettier.config.js']],
    [{ '.prettierrc': '"./shared.js"', 'shared.js': SCRIPT }, [false, '.prettierrc']],
    [{ '.prettierrc': '--- ./c.cjs', 'c.cjs': SCRIPT }, [false, '.prettierrc']],
    [{ '.prettierrc.yml': '%YAML 1.2\n--- !!str ./c.cjs\n', 'c.cjs': SCRIPT }, [false, '.prettierrc.yml']],
    [{ '.prettierrc.json5': "// {\n'./c.cjs'", 'c.cjs': SCRIPT }, [false, '.prettierrc.json5']],
    [{ 'package.yaml': '{ prettier: ./c.cjs }', 'c.cjs': SCRIPT }, [false, 'package.yaml']],
    [{ '.prettierrc': '{ printWidth: 40, plugins: [./c.cjs], parser: ./c.cjs }', 'c.cjs': SCRIPT }, [true]],
    [{ '.prettierrc.json5': '{ printWidth: 40, /* narrow */ }' }, [true]],
    [{ '.prettierrc.toml': 'printWidth = 40' }, [true]],
    [{ '.prettierrc': '', '.editorconfig': '[*]\nmax_line_length = 40\n' }, [true]],
    [{ '.prettierrc': 'overrides: [{ files: "*", excludeFiles: [A.java], options: { printWidth: 40 } }]' }, [false]],
  ])('comes from %j, and no script is run', (settings, expected) => expect(wraps(settings)).toEqual(expected));
});

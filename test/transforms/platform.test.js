/** Changes that need more than the platform has. */
const { lackedByPlatform } = require('../../transforms/platform.ts');
const { catchfold, report } = require('../support/cli');
const { read, scratch } = require('../support/files');

const FILE = 'src/main/java/A.java';
const IMPORTS = [
  'android.database.Cursor',
  'java.io.*',
  'java.lang.reflect.*',
  'java.net.*',
  'java.security.*',
  'java.sql.Connection',
];

const source = (members) => `${IMPORTS.map((name) => `import ${name};\n`).join('')}
class A {
  static class Absent extends ClassNotFoundException {}
  static class Hidden extends ClassNotFoundException {}
  static class Denied extends IllegalAccessException {}
  static class Own extends ReflectiveOperationException {}
  static class Tunnel extends Socket {}
  static class Pipe extends Socket implements Closeable {}
  static abstract class Rows implements Cursor {}
  void work() throws Exception {}
  <T> T open() { return null; }
  ${members}
}
`;

const manifest = (api) =>
  `<manifest xmlns:android="http://schemas.android.com/apk/res/android"><uses-sdk android:minSdkVersion="${api}"/></manifest>`;

const app = (api, members) =>
  scratch({ 'build.gradle': '', ...(api && { 'AndroidManifest.xml': manifest(api) }), [FILE]: source(members) });

const method = (body) => `void f() throws Exception {\n    ${body}\n  }`;
const clauses = (...types) =>
  method(`try { work(); } ${types.map((type) => `catch (${type} e) { e.printStackTrace(); }`).join(' ')}`);
const sorting = (caught, ...types) =>
  method(`try { work(); } catch (${caught} e) {
      if (${types.map((type) => `e instanceof ${type}`).join(' || ')}) { work(); } else { e.printStackTrace(); }
    }`);
const closing = (type, header = '') =>
  method(`${type} r = open();\n    try ${header}{ r.hashCode(); } finally { r.close(); }`);
const rethrowing = (type) => `void g() throws ${type} {}
  private void f() throws Exception { try { g(); } catch (Exception e) { e.printStackTrace(); throw e; } }`;

const MULTI = 'multi-catch';
const SORT = 'instanceof-catch';
const CLOSE = 'try-with-resources';
const THROW = 'precise-rethrow';
const REFLECTIVE = ['InstantiationException', 'IllegalAccessException'];
const UNION = 'the union has the type ReflectiveOperationException, which exists';
const CONSTRUCT = 'try-with-resources calls Throwable.addSuppressed, which exists';
const STARTED = '(Reader in = new StringReader("")) ';

describe.each([
  ['two reflection exceptions', MULTI, clauses(...REFLECTIVE), 19, UNION],
  ['three of them', MULTI, clauses(...REFLECTIVE, 'InvocationTargetException'), 19, UNION],
  ['their subclasses', MULTI, clauses('Absent', 'Denied'), 19, UNION],
  ['one of them and a sibling of the project', MULTI, clauses('NoSuchFieldException', 'Own'), 19, UNION],
  [
    'a subclass that was none before',
    MULTI,
    clauses('UnrecoverableKeyException', 'UnrecoverableEntryException'),
    9,
    'UnrecoverableKeyException extends UnrecoverableEntryException',
  ],
  [
    'an exception that was checked before',
    MULTI,
    clauses('android.view.Surface.OutOfResourcesException', 'IllegalArgumentException'),
    19,
    'the union has the type RuntimeException, which OutOfResourcesException extends',
  ],
  ['tests for reflection exceptions', SORT, sorting('Exception', ...REFLECTIVE), 19, UNION],
  ['the rest of a union', SORT, sorting(`IOException | ${REFLECTIVE.join(' | ')}`, 'IOException'), 19, UNION],
  [
    'a test that a later superclass covers',
    SORT,
    sorting('Exception', 'UnrecoverableKeyException', 'UnrecoverableEntryException'),
    9,
    'UnrecoverableKeyException extends UnrecoverableEntryException',
  ],
  ['a test for a new class', SORT, sorting('Exception', 'android.system.ErrnoException'), 21, 'ErrnoException exists'],
  ['a throws clause with a new class', THROW, rethrowing('Own'), 19, 'ReflectiveOperationException exists'],
  ['one from NIO', THROW, rethrowing('java.nio.file.NoSuchFileException'), 26, 'NoSuchFileException exists'],
  ['a stream', CLOSE, closing('InputStream'), 19, CONSTRUCT],
  ['a cursor in a new header', CLOSE, closing('Cursor'), 19, CONSTRUCT],
  ...[
    ['Cursor', 16],
    ['Rows', 16],
    ['android.database.sqlite.SQLiteDatabase', 16],
    ['Socket', 19],
    ['Tunnel', 19],
    ['Connection', 19],
    ['java.util.Scanner', 19],
    ['java.util.jar.JarFile', 19],
  ].map(([type, level]) => [type, CLOSE, closing(type, STARTED), level, `${type.split('.').pop()} is closeable`]),
  ...[
    ['URLClassLoader', 24],
    ['android.database.sqlite.SQLiteOpenHelper', 29],
    ['android.content.res.TypedArray', 31],
  ].map(([type, level]) => [type, CLOSE, closing(type), level, `${type.split('.').pop()} is closeable`]),
])('%s', (_, transform, members, level, fact) => {
  const args = ['--transform', transform];

  test(`stays below API ${level}`, () => {
    const { changes, skips } = report(app(level - 1, members), args);
    expect(changes).toEqual([]);
    expect(skips).toMatchObject([{ reason: 'platform', allow: ['platform'] }]);
    expect(skips[0].message.replaceAll('`', '')).toContain(
      `${fact} only from API ${level}, and the build has minSdkVersion ${level - 1}`,
    );
  });

  test('changes at that level', () => {
    expect(report(app(level, members), args)).toMatchObject({ changes: [{ unproven: [] }], skips: [] });
  });

  test('changes below it under --allow platform', () => {
    const { changes, skips } = report(app(level - 1, members), [...args, '--allow', 'platform']);
    expect({ changes, skips }).toMatchObject({ changes: [{ unproven: [{ reason: 'platform' }] }], skips: [] });
  });
});

test.each([
  ['a level that cannot be read', 'Tiramisu', [], clauses(...REFLECTIVE), 'platform', /level cannot be told/],
  [
    'a class of Android with no known level',
    33,
    ['--transform', CLOSE],
    closing('android.app.appsearch.SearchResults'),
    'platform',
    /cannot tell from which API level `SearchResults` is closeable/,
  ],
  [
    'a class that the JDK made closeable late',
    33,
    ['--transform', CLOSE, '--release', '21'],
    closing('java.util.concurrent.ExecutorService'),
    'platform',
    /cannot tell from which API level `ExecutorService` is closeable/,
  ],
  [
    'a missing class that may be a reflection exception',
    15,
    [],
    clauses('InstantiationException', 'com.vendor.PluginException'),
    'unknown-type',
    /PluginException`, so it may be that the union has the type `ReflectiveOperationException`/,
  ],
])('%s is a skip', (_, api, args, members, reason, message) => {
  expect(report(app(api, members), args)).toMatchObject({
    changes: [],
    skips: [{ reason, message: expect.stringMatching(message) }],
  });
});

test.each([
  ['a union with another type', MULTI, clauses(...REFLECTIVE, 'IOException')],
  ['one with that type first', MULTI, clauses('IOException', ...REFLECTIVE)],
  ['subclasses of one reflection exception', MULTI, clauses('Absent', 'Hidden')],
  ['a union that was there', MULTI, clauses(REFLECTIVE.join(' | '), 'NoSuchMethodException')],
  ['a clause for the superclass itself', MULTI, clauses(...REFLECTIVE, 'ReflectiveOperationException')],
  ['a clause for Exception', MULTI, clauses(...REFLECTIVE, 'Exception')],
  [
    'one above a later superclass',
    MULTI,
    clauses('UnrecoverableKeyException', 'UnrecoverableEntryException', 'Exception'),
  ],
  ['a test for one reflection exception', SORT, sorting('Exception', 'InstantiationException')],
  ['tests with another type', SORT, sorting('Exception', ...REFLECTIVE, 'IOException')],
  ['tests under the superclass', SORT, sorting('ReflectiveOperationException', ...REFLECTIVE)],
  ['a test for an old class of Android', SORT, sorting('Exception', 'android.os.RemoteException')],
  ['a throws clause with reflection exceptions', THROW, rethrowing(REFLECTIVE.join(', '))],
  ['a stream in a statement that has resources', CLOSE, closing('InputStream', STARTED)],
  ['a subclass that is Closeable itself', CLOSE, closing('Pipe', STARTED)],
  ['an annotation, which is ignored where it is missing', 'safe-varargs', 'static <T> void f(T... items) {}'],
])('%s needs nothing new', (_, transform, members) => {
  expect(report(app(8, members), ['--transform', transform])).toMatchObject({ changes: [{ unproven: [] }], skips: [] });
});

test('a project that states no platform is not held back', () => {
  expect(report(app(undefined, clauses(...REFLECTIVE)))).toMatchObject({ changes: [{ unproven: [] }], skips: [] });
});

test.each([
  [
    ['Absent', 'Denied', 'Hidden'],
    ['Absent | Hidden', 'Denied'],
  ],
  [
    ['Absent', 'Denied', 'ClassNotFoundException', 'IllegalAccessException'],
    ['ClassNotFoundException', 'IllegalAccessException'],
  ],
])('of %j the clauses that can be joined are, once and for all', (types, expected) => {
  const folder = app(15, clauses(...types));
  expect(report(folder, ['--write']).skips).toMatchObject([{ reason: 'platform' }]);
  expect(read(folder, FILE).match(/(?<=catch \().*?(?= e\))/g)).toEqual(expected);
  expect(report(folder).changes).toEqual([]);
});

test('a union may lose its only other type where the covering clause joins it', () => {
  const members = method(`try { work(); }
    catch (EOFException | ${REFLECTIVE.join(' | ')} e) { e.printStackTrace(); }
    catch (IOException e) { e.printStackTrace(); }`);
  const folder = app(15, members);
  report(folder, ['--write']);
  expect(read(folder, FILE)).toContain(`catch (${REFLECTIVE.join(' | ')} | IOException e)`);
});

test('the summary says how many places --allow would free', () => {
  expect(catchfold(app(15, clauses(...REFLECTIVE, 'NoSuchFieldException'))).stderr).toContain(
    '--allow platform would change 1 more place; read --explain platform first.',
  );
});

describe('the question', () => {
  const at = { start: 0, end: 1 };
  const construct = { fact: 'it exists', at, java: 7, android: 19, isDesugared: true };
  const cursor = { fact: 'it is closeable', at, android: 16 };
  const java = (release) => ({ kind: 'java', release, stated: 'S' });
  const android = (api, desugarsResources) => ({ kind: 'android', api, desugarsResources, stated: 'S' });

  test.each([
    [[java(6)], ['it exists only from Java 7, and the build has S']],
    [[java(7)], []],
    [[android(15, false)], ['it exists only from API 19, and the build has S']],
    [[android(15, true)], ['it is closeable only from API 16, and the build has S']],
    [[android(16, true)], []],
    [[android(21, false), java(6)], ['it exists only from Java 7, and the build has S']],
  ])('on %j', (platforms, expected) => {
    const objections = lackedByPlatform([cursor, construct], { platforms: () => platforms });
    expect(objections.map(({ detail }) => detail)).toEqual(expected);
  });

  test('reads no build file for a change without needs', () => {
    const platforms = jest.fn(() => []);
    lackedByPlatform([], { platforms });
    expect(platforms).not.toHaveBeenCalled();
  });
});

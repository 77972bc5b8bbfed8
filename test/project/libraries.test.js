/** The shipped index of libraries. */
const fs = require('node:fs');
const path = require('node:path');
const { combine, combiner } = require('../../scripts/indexes/combine.ts');
const { disagreements } = require('../../scripts/indexes/disagreements.ts');
const { needs, outcome, pom } = require('../support/builds');
const { report, withJdk } = require('../support/cli');
const { ROOT, scratch } = require('../support/files');
const { compileAll, jarOf } = require('../support/java');
const { catching } = require('../support/samples');

const using = (types, body = '', options = {}) => ({ 'src/main/java/A.java': catching(types, body, options) });
const JCR = using(['javax.jcr.PathNotFoundException', 'javax.jcr.RepositoryException']);
const naming = (group, artifact, version) => ({
  'pom.xml': pom(
    'app',
    needs(
      `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`,
    ),
  ),
});

test.each([
  ['javax.servlet.UnavailableException', 'javax.servlet.ServletException'],
  ['jakarta.persistence.NoResultException', 'RuntimeException'],
  ['org.springframework.dao.EmptyResultDataAccessException', 'org.springframework.dao.DataAccessException'],
  ['android.database.sqlite.SQLiteException', 'RuntimeException'],
  ['org.apache.http.client.ClientProtocolException', 'java.io.IOException'],
  ['org.json.JSONException', 'Exception'],
])('%s is known to be covered by %s', (sub, sup) => expect(outcome(using([sub, sup]))).toBe(`(${sup})`));

test('a fact counts only if all versions agree on it', () => {
  const json = (other) => outcome(using(['org.json.JSONException', other]));
  expect(['RuntimeException', 'java.io.IOException'].map(json)).toEqual([
    'unknown-type',
    '(org.json.JSONException | java.io.IOException)',
  ]);
});

test.each(['', 'System.out.println(e.getMessage());'])(
  'a class on which versions disagree is named in full: %j',
  (body) => {
    const head = 'import org.apache.commons.httpclient.HttpException;\n';
    const { skips } = report(scratch(using(['HttpException', 'java.io.IOException'], body, { head })));
    expect(skips).toMatchObject([{ reason: 'unknown-type', missing: 'org.apache.commons.httpclient.HttpException' }]);
  },
);

test('the methods of a platform class are known in its subclasses', () => {
  const activity = { name: 'A extends android.app.Activity', members: '    void show(Exception e) {}\n' };
  expect(
    outcome(
      using(['SecurityException', 'IllegalStateException'], 'android.util.Log.e("A", "x", e); show(e);', activity),
    ),
  ).toBe('(SecurityException | IllegalStateException)');
});

test('imports on demand find a class, unless another package may have it in place of some versions', () => {
  const head = 'import javax.jcr.*;\nimport javax.jcr.security.*;\nimport vendor.*;\n';
  const covered = (type) => outcome(using([type, 'RepositoryException'], '', { head }));
  expect(['PathNotFoundException', 'AccessControlException'].map(covered)).toEqual([
    '(RepositoryException)',
    'unknown-type',
  ]);
});

test.each([
  ['2.0', '(javax.jcr.RepositoryException)'],
  ['${elsewhere}', '(javax.jcr.RepositoryException)'],
  ['3.0', 'unknown-type'],
  ['0.16.4', 'unknown-type'],
  ['[2.1,)', 'unknown-type'],
])('a build that names version %s gives %s', (version, expected) => {
  expect(outcome({ ...JCR, ...naming('javax.jcr', 'jcr', version) })).toBe(expected);
});

withJdk.test("the project's own sources and jars win", () => {
  const own = Object.fromEntries(
    ['PathNotFoundException', 'RepositoryException'].map((name) => [
      `javax/jcr/${name}.java`,
      `package javax.jcr; public class ${name} extends Exception {}`,
    ]),
  );
  const union = '(javax.jcr.PathNotFoundException | javax.jcr.RepositoryException)';
  expect([
    outcome({ ...JCR, ...own, 'build.xml': '<project/>' }, ['src']),
    outcome({ ...JCR, 'lib/jcr.jar': jarOf(compileAll(own)[0]) }),
  ]).toEqual([union, union]);
});

test('a variable that cannot be found is no missing package', () => {
  const { skips, summary } = report(scratch(using(['Error', 'Exception'], 'log.error("failed", e);')));
  expect([skips, summary.missingPackages]).toMatchObject([
    [{ message: 'cannot find the declaration of `log`', remedy: expect.stringContaining('--sourcepath') }],
    [],
  ]);
});

test('the index stays within 5 MB', () => {
  const sizes = ['bin', 'json'].map((ending) => fs.statSync(path.join(ROOT, `dist/index/libraries.${ending}`)).size);
  expect(sizes[0] + sizes[1]).toBeLessThanOrEqual(5_000_000);
});

test('a supertype that one version has directly and another through a new interface is certain', () => {
  const version = (name, ...above) => ({
    name,
    flags: 0x601,
    signature: ['java/lang/Object', ...above].map((each) => `L${each};`).join(''),
    fields: [],
    methods: [],
  });
  const versions = {
    Bag: [version('Bag')],
    Ordered: [version('Ordered', 'Bag')],
    Row: [version('Row', 'Bag'), version('Row', 'Ordered')],
  };
  expect(combiner((name) => versions[name])('Row')).toMatchObject({
    signature: 'Ljava/lang/Object;LBag;LOrdered;',
    optional: [2],
  });
});

test('the check of the index accepts what is combined, and finds a claim that one version belies', () => {
  const version = (superclass, ...methods) => ({
    name: 'a/E',
    flags: 1,
    signature: `Ljava/lang/${superclass};`,
    fields: [],
    methods: methods.map((name) => [name, 1, '()V']),
  });
  const [older, newer] = [version('Exception', 'both', 'old'), version('RuntimeException', 'both')];
  const line = ['java/lang/RuntimeException', 'java/lang/Exception'];
  const superclassesOf = (name) => line.slice(line.indexOf(name));
  const combined = combine([older, newer], superclassesOf, (name, above) => superclassesOf(name).includes(above));
  const find = (name) => (name === line[0] ? version('Exception') : undefined);
  expect([older, newer].flatMap((real) => disagreements(combined, real, find))).toEqual([]);
  expect(disagreements(newer, older, find)).toEqual([
    'the supertype java/lang/Exception is left out',
    'java/lang/RuntimeException is no supertype',
    'old 1 ()V is left out',
  ]);
  expect(disagreements(older, newer, find)).toContain('old 1 ()V is not there');
});

/** Each call of the API sees the disk as it is then, whatever an earlier call in the process has read. */
const path = require('node:path');
const { rewriteSource, rewriteTree } = require('../..');
const { late, NEW, NONE, OLD, pom, USER } = require('../support/builds');
const { withJdk } = require('../support/cli');
const { scratch, writeTree } = require('../support/files');
const { compileAll, jarOf } = require('../support/java');

const [[NAME, SOURCE]] = Object.entries(USER);

const CALLS = {
  rewriteSource: (folder, options) => rewriteSource(SOURCE, { ...options, filename: path.join(folder, NAME) }),
  rewriteTree: (folder, options) => rewriteTree(path.join(folder, 'src'), options),
};

describe.each(Object.entries(CALLS))('between two calls of %s', (_, call) => {
  /** The merged header, or the reason for the skip, after each version of some files is written to one folder. */
  async function outcomes(versions, optionsIn = () => ({})) {
    const folder = scratch(USER);
    const seen = [];
    for (const files of versions) {
      const { changes, skips, errors } = await call(writeTree(folder, files), optionsIn(folder));
      expect(errors).toEqual([]);
      seen.push(changes[0]?.message.replace(/.*catch |`$/g, '') ?? skips[0].reason);
    }
    return seen;
  }
  const sourceOf = (parent) => late(parent)['lib/Late.java'];

  test('a source is added, and then changed', async () => {
    const versions = ['Error', 'Exception'].map((parent) => ({ 'src/main/java/lib/Late.java': sourceOf(parent) }));
    expect(await outcomes([{}, ...versions])).toEqual([NONE, OLD, NEW]);
  });

  test('an archive of sources is replaced', async () => {
    const versions = ['Error', 'Exception'].map((parent) => ({ 'sources.zip': jarOf(late(parent)) }));
    expect(await outcomes(versions, (folder) => ({ sourcepath: [`${folder}/sources.zip`] }))).toEqual([OLD, NEW]);
  });

  withJdk.describe('with compiled classes', () => {
    let classes;
    beforeAll(() => void (classes = compileAll(late('Error'), late('Exception'))));
    const onClasspath = (name) => (folder) => ({ classpath: [path.join(folder, name)] });

    test('a damaged jar is mended, and then replaced', async () => {
      const versions = ['no jar', ...classes.map(jarOf)].map((bytes) => ({ 'late.jar': bytes }));
      expect(await outcomes(versions, onClasspath('late.jar'))).toEqual([NONE, OLD, NEW]);
    });

    test('a class file is replaced', async () => {
      const versions = classes.map((files) => ({ 'compiled/lib/Late.class': Object.values(files)[0] }));
      expect(await outcomes(versions, onClasspath('compiled'))).toEqual([OLD, NEW]);
    });

    test('the build file comes to name another jar', async () => {
      const versions = classes.map((files, i) => ({
        [`jars/${i}.jar`]: jarOf(files),
        'pom.xml': pom(
          'app',
          `<dependencies><dependency><groupId>org.x</groupId><artifactId>late</artifactId><version>1</version>
          <scope>system</scope><systemPath>\${basedir}/jars/${i}.jar</systemPath></dependency></dependencies>`,
        ),
      }));
      expect(await outcomes(versions)).toEqual([OLD, NEW]);
    });
  });
});

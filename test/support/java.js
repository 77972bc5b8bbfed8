const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { zipSync } = require('fflate');
const { FIXTURES, read, readTree, scratch } = require('./files');
const { server } = require('./servers');

const SUPPORT = path.join(FIXTURES, 'support');
const tool = (name) => (process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin', name) : name);
// Asked once, in jest's set-up, whose environment the test files inherit.
process.env.CATCHFOLD_JDK ??=
  /javac (\d+)/.exec(spawnSync(tool('javac'), ['-version'], { encoding: 'utf8' }).stdout ?? '')?.[1] ?? '0';
const jdkVersion = Number(process.env.CATCHFOLD_JDK);
const hasJdk = jdkVersion >= 17;

/** JDK 20 dropped release 7. */
const OLDEST_RELEASE = jdkVersion < 20 ? 7 : 8;

const JDK_TYPES = [
  ...['Throwable', 'Exception', 'Error', 'RuntimeException', 'IllegalArgumentException', 'NumberFormatException'],
  ...['IllegalStateException', 'InterruptedException', 'ClassNotFoundException', 'LinkageError'],
].map((name) => `java.lang.${name}`);
JDK_TYPES.push(
  'java.io.IOException',
  'java.io.EOFException',
  'java.io.FileNotFoundException',
  'java.net.SocketTimeoutException',
);
JDK_TYPES.push('java.sql.SQLException', 'java.sql.SQLTimeoutException', 'java.util.concurrent.TimeoutException');

const driver = server(
  tool('java'),
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  // The JVM's own wording of a NullPointerException names static types, which a merge changes.
  '-XX:-ShowCodeDetailsInExceptionMessages',
  path.join(__dirname, 'Driver.java'),
);

/** Compiles and runs trees. See Driver.java for the modes. */
function drive(jobs) {
  const folder = scratch();
  const lines = jobs.map(({ source, release = OLDEST_RELEASE, mode = 'compile', classpath = folder, types = [] }) =>
    [source, release, mode, SUPPORT, classpath, [...JDK_TYPES, ...types].join(' ')].join('\t'),
  );
  fs.writeFileSync(path.join(folder, 'jobs'), lines.join('\n'));
  driver(folder);
  const results = jobs.map((_, job) => ({ errors: [], traces: {}, classes: path.join(folder, `classes${job}`) }));
  for (const line of read(folder, 'results').split('\n')) {
    const [job, kind, key, value] = line.split('\t');
    if (kind === 'error') results[job].errors.push(`${key}: ${value}`);
    if (kind === 'trace') results[job].traces[key] = value;
  }
  return results;
}

/** The class files for some trees of sources, each given as a map from path to text. */
function compileAll(...trees) {
  return drive(trees.map((sources) => ({ source: scratch(sources) }))).map(({ errors, classes }) => {
    if (errors.length > 0) throw new Error(errors.join('\n'));
    return readTree(classes);
  });
}

const jarOf = (files) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, Uint8Array.from(Buffer.from(bytes))])),
    ),
  );

module.exports = { SUPPORT, compileAll, drive, hasJdk, jarOf, jdkVersion, OLDEST_RELEASE, tool };

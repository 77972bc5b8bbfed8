/** Which platform a build is read to have. What each platform lacks is in ../platform.test.js. */
const { dependency, needs, pom } = require('../support/builds');
const { report } = require('../support/cli');
const { scratch } = require('../support/files');

const REFLECTIVE = `class A { Object f(Class<?> c) {
  try { return c.newInstance(); } catch (InstantiationException e) { return null; } catch (IllegalAccessException e) { return null; }
} }`;
const resource = (type, opening, use) => `class A { void f() throws Exception {
  ${type} r = ${opening};
  try { ${use}; } finally { r.close(); }
} }`;
const STREAM = resource('java.io.InputStream', 'new java.io.FileInputStream("a")', 'r.read()');

/** `changed`, or the reason and the message of the skip. */
function outcome(source, files, args = [], at = 'src/main/java/A.java') {
  const { changes, skips } = report(scratch({ '.git/HEAD': '', ...files, [at]: source }), [
    '--transform',
    'all',
    ...args,
  ]);
  return changes.some(({ file }) => file === at) ? 'changed' : `${skips[0].reason}: ${skips[0].message}`;
}

const android = (content, more = '') => ({ 'build.gradle': `${more}\nandroid {\n${content}\n}` });
const minimum = (level) => `defaultConfig { minSdkVersion ${level} }`;
const onJava = (level) => `compileOptions { sourceCompatibility ${level} }`;
const manifest = (level) =>
  `<manifest xmlns:android="a">${level ? `\n<uses-sdk android:minSdkVersion="${level}"/>` : ''}</manifest>`;
const sniffed = (signature, level = '1.6', group = 'org.codehaus.mojo.signature') => ({
  'pom.xml': pom(
    'a',
    `<properties><maven.compiler.source>${level}</maven.compiler.source><maven.compiler.target>${level}</maven.compiler.target></properties>
    <build><plugins><plugin><artifactId>animal-sniffer-maven-plugin</artifactId><configuration><signature>
    <groupId>${group}</groupId><artifactId>${signature}</artifactId><version>1.1</version></signature></configuration></plugin></plugins></build>`,
  ),
});

test.each([
  [android(minimum(15)), /minSdkVersion 15 \(build.gradle:3\)/],
  [{ 'build.gradle.kts': 'android { defaultConfig { minSdk = 18 } }' }, /minSdkVersion 18/],
  [android(minimum('rootProject.ext.least'), 'ext.least = 14'), /minSdkVersion 14 \(build.gradle:1\)/],
  [android(`${minimum(21)}\nproductFlavors { old { minSdkVersion 9 } }`), /minSdkVersion 9/],
  [android('productFlavors { dev { minSdkVersion 21 }; shop {} }'), /the default/],
  [
    {
      'build.gradle': "plugins { id 'own.android.app' }",
      'buildSrc/src/main/kotlin/App.kt': 'class App { fun apply() { defaultConfig.minSdk = 14 } }',
    },
    /minSdkVersion 14/,
  ],
  [
    {
      'settings.gradle': "include 'app', 'my-core'",
      'app/build.gradle': `android { ${minimum(15)} }\ndependencies { api projects.myCore }`,
    },
    /minSdkVersion 15/,
    'my-core/src/main/java/A.java',
  ],
  [
    { 'app/project.properties': 'android.library.reference.1=../lib', 'app/AndroidManifest.xml': manifest(8) },
    /minSdkVersion 8/,
    'lib/src/A.java',
  ],
  [
    {
      'pom.xml': pom('top', '<modules><module>app</module><module>core</module></modules>'),
      'core/pom.xml': pom('core', ''),
      'app/pom.xml': pom('app', needs(dependency('core', 1))),
      'app/AndroidManifest.xml': manifest(8),
    },
    /minSdkVersion 8/,
    'core/src/main/java/A.java',
  ],
  [android(minimum(14)), /minSdkVersion 14/, 'src/testing/java/A.java'],
  [sniffed('java1.5', '1.7', 'org.jvnet.animal-sniffer'), /java1.5/],
  [
    {
      'build.gradle': "dependencies { signature group: 'org.codehaus.mojo.signature', name: 'java16', version: '1.1' }",
    },
    /java16/,
  ],
  [android(minimum('computed()')), /cannot be told/],
  [android(''), /minSdkVersion 1, the default/],
  [
    { ...android(''), 'src/main/AndroidManifest.xml': manifest(8) },
    /minSdkVersion 8 \(src\/main\/AndroidManifest.xml:2\)/,
  ],
  [{ 'AndroidManifest.xml': manifest() }, /minSdkVersion 1, the default/],
  [sniffed('java16'), /signature java16 \(pom.xml:3\)/],
  [sniffed('android-api-level-14', '1.7', 'net.sf.androidscents.signature'), /android-api-level-14/],
  [{ 'build.gradle': "dependencies { signature 'org.codehaus.mojo.signature:java15:1.0@signature' }" }, /java15/],
  [
    {
      'settings.gradle': "include 'app'",
      'build.gradle': '',
      'app/build.gradle': `android { ${minimum(15)} }\ndependencies { compile project(':') }`,
    },
    /minSdkVersion 15 \(app\/build.gradle:1\)/,
  ],
])('a union of reflection exceptions is skipped under %j', (...[files, message, at]) => {
  expect(outcome(REFLECTIVE, files, [], at)).toMatch(new RegExp(`^platform: .*${message.source}`));
  expect(outcome(REFLECTIVE, files, ['--allow', 'platform'], at)).toBe('changed');
});

test.each([
  [android(minimum(19))],
  [{ ...android(minimum(21)), 'src/main/AndroidManifest.xml': manifest(8) }],
  [
    {
      ...android(minimum('libs.versions.least.get().toInteger()')),
      'gradle/libs.versions.toml': '[versions]\nleast = "24"',
    },
  ],
  [android(minimum(15)), [], 'src/test/java/A.java'],
  [{ ...android("sourceSets.main.manifest.srcFile 'm/AndroidManifest.xml'"), 'm/AndroidManifest.xml': manifest(21) }],
  [sniffed('java17', '1.7')],
  [sniffed('java16'), [], 'src/test/java/A.java'],
  [sniffed('java16'), ['--raise-level']],
])('and made under %j', (...args) => expect(outcome(REFLECTIVE, ...args)).toBe('changed'));

test('a signature that --raise-level has to leave is still the platform', () => {
  expect(outcome(REFLECTIVE, sniffed('java16'), ['--raise-level', '--exclude', 'pom.xml'])).toMatch(/^platform/);
});

const plugin = (version) => `buildscript { dependencies { classpath 'com.android.tools.build:gradle:${version}' } }`;

test.each([
  [android(`${minimum(14)}\n${onJava(1.7)}`), false],
  [android(`${minimum(14)}\n${onJava(1.8)}`), true],
  [android(`defaultConfig { minSdkVersion 14; jackOptions { enabled true } }\n${onJava(1.8)}`), false],
  [{ ...android(`${minimum(14)}\n${onJava(1.8)}`), 'gradle.properties': 'android.enableDesugar=false' }, false],
  [android(minimum(14), plugin('2.3.3')), false],
  [android(minimum(14), plugin('7.4.2')), true],
  [android(minimum(14), "plugins { id 'com.android.application' version '8.1.0' }"), true],
  [sniffed('java16'), false],
])('try-with-resources under %j: %j', (files, isMade) => {
  expect(outcome(STREAM, files)).toMatch(isMade ? /^changed/ : /^platform/);
});

test('a class must be closeable on the platform, whatever the release', () => {
  const pool = resource(
    'java.util.concurrent.ExecutorService',
    'java.util.concurrent.Executors.newCachedThreadPool()',
    'r.hashCode()',
  );
  expect(outcome(pool, {}, ['--release', '21'])).toBe('changed');
  expect(outcome(pool, sniffed('java18', '1.8'), ['--release', '21'])).toMatch(/^platform: .*Java 19/);
});

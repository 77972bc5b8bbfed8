/** `--download`, through the real mvn or a stand-in, and a repository in a folder. */
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { dependency, inMaven, late, manages, needs, parent, pom, USER } = require('../support/builds');
const { catchfold, report } = require('../support/cli');
const { read, readTree, scratch } = require('../support/files');
const { compileAll, jarOf } = require('../support/java');
const { catching, mergeable, merged } = require('../support/samples');
const { needing } = require('../support/tools');

/** Each mvn is over before the optimizing compiler pays. */
const MAVEN_OPTS = '-XX:TieredStopAtLevel=1';

needing('maven').describe('with mvn', () => {
  let env;

  beforeAll(() => {
    // The plugin that fetches comes from this machine's own repository, and all else from the folder.
    const found = execFileSync('mvn', ['-B', '-X', 'org.apache.maven.plugins:maven-dependency-plugin:help'], {
      cwd: scratch(),
      env: { ...process.env, MAVEN_OPTS: `${process.env.MAVEN_OPTS ?? ''} ${MAVEN_OPTS}` },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    const [, plugins] = /Using local repository at (.*)/.exec(found);
    const at = (...parts) => inMaven(...parts, '.');
    const asPom = '<packaging>pom</packaging>';
    const remote = scratch({
      [at('top', 1, 'pom')]: pom('top', asPom + manages(dependency('middle', 1))),
      [at('middle', 1, 'pom')]: pom('middle', needs(dependency('gone', 1), dependency('late', 1))),
      [at('middle', 1, 'jar')]: jarOf({ 'a.txt': '' }),
      [at('late', 1, 'pom')]: pom('late', ''),
      [at('late', 1, 'jar')]: jarOf(compileAll(late('Error'))[0]),
      [at('spare', 1, 'pom')]: pom('spare', ''),
      [at('spare', 1, 'jar')]: jarOf({ 'a.txt': '' }),
    });
    const settings = `<settings><mirrors><mirror><id>own</id><mirrorOf>central</mirrorOf><url>file://${plugins}</url></mirror></mirrors>
      <profiles><profile><id>p</id><repositories><repository><id>folder</id><url>file://${remote}</url></repository></repositories></profile></profiles>
      <activeProfiles><activeProfile>p</activeProfile></activeProfiles></settings>`;
    env = { HOME: scratch({ '.m2/settings.xml': settings }), MAVEN_OPTS };
  });

  // The plugin stays, as copying it takes longer than all else.
  beforeEach(() => fs.rmSync(path.join(env.HOME, '.m2/repository/org/x'), { recursive: true, force: true }));

  const fetched = (home) =>
    Object.keys(readTree(path.join(home, '.m2/repository/org/x'))).filter((name) => name.endsWith('.jar'));

  test('gets parents and transitive jars for just the modules that lack a type, and names what cannot be had', () => {
    const foreign = scratch({ [inMaven('gone', 1, 'jar', '.')]: jarOf({ 'a.txt': '' }) });
    const own = `<repositories><repository><id>theirs</id><url>file://${foreign}</url></repository></repositories>
      <build><extensions><extension><groupId>org.x</groupId><artifactId>spare</artifactId><version>1</version></extension></extensions></build>`;
    const folder = scratch({
      '.mvn/extensions.xml': 'not XML, so that Maven would fail if it came here',
      'a/pom.xml': pom('a', parent('top') + own + needs(dependency('middle'), dependency('odd', '1&lt;x/>'))),
      'a/src/main/java/A.java': USER['src/main/java/A.java'],
      'b/pom.xml': pom('b', needs(dependency('spare', 1))),
      'b/src/main/java/B.java': mergeable('B'),
    });
    const held = () => fs.readdirSync(env.HOME, { recursive: true }).sort();
    const before = held();
    expect(catchfold(folder, [], { env }).stderr).toContain('Add --download to have Maven fetch');
    expect(held()).toEqual(before);

    const { status, stderr } = catchfold(folder, ['--download', '--write'], { env });
    expect(stderr).toMatch(/^Downloading 1 artifact with mvn…\n/);
    expect(stderr.match(/.*cannot download.*/g)).toEqual([
      expect.stringMatching(
        /^a\/pom.xml warning: cannot download org.x:gone:1; mvn says: .*Could not find artifact org.x:gone:jar:1 in folder \(.*\)$/,
      ),
    ]);
    expect([status, fetched(env.HOME)]).toEqual([0, ['late/1/late-1.jar', 'middle/1/middle-1.jar']]);
    expect(read(folder, 'a/src/main/java/A.java')).not.toContain('Late');
  });

  test.each([
    ['build.gradle', "dependencies { compile 'org.x:late:1' }"],
    ['ivy.xml', '<ivy-module><dependencies><dependency org="org.x" name="late" rev="1"/></dependencies></ivy-module>'],
  ])('takes the coordinates in %s', (name, text) => {
    expect(catchfold(scratch({ ...USER, [name]: text }), ['--download', '--check'], { env }).status).toBe(1);
    expect(fetched(env.HOME)).toEqual(['late/1/late-1.jar']);
  });
});

test('says so when there is no mvn, before anything is written', () => {
  const folder = scratch({ 'A.java': mergeable() });
  expect(
    catchfold(folder, ['--download', '--write'], { env: { PATH: '', MAVEN_HOME: '', M2_HOME: '' } }),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--download needs mvn'),
  });
  expect(read(folder, 'A.java')).toBe(mergeable());
});

/** An installation of Maven whose launcher is a shell script. */
function mavenWith(script, files = {}) {
  const home = scratch({ 'bin/mvn': `#!/bin/sh\n${script}\n`, ...files });
  fs.chmodSync(path.join(home, 'bin/mvn'), 0o755);
  return path.join(home, 'bin');
}

const COPYING = `exec "${process.execPath}" "${require.resolve('../support/copying-mvn.js')}" "$@"`;
const remotely = (artifact, type) => inMaven(artifact, 1, type, '.');

describe('says why, and goes on,', () => {
  const warningsFor = (PATH, names = ['late']) => {
    const folder = scratch({
      ...USER,
      'src/main/java/B.java': mergeable('B'),
      'pom.xml': pom('app', needs(...names.map((name) => dependency(name, 1)))),
    });
    const { status, stderr } = catchfold(folder, ['--download', '--check'], { env: { PATH } });
    expect([status, stderr]).toEqual([1, expect.not.stringContaining('Add --download')]);
    return stderr.match(/(?<=pom.xml warning: )cannot download.*/g);
  };

  test.each([
    ['echo "[ERROR] the proxy refuses"; exit 1', 'mvn failed with status 1: the proxy refuses'],
    [
      'echo "Picked up JAVA_TOOL_OPTIONS: -Xmx1g"; echo "JAVA_HOME is" >&2; echo "wrong" >&2; exit 3',
      'mvn failed with status 3: JAVA_HOME is wrong',
    ],
    ['echo "[INFO] Scanning"; kill -9 $$', 'mvn was ended by a signal, and gave no reason'],
    ['echo "[ERROR] No plugin -> [Help 1]"', 'mvn failed: No plugin'],
    ['echo "[WARNING] The POM for org.x:late:jar:1 is invalid"', 'mvn says: The POM for org.x:late:jar:1 is invalid'],
    ['true', 'mvn reported no error, but left no usable file in '],
  ])('when mvn does `%s`', (script, cause) => {
    expect(warningsFor(mavenWith(script))).toEqual([expect.stringContaining(`cannot download org.x:late:1; ${cause}`)]);
  });

  test('when mvn cannot be started', () => {
    expect(warningsFor(mavenWith('', { 'bin/mvn': '#!/no/such/shell\n' }))).toEqual([
      expect.stringContaining('mvn cannot be started: no such file'),
    ]);
  });

  test('for each artifact, and once for those with one cause', () => {
    const script = `echo "[ERROR] Failed to execute goal on project a1: Could not resolve dependencies for project catchfold:a1:pom:1"
      echo "[ERROR] file://me:secret@mirror/ answers 401"; echo "[ERROR] -> [Help 1]"; echo "[ERROR] out of memory"; exit 1`;
    expect(warningsFor(mavenWith(script), [...'abcdef'])).toEqual([
      'cannot download org.x:a:1, org.x:c:1, org.x:d:1 and 2 other artifacts; mvn failed with status 1: out of memory',
      'cannot download org.x:b:1; mvn says: file://mirror/ answers 401',
    ]);
  });
});

needing('jdk').describe('the local repository', () => {
  const settings = (folder) => `<settings><localRepository>${folder}</localRepository></settings>`;
  const [RIGHT, WRONG] = ['${user.home}/right', '${user.home}/wrong'].map(settings);
  const GLOBAL = { 'conf/settings.xml': WRONG };
  let REMOTE;

  beforeAll(() => {
    REMOTE = scratch({
      [remotely('late', 'pom')]: pom('late', ''),
      [remotely('late', 'jar')]: jarOf(compileAll(late('Error'))[0]),
    });
  });

  function setUp(files, variables, installed) {
    const folder = scratch({ ...USER, 'pom.xml': pom('app', needs(dependency('late', 1))), ...files });
    // As a package manager links it.
    const PATH = scratch();
    fs.symlinkSync(path.join(mavenWith(COPYING, installed), 'mvn'), path.join(PATH, 'mvn'));
    return { folder, env: { HOME: folder, PATH, REMOTE, ...variables } };
  }

  test.each([
    ["Maven's own settings", { '.m2/settings.xml': settings('') }, {}, { 'conf/settings.xml': RIGHT }],
    ['the settings behind a wrapper', {}, {}, { 'libexec/conf/settings.xml': RIGHT }],
    ["the user's settings", { '.m2/settings.xml': RIGHT }, {}, GLOBAL],
    ['-s', { '.m2/settings.xml': WRONG, 'ci.xml': RIGHT }, { MAVEN_ARGS: '-B -s ci.xml -q' }, GLOBAL],
    ['-gs', { 'ci.xml': RIGHT }, { MAVEN_ARGS: '--global-settings=ci.xml' }, GLOBAL],
    ['-s in maven.config', { '.mvn/maven.config': '# -s no.xml\n-s\r\nc i.xml\r\n-B', 'c i.xml': RIGHT }, {}, GLOBAL],
    [
      'a variable in settings',
      { '.m2/settings.xml': settings('${env.A}${b}') },
      { A: 'ri', MAVEN_OPTS: '-Db=ght' },
      {},
    ],
    ['another home folder', { 'h/.m2/settings.xml': settings('right') }, { MAVEN_OPTS: '-Duser.home=h' }, GLOBAL],
    ['jvm.config', { '.mvn/jvm.config': '-Xmx1g\n-Dmaven.repo.local=right', '.m2/settings.xml': WRONG }, {}, {}],
    ['.mavenrc', { '.mavenrc': 'export MAVEN_OPTS="$MAVEN_OPTS -Dmaven.repo.local=$HOME/right"' }, {}, GLOBAL],
    [
      'the last value in MAVEN_OPTS, before jvm.config',
      { '.mvn/jvm.config': '-Dmaven.repo.local=wrong' },
      { MAVEN_OPTS: '-Dmaven.repo.local=wrong -Dmaven.repo.local=right -Dmaven.repo.local.tail=wrong' },
      {},
    ],
    [
      'maven.config, before MAVEN_OPTS',
      { '.mvn/maven.config': '-B -Dmaven.repo.local=${session.rootDirectory}/right -U' },
      { MAVEN_OPTS: '-Dmaven.repo.local=wrong' },
      {},
    ],
    [
      'MAVEN_ARGS, before maven.config',
      { '.mvn/maven.config': '-Dmaven.repo.local=wrong' },
      { MAVEN_ARGS: '--define maven.repo.local=right' },
      {},
    ],
  ])('comes from %s, with and without --download', (_, files, variables, installed) => {
    const { folder, env } = setUp(files, variables, installed);
    const status = (...args) => catchfold(folder, ['--check', ...args], { env }).status;
    expect([status(), status('--download')]).toEqual([0, 1]);
    expect(fs.existsSync(path.join(folder, inMaven('late', 1, 'jar', 'right')))).toBe(true);
    fs.rmSync(path.join(REMOTE, 'call.json'));
    expect([status(), fs.existsSync(path.join(REMOTE, 'call.json'))]).toEqual([1, false]);
  });

  test("mvn gets the user's settings by their full path, and not the project's", () => {
    const files = { 'mine.xml': RIGHT, 'theirs.xml': WRONG, '.mvn/maven.config': '-gs theirs.xml' };
    const { folder, env } = setUp(files, { MAVEN_ARGS: '-s mine.xml -Pa-set' });
    catchfold(folder, ['--download'], { env });
    const { args, MAVEN_ARGS } = JSON.parse(read(REMOTE, 'call.json'));
    expect([args.filter((each) => each.endsWith('.xml')), MAVEN_ARGS.trim()]).toEqual([
      [fs.realpathSync(path.join(folder, 'mine.xml'))],
      '-Pa-set',
    ]);
  });
});

needing('jdk').describe('a merge that the index allowed', () => {
  const jcr = (version) => dependency('jcr', version).replace('org.x', 'javax.jcr');
  const using = (name) => catching([`javax.jcr.${name}`, 'javax.jcr.RepositoryException'], '', { name: 'B' });
  const library = (name, entries, content = '') => ({
    [remotely(name, 'pom')]: pom(name, content),
    [remotely(name, 'jar')]: jarOf(entries),
  });
  const newJcr = (base) => ({
    'javax/jcr/jcr/3.0/jcr-3.0.pom': pom('jcr', '', '3.0').replace('org.x', 'javax.jcr'),
    'javax/jcr/jcr/3.0/jcr-3.0.jar': jarOf(
      compileAll({
        'javax/jcr/RepositoryException.java':
          'package javax.jcr; public class RepositoryException extends Exception {}',
        'javax/jcr/PathNotFoundException.java': `package javax.jcr; public class PathNotFoundException extends ${base} {}`,
      })[0],
    ),
  });
  const COVERED = '(javax.jcr.RepositoryException)';

  /** What becomes of module b without and with `--download`. Module a lacks a type, and depends on org.x:shared. */
  function outcomes(source, build, remote) {
    const folder = scratch({
      'a/pom.xml': pom('a', needs(dependency('shared', 1))),
      'a/src/main/java/A.java': USER['src/main/java/A.java'],
      'b/pom.xml': pom('b', build),
      'b/src/main/java/B.java': source,
    });
    const env = { HOME: scratch(), PATH: mavenWith(COPYING), REMOTE: scratch(remote) };
    return [[], ['--download']].map((args) => {
      const { changes, skips } = report(folder, args, { env });
      const found = [...changes, ...skips].find(({ file }) => file.startsWith('b/'));
      return found.reason ?? found.message.replace(/.*catch |`$/g, '');
    });
  }

  const SHARED = dependency('shared', 1);
  const SAME_PACKAGE = library('shared', { 'javax/jcr/Extra.class': '' });

  test('stays when a jar arrives that has a part of the package', () => {
    expect(outcomes(using('PathNotFoundException'), needs(SHARED), SAME_PACKAGE)).toEqual([COVERED, COVERED]);
  });

  test('stays for a class of only some versions while a jar is missing, and not once all are here', () => {
    const source = using('InvalidLifecycleTransitionException');
    expect(outcomes(source, needs(SHARED, jcr('2.0')), SAME_PACKAGE)).toEqual([COVERED, COVERED]);
    expect(outcomes(source, needs(SHARED), SAME_PACKAGE)).toEqual([COVERED, 'unknown-type']);
  });

  test('stays when a jar lacks a supertype that only other versions have', () => {
    const source = catching(['IllegalArgumentException', 'SecurityException'], 'handle(e);', {
      name: 'B extends org.springframework.web.servlet.mvc.SimpleFormController',
      members: '    void handle(Exception e) {}\n',
    });
    const beans = library('shared', { 'org/springframework/beans/factory/Extra.class': '' });
    const union = '(IllegalArgumentException | SecurityException)';
    expect(outcomes(source, needs(SHARED), beans)).toEqual([union, union]);
  });

  const TOP = { [remotely('top', 'pom')]: pom('top', manages(jcr('3.0'))) };

  test.each([
    ['its parent', parent('top') + needs(jcr()), TOP],
    ["another module's library", needs(SHARED), library('shared', { 'a.txt': '' }, needs(jcr('3.0')))],
  ])('stays when %s reveals a version that is not indexed', (_, build, remote) => {
    expect(outcomes(using('PathNotFoundException'), build, { ...remote, ...newJcr('RepositoryException') })).toEqual([
      COVERED,
      COVERED,
    ]);
  });

  test('gives way to what that version says, or to a skip if it cannot be had', () => {
    const after = (remote) => outcomes(using('PathNotFoundException'), parent('top') + needs(jcr()), remote)[1];
    expect([after({ ...TOP, ...newJcr('Exception') }), after(TOP)]).toEqual([
      '(javax.jcr.PathNotFoundException | javax.jcr.RepositoryException)',
      'unknown-type',
    ]);
  });
});

test('fetches the parents of a module that has a change, and nothing else', () => {
  const bom = dependency('bom', 1, '<type>pom</type><scope>import</scope>');
  const REMOTE = scratch({
    [remotely('near', 'pom')]: pom('near', parent('far') + manages(bom) + needs(dependency('spare', 1))),
    ...Object.fromEntries(['far', 'bom', 'spare', 'other'].map((name) => [remotely(name, 'pom'), pom(name, '')])),
  });
  const folder = scratch({
    'a/pom.xml': pom('a', parent('near')),
    'a/src/main/java/A.java': mergeable(),
    'b/pom.xml': pom('b', parent('other')),
    'b/src/main/java/B.java': merged('B'),
  });
  const HOME = scratch();
  catchfold(folder, ['--download'], { env: { HOME, PATH: mavenWith(COPYING), REMOTE } });
  expect(Object.keys(readTree(path.join(HOME, '.m2/repository/org/x')))).toEqual([
    'far/1/far-1.pom',
    'near/1/near-1.pom',
  ]);
});

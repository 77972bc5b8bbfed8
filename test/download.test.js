/** `--download`, through the real mvn and a repository in a folder. */
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { dependency, inMaven, late, manages, needs, parent, pom, USER } = require('./support/builds');
const { catchfold } = require('./support/cli');
const { read, readTree, scratch } = require('./support/files');
const { compileAll, jarOf } = require('./support/java');
const { mergeable } = require('./support/samples');
const { needing } = require('./support/tools');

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
    expect(stderr.match(/.*cannot download.*/g)).toEqual(['a/pom.xml warning: cannot download org.x:gone:1']);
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

test('passes on what mvn says when nothing arrives, and goes on', () => {
  const tools = scratch({ mvn: '#!/bin/sh\necho "[ERROR] the proxy refuses"\nexit 1\n' });
  fs.chmodSync(path.join(tools, 'mvn'), 0o755);
  const folder = scratch({
    ...USER,
    'src/main/java/B.java': mergeable('B'),
    'pom.xml': pom('app', needs(dependency('late', 1))),
  });
  const { status, stderr } = catchfold(folder, ['--download', '--check'], { env: { PATH: tools } });
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('nothing could be downloaded; mvn says: the proxy refuses'),
  ]);
  expect(stderr).not.toContain('Add --download');
});

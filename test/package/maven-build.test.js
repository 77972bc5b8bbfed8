/** Runs the plugins that the manual shows in a real Maven, which fetches them. */
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { BIN } = require('../support/cli');
const { read, ROOT, scratch } = require('../support/files');
const { catching, mergeable, merged } = require('../support/samples');
const { JAVA_TOOLS, needing } = require('../support/tools');

const [CHECK, SPOTLESS] = [...read(ROOT, 'docs/integration.md').matchAll(/```xml\n([^]*?)```/g)].map(([, xml]) => xml);
const FILE = 'src/main/java/A.java';

function project(plugin, files) {
  const folder = scratch({
    'pom.xml': `<project>
      <modelVersion>4.0.0</modelVersion><groupId>shop</groupId><artifactId>shop</artifactId><version>1</version>
      <properties><maven.compiler.source>8</maven.compiler.source><maven.compiler.target>8</maven.compiler.target></properties>
      <build><plugins>${plugin}</plugins></build>
    </project>`,
    ...files,
  });
  const command = path.join(scratch(), 'catchfold');
  fs.symlinkSync(BIN, command);
  const env = {
    ...process.env,
    PATH: `${path.dirname(command)}:${process.env.PATH}`,
    MAVEN_OPTS: '-XX:TieredStopAtLevel=1',
  };
  const options = ['-B', '-q', `-Dmaven.repo.local=${JAVA_TOOLS}/repository`, `-Dcatchfold=${command}`];
  return { folder, mvn: (goal) => spawnSync('mvn', [...options, goal], { cwd: folder, env, encoding: 'utf8' }) };
}

needing('javaTools').describe('in a Maven build', () => {
  test('the check fails on work, and passes once that is done', () => {
    const { folder, mvn } = project(CHECK, { [FILE]: mergeable() });
    expect(mvn('validate')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('A.java:5:11 2 clauses become'),
    });
    fs.writeFileSync(path.join(folder, FILE), merged());
    expect(mvn('validate').status).toBe(0);
  });

  test("the Spotless step rewrites, with the project's classes and settings", () => {
    const head = 'package shop;\nimport shop.errors.Late;\n';
    const file = 'src/main/java/shop/A.java';
    const { folder, mvn } = project(SPOTLESS, {
      [file]: catching(['Late', 'Error'], '', { head, members: 'ThreadLocal<A> own = new ThreadLocal<A>();\n' }),
      'src/main/java/shop/errors/Late.java': 'package shop.errors;\npublic class Late extends RuntimeException {}\n',
      'catchfold.toml': 'transform = ["multi-catch", "diamond"]',
    });
    expect(mvn('spotless:check')).toMatchObject({ status: 1, stdout: expect.stringContaining('format violations') });
    expect(mvn('spotless:apply').status).toBe(0);
    expect(read(folder, file)).toMatch(/new ThreadLocal<>\(\)[^]*catch \(Late \| Error e\)/);
    expect(mvn('spotless:check').status).toBe(0);
  });
});

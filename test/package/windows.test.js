const { spawnSync } = require('node:child_process');
const { dependency, needs, pom, USER } = require('../support/builds');
const { BIN } = require('../support/cli');
const { read, readTree, scratch } = require('../support/files');
const { catching, mergeable, merged } = require('../support/samples');
const { needing } = require('../support/tools');
const { catchfoldExe, inCmd, nodeExe, startWine, stopWine, windowsPath } = require('../support/wine');

const COMMAND = `node "${windowsPath(BIN)}"`;
const sources = (...names) => Object.fromEntries(names.map((name) => [name, mergeable()]));
const filesIn = ({ stdout }) => JSON.parse(stdout).changes.map(({ file }) => file);

needing('wine').describe('node.exe', () => {
  beforeAll(startWine);
  afterAll(stopWine);

  test('--exclude takes backslashes, single quotes, any case and absolute paths, and warns of a miss', () => {
    const folder = scratch(sources('src/A.java', ...[1, 2, 3, 4, 5, 6].map((n) => `src/gen${n}/G.java`)));
    const globs = [
      'src\\gen1',
      "'src/gen2'",
      '.\\SRC\\Gen3\\',
      '**\\gen4\\*.java',
      `${windowsPath(folder).toLowerCase()}\\*\\gen5`,
      "'*n6'",
      'src\\gem',
    ];
    const run = inCmd(folder, `${COMMAND} --write --format json ${globs.map((glob) => `--exclude ${glob}`).join(' ')}`);
    expect(filesIn(run)).toEqual(['src/A.java']);
    expect(JSON.parse(run.stdout).warnings).toEqual([{ file: '.', message: '--exclude src\\gem matches nothing' }]);
    expect([read(folder, 'src/A.java'), read(folder, 'src/gen1/G.java')]).toEqual([merged(), mergeable()]);
  });

  test('a file is counted once and keeps its relative path, in whatever case it is named', () => {
    const folder = scratch(sources('src/A.java'));
    const run = catchfoldExe(
      folder,
      '--format',
      'json',
      'src',
      'SRC',
      'Src\\a.JAVA',
      windowsPath(folder).toLowerCase(),
    );
    expect([filesIn(run), JSON.parse(run.stdout).summary.filesScanned, run.status]).toEqual([['src/A.java'], 1, 0]);
  });

  test('wildcards in paths are expanded', () => {
    const folder = scratch({
      ...sources('A.java', 'a (1)/B.java', 'a (1)/deep/C.java', 'm1/D.java', 'other/E.java'),
      'm2.txt': '',
    });
    const run = inCmd(folder, `${COMMAND} --format json *.java "a (1)\\*.JAVA" m* none*.java`);
    expect(filesIn(run)).toEqual(['A.java', 'a (1)/B.java', 'm1/D.java']);
    expect(JSON.parse(run.stdout).errors).toMatchObject([{ file: 'none*.java', code: 'read' }]);
  });

  test('the next command can be pasted into cmd.exe, or is not spelled out', () => {
    const folder = scratch(sources("it's & (more)/A.java", '%OS%/B.java'));
    const next = (name) => /^Next: (.*)$/m.exec(catchfoldExe(folder, '--check', name).stderr)[1];
    expect(next('%OS%')).toBe('the same command with --write in place of --check');
    expect(inCmd(folder, next("it's & (more)")).status).toBe(0);
    expect(readTree(folder, 'utf8')).toEqual({ "it's & (more)/A.java": merged(), '%OS%/B.java': mergeable() });
  });

  test('a file that is held open is tried again, and then reported with a hint', () => {
    const folder = scratch(sources('Brief.java', 'Held.java'));
    const editor = `const fs = require('fs');
      const [brief] = ['Brief.java', 'Held.java'].map((name) => fs.openSync(name, 'r'));
      const child = require('child_process').spawn(process.execPath, [process.argv[1], '--write'], { stdio: 'inherit' });
      const watch = setInterval(() => {
        if (!fs.readdirSync('.').some((name) => name.endsWith('.tmp'))) return;
        clearInterval(watch);
        setTimeout(() => fs.closeSync(brief), 100);
      }, 10);
      child.on('exit', (status) => process.exit(status));`;
    expect(nodeExe(folder, '-e', editor, windowsPath(BIN))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Held.java error: cannot write: another program may hold the file open'),
    });
    expect(readTree(folder, 'utf8')).toEqual({ 'Brief.java': merged(), 'Held.java': mergeable() });
  });

  test('--download starts mvn.cmd outside the project, with a path that has a space', () => {
    const tools = scratch({ 'my tools/mvn.cmd': '@echo [ERROR] given %~2 in %CD%\r\n' });
    const folder = scratch({
      ...USER,
      'mvn.cmd': '@echo [ERROR] planted\r\n',
      'pom.xml': pom('app', needs(dependency('late', 1))),
    });
    const { stderr } = inCmd(folder, `set "PATH=${windowsPath(tools)}\\my tools;%PATH%" & ${COMMAND} --download`);
    expect(stderr).toMatch(/mvn failed: given --fail-never in .*catchfold-\w+$/m);
  });

  test('a project of modules gives a patch that applies, through --output', () => {
    const source = (...types) =>
      Buffer.from(catching(types, '// é', { head: 'package app;\n' }).replaceAll('\n', '\r\n'), 'latin1');
    const folder = scratch({
      'pom.xml': '<project><modules><module>app</module><module>core</module></modules></project>',
      '.gitignore': 'gen/\n',
      'gen/G.java': mergeable('G'),
      'core/src/main/java/lib/Late.java': 'package lib; public class Late extends Error {}',
      'app/src/main/java/app/A.java': source('lib.Late', 'Error'),
    });
    expect(catchfoldExe(folder, '--jobs', '2', '--output', 'fold.patch')).toMatchObject({ status: 0, stdout: '' });
    expect(spawnSync('git', ['apply', '--whitespace=nowarn', 'fold.patch'], { cwd: folder }).status).toBe(0);
    expect(readTree(folder)).toMatchObject({
      'app/src/main/java/app/A.java': source('Error'),
      'gen/G.java': Buffer.from(mergeable('G')),
    });
  });
});

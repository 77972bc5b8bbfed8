const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { catchfold, report } = require('../support/cli');
const { scratch, writeTree } = require('../support/files');
const { mergeable } = require('../support/samples');

const sources = (...names) => Object.fromEntries(names.map((name) => [name, mergeable()]));
const found = (folder, ...args) => report(folder, args).changes.map(({ file }) => file);

test('.gitignore counts at every level, with negation', () => {
  const folder = scratch({
    '.git/info/exclude': 'Local.java\n',
    '.gitignore': '/gen/\n*Stub.java\n',
    'a/.gitignore': '!KeptStub.java\nold\n',
    ...sources(
      'A.java',
      'Local.java',
      'gen/G.java',
      'a/gen/G.java',
      'a/XStub.java',
      'a/KeptStub.java',
      'a/old/O.java',
      'node_modules/N.java',
    ),
  });
  expect(found(folder)).toEqual(['A.java', 'a/KeptStub.java', 'a/gen/G.java']);
  expect(found(path.join(folder, 'a'))).toEqual(['KeptStub.java', 'gen/G.java']);
  expect(found(folder, 'gen', 'a/XStub.java')).toEqual(['a/XStub.java', 'gen/G.java']);
});

test.each([
  [['legacy'], ['src/A.java', 'src/BTest.java']],
  [['src/legacy/'], ['legacy/L.java', 'src/A.java', 'src/BTest.java']],
  [['*Test.java', '**/legacy/**'], ['src/A.java']],
  [
    ['src\\legacy', "'*Test.java'"],
    ['legacy/L.java', 'src/A.java'],
  ],
  [['./src/*.java'], ['legacy/L.java', 'src/legacy/M.java']],
])('--exclude %j', (globs, expected) => {
  const folder = scratch(sources('src/A.java', 'src/BTest.java', 'legacy/L.java', 'src/legacy/M.java'));
  const args = globs.flatMap((glob) => ['--exclude', glob]);
  expect(found(folder, ...args)).toEqual(expected);
  expect(found(folder, ...args, 'src/A.java', 'src/BTest.java', 'legacy/L.java', 'src/legacy/M.java')).toEqual(
    expected,
  );
  expect(found(scratch(), ...args, folder)).toEqual(expected.map((name) => path.join(folder, name)));
});

test('a pattern that matches nothing gets a warning', () => {
  const folder = scratch(sources('src/A.java', 'src/gen/sub/G.java'));
  const { warnings } = report(
    folder,
    ['gen', 'src/gen/sub', 'src/gem', '*.jav'].flatMap((glob) => ['--exclude', glob]),
  );
  expect(warnings.map(({ message }) => message)).toEqual([
    '--exclude *.jav matches nothing',
    '--exclude src/gem matches nothing',
  ]);
});

describe('in a working copy', () => {
  function workingCopy() {
    const folder = scratch({
      '.gitignore': 'build/\n',
      ...sources(
        'src/com/acme/build/Tracked.java',
        'src/com/acme/build/Stray.java',
        'new/build/B.java',
        'new/A.java',
        'new/Mine.java',
      ),
    });
    execFileSync('git', ['init', '-q'], { cwd: folder });
    execFileSync('git', ['add', '-f', 'src/com/acme/build/Tracked.java'], { cwd: folder });
    return folder;
  }

  test('tracked files count, from the top, from below and from outside', () => {
    const folder = workingCopy();
    expect(found(folder)).toEqual(['new/A.java', 'new/Mine.java', 'src/com/acme/build/Tracked.java']);
    expect(found(path.join(folder, 'src/com'))).toEqual(['acme/build/Tracked.java']);
    expect(found(folder, 'new/build')).toEqual(['new/build/B.java']);
    const above = scratch();
    fs.renameSync(folder, path.join(above, 'copy'));
    expect(found(above)).toEqual(['copy/new/A.java', 'copy/new/Mine.java', 'copy/src/com/acme/build/Tracked.java']);
  });

  test.each([
    [{ '.config/git/ignore': 'Mine.java' }],
    [{ '.gitconfig': '[core]\nexcludesFile = ~/mine', mine: 'M*.java' }],
  ])('global excludes apply: %j', (home) => {
    const { changes } = report(workingCopy(), ['new'], { env: { HOME: scratch(home) } });
    expect(changes.map(({ file }) => file)).toEqual(['new/A.java']);
  });

  test('without git a warning says what may be left out', () => {
    const { warnings, changes } = report(workingCopy(), [], { env: { PATH: '' } });
    expect([warnings, changes.length]).toMatchObject([
      [{ message: expect.stringContaining('even if it is tracked') }],
      2,
    ]);
  });

  test('no program of the project is run, be it named in its git settings or found through the PATH', () => {
    const folder = workingCopy();
    for (const name of ['monitor', 'git', 'javac']) {
      writeTree(folder, { [name]: `#!/bin/sh\necho > ${folder}/ran\n` });
      fs.chmodSync(path.join(folder, name), 0o755);
    }
    execFileSync('git', ['config', 'core.fsmonitor', './monitor'], { cwd: folder });
    expect(report(folder, [], { env: { PATH: `.:${process.env.PATH}` } }).changes).toHaveLength(3);
    expect(catchfold(folder, ['--verify'], { env: { PATH: '.', JAVA_HOME: '' } }).stderr).toContain('needs javac');
    expect(fs.existsSync(path.join(folder, 'ran'))).toBe(false);
    execFileSync('git', ['status'], { cwd: folder, stdio: 'ignore' });
    expect(fs.existsSync(path.join(folder, 'ran'))).toBe(true);
  });
});

test('output folders are left out, but not packages or modules of the same name', () => {
  const folder = scratch({
    'pom.xml': '<project><build><directory>${project.basedir}/made</directory></build></project>',
    'target/generated-sources/p/G.java': mergeable('G', 'package p;\n'),
    'made/M.java': mergeable('M'),
    'src/main/java/com/build/A.java': mergeable('A', 'package com.build;\n'),
    'src/main/java/target/B.java': mergeable('B', 'package target;\n'),
    'app/build.gradle': '',
    'app/build/generated/C.java': mergeable('C'),
    'flat/build.xml': '<project/>',
    'flat/build/tools/D.java': mergeable('D', 'package build.tools;\n'),
    'build/pom.xml': '<project/>',
    'build/src/E.java': mergeable('E'),
  });
  expect(found(folder)).toEqual([
    'build/src/E.java',
    'flat/build/tools/D.java',
    'src/main/java/com/build/A.java',
    'src/main/java/target/B.java',
  ]);
});

test('loops of links end, and no file is handled twice', () => {
  const folder = scratch(sources('src/A.java', 'src/sub/B.java', 'shared/S.java', 'beside/Other.java'));
  const links = {
    'src/sub/loop': '..',
    'src/up': '..',
    'src/Again.java': 'A.java',
    'src/one': '../shared',
    'src/two': '../shared',
    'shared/back': '../src',
    'src/Self.java': 'Self.java',
    'src/Gone.java': 'nowhere',
  };
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, path.join(folder, link));
  const { changes, errors } = report(folder, ['src', 'src/sub', './src/A.java']);
  expect(changes.map(({ file }) => file)).toEqual(['shared/S.java', 'src/A.java', 'src/sub/B.java']);
  expect(errors).toEqual([]);
});

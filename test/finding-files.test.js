const fs = require('node:fs');
const path = require('node:path');
const { report } = require('./support/cli');
const { scratch } = require('./support/files');
const { mergeable } = require('./support/samples');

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

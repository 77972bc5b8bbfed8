/** Installs the package outside the checkout, as a user would. Needs the npm registry or its cache. */
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { read, readTree, ROOT, scratch, writeTree } = require('../support/files');
const { freshClone, run } = require('../support/install');
const { catching, mergeable, merged } = require('../support/samples');

let repository;
beforeAll(() => (repository = freshClone()));

function packed() {
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(repository, 'node_modules'));
  const destination = scratch();
  return path.join(destination, run(repository, 'npm', 'pack', '--pack-destination', destination).trim());
}

/** A global install puts the package below `lib`, so that is where the project is in each case. */
describe.each([
  ['npm pack', 'lib/node_modules/.bin', () => [packed()]],
  ['a git URL', 'lib/node_modules/.bin', () => [`git+file://${repository}`]],
  ['a git URL, globally', 'bin', (prefix) => ['--global', '--prefix', prefix, `git+file://${repository}`]],
])('installed from %s', (_, bin, argumentsFor) => {
  let prefix, project;
  const installed = (cwd, ...args) => spawnSync(path.join(prefix, bin, 'catchfold'), args, { cwd, encoding: 'utf8' });

  beforeAll(() => {
    prefix = scratch({ 'lib/package.json': '{ "private": true }' });
    project = path.join(prefix, 'lib');
    run(project, 'npm', 'install', ...argumentsFor(prefix));
  }, 600_000);

  test('runs the main job, with the JDK index and every library that loads late', () => {
    const settings = {
      '.prettierrc': '{}',
      '.editorconfig': '[*]\ncharset = latin1\n',
      '.gitignore': 'x',
      'pom.xml': '<project/>',
    };
    const source = (...types) => Buffer.from(catching(types, '// é'), 'latin1');
    const folder = scratch({
      ...settings,
      'A.java': source('javax.xml.bind.MarshalException', 'javax.xml.bind.JAXBException'),
    });
    expect(installed(folder, '--jobs', '2', '--exclude', 'y')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--- a/A.java'),
    });
    expect(installed(folder, '--jobs', '2', '--write').status).toBe(0);
    expect(readTree(folder)['A.java']).toEqual(source('javax.xml.bind.JAXBException'));
  });

  test('has an API for require and import, with types', () => {
    const use = `rewriteSource(${JSON.stringify(mergeable())}).then(({ output }) => process.stdout.write(output));`;
    writeTree(project, {
      'a.cjs': `const { rewriteSource } = require('catchfold'); ${use}`,
      'b.mjs': `import { rewriteSource } from 'catchfold'; ${use}`,
      'c.mts': `import { rewriteTree, type Change } from 'catchfold';
        export const first: Change = (await rewriteTree('.', { write: false })).changes[0];
        // @ts-expect-error The option is a boolean.
        await rewriteTree('.', { write: 'yes' });`,
    });
    expect(['a.cjs', 'b.mjs'].map((script) => run(project, process.execPath, script))).toEqual([merged(), merged()]);
    const compiler = [
      require.resolve('typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--skipDefaultLibCheck',
      '--lib',
      'es2020',
      '--module',
      'node20',
      'c.mts',
    ];
    expect(spawnSync(process.execPath, compiler, { cwd: project, encoding: 'utf8' })).toMatchObject({
      status: 0,
      stdout: '',
    });
  });

  test('runs the entries of the pre-commit hooks on the files that pre-commit passes', () => {
    const [fix, check] = Array.from(read(ROOT, '.pre-commit-hooks.yaml').matchAll(/entry: catchfold (.*)/g), (match) =>
      match[1].split(' '),
    );
    const folder = scratch({ 'A.java': mergeable(), 'B.java': mergeable('B') });
    expect([check, fix, check].map((args) => installed(folder, ...args, 'A.java').status)).toEqual([1, 0, 0]);
    expect(readTree(folder, 'utf8')).toEqual({ 'A.java': merged(), 'B.java': mergeable('B') });
  });
});

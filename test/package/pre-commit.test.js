const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { read, readTree, scratch } = require('../support/files');
const { committed, freshClone, run, userEnvironment } = require('../support/install');
const { mergeable, merged } = require('../support/samples');
const { needing } = require('../support/tools');

needing('preCommit').describe('pre-commit', () => {
  let repository;
  beforeAll(() => (repository = freshClone()));

  test('installs and runs both hooks', () => {
    const config = `repos:
      - repo: ${repository}
        rev: ${run(repository, 'git', 'rev-parse', 'HEAD').trim()}
        hooks: [{ id: catchfold }, { id: catchfold-check }]`;
    const folder = committed(
      scratch({ '.pre-commit-config.yaml': config, 'A.java': mergeable(), 'B.java': mergeable('B') }),
    );
    const env = { ...userEnvironment, PRE_COMMIT_HOME: scratch() };
    const hook = (id) =>
      spawnSync('pre-commit', ['run', id, '--files', 'A.java'], { cwd: folder, env, encoding: 'utf8' });
    expect(['catchfold-check', 'catchfold', 'catchfold-check'].map(hook)).toMatchObject([
      { status: 1, stdout: expect.stringContaining('A.java:5:11 2 clauses become') },
      { status: 1, stdout: expect.stringContaining('files were modified by this hook') },
      { status: 0, stdout: expect.stringContaining('Passed') },
    ]);
    expect([read(folder, 'A.java'), read(folder, 'B.java')]).toEqual([merged(), mergeable('B')]);
  });

  test('the npm command with which pre-commit 4 installs a hook works', () => {
    const [prefix, folder] = [scratch(), scratch({ 'A.java': mergeable() })];
    run(
      repository,
      'npm',
      'install',
      '--allow-git=root',
      '--install-links',
      '-g',
      '--prefix',
      prefix,
      `git+file://${repository}`,
    );
    run(folder, path.join(prefix, 'bin/catchfold'), '--write', 'A.java');
    expect(readTree(folder, 'utf8')).toEqual({ 'A.java': merged() });
  });
});

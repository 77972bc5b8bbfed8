/** Other releases of Node, and limits that a machine sets. */
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { BIN, catchfold, environment } = require('../support/cli');
const { read, ROOT, scratch } = require('../support/files');
const { mergeable, merged } = require('../support/samples');
const { needing, nodeBinary } = require('../support/tools');

needing('nodes').describe('another Node', () => {
  const expectRewrite = (node, launcher) => {
    const folder = scratch({ 'A.java': mergeable(), '.editorconfig': '[*]\nmax_line_length = 99\n' });
    const run = spawnSync(node, [launcher, '--write', '--jobs', '2'], {
      cwd: folder,
      env: environment(),
      encoding: 'utf8',
    });
    expect([run.status, run.signal, read(folder, 'A.java')]).toEqual([0, null, merged()]);
    expect(run.stderr).toMatch(/^Changed 1 of 1 file.*\nNext: review the changes\n$/);
  };

  test.each(['20', '22', '24'])('%s runs what this one built', (release) => expectRewrite(nodeBinary(release), BIN));

  test('this one runs what another release of 20 built', () => {
    const copy = scratch();
    for (const name of ['bin', 'dist', 'package.json'])
      fs.cpSync(path.join(ROOT, name), path.join(copy, name), {
        recursive: true,
        filter: (file) => !file.endsWith('.cache'),
      });
    const save =
      "const b = require('./dist/load-bundle.js'); b.tuneEngine(); b.loadBundle('catchfold').main(['--version']).then(b.saveBytecode)";
    spawnSync(nodeBinary('20'), ['-e', save], { cwd: copy });
    expect(fs.readdirSync(path.join(copy, 'dist')).filter((name) => name.endsWith('.cache'))).toHaveLength(1);
    expectRewrite(process.execPath, path.join(copy, 'bin/catchfold.js'));
  });

  test('18 gets one line that names the version needed', () => {
    const [version] = /18\.\d+\.\d+/.exec(spawnSync(nodeBinary('18'), ['--version'], { encoding: 'utf8' }).stdout);
    const line = `catchfold: needs Node 20.19 or later, and this is ${version}`;
    expect(catchfold(scratch(), ['--version'], { executable: nodeBinary('18') })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: `${line}\n`,
    });
    expect(spawnSync(nodeBinary('18'), ['-e', 'require("./")'], { cwd: ROOT, encoding: 'utf8' }).stderr).toContain(
      line,
    );
  });
});

(process.platform === 'linux' ? describe : describe.skip)('under ulimit -v', () => {
  const limited = (cwd, gigabytes, ...args) =>
    spawnSync('sh', ['-c', `ulimit -v ${gigabytes * 2 ** 20}; exec "$@"`, 'sh', process.execPath, ...args], {
      cwd,
      env: environment(),
      encoding: 'utf8',
    });

  test.each([8, 4])('of %i GB the command works, and keeps its exit status', (gigabytes) => {
    const folder = scratch({ 'A.java': mergeable(), '.editorconfig': '[*]\nmax_line_length = 99\n' });
    expect(['--check', '--write'].map((mode) => limited(folder, gigabytes, BIN, mode, '--jobs', '2').status)).toEqual([
      1, 0,
    ]);
    expect(read(folder, 'A.java')).toBe(merged());
  });

  test('the API names the cause and the remedy', () => {
    const script = `require(process.argv[1]).rewriteTree('.').then(({ errors }) => console.log(JSON.stringify(errors)))`;
    const folder = scratch({ 'A.java': mergeable() });
    expect(JSON.parse(limited(folder, 8, '-e', script, ROOT).stdout)).toMatchObject([
      { code: 'limit', message: expect.stringMatching(/ulimit -v.*--disable-wasm-trap-handler/) },
    ]);
    expect(limited(folder, 8, '--disable-wasm-trap-handler', '-e', script, ROOT).stdout).toBe('[]\n');
  });
});

describe('saved bytecode', () => {
  /** Runs a copy of the package after `damage` has been done to each cache. Gives the bundles that V8 got none for. */
  function compiledAfter(damage) {
    const copy = scratch();
    for (const name of ['bin', 'dist', 'package.json'])
      fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
    for (const name of fs.readdirSync(path.join(copy, 'dist')))
      if (name.endsWith('.cache')) damage(path.join(copy, 'dist', name));
    const folder = scratch({ 'A.java': mergeable() });
    const env = environment(
      preloading(`const vm = require('node:vm');
      vm.Script = class extends vm.Script {
        constructor(source, options) {
          super(source, options);
          if (this.cachedDataRejected !== false) console.log('compiled', options.filename);
        }
      };`),
    );
    const launcher = path.join(copy, 'bin/catchfold.js');
    const run = spawnSync(process.execPath, [launcher, '--write'], { cwd: folder, env, encoding: 'utf8' });
    expect([run.status, run.signal, read(folder, 'A.java')]).toEqual([0, null, merged()]);
    return run.stdout.match(/(?<=^compiled .*)[\w-]+(?=\.js$)/gm) ?? [];
  }

  const changing = (change) => (file) => fs.writeFileSync(file, change(fs.readFileSync(file)));

  test('is used while it is sound', () => expect(compiledAfter(() => undefined)).toEqual([]));

  test.each([
    ['is empty', changing(() => '')],
    ['is cut short', changing((bytes) => bytes.subarray(0, bytes.length >> 1))],
    ['has one bit flipped', changing((bytes) => bytes.map((byte, i) => byte ^ Number(i === bytes.length >> 1)))],
    ['has a block of zeros', changing((bytes) => bytes.fill(0, 8192, 12_288))],
    ['is all zeros', changing((bytes) => bytes.fill(0))],
    ['cannot be read', (file) => (fs.rmSync(file), fs.mkdirSync(file))],
  ])('is ignored if it %s', (_, damage) =>
    expect(compiledAfter(damage)).toEqual(expect.arrayContaining(['catchfold', 'java-parser'])),
  );
});

/** Node flags that run a script first. */
const preloading = (script) => ({ NODE_OPTIONS: `--require ${scratch({ 'first.js': script })}/first.js` });

test('each build file is read once, however many modules there are', () => {
  const modules = Array.from({ length: 20 }, (_, i) => `m${i}`);
  const named = (artifact) => `<groupId>g</groupId><artifactId>${artifact}</artifactId><version>1</version>`;
  const source = mergeable('A', '// é\n');
  const folder = scratch({
    'pom.xml': `<project>${named('top')}<modules>${modules.map((name) => `<module>${name}</module>`).join('')}</modules></project>`,
    'build.gradle': 'sourceCompatibility = 1.6',
    'common.xml': '<project/>',
    ...Object.fromEntries(
      modules.flatMap((name) => [
        [
          `${name}/pom.xml`,
          `<project><parent>${named('top')}</parent><artifactId>${name}</artifactId><dependencies><dependency>${named('m0')}</dependency></dependencies></project>`,
        ],
        [`${name}/build.xml`, '<project><import file="../common.xml"/></project>'],
        [`${name}/src/main/java/A.java`, source],
      ]),
    ),
  });
  const env = preloading(`const fs = require('node:fs');
    const [open, log] = [fs.openSync, fs.openSync('opened', 'a')];
    fs.openSync = (file, ...rest) => (fs.writeSync(log, file + '\\n'), open(file, ...rest));`);
  expect(catchfold(folder, ['--check', '--jobs', '2'], { env, node: [] }).status).toBe(1);
  const opened = read(folder, 'opened')
    .match(/^.*\.(?:xml|gradle)$/gm)
    .filter((file) => file.startsWith(folder));
  expect([opened.length, new Set(opened).size]).toEqual([43, 43]);
});

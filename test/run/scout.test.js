/** The second thread. Each test decides how far it gets before the main thread starts on the files. */
const fs = require('node:fs');
const path = require('node:path');
const { catchfold } = require('../support/cli');
const { scratch } = require('../support/files');
const { catching, mergeable, merged } = require('../support/samples');

/**
 * Runs the command with the main thread held until the other has ended, and lists the sources that it opened for more than
 * the name of their package.
 */
function afterScout(folder, args, inScout = '') {
  const notes = scratch({
    'first.js': `const fs = require('node:fs');
      const threads = require('node:worker_threads');
      const [ended, opened] = ['ended', 'opened'].map((name) => __dirname + '/' + name);
      if (threads.isMainThread) {
        const [open, log] = [fs.openSync, fs.openSync(opened, 'a')];
        fs.openSync = (file, ...rest) => {
          if (!new Error().stack.includes('packageOfFile')) fs.writeSync(log, file + '\\n');
          return open(file, ...rest);
        };
        threads.Worker = class extends threads.Worker {
          constructor(...args) {
            super(...args);
            while (!fs.existsSync(ended)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
          }
        };
      } else {
        process.on('exit', () => fs.writeFileSync(ended, ''));
        ${inScout}
      }`,
  });
  const env = { NODE_OPTIONS: `--require ${notes}/first.js` };
  const { status, stdout } = catchfold(folder, ['--format', 'json', ...args], { env, node: [] });
  const opened = fs.readFileSync(path.join(notes, 'opened'), 'utf8').match(/\w+(?=\.java$)/gm);
  return { output: { status, stdout }, opened: [...new Set(opened)].sort() };
}

const WORTH_A_LOOK = {
  Merge: mergeable('Merge'),
  Union: merged('Union'),
  Broken: mergeable('Broken').slice(0, -3),
  Conflict: `<<<<<<< ours\n${catching(['Error'], '')}`,
  Escaped: mergeable('Escaped').replaceAll('catch', 'c\\u0061tch'),
  Accent: Buffer.from(catching(['Error'], '// é'), 'latin1'),
  Wide: Buffer.from(`\ufeff${mergeable('Wide')}`, 'utf16le'),
  Huge: ' '.repeat(2 ** 24 + 1),
};
const IDLE = {
  Plain: 'package plain; class Plain {}',
  Single: catching(['Error'], '', { name: 'Single', head: 'package single;\n' }),
};

// A folder each, and for the idle files a package each, so that no file is opened in the search for another's types.
const inFolders = (sources) =>
  scratch(Object.fromEntries(Object.entries(sources).map(([name, source]) => [`${name}/${name}.java`, source])));

const names = (...sources) => sources.flatMap(Object.keys).sort();

test('the main thread opens only the files that may hold work or an error, and reports the same', () => {
  const folder = inFolders({ ...WORTH_A_LOOK, ...IDLE });
  const [alone, helped] = ['1', '2'].map((jobs) => afterScout(folder, ['--jobs', jobs]));
  expect(JSON.parse(alone.output.stdout).summary).toMatchObject({ filesScanned: 10, filesChanged: 3 });
  expect(helped.output).toEqual(alone.output);
  expect([alone.opened, helped.opened]).toEqual([names(WORTH_A_LOOK, IDLE), names(WORTH_A_LOOK)]);
});

test('ASCII bytes are not ruled out where --encoding gives them another meaning', () => {
  const folder = inFolders({ Single: IDLE.Single });
  expect(afterScout(folder, ['--jobs', '2', '--encoding', 'utf-16le']).opened).toEqual(['Single']);
});

test('a scout that dies changes nothing', () => {
  const folder = inFolders({ Merge: WORTH_A_LOOK.Merge, ...IDLE });
  const { output, opened } = afterScout(folder, ['--jobs', '2'], 'throw new Error("dead");');
  expect(output).toEqual(afterScout(folder, ['--jobs', '1']).output);
  expect(opened).toEqual(['Merge', 'Plain', 'Single']);
});

describe('the scan of a package', () => {
  const hiding = (name, more) => ({
    'app/A.java': catching([name, 'RuntimeException'], '', { head: 'package app;\n' }),
    'app/Other.java': `package app; public class Other {} class ${name} extends Error {}`,
    'app/Plain.java': 'package app; class Plain {}',
    ...more,
  });

  test.each([
    ['is taken from the scout', hiding('SecurityException'), [], ['A', 'Other']],
    ['is made again if a file is not ASCII', hiding('Échec'), [], ['A', 'Other', 'Plain']],
    ['is made again under --encoding', hiding('SecurityException'), ['--encoding', 'utf-8'], ['A', 'Other', 'Plain']],
  ])('%s', (_, files, args, expected) => {
    const folder = scratch(files);
    const { output, opened } = afterScout(folder, ['--jobs', '2', ...args]);
    expect(output.stdout).toMatch(/(?:SecurityException|Échec) \| RuntimeException/);
    expect(output).toEqual(afterScout(folder, ['--jobs', '1', ...args]).output);
    expect(opened).toEqual(expected);
  });

  test('is found whatever the order in which packages are looked into', () => {
    const files = hiding('SecurityException', {
      'a/First.java': catching(['zoo.Zoo', 'Error'], '', { name: 'First', head: 'package a;\n' }),
      'zoo/Idle.java': 'package zoo; class Idle {}',
      'zoo/Last.java': `package zoo; ${mergeable('Last')}`,
      'zoo/Zoo.java': 'package zoo; public class Zoo extends Exception {}',
    });
    const { output, opened } = afterScout(scratch(files), ['--jobs', '2']);
    expect(JSON.parse(output.stdout).summary.filesChanged).toBe(3);
    expect(opened).toEqual(['A', 'First', 'Last', 'Other', 'Zoo']);
  });
});

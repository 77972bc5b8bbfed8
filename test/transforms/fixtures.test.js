/**
 * Each folder under __fixtures__/<transform>/ has `input/`, `output/` with the files that change, and
 * `case.json`: extra `args`, the expected `skips` and `unsafe` reasons, and how Java checks it.
 */
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { rewriteTree } = require('../..');
const { transforms } = require('../../transforms/index.ts');
const { catchfold, report, withJdk } = require('../support/cli');
const { FIXTURES, readTree, scratch } = require('../support/files');
const { drive, jdkVersion, SUPPORT } = require('../support/java');

const fixtures = [...transforms.map(({ name }) => name), 'all'].flatMap((transform) =>
  fs.readdirSync(path.join(FIXTURES, transform)).map((name) => {
    const folder = path.join(FIXTURES, transform, name);
    const settings = JSON.parse(fs.readFileSync(path.join(folder, 'case.json'), 'utf8'));
    const input = readTree(path.join(folder, 'input'), 'latin1');
    const changed = fs.existsSync(path.join(folder, 'output')) ? readTree(path.join(folder, 'output'), 'latin1') : {};
    const args = ['--transform', transform, '--sourcepath', SUPPORT, ...(settings.args ?? [])];
    const mode = transform === 'try-with-resources' ? 'steps' : 'types';
    return {
      mode,
      skips: [],
      unsafe: [],
      ...settings,
      id: `${transform}/${name}`,
      transform,
      folder,
      input,
      output: { ...input, ...changed },
      args,
    };
  }),
);

const onDisk = (files) =>
  scratch(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text, 'latin1')])));

/** The options of the API that stand for some flags. A flag that is not listed here is an error. */
function optionsFor(args) {
  const [text, list] = [{ type: 'string' }, { type: 'string', multiple: true }];
  const { values } = parseArgs({
    args,
    options: {
      transform: list,
      sourcepath: list,
      allow: list,
      release: text,
      'different-comments': text,
      unsafe: { type: 'boolean' },
    },
  });
  return {
    transforms: values.transform,
    sourcepath: values.sourcepath,
    allow: values.allow?.flatMap((reasons) => reasons.split(',')),
    release: values.release && Number(values.release),
    differentComments: values['different-comments'],
    unsafe: values.unsafe,
  };
}

describe.each(fixtures)('$id', ({ input, output, args, skips, unsafe }) => {
  test('gives the expected bytes and reasons, and a second run changes nothing', () => {
    const folder = onDisk(input);
    const result = report(folder, ['--write', ...args]);
    expect(result.errors).toEqual([]);
    expect(readTree(folder, 'latin1')).toEqual(output);
    expect(result.skips.map(({ file, line, reason }) => `${file}:${line} ${reason}`)).toEqual(skips);
    expect(
      result.changes
        .filter((change) => change.unsafe)
        .map(
          ({ file, line, unproven }) =>
            `${file}:${line} ${[...new Set(unproven.map(({ reason }) => reason))].join(' ')}`,
        ),
    ).toEqual(unsafe);
    expect(catchfold(folder, ['--check', ...args])).toMatchObject({ status: 0, stdout: '' });
  });

  test('gives the same with CRLF', () => {
    const withCrlf = (files) =>
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace(/\r?\n/g, '\r\n')]));
    const folder = onDisk(withCrlf(input));
    catchfold(folder, ['--write', ...args]);
    expect(readTree(folder, 'latin1')).toEqual(withCrlf(output));
  });

  test('gives the same without the screen', async () => {
    const folder = onDisk(input);
    const options = optionsFor(args);
    const unscreened = await rewriteTree(folder, { ...options, screen: false });
    expect(unscreened).toEqual(await rewriteTree(folder, options));
    expect(unscreened.skips.map(({ line, reason }) => `${line} ${reason}`)).toEqual(
      skips.map((skip) => skip.replace(/^.*:/, '')),
    );
  });
});

test('files that state how many clauses they end up with have that many', () => {
  const stating = fixtures
    .flatMap(({ output }) => Object.entries(output))
    .filter(([, text]) => text.startsWith('// Clauses after: '));
  const count = (text) =>
    text.replace(/"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\//g, '').match(/\bcatch\b/g).length;
  expect(stating.length).toBeGreaterThan(30);
  expect(stating.map(([name, text]) => [name, count(text)])).toEqual(
    stating.map(([name, text]) => [name, parseInt(text.slice(18))]),
  );
});

test.each(fixtures.filter(({ input }) => '.prettierrc' in input))(
  '$id passes prettier --check before and after',
  ({ input, output }) => {
    const args = [
      require.resolve('prettier/bin/prettier.cjs'),
      '--plugin',
      require.resolve('prettier-plugin-java'),
      '--list-different',
      '*.java',
    ];
    const unformatted = (files) => spawnSync(process.execPath, args, { cwd: onDisk(files), encoding: 'utf8' });
    expect([input, output].map(unformatted)).toMatchObject([
      { status: 0, stdout: '' },
      { status: 0, stdout: '' },
    ]);
  },
);

withJdk.describe('in Java', () => {
  const compiled = fixtures.filter(({ mode, release = 0 }) => mode !== 'none' && release <= jdkVersion);
  const results = new Map();

  beforeAll(() => {
    const jobs = compiled.flatMap(({ folder, input, output, mode, release, inputCompiles }) => {
      // What `hidden/` holds is there for javac and not for catchfold.
      const hidden = fs.existsSync(path.join(folder, 'hidden')) ? readTree(path.join(folder, 'hidden'), 'latin1') : {};
      return [inputCompiles === false ? output : input, output].map((files) => ({
        source: onDisk({ ...files, ...hidden }),
        mode,
        release,
      }));
    });
    const all = drive(jobs);
    compiled.forEach(({ id }, i) => results.set(id, { before: all[2 * i], after: all[2 * i + 1] }));
  });

  test.each(compiled)('$id compiles', ({ id }) => {
    const { before, after } = results.get(id);
    expect({ before: before.errors, after: after.errors }).toEqual({ before: [], after: [] });
  });

  test.each(compiled.filter(({ mode }) => mode === 'types'))('$id behaves as before for each type thrown', ({ id }) => {
    const { before, after } = results.get(id);
    expect(Object.keys(before.traces).length).toBeGreaterThan(10);
    expect(after.traces).toEqual(before.traces);
  });

  test.each(compiled.filter(({ mode }) => mode === 'steps'))(
    '$id differs only as documented when steps fail',
    ({ id, unsafe }) => {
      const { before, after } = results.get(id);
      const failuresIn = (scenario) => scenario.split(':').length - 1;
      const events = (trace) => trace.slice(0, trace.indexOf(']') + 1);
      const differing = Object.keys(before.traces).filter(
        (scenario) => after.traces[scenario] !== before.traces[scenario],
      );
      expect(Object.keys(after.traces).sort()).toEqual(Object.keys(before.traces).sort());
      expect(Object.keys(before.traces).length).toBeGreaterThan(10);
      if (unsafe.length > 0) {
        const lines = differing
          .filter((scenario) => failuresIn(scenario) < 2)
          .sort()
          .map((scenario) => `${scenario}\n  was ${before.traces[scenario]}\n  is  ${after.traces[scenario]}\n`);
        expect(lines.join('')).toBe(fs.readFileSync(path.join(FIXTURES, id, 'differences.txt'), 'utf8'));
        return;
      }
      for (const scenario of differing) {
        // Where two steps fail, the first failure now wins and the one that used to win is suppressed.
        const lastFailure = /throws java.io.IOException: (close \w+)$/.exec(before.traces[scenario])?.[1];
        expect({
          scenario,
          failures: failuresIn(scenario),
          events: events(after.traces[scenario]),
          outcome: after.traces[scenario],
        }).toEqual({
          scenario,
          failures: 2,
          events: events(before.traces[scenario]),
          outcome: expect.stringMatching(new RegExp(`throws .* suppressing ${lastFailure}$`)),
        });
      }
    },
  );
});

/** Generated programs are compiled and run before and after. `npm run hunt` does the same for many more. */
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { rewriteTree } = require('../..');
const { resourceFault } = require('../generator/differences');
const { faultsIn, generate, mainFiles, rewrite, viewsFor } = require('../generator/hunt');
const { withJdk } = require('../support/cli');
const { ROOT, scratch } = require('../support/files');
const { OLDEST_RELEASE } = require('../support/java');

withJdk.describe.each([OLDEST_RELEASE, 17])('generated programs at release %i', (release) => {
  let programs;
  beforeAll(() => (programs = generate({ seed: 20261221 + release, release, statementsEach: 80 })));

  const done = {};
  const rewritten = (program, view) =>
    (done[`${programs.indexOf(program)} ${view}`] ??= rewrite(program, view, rewriteTree));

  test('compile and behave as before, or differ as their report says, in every view', async () => {
    expect(Math.min(...programs.map(({ methods }) => methods.size))).toBeGreaterThan(12);
    const trials = programs.flatMap((program) => [...new Set(viewsFor(program))].map((view) => [program, view]));
    const { faults, changed } = await faultsIn(trials, rewritten);
    expect(faults).toEqual([]);
    expect(changed).toBeGreaterThan(100);
  });

  test('come out the same from sources and class files, and with and without the screen', async () => {
    const result = async (program, view) => (await rewritten(program, view)).methods;
    for (const program of programs) {
      // The values of constants are taken from sources only.
      if (!program.transforms?.includes('string-switch'))
        expect(await result(program, 'class files')).toEqual(await result(program, 'sources'));
      const unscreened = await rewrite(program, 'all transforms', rewriteTree, { screen: false });
      expect(unscreened.methods).toEqual(await result(program, 'all transforms'));
    }
  });

  if (release === 17)
    test('pass the referee', async () => {
      const [first] = programs;
      const { methods } = await rewritten(first, 'sources');
      const [before, after] = [first.methods, new Map([...first.methods, ...methods])].map((each) =>
        scratch({ ...first.library, ...mainFiles(first, each) }),
      );
      const verdict = spawnSync(
        path.join(ROOT, 'test/referee/referee'),
        [before, after, '--', '-classpath', first.classes],
        { encoding: 'utf8' },
      );
      expect(verdict.stdout).toMatch(/^changed=[1-9]\d* faulty=0 removed=[1-9]/m);
    });
});

const BETWEEN = ['statements-before-try'];
const NULL = 'throws java.lang.NullPointerException';
const BEFORE_NULL = 'the events before the NullPointerException differ';

test.each([
  [['close a'], '[commit, close a] returns 1', '[commit, close a] throws x', ['close-failure-swallowed'], undefined],
  [['close a'], '[commit, close a] returns 1', '[commit, close a] throws x', [], 'the outcome differs'],
  [
    ['close a'],
    '[commit, close a] returns 1',
    '[commit, close a, commit] returns 1',
    ['close-failure-swallowed'],
    'work is done again',
  ],
  [['close a'], '[close a, repair] returns 1', '[close a] throws x', ['close-failure-swallowed'], 'repair is lost'],
  [
    ['commit'],
    '[open a, use a, close a] returns 1',
    '[open a, close a, use a] returns 1',
    ['close-before-handlers'],
    'a closed resource is used',
  ],
  [
    ['close a'],
    '[close a, log bypassed, pool] returns 1',
    '[close a] throws x',
    ['close-failure-swallowed'],
    undefined,
  ],
  [
    ['open a'],
    '[open a] throws x',
    '[open a, release] throws x',
    ['cleanup-would-run'],
    'what was not acquired is released',
  ],
  [
    ['close a'],
    '[close a, release, acquire] returns 1',
    '[close a, release] throws x',
    ['close-failure-swallowed'],
    undefined,
  ],
  [
    ['close a', 'open c'],
    '[open a, close a, open c, close a, repair] returns 1',
    '[open a, close a, open c] returns 1',
    ['second-close'],
    undefined,
  ],
  [
    ['close a'],
    '[open a, close a, repair, close a] returns 1',
    '[open a, close a] returns 1',
    ['second-close'],
    'repair is lost',
  ],
  [
    ['close b'],
    '[open a, close a, open b, close b, close a] returns 1',
    '[open a, close a, open b, close b, use a, close a] returns 1',
    ['close-before-handlers'],
    undefined,
  ],
  [
    ['close b'],
    '[open a, open b, close b, close a] returns 1',
    '[open a, close a, open b, close b, use a] returns 1',
    ['close-before-handlers'],
    'a closed resource is used',
  ],
  [
    ['commit'],
    '[open a, commit, use a, close a, close a] returns 1',
    '[open a, commit, close a, use a] returns 1',
    ['close-before-handlers', 'second-close'],
    'a closed resource is used',
  ],
  [
    ['close b'],
    '[close b] returns 1',
    '[close b, close a] throws x',
    ['close-failure-swallowed'],
    'a close is no longer skipped',
  ],
  ...[
    [['close-before-handlers'], 'a handler does its work after a close'],
    [['close-before-handlers', 'handler-after-close'], undefined],
  ].map((verdict) => [
    ['commit'],
    '[commit, handle, close a] returns 1',
    '[commit, close a, handle] returns 1',
    ...verdict,
  ]),
  [['open a'], '[open a] throws x', '[open a] returns 3', ['cleanup-would-run'], 'a failure is lost'],
  [['proceed'], '[open a, proceed] throws x', '[open a, proceed, close a] throws x', BETWEEN, undefined],
  [['proceed'], '[open a, proceed] throws x', '[open a, close a, proceed] throws x', BETWEEN, 'the events differ'],
  [['commit'], '[open a, commit, close a] throws x', '[open a, commit] throws x', BETWEEN, 'the events differ'],
  [['commit'], '[commit, release, close a] throws x', '[commit, close a] throws x', BETWEEN, 'the events differ'],
  [['commit'], '[commit, close a] throws x', '[commit, close a] throws y', BETWEEN, 'the outcome differs'],
  [[], `[open a, commit] ${NULL}`, '[open a, commit, proceed] returns 1', [], undefined],
  [[], `[open a, commit] ${NULL}`, `[open a] ${NULL}`, [], BEFORE_NULL],
  [[], `[open a, commit, close a] ${NULL}`, `[open a, commit] ${NULL}`, [], BEFORE_NULL],
  [['close a'], '[commit, close a] throws x', `[commit, close a] ${NULL}`, [], 'the outcome differs'],
])('with %j failing, %s and %s under %j is judged %s', (failing, was, is, reasons, fault) => {
  expect(resourceFault(failing, was, is, reasons)).toBe(fault);
});

test.each([
  ['[commit, close a] throws java.lang.NullPointerException', undefined],
  ['[commit, close a] returns 1', 'work is done again'],
])('a commit after a newly handled failure, where the unharmed run is %s, is judged %s', (unharmed, fault) => {
  const [was, is] = ['[commit, close a] throws x', '[commit, close a, commit] returns 1'];
  expect(resourceFault(['close a'], was, is, ['close-before-handlers'], unharmed)).toBe(fault);
});

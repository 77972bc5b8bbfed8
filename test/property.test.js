/**
 * Generated programs are compiled and run before and after, with every type thrown. For a long run:
 * PROGRAMS=200 SEED=1 npx jest property
 */
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { rewriteTree } = require('..');
const { withJdk } = require('./support/cli');
const { read, ROOT, scratch } = require('./support/files');
const { drive, SUPPORT } = require('./support/java');
const { mainOf, programs, withoutErrors } = require('./support/programs');

const COUNT = Number(process.env.PROGRAMS ?? 4);
const SEED = Number(process.env.SEED ?? 20261221);
const TIMEOUT = 60_000 * (5 + COUNT / 10);

const job = ({ library, types }, main, mode) => ({
  source: scratch({ ...library, 'app/Main.java': main }),
  release: 11,
  mode,
  types,
});

/** How much of the library catchfold is shown, and in what form. */
const VIEWS = {
  sources: ({ library }) => ({ files: library }),
  'class files': ({ classes }) => ({ files: {}, classpath: [classes] }),
  'some sources only': ({ library }) => ({
    files: Object.fromEntries(Object.entries(library).filter((_, i) => i % 4 !== 3)),
  }),
  'all transforms': ({ library }) => ({ files: library, transforms: ['all'] }),
};

withJdk.describe('generated programs', () => {
  let cases;

  beforeAll(() => {
    cases = programs(SEED, COUNT, 100);
    // Attribution errors hide flow errors, so javac is asked twice.
    for (let round = 0; round < 2; round++) {
      const results = drive(cases.map((each) => job(each, mainOf(each.methods), 'compile')));
      cases = cases.map((each, i) => ({ ...each, methods: withoutErrors(each.methods, results[i].errors) }));
    }
    const results = drive(cases.map((each) => job(each, mainOf(each.methods), 'types')));
    cases = cases.map((each, i) => ({ ...each, ...results[i], main: mainOf(each.methods) }));
  }, TIMEOUT);

  async function rewritten(each, view, more = {}) {
    const { files, ...options } = VIEWS[view](each);
    const folder = scratch({ ...files, 'app/Main.java': each.main });
    const run = () => rewriteTree(folder, { ...options, ...more, sourcepath: [SUPPORT], write: true });
    const { errors, summary } = await run();
    expect(errors).toEqual([]);
    expect((await run()).changes).toEqual([]);
    return { main: read(folder, 'app/Main.java'), changes: summary.changes };
  }

  test('compile to begin with', () => {
    expect(cases.flatMap(({ errors }) => errors)).toEqual([]);
    const statements = cases.reduce((sum, { methods }) => sum + methods.length, 0);
    expect(statements).toBeGreaterThan(30 * COUNT);
    if (process.env.PROGRAMS) console.log(`${statements} try statements`);
  });

  test.each(Object.keys(VIEWS))(
    'behave as before, given %s',
    async (view) => {
      const outputs = [];
      for (const each of cases) outputs.push(await rewritten(each, view));
      expect(outputs.reduce((sum, { changes }) => sum + changes, 0)).toBeGreaterThan(5 * COUNT);
      const results = drive(cases.map((each, i) => job(each, outputs[i].main, 'types')));
      const comments = (text) => text.match(/about \S+ in \d+/g)?.sort();
      const faults = cases.flatMap(({ traces }, i) => {
        const { errors, traces: after } = results[i];
        const differing = Object.keys(traces).filter((scenario) => after[scenario] !== traces[scenario]);
        const found =
          errors.length > 0
            ? errors
            : differing.map((scenario) => `${scenario} was ${traces[scenario]}, is ${after[scenario]}`);
        return found.map((fault) => `program ${i}: ${fault}`);
      });
      expect(faults).toEqual([]);
      expect(outputs.map(({ main }) => comments(main))).toEqual(cases.map(({ main }) => comments(main)));
    },
    TIMEOUT,
  );

  test(
    'come out the same from sources and class files, and with and without the screen',
    async () => {
      for (const each of cases) {
        expect(await rewritten(each, 'class files')).toEqual(await rewritten(each, 'sources'));
        expect(await rewritten(each, 'all transforms', { screen: false })).toEqual(
          await rewritten(each, 'all transforms'),
        );
      }
    },
    TIMEOUT,
  );

  test('pass the referee', async () => {
    const [first] = cases;
    const [before, after] = [first.main, (await rewritten(first, 'sources')).main].map((main) =>
      scratch({ ...first.library, 'app/Main.java': main }),
    );
    const verdict = spawnSync(
      path.join(ROOT, 'test/referee/referee'),
      [before, after, '--', '-classpath', first.classes],
      { encoding: 'utf8' },
    );
    expect(verdict.stdout).toMatch(/^changed=1 faulty=0 removed=[1-9]/m);
  });
});

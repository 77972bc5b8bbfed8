/** What is ticked on the review page is what its patch holds. No browser is needed for that. */
const { Decisions } = require('../../src/report/html/browser/decisions.ts');
const { transforms } = require('../../transforms/index.ts');
const { diceFor } = require('../generator/dice');
const { catchfold, report, withJdk } = require('../support/cli');
const { read, readTree, scratch } = require('../support/files');
const { drive } = require('../support/java');
const { offersOn, patched } = require('../support/review');
const { partlyMerged } = require('../support/samples');
const { nestedProgram } = require('./nested-changes');

const ALL = ['--transform', 'all', '--unsafe'];
const SEED = Number(process.env.SEED ?? 1);

const inMethod = (...lines) =>
  `class A {\n  void run() {\n${lines
    .flat()
    .map((line) => `    ${line}\n`)
    .join('')}  }\n}\n`;

withJdk.test.each([SEED, SEED + 1])(
  'random ticks give a patch with just those changes, which compiles: seed %i',
  (seed) => {
    const dice = diceFor(seed);
    const programs = Object.fromEntries(['A', 'B', 'C'].map((name) => [`${name}.java`, nestedProgram(dice, name)]));
    const files = Object.fromEntries(Object.entries(programs).map(([name, { text }]) => [name, text]));
    const offers = offersOn(files, ALL);

    const patternOf = ({ file, line, transform }) => {
      const written = files[file].split('\n')[line - 1];
      return programs[file].expected.find((each) => each.transform === transform && written.includes(each.at));
    };
    const changes = offers.flatMap((offer) => offer.changes.map((change) => ({ ...change, offer })));
    const patterns = changes.map(patternOf);
    expect(new Set(patterns)).toEqual(new Set(Object.values(programs).flatMap(({ expected }) => expected)));
    expect(new Set(changes.map(({ id }) => id)).size).toBe(changes.length);
    expect(new Set(patterns.map(({ transform }) => transform))).toEqual(new Set(transforms.map(({ name }) => name)));
    expect(offers.some(({ requires }) => requires.length > 0)).toBe(true);

    const decisions = new Decisions(offers);
    const trees = dice.times(10, 10, (round) => {
      for (const offer of offers) if (dice.oneIn(2)) decisions.set([offer], dice.below(10) < round);
      if (dice.oneIn(3)) decisions.undo();
      const folder = patched(files, decisions.ticked());
      const texts = readTree(folder, 'utf8');
      const states = (isOn) => changes.map(({ file, offer }, i) => `${file} ${patterns[i].at} ${isOn(offer, i)}`);
      expect(states((offer, i) => patterns[i].isMade(texts[offer.file.file]))).toEqual(states(decisions.isTicked));
      for (const text of Object.values(texts))
        for (const name of ['EmptyStackException', 'UnsupportedEncodingException', 'StandardCharsets'])
          expect([name, text.includes(`.${name};`)]).toEqual([name, text.includes(`(${name}`)]);
      return folder;
    });
    expect(drive(trees.map((source) => ({ source }))).flatMap(({ errors }) => errors)).toEqual([]);

    const written = scratch(files);
    catchfold(written, ['--write', ...ALL]);
    expect(readTree(patched(files, offers), 'utf8')).toEqual(readTree(written, 'utf8'));
  },
);

describe('a change requires another', () => {
  const TWO = 'catch (Error e) {} catch (RuntimeException e) {}';
  const ONE = 'catch (Error | RuntimeException e) {}';
  const requirements = (text) =>
    offersOn({ 'A.java': text }, ALL).map(({ changes, requires }) => [
      changes[0].line,
      ...requires.map((each) => each.changes[0].line),
    ]);

  test('not for merely lying around it', () => {
    expect(requirements(inMethod('try {', `  try { run(); } ${TWO}`, `} ${TWO}`))).toEqual([[4], [5]]);
  });

  test('not for being on the same statement', () => {
    const clause = (type, subclass) =>
      `catch (${type} e) { if (e instanceof ${subclass}) { e.hashCode(); run(); } else { throw e; } }`;
    const text = inMethod(
      'try { run(); }',
      clause('Error', 'LinkageError'),
      clause('RuntimeException', 'SecurityException'),
    );
    const offers = offersOn({ 'A.java': text }, ['--transform', 'instanceof-catch']);
    expect(offers.map(({ requires }) => requires)).toEqual([[], []]);
    expect(read(patched({ 'A.java': text }, [offers[1]]), 'A.java').match(/instanceof \w+/g)).toEqual([
      'instanceof LinkageError',
    ]);
  });

  test.each([
    ['the one that makes its handlers equal', ONE, [[4, 5], [5]]],
    ['both that keep its handlers equal', TWO, [[4, 5, 7], [5], [7]]],
  ])('if it is %s', (_, second, expected) => {
    const clause = (type, inner) => [`catch (${type} x) {`, `  try { run(); } ${inner} }`];
    const text = inMethod('try { run(); }', clause('IllegalStateException', TWO), clause('SecurityException', second));
    expect(requirements(text)).toEqual(expected);
  });

  test('where too many touch to try each set, and the inner ones are still free', () => {
    const inner = Array(6).fill(`  try { run(); } ${TWO}`);
    expect(requirements(inMethod('try {', inner, `} ${TWO}`))).toEqual([
      [4],
      [5],
      [6],
      [7],
      [8],
      [9],
      [10, 4, 5, 6, 7, 8, 9],
    ]);
  });
});

test('an id survives edits elsewhere, also among statements that start alike', () => {
  const statement = (type) =>
    `try { Object made = getClass().getConstructor(new Class[] { ${type}.TYPE }); } catch (Error e) {} catch (Exception e) {}`;
  const ids = (...lines) => report(scratch({ 'A.java': inMethod(...lines) })).changes.map(({ id }) => id);
  const [, ...others] = ids(...['Float', 'Double', 'Long'].map(statement));
  expect(new Set(others).size).toBe(2);
  expect(ids('run();', '', ...['Double', 'Long'].map(statement))).toEqual(others);
});

test('each reason that is overruled as a doubt says what may behave differently', () => {
  const doubts = transforms
    .flatMap(({ reasons }) => Object.entries(reasons))
    .filter(([, { overruledAs }]) => overruledAs === 'doubt');
  expect(doubts.length).toBeGreaterThan(0);
  expect(doubts.filter(([, { risk }]) => !risk)).toEqual([]);
});

test('a card shows the file as it is, with the import that goes and all the clauses that its message is about', () => {
  const between = Array(8).fill('  run();');
  const text = `import java.util.EmptyStackException;\n\n${inMethod(
    ...['try {', '  try { run(); } catch (Error e) {} catch (RuntimeException e) {}'],
    ...[
      '} catch (EmptyStackException e) {',
      '} catch (Error e) {',
      ...between,
      '} catch (RuntimeException last) {',
      '}',
    ],
  )}`;
  const { view } = offersOn({ 'A.java': text })[1];
  for (const { before } of view)
    expect(
      text
        .split('\n')
        .slice(before.firstLine - 1)
        .join('\n')
        .startsWith(before.text),
    ).toBe(true);
  expect(view.map(({ before }) => before.text).join()).toMatch(/import java.util[^]*RuntimeException last/);
  expect(view.map(({ after }) => after).join()).not.toContain('EmptyStackException');
});

test('2,000 changes in a file fit in a small heap', () => {
  const files = { 'A.java': partlyMerged('A', ...Array(2000).fill(false)) };
  expect(offersOn(files, [], { node: ['--max-old-space-size=200'] })).toHaveLength(2000);
});

test('in a file of one line, what a change adds to the page does not grow with the file', () => {
  const [few, many] = [40, 160].map((count) => {
    const offers = offersOn({ 'A.java': partlyMerged('A', ...Array(count).fill(false)).replace(/\s+/g, ' ') });
    expect(offers).toHaveLength(count);
    return JSON.stringify(offers[0].file).length / count;
  });
  expect(many / few).toBeLessThan(1.2);
});

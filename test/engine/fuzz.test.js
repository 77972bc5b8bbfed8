/** Seeded mutations of our own fixtures. */
const path = require('node:path');
const fc = require('fast-check');
const { rewriteSource } = require('../..');
const { checkSignatures } = require('../../src/classes/binary-class.ts');
const { DamagedClassFile, readClassFile } = require('../../src/classes/class-file.ts');
const { Revision } = require('../../src/source/revision.ts');
const { applyEdits } = require('../../src/source/edits.ts');
const { report, withJdk } = require('../support/cli');
const { FIXTURES, readTree, scratch } = require('../support/files');
const { compileAll, jarOf, SUPPORT } = require('../support/java');
const { catching } = require('../support/samples');

const RUNS = Number(process.env.FUZZ_RUNS ?? 1);
const seeded = (numRuns) => ({
  seed: Number(process.env.SEED ?? 7),
  numRuns: numRuns * RUNS,
  unbiased: true,
  endOnFailure: true,
});

const SOURCES = Object.entries(readTree(FIXTURES, 'utf8'))
  .filter(([name]) => /input.*\.java$/.test(name))
  .map(([, text]) => text);
const PIECES = [
  '',
  '{',
  '}',
  '(',
  ')',
  ';',
  '"',
  "'",
  '"""',
  '/*',
  '*/',
  '//',
  '\n',
  '\r',
  '\\',
  '\\u0022',
  '\\u',
  '|',
  '<',
  '>',
  '.',
  ',',
  '@',
  '\0',
  'catch',
  'try',
  'finally',
  'e',
  'class',
  'new',
  ' /* c */ ',
  ' // c\n',
  'é',
];

const mutations = (insertion) =>
  fc.array(fc.record({ at: fc.nat(), removed: fc.nat(3), insertion }), { minLength: 1, maxLength: 3 });

const mutatedSource = fc
  .tuple(fc.constantFrom(...SOURCES), mutations(fc.constantFrom(...PIECES)))
  .map(([source, edits]) =>
    edits.reduce(
      (text, { at, removed, insertion }) =>
        text.slice(0, at % text.length) + insertion + text.slice((at % text.length) + removed),
      source,
    ),
  );

const mutatedBytes = (originals) =>
  fc.tuple(fc.constantFrom(...originals), mutations(fc.uint8Array({ maxLength: 3 }))).map(([original, edits]) =>
    edits.reduce((bytes, { at, removed, insertion }) => {
      const start = at % bytes.length;
      return Buffer.concat([
        bytes.subarray(0, start),
        insertion,
        bytes.subarray(start + (removed ? insertion.length : 1)),
      ]);
    }, original),
  );

const OPTIONS = { transforms: ['all'], sourcepath: [SUPPORT], unsafe: true };

test('damaged sources give a result or a plain error, and the screen hides no change in them', async () => {
  const seen = { changed: 0, refused: 0 };
  const property = fc.asyncProperty(mutatedSource, async (source) => {
    const [screened, unscreened] = [
      await rewriteSource(source, OPTIONS),
      await rewriteSource(source, { ...OPTIONS, screen: false }),
    ];
    expect([...screened.errors, ...unscreened.errors].filter(({ code }) => code === 'internal')).toEqual([]);
    if (screened.errors.length + unscreened.errors.length === 0) expect(screened.output).toBe(unscreened.output);
    seen.changed += Math.sign(screened.changes.length);
    seen.refused += screened.errors.length;
  });
  await fc.assert(property, seeded(300));
  expect(Math.min(seen.changed, seen.refused)).toBeGreaterThan(10);
});

test('a comment between any two tokens is never lost', async () => {
  const commented = fc.tuple(
    fc.constantFrom(...SOURCES.filter((text) => !text.includes('"""'))),
    fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 30, maxLength: 30 }),
  );
  const property = fc.asyncProperty(commented, async ([source, places]) => {
    const tokens = Array.from(
      source.matchAll(/\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)+'|\.?\d[\w.]*|[\w$\\]+|[(){};,]/g),
      ({ index }) => index,
    );
    const edits = places.map(([n, isLine], i) => ({
      start: tokens[n % tokens.length],
      end: tokens[n % tokens.length],
      text: isLine ? ` // mark${i}x\n` : ` /* mark${i}x */ `,
    }));
    const marked = applyEdits(source, edits);
    const { output, errors, changes } = await rewriteSource(marked, OPTIONS);
    // Those of a removed handler go with it, and the report must quote them.
    const quoted = changes.flatMap(({ notes, unproven }) => [...notes, ...unproven.map(({ message }) => message)]);
    const marks = (text) => new Set(text.match(/mark\d+x/g));
    expect([errors, marks(output + quoted.join())]).toEqual([[], marks(marked)]);
    expect((await rewriteSource(output, OPTIONS)).output).toBe(output);
  });
  await fc.assert(property, seeded(150));
});

test('rounds of edits compose into edits of the original', () => {
  const round = fc.array(fc.tuple(fc.nat(4), fc.nat(3), fc.string({ maxLength: 4 })), { maxLength: 5 });
  const property = fc.property(
    fc.string({ minLength: 20, maxLength: 40 }),
    fc.array(round, { minLength: 1, maxLength: 4 }),
    (original, rounds) => {
      let revision = new Revision(original);
      for (const steps of rounds) {
        let end = 0;
        const edits = steps
          .map(([gap, length, text]) => ({ start: end + gap, end: (end += gap + length), text }))
          .filter((edit) => edit.end <= revision.text.length);
        const expected = applyEdits(revision.text, edits);
        revision = revision.edited(edits);
        expect(revision.text).toBe(expected);
      }
    },
  );
  fc.assert(property, seeded(500));
});

withJdk.describe('compiled fixtures', () => {
  let classes;
  beforeAll(() => ([classes] = compileAll(readTree(path.join(FIXTURES, 'multi-catch/overloads/input')))));

  test('a damaged class file is read or refused', () => {
    const seen = { read: 0, refused: 0 };
    const property = fc.property(mutatedBytes(Object.values(classes)), (bytes) => {
      try {
        checkSignatures(readClassFile(bytes));
        seen.read++;
      } catch (error) {
        if (!(error instanceof DamagedClassFile)) throw error;
        seen.refused++;
      }
    });
    fc.assert(property, seeded(5000));
    expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(500);
  });

  test('damaged jars never fail a run', () => {
    const jars = fc.sample(
      mutatedBytes([jarOf(Object.fromEntries(Object.entries(classes).filter(([name]) => name.startsWith('Sinks'))))]),
      seeded(150),
    );
    const files = jars.flatMap((jar, i) => [
      [`m${i}/lib/a.jar`, jar],
      [`m${i}/src/A.java`, catching(['Error', 'Exception'], 'Sinks.CHILD.secret(e);')],
    ]);
    const { errors, warnings, summary } = report(
      scratch(Object.fromEntries(files)),
      jars.map((_, i) => `m${i}`),
      { node: ['--max-old-space-size=256'] },
    );
    expect([errors, summary.filesScanned]).toEqual([[], jars.length]);
    expect(warnings.length).toBeGreaterThan(10);
  });
});

const { applyPatch, structuredPatch } = require('diff');
const fc = require('fast-check');
const { hunksBetween } = require('../../src/report/hunks');

const text = fc
  .tuple(fc.array(fc.constantFrom(...'aaaabcdefgh'), { maxLength: 40, size: 'max' }), fc.constantFrom('\n', ''))
  .map(([lines, end]) => lines.join('\n') + end);

const sharedEnd = fc.nat(50).map((count) => 'a\nb\n'.repeat(count));

const changedLines = (lines) => lines.filter((line) => /^[-+]/.test(line)).length;

test('hunks lead from one text to the other, with the fewest changed lines', () => {
  fc.assert(
    fc.property(sharedEnd, text, text, sharedEnd, (head, old, fresh, tail) => {
      const [before, after] = [old, fresh].map((middle) => head + middle + tail);
      const hunks = hunksBetween(before, after);
      expect(applyPatch(before, `--- a\n+++ b\n${hunks}`)).toBe(after);
      const fewest = structuredPatch('', '', before, after).hunks.flatMap(({ lines }) => lines);
      expect(changedLines(hunks.split('\n'))).toBe(changedLines(fewest));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  [6, ['@@ -1,8 +1,8 @@']],
  [7, ['@@ -1,4 +1,4 @@', '@@ -6,4 +6,4 @@']],
])('changes with %i lines between them are grouped as git groups them', (count, headers) => {
  const between = 'same\n'.repeat(count);
  expect(hunksBetween(`a\n${between}b\n`, `c\n${between}d\n`).match(/^@@.*/gm)).toEqual(headers);
});

describe('with more changes than one search covers', () => {
  const numbered = (count, lines) => Array.from({ length: count }, (_, n) => lines(n)).join('');
  const method = (n, handlers) => `void f${n}() {\ntry {\n${'} catch {\nfail();\n'.repeat(handlers)}}\n}\n`;
  const methods = (count, handlers, name = (n) => n) => numbered(count, (n) => method(name(n), handlers));

  test.each([
    ['in many methods', methods(1500, 2), methods(1500, 1), 3000],
    ['among lines that all repeat', methods(1500, 2, () => 0), methods(1500, 1, () => 0), 3000],
    ['that add lines', methods(1500, 1, () => 0), methods(1500, 3, () => 0), 6000],
    ['in one place', method('', 3000) + methods(500, 2), method('', 1) + methods(500, 2), 5998],
    ['added in one place', method('', 1) + methods(500, 2), method('', 3000) + methods(500, 2), 5998],
    ['and a line that moves', `a\nb\nc\n${methods(1000, 2)}`, `c\na\nb\n${methods(1000, 1)}`, 2002],
  ])('%s, only the changed lines are marked', (_, before, after, count) => {
    const hunks = hunksBetween(before, after);
    expect(applyPatch(before, `--- a\n+++ b\n${hunks}`) === after).toBe(true);
    expect(changedLines(hunks.split('\n'))).toBe(count);
  });

  test('hunks lead from one text to the other, however little they share', () => {
    const long = fc
      .array(fc.oneof(fc.nat(20), fc.nat(2000)), { minLength: 1000, maxLength: 4000, size: 'max' })
      .map((lines) => lines.join('\n'));
    fc.assert(
      fc.property(
        long,
        long,
        (before, after) => applyPatch(before, `--- a\n+++ b\n${hunksBetween(before, after)}`) === after,
      ),
      { seed: 1, numRuns: 8 },
    );
  });
});

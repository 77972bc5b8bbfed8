const { applyPatch, structuredPatch } = require('diff');
const fc = require('fast-check');
const { hunksBetween } = require('../src/report/hunks');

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

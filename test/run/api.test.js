const { rewriteSource, rewriteTree, UsageError } = require('../..');
const { catchfold, report } = require('../support/cli');
const { read, scratch } = require('../support/files');
const { catching, mergeable, merged } = require('../support/samples');

describe('rewriteSource', () => {
  test('returns the new text and the changes, and keeps a byte order mark', async () => {
    expect(await rewriteSource(`\ufeff${mergeable()}`)).toMatchObject({
      output: `\ufeff${merged()}`,
      changes: [{ file: '<text>', line: 5 }],
      skips: [],
      errors: [],
    });
  });

  test('returns a broken text as it is, with the error', async () => {
    const broken = mergeable().slice(0, -2);
    expect(await rewriteSource(broken, { filename: 'A.java' })).toMatchObject({
      output: broken,
      errors: [{ file: 'A.java', code: 'syntax', line: 1, column: 9 }],
    });
  });

  test('consults the project of `filename` afresh on each call', async () => {
    const source = catching(['Late', 'Error'], '');
    const header = async (parent) => {
      const { output } = await rewriteSource(source, {
        filename: `${scratch({ 'Late.java': `class Late extends ${parent} {}` })}/A.java`,
      });
      return /catch (.*) \{/.exec(output)[1];
    };
    expect(await Promise.all(['Error', 'Exception'].map(header))).toEqual(['(Error e)', '(Late | Error e)']);
    expect((await rewriteSource(source)).skips).toMatchObject([{ reason: 'unknown-type', missing: 'Late' }]);
  });

  test('rejects a wrong option', async () => {
    await expect(rewriteSource('', { transforms: ['other'] })).rejects.toBeInstanceOf(UsageError);
  });
});

test('rewriteTree gives what the command line gives, and writes only when told to', async () => {
  const folder = scratch({ 'A.java': mergeable() });
  const { diff, ...result } = await rewriteTree(folder);
  expect(result).toEqual(report(scratch(), [folder]));
  expect(Buffer.from(diff).toString()).toBe(catchfold(folder).stdout);
  expect(read(folder, 'A.java')).toBe(mergeable());
  expect(await rewriteTree([folder], { write: true })).toMatchObject({ written: true });
  expect(read(folder, 'A.java')).toBe(merged());
});

test.each([
  [{ exclude: 'gen' }, "the option 'exclude' must be an array of strings"],
  [{ transform: ['all'] }, "unknown option 'transform'; did you mean transforms?"],
  [{ transforms: 'all' }, "the option 'transforms' must be an array of strings"],
  [{ unsafe: 'false' }, "the option 'unsafe' must be true or false"],
])('%j is rejected, and nothing is written', async (options, message) => {
  const folder = scratch({ 'gen/A.java': mergeable() });
  await expect(rewriteTree(folder, { write: true, ...options })).rejects.toMatchObject({ name: 'UsageError', message });
  await expect(rewriteSource('', options)).rejects.toBeInstanceOf(UsageError);
  expect(read(folder, 'gen/A.java')).toBe(mergeable());
});

/** Many diamonds in one file are counted for a person, and complete for a program. */
const { catchfold, inTerminal, report } = require('../support/cli');
const { read, scratch } = require('../support/files');
const { catching } = require('../support/samples');

const ARGS = ['--transform', 'multi-catch,diamond'];
const GAP = '\n'.repeat(9);
const members = `${Array.from({ length: 7 }, (_, i) => `ThreadLocal<A> own${i} = new ThreadLocal<A>();`).join(GAP)}${GAP}`;
const project = () => scratch({ 'A.java': catching(['IllegalStateException', 'SecurityException'], '', { members }) });
const diamondsIn = (text) => text.split('ThreadLocal<>').length - 1;

test('--check counts them by file, and --verbose, JSON and a piped diff have each', () => {
  expect(catchfold(project(), [...ARGS, '--check']).stdout.split('\n')).toEqual([
    expect.stringMatching(/^A\.java:\d+:\d+ 7 diamond changes in this file$/),
    expect.stringContaining('2 clauses become'),
    '',
  ]);
  expect(diamondsIn(catchfold(project(), [...ARGS, '--check', '--verbose']).stdout)).toBe(7);
  expect(diamondsIn(catchfold(project(), ARGS).stdout)).toBe(7);
  expect(report(project(), ARGS).changes).toHaveLength(8);
});

test('the diff on a terminal shows the other changes, and counts them', async () => {
  const { screen } = await inTerminal(project(), ARGS);
  expect(screen).toContain('IllegalStateException | SecurityException');
  expect(screen).toContain('7 diamond changes in this file');
  expect(diamondsIn(screen)).toBe(0);
  expect(diamondsIn((await inTerminal(project(), [...ARGS, '--verbose'])).screen)).toBe(7);
});

test.each([
  [['y\r', 'n\r'], 7, false],
  [['n\r', 'y\r'], 0, true],
])('--interactive asks once for all of them: %j', async (answers, diamonds, isMerged) => {
  const folder = project();
  const { prompts } = await inTerminal(folder, [...ARGS, '-i'], answers);
  const text = read(folder, 'A.java');
  expect([prompts, diamondsIn(text), text.includes(' | ')]).toEqual([2, diamonds, isMerged]);
});

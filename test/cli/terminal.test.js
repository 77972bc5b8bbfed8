const { catchfold, inTerminal } = require('../support/cli');
const { readTree, scratch } = require('../support/files');
const { catching, mergeable, partlyMerged } = require('../support/samples');

const ESCAPE = '\x1b';
const trees = (a, b) => ({ 'A.java': partlyMerged('A', ...a), 'B.java': partlyMerged('B', ...b) });

describe('--interactive', () => {
  test.each([
    ['yes and no', ['y', 'n\r', 'Y\n', 'no\r'], [1, 0, 1], [0], 0],
    ['the rest of the file', ['n\r', 'all\r', 'n\r'], [0, 1, 1], [0], 0],
    ['quit keeps what was accepted', ['yes\r', 'q'], [1, 0, 0], [0], 0],
    ['other keys are ignored', [`x${ESCAPE}[A\ry\r`, 'n\r', 'n\r', 'y\r'], [1, 0, 0], [1], 0],
    ['a word is one answer', ['nah\r', [...'nay\r'], 'n\r', 'n\r'], [0, 0, 0], [0], 0],
    ['only the very words accept', ['yak\ray\rn\r', 'nope\x7f\x7f\x7f\x7fy\r', '\x04'], [0, 1, 0], [0], 0],
    ['Ctrl-C leaves the file in hand', ['y\r', '\x03'], [0, 0, 0], [0], 130],
  ])('%s', async (_, answers, a, b, exit) => {
    const folder = scratch(trees([0, 0, 0], [0]));
    const { status, screen, prompts } = await inTerminal(folder, ['--interactive'], answers);
    expect([status, prompts, readTree(folder, 'utf8')]).toEqual([exit, answers.length, trees(a, b)]);
    expect(screen).toContain('+        } catch (IllegalStateException | SecurityException e) {');
  });

  test('an import stays while a declined change needs it', async () => {
    const source = (...types) => {
      const statement = (list) => `try { run(); } ${list.map((type) => `catch (${type} e) {}`).join(' ')}`;
      return `import java.io.EOFException;\nclass A { void run() throws Exception {\n${types.map(statement).join('\n')}\n} }\n`;
    };
    const both = ['EOFException', 'Exception'];
    const folder = scratch({ 'A.java': source(both, both) });
    await inTerminal(folder, ['-i'], ['y\r', 'n\r']);
    expect(readTree(folder, 'utf8')).toEqual({ 'A.java': source(['Exception'], both) });
  });
});

describe('colour', () => {
  const folder = () => scratch({ 'A.java': mergeable() });

  test('is used on a terminal', async () => {
    expect((await inTerminal(folder(), [])).screen).toContain(`${ESCAPE}[32m+        } catch (`);
  });

  test('is not used with NO_COLOR, or in a pipe', async () => {
    const { screen } = await inTerminal(folder(), [], [], { NO_COLOR: '1' });
    expect(screen).toContain('+        } catch (');
    expect(
      screen.replaceAll(`${ESCAPE}[K`, '') + catchfold(folder(), [], { env: { FORCE_COLOR: '1' } }).stdout,
    ).not.toContain(ESCAPE);
  });
});

test.each([[[]], [['--check']], [['-i']], [['--format', 'json']], [['--format', 'sarif']], [['--format', 'github']]])(
  'control characters in names and sources never reach the terminal: %j',
  async (args) => {
    const hostile = `${ESCAPE}]0;title\x07\u009b\u202e`;
    const folder = scratch({
      [`${hostile}.java`]: catching(['Error', 'RuntimeException'], `/* ${hostile} */`),
      [`B${hostile}.java`]: `${hostile}${mergeable()}`,
    });
    const { screen } = await inTerminal(folder, args, ['n\r'], { NO_COLOR: '1' });
    expect(screen).toMatch(/\\u001b\]0;title|%1B/);
    expect(screen.replaceAll(`${ESCAPE}[K`, '')).not.toMatch(/[\x1b\x07\u009b\u202e]/);
  },
);

test('a long run shows progress on a terminal, and only there', async () => {
  const folder = scratch(Object.fromEntries(Array.from({ length: 800 }, (_, i) => [`C${i}.java`, mergeable(`C${i}`)])));
  expect((await inTerminal(folder, ['--check'])).screen).toMatch(/\r\x1b\[K\d+\/800 files \(\d+%\)/);
  expect(catchfold(folder, ['--check']).stderr).not.toContain('/800');
});

/** The build patches java-parser. Here the result is held against the package as it is published. */
const esbuild = require('esbuild');
const fs = require('node:fs');
const path = require('node:path');
const { patchingJavaParser } = require('../../scripts/build/java-parser/patches');
const { ROOT, scratch } = require('../support/files');

const INSTALLED = path.join(ROOT, 'node_modules/java-parser');
const BUNDLE = { entryPoints: [path.join(INSTALLED, 'src/index.js')], bundle: true, platform: 'node' };

describe('the patched parser', () => {
  const patched = require('../../dist/java-parser.js');
  let stock;
  /** Each text that the parser is shown for the fixtures, and the rule that it is read by. */
  const shown = new Map();

  beforeAll(() => {
    const outfile = path.join(scratch(), 'stock.js');
    esbuild.buildSync({ ...BUNDLE, outfile });
    stock = require(outfile);
    jest.doMock('java-parser', () => ({ parse: (text, rule) => (shown.set(text, rule), stock.parse(text, rule)) }), {
      virtual: true,
    });
    const { JavaFile } = require('../../src/java/reading/java-file');
    const { translate } = require('../../src/java/reading/unicode-escapes');
    const { readable } = require('../../src/source/source-error');
    const fixtures = path.join(ROOT, '__fixtures__');
    for (const name of fs.readdirSync(fixtures, { recursive: true }).filter((each) => each.endsWith('.java')))
      readable(() => new JavaFile(translate(fs.readFileSync(path.join(fixtures, name), 'utf8'))).parseWhole());
  });

  const withTokenNames = (key, value) => (key === 'tokenType' ? value.name : key === 'comments' ? undefined : value);

  function outcome(parser, text, rule) {
    try {
      return JSON.stringify(parser.parse(text, rule), withTokenNames);
    } catch (error) {
      return error.message;
    }
  }

  const disagreements = (cases) =>
    cases.filter(([text, rule]) => outcome(patched, text, rule) !== outcome(stock, text, rule));

  test('gives the same trees for the code of all fixtures', () => {
    expect(shown.size).toBeGreaterThan(300);
    expect(disagreements([...shown])).toEqual([]);
  });

  test('reads every operator alike', () => {
    const operators = '+ - * / % & | ^ && || < > <= >= == != << >> >>> = += -= *= /= %= &= |= ^= <<= >>= >>>= . :: ->';
    const cases = operators.split(' ').map((operator) => [`x = x ${operator} x ; `, 'blockStatements']);
    expect(disagreements(cases)).toEqual([]);
  });

  test('names the same errors when a word is left out', () => {
    // Braces stay, as the parser is shown no text whose brackets do not pair up.
    const damaged = Array.from(shown, ([text, rule], n) => {
      const words = text.split(' ');
      return [words.filter((word, i) => i !== n % (words.length - 1) || /[{}]/.test(word)).join(' '), rule];
    });
    const rejected = damaged.filter(([text, rule]) => outcome(stock, text, rule).includes('errors detected'));
    expect(rejected.length).toBeGreaterThan(100);
    expect(disagreements(damaged)).toEqual([]);
  });
});

describe('the build fails', () => {
  function copyWith(file, change) {
    const copy = scratch();
    fs.cpSync(INSTALLED, copy, { recursive: true, filter: (each) => each !== path.join(INSTALLED, 'node_modules') });
    fs.writeFileSync(path.join(copy, file), change(fs.readFileSync(path.join(copy, file), 'utf8')));
    return copy;
  }

  test.each([
    ['another release', 'package.json', (text) => text.replace('3.0.1', '3.0.2'), /for java-parser 3.0.1.*3.0.2/],
    ['a text that is gone', 'src/index.js', (text) => text.replace('lexer.js', 'lex.js'), /cannot patch .*index.js/],
    ['a text that stands twice', 'src/parser.js', (text) => text + text, /cannot patch .*parser.js/],
  ])('for %s', (_, file, change, message) => expect(() => patchingJavaParser(copyWith(file, change))).toThrow(message));

  test('if the bundle is made of other files than the patched ones', async () => {
    const plugins = [patchingJavaParser(copyWith('package.json', String))];
    await expect(esbuild.build({ ...BUNDLE, plugins, write: false, logLevel: 'silent' })).rejects.toMatchObject({
      message: expect.stringContaining('not part of the bundle'),
    });
  });
});

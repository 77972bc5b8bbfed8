const { rewriteSource } = require('../..');
const { catching } = require('../support/samples');

const TYPES = ['IllegalStateException', 'SecurityException'];
const rewritten = (body) => rewriteSource(catching(TYPES, body, { members: '    boolean b;\n    int n;\n' }));

describe('a block is parsed a statement at a time', () => {
  test.each([
    'do n++; while (b); n--;',
    'do { n++; } while (b); while (b) { n--; } while (b) n++;',
    'if (b) n++; else if (b) { n--; } else n = 0; n++;',
    'try { n++; } catch (Error inner) { n--; } finally { n = 0; } n++;',
    'b = new int[] { 1 } instanceof Object; b = new Object() {} instanceof Object;',
    'int[] x = { 1 }, y = {}; n = new int[] { 1 }.length; n = new int[] { 1 }[0];',
    'outer: for (;;) { break outer; } ; ++n; { n++; } @Deprecated int x;',
    'class Local {} Local local; switch (n) { case 1: n++; default: n--; } n++;',
  ])('%s', async (body) => {
    expect(await rewritten(body)).toMatchObject({ errors: [], skips: [], changes: [{}] });
  });

  test.each([
    ['n++; else n--;', 'else'],
    ['n++; int x = ; n++;', '; n++;'],
    ['do n++; n--; while (b);', 'n--'],
    ['int[] x = { 1 } n++;', 'n++'],
  ])('the slip in %s is named where it is', async (body, slip) => {
    const { errors } = await rewritten(body);
    expect(errors).toMatchObject([{ code: 'syntax', line: 8, column: 13 + body.lastIndexOf(slip) }]);
  });
});

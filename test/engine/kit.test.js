/** The rules in kit/ are known to nothing but the list of transforms. All that the product does must work for them. */
const { buildWithRules } = require('../kit/build');
const { inTerminal, report } = require('../support/cli');
const { read, scratch } = require('../support/files');
const { offersOn, patched } = require('../support/review');

let bin;
beforeAll(async () => (bin = await buildWithRules()));

const RULES = ['--transform', 'expression,statement,declaration,clause,outward'];
const lines = (...all) =>
  all
    .flat()
    .map((line) => `${line}\n`)
    .join('');
const indented = (all) => all.map((line) => line && `    ${line}`);
const source = (imports, members) =>
  lines(
    'package p;',
    '',
    imports.map((name) => `import ${name};`),
    '',
    'class A {',
    indented(members),
    '}',
  );
const method = (...statements) => ['void f() {', ...indented(statements), '}'];
const inMethod = (statements) => source(['java.util.Objects', 'lib.*'], method(...statements));

function rewritten(text, args = [], files = {}) {
  const folder = scratch({ 'A.java': text, ...files });
  const { errors, changes, skips } = report(folder, [...RULES, '--write', ...args], { bin });
  expect(errors).toEqual([]);
  return { output: read(folder, 'A.java'), changes, skips: skips.map(({ line, reason }) => `${line} ${reason}`) };
}

test('the steps lay out code and keep its comments', () => {
  const cases = [
    [['x = Compare.same(Compare.same(a, b), c);'], ['x = Objects.equals(Objects.equals(a, b), c);']],
    [['x = Compare.same(g(/* in */ a), /* between */ b);'], ['x = /* between */ Objects.equals(g(/* in */ a), b);']],
    [
      ['x = Compare.same(a, // why', '    b);'],
      ['x = // why', 'Objects.equals(a, b);'],
    ],
    [
      ['synchronized (new Object()) { // why', '    if (a) {', '        b();', '    }', '}'],
      ['// why', 'if (a) {', '    b();', '}'],
    ],
    [
      [
        'synchronized (a) {',
        '    g();',
        '    synchronized (b) {',
        '        if (c) {',
        '            slowly();',
        '        }',
        '    }',
        '    h();',
        '}',
      ],
      ['g();', 'if (c) {', '    quickly();', '}', 'h();'],
    ],
    [['if (a) synchronized (new Object()) { b(); c(); }'], ['if (a) { b(); c(); }']],
    [['synchronized (new Object()) {', '}', 'a();'], ['a();']],
    [
      ['{', '    assert Thread.holdsLock(lock); // why', '    a();', '    b(); // last', '}'],
      ['{', '    // why', '    synchronized (lock) {', '        a();', '        b(); // last', '    }', '}'],
    ],
    [['try { a(); } catch (ThreadDeath | Failure e) { b(); }'], ['try { a(); } catch (Failure e) { b(); }']],
    [
      ['try {', '    a();', '} catch (ThreadDeath e) {', '    // why', '}'],
      ['// why', 'a();'],
    ],
    [
      ['try {', '    a();', '} catch (ThreadDeath e) {', '    // why', '} finally {', '    b();', '}'],
      ['// why', 'try {', '    a();', '} finally {', '    b();', '}'],
    ],
  ];
  const [before, after] = [0, 1].map((side) => inMethod(cases.flatMap((each) => each[side])));
  expect(rewritten(before)).toMatchObject({ output: after, skips: [] });
  expect(rewritten(after).changes).toEqual([]);
});

test('a statement may hold more expressions to change than there can be passes', () => {
  const array = (call) => inMethod(['boolean[] all = {', ...Array(1300).fill(`${call}(a, b),`), '};']);
  expect(rewritten(array('Compare.same')).output).toBe(array('Objects.equals'));
});

test.each([
  [
    ['int a;', 'int spare = 1;', 'int b;'],
    ['int a;', 'int b;'],
  ],
  [
    ['int spare, a;', 'int b, spare[] = {};'],
    ['int a;', 'int b;'],
  ],
  [
    ['/** Unused. */', 'int spare;', 'int b;'],
    ['/* Unused. */', 'int b;'],
  ],
  [
    ['/** Unused. */', 'void spare() {}', 'int b;'],
    ['/* Unused. */', 'int b;'],
  ],
  [['class B extends Vector implements I<Vector> {}'], ['class B extends ArrayList implements I<ArrayList> {}']],
  [method('flush();'), method('prepare();', 'drain();')],
  [method('if (a) flush(); else b();'), method('if (a) { prepare(); drain(); } else b();')],
  [method('switch (a) { case 1 -> flush(); }'), method('switch (a) { case 1 -> { prepare(); drain(); } }')],
])('members, headers and bodies without braces: %j', (before, after) => {
  expect(rewritten(source([], before), ['--transform', 'members']).output).toBe(source([], after));
});

test.each(['package p; // NOPMD', 'package p;\nimport static a.B.c; // why', 'import a.B; /* why */'])(
  'a new import leaves the comment of %j on its line',
  (head) => {
    const { output } = rewritten(`${head}\nclass A { volatile int n; }\n`);
    expect(output).toMatch(/\nimport threads.Shared;\n/);
    expect(output.startsWith(`${head}\n`)).toBe(true);
  },
);

test('an import comes once, goes with its last use, and gives way to a class of the same name', () => {
  const members = (annotation, call) => [
    ...annotation,
    'volatile int n;',
    ...method(`x = ${call}(a, b);`, `y = ${call}(c, d);`),
  ];
  const before = (...more) => source(['java.util.List', 'lib.Compare', ...more], members([], 'Compare.same'));
  expect(rewritten(before()).output).toBe(
    source(['java.util.List', 'java.util.Objects', 'threads.Shared'], members(['@Shared'], 'Objects.equals')),
  );
  expect(rewritten(before('own.Objects', 'own.Shared')).output).toBe(
    source(['java.util.List', 'own.Objects', 'own.Shared'], members(['@threads.Shared'], 'java.util.Objects.equals')),
  );
});

test('suppressions, comments for tools and a reason of its own make skips', () => {
  const text = source(
    ['lib.Compare'],
    [
      '// catchfold-ignore',
      'volatile int n;',
      '@SuppressWarnings("OwnEquals") boolean same = Compare.same(a, b);',
      ...method(
        '// catchfold-ignore',
        'g(1,',
        '    Compare.same(a, b));',
        'synchronized (new Object()) { // NOSONAR',
        '}',
        'x = Compare.same(/* left= */ a, b);',
        'x = Compare.same(a, null);',
      ),
    ],
  );
  const firm = ['7 suppressed', '8 suppressed', '12 suppressed', '13 suppressed', '15 tool-comment'];
  expect(rewritten(text)).toMatchObject({ output: text, skips: [...firm, '16 null-operand'] });
  expect(rewritten(text, ['--allow', 'null-operand'])).toMatchObject({
    skips: firm,
    changes: [{ line: 16, unsafe: true }],
  });
});

test('a file that Prettier formats stays formatted, and each change has its own edits', () => {
  const long = (call) => `x = ${call}(firstOperand, second);`;
  const formatted = (...statements) => source(['java.util.Objects', 'lib.*'], ['', ...method(...statements)]);
  const before = formatted(long('Compare.same'), 'g();', long('Compare.same'));
  const { output, changes } = rewritten(before, [], { '.prettierrc': '{ printWidth: 48, tabWidth: 4 }' });
  const wrapped = ['x = Objects.equals(', '    firstOperand,', '    second', ');'];
  expect(output).toBe(formatted(...wrapped, 'g();', ...wrapped));
  expect(changes.map(({ edits }) => edits.map(({ line }) => line))).toEqual([[9], [11]]);
});

describe('for a reviewer who takes some of the changes', () => {
  /** The second call lies in the statement, so it changes in one pass and the statement in the next. */
  const chosen = (field, first, lock, second, third) => {
    const call = (isTaken) => `x = ${isTaken ? 'Objects.equals' : 'Compare.same'}(a, b);`;
    const calls = [first, second, third];
    return source(
      [
        'java.util.List',
        calls.some(Boolean) && 'java.util.Objects',
        !calls.every(Boolean) && 'lib.Compare',
        'own.Other',
        field && 'threads.Shared',
      ].filter(Boolean),
      [
        ...(field ? ['@Shared'] : []),
        'volatile int n;',
        ...method(
          call(first),
          'g();',
          ...(lock ? [call(second)] : ['synchronized (new Object()) {', `    ${call(second)}`, '}']),
          'g();',
          call(third),
        ),
      ],
    );
  };

  test('the review page gives the patch for every choice', () => {
    const files = { 'A.java': chosen() };
    const offers = offersOn(files, RULES, { bin });
    expect(offers.map(({ requires }) => requires)).toEqual([[], [], [], [], []]);
    for (let bits = 1; bits < 2 ** 5; bits++) {
      const ticks = [0, 1, 2, 3, 4].map((i) => ((bits >> i) & 1) === 1);
      const ticked = offers.filter((_, i) => ticks[i]);
      expect(read(patched(files, ticked), 'A.java')).toBe(chosen(...ticks));
    }
  });

  test('the changes of a bulk rule are one choice for each file, which those around them do not need', () => {
    const text = (isUnboxed, isUnlocked) => {
      const statement = `x = ${isUnboxed ? '1' : 'boxed(1)'};`;
      const inner = Array(8).fill(statement);
      return inMethod([
        statement,
        'g();',
        ...(isUnlocked ? inner : ['synchronized (new Object()) {', ...indented(inner), '}']),
      ]);
    };
    const files = { 'A.java': text(false, false) };
    const offers = offersOn(files, ['--transform', 'bulk,statement'], { bin });
    expect(offers.map(({ changes, requires }) => [changes.length, requires.length])).toEqual([
      [9, 0],
      [1, 0],
    ]);
    expect(read(patched(files, [offers[0]]), 'A.java')).toBe(text(true, false));
    expect(read(patched(files, [offers[1]]), 'A.java')).toBe(text(false, true));
    expect(read(patched(files, offers), 'A.java')).toBe(text(true, true));
  });

  test('the page keeps each choice formatted in a file that Prettier formats', () => {
    const long = 'x = Compare.same(firstOperand, second);';
    const wrapped = ['x = Objects.equals(', '    firstOperand,', '    second', ');'];
    const text = (first, second) =>
      source(['java.util.Objects', 'lib.*'], ['', ...method(...first, 'g();', ...second)]);
    const files = { 'A.java': text([long], [long]), '.prettierrc': '{ printWidth: 48, tabWidth: 4 }' };
    const offers = offersOn(files, RULES, { bin });
    expect(read(patched(files, [offers[1]]), 'A.java')).toBe(text([long], wrapped));
  });

  test('--interactive shows a change with its import, and writes what is accepted', async () => {
    const folder = scratch({ 'A.java': chosen() });
    const { status, screen } = await inTerminal(folder, [...RULES, '-i'], ['n\r', 'n\r', 'y\r', 'n\r', 'y\r'], {}, bin);
    expect(screen).toContain('+import threads.Shared;');
    expect([status, read(folder, 'A.java')]).toEqual([0, chosen(false, false, true, true, false)]);
  });
});

const { catchfold, report } = require('../support/cli');
const { read, scratch } = require('../support/files');
const { catching, mergeable, merged } = require('../support/samples');

const edited = (from, to) => mergeable().replace(from, () => to);
const inBody = (code) => edited('System.gc();', code);
const LONG_TAIL = '    int filler() { return 1 + 2 + 3; }\n'.repeat(100);
const inLongFile = (code) => mergeable().replace(/\}\n$/, () => `    void other() { ${code} }\n${LONG_TAIL}}\n`);

/** A refusal must come well before these run out. */
const CAPPED = { node: ['--max-old-space-size=256'] };

test.each([
  ['a missing operand', inBody('int x = ;'), 'syntax', "4:21 error: unexpected ';'"],
  ['a missing semicolon', inBody('System.gc() return;'), 'syntax', "4:25 error: expected ';' but found 'return'"],
  [
    'a broken declaration',
    edited('void run()', 'void int run()'),
    'syntax',
    "2:10 error: expected a name but found 'int'",
  ],
  ['a slip in another method of a long file', inLongFile('int x = ;'), 'syntax', "11:28 error: unexpected ';'"],
  [
    'a missing semicolon in another method of a long file',
    inLongFile('gc() gc();'),
    'syntax',
    "11:25 error: expected ';' but found 'gc'",
  ],
  ['a missing brace', mergeable().slice(0, -2), 'syntax', '1:9 error: this { is never closed'],
  ['a spare brace', `${mergeable()}}`, 'syntax', '12:1 error: this } closes nothing'],
  ['an open string', inBody('log("x);'), 'syntax', '4:17 error: this string is never closed'],
  ['an open comment', `${mergeable()}/* x`, 'syntax', '12:1 error: this comment is never closed'],
  [
    'conflict markers',
    edited('            System.exit(1);\n', '<<<<<<< HEAD\n  a();\n=======\n  b();\n>>>>>>> other\n'),
    'conflict',
    '6:1 error: merge conflict marker',
  ],
  [
    'a Maven archetype',
    `package \${package};\n${mergeable()}`,
    'syntax',
    "1:10 error: expected ';' but found '{'; if this file is a template",
  ],
  [
    'a Velocity template',
    `#set($a = 1)\n${mergeable()}`,
    'syntax',
    "1:1 error: unexpected character '#'; if this file is a template",
  ],
  ['binary data', `\x7fELF\0\0\x01catch\0\x02`, 'binary', '1:1 error: binary data'],
  [
    'deep brackets',
    edited('try {', `int x = ${'('.repeat(90_000)}1${')'.repeat(90_000)}; try {`),
    'limit',
    'error: brackets nest deeper than the limit of 200',
  ],
  [
    'work in deep blocks',
    mergeable().replace(/try[^]*?(?=\n {4}\})/, (statement) => '{'.repeat(250) + statement + '}'.repeat(250)),
    'limit',
    'error: brackets nest deeper than the limit of 200',
  ],
  [
    'work in deep classes',
    `${'class Outer {'.repeat(250)}${mergeable()}${'}'.repeat(250)}`,
    'limit',
    'error: brackets nest deeper than the limit of 200',
  ],
  [
    'deep type arguments',
    edited('void run', `${'L<'.repeat(50_000)}X${'>'.repeat(50_000)} run`),
    'limit',
    'error: types nest deeper than the limit of 200',
  ],
  [
    'a deep type in a statement',
    edited('try {', `${'L<'.repeat(190)}X${'>'.repeat(190)} x; try {`),
    'limit',
    'types nest deeper than the limit of 30',
  ],
  [
    'casts upon casts',
    edited('try {', `Object o = ${'(A) '.repeat(190)}a; try {`),
    'limit',
    'casts nest deeper than the limit of 30',
  ],
  [
    'operands within operands',
    edited('try {', `n = ${'(b ? 1 : '.repeat(190)}0${')'.repeat(190)}; try {`),
    'limit',
    'expressions nest deeper than the limit of 100',
  ],
  ['an endless else-if', edited('try {', `${'if (a) b(); else '.repeat(20_000)};try {`), 'limit', 'nests too deeply'],
  [
    'a huge block',
    edited('try {', `${'a();'.repeat(60_000)}try {`),
    'limit',
    'error: this block has more tokens than the limit of 200000',
  ],
  ['a huge file', mergeable() + ' '.repeat(16 * 2 ** 20), 'limit', 'error: larger than the limit of 16 MB'],
])('%s is named and left, and the other files are done', (_, source, code, message) => {
  const folder = scratch({ 'A.java': source, 'B.java': mergeable('B') });
  const { status, stdout, stderr } = catchfold(folder, ['--write', '--format', 'json'], code === 'limit' ? CAPPED : {});
  expect(stderr.split('\n')[0]).toMatch(/^A\.java[: ]/);
  expect(stderr.split('\n')[0]).toContain(message);
  expect(stderr).not.toMatch(/panda|\n\s+at /);
  expect([status, JSON.parse(stdout).errors.map((error) => error.code)]).toEqual([2, [code]]);
  expect([read(folder, 'A.java') === source, read(folder, 'B.java')]).toEqual([true, merged('B')]);
});

test('a slip that shows only once its block is edited is named in the input', () => {
  const branch = (label, code) => `if (s.equals("${label}")) {\n${code}\n}`;
  const chain = [branch('a', 'gc();'), branch('b', 'gc();'), branch('c', '. gc();')].join(' else ');
  const folder = scratch({ 'A.java': `class A {\nvoid run(String s) {\n${chain}\n}\n${LONG_TAIL}}\n` });
  const { errors } = report(folder, ['--transform', 'string-switch']);
  expect(errors).toMatchObject([{ code: 'syntax', line: 8, column: 1 }]);
});

test('broken files that cannot hold work are passed over', () => {
  const folder = scratch({
    'Empty.java': '',
    'Binary.java': Buffer.from([0xca, 0xfe, 0, 1]),
    'Template.java': 'package ${package}; class {',
  });
  expect(catchfold(folder)).toMatchObject({ status: 0, stderr: 'Nothing to change in 3 files.\n' });
});

test('conflict markers and clauses in comments and text blocks are just text', () => {
  const text = '/*\n<<<<<<< HEAD\ncatch (it\'s {\n*/ String s = """\n<<<<<<< HEAD\n""";';
  const folder = scratch({ 'A.java': inBody(text) });
  expect(catchfold(folder, ['--write']).status).toBe(0);
  expect(read(folder, 'A.java')).toBe(merged().replace('System.gc();', text));
});

test.each([
  ['brackets just within the limit', `int x = ${'('.repeat(190)}1${')'.repeat(190)};`],
  ['a type just within the limit', `${'L<'.repeat(30)}X${'>'.repeat(30)} x;`],
  ['calls just within the limit', `${'f('.repeat(100)}${')'.repeat(100)};`],
  ['casts just within the limit', `Object o = ${'(A) '.repeat(30)}a;`],
  ['many comparisons and casts side by side', `f(${'a < b && (A) c < d, (A) (B) e, '.repeat(100)}a);`],
  ['a very long concatenation', `String s = ""${' + "x"'.repeat(20_000)};`],
  ['a long else-if', `${'if (a) b(); else '.repeat(200)};`],
  ['text that only looks like clauses', `/* ${'catch (A e) { '.repeat(50_000)} */`],
])('%s is fine', (_, code) => {
  const folder = scratch({ 'A.java': edited('try {', `${code} try {`) });
  expect(report(folder, [], CAPPED)).toMatchObject({ errors: [], summary: { clausesRemoved: 1 } });
});

test.each([
  ['`+`', `System.out.println(""${' + "x"'.repeat(1000)} + e);`],
  ['calls', `new StringBuilder()${'.append("x")'.repeat(200)}.append(e);`],
  ['`? :`', `int i = ${'true ? 1 : '.repeat(200)}0;`],
])('a chain of %s that is as long as the manual says is fine in a handler', (_, code) => {
  const folder = scratch({ 'A.java': catching(['IllegalStateException', 'SecurityException'], code) });
  expect(report(folder)).toMatchObject({ errors: [], summary: { clausesRemoved: 1 } });
});

describe('a limit does not apply to a member that holds no work', () => {
  // The syntax check looks into any block that holds such a pair of tokens as `0 when`.
  const ODD = 'switch (n) { case 0 when b -> gc(); }';
  const nested = (depth, open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);
  const withMember = (source, member) => source.replace(/\}\n$/, () => `${member}\n}\n`);

  test.each([
    ['deep blocks in a small file', `void other() ${nested(210, '{', '', '}')}`],
    ['deep blocks in a long file', `void other() { ${nested(250, 'if (scan(1)) {', ODD, '}')} }`],
    ['deep parentheses', `int other = ${nested(100_000, '(', '1', ')')};`],
    ['deep classes', nested(1000, 'class Inner {', `void other() { ${ODD} }`, '}')],
    ['deep type arguments', `void other() { ${nested(300, 'L<', 'X', '>')} x; ${ODD} }`],
    ['an endless else-if', `void other() { ${`if (a) { ${ODD} } else `.repeat(5000)}; }`],
    ['a huge block', `void other() { ${ODD.repeat(20_000)} }`],
  ])('%s', (_, member) => {
    const folder = scratch({ 'A.java': withMember(mergeable(), member) });
    expect(report(folder, ['--write', '--transform', 'all'], CAPPED).errors).toEqual([]);
    expect(read(folder, 'A.java') === withMember(merged(), member)).toBe(true);
  });

  test('and a slip after it is still found', () => {
    const members = `void deep() ${nested(250, '{', ODD, '}')} void other() { int x = ; }\n${LONG_TAIL}`;
    const { errors } = report(scratch({ 'A.java': withMember(mergeable(), members) }));
    expect(errors).toMatchObject([{ code: 'syntax', message: "unexpected ';'" }]);
  });
});

test.each([
  ['is broken', 'class Late extends { ', 'Late'],
  ['has a broken member', 'class Late extends Error { static void log(Error e, int) {} }', 'Late'],
  ['extends itself', 'class Late extends Early { static void log(Error e) {} } class Early extends Late {}', 'Early'],
])('a file that is only consulted and %s leaves its types unknown', (_, late, receiver) => {
  const folder = scratch({
    'Late.java': late,
    'A.java': catching(['Error', 'RuntimeException'], `${receiver}.log(e.getCause(), e);`),
  });
  const { changes, skips, errors } = report(folder, ['A.java']);
  expect({ changes, errors, skips: skips.length }).toEqual({ changes: [], errors: [], skips: 1 });
});

/**
 * Writes a class in which changes of all transforms lie in each other. Each has a number in its names, by which a pattern
 * tells from the source alone whether it is made.
 */

function nestedProgram({ below, oneIn, pick, times }, name) {
  let count = 0;
  const members = [];
  /** `at` is the text of a line that the change is reported at or starts in. */
  const expected = [];
  const expect = (transform, at, isMade) => expected.push({ transform, at, isMade });
  const indented = (lines) => lines.map((line) => `    ${line}`);
  const inner = (depth) => indented(depth === 0 || oneIn(4) ? [`work(${count++});`] : statements(depth - 1));
  const statements = (depth) => times(1, 2, () => pick(...kinds.map((kind) => () => kind(count++, depth)))).flat();

  const merge = (n, depth) => {
    expect('multi-catch', `m${n})`, (text) => new RegExp(`\\| \\w+ m${n}\\)`).test(text));
    const clause = (type) => [`} catch (${type} m${n}) {`, `    work(${n});`];
    return ['try {', ...inner(depth), ...clause('IllegalStateException'), ...clause('SecurityException'), '}'];
  };
  /** Its second clause is covered, and is the only use of an import but for others of its kind. */
  const covered = (n, depth) => {
    expect('multi-catch', `c${n})`, (text) => !text.includes(`EmptyStackException c${n})`));
    const clause = (type) => [`} catch (${type} c${n}) {`, `    work(${n});`];
    return ['try {', ...inner(depth), ...clause('EmptyStackException'), ...clause('RuntimeException'), '}'];
  };
  /** The handlers are equal only once the clauses in the first are merged. */
  const mergeAfterMerge = (n, depth) => {
    expect('multi-catch', `o${n})`, (text) => new RegExp(`\\| \\w+ o${n}\\)`).test(text));
    expect('multi-catch', `i${n})`, (text) => !text.includes(`(LinkageError i${n})`));
    const handler = (...types) =>
      indented([
        'try {',
        '    work(0);',
        ...types.flatMap((type) => [`} catch (${type} i${n}) {`, '    work(1);']),
        '}',
      ]);
    return [
      ...['try {', ...inner(depth)],
      ...[`} catch (IllegalStateException o${n}) {`, ...handler('LinkageError', 'AssertionError')],
      ...[`} catch (SecurityException o${n}) {`, ...handler('LinkageError | AssertionError'), '}'],
    ];
  };
  /** Two changes of one transform on one statement. */
  const sorting = (n, depth) => {
    const clause = (type, subclass, variable) => {
      expect('instanceof-catch', `${variable})`, (text) => !text.includes(`${variable} instanceof`));
      const branches = [
        `if (${variable} instanceof ${subclass}) {`,
        ...inner(depth >> 1),
        '} else {',
        `    work(${count++});`,
        '}',
      ];
      return [`} catch (${type} ${variable}) {`, ...indented(branches)];
    };
    const clauses = [
      ...clause('RuntimeException', 'SecurityException', `a${n}`),
      ...clause('Error', 'LinkageError', `b${n}`),
    ];
    return ['try {', ...inner(depth), ...clauses, '}'];
  };
  const resource = (n, depth) => {
    expect('try-with-resources', `r${n} =`, (text) => new RegExp(`try \\(\\s*StringReader r${n} `).test(text));
    const opening = `StringReader r${n} = new StringReader("");`;
    return [opening, 'try {', `    r${n}.hashCode();`, ...inner(depth), '} finally {', `    r${n}.close();`, '}'];
  };
  const chain = (n, depth) => {
    expect('string-switch', `"x${n}"`, (text) => text.includes(`case "x${n}":`));
    const branches = ['x', 'y', 'z'].flatMap((letter, i) => [
      `${i > 0 ? '} else ' : ''}if (key.equals("${letter}${n}")) {`,
      ...inner(i === below(3) ? depth : 0),
    ]);
    return [`work(${n});`, ...branches, '}'];
  };
  const rethrow = (n, depth) => {
    expect('precise-rethrow', `void p${n}(`, (text) => !text.includes(`void p${n}(String key) throws Exception`));
    const body = [
      'try {',
      '    read();',
      ...inner(depth),
      '} catch (Exception e) {',
      '    work(0);',
      '    throw e;',
      '}',
    ];
    members.push(`private void p${n}(String key) throws Exception {`, ...indented(body), '}');
    return [`work(${n});`];
  };
  const varargs = (n, depth) => {
    expect('safe-varargs', `void v${n}(`, (text) => new RegExp(`@SafeVarargs\\s+final <T> void v${n}\\(`).test(text));
    const body = ['    work(all.length);', ...inner(depth)];
    members.push(`final <T> void v${n}(String key, T... all) {`, ...body, '}');
    return [`work(${n});`];
  };
  /** Its `try` goes, and with it a use of one import. All of its kind share a new import. */
  const charset = (n, depth) => {
    expect('standard-charsets', `"s${n}"`, (text) => text.includes(`"s${n}".getBytes(StandardCharsets.UTF_8)`));
    const clause = ['} catch (UnsupportedEncodingException e) {', '    throw new AssertionError(e);', '}'];
    return ['try {', `    "s${n}".getBytes("UTF-8");`, ...inner(depth), ...clause];
  };
  const needless = (n, depth) => {
    expect('needless-catch', `t${n})`, (text) => !text.includes(`throw t${n};`));
    return ['try {', ...inner(depth), `} catch (ArithmeticException t${n}) {`, `    throw t${n};`, '}'];
  };
  const diamond = (n) => {
    expect('diamond', `d${n} =`, (text) => text.includes(`d${n} = new ThreadLocal<>`));
    return [`ThreadLocal<String> d${n} = new ThreadLocal<String>();`];
  };
  const kinds = [
    merge,
    covered,
    mergeAfterMerge,
    sorting,
    resource,
    chain,
    rethrow,
    varargs,
    charset,
    needless,
    diamond,
  ];

  const methods = kinds.flatMap((kind, i) => [
    `void run${i}(String key) {`,
    ...indented(kind(count++, 1 + below(2))),
    '}',
  ]);
  const lines = [
    ...['IOException', 'StringReader', 'UnsupportedEncodingException'].map((each) => `import java.io.${each};`),
    'import java.util.EmptyStackException;',
    '',
    `class ${name} {`,
    ...indented(['void work(int n) {}', 'void read() throws IOException {}', ...methods, ...members]),
    '}',
  ];
  return { text: `${lines.join('\n')}\n`, expected };
}

module.exports = { nestedProgram };

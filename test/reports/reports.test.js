const Ajv = require('ajv');
const sarifSchema = require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
const path = require('node:path');
const { catchfold, report } = require('../support/cli');
const { FIXTURES, read, readTree, scratch } = require('../support/files');
const { SUPPORT } = require('../support/java');
const { catching, mergeable, merged } = require('../support/samples');

const MIXED = {
  'A.java': mergeable(),
  'B.java': catching(['com.vendor.QueueException', 'Error'], '', { name: 'B' }),
  'C.java': mergeable('C').slice(0, -2),
  'pom.xml': '<project><properties>\n<maven.compiler.source>6</maven.compiler.source></properties></project>',
};

const SUPPRESSED = { 'S.java': mergeable('S', '// catchfold-ignore\n') };

function withEdits(text, edits) {
  const starts = [0, ...Array.from(text.matchAll(/\r\n|\r|\n/g), (match) => match.index + match[0].length)];
  const offset = (line, column) => starts[line - 1] + column - 1;
  return edits
    .toSorted((a, b) => b.line - a.line || b.column - a.column)
    .reduce(
      (result, edit) =>
        result.slice(0, offset(edit.line, edit.column)) +
        edit.text +
        result.slice(offset(edit.endLine, edit.endColumn)),
      text,
    );
}

describe('json', () => {
  test('has changes, skips, errors, warnings and totals', () => {
    const summary = {
      filesScanned: 3,
      filesChanged: 1,
      changes: 1,
      clausesRemoved: 1,
      linesRemoved: 2,
      skipsByReason: { 'unknown-type': 1 },
      missingPackages: [{ name: 'com.vendor', skips: 1 }],
      freedBy: [],
    };
    expect(report(scratch(MIXED))).toEqual({
      version: 1,
      written: false,
      changes: [
        {
          id: expect.stringMatching(/^[0-9a-f]{16}$/),
          file: 'A.java',
          line: 5,
          column: 11,
          endLine: 9,
          endColumn: 10,
          transform: 'multi-catch',
          message: '2 clauses become `catch (IllegalStateException | SecurityException)`',
          clausesRemoved: 1,
          unsafe: false,
          unproven: [],
          notes: [],
          edits: [
            { line: 5, column: 17, endLine: 5, endColumn: 42, text: '(IllegalStateException | SecurityException e)' },
            { line: 7, column: 10, endLine: 9, endColumn: 10, text: '' },
          ],
        },
      ],
      skips: [
        {
          id: expect.stringMatching(/^[0-9a-f]{16}$/),
          file: 'B.java',
          line: 5,
          column: 18,
          transform: 'multi-catch',
          reason: 'unknown-type',
          message: 'cannot find `com.vendor.QueueException`, so `QueueException` may be a subclass of `Error`',
          remedy: 'pass its jar with --classpath',
          missing: 'com.vendor.QueueException',
        },
      ],
      errors: [{ file: 'C.java', line: 1, column: 9, code: 'syntax', message: 'this { is never closed' }],
      warnings: [
        {
          file: 'pom.xml',
          line: 2,
          message:
            'the rewritten code needs Java 7, and maven-compiler-plugin is set to 6; pass --raise-level, or change 6 to 7 or later',
        },
      ],
      summary,
      repositories: [{ path: '.', configs: [], errors: 1, summary }],
    });
  });

  test.each(['multi-catch/referee-basic', 'multi-catch/imports', 'try-with-resources/safe', 'all/compose'])(
    'the edits for %s give what --write gives',
    (fixture) => {
      const input = readTree(path.join(FIXTURES, fixture, 'input'), 'utf8');
      const folder = scratch(input);
      const { changes } = report(folder, ['--write', '--transform', 'all', '--sourcepath', SUPPORT]);
      const editsOf = (name) => changes.filter(({ file }) => file === name).flatMap(({ edits }) => edits);
      expect(changes.length).toBeGreaterThan(0);
      expect(
        Object.fromEntries(Object.entries(input).map(([name, text]) => [name, withEdits(text, editsOf(name))])),
      ).toEqual(readTree(folder, 'utf8'));
    },
  );

  test('each logging call that goes is named', () => {
    const source = `import java.io.*; class A { static org.slf4j.Logger LOG; void run(File file) throws IOException {
      Reader in = new FileReader(file);
      try { in.read(); } finally { try { in.close(); } catch (IOException e) { LOG.warn("" + file, e); e.printStackTrace(); } } } }`;
    const [{ unproven }] = report(scratch({ 'A.java': source }), ['--transform', 'all', '--unsafe']).changes;
    expect(unproven).toMatchObject([
      { message: expect.stringContaining('or logged by `LOG.warn`, `e.printStackTrace`') },
    ]);
  });

  test('a swallowed exception is noted, there and on stderr', () => {
    const folder = scratch({ 'A.java': catching(['Exception'], 'if (e instanceof RuntimeException) return;') });
    const { stdout, stderr } = catchfold(folder, ['--transform', 'instanceof-catch', '--format', 'json']);
    expect(JSON.parse(stdout).changes[0].notes).toEqual([
      expect.stringContaining('every other `Exception` is swallowed'),
    ]);
    expect(stderr).toContain('A.java:5:11 note: every other `Exception` is swallowed');
  });
});

describe('sarif', () => {
  const sarif = (folder, ...args) => JSON.parse(catchfold(folder, ['--format', 'sarif', ...args]).stdout);
  const editsOf = ({ fixes }) =>
    fixes[0].artifactChanges[0].replacements.map(({ deletedRegion: region, insertedContent: { text } }) => ({
      ...region,
      line: region.startLine,
      column: region.startColumn,
      text,
    }));

  test('is valid against the 2.1.0 schema', () => {
    const formats = {
      uri: URL.canParse,
      'uri-reference': /^(?:[\w\-.~:/?#@!$&'()*+,;=]|%[0-9A-F]{2})*$/,
      'date-time': true,
    };
    const validate = new Ajv({ strict: false, unicodeRegExp: false, validateSchema: false, formats }).compile({
      ...sarifSchema,
      $schema: undefined,
      id: undefined,
    });
    const folder = scratch({ ...MIXED, 'a b#é/D.java': mergeable('D') });
    expect(validate(sarif(scratch(SUPPRESSED))) || validate.errors).toBe(true);
    for (const log of [sarif(folder), sarif(scratch(), folder), sarif(scratch())])
      expect(validate(log) || validate.errors).toBe(true);
    expect(validate({ version: '2.1.0', runs: [{ results: [] }] })).toBe(false);

    const [{ results, invocations }] = sarif(folder).runs;
    expect(
      results.map(({ level, locations }) => `${level} ${locations[0].physicalLocation.artifactLocation.uri}`),
    ).toEqual(['warning A.java', 'warning a%20b%23%C3%A9/D.java', 'none B.java']);
    expect(invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error' }, { level: 'warning' }] },
    ]);
    expect(withEdits(read(folder, 'A.java'), editsOf(results[0]))).toBe(merged());
  });

  test('explains each rule, and marks what is suppressed', () => {
    const [{ tool, results }] = sarif(scratch({ ...SUPPRESSED, 'A.java': mergeable() })).runs;
    for (const { id, fullDescription, help } of tool.driver.rules) {
      expect(fullDescription.text.length).toBeGreaterThan(50);
      expect(help.text).toContain(`--transform ${id}`);
    }
    expect(results.map(({ suppressions }) => suppressions)).toEqual([
      [],
      [{ kind: 'inSource', justification: 'the code is marked with `// catchfold-ignore`' }],
    ]);
  });

  test('a fix removes an import only if no other place needs it', () => {
    const statement = 'try { run(); } catch (EOFException e) {} catch (Exception e) {}\n';
    const source = (count) =>
      `import java.io.EOFException;\nclass A { void run() throws Exception {\n${statement.repeat(count)}} }\n`;
    const fixed = (count) =>
      sarif(scratch({ 'A.java': source(count) })).runs[0].results.map((result) =>
        withEdits(source(count), editsOf(result)).includes('import'),
      );
    expect([fixed(1), fixed(2)]).toEqual([[false], [true, true]]);
  });
});

test('github has one escaped command for each finding', () => {
  const folder = scratch({ ...MIXED, 'x,y:%\n::error::z/D.java': mergeable('D') });
  expect(catchfold(folder, ['--format', 'github']).stdout.split('\n')).toEqual([
    '::warning file=A.java,line=5,endLine=9,title=catchfold multi-catch::2 clauses become `catch (IllegalStateException | SecurityException)`',
    expect.stringContaining('::warning file=x%2Cy%3A%25%0A%3A%3Aerror%3A%3Az/D.java,line=5,'),
    expect.stringContaining('::notice file=B.java,line=5,col=18,title=catchfold multi-catch::skipped (unknown-type): '),
    '::warning file=pom.xml,line=2,title=catchfold::the rewritten code needs Java 7, and maven-compiler-plugin is set to 6; pass --raise-level, or change 6 to 7 or later',
    '::error file=C.java,line=1,col=9,title=catchfold syntax::this { is never closed',
    '',
  ]);
});

test('github has no annotation for what is suppressed', () => {
  const folder = scratch(SUPPRESSED);
  expect([report(folder).skips.length, catchfold(folder, ['--format', 'github']).stdout]).toEqual([1, '']);
});

test('github and sarif give paths from the top of the repository, wherever the run starts', () => {
  const folder = scratch({ 'repo/.git/HEAD': '', 'repo/app/src/A.java': mergeable(), 'repo/docs/x': '' });
  for (const [cwd, target] of [
    ['repo/app', '.'],
    ['repo/docs', '../app'],
    ['.', 'repo'],
  ]) {
    const output = (format) => catchfold(path.join(folder, cwd), ['--format', format, target]).stdout;
    expect(output('github')).toMatch(/^::warning file=app\/src\/A.java,/);
    expect(output('sarif').match(/"uri": .*/g)).toEqual(Array(2).fill('"uri": "app/src/A.java",'));
  }
});

describe('ids', () => {
  const statement = (call, second = 'RuntimeException') =>
    `try { ${call}(); } catch (Error e) {} catch (${second} e) {}`;
  const source = (...methods) => `class A {\n${methods.join('\n')}\n}\n`;
  const first = `void a() { ${statement('a')} ${statement('b')} ${statement('b')} ${statement('a', 'v.Unknown')} }`;
  const second = `void b() { ${statement('a')} }`;
  const idsIn = ({ changes, skips }) => [...changes, ...skips].map(({ id }) => id);

  test('differ for equal code, in one method or in two files', () => {
    const ids = idsIn(report(scratch({ 'A.java': source(first, second), 'copy/A.java': source(first, second) })));
    expect(new Set(ids).size).toBe(10);
  });

  test('survive edits elsewhere, other changes being made, and a start in another folder of the repository', () => {
    const ids = idsIn(report(scratch({ '.git/HEAD': '', 'src/A.java': source(first, second) })));
    const merged = first.replace('Error e) {} catch (RuntimeException', 'Error | RuntimeException');
    const edited = source('// New.', 'int n;', merged.replaceAll('} try', '}\n  n++; try'), second);
    expect(idsIn(report(path.join(scratch({ '.git/HEAD': '', 'src/A.java': edited }), 'src')))).toEqual(ids.slice(1));
  });

  test('are the partial fingerprints in SARIF', () => {
    const folder = scratch(MIXED);
    const { results } = JSON.parse(catchfold(folder, ['--format', 'sarif']).stdout).runs[0];
    expect(results.map(({ partialFingerprints }) => partialFingerprints['catchfoldId/v1'])).toEqual(
      idsIn(report(folder)),
    );
  });
});

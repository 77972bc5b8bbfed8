/** What try-with-resources proves of handlers, what it takes from a library, and what it clears away. */
const { rewriteSource } = require('../..');
const { withJdk } = require('../support/cli');
const { scratch } = require('../support/files');
const { compileAll } = require('../support/java');

const source = (body, members = '') => `import java.io.*;
class A {
    Object run(File file, Reader given) throws IOException {
        ${body}
        return null;
    }
${members}}
`;
const converted = (text, options = { unsafe: true }) =>
  rewriteSource(text, { transforms: ['try-with-resources'], ...options });
const reasonsOf = ({ changes }) => changes.flatMap(({ unproven }) => unproven.map(({ reason }) => reason));
const notesOf = ({ changes }) => changes.flatMap(({ notes }) => notes);
const closing = (cleanup, work = 'in.read();') =>
  `Reader in = new FileReader(file);\n        try {\n            ${work}\n        } finally {\n            ${cleanup}\n        }`;
const SWALLOWING = 'try { in.close(); } catch (IOException e) {}';

describe('a handler that is shown to be harmless needs no reason of its own', () => {
  const MEMBERS = `static final java.util.logging.Logger LOG = null; String name;
    private void complain(String text, Exception e) { if (e != null) LOG.warning(text + e); }
    static class Failure extends RuntimeException {
      int code = 0;
      Failure(String text, Throwable cause) { super("failed: " + text); initCause(cause); }
      Failure(Throwable cause, int value) { this("", cause); code = value; }
    }`;

  test.each([
    '',
    'return -1;',
    'throw e;',
    'e.printStackTrace();',
    'System.out.println("cannot read " + file + ": " + e.getMessage());',
    'if (e.getCause() != null) LOG.fine(e.toString());',
    'String text = "cannot read " + file.getName(); throw new IllegalStateException(text, e);',
    'throw new Failure(e, 2);',
    'complain("cannot read", e);',
    'LOG.warning(name);',
  ])('%s', async (handler) => {
    const body = `Reader in = null;
      try { in = new BufferedReader(new FileReader(file)); in.read(); }
      catch (IOException e) { ${handler} }
      finally { if (in != null) in.close(); }`;
    const result = await converted(source(body, MEMBERS), { allow: ['close-before-handlers'] });
    expect(reasonsOf(result)).toEqual(['close-before-handlers']);
  });
});

test('a handler that takes every exception of a close skips no later one', async () => {
  const quiet = (name) => `try { ${name}.close(); } catch (Exception e) {}`;
  const body = `Reader a = null, b = null;
    try { a = new FileReader(file); b = new FileReader(file); } finally { ${quiet('b')} ${quiet('a')} }`;
  expect(new Set(reasonsOf(await converted(source(body))))).toEqual(new Set(['close-failure-swallowed']));
});

describe('a close at the end of the block', () => {
  test.each(['in.close();', 'if (in != null) in.close();', 'in.close(); in = null;'])(
    '%s goes where a second close may',
    async (last) => {
      const result = await converted(source(closing(SWALLOWING, `in.read(); ${last}`)));
      expect(result.output).not.toContain('close');
      expect(reasonsOf(result)).toContain('second-close');
    },
  );

  test('goes after the close of a resource that the block opens, and both share the header', async () => {
    const work = 'out = new FileWriter(file); out.write(in.read()); out.close(); out = null; in.close(); in = null;';
    const { output } = await converted(
      source(`Writer out = null; ${closing('if (out != null) out.close(); if (in != null) in.close();', work)}`),
    );
    expect(output).toMatch(/try \(Reader in = [^;]*;\s*Writer out = [^;]*\) \{\s*out.write\(in.read\(\)\);\s*\}/);
  });

  test('goes before the return of a local variable', async () => {
    const text = source(closing('in.close();', 'int size = in.read(); in.close(); return size;'));
    expect((await converted(text.replace('return null;', ''))).output).not.toContain('close');
  });

  test.each([
    ['that is not allowed', 'in.read(); in.close();', {}],
    ['work follows it', 'in.read(); in.close(); file.delete();', { unsafe: true }],
  ])('stays with a note where %s', async (_, work, options) => {
    const result = await converted(source(closing('in.close();', work)), options);
    expect(result.output.match(/in\.close/g)).toHaveLength(1);
    expect(notesOf(result)).toEqual([expect.stringMatching(/also closes/)]);
  });
});

describe('a private method that closed', () => {
  const helper = (name = 'closeIt', body = 'c.close();') =>
    `\n    private static void ${name}(Closeable c) throws IOException {\n        ${body}\n    }\n`;
  const second = `\n    void other(File file) throws IOException {\n        ${closing('closeIt(in);')}\n    }\n`;

  test.each([
    ['its only caller', helper()],
    ['the last of two callers', helper() + second],
    ['the method that called it', helper('closeIt', 'closeNow(c);') + helper('closeNow')],
  ])('goes with %s', async (_, members) => {
    const result = await converted(source(closing('closeIt(in);'), members), {});
    expect(result.output).not.toMatch(/close|\n\n\}|\n\n\n/);
    expect(notesOf(result)).toContainEqual(expect.stringMatching(/closeIt.* is removed/));
  });

  test.each([
    ['another call', '    void end(Reader in) throws IOException { closeIt(in); }\n'],
    ['a method reference', '    interface End { void of(Reader in) throws IOException; }\n    End end = A::closeIt;\n'],
  ])('stays for %s', async (_, user) => {
    const result = await converted(source(closing('closeIt(in);'), helper() + user), {});
    expect(result.output).toContain(helper());
    expect(result.changes).toMatchObject([{ notes: [] }]);
  });

  test.each([
    ['a comment', '    /** For all readers. */'],
    ['an annotation', '    @Deprecated'],
    ['its name in a string', '    String name = "closeIt";'],
  ])('stays with a note where it has %s', async (_, above) => {
    const result = await converted(source(closing('closeIt(in);'), above + helper()), {});
    expect(result.output).toContain(above + helper());
    expect(notesOf(result)).toEqual([expect.stringMatching(/closeIt.*remove it if/)]);
  });
});

describe('the comments of a removed handler go with it, and the report quotes them', () => {
  const HANDLER = 'catch (IOException e) {\n// nothing to do\n}';

  test.each([
    ['in the finally block', `try { in.close(); } ${HANDLER}`, ''],
    ['in a private method', 'closeIt(in);', `private void closeIt(Reader in) { try { in.close(); } ${HANDLER} }\n`],
  ])('%s', async (_, cleanup, members) => {
    const result = await converted(source(closing(cleanup), members));
    expect(result.output).not.toContain('nothing to do');
    expect(notesOf(result)).toContainEqual(expect.stringContaining('// nothing to do'));
  });

  test('but not one about the close itself', async () => {
    const { output } = await converted(source(closing(`// frees the lock on the file\n${SWALLOWING}`)));
    expect(output).toMatch(/\/\/ frees the lock on the file\n\s*try \(/);
  });
});

test.each([
  ['', [expect.stringMatching(/private field.*LOG/)]],
  ['void start() { LOG.fine("start"); }', []],
])('a logger that only the handler of the close uses gets a note, beside %j', async (member, notes) => {
  const cleanup = 'try { in.close(); } catch (IOException e) { LOG.fine("not closed"); }';
  const members = `private static final java.util.logging.Logger LOG = null; ${member}`;
  expect(notesOf(await converted(source(closing(cleanup), members)))).toEqual(notes);
});

withJdk.describe("a library's static method", () => {
  let classpath;
  beforeAll(() => {
    const kit = `package kit; import java.io.*; public class Kit {
      public static void close(Reader in) {}
      public static void closeReader(Reader in) throws IOException {}
      public static void closeAndDelete(Reader in) {}
      public void closeStream(Reader in) {}
    }`;
    classpath = [scratch(compileAll({ 'kit/Kit.java': kit })[0])];
  });

  test.each([
    ['kit.Kit.close(in);', ['library-close-helper', 'close-failure-swallowed']],
    ['kit.Kit.closeReader(in);', ['library-close-helper']],
    ['kit.Kit.closeAndDelete(in);', []],
    ['kit.closeStream(in);', []],
  ])('%s is converted for %j', async (cleanup, reasons) => {
    const members = cleanup.startsWith('kit.Kit') ? '' : 'kit.Kit kit;';
    const result = await converted(source(closing(cleanup), members), { unsafe: true, classpath });
    expect(reasonsOf(result)).toEqual(reasons);
    expect(result.changes.length + result.skips.length).toBe(1);
  });
});

test.each([
  [
    'a declaration that starts a block',
    'Reader in;\n\n// Open it.\nin = new FileReader(file);\n\ntry {\nin.read();\n}',
  ],
  [
    'an opening that becomes the header',
    'Reader in = null;\ntry {\nfile.mkdir();\nin = new FileReader(file);\n\nin.read();\n}',
  ],
  ['an opening that starts the block', 'Reader in = null;\n\ntry {\nin = new FileReader(file);\n\nin.read();\n}'],
])('the blank line after %s does not come to follow a brace', async (_, body) => {
  const { output, changes } = await converted(source(`${body} finally {\nif (in != null) in.close();\n}`));
  expect(changes).toHaveLength(1);
  expect(output).not.toMatch(/\{\n\s*\n/);
});

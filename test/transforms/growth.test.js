/** Inputs on which work that doubles with each level would never end. None is timed: each only has to come out right. */
const { rewriteSource } = require('../..');

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

const nested = (depth, open, inner, close) => times(depth, open) + inner + times(depth, (i) => close(depth - 1 - i));

const inMethod = (body) => `import java.io.*; import java.sql.*;
class A {
  private void run(Connection c, File file, boolean b) throws Exception {
${body}
  }
  void write() throws IOException {}
  void note(Object o) {}
}`;

const reading = (body, cleanup) =>
  `InputStream in = new FileInputStream(file);\ntry {\n${body}\n} finally {\n${cleanup}\n}`;

const handledTwice = (handler) =>
  `try { write(); c.close(); } catch (IOException e) { ${handler} } catch (SQLException e) { ${handler} }`;

async function rewritten(transform, body) {
  const { output, skips, errors } = await rewriteSource(inMethod(body), { transforms: [transform], unsafe: true });
  expect({ skips, errors }).toEqual({ skips: [], errors: [] });
  return output;
}

const DEPTH = 40;

describe('try-with-resources', () => {
  const expectResources = async (count, body) => {
    const output = await rewritten('try-with-resources', body);
    expect(output).not.toContain('.close()');
    expect(output.match(/\w+ \w+ = (?!null)/g)).toHaveLength(count);
  };

  test('each finally holds the next try', () =>
    expectResources(
      DEPTH,
      `${times(DEPTH, (i) => `InputStream in${i} = null;`)}
      try {
        ${times(DEPTH, (i) => `in${DEPTH - 1 - i} = new FileInputStream(file);`)}
        in0.read();
      } finally {
        ${nested(
          DEPTH - 1,
          (i) => `try { if (in${i} != null) in${i}.close(); } finally {`,
          `if (in${DEPTH - 1} != null) in${DEPTH - 1}.close();`,
          () => '}',
        )}
      }`,
    ));

  test.each([
    ['finally blocks', 'try { if (b) break; } finally {'],
    ['loops', 'while (b) {'],
  ])('the resource is used deep in %s', (_, open) => {
    const use = nested(
      DEPTH,
      () => open,
      'in.read();',
      () => '}',
    );
    return expectResources(1, reading(`while (b) { ${use} }`, 'in.close();'));
  });

  test('the close is deep in blocks', () =>
    expectResources(
      1,
      reading(
        'in.read();',
        nested(
          DEPTH,
          () => '{',
          'in.close();',
          () => '}',
        ),
      ),
    ));

  test('one variable serves many statements', () => {
    const use = (i) =>
      `try {\n s = c.prepareStatement("${i}");\n s.execute();\n} finally {\n if (s != null) s.close();\n}`;
    return expectResources(80, `PreparedStatement s = null;\n${times(80, use)}`);
  });
});

test('precise-rethrow: each clause rethrows what the one within has rethrown twice', async () => {
  const body = nested(
    DEPTH,
    () => 'try {',
    'write();',
    (i) => `} catch (Exception e${i}) { if (b) throw e${i}; throw e${i}; }`,
  );
  expect(await rewritten('precise-rethrow', body)).toContain('boolean b) throws IOException {');
});

test('multi-catch: each var takes its type from two uses of the one before', async () => {
  const chain = times(DEPTH, (i) => `var v${i + 1} = b ? v${i} : v${i};`);
  const output = await rewritten('multi-catch', handledTwice(`var v0 = e; ${chain} note(v${DEPTH});`));
  expect(output).toContain('catch (IOException | SQLException e)');
});

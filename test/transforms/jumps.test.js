const path = require('node:path');
const { pathToFileURL } = require('node:url');
const vm = require('node:vm');
const { buildSync } = require('esbuild');
const { rewriteSource } = require('../..');
const { ROOT } = require('../support/files');

/** The exports of some modules. They are bundled, as java-parser is an ES module, which Jest cannot require. */
function bundled(...modules) {
  const { outputFiles } = buildSync({
    stdin: { contents: modules.map((name) => `export * from './src/${name}';`).join('\n'), resolveDir: ROOT },
    bundle: true,
    platform: 'node',
    write: false,
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(path.join(ROOT, 'package.json'))) },
  });
  const module = { exports: {} };
  vm.compileFunction(outputFiles[0].text, ['module', 'require'])(module, require);
  return module.exports;
}

const { descendants, JavaFile, jumpsIn, targetOf, translate, unlabeledBreaksOutOf } = bundled(
  'flow/jumps',
  'java/reading/java-file',
  'java/reading/unicode-escapes',
  'java/tree/walk',
);

const nodesOf = (body) => descendants(new JavaFile(translate(`class A { void f() { ${body} } }`)).unit);

test.each([
  ['break', 'switch', 'while (a) switch (b) { case 1: break; }'],
  ['continue', 'while', 'while (a) switch (b) { case 1: continue; }'],
  ['break', 'labeled', 'out: { for (;;) break out; }'],
  ['yield', 'switch', 'int n = switch (b) { default: for (;;) yield 1; };'],
  ['return', 'lambda', 'run(() -> { return; });'],
  ['return', 'method', 'do { return; } while (a);'],
])('a %s goes to the %s in %s', (kind, target, body) => {
  expect(targetOf(nodesOf(body).find((node) => node.kind === kind)).kind).toBe(target);
});

test('only jumps that run with some code count, and only a break that leaves it would be captured', () => {
  const nodes = nodesOf('out: for (;;) if (a) { run(() -> { return; }); while (b) break; if (c) break out; break; }');
  const { then } = nodes.find(({ kind }) => kind === 'if');
  expect(jumpsIn(then).map(({ kind }) => kind)).toEqual(['break', 'break', 'break']);
  expect(unlabeledBreaksOutOf(then)).toEqual([then.statements.at(-1)]);
});

test.each([
  ['run(() -> { for (;;) break; });', 1],
  ['if (b) continue;', 0],
])('a resource that each round of a loop closes after `%s` makes %i changes', async (between, count) => {
  const source = `import java.io.*; class A {
    void run(Runnable task) {}
    void f(File[] files, boolean b) throws IOException {
      InputStream in = null;
      try {
        for (File file : files) {
          in = new FileInputStream(file);
          ${between}
          in.close();
          in = null;
        }
      } finally {
        if (in != null) in.close();
      }
    }
  }`;
  const { changes, errors } = await rewriteSource(source, { transforms: ['try-with-resources'], unsafe: true });
  expect(errors).toEqual([]);
  expect(changes).toHaveLength(count);
});

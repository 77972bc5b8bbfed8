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

const { canCompleteNormally, descendants, JavaFile, jumpsIn, targetOf, translate, unlabeledBreaksOutOf } = bundled(
  'flow/completion',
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

test.each([
  ['call', 'switch (b) { case 1: yield(1); }'],
  ['call', 'if (a) switch (b) { default: { yield(1); } }'],
  ['call', 'switch (a) { case (1): out: switch (b) { default: yield(1); } }'],
  ['call', 'for (;;) { run(); switch (b) { default: yield(1); } }'],
  ['yield', 'n = switch (a) { default: switch (b) { default: yield(1); } };'],
  ['yield', 'n = (int) switch (b) { default: yield(1); };'],
  ['yield', 'int[][] n = {{switch (b) { default: yield(1); }}};'],
  ['yield', 'switch (a) { case 1 -> n = c ? 0 : switch (b) { default: yield(1); }; }'],
  ['yield', 'for (; switch (b) { default: yield(true); };) run();'],
])('`yield` with parentheses is a %s in %s', (kind, body) => {
  const start = `class A { void f() { ${body}`.indexOf('yield');
  expect(nodesOf(body).filter((node) => node.start === start)).toContainEqual(expect.objectContaining({ kind }));
});

test.each([
  ['yes', 'switch (a) { case 1: return; }'],
  ['yes', 'switch (a) { case 1: { break; } default: return; }'],
  ['yes', 'switch (a) { case 1: return; default: }'],
  ['no', 'switch (a) { case 1: run(); default: return; }'],
  ['maybe', 'switch (a) { case 1: if (b) break; default: return; }'],
  ['maybe', 'switch (a) { case Coin.HEADS: return; case Coin.TAILS: return; }'],
  ['maybe', 'switch (a) { case Object any: return; }'],
  ['maybe', 'switch (a) { case 1 -> run(); default -> throw e; }'],
])('it is %s whether control gets past %s', (answer, body) => {
  expect(canCompleteNormally(nodesOf(body).find(({ kind }) => kind === 'switch'))).toBe(answer);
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

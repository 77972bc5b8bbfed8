const fs = require('node:fs');
const path = require('node:path');
const { Fix } = require('../../src/rewrite/fix.ts');
const { transforms } = require('../../transforms/index.ts');
const { catchfold } = require('../support/cli');
const { read, ROOT } = require('../support/files');

test.each(transforms)('the page of $name has its rule names', ({ name, aliases }) => {
  const page = read(ROOT, `docs/${name}.md`);
  expect(aliases.filter((word) => !page.includes(`\`${word}\``))).toEqual([]);
});

test('every link in the manual leads to a file, and to a heading in it', () => {
  const pages = fs.readdirSync(path.join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  const anchorsIn = (file) =>
    [...read(ROOT, file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) =>
    [...read(ROOT, page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, target, anchor]) => ({
      page,
      file: target ? path.join(path.dirname(page), target) : page,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(50);
  expect(
    links.filter(
      ({ file, anchor }) => !fs.existsSync(path.join(ROOT, file)) || (anchor && !anchorsIn(file).includes(anchor)),
    ),
  ).toEqual([]);
});

test('the reference has every option', () => {
  const options = catchfold(ROOT, ['--help']).stdout.match(/(?<=^ +(?:-\w, )?)--[\w-]+/gm);
  expect(options.length).toBeGreaterThan(10);
  expect(options.filter((option) => !read(ROOT, 'docs/command-line.md').includes(`\`${option}`))).toEqual([]);
});

test("the README's example is what the sample gives", () => {
  const changed = (diff) =>
    diff
      .split('\n')
      .filter((line) => /^[-+] /.test(line))
      .map((line) => line[0] + line.slice(1).trim());
  const shown = /```diff\n([^]*?)```/.exec(read(ROOT, 'README.md'))[1].replace(/^([-+])/gm, '$1 ');
  expect(changed(shown)).toEqual(
    changed(catchfold(ROOT, ['__fixtures__/sample/src/main/java/shop/orders/Orders.java']).stdout),
  );
});

test('the rule on the architecture page is one that the tests run, and its steps are those of the builder', () => {
  const page = read(ROOT, 'docs/architecture.md');
  expect(read(ROOT, 'test/kit/expression.ts')).toContain(/```ts\n([^]*?)```/.exec(page)[1]);
  const steps = Object.getOwnPropertyNames(Fix.prototype).filter((name) => name !== 'constructor');
  expect(steps.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

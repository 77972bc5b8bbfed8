/** `--format html`, in a real browser. */
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const iconv = require('iconv-lite');
const { catchfold, inTerminal } = require('../support/cli');
const { FIXTURES, readTree, scratch } = require('../support/files');
const { SUPPORT } = require('../support/java');
const { catching, mergeable, partlyMerged } = require('../support/samples');
const { locate, needing } = require('../support/tools');

const statement = (types, body = '') =>
  `try { run(); } ${types.map((type) => `catch (${type} e) {${body}}`).join(' ')}`;
const withImport = (name, newline, ...statements) =>
  [
    'package p;',
    '',
    'import java.io.EOFException;',
    '',
    `class ${name} { // déjà`,
    '  void run() throws Exception {',
    ...statements.map((each) => `    ${each}`),
    '  }',
    '}',
  ].join(newline);
const COVERED = statement(['EOFException', 'Exception']);

needing('chromium').describe('the review page', () => {
  let browser;
  let complaints;
  beforeAll(async () => {
    browser = await require('playwright-core').chromium.launch({ executablePath: locate('chromium') });
  });
  afterAll(() => browser.close());
  beforeEach(() => (complaints = []));
  afterEach(() => expect(complaints).toEqual([]));

  async function open(folder, ...args) {
    const file = path.join(scratch(), 'review.html');
    expect(catchfold(folder, ['--format', 'html', '--output', file, ...args]).status).toBe(0);
    const page = await browser.newPage();
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => complaints.push(message.text()));
    page.on('request', (request) => request.isNavigationRequest() || complaints.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    return page;
  }

  /** The files after `git apply` of what the page saves. */
  async function applied(page, files) {
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
    const folder = scratch(files);
    execFileSync('git', ['apply', '--whitespace=nowarn', await download.path()], { cwd: folder });
    return readTree(folder);
  }

  const shown = (page) => page.locator('article:visible .place').allTextContents();

  test('saves what --interactive writes with the same answers, in every encoding', async () => {
    const files = {
      'Latin.java': Buffer.from(withImport('Latin', '\r\n', COVERED, COVERED), 'latin1'),
      'Marked.java': iconv.encode(withImport('Marked', '\n', COVERED, COVERED), 'utf8', { addBOM: true }),
      'Wide.java': iconv.encode(withImport('Wide', '\r\n', COVERED, COVERED), 'utf16le', { addBOM: true }),
    };
    const page = await open(scratch(files));
    for (const answers of ['ynyyny', 'yynnyy']) {
      for (const [i, answer] of [...answers].entries())
        await page
          .locator('article input')
          .nth(i)
          .setChecked(answer === 'y');
      const folder = scratch(files);
      const { prompts } = await inTerminal(
        folder,
        ['-i'],
        [...answers].map((answer) => `${answer}\r`),
      );
      expect(prompts).toBe(6);
      expect(await applied(page, files)).toEqual(readTree(folder));
    }
  });

  test('ticks changes in nested statements one by one', async () => {
    const nested = (isOuterMerged, isInnerMerged) => {
      const clauses = (isMerged) =>
        isMerged ? 'catch (Error | RuntimeException e) {}' : 'catch (Error e) {} catch (RuntimeException e) {}';
      return `class A { void run() {\ntry {\ntry { run(); } ${clauses(isInnerMerged)}\n} ${clauses(isOuterMerged)}\n} }\n`;
    };
    const files = { 'A.java': nested(false, false) };
    const page = await open(scratch(files));
    for (const [outer, inner] of [
      [true, false],
      [false, true],
      [true, true],
    ]) {
      await page.locator('article input').nth(0).setChecked(inner);
      await page.locator('article input').nth(1).setChecked(outer);
      expect(String((await applied(page, files))['A.java'])).toBe(nested(outer, inner));
    }
  });

  test('saves what --write writes for the fixtures of every transform, and for a build file', async () => {
    const files = Object.fromEntries(
      Object.entries(readTree(FIXTURES)).filter(([name]) => /^sample\/|\/input\//.test(name)),
    );
    const args = ['--transform', 'all', '--unsafe', '--raise-level', '--sourcepath', SUPPORT];
    const folder = scratch(files);
    const page = await open(folder, ...args);
    catchfold(folder, ['--write', ...args]);
    expect(readTree(folder)['sample/pom.xml']).not.toEqual(files['sample/pom.xml']);
    expect(await applied(page, files)).toEqual(readTree(folder));
  });

  test('shows sources and names as text', async () => {
    const markup = '</script><script>console.log(1)</script><!--<script><img src=x onerror=console.log(2)>&amp;';
    const name = '<b onclick=x>&lt;.java';
    const files = {
      [name]: catching(['Error', 'RuntimeException'], `System.out.println("${markup}"); // ${markup}`),
      'Skipped.java': catching(['v.Unknown', 'Error'], `/* ${markup} */`),
    };
    const folder = scratch(files);
    const page = await open(folder);
    await page.waitForSelector('.marked');
    const codes = await page.locator('.code').allTextContents();
    expect(codes.map((code) => code.includes(markup))).toEqual([true, true]);
    expect((await shown(page))[0]).toContain(name);
    expect(await page.locator('img, b[onclick], main script').count()).toBe(0);
    catchfold(folder, ['--write']);
    expect(await applied(page, files)).toEqual(readTree(folder));
  });

  test('has totals, an outline, marked words and skips, and follows filters and keys', async () => {
    const page = await open(
      scratch({
        'core/pom.xml': '<project/>',
        'core/src/main/java/a/A.java': `package a;\n${partlyMerged('A', 0, 0)}`,
        'web/pom.xml': '<project/>',
        'web/src/main/java/B.java': catching(['v.Unknown', 'Error'], '', { name: 'B' }),
        'web/src/main/java/C.java': catching(['Error', 'RuntimeException'], 'e = null;', { name: 'C' }),
      }),
      '--unsafe',
    );
    const texts = (selector) => page.locator(selector).allTextContents();
    expect(await texts('.totals')).toEqual([
      expect.stringMatching(/^3 changes in 2 of 3 files · 3 catch clauses removed/),
    ]);
    expect(await texts('nav > details > summary')).toEqual(['core2', 'web1']);
    expect(await texts('h2:visible')).toEqual(['Unsafe changes1', 'Changes2', 'Skipped: parameter-assigned1']);
    await page.waitForSelector('.sides');
    expect((await texts('.new .word')).join('')).toContain('| SecurityException');
    expect(await texts('.hljs-keyword')).toContain('catch');

    for (const key of 'jjjkx') await page.keyboard.press(key);
    expect(await texts('.declined .place')).toEqual(['core/src/main/java/a/A.java:6']);
    expect(await texts('#save')).toEqual(['Save patch (2 of 3)']);

    await page.keyboard.type('/WEB');
    expect(await shown(page)).toEqual(['web/src/main/java/B.java:5', 'web/src/main/java/C.java:8']);
    await page.getByLabel('Safe and unsafe').selectOption('unsafe');
    expect(await shown(page)).toEqual(['web/src/main/java/B.java:5']);
    await page.getByText('Untick shown').click();
    expect(await texts('#save')).toEqual(['Save patch (1 of 3)']);
  });

  test('draws only the code near the window, of 5,000 changes', async () => {
    const source = (i, isMerged) => partlyMerged(`A${i}`, ...Array(50).fill(isMerged));
    const files = Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`A${i}.java`, source(i, false)]));
    const page = await open(scratch(files));
    await page.waitForSelector('.sides');
    expect(await page.locator('article').count()).toBe(5000);
    expect(await page.locator('.sides').count()).toBeLessThan(50);
    await page.locator('nav button').last().click();
    await page.waitForSelector('.current .sides');
    expect(String((await applied(page, files))['A99.java'])).toBe(source(99, true));
  });
});

test('the page is the same bytes in a pipe, and they are ASCII', () => {
  const folder = scratch({ 'A.java': mergeable('A', '// déjà\n') });
  const { bytes } = catchfold(folder, ['--format', 'html']);
  catchfold(folder, ['--format', 'html', '--output', 'page.html']);
  expect(fs.readFileSync(path.join(folder, 'page.html'))).toEqual(bytes);
  expect(bytes.filter((byte) => byte > 127)).toHaveLength(0);
});

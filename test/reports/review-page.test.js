/** What the review page says, and how one finds one's way in it. */
const fs = require('node:fs');
const path = require('node:path');
const { catchfold, report } = require('../support/cli');
const { readTree, scratch } = require('../support/files');
const { pageOf } = require('../support/review');
const { catching, mergeable, merged, partlyMerged } = require('../support/samples');
const { needing } = require('../support/tools');
const { box, button, card, current, saved, shown, texts, useChromium } = require('./review-driver');
const { FOUR, lines, MODULES, pom } = require('./review-samples');

needing('chromium').describe('the review page', () => {
  const { open, visit } = useChromium();
  let [folder, modules] = [];
  beforeAll(() => (modules = pageOf((folder = scratch(MODULES)), ['--unsafe'])));

  test('names the project, the command, the totals, and how to apply the patch', async () => {
    const page = await visit(modules);
    const name = path.basename(folder);
    expect(await page.title()).toBe(`${name} · catchfold review`);
    expect(await texts(page, '.intro p')).toEqual([
      expect.stringMatching(/^4 changes in 3 of 5 files · 4 catch clauses removed · .* · 2 skipped$/),
      expect.stringMatching(/^Made by catchfold --format html .*--unsafe$/),
      expect.stringContaining(`in the folder ${name}, which holds core, and there run git apply`),
    ]);
    expect(await texts(page, 'h2')).toEqual(['Unsafe changes1', 'Changes3', 'Skipped: parameter-assigned2']);
  });

  test('links to each change and skip by its id in the JSON report and in SARIF', async () => {
    const { changes, skips } = report(folder, ['--unsafe']);
    const sarif = JSON.parse(catchfold(folder, ['--unsafe', '--format', 'sarif']).stdout);
    const fingerprints = sarif.runs[0].results.flatMap((each) => Object.values(each.partialFingerprints));
    expect(fingerprints).toEqual(expect.arrayContaining(changes.map(({ id }) => id)));
    const page = await visit(`${modules}#${skips[1].id}`);
    expect(await current(page)).toEqual(['D.java:8']);
    expect((await card(page, 'D.java:8').boundingBox()).y).toBeLessThan(600);
    for (const { id, file, line } of [...changes, ...skips]) {
      await card(page, `${path.basename(file)}:${line}`)
        .locator('.place')
        .click();
      expect(page.url()).toBe(`${modules}#${id}`);
    }
  });

  test('lifts a filter that hides the target of a link', async () => {
    const page = await visit(modules);
    const link = await card(page, 'B.java:5').locator('.place').getAttribute('href');
    await page.getByRole('searchbox').fill('core');
    await page.goto(modules + link);
    await page.waitForSelector('.current');
    expect(await current(page)).toEqual(['B.java:5']);
    expect(await shown(page)).toHaveLength(6);
  });

  test('follows a link to the card that the address already names', async () => {
    const page = await visit(modules);
    await box(page, 'B.java:5').check();
    await page.getByRole('searchbox').fill('core');
    await page.getByRole('status').getByRole('link').click();
    expect(await shown(page)).toContain('B.java:5');
  });

  test('puts the level first, and bulk changes after those that need reading', async () => {
    const files = {
      'pom.xml': pom('1.6'),
      'src/main/java/A.java': 'class A { ThreadLocal<String> a = new ThreadLocal<String>(); }',
      'src/main/java/B.java': mergeable('B'),
      'src/main/java/C.java': catching(['v.Unknown', 'Error'], '', { name: 'C' }),
    };
    const page = await open(files, '--transform', 'all', '--unsafe', '--raise-level');
    expect(await shown(page)).toEqual(['pom.xml', 'C.java:5', 'B.java:5', 'A.java:1']);
    expect(await texts(page, 'h2')).toEqual([
      'Source level2',
      'Unsafe changes1',
      'Changes1',
      'Changes by file: diamond1',
    ]);
  });

  test('lists all of many prerequisites on request', async () => {
    const clauses = 'catch (Error e) {} catch (RuntimeException e) {}';
    const inner = Array(6).fill(`try { run(); } ${clauses}`);
    const page = await open({ 'A.java': lines('class A { void run() { try {', inner, `} ${clauses} } }`) });
    expect(await texts(page, '.needs a')).toHaveLength(4);
    await button(page, '2 more').click();
    expect(await texts(page, '.needs a')).toEqual([2, 3, 4, 5, 6, 7].map((line) => `multi-catch at line ${line}`));
  });

  test.each([
    ['skipped: parameter-assigned', '2', ['C.java:8', 'D.java:8']],
    ['unsafe: unknown-type', '0/1', ['B.java:5']],
    ['module core', '3/3', ['A.java:5', 'A.java:14', 'E.java:5']],
    ['core/src/main/java/a', '2/2', ['A.java:5', 'A.java:14']],
    ['web/src/main/java/C.java', '1 skipped', ['C.java:8']],
  ])('shows just one part for a click in the side bar: %s', async (title, count, places) => {
    const page = await visit(modules);
    const row = page.locator('nav').getByTitle(title, { exact: true });
    expect(await row.locator('.count').textContent()).toBe(count);
    await row.click();
    expect(await shown(page)).toEqual(places);
    await page.getByTitle('Remove this filter').click();
    expect(await shown(page)).toHaveLength(6);
  });

  test('filters by a path, or by a place as a terminal prints it', async () => {
    const page = await visit(modules);
    for (const [query, places] of Object.entries({
      WEB: ['B.java:5', 'C.java:8', 'D.java:8'],
      'a/A.java:': ['A.java:5', 'A.java:14'],
      'A.java:14': ['A.java:14'],
      'A.java:16': ['A.java:14'],
      'a\\A.java:5:11': ['A.java:5'],
      'C.java:8': ['C.java:8'],
      './web/src/main/java/B.java': ['B.java:5'],
      'C:\\shop\\web\\src\\main\\java\\B.java:5': ['B.java:5'],
    })) {
      await page.getByRole('searchbox').fill(query);
      expect([query, await shown(page)]).toEqual([query, places]);
    }
  });

  describe('has a sentence in place of dead controls', () => {
    test('for no match', async () => {
      const page = await visit(modules);
      await page.getByRole('searchbox').fill('A.java:99');
      expect(await texts(page, 'main p')).toEqual([expect.stringMatching(/^No change or skip matches the filters/)]);
      await button(page, 'Clear the filters').click();
      expect(await shown(page)).toHaveLength(6);
    });

    test('for no change', async () => {
      const page = await open({ 'A.java': merged() });
      expect(await texts(page, '.advice')).toEqual(['The run found nothing to change, so there is no patch.']);
      expect(await texts(page, 'button, input, select')).toEqual([]);
    });

    test('for a run under --write', async () => {
      const page = await open(FOUR, '--write');
      expect(await texts(page, '.advice')).toEqual([expect.stringMatching(/^These changes are already in the files/)]);
      expect(await shown(page)).toHaveLength(4);
      expect(await page.locator('#save, [type=checkbox], footer').count()).toBe(0);
    });
  });

  test('shows sources and names as text', async () => {
    const markup = '</script><script>console.log(1)</script><!--<script><img src=x onerror=console.log(2)>&amp;';
    const name = '<b onclick=x>&lt;.java';
    const files = {
      [name]: catching(['Error', 'RuntimeException'], `System.out.println("${markup}"); // ${markup}`),
      'Skipped.java': catching(['v.Unknown', 'Error'], `/* ${markup} */`),
    };
    const written = scratch(files);
    const page = await visit(pageOf(written));
    await page.waitForSelector('.marked');
    expect(await texts(page, '.code')).toEqual([expect.stringContaining(markup), expect.stringContaining(markup)]);
    expect((await shown(page))[0]).toBe(`${name}:5`);
    expect(await page.locator('img, b[onclick], main script').count()).toBe(0);
    catchfold(written, ['--write']);
    expect(await saved(page, files)).toEqual(readTree(written, 'utf8'));
  });

  test('is made for 2,000 changes in one file under a 400 MB heap, and draws only the code near the window', async () => {
    const source = (isMerged) => partlyMerged('A', ...Array.from({ length: 2000 }, (_, i) => isMerged(i)));
    const files = { 'A.java': source(() => false) };
    const page = await visit(pageOf(scratch(files), [], { node: ['--max-old-space-size=400'] }));
    await page.waitForSelector('.sides');
    expect(await page.locator('article').count()).toBe(2000);
    expect(await page.locator('.sides').count()).toBeLessThan(50);
    await page.locator('[type=search]').fill('A.java:9005');
    await box(page, 'A.java:9005').uncheck();
    expect(await saved(page, files)).toEqual({ 'A.java': source((i) => i !== 1000) });
  });
});

test('the page is the same bytes in a pipe, and they are ASCII', () => {
  const folder = scratch({ 'A.java': mergeable('A', '// déjà\n') });
  const { bytes } = catchfold(folder, ['--format', 'html']);
  catchfold(folder, ['--format', 'html', '--output', 'page.html']);
  expect(fs.readFileSync(path.join(folder, 'page.html'))).toEqual(bytes);
  expect(bytes.filter((byte) => byte > 127)).toHaveLength(0);
});

/** The review page can be read: its excerpts, in windows of each width and in both themes. */
const { scratch } = require('../support/files');
const { pageOf } = require('../support/review');
const { catching, partlyMerged } = require('../support/samples');
const { needing } = require('../support/tools');
const { button, card, current, press, shown, texts, useChromium } = require('./review-driver');
const { lines, MODULES, nested } = require('./review-samples');

/** Whether a click on the middle of something would hit it. */
const isUncovered = (locator) =>
  locator.evaluate((node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return node.contains(node.ownerDocument.elementFromPoint(x + width / 2, y + height / 2));
  });

/** WCAG 2's ratio, of two colours as `rgb(…)`. */
function contrastOf(colours) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const luminances = colours.map((colour) => {
    const [red, green, blue] = colour.match(/\d+/g).map((value) => linear(value / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(...luminances) / Math.min(...luminances);
}

needing('chromium').describe('the review page', () => {
  const { open, profile, visit } = useChromium();
  const sized = async (address, width) => visit(address, await profile({ viewport: { width, height: 700 } }));

  test('shows the lines as the file has them, with their numbers and the import that goes', async () => {
    const head = 'import java.util.EmptyStackException;\n\n';
    const text = catching(['EmptyStackException', 'RuntimeException'], 'run();', { head });
    const page = await open({ 'A.java': text });
    await page.waitForSelector('.sides');
    const rows = await page
      .locator('.sides > div > [data-number]:nth-child(odd)')
      .evaluateAll((all) => all.map((row) => [row.dataset.number, row.textContent]));
    expect(rows).toEqual(rows.map(([number]) => [number, text.split('\n')[number - 1].trim()]));
    expect(await texts(page, '.old')).toEqual(
      expect.arrayContaining(['import java.util.EmptyStackException;', '} catch (EmptyStackException e) {']),
    );
    expect(await texts(page, '.hljs-keyword')).toContain('catch');
  });

  test('shows a change on top of its prerequisite, and marks only its own words', async () => {
    const page = await open({ 'A.java': nested() });
    await page.waitForSelector('.sides');
    const outer = card(page, 'A.java:4');
    expect(await outer.locator('.code').textContent()).not.toContain('catch (Error e)');
    expect((await texts(outer, '.new .word')).join('').trim()).toBe('| SecurityException');
    const numbers = await outer
      .locator('.sides > div > [data-number]:nth-child(odd)')
      .evaluateAll((all) => all.map((row) => row.dataset.number));
    expect(numbers).toEqual(['1', '2', '3', '4', '', '6', '7', '8', '9', '10']);
  });

  test('keeps re-indented lines side by side and unmarked, and the title of a tall card in view', async () => {
    const body = Array.from({ length: 80 }, (_, i) => `      System.exit(${i});`);
    const clause = '    } catch (RuntimeException e) { throw e; }';
    const text = lines('class A {', '  void run() {', '    try {', body, clause, '  }', '}');
    const page = await open({ 'A.java': text }, '--transform', 'needless-catch');
    await page.waitForSelector('.sides');
    expect(await texts(page, '.old, .new')).toEqual(['try {', clause.trim()]);
    const [left, right] = await page.locator('code', { hasText: 'System.exit(70);' }).all();
    await left.scrollIntoViewIfNeeded();
    expect((await left.boundingBox()).y).toBe((await right.boundingBox()).y);
    expect((await page.locator('article').boundingBox()).y).toBeLessThan(0);
    expect(await isUncovered(page.locator('article input'))).toBe(true);
  });

  test('does not mark the braces that stay after a block that goes', async () => {
    const going = ['} finally {', 'if (in != null) {', 'in.close();', '}'];
    const opening = ['java.io.Reader in = new java.io.FileReader("a");', 'try {'];
    const text = lines(
      'class A {',
      'void run() throws Exception {',
      opening,
      'in.read();',
      going,
      '}',
      '}',
      '',
      'int a;',
      '}',
    );
    const page = await open({ 'A.java': text }, '--transform', 'try-with-resources');
    await page.waitForSelector('.sides');
    expect(await texts(page, '.old')).toEqual([...opening, ...going]);
    expect(await texts(page, '.new')).toHaveLength(1);
  });

  test.each([
    [1366, 2],
    [1024, 1],
    [390, 1],
  ])(
    'at %i px has %i column(s), nothing over the current card, and nothing beyond the edge',
    async (width, columns) => {
      const name = `src/${'long/'.repeat(30)}${'Long'.repeat(15)}.java`;
      const page = await sized(pageOf(scratch({ [name]: partlyMerged('A', ...Array(6).fill(false)) })), width);
      for (const key of 'jjjjjjkkk') {
        await press(page, key);
        expect(await isUncovered(page.locator('.current input'))).toBe(true);
      }
      const edges = await page
        .locator('.current :is(.old, .new)')
        .evaluateAll((all) => all.map((row) => row.offsetLeft));
      expect(new Set(edges).size).toBe(columns);
      expect(await isUncovered(page.locator('#save'))).toBe(true);
      const spare = await page
        .locator('html, main')
        .evaluateAll((all) => all.map((it) => it.scrollWidth - it.clientWidth));
      expect(spare).toEqual([0, 0]);
    },
  );

  test('does not break the place of a card to make room for its transform', async () => {
    const page = await sized(pageOf(scratch({ 'AbstractTestElementBase.java': partlyMerged('A', false) })), 390);
    const heightOf = async (part) => (await page.locator(`article ${part}`).boundingBox()).height;
    expect(await heightOf('.file')).toBeLessThan(1.5 * (await heightOf('.tag')));
  });

  test('has its side bar behind a button in a narrow window', async () => {
    const page = await sized(pageOf(scratch(MODULES), ['--unsafe']), 390);
    expect(await page.locator('nav').isVisible()).toBe(false);
    await button(page, 'Menu').click();
    await page.getByTitle('module core').click();
    await press(page, 'j');
    expect(await shown(page)).toEqual(['A.java:5', 'A.java:14', 'E.java:5']);
    expect(await current(page)).toEqual(['A.java:5']);
  });

  test('has a contrast of 4.5 to 1 for all its text, marked words included, in both themes', async () => {
    const body = '@Deprecated ThreadLocal<String> text = new ThreadLocal<String>(); text.set("a" + 1 + null); // why';
    const files = { ...MODULES, 'F.java': catching(['SecurityException', 'RuntimeException'], body, { name: 'F' }) };
    const page = await sized(pageOf(scratch(files), ['--transform', 'all', '--unsafe']), 1366);
    await page.waitForSelector('.marked');
    const backgrounds = [];
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      const pairs = await page.locator('body :not(script, option, :disabled)').evaluateAll((all) => {
        const styleOf = (node) => node.ownerDocument.defaultView.getComputedStyle(node);
        const behind = (node) =>
          styleOf(node).backgroundColor.startsWith('rgba') ? behind(node.parentElement) : styleOf(node).backgroundColor;
        return all
          .filter((node) => [...node.childNodes].some(({ data }) => data?.trim()))
          .map((node) => ({ name: node.className, colours: [styleOf(node).color, behind(node)] }));
      });
      backgrounds.push(...new Set(pairs.filter(({ name }) => name === 'word').map(({ colours }) => colours[1])));
      expect(pairs.filter(({ colours }) => contrastOf(colours) < 4.5)).toEqual([]);
    }
    expect(new Set(backgrounds).size).toBe(4);
  });
});

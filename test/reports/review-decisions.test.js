/** Decisions on the review page are made in sight, can be undone, and last. */
const { scratch } = require('../support/files');
const { pageOf } = require('../support/review');
const { catching, mergeable, partlyMerged } = require('../support/samples');
const { needing } = require('../support/tools');
const {
  box,
  button,
  card,
  current,
  press,
  saved,
  shown,
  status,
  texts,
  ticked,
  useChromium,
} = require('./review-driver');
const { FOUR, nested } = require('./review-samples');

const ALL_FOUR = ['A.java:5', 'A.java:14', 'A.java:23', 'B.java:5'];
const without = (...places) => ALL_FOUR.filter((place) => !places.includes(place));

needing('chromium').describe('on the review page', () => {
  const { open, profile, visit } = useChromium();
  let four;
  beforeAll(() => (four = pageOf(scratch(FOUR))));

  describe('ticks', () => {
    test('last over reload, Back and reopening', async () => {
      const context = await profile();
      const page = await visit(four, context);
      await box(page, 'A.java:14').uncheck();
      await page.reload();
      expect(await ticked(page)).toEqual(without('A.java:14'));
      expect(await status(page)).toBe('Your ticks are as you left them.');
      await box(page, 'B.java:5').uncheck();
      await page.goto('about:blank');
      await page.goBack();
      expect(await ticked(page)).toEqual(without('A.java:14', 'B.java:5'));
      await page.close();
      expect(await ticked(await visit(four, context))).toEqual(without('A.java:14', 'B.java:5'));
    });

    test('are the same in two windows', async () => {
      const context = await profile();
      const [first, second] = [await visit(four, context), await visit(four, context)];
      await box(first, 'A.java:5').uncheck();
      await button(second, 'Save patch (3 of 4)').waitFor();
      await box(second, 'B.java:5').uncheck();
      await button(first, 'Save patch (2 of 4)').waitFor();
      expect(await ticked(first)).toEqual(without('A.java:5', 'B.java:5'));
    });

    test('are kept for that report only, even if another takes its place', async () => {
      const [folder, file] = [scratch(FOUR), `${scratch()}/review.html`];
      const page = await visit(pageOf(folder, [], {}, file));
      await box(page, 'B.java:5').uncheck();
      pageOf(folder, ['B.java'], {}, file);
      await page.reload();
      expect(await ticked(page)).toEqual(['B.java:5']);
      pageOf(folder, [], {}, file);
      await page.reload();
      expect(await ticked(page)).toEqual(without('B.java:5'));
    });

    test.each([
      ['stores nothing', true],
      ['stores them', false],
    ])('are warned of on leaving only if they would be lost: the browser %s', async (_, isOff) => {
      const context = await profile();
      if (isOff)
        await context.addInitScript(`Object.defineProperty(window, 'localStorage', { get() { throw new Error(); } })`);
      const page = await visit(four, context);
      const questions = [];
      page.on('dialog', (dialog) => (questions.push(dialog.type()), dialog.accept()));
      expect(await page.getByText('This browser stores nothing').isVisible()).toBe(isOff);
      await box(page, 'A.java:5').uncheck();
      await page.reload();
      expect(questions).toEqual(isOff ? ['beforeunload'] : []);
    });

    test('can be undone step by step, with what followed from them', async () => {
      const page = await open({ 'A.java': nested(), 'B.java': mergeable('B') });
      await box(page, 'A.java:5').uncheck();
      await button(page, 'Untick shown').click();
      await button(page, 'Start over').click();
      expect(await ticked(page)).toHaveLength(3);
      await press(page, 'u');
      expect(await ticked(page)).toEqual([]);
      await press(page, 'Control+z');
      expect(await ticked(page)).toEqual(['B.java:5']);
      await button(page, 'Undo').click();
      expect(await ticked(page)).toHaveLength(3);
      expect(await button(page, 'Undo').isDisabled()).toBe(true);
    });

    test('have a filter, under which a card stays when it is ticked', async () => {
      const page = await visit(four);
      await box(page, 'A.java:14').uncheck();
      await page.getByLabel('Changes and skips').selectOption('unticked');
      expect(await shown(page)).toEqual(['A.java:14']);
      await box(page, 'A.java:14').check();
      expect(await shown(page)).toEqual(['A.java:14']);
    });
  });

  describe('keys and clicks', () => {
    test('move, tick, filter and save', async () => {
      const page = await visit(four);
      await press(page, ...'jjjkx');
      expect(await ticked(page)).toEqual(without('A.java:14'));
      await press(page, ...'/xs');
      expect(await page.getByRole('searchbox').inputValue()).toBe('xs');
      await press(page, 'Enter');
      expect((await saved(page, FOUR, { by: () => press(page, 's') }))['A.java']).toBe(partlyMerged('A', 1, 0, 1));
    });

    test('leave alone a card that is filtered out', async () => {
      const page = await visit(four);
      await press(page, ...'j/B.j', 'Enter', 'x');
      expect(await ticked(page)).toEqual(ALL_FOUR);
      expect(await status(page)).toMatch(/^Nothing was ticked/);
      await press(page, 'x');
      expect(await ticked(page)).toEqual(without('B.java:5'));
    });

    test.each(['x', 'Space'])('leave alone a card that is scrolled away: %s', async (key) => {
      const page = await visit(four);
      await box(page, 'A.java:5').focus();
      expect(await current(page)).toEqual(['A.java:5']);
      await page.locator('main').evaluate((main) => (main.scrollTop = main.scrollHeight));
      await press(page, key);
      expect(await ticked(page)).toEqual(ALL_FOUR);
    });

    test('do not press a clicked button again with Space', async () => {
      const page = await visit(four);
      await box(page, 'A.java:5').uncheck();
      await box(page, 'A.java:14').uncheck();
      await button(page, 'Undo').click();
      await press(page, 'Space');
      expect(await ticked(page)).toEqual(without('A.java:5'));
      await button(page, 'Untick shown').click();
      await press(page, 'u', 'Space');
      expect(await ticked(page)).toEqual(without('A.java:5'));
    });

    test('pick an option in a list that was reached by Tab, and neither undo nor save', async () => {
      const page = await visit(four);
      await box(page, 'A.java:14').uncheck();
      await press(page, '/', 'Tab', 'Tab', 'u');
      expect(await page.getByLabel('Changes and skips').inputValue()).toBe('unticked');
      await press(page, 's');
      expect(await status(page)).toMatch(/^Unticked/);
      await press(page, 'Escape', 'u');
      expect(await ticked(page)).toEqual(ALL_FOUR);
    });

    test('go back to the cards once the pointer has picked from a list', async () => {
      const page = await visit(four);
      const list = page.getByLabel('Changes and skips');
      await list.click();
      await press(page, 'ArrowDown', 'Enter', 'ArrowDown', 'j', 'x');
      expect(await list.inputValue()).toBe('ticked');
      expect(await ticked(page)).toEqual(without('A.java:5'));
    });

    test('do not tick by a path, a description or code', async () => {
      const page = await visit(four);
      for (const part of ['.place', '.tag', '.message', '.code']) {
        await card(page, 'A.java:14').locator(part).click();
        expect(await ticked(page)).toEqual(ALL_FOUR);
      }
      expect(await current(page)).toEqual(['A.java:14']);
    });
  });

  describe('changes that were allowed', () => {
    const files = {
      'A.java': mergeable(),
      'B.java': catching(['v.Unknown', 'Error'], 'e.hashCode();', { name: 'B' }),
      'C.java': catching(['v.Other', 'Error'], 'e.hashCode();', { name: 'C' }),
      'D.java': `class D { void run() throws Exception {
        java.io.Reader in = new java.io.FileReader("a");
        try { in.read(); } finally { try { in.close(); } catch (java.io.IOException e) {} }
      } }`,
    };
    let allowed;
    beforeAll(
      () =>
        (allowed = pageOf(scratch(files), ['--transform', 'all', '--unsafe', '--allow', 'close-failure-swallowed'])),
    );

    test('start unticked, and say what may behave differently', async () => {
      const page = await visit(allowed);
      expect(await ticked(page)).toEqual(['A.java:5']);
      expect(await texts(page, 'article .risk')).toEqual([
        expect.stringMatching(/^unknown-type .*v\.Unknown.*an exception may reach a different handler/),
        expect.stringMatching(/^unknown-type .*v\.Other/),
        expect.stringMatching(/^close-failure-swallowed .*close/),
      ]);
    });

    test('name the line of each risk, and a missing class once', async () => {
      const page = await open({ 'A.java': catching(['v.Unknown', 'Exception2'], 'e.hashCode();') }, '--unsafe');
      const [risk] = await texts(page, 'article .risk');
      expect(risk).toMatch(/\(line 5\)/);
      expect(risk.match(/cannot find v.Unknown/g)).toHaveLength(1);
    });

    test('keep a safe change that needs them unticked, and its card says so', async () => {
      const page = await open({ 'A.java': nested().replaceAll('Error', 'v.Unknown') }, '--unsafe');
      expect(await ticked(page)).toEqual([]);
      expect(await texts(card(page, 'A.java:4'), '.risk')).toEqual(['needs an unsafe change multi-catch at line 5']);
    });

    test('are taken and left by reason', async () => {
      const page = await visit(allowed);
      const reason = page.getByLabel('Take unknown-type');
      await reason.check();
      expect(await ticked(page)).toEqual(['B.java:5', 'C.java:5', 'A.java:5']);
      await box(page, 'B.java:5').uncheck();
      expect(await reason.evaluate(({ indeterminate }) => indeterminate)).toBe(true);
      await reason.check();
      await reason.uncheck();
      expect(await ticked(page)).toEqual(['A.java:5']);
    });
  });
});

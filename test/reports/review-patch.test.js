/** The patch that the review page saves in a browser is what the page shows as ticked. */
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const iconv = require('iconv-lite');
const { catchfold, inTerminal } = require('../support/cli');
const { FIXTURES, readTree, scratch } = require('../support/files');
const { SUPPORT } = require('../support/java');
const { pageOf } = require('../support/review');
const { mergeable, merged, partlyMerged } = require('../support/samples');
const { needing } = require('../support/tools');
const { box, button, card, saved, shown, status, texts, ticked, useChromium } = require('./review-driver');
const { FOUR, lines, nested, pom } = require('./review-samples');

needing('chromium').describe('the patch of the review page', () => {
  const { open, profile, visit } = useChromium();

  test('is what --interactive writes with the same answers, in every encoding', async () => {
    const covered = '    try { run(); } catch (EOFException e) {} catch (Exception e) {}';
    const source = (name, newline) =>
      ['package p;', '', 'import java.io.EOFException;', '', `class ${name} { // déjà`]
        .concat('  void run() throws Exception {', covered, covered, '  }', '}')
        .join(newline);
    const files = {
      'Latin.java': Buffer.from(source('Latin', '\r\n'), 'latin1'),
      'Marked.java': iconv.encode(source('Marked', '\n'), 'utf8', { addBOM: true }),
      'Wide.java': iconv.encode(source('Wide', '\r\n'), 'utf16le', { addBOM: true }),
    };
    const page = await open(files);
    const boxes = await page.locator('article input').all();
    for (const answers of [[...'ynyyny'], [...'yynnyy']]) {
      for (const [i, answer] of answers.entries()) await boxes[i].setChecked(answer === 'y');
      const folder = scratch(files);
      const keys = answers.map((answer) => `${answer}\r`);
      expect((await inTerminal(folder, ['-i'], keys)).prompts).toBe(6);
      expect(await saved(page, files, { encoding: null })).toEqual(readTree(folder));
    }
  });

  test('is what --write writes for the fixtures of every transform, with all ticked', async () => {
    const files = Object.fromEntries(
      Object.entries(readTree(FIXTURES)).filter(([name]) => /^sample\/|\/input\//.test(name)),
    );
    const args = ['--transform', 'all', '--unsafe', '--raise-level', '--sourcepath', SUPPORT];
    const folder = scratch(files);
    const page = await visit(pageOf(folder, args));
    await button(page, 'Tick shown').first().click();
    catchfold(folder, ['--write', ...args]);
    expect(readTree(folder)['sample/pom.xml']).not.toEqual(files['sample/pom.xml']);
    expect(await saved(page, files, { encoding: null })).toEqual(readTree(folder));
  });

  test('follows prerequisites in sight of the user, and its count is what it holds', async () => {
    const files = { 'A.java': nested() };
    const page = await open(files);
    expect(await texts(page, '.needs, .needed')).toEqual([
      'needs multi-catch at line 5. The old code below already includes that change.',
      'needed by multi-catch at line 4',
    ]);

    await box(page, 'A.java:5').uncheck();
    expect(await ticked(page)).toEqual([]);
    expect(await status(page)).toMatch(/^Unticked .*A.java:5\. Also unticked.*A.java:4\.$/);
    expect(await button(page, 'Save patch (0 of 2)').isDisabled()).toBe(true);

    await box(page, 'A.java:4').check();
    expect(await status(page)).toMatch(/^Ticked .*A.java:4\. Also ticked.*A.java:5\.$/);
    expect(await texts(page, '#save')).toEqual(['Save patch (2 of 2)']);
    expect(await saved(page, files)).toEqual({ 'A.java': nested(true, true) });

    await box(page, 'A.java:4').uncheck();
    expect(await texts(page, '#save')).toEqual(['Save patch (1 of 2)']);
    expect(await saved(page, files)).toEqual({ 'A.java': nested(false, true) });
  });

  test('is named by the time, so that the command on the page never applies an earlier download', async () => {
    const page = await visit(pageOf(scratch(FOUR)), await profile({ timezoneId: 'Asia/Tokyo' }));
    await page.clock.setFixedTime('2026-03-04T20:06:07Z');
    await saved(page, FOUR);
    expect(await status(page)).toContain('git apply catchfold-20260305-050607.patch.');
  });

  test('applies in the folder that the page names, if that lies inside a repository', async () => {
    const top = scratch({ 'core/src/A.java': mergeable() });
    execFileSync('git', ['init', '--quiet'], { cwd: top });
    const cwd = path.join(top, 'core');
    const page = await visit(pageOf(cwd));
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
    expect(await status(page)).toContain('the folder core, which holds src,');
    execFileSync('git', ['apply', await download.path()], { cwd });
    expect(readTree(cwd, 'utf8')).toEqual({ 'src/A.java': merged() });
  });

  test('says how many hidden changes it includes, and can be just those shown', async () => {
    const page = await open(FOUR);
    await box(page, 'A.java:14').uncheck();
    await page.getByRole('searchbox').fill('A.java');
    expect(await texts(page, '.unseen span')).toEqual(['The patch includes 1 hidden change.']);
    const some = partlyMerged('A', true, false, true);
    expect(await saved(page, FOUR)).toEqual({ 'A.java': some, 'B.java': merged('B') });
    const by = () => button(page, 'Save only the 2 shown and ticked').click();
    expect(await saved(page, FOUR, { by })).toEqual({ 'A.java': some, 'B.java': mergeable('B') });
  });

  test('of the changes shown includes their hidden prerequisites, and says so', async () => {
    const files = { 'A.java': nested(), 'B.java': mergeable('B') };
    const page = await open(files);
    await page.getByRole('searchbox').fill('A.java:4');
    const by = () => button(page, 'Save only the 1 shown, with 1 prerequisite').click();
    expect(await saved(page, files, { by })).toEqual({ ...files, 'A.java': nested(true, true) });
  });

  test('takes or leaves the diamonds of a file together, and counts each', async () => {
    const source = (name, types) =>
      lines(
        `class ${name} {`,
        ['a', 'b', 'c'].map((field) => `  java.util.List<String> ${field} = new java.util.ArrayList<${types}>();`),
        '}',
      );
    const files = { 'A.java': source('A', 'String'), 'B.java': source('B', 'String') };
    const page = await open(files, '--transform', 'diamond');
    expect(await shown(page)).toEqual(['A.java', 'B.java']);
    expect(await card(page, 'A.java').textContent()).toContain('3 changes, taken or left together');
    await box(page, 'A.java').uncheck();
    expect(await texts(page, '#save')).toEqual(['Save patch (3 of 6)']);
    expect(await saved(page, files)).toEqual({ ...files, 'B.java': source('B', '') });
  });

  describe('with Java 7 code and without the edit to the level', () => {
    const SOURCE = 'src/main/java/A.java';
    const files = { 'pom.xml': pom('1.6'), [SOURCE]: mergeable() };

    test('is saved only after a question', async () => {
      const page = await open(files, '--raise-level');
      await box(page, 'pom.xml').uncheck();
      const answer = async (name) => {
        await page.click('#save');
        expect(await page.getByRole('dialog').textContent()).toMatch(/may not build.*raise-level at pom.xml:3/);
        await button(page, name).click();
      };
      await answer('Cancel');
      expect(await status(page)).toMatch(/^Unticked/);
      expect(await saved(page, files, { by: () => answer('Save as it is') })).toEqual({ ...files, [SOURCE]: merged() });
      const raised = { 'pom.xml': pom('1.7'), [SOURCE]: merged() };
      expect(await saved(page, files, { by: () => answer('Save with the level') })).toEqual(raised);
      expect(await ticked(page)).toContain('pom.xml');
      expect(await saved(page, files)).toEqual(raised);
    });

    test('is asked about too if a filter hides that edit', async () => {
      const page = await open(files, '--raise-level');
      await page.getByRole('searchbox').fill('A.java');
      await button(page, 'Save only the 1 shown').click();
      expect(await page.getByRole('dialog').textContent()).toContain('raise-level at pom.xml:3');
    });

    test('is asked about too if the run does not offer that edit', async () => {
      const page = await open(files);
      await page.click('#save');
      expect(await page.getByRole('dialog').textContent()).toMatch(/may not build.*pom.xml:3.*--raise-level/);
    });
  });
});

/** Saving and keeping ticks are where browsers differ most for a page that is a local file. */
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: pause } = require('node:timers/promises');
const { launchFirefox } = require('../support/browsers');
const { readTree, scratch } = require('../support/files');
const { applying, pageOf } = require('../support/review');
const { merged, partlyMerged } = require('../support/samples');
const { needing } = require('../support/tools');
const { FOUR } = require('./review-samples');

const ticks = (page) => page.$$eval('article input', (all) => all.map(({ checked }) => checked));

/** Firefox makes an empty file first, and moves the whole download over it. */
async function downloaded(file) {
  for (let tries = 0; tries < 1200 && !fs.statSync(file, { throwIfNoEntry: false })?.size; tries++) await pause(50);
  return fs.readFileSync(file);
}

needing('firefox').test('Firefox keeps the ticks over a reload and a restart, and saves them', async () => {
  const [address, profile, downloads] = [pageOf(scratch(FOUR)), scratch(), scratch()];
  async function inFirefox(action) {
    const browser = await launchFirefox({ profile, downloads });
    try {
      const page = await browser.newPage();
      await page.goto(address);
      await action(page);
    } finally {
      await browser.close();
    }
  }

  await inFirefox(async (page) => {
    await (await page.$$('article input'))[1].click();
    await page.reload();
    expect(await ticks(page)).toEqual([true, false, true, true]);
  });
  await inFirefox(async (page) => {
    expect(await ticks(page)).toEqual([true, false, true, true]);
    await page.click('#save');
    const [name] = /catchfold\S+patch/.exec(await page.$eval('footer', ({ textContent }) => textContent));
    const patch = await downloaded(path.join(downloads, name));
    expect(readTree(applying(FOUR, patch), 'utf8')).toEqual({
      'A.java': partlyMerged('A', true, false, true),
      'B.java': merged('B'),
    });
  });
});

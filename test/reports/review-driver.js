/** Opens review pages in Chromium, and reads them as a reviewer does. */
const fs = require('node:fs');
const { launchChromium } = require('../support/browsers');
const { readTree, scratch } = require('../support/files');
const { applying, pageOf } = require('../support/review');

/** Call it in a `describe`. A test fails if one of its pages logs anything, throws, or asks for another file. */
function useChromium() {
  let [browser, contexts, complaints] = [undefined, [], []];
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser.close());
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(complaints.splice(0)).toEqual([]);
  });

  /** A browser profile of its own. */
  async function profile(options = {}) {
    const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, ...options });
    contexts.push(context);
    context.on('weberror', (error) => complaints.push(error.error().message));
    context.on('console', (message) => complaints.push(message.text()));
    context.on('request', (request) => request.isNavigationRequest() || complaints.push(request.url()));
    return context;
  }

  async function visit(address, context) {
    const page = await (context ?? (await profile())).newPage();
    await page.goto(address);
    return page;
  }

  return { profile, visit, open: (files, ...args) => visit(pageOf(scratch(files), args)) };
}

const texts = (page, selector) => page.locator(selector).filter({ visible: true }).allTextContents();

/** Each card goes by the place in its title, such as `A.java:5`. */
const card = (page, place) => page.locator('article', { has: page.locator(`.file:text-is("${place}")`) });
const box = (page, place) => card(page, place).getByRole('checkbox');
const shown = (page) => texts(page, 'article .file');
const ticked = (page) => page.locator('article:has(:checked) .file').allTextContents();
const current = (page) => page.locator('.current .file').allTextContents();
const status = (page) => page.getByRole('status').textContent();
const button = (page, name) => page.getByRole('button', { name });

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** The texts of some files after `git apply` of the patch that an action saves. */
async function saved(page, files, { by = () => page.click('#save'), encoding = 'utf8' } = {}) {
  const [download] = await Promise.all([page.waitForEvent('download'), by()]);
  expect(await status(page)).toContain(`git apply ${download.suggestedFilename()}.`);
  return readTree(applying(files, fs.readFileSync(await download.path())), encoding);
}

module.exports = { box, button, card, current, press, saved, shown, status, texts, ticked, useChromium };

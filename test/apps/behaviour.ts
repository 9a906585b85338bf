import { chromium, type Browser, type Locator, type Page } from 'playwright';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { browserLaunchOptions } from '../support/find-browser.js';
import type { Server } from './app.js';

const recordShifts = `globalThis.shifts = [];
  new PerformanceObserver((list) => {
    for (const { sources } of list.getEntries()) shifts.push(sources.map(({ node }) => node?.outerHTML?.slice(0, 120)));
  }).observe({ type: 'layout-shift', buffered: true });`;

const colourCount = (row: Locator) =>
  row.evaluate((element) => new Set([...element.querySelectorAll('*')].map((one) => getComputedStyle(one).color)).size);

/** Declares the tests that every app must pass, however it is built and served. Returns what more tests would need. */
export function testEditorIn(startServer: () => Promise<Server>, { workersForbidden = false } = {}) {
  let server: Server;
  let browser: Browser;
  let page: Page;
  let complaints: string[];
  let workerCount: number;
  let requests: { open: number; lastTime: number };
  const row = (line: number, editor = '.source') => page.locator(`${editor} [data-part="row"][data-line="${line}"]`);

  async function clickIn(target: Locator) {
    const box = (await target.boundingBox())!;
    await page.mouse.click(box.x + 40, box.y + box.height / 2);
  }

  /** Playwright's own `networkidle` may never come for a page of webpack's, though each request has finished. */
  const whenQuiet = () => expect.poll(() => requests.open === 0 && Date.now() - requests.lastTime > 500).toBe(true);

  beforeAll(async () => {
    server = await startServer();
    browser = await chromium.launch(await browserLaunchOptions());
  });

  afterAll(async () => {
    await browser?.close();
    await server?.stop();
  });

  beforeEach(async () => {
    page = await browser.newPage();
    complaints = [];
    workerCount = 0;
    const counted = (requests = { open: 0, lastTime: Date.now() });
    const count = (step: number) => () => Object.assign(counted, { open: counted.open + step, lastTime: Date.now() });
    page.on('request', count(1)).on('requestfinished', count(-1)).on('requestfailed', count(-1));
    page.on('worker', () => workerCount++);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      const isComplaint = ['error', 'warning'].includes(message.type());
      if (isComplaint && !message.location().url.endsWith('/favicon.ico')) complaints.push(message.text());
    });
    await page.addInitScript(recordShifts);
    await page.goto(server.url);
    // Colours come with the grammar, so the page has hydrated by then.
    await expect.poll(() => colourCount(row(0))).toBeGreaterThan(2);
  });

  afterEach(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });

  test('the page loads with a silent console and no layout shift', async () => {
    await whenQuiet();
    expect(await page.evaluate('shifts')).toEqual([]);
    expect(await page.locator('.source').boundingBox()).toMatchObject({ height: 400 });
  });

  test('typing and undo change the text', async () => {
    await clickIn(row(1));
    await page.keyboard.press('End');
    await page.keyboard.type('worthy');
    await expect.poll(() => row(1).textContent()).toBe('const value1 = "text"; // noteworthy');
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(() => row(1).textContent()).toBe('const value1 = "text"; // note');
  });

  test('the wheel scrolls to the last line', async () => {
    await clickIn(row(1));
    await page.mouse.wheel(0, 20_000);
    await expect.poll(() => row(499).textContent()).toContain('value499');
    expect(await row(0).count()).toBe(0);
  });

  test('a grammar is fetched when it is first needed, and colours a controlled editor', async () => {
    await whenQuiet();
    const scripts: Promise<string>[] = [];
    page.on('response', (response) => scripts.push(response.text().catch(() => '')));
    await page.getByRole('button', { name: 'Show Python' }).click();
    await expect.poll(() => colourCount(row(0, '#python'))).toBeGreaterThan(1);
    expect((await Promise.all(scripts)).some((code) => code.includes('nonlocal'))).toBe(true);

    await clickIn(row(0, '#python'));
    await page.keyboard.press('End');
    await page.keyboard.type('00');
    await expect.poll(() => page.locator('#python-value').textContent()).toBe('def answer(): return 4200');
    await page.getByText('Caret at 25').waitFor();
  });

  test(`a regular expression is found ${workersForbidden ? 'without' : 'in'} a worker`, async () => {
    await clickIn(row(0));
    await page.keyboard.press('ControlOrMeta+f');
    const panel = page.locator('[data-part="find-replace-panel"]');
    await panel.getByLabel('Regular expression', { exact: true }).click();
    await panel
      .locator('.rw-field')
      .first()
      .fill(String.raw`value4\d\b`);
    await expect.poll(() => panel.textContent()).toMatch(/\d+ of 10(?!\d)/);
    if (workersForbidden) {
      // The browser logs the one attempt to start it.
      expect(complaints.splice(0)).toEqual([expect.stringMatching(/worker.*Content Security Policy/s)]);
    } else expect(workerCount).toBe(1);
  });

  return () => ({ browser, page, url: server.url });
}

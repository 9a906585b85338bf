import { chromium, type Browser, type Page } from 'playwright';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { run } from '../package/run.js';
import { browserLaunchOptions } from '../support/find-browser.js';
import { installApp, type Server } from './app.js';

let server: Server;
let browser: Browser;
let page: Page;
let errors: string[];

beforeAll(async () => {
  const app = await installApp('hosts', 'vite/bin/vite.js');
  await run(app.folder, process.execPath, 'build.js');
  server = await app.serve('preview', '--host', '127.0.0.1');
  browser = await chromium.launch(await browserLaunchOptions());
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
  page.setDefaultTimeout(20_000);
  errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
});

afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const source = () => page.getByLabel('Source', { exact: true });
const part = (name: string) => page.locator(`[data-part="${name}"]`).first();
const focused = () => page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent);
const settle = () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 20))));

async function open(query: Record<string, string>) {
  await page.goto(`${server.url}?${new URLSearchParams(query)}`);
  await source().waitFor();
  await settle();
}

async function press(...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
  await settle();
}

/** The box and the look of each element of the parts, and of what it draws before and after itself. */
function describeParts(): string[] {
  const names = 'font letterSpacing color backgroundColor borderTopWidth borderLeftWidth borderRadius'.split(' ');
  return [...document.querySelectorAll('main > .rw-part, main > .rw-part *')].flatMap((element) => {
    if (!element.checkVisibility() || element.matches('.rw-input')) return [];
    const { x, y, width, height } = element.getBoundingClientRect();
    const look = names.map((name) => getComputedStyle(element)[name]);
    const drawn = ['::before', '::after'].map((pseudo) => {
      const { content, width, height, borderWidth, boxSizing } = getComputedStyle(element, pseudo);
      return content === 'none' ? '' : [width, height, borderWidth, borderWidth !== '0px' && boxSizing];
    });
    return `${element.localName}.${element.classList} ${[x, y, width, height]} ${look} ${drawn}`;
  });
}

describe('page styles', () => {
  async function looksUnder(styles: string) {
    const looks = [];
    async function look(selector: string) {
      await page.locator(selector).first().waitFor();
      await settle();
      looks.push(...(await page.evaluate(describeParts)));
    }
    await open({ scene: 'gallery', styles });
    await page.locator('.rw-token-keyword').first().waitFor();
    await page.getByLabel('Find', { exact: true }).first().fill('total');
    await press('Alt+Enter');
    await source().focus();
    await press('Control+End', 't', 'o');
    await look('[data-part=completion-hints][data-placement] [role=option]');
    await press('Escape', 'Control+g');
    await look('dialog[open]');
    return looks;
  }

  let plain: string[] | undefined;
  const sheets = ['reset', 'bootstrap', 'tailwind-3', 'tailwind-4-before', 'tailwind-4-after'];

  test.for(sheets)(
    'under %s the parts look the same, and the classes and content of the app are its own',
    async (styles) => {
      plain ??= await looksUnder('none');
      expect(plain.length).toBeGreaterThan(500);
      expect(await looksUnder(styles)).toEqual(plain);

      const styleOf = (selector: string, ...names: string[]) =>
        page.$eval(selector, (element, names) => names.map((name) => getComputedStyle(element)[name]), names);
      expect(await styleOf('.app-class', 'borderRadius', 'backgroundColor')).toEqual(['0px', 'rgb(0, 0, 0)']);
      const heading = ['marginTop', 'fontWeight', 'fontStyle'];
      expect(await styleOf('#own', ...heading)).toEqual(await styleOf('#outside', ...heading));
    },
  );
});

describe.for(['native', 'radix', 'mui', 'headless'])('in a %s dialog', (scene) => {
  const state = () => page.locator('output').textContent();

  async function enter(field = 'editor') {
    await open({ scene, field });
    await source().focus();
    await press('End');
  }

  test.for(['textarea', 'editor'])(
    'the %s takes typing, and an Escape that it has no use for closes the dialog',
    async (field) => {
      await enter(field);
      await page.keyboard.type('!');
      expect(await source().inputValue()).toBe('halyard sheet!');
      await press('Escape');
      await expect.poll(state).toBe('closed');
    },
  );

  test('an Escape that the editor uses ends there', async () => {
    await enter();
    const uses: [keys: string[], shown: string][] = [
      [['Control+f'], '[data-part=find-replace-panel]'],
      [['Space', 'h', 'a'], '[data-part=completion-hints]'],
      [['Control+g'], '.rw-dialog'],
      [['Shift+Home'], '[data-part=selection]'],
    ];
    for (const [keys, shown] of uses) {
      await press(...keys);
      await page.locator(shown).waitFor();
      await press('Escape');
      expect([await page.locator(shown).count(), await state(), await focused()]).toEqual([0, 'open', 'Source']);
    }
    await press('Escape');
    await expect.poll(state).toBe('closed');
  });

  test('a hint and a dialog of the editor take clicks', async () => {
    await enter();
    await press('Space', 'h', 'a');
    await part('hint').click();
    expect(await source().inputValue()).toBe('halyard sheet halyard');
    await press('Control+g');
    await page.getByRole('button', { name: 'Cancel' }).click();
    await settle();
    expect([await state(), await focused()]).toEqual(['open', 'Source']);
  });

  test('Tab indents and stays, and after Ctrl+M it leaves for another control of the dialog', async () => {
    await enter();
    await press('Home', 'Tab');
    expect([await source().inputValue(), await focused()]).toEqual(['    halyard sheet', 'Source']);
    await press('Control+m', 'Shift+Tab');
    expect([await source().inputValue(), await focused(), await state()]).toEqual([
      '    halyard sheet',
      'First',
      'open',
    ]);
  });
});

describe.for(['textarea', 'editor'])('inside react-dropzone, the %s', (field) => {
  test('keeps a selection that is dragged onto the zone', async () => {
    await open({ scene: 'dropzone', field });
    await source().focus();
    await press('Control+a');
    await page.mouse.move(40, 19);
    await page.mouse.down();
    await page.mouse.move(300, 400, { steps: 8 });
    await page.mouse.up();
    await settle();
    const selected = await source().evaluate((input: HTMLTextAreaElement) => [input.value, input.selectionEnd]);
    expect(selected).toEqual(['halyard sheet', 13]);
  });

  test('leaves a dropped file to the zone', async () => {
    await open({ scene: 'dropzone', field });
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [import.meta.filename], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 60, y: 40, data });
    }
    await expect.poll(() => page.locator('output').textContent()).toBe('hosts.test.ts');
    expect(await source().inputValue()).toBe('halyard sheet');
  });
});

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { beforeAll, describe, expect, test } from 'vitest';
import { installApp, type App } from './app.js';
import { testEditorIn } from './behaviour.js';

let app: App;
let buildOutput: string;

beforeAll(async () => {
  app = await installApp('next', 'next/dist/bin/next');
  buildOutput = await app.build();
});

test('the build has no warning, and has run the React Compiler', () => {
  expect(buildOutput).not.toMatch(/warning/i);
  const folder = join(app.folder, '.next/static');
  const scripts = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(folder, name), 'utf8'));
  expect(scripts.find((code) => code.includes('Show Python'))).toContain('memo_cache_sentinel');
});

describe('Next.js with React 19, built', () => {
  const current = testEditorIn(() => app.serve('start', '--hostname', '127.0.0.1'));

  test("a server component calls one add-on's function and renders another's part", async () => {
    expect(await current().page.getByLabel('Modal').inputValue()).toBe('Hunks: 1');
  });

  async function layoutOf(page: Page) {
    const boxOf = (selector: string) => page.locator(selector).boundingBox();
    const row = '.source [data-part="row"][data-line="5"]';
    const { x, y, height } = (await boxOf(row))!;
    const text = await page.locator(row).textContent();
    return { editor: await boxOf('.source'), growing: await boxOf('.growing'), row: { x, y, height, text } };
  }

  test("the server's HTML shows the text where it stands after hydration", async () => {
    const { browser, page, url } = current();
    const unhydrated = await browser.newPage({ javaScriptEnabled: false });
    await unhydrated.goto(url);
    expect(await layoutOf(unhydrated)).toEqual(await layoutOf(page));
  });
});

// Only React's development build warns of attributes that differ at hydration.
describe('Next.js with React 19, in development', () => {
  testEditorIn(() => app.serve('dev', '--hostname', '127.0.0.1'));
});

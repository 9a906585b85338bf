import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser } from 'playwright';
import { preview } from 'vite';
import { browserLaunchOptions } from '../support/find-browser.js';
import { buildPage, root } from './build-page.js';
import { Tab } from './tab.js';

export interface Launch {
  browser: Browser;
  /** Loads a page in a renderer process of its own. Its body holds an empty `#root`. */
  open(page: string): Promise<Tab>;
  /** The built code at a URL that a page has loaded. */
  codeAt(url: string): string;
  close(): Promise<void>;
}

/**
 * Builds pages for production, serves them and starts Chromium. `pages` maps a name to an entry module, relative to
 * this folder, in which `ropewalk` means the source.
 */
export async function launch(pages: Record<string, string>, { minify = true } = {}): Promise<Launch> {
  const folder = mkdtempSync(join(tmpdir(), 'ropewalk-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, entry] of Object.entries(pages)) await buildPage(name, entry, join(folder, name), minify);
  const server = await preview({
    root,
    configFile: false,
    logLevel: 'error',
    appType: 'mpa',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch(await browserLaunchOptions());
  return {
    browser,
    open: (page) => Tab.open(browser, `${server.resolvedUrls!.local[0]}${page}/`),
    codeAt: (url) => readFileSync(join(folder, new URL(url).pathname), 'utf8'),
    async close() {
      await browser.close();
      await server.close();
    },
  };
}

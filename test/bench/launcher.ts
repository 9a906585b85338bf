import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, type Browser } from 'playwright';
import { build, preview } from 'vite';
import { browserLaunchOptions } from '../support/find-browser.js';
import { sourceAliases } from '../support/source-aliases.js';
import { Tab } from './tab.js';

const root = dirname(fileURLToPath(import.meta.url));

export interface Launch {
  browser: Browser;
  /** Loads a page in a renderer process of its own. Its body holds an empty `#root`. */
  open(page: string): Promise<Tab>;
  /** The built code at a URL that a page has loaded. */
  codeAt(url: string): string;
  close(): Promise<void>;
}

/** Each page is a build of its own, so that no editor shares a chunk with another. */
async function buildPage(name: string, entry: string, folder: string, minify: boolean) {
  const outDir = join(folder, name);
  await build({
    root,
    base: `/${name}/`,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases, dedupe: ['react', 'react-dom'] },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: {
      outDir,
      minify,
      target: 'es2022',
      cssCodeSplit: false,
      reportCompressedSize: false,
      rolldownOptions: {
        input: join(root, entry),
        output: {
          entryFileNames: 'page.js',
          assetFileNames: ({ names }) => (names[0]?.endsWith('.css') ? 'page.css' : '[name]-[hash][extname]'),
        },
      },
    },
  });
  writeFileSync(join(outDir, 'page.css'), '\nbody { margin: 0 }', { flag: 'a' });
  writeFileSync(
    join(outDir, 'index.html'),
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><link rel="stylesheet" href="page.css">
     <div id="root"></div><script type="module" src="page.js"></script>`,
  );
}

/**
 * Builds pages for production, serves them and starts Chromium. `pages` maps a name to an entry module, relative to
 * this folder, in which `ropewalk` means the source.
 */
export async function launch(pages: Record<string, string>, { minify = true } = {}): Promise<Launch> {
  const folder = mkdtempSync(join(tmpdir(), 'ropewalk-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, entry] of Object.entries(pages)) await buildPage(name, entry, folder, minify);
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

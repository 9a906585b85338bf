import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Browser, type Page } from 'playwright';
import { build, preview } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { browserLaunchOptions } from '../support/find-browser.js';
import { freePort } from '../support/free-port.js';
import { sourceAliases } from '../support/source-aliases.js';

const HOST = '127.0.0.1';
const SERVERS = {
  'y-websocket': 'node_modules/@y/websocket-server/src/server.js',
  hocuspocus: 'test/yjs/hocuspocus-server.js',
};

let browser: Browser;
let address: string;

beforeAll(async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'ropewalk-yjs-'));
  const config = { configFile: false, logLevel: 'error' } as const;
  await build({
    ...config,
    resolve: { alias: sourceAliases },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: {
      outDir,
      minify: false,
      cssCodeSplit: false,
      rolldownOptions: {
        input: 'test/yjs/page.tsx',
        output: { entryFileNames: 'page.js', assetFileNames: '[name][extname]' },
      },
    },
  });
  const html =
    '<link rel="stylesheet" href="style.css"><div id="root"></div><script type="module" src="page.js"></script>';
  writeFileSync(join(outDir, 'index.html'), `<!doctype html><meta charset="utf-8">${html}`);
  const pages = await preview({ ...config, build: { outDir }, preview: { host: HOST, port: 0 } });
  address = pages.resolvedUrls.local[0];
  browser = await chromium.launch(await browserLaunchOptions());
  return async () => {
    await browser.close();
    await pages.close();
    rmSync(outDir, { recursive: true });
  };
});

async function startServer(script: string, port: number) {
  const server = spawn(process.execPath, [script], {
    env: { HOST, PORT: `${port}` },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(server, 'exit');
  const stop = () => (server.kill('SIGKILL'), exit);
  onTestFinished(async () => void (await stop()));
  await Promise.race([once(server.stdout, 'data'), exit.then(() => Promise.reject(new Error(`${script} has ended.`)))]);
  return stop;
}

/** Passes connections on to the server, and can drop them without a goodbye. */
async function startCable(serverPort: number) {
  const sockets = new Set<Socket>();
  let isCut = false;
  const cable = createServer((near) => {
    if (isCut) return void near.destroy();
    const far = connect(serverPort, HOST);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from.on('error', () => {}).on('close', () => to.destroy()));
      from.pipe(to);
    }
  }).listen(0, HOST);
  await once(cable, 'listening');
  const setCut = (cut: boolean) => (isCut = cut) && sockets.forEach((socket) => socket.destroy());
  onTestFinished(() => void (setCut(true), cable.close()));
  return { port: (cable.address() as AddressInfo).port, setCut };
}

const read = (page: Page, what: string) => page.evaluate(`${what}()`);
const soon = <Value>(get: () => Value) => expect.poll(get, { timeout: 30_000 });

async function typeAt(page: Page, key: string, text: string) {
  await page.getByRole('textbox').focus();
  await page.keyboard.press(key);
  await page.keyboard.type(text);
}

test.each(Object.entries(SERVERS))(
  'through %s, two editors and CodeMirror share text and carets, over a cut cable and a restart',
  async (server, script) => {
    const port = await freePort();
    const stopServer = await startServer(script, port);
    const cable = await startCable(port);
    const errors: Error[] = [];
    async function open(name: string, editor: string, port: number) {
      const page = await browser.newPage();
      onTestFinished(() => page.close());
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(`${address}?${new URLSearchParams({ server, editor, name, port: `${port}` })}`);
      await page.getByRole('textbox').waitFor({ state: 'attached' });
      return page;
    }
    const pages = await Promise.all([
      open('Ann', 'ropewalk', cable.port),
      open('Bo', 'ropewalk', port),
      open('Cy', 'codemirror', port),
    ]);
    const [ann, bo, cy] = pages;
    const allShow = (text: string) =>
      soon(() => Promise.all(pages.map((page) => read(page, 'getText')))).toEqual([text, text, text]);
    const carets = (page: Page) => soon(async () => ((await read(page, 'getCarets')) as string[]).sort());

    await typeAt(ann, 'Control+Home', 'A😀');
    await typeAt(bo, 'Control+End', 'B');
    await allShow('A😀one\ntwoB');
    await typeAt(cy, 'End', 'C');
    await allShow('A😀oneC\ntwoB');
    await carets(ann).toEqual(['Bo 12', 'Cy 7']);
    await carets(cy).toEqual(['Ann 3', 'Bo 12']);

    cable.setCut(true);
    await typeAt(ann, 'Home', 'off ');
    await typeAt(bo, 'Home', 'on ');
    expect(await read(ann, 'getText')).toBe('off A😀oneC\ntwoB');
    cable.setCut(false);
    await allShow('off A😀oneC\non twoB');

    await stopServer();
    await ann.keyboard.press('Control+z');
    await typeAt(bo, 'End', '!');
    await startServer(script, port);
    await allShow('A😀oneC\non twoB!');
    await typeAt(ann, 'ArrowRight', '');
    await carets(bo).toContain('Ann 1');
    expect(errors).toEqual([]);
  },
);

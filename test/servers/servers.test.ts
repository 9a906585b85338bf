import { createHash } from 'node:crypto';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser, type Page } from 'playwright';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { numberedLines } from '../file/sources.js';
import { browserLaunchOptions } from '../support/find-browser.js';
import { startNginx, startPython, startSeaweed, stopServers } from './servers.js';

const folder = mkdtempSync(join(tmpdir(), 'ropewalk-servers-'));
const root = join(folder, 'www');
const texts = { 'large.log': numberedLines(800_000), 'small.log': 'twenty-four bytes long.\n', 'empty.log': '' };
const large = texts['large.log'];
const digestOf = (text: string) => createHash('sha256').update(text).digest('hex');

let browser: Browser;
let nginx: Awaited<ReturnType<typeof startNginx>>;

beforeAll(async () => {
  const lib = { entry: join(import.meta.dirname, 'page.ts'), formats: ['es' as const], fileName: 'page' };
  await build({ configFile: false, logLevel: 'error', build: { outDir: root, lib } });
  writeFileSync(join(root, 'index.html'), '<!doctype html><script type="module" src="page.js"></script>');
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(root, name), text);
  // With this beside it, nginx gives the compressed length to all but a range request.
  writeFileSync(join(root, 'large.log.gz'), gzipSync(large));
  nginx = await startNginx(folder, root);
  browser = await chromium.launch(await browserLaunchOptions());
});

afterAll(async () => {
  await Promise.all([browser?.close(), stopServers()]);
  rmSync(folder, { recursive: true, force: true });
});

async function opened(url: string, origin = nginx.own): Promise<Page> {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(origin);
  await page.evaluate((link) => files.open(link), url);
  return page;
}

async function expectWhole(urlOf: (name: string) => string, origin?: string): Promise<void> {
  for (const [name, text] of Object.entries(texts)) {
    const page = await opened(urlOf(name), origin);
    expect(await page.evaluate(() => files.digest()), name).toBe(digestOf(text));
  }
}

/** Gives how many bytes of the file a refresh asked for, or `Infinity` if it asked for all. */
async function expectFollowed(url: string, origin?: string): Promise<number> {
  const path = join(root, 'growing.log');
  writeFileSync(path, large);
  const page = await opened(url, origin);
  const refresh = async () => (await page.evaluate(() => files.refreshFile(files.store))).change;
  await page.evaluate(() => files.store.edit({ from: 0, insert: '!' }));
  expect(await refresh()).toBe('none');
  let asked = 0;
  page.on('response', (response) => {
    const [, from, to] = /(\d+)-(\d*)/.exec(response.request().headers().range ?? '') ?? [];
    // A range with no end is dropped once its headers have come.
    asked += response.status() === 200 ? Infinity : to ? Number(to) - Number(from) + 1 : 0;
  });
  appendFileSync(path, 'more\n');
  expect(await refresh()).toBe('grown');
  const result = asked;
  expect(await page.evaluate(() => files.digest())).toBe(digestOf(`!${large}more\n`));
  writeFileSync(path, 'rotated\n');
  expect(await refresh()).toBe('truncated');
  return result;
}

describe('nginx with gzip', () => {
  test('files open from the same origin', () => expectWhole((name) => `${nginx.own}/${name}`));

  test.each(['exposed', 'hidden', 'whole', 'busy'])('files open from another origin, set up as "%s"', (kind) =>
    expectWhole((name) => `${nginx.other}/${kind}/${name}`),
  );

  test.each(['exposed', 'hidden'])(
    'a log is followed by its new bytes from another origin, set up as "%s"',
    async (kind) => {
      expect(await expectFollowed(`${nginx.other}/${kind}/growing.log`)).toBeLessThan(1000);
    },
  );

  test('the charset that it names counts', async () => {
    writeFileSync(join(root, 'letter.log'), Uint8Array.of(0xc6));
    const page = await opened(`${nginx.other}/cyrillic/letter.log`);
    expect(await page.evaluate(() => files.store.getText())).toBe('Ж');
  });
});

describe('Python’s http.server, which has no ranges', () => {
  let origin: string;
  beforeAll(async () => void (origin = await startPython(root)));

  test('files open', () => expectWhole((name) => `${origin}/${name}`, origin));

  test('a log is followed, by downloading it again', async () => {
    expect(await expectFollowed(`${origin}/growing.log`, origin)).toBe(Infinity);
  });
});

describe('SeaweedFS, by signed links', () => {
  let sign: Awaited<ReturnType<typeof startSeaweed>>;

  async function upload(name: string, body: string | Uint8Array<ArrayBuffer>, headers = {}) {
    expect((await fetch(sign('PUT', name), { method: 'PUT', body, headers })).status).toBe(200);
  }

  beforeAll(async () => {
    sign = await startSeaweed(folder);
    for (const [name, text] of Object.entries(texts)) {
      await upload(name, text);
      await upload(`zipped-${name}`, gzipSync(text), { 'content-encoding': 'gzip' });
    }
  });

  test('files open, though the link refuses HEAD', async () => {
    expect((await fetch(sign('GET', 'large.log'), { method: 'HEAD' })).status).toBe(403);
    await expectWhole((name) => sign('GET', name));
  });

  test('files that are stored compressed open as their text', () =>
    expectWhole((name) => sign('GET', `zipped-${name}`)));

  test('a link that expires is replaced by a new one, and the edits stay', async () => {
    const page = await opened(sign('GET', 'small.log'));
    const expiry = Date.now() + 11_000;
    await page.evaluate((link) => files.open(link), sign('GET', 'large.log', 10));
    await page.evaluate(() => files.store.edit({ from: 0, insert: '!' }));
    await pause(expiry - Date.now());
    await expect(page.evaluate(() => files.digest())).rejects.toThrow('"large.log" could not be read');
    await page.evaluate((link) => files.retryFile(files.store, link), sign('GET', 'large.log'));
    expect(await page.evaluate(() => files.digest())).toBe(digestOf(`!${large}`));
  });
});

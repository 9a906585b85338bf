import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { fileStatus, retryFile } from '../../src/core.js';
import { exportedText, numberedLines, openIndexed, tinyPages, utf8, wholeText } from './sources.js';

const text = numberedLines(100);

/** A loopback server whose behaviour a test can change as it runs. */
async function serve() {
  const served = {
    bytes: utf8(text),
    etag: '"1"',
    status: 0,
    ranges: true,
    contentRange: true,
    most: Infinity,
    token: '',
    url: '',
  };
  const server = createServer((request, response) => {
    const { bytes, etag, status } = served;
    const [, first, last] = (served.ranges && /^bytes=(\d+)-(\d+)$/.exec(request.headers.range ?? '')) || [];
    if (status || (request.headers.authorization ?? '') !== served.token)
      return response.writeHead(status || 401).end();
    if (!first) return response.writeHead(200, { etag, 'content-length': bytes.length }).end(bytes);
    if (bytes.length === 0) return response.writeHead(416).end();
    const part = bytes.subarray(Number(first), Math.min(Number(last) + 1, Number(first) + served.most));
    const range = `bytes ${first}-${Number(first) + part.length - 1}/${bytes.length}`;
    response.writeHead(206, { etag, ...(served.contentRange && { 'content-range': range }) }).end(part);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  served.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/logs/my%20app.log?signature=abc`;
  return served;
}

test.each([
  ['answers ranges', {}],
  ['hides Content-Range', { contentRange: false }],
  ['sends less of a range than was asked for', { most: 500 }],
])('a file is paged from a server that %s', async (_, behaviour) => {
  const { url } = Object.assign(await serve(), behaviour, { token: 'test' });
  const store = await openIndexed(new URL(url), { ...tinyPages, request: { headers: { authorization: 'test' } } });
  expect(fileStatus(store.getState())).toMatchObject({ name: 'my app.log', size: utf8(text).length });
  expect([store.getState().doc.paged, await wholeText(store), await exportedText(store)]).toEqual([true, text, text]);
});

test('a server that ignores ranges serves for a small file, and is named for a large one', async () => {
  const { url } = Object.assign(await serve(), { ranges: false });
  expect((await openIndexed(url)).getText()).toBe(text);
  await expect(openIndexed(url, tinyPages)).rejects.toThrow('does not answer range requests');
});

test('an empty file opens, and a missing one gives its status', async () => {
  const served = Object.assign(await serve(), { bytes: utf8('') });
  expect((await openIndexed(served.url)).getText()).toBe('');
  served.status = 404;
  await expect(openIndexed(served.url)).rejects.toThrow(
    '"my app.log" could not be read: its server answered with status 404',
  );
});

test.each([
  ['changed', { etag: '"2"' }],
  ['changed', { bytes: utf8(`${text}more`) }],
  ['changed', { status: 404 }],
  ['read', { status: 503 }],
  ['ranges', { ranges: false }],
])('a server that turns faulty gives the error %s, and the edits last until it recovers (%#)', async (code, fault) => {
  const served = await serve();
  const healthy = { ...served };
  const store = await openIndexed(served.url, tinyPages);
  store.edit({ from: 0, insert: '!' });
  Object.assign(served, fault);
  await expect(exportedText(store)).rejects.toMatchObject({ name: 'FileError', code });
  Object.assign(served, healthy);
  expect(await exportedText(store)).toBe(`!${text}`);
});

test('a retry takes a new version of the file that has the same lines', async () => {
  const served = await serve();
  const store = await openIndexed(served.url, tinyPages);
  served.etag = '"2"';
  await expect(wholeText(store)).rejects.toMatchObject({ code: 'changed' });
  await retryFile(store);
  expect(await wholeText(store)).toBe(text);
});

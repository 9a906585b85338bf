import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { fileStatus, refreshFile, retryFile } from '../../src/core.js';
import { exportedText, fromHex, numberedLines, openIndexed, tinyPages, utf8, wholeText } from './sources.js';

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
    type: '',
    requests: 0,
    /** Answers in place of the usual handler, if it gives anything. */
    intercept: undefined as ((request: IncomingMessage, response: ServerResponse) => unknown) | undefined,
    url: '',
  };
  const server = createServer((request, response) => {
    const { bytes, etag, status } = served;
    served.requests++;
    if (served.type) response.setHeader('content-type', served.type);
    if (served.intercept?.(request, response)) return;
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

test('a server that ignores ranges serves for a file up to the limit, and is named for a larger one', async () => {
  const { url } = Object.assign(await serve(), { ranges: false });
  expect((await openIndexed(url)).getText()).toBe(text);
  expect(await exportedText(await openIndexed(url, tinyPages))).toBe(text);
  await expect(openIndexed(url, { maxDownloadSize: 500 })).rejects.toThrow('does not answer range requests');
});

type Intercept = (request: IncomingMessage, response: ServerResponse) => unknown;
const zipped = gzipSync(text);
const sendZipped: Intercept = (_, response) =>
  response.writeHead(200, { 'content-encoding': 'gzip', 'content-length': zipped.length, etag: 'W/"1"' }).end(zipped);

test.each<[string, object, Intercept]>([
  [
    'hides Content-Range, and compresses all but closed ranges',
    { contentRange: false },
    (request, response) => !/\d$/.test(request.headers.range ?? '') && sendZipped(request, response),
  ],
  ['hides Content-Range, and sends little at a time', { contentRange: false, most: 100 }, () => false],
  [
    'refuses HEAD',
    { contentRange: false },
    ({ method }, response) => method === 'HEAD' && response.writeHead(403).end(),
  ],
  ['refuses any range', {}, ({ headers }, response) => headers.range && response.writeHead(501).end()],
  ['drops the connection at a range', {}, ({ headers }, response) => headers.range && response.destroy()],
  [
    'answers a long range with the whole file',
    {},
    (request, response) => request.headers.range !== 'bytes=0-0' && sendZipped(request, response),
  ],
  [
    'takes ranges of a file that it stores compressed',
    {},
    (request, response) =>
      request.headers.range
        ? response
            .writeHead(206, { 'content-encoding': 'gzip', 'content-range': `bytes 0-0/${zipped.length}` })
            .end(zipped.subarray(0, 1))
        : sendZipped(request, response),
  ],
  [
    'sends a wider range than was asked for',
    {},
    (_, response) =>
      response.writeHead(206, { 'content-range': `bytes 0-${utf8(text).length - 1}/${utf8(text).length}` }).end(text),
  ],
])('all of a file opens from a server that %s', async (_, behaviour, intercept) => {
  const { url } = Object.assign(await serve(), behaviour, { intercept });
  for (const paging of [{}, tinyPages]) expect(await exportedText(await openIndexed(url, paging))).toBe(text);
});

test('a busy server and a broken connection are tried again, no sooner than Retry-After says', async () => {
  const served = await serve();
  const times: number[] = [];
  served.intercept = (_, response) => {
    times.push(Date.now());
    if (served.requests === 3) return response.writeHead(429, { 'retry-after': '1' }).end();
    return (
      served.requests === 4 && response.writeHead(206, { 'content-length': 99 }).write('cut', () => response.destroy())
    );
  };
  const store = await openIndexed(served.url, tinyPages);
  expect([await exportedText(store), store.errors]).toEqual([text, []]);
  expect(times[3]! - times[2]!).toBeGreaterThanOrEqual(990);
});

test('a server that asks for a wait of an hour is not waited for', async () => {
  const served = await serve();
  served.intercept = (_, response) => response.writeHead(503, { 'retry-after': '3600' }).end();
  await expect(openIndexed(served.url)).rejects.toThrow('status 503');
  expect(served.requests).toBe(1);
});

test.each([
  ['c6', 'Ж', 'windows-1251'],
  ['ef bb bf d0 96', 'Ж', 'utf-8'],
])('the charset of Content-Type counts, after a byte order mark (%s)', async (hex, expected, encoding) => {
  const { url } = Object.assign(await serve(), { bytes: fromHex(hex), type: 'text/plain; charset="Windows-1251"' });
  const store = await openIndexed(url);
  expect([store.getText(), fileStatus(store.getState())]).toMatchObject([expected, { encoding, guessed: false }]);
});

test.each([{}, { contentRange: false }, { ranges: false }])(
  'a URL is refreshed from a server with %j',
  async (behaviour) => {
    const served = Object.assign(await serve(), behaviour);
    const store = await openIndexed(served.url, tinyPages);
    expect(await refreshFile(store)).toEqual({ change: 'none' });
    Object.assign(served, { bytes: utf8(text + text), etag: '"2"' });
    expect([await refreshFile(store), await exportedText(store)]).toEqual([{ change: 'grown' }, text + text]);
    Object.assign(served, { bytes: utf8(`new ${text}${text}`), etag: '"3"' });
    expect(await refreshFile(store)).toEqual({ change: 'replaced' });
    served.status = 404;
    expect(await refreshFile(store)).toEqual({ change: 'removed' });
  },
);

test('a link that has expired is replaced by a new one, without reading the file again', async () => {
  const served = await serve();
  const store = await openIndexed(served.url, tinyPages);
  store.edit({ from: 0, insert: '!' });
  served.intercept = ({ url }, response) => url!.endsWith('abc') && response.writeHead(403).end();
  await expect(exportedText(store)).rejects.toThrow('status 403');
  served.requests = 0;
  await retryFile(store, `${served.url}-renewed`);
  expect([served.requests, await exportedText(store)]).toEqual([3, `!${text}`]);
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
  const store = await openIndexed(served.url, { ...tinyPages, maxDownloadSize: 500 });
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

import { once } from 'node:events';
import { createEditorStore } from 'ropewalk/core';
import { createLanguageClient, streamTransport, webSocketTransport, workerTransport } from 'ropewalk/lsp';
import { afterEach, expect, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { everything, fakeClient, fakeServer, noticesOf, pause, range, soon, URI } from './fake-server.js';

afterEach(() => void vi.useRealTimers());

test('a client connects on first use, and declares only the features that are on', async () => {
  const { server, client, open } = fakeClient({ features: { hover: false, rename: false, semanticTokens: false } });
  await pause();
  expect([server.received, client.getStatus().state]).toEqual([[], 'idle']);
  const store = await open('a');
  const { textDocument, workspace } = server.got('initialize')[0].capabilities;
  expect([textDocument.hover, textDocument.rename, workspace.semanticTokens]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(textDocument.completion).toBeDefined();
  expect(workspace.workspaceEdit.resourceOperations).toBeUndefined();
  expect(store.commandIds()).not.toContain('renameSymbol');
  await soon(() => server.got('foldingRange')).toHaveLength(1);
  expect(server.got('semanticTokens/range')).toEqual([]);
});

test('bad options get a clear error', () => {
  const { transport } = fakeServer();
  expect(() => createLanguageClient({} as never)).toThrow('needs a transport');
  expect(() => createLanguageClient({ transport, features: { hovers: false } as never })).toThrow('Unknown feature');
  expect(() => createLanguageClient({ transport, timeout: 0 })).toThrow(RangeError);
});

test('after a server has died, the documents are opened again with what was typed meanwhile', async () => {
  const { server, client, open } = fakeClient();
  const [store, other] = [await open('one'), await open('two', 'file:///app/b.ts')];
  server.notify('textDocument/publishDiagnostics', {
    uri: URI,
    diagnostics: [{ range: range(0, 0, 3), message: 'x' }],
  });
  await soon(() => store.markers.all()).toHaveLength(1);
  server.hold('formatting');
  store.run('formatDocument');
  await soon(() => server.got('formatting')).toHaveLength(1);
  server.isDown = true;
  server.die();
  expect(client.getStatus()).toMatchObject({ state: 'reconnecting', error: { message: 'It died.' } });
  expect(store.markers.all()).toEqual([]);
  await soon(() => noticesOf(store)).toEqual(['The language server is not connected.']);
  store.run('insertText', 'typed ');
  await soon(() => client.getStatus().error?.message).toBe('It is down.');
  server.isDown = false;
  await soon(() => [...server.texts.values()]).toEqual(['typed one', other.getText()]);
  expect(client.getStatus().state).toBe('ready');
});

test('a server that refuses to start is left alone until a restart', async () => {
  const initialize = () => Promise.reject(new Error('No project.'));
  const { server, client } = fakeClient({}, everything, { initialize });
  const detach = client.attach(createEditorStore({ text: 'a' }), { uri: URI, languageId: 'x' });
  await soon(client.getStatus).toMatchObject({ state: 'failed', error: { message: 'No project.' } });
  await expect(client.request('ping')).rejects.toThrow('No project.');
  delete server.handlers.initialize;
  client.restart();
  await soon(() => server.texts.get(URI)).toBe('a');
  detach();
});

test.each([
  [10, 60_000],
  [90_000, 90_000],
])('with a timeout of %i ms, a server that is silent for %i ms at its start is tried again', async (timeout, wait) => {
  const { server, client } = fakeClient({ timeout }, everything, { initialize: () => new Promise(() => {}) });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const detach = client.attach(createEditorStore({ text: 'a' }), { uri: URI, languageId: 'x' });
  const failure = client.request('ping').catch((error) => error.name);
  await vi.advanceTimersByTimeAsync(wait - 1);
  expect(client.getStatus().state).toBe('connecting');
  delete server.handlers.initialize;
  await vi.advanceTimersByTimeAsync(1);
  expect(client.getStatus().state).toBe('reconnecting');
  expect(await failure).toBe('TimeoutError');
  await vi.advanceTimersByTimeAsync(wait * 2);
  expect([client.getStatus().state, server.got('initialize').length]).toEqual(['ready', 2]);
  detach();
});

test('an overdue answer shows in the status, and is given up and cancelled in the end', async () => {
  const { server, client, open } = fakeClient({ timeout: 10_000 }, { textDocumentSync: 2 });
  await open('a');
  server.hold('ping');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const failure = client.request('ping').catch((error) => error.name);
  await vi.advanceTimersByTimeAsync(3001);
  expect(client.getStatus().state).toBe('slow');
  await vi.advanceTimersByTimeAsync(7000);
  expect([await failure, client.getStatus().state]).toEqual(['TimeoutError', 'ready']);
  expect(server.got('cancelRequest')).toEqual([{ id: server.received.find(({ method }) => method === 'ping').id }]);
});

test('a timeout that is too long for a timer never gives a request up', async () => {
  const { server, client, open } = fakeClient({ timeout: Number.MAX_SAFE_INTEGER }, { textDocumentSync: 2 });
  await open('a');
  server.hold('ping');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  client.request('ping').catch(() => {});
  await vi.advanceTimersByTimeAsync(100_000);
  expect([client.getStatus().state, server.got('cancelRequest')]).toEqual(['slow', []]);
});

test("the server's own requests are answered, and its progress and errors are shown", async () => {
  const { server, client, open } = fakeClient({ settings: { python: { analysis: { level: 1 } } } });
  const store = await open('a');
  const items = ['python.analysis', 'other', 'constructor', undefined].map((section) => ({ section }));
  const settings = [{ level: 1 }, null, null, { python: { analysis: { level: 1 } } }];
  expect((await server.request('workspace/configuration', { items })).result).toEqual(settings);
  expect((await server.request('client/registerCapability', {})).result).toBeNull();
  expect((await server.request('unheard/of')).error.code).toBe(-32601);
  client.onRequest('unheard/of', () => 7);
  expect((await server.request('unheard/of')).result).toBe(7);
  server.notify('$/progress', { token: 1, value: { kind: 'begin', title: 'Indexing', percentage: 40 } });
  await soon(() => client.getStatus().progress).toBe('Indexing 40%');
  server.notify('$/progress', { token: 1, value: { kind: 'end' } });
  server.notify('window/showMessage', { type: 1, message: 'No compiler.' });
  await soon(() => [client.getStatus().progress, noticesOf(store)]).toEqual([undefined, ['No compiler.']]);
});

test('a stopped client shuts the server down, and connects again when it is next used', async () => {
  const { server, client, open } = fakeClient();
  await open('a');
  await client.stop();
  expect(server.received.slice(-2).map(({ method }) => method)).toEqual(['shutdown', 'exit']);
  await client.request('ping');
  expect(server.texts.get(URI)).toBe('a');
});

test('a stream is read whatever its chunks, and counts bytes and not characters', async () => {
  const frame = (text: string) => `Content-Type: x\r\nContent-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`;
  const bytes = Buffer.from(`Hello!\n${frame('"é😀"')}${frame('')}${frame('2')}`);
  for (const size of [1, 3, bytes.length]) {
    const [output, input] = [new TransformStream(), new TransformStream()];
    const transport = streamTransport(() => ({ readable: output.readable, writable: input.writable }));
    const heard: unknown[] = [];
    transport.subscribe(
      (message) => heard.push(message),
      (error) => heard.push(error.message),
    );
    transport.send('"é"');
    expect(Buffer.from((await input.readable.getReader().read()).value).toString()).toBe('Content-Length: 4\r\n\r\n');
    const writer = output.writable.getWriter();
    for (let at = 0; at < bytes.length; at += size) await writer.write(bytes.subarray(at, at + size));
    await writer.close();
    await soon(() => heard).toEqual(['"é😀"', '', '2', 'The server has ended.']);
  }
});

test('a worker is sent objects, and may answer with objects or text', async () => {
  const { port1, port2 } = new MessageChannel();
  port2.onmessage = ({ data: { id, method } }) => {
    if (method === 'initialize') port2.postMessage({ id, result: { capabilities: {} } });
    else if (id) port2.postMessage(JSON.stringify({ id, result: method }));
  };
  const client = createLanguageClient({ transport: workerTransport(() => port1) });
  expect(await client.request('ping')).toBe('ping');
  await client.stop();
});

test('a WebSocket that is cut is opened anew, and the document with it', async () => {
  const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  const server = fakeServer();
  sockets.on('connection', (socket) => {
    server.transport.subscribe((message) => socket.send(Buffer.from(message)));
    socket.on('message', (message) => server.transport.send(String(message)));
  });
  await once(sockets, 'listening');
  vi.stubGlobal('WebSocket', WebSocket);
  const { port } = sockets.address() as { port: number };
  const client = createLanguageClient({ transport: webSocketTransport(`ws://127.0.0.1:${port}`) });
  const store = createEditorStore({ text: 'é' });
  const detach = client.attach(store, { uri: URI, languageId: 'x' });
  await soon(() => server.texts.get(URI)).toBe('é');
  for (const socket of sockets.clients) socket.terminate();
  await soon(() => client.getStatus().state).toBe('reconnecting');
  store.edit({ from: 1, insert: '😀' });
  await soon(() => server.texts.get(URI)).toBe('é😀');
  detach();
  await client.stop();
  await soon(() => sockets.clients.size).toBe(0);
  sockets.close();
  vi.unstubAllGlobals();
});

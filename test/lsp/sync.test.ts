import fc from 'fast-check';
import { createEditorStore } from 'ropewalk/core';
import { expect, test } from 'vitest';
import { fakeClient, pause, soon, URI } from './fake-server.js';

const someText = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom('a', 'é', '\n', '\r', '\r\n', '😀', '\ud83d', '\ude00'), maxLength });
const step = fc.oneof(
  { weight: 8, arbitrary: fc.array(fc.tuple(fc.nat(6), fc.nat(2), someText(3)), { minLength: 1, maxLength: 4 }) },
  { weight: 3, arbitrary: fc.constantFrom('send', 'send', 'undo', 'redo') },
  { weight: 1, arbitrary: someText(8).map((load) => ({ load })) },
);

test.each([
  ['as ranges', 2],
  ['whole', { openClose: true, change: 1 }],
  ['by opening it anew', 0],
])("random edits that are sent %s leave the server's copy right", async (_, textDocumentSync) => {
  const { server, client, open } = fakeClient({}, { textDocumentSync });
  const store = await open('');
  await fc.assert(
    fc.asyncProperty(someText(20), fc.array(step, { maxLength: 20, size: 'max' }), async (text, steps) => {
      store.setText(text);
      for (const next of [...steps, 'send']) {
        if (Array.isArray(next)) {
          let at = 0;
          const advance = (by: number) => (at = Math.min(at + by, store.getState().doc.length));
          store.edit(next.map(([gap, length, insert]) => ({ from: advance(gap), to: advance(length), insert })));
        } else if (typeof next === 'object') store.setText(next.load);
        else if (next !== 'send') store.run(next);
        else {
          await client.request('ping');
          expect([server.texts.get(URI), server.faults]).toEqual([store.getText(), []]);
        }
      }
    }),
    { seed: 19, numRuns: textDocumentSync === 2 ? 600 : 40 },
  );
});

test('a key sends only itself, without a request, and thousands of edits go as one range', async () => {
  const { server, open } = fakeClient();
  const store = await open('ab\n'.repeat(5000));
  store.edit({ from: 4, insert: 'x' });
  const at = { line: 1, character: 1 };
  await soon(() => server.got('didChange')[0]?.contentChanges).toEqual([{ range: { start: at, end: at }, text: 'x' }]);
  store.edit(Array.from({ length: 3000 }, (_, index) => ({ from: index * 4, insert: '\r' })));
  await soon(() => server.texts.get(URI)).toBe(store.getText());
  expect(server.got('didChange')[1].contentChanges).toHaveLength(1);
});

test('a store that is attached in the middle of a batch is not sent that batch twice', async () => {
  const { server, client, open } = fakeClient();
  await open('', 'file:///other');
  const store = createEditorStore({ text: 'a' });
  const detach = store.batch(() => {
    store.edit({ from: 1, insert: 'b' });
    const stop = client.attach(store, { uri: URI, languageId: 'x' });
    store.edit({ from: 2, insert: 'c' });
    return stop;
  });
  await client.request('ping');
  expect(server.texts.get(URI)).toBe('abc');
  detach();
});

test('a paged file and an overlong text are not sent, and a text that follows them is', async () => {
  const { server, open } = fakeClient({ maxDocumentLength: 1_000_000 });
  const store = await open('small');
  await store.openFile(new Blob(['line\n'.repeat(50_000)]), { pageSize: 4096, maxPages: 8 });
  await store.whenIndexed();
  expect(store.getState().doc.paged).toBe(true);
  store.run('insertText', 'x');
  await pause(60);
  expect([server.texts.size, store.run('formatDocument')]).toEqual([0, false]);
  store.setText('again');
  await soon(() => server.texts.get(URI)).toBe('again');
  store.edit({ from: 0, insert: 'x'.repeat(1_000_000) });
  expect(server.texts.size).toBe(0);
  store.undo();
  await soon(() => server.texts.get(URI)).toBe('again');
});

test('two users of a store share its document, and a second store cannot take its uri', async () => {
  const { server, client, open } = fakeClient();
  const store = await open('a');
  const second = client.attach(store, { uri: URI, languageId: 'typescript' });
  expect(() => client.attach(createEditorStore(), { uri: URI, languageId: 'x' })).toThrow('Another store is attached');
  expect(() => client.attach(store, { uri: 'a.ts', languageId: 'x' })).toThrow('needs a uri such as');
  store.detach();
  store.detach();
  expect(server.texts.size).toBe(1);
  second();
  expect([server.texts.size, store.commandIds().includes('renameSymbol')]).toEqual([0, false]);
});

test('a save is told of after the edits before it', async () => {
  const { server, client, open } = fakeClient();
  const store = await open('a');
  store.edit({ from: 1, insert: 'b' });
  client.didSave(store);
  expect([server.texts.get(URI), server.got('didSave')[0].text]).toEqual(['ab', 'ab']);
});

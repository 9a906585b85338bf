import { createEditorStore, foldSpanKind, searchOf, type EditorStore } from 'ropewalk/core';
import { expect, test } from 'vitest';
import { fakeClient, noticesOf, pause, range, soon, URI } from './fake-server.js';

const OTHER = 'file:///app/lib/b.ts';
function selected(store: EditorStore) {
  const { from, to } = store.getState().selection.main;
  return [from, store.getText().slice(from, to)];
}

test.each(['Definition', 'Declaration', 'TypeDefinition', 'Implementation'])('goTo%s selects a place', async (name) => {
  const { server, open } = fakeClient();
  const store = await open('use\nlet use');
  server.handlers[name[0]!.toLowerCase() + name.slice(1)] = () => ({ uri: URI, range: range(1, 4, 7) });
  store.run(`goTo${name}`);
  await soon(() => selected(store)).toEqual([8, 'use']);
});

test('a late definition does not take the caret from a user who has gone on typing', async () => {
  const { server, open } = fakeClient();
  const store = await open('use\nlet use');
  const next = server.hold('definition');
  store.run('goToDefinition');
  const answer = await next();
  store.run('insertText', 'x');
  answer({ uri: URI, range: range(1, 4, 7) });
  await pause(20);
  expect(selected(store)).toEqual([1, '']);
});

test('a definition elsewhere is opened by the app, or else named', async () => {
  const other = createEditorStore({ text: '\nlet use' });
  const definition = () => [{ targetUri: OTHER, targetRange: range(0, 0, 7, 1), targetSelectionRange: range(1, 4, 7) }];
  const opening = fakeClient({ onOpenDocument: async (uri) => (uri === OTHER ? other : undefined) }, undefined, {
    definition,
  });
  (await opening.open('use')).run('goToDefinition');
  await soon(() => selected(other)).toEqual([5, 'use']);
  const store = await fakeClient({}, undefined, { definition }).open('use');
  store.run('goToDefinition');
  await soon(() => noticesOf(store)).toEqual(['It is in lib/b.ts, line 2, which is not open.']);
});

test('references become results, in open documents and in those that the app reads', async () => {
  const { server, open } = fakeClient({ readDocument: (uri) => (uri === OTHER ? 'x\n use' : undefined) });
  const store = await open('use use');
  const next = server.hold('references');
  store.run('findReferences');
  const answer = await next();
  store.edit({ from: 0, insert: '// ' });
  answer([
    { uri: URI, range: range(0, 4, 7) },
    { uri: OTHER, range: range(1, 1, 4) },
    { uri: URI, range: range(0, 0, 3) },
    { uri: 'file:///elsewhere/c.ts', range: range(9, 0, 3) },
  ]);
  await soon(() => searchOf(store).getState().searches).toHaveLength(1);
  const [report] = searchOf(store).getState().searches;
  expect([report!.name, report!.children.map(({ name }) => name)]).toEqual(['use', ['a.ts', 'lib', 'elsewhere']]);
  expect([...report!].map(({ document, from, to }) => [document.name, from, to])).toEqual([
    ['a.ts', 3, 6],
    ['a.ts', 7, 10],
    ['b.ts', 3, 6],
    ['c.ts', 9, 9],
  ]);
});

test('folding ranges take in a closing bracket, and go with the server', async () => {
  const foldingRange = () => [
    { startLine: 0, endLine: 1 },
    { startLine: 3, endLine: 4 },
  ];
  const { open } = fakeClient({}, undefined, { foldingRange });
  const store = await open('f {\n  a\n}\n// b\n// c\n');
  const spans = () =>
    store
      .ranges(foldSpanKind)
      .all()
      .map(({ from, to }) => store.getText().slice(from, to));
  await soon(spans).toEqual(['\n  a\n', '\n// c']);
  store.detach();
  expect(spans()).toEqual([]);
});

test('of two servers on one store, a command goes to the one that can do it', async () => {
  const first = fakeClient({}, undefined, { definition: () => ({ uri: URI, range: range(0, 2, 3) }) });
  const second = fakeClient({}, { textDocumentSync: 2 });
  const store = await first.open('a b');
  const detach = second.client.attach(store, { uri: URI, languageId: 'x' });
  await soon(() => second.server.texts.size).toBe(1);
  store.run('goToDefinition');
  await soon(() => selected(store)).toEqual([2, 'b']);
  detach();
});

test("a server's folding ranges come and go without removing the app's", async () => {
  const { server, open } = fakeClient();
  const next = server.hold('foldingRange');
  const store = await open('a\nb\nc\nd');
  const spans = store.ranges(foldSpanKind);
  const starts = () => spans.all().map(({ from }) => from);
  spans.add([{ from: 5, to: 7 }]);
  (await next())([{ startLine: 0, endLine: 1 }]);
  await soon(starts).toEqual([1, 5]);
  store.detach();
  expect(starts()).toEqual([5]);
});

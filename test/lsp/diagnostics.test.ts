import { expect, test } from 'vitest';
import { fakeClient, pause, range, soon, URI } from './fake-server.js';
import type { EditorStore } from 'ropewalk/core';

const marked = (store: EditorStore) =>
  store.markers.all().map(({ from, to, type, message }) => [store.getText().slice(from, to), type, message]);
const PUBLISH = 'textDocument/publishDiagnostics';

test("pushed diagnostics replace the server's markers, and leave the app's", async () => {
  const { server, open } = fakeClient();
  const uri = 'file:///C:/my app/@a.ts';
  const store = await open('😀 one\r\ntwo\rthree', uri);
  store.markers.add({ from: 0, to: 2, type: 'todo', message: 'mine' });
  const diagnostics = [
    { range: range(0, 3, 6), message: '<b>a</b>' },
    { range: range(1, 0, 999), severity: 2, message: 'b' },
    { range: range(2, 0, 0, 99), severity: 4, message: 'c' },
  ];
  server.notify(PUBLISH, { uri: 'file:///c%3A/my%20app/%40a.ts', diagnostics });
  await soon(() => marked(store)).toEqual([
    ['😀', 'todo', 'mine'],
    ['one', 'error', '<b>a</b>'],
    ['two', 'warning', 'b'],
    ['three', 'info', 'c'],
  ]);
  const { id } = store.markers.all()[2]!;
  server.notify(PUBLISH, { uri, diagnostics: [diagnostics[1]] });
  await soon(() => store.markers.all()).toHaveLength(2);
  expect(store.markers.all()[1]!.id).toBe(id);
  store.detach();
  expect(marked(store)).toEqual([['😀', 'todo', 'mine']]);
});

test('late diagnostics move through later edits, and go with their text or their document', async () => {
  const { server, client, open } = fakeClient();
  const store = await open('one two three');
  const version = server.versions.get(URI);
  store.edit({ from: 0, insert: 'zero\n' });
  await client.request('ping');
  store.edit({ from: 9, to: 13 });
  const diagnostics = [range(0, 4, 7), range(0, 8, 13)].map((range) => ({ range, message: 'x' }));
  server.notify(PUBLISH, { uri: URI, version, diagnostics });
  await soon(() => marked(store)).toEqual([['three', 'error', 'x']]);
  store.setText('another document');
  server.notify(PUBLISH, { uri: URI, version, diagnostics });
  await pause(20);
  expect(marked(store)).toEqual([]);
});

test('diagnostics are pulled after edits here and elsewhere, and again if the server drops the request', async () => {
  const { server, open } = fakeClient({}, { textDocumentSync: 2, diagnosticProvider: { interFileDependencies: true } });
  const answers: unknown[] = [
    { kind: 'full', resultId: '1', items: [{ range: range(0, 0, 3), message: 'first' }] },
    { kind: 'unchanged', resultId: '1' },
    Object.assign(new Error('Busy.'), { code: -32802 }),
    { kind: 'full', items: [] },
  ];
  server.handlers.diagnostic = ({ textDocument }) => {
    const answer = textDocument.uri === URI && answers.shift();
    return answer instanceof Error ? Promise.reject(answer) : answer;
  };
  const store = await open('one');
  await soon(() => marked(store)).toEqual([['one', 'error', 'first']]);
  store.edit({ from: 3, insert: '!' });
  await soon(() => server.got('diagnostic')[1]?.previousResultId).toBe('1');
  const other = await open('', 'file:///app/b.ts');
  expect(marked(store)).toHaveLength(1);
  other.edit({ from: 0, insert: 'x' });
  await soon(() => marked(store)).toEqual([]);
});

test('of two long lists, the later one stays', async () => {
  const { server, open } = fakeClient();
  const store = await open('abc\n'.repeat(10_000));
  const many = Array.from({ length: 10_000 }, (_, line) => ({ range: range(line, 0, 3), message: 'many' }));
  server.notify(PUBLISH, { uri: URI, diagnostics: many });
  await soon(() => store.markers.all().length).toBe(10_000);
  server.notify(PUBLISH, { uri: URI, diagnostics: many.slice(1) });
  server.notify(PUBLISH, { uri: URI, diagnostics: [many[0]] });
  await soon(() => store.markers.all().length).toBe(1);
  await pause(100);
  expect(store.markers.all()).toHaveLength(1);
});

import { expect, test, vi } from 'vitest';
import { everything, fakeClient, noticesOf, range, soon, URI } from './fake-server.js';

const OTHER = 'file:///app/b.ts';
const CLOSED = 'file:///app/src/c.ts';
const STALE = 'The text changed in the meantime, so nothing was done. Try again.';
const edit = (line: number, from: number, to: number, newText: string) => ({ range: range(line, from, to), newText });
const renaming = { changes: { [URI]: [edit(0, 0, 3, 'new'), edit(1, 0, 3, 'new')], [OTHER]: [edit(0, 4, 7, 'new')] } };

async function beginRename(options = {}) {
  const { server, open } = fakeClient(options);
  const [a, b] = [await open('old\nold'), await open('use old;', OTHER)];
  const next = server.hold('rename');
  a.run('renameSymbol', 'new');
  return { a, b, server, open, answer: await next() };
}

test('a late rename moves through what was typed, and is one undo step in each document', async () => {
  const { a, b, answer } = await beginRename();
  b.run('insertText', '// typed\n');
  answer(renaming);
  await soon(() => [a.getText(), b.getText()]).toEqual(['new\nnew', '// typed\nuse new;']);
  a.undo();
  b.undo();
  expect([a.getText(), b.getText()]).toEqual(['old\nold', '// typed\nuse old;']);
});

test.each([
  ['one of its places was typed in', (b: any) => b.edit({ from: 7, insert: 'er' }), STALE],
  ['another text was loaded', (b: any) => b.setText('use old;'), STALE],
  ['a document was closed', (b: any) => b.detach(), STALE],
  ['a document is read-only', (b: any) => b.configure({ readOnly: true }), /^b.ts cannot be edited/],
  ['a filter refuses', (b: any) => b.configure({ filterEdit: () => false }), /^b.ts cannot be edited/],
])('a rename changes no document if %s', async (_, interfere, notice) => {
  const { a, b, answer } = await beginRename();
  interfere(b);
  const before = b.getText();
  answer(renaming);
  await soon(() => noticesOf(a)[0] ?? '').toMatch(notice);
  expect([a.getText(), b.getText(), a.getState().canUndo]).toEqual(['old\nold', before, false]);
});

test.each([
  ['overlap', [edit(0, 0, 3, 'x'), edit(0, 1, 2, 'y')]],
  ['run backwards', [edit(0, 0, 1, 'x'), edit(1, 3, 1, 'y')]],
  ['have no text', [edit(0, 0, 1, 'x'), { range: range(1, 0, 1) }]],
])('edits that %s are refused as a whole', async (_, edits) => {
  const { a, b, answer } = await beginRename();
  answer({ changes: { [OTHER]: renaming.changes[OTHER], [URI]: edits } });
  await soon(() => noticesOf(a)[0] ?? '').toMatch('could not do that');
  expect([a.getText(), b.getText()]).toEqual(['old\nold', 'use old;']);
});

test('what is not open goes to the app, and steps for one document follow one another', async () => {
  const onEditFiles = vi.fn();
  const { a, answer, server } = await beginRename({ onEditFiles });
  const textDocument = { uri: URI, version: server.versions.get(URI) };
  const forApp = [
    { kind: 'create', uri: CLOSED },
    { textDocument: { uri: CLOSED, version: null }, edits: [edit(0, 0, 0, 'x')] },
  ];
  const steps = [edit(0, 0, 0, 'top\n'), edit(1, 0, 3, 'new')].map((each) => ({ textDocument, edits: [each] }));
  answer({ documentChanges: [steps[0], ...forApp, steps[1]] });
  await soon(() => onEditFiles.mock.calls).toEqual([[forApp]]);
  expect([a.getText(), noticesOf(a)]).toEqual(['top\nnew\nold', []]);
});

const creating = { kind: 'create', uri: CLOSED };
const renamingIn = (uri: string) => ({ textDocument: { uri, version: null }, edits: [edit(0, 0, 3, 'new')] });

test('file operations are made before or after the edits of open documents, as their order says', async () => {
  const calls: unknown[] = [];
  const { a, answer } = await beginRename({
    onEditFiles(changes: unknown) {
      calls.push([changes, a.getText()]);
      if (calls.length === 1) a.edit({ from: 7, insert: '!' });
    },
  });
  const moving = { kind: 'rename', oldUri: URI, newUri: 'file:///app/d.ts' };
  answer({ documentChanges: [creating, renamingIn(URI), moving] });
  await soon(() => calls).toEqual([
    [[creating], 'old\nold'],
    [[moving], 'new\nold!'],
  ]);
});

test('an open document is not edited if a file operation before its edit fails', async () => {
  const { a, answer } = await beginRename({ onEditFiles: () => Promise.reject(new Error('No room.')) });
  answer({ documentChanges: [creating, renamingIn(URI)] });
  await soon(() => noticesOf(a)[0] ?? '').toMatch('No room.');
  expect([a.getText(), a.getState().canUndo]).toEqual(['old\nold', false]);
});

test('no file operation is made if an open document would refuse its edit', async () => {
  const onEditFiles = vi.fn();
  const { a, b, answer } = await beginRename({ onEditFiles });
  b.configure({ readOnly: true });
  answer({ documentChanges: [creating, renamingIn(URI), renamingIn(OTHER)] });
  await soon(() => noticesOf(a)[0] ?? '').toMatch('b.ts cannot be edited');
  expect([a.getText(), onEditFiles.mock.calls]).toEqual(['old\nold', []]);
});

test.each([
  ['overwritten', { kind: 'create', uri: URI, options: { overwrite: true } }],
  ['deleted', { kind: 'delete', uri: URI }],
  ['renamed', { kind: 'rename', oldUri: URI, newUri: CLOSED }],
  ['replaced by another', { kind: 'rename', oldUri: CLOSED, newUri: URI, options: { overwrite: true } }],
  ['moved with its folder', { kind: 'rename', oldUri: 'file:///app', newUri: 'file:///other' }],
])('an edit at the uri of an open file that was %s before it goes to the app', async (_, operation) => {
  const onEditFiles = vi.fn();
  const { a, answer } = await beginRename({ onEditFiles });
  const documentChanges = [operation, renamingIn(URI)];
  answer({ documentChanges });
  await soon(() => onEditFiles.mock.calls).toEqual([[documentChanges]]);
  expect(a.getText()).toBe('old\nold');
});

test('creating a file that is open, without overwriting it, leaves its edits to the client', async () => {
  const { a, answer } = await beginRename({ onEditFiles() {} });
  answer({ documentChanges: [{ kind: 'create', uri: URI, options: { ignoreIfExists: true } }, renamingIn(URI)] });
  await soon(a.getText).toBe('new\nold');
});

test('without a callback, the user is told which files were not changed', async () => {
  const { a, answer } = await beginRename();
  answer({ changes: { ...renaming.changes, [CLOSED]: [edit(0, 0, 0, 'x')] } });
  await soon(() => noticesOf(a)).toEqual(['These files are not open, and were not changed: src/c.ts']);
});

test('a formatter that sends the whole text keeps the caret, the markers and the line breaks', async () => {
  const { server, open } = fakeClient();
  const store = await open('a  =  1\r\nkeep\r\nb  =  2\r\n');
  store.configure({ tabSize: 2 });
  store.markers.add({ from: 9, to: 13 });
  store.select(11);
  server.handlers.formatting = () => [{ range: range(0, 0, 0, 99), newText: 'a = 1\nkeep\nb = 2\n' }];
  store.run('formatDocument');
  await soon(store.getText).toBe('a = 1\r\nkeep\r\nb = 2\r\n');
  expect([store.getState().selection.main.head, store.markers.all()[0]!.from]).toEqual([9, 7]);
  expect(server.got('formatting')[0].options).toEqual({ tabSize: 2, insertSpaces: true });
});

test('formatting is dropped after any typing, and an earlier request is cancelled by a later one', async () => {
  const { server, open } = fakeClient({}, { textDocumentSync: 2, documentFormattingProvider: true });
  const store = await open('a  b');
  const next = server.hold('formatting');
  store.run('formatDocument');
  const first = await next();
  store.run('formatDocument');
  const second = await next();
  expect(server.got('cancelRequest')).toHaveLength(1);
  first([edit(0, 0, 4, 'first')]);
  store.run('insertText', '"');
  second([edit(0, 1, 3, ' ')]);
  await soon(() => noticesOf(store)).toEqual([STALE]);
  expect([store.getText(), store.run('formatSelection')]).toEqual(['"a  b', false]);
});

test('a quick fix is asked for with its diagnostic, resolved, and may edit through its command', async () => {
  const { server, open } = fakeClient();
  const store = await open('bad');
  const diagnostic = { range: range(0, 0, 3), message: 'Bad.', data: 7 };
  server.notify('textDocument/publishDiagnostics', { uri: URI, diagnostics: [diagnostic] });
  await soon(() => store.markers.all()).toHaveLength(1);
  store.edit({ from: 0, insert: '\n' });
  store.select(2);
  const change = (each: object) => ({ changes: { [URI]: [each] } });
  Object.assign(server.handlers, {
    codeAction: () => ['Other', 'Fix'].map((title) => ({ title, kind: 'quickfix', isPreferred: title === 'Fix' })),
    resolve: ({ title }: any) => ({ edit: change(edit(1, 0, 3, title)), command: { command: 'fix' } }),
    async executeCommand() {
      await server.request('workspace/applyEdit', { edit: change(edit(1, 3, 3, 'ed')) });
      await server.request('workspace/applyEdit', { edit: change(edit(1, 5, 5, '!')) });
    },
  });
  store.run('applyCodeAction');
  await soon(store.getText).toBe('\nFixed!');
  expect(server.got('codeAction')[0].context.diagnostics).toEqual([{ ...diagnostic, range: range(1, 0, 3) }]);
});

test("a command's edit without a version is refused once the server has been sent another text", async () => {
  const { server, client, open } = fakeClient();
  const store = await open('abc');
  server.handlers.codeAction = () => [{ title: 'Fix', kind: 'quickfix', command: 'fix' }];
  const next = server.hold('executeCommand');
  store.run('applyCodeAction');
  await next();
  store.run('insertText', '\n');
  await client.request('ping');
  const { result } = await server.request('workspace/applyEdit', {
    edit: { changes: { [URI]: [edit(0, 0, 0, 'x')] } },
  });
  expect([result, store.getText()]).toEqual([{ applied: false, failureReason: STALE }, '\nabc']);
});

test("a closed document's edit does not reach the app under another spelling of its uri", async () => {
  const onEditFiles = vi.fn();
  const { a, b, answer } = await beginRename({ onEditFiles });
  b.detach();
  answer({ changes: { 'file:///app/%62.ts': renaming.changes[OTHER] } });
  await soon(() => noticesOf(a)).toEqual([STALE]);
  expect(onEditFiles).not.toHaveBeenCalled();
});

test("a command's edit is refused if its document was closed while the command ran", async () => {
  const onEditFiles = vi.fn();
  const { server, open } = fakeClient({ onEditFiles });
  const [a, b] = [await open('abc'), await open('use old;', OTHER)];
  server.handlers.codeAction = () => [{ title: 'Fix', kind: 'quickfix', command: 'fix' }];
  const next = server.hold('executeCommand');
  a.run('applyCodeAction');
  await next();
  b.detach();
  const { result } = await server.request('workspace/applyEdit', {
    edit: { changes: { [OTHER]: renaming.changes[OTHER] } },
  });
  expect([result, onEditFiles.mock.calls]).toEqual([{ applied: false, failureReason: STALE }, []]);
});

test('a rename that waited for the server to start is not made where the user has typed since', async () => {
  const { server, client, open } = fakeClient();
  const store = await open('one two');
  const next = server.hold('initialize');
  client.restart();
  store.run('renameSymbol', 'new');
  const start = await next();
  store.select(7);
  store.run('insertText', 's');
  start({ capabilities: everything });
  await soon(() => noticesOf(store)).toEqual([STALE]);
  expect(server.got('rename')).toEqual([]);
});

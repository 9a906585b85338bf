import { expect, test, vi } from 'vitest';
import { createEditorStore } from '../../../src/commands/create-editor-store.js';
import { createDocuments } from '../../../src/components/document-pane/documents.js';
import { searchOf } from '../../../src/state/find/index.js';
import { numberedLines, TestSource, utf8 } from '../../file/sources.js';

/** Opens a document on a file whose indexing is held up. */
async function openHeldFile() {
  const source = new TestSource(utf8(numberedLines(20_000)));
  const resume = source.holdFrom(1);
  const documents = createDocuments();
  const { store } = documents.open({ name: 'a.log' });
  await store.openFile(source, { pageSize: 2000, maxPages: 4 });
  return { documents, store, resume, isModified: () => documents.getState().active!.modified };
}

test('a file that is edited and saved while it is indexed is not modified once it is whole', async () => {
  const { documents, store, resume, isModified } = await openHeldFile();
  store.edit({ from: 0, insert: '!' });
  const saved = store.getState();
  resume();
  await store.whenIndexed();
  expect(isModified()).toBe(true);
  documents.markSaved('a.log', saved);
  expect(isModified()).toBe(false);
  store.undo();
  await store.whenIdle();
  expect(isModified()).toBe(true);
});

test('another line break modifies a paged document', async () => {
  const { documents, store, resume, isModified } = await openHeldFile();
  resume();
  await store.whenIndexed();
  store.setLineBreak('lf');
  expect(isModified()).toBe(false);
  store.setLineBreak('crlf');
  expect(isModified()).toBe(true);
  documents.markSaved('a.log');
  expect(isModified()).toBe(false);
});

test('the file of a closed document is read no further, until the document is put back', async () => {
  const { documents, store, resume } = await openHeldFile();
  const indexing = store.whenIndexed();
  documents.close('a.log');
  resume();
  await expect(indexing).rejects.toMatchObject({ name: 'AbortError' });
  documents.open({ name: 'a.log', store });
  await vi.waitUntil(() => store.getState().doc.lineCount === 20_001, 60_000);
});

test('results go when another file is opened in their editor', async () => {
  const store = createEditorStore({ text: 'a' });
  const documents = createDocuments([
    { name: 'one', store },
    { name: 'two', text: 'a a' },
  ]);
  const searches = [searchOf(store), documents.search];
  for (const search of searches) await search.findAll({ text: 'a' }, { target: search.getState().targets[2] });
  await store.openFile(new Blob(['b']));
  expect(searches.map((search) => search.getState().searches.map(({ count }) => count))).toEqual([[], [2]]);
});

test('a save that ends after another text was loaded and edited leaves the document modified', () => {
  const documents = createDocuments();
  const { store } = documents.open({ name: 'a.txt' });
  const saved = store.getState();
  store.setText('new');
  store.edit({ from: 0, insert: 'unsaved ' });
  documents.markSaved('a.txt', saved);
  expect(documents.getState().active!.modified).toBe(true);
});

test('a store that is open under two names is searched once, saved for both, and kept until both are closed', async () => {
  const documents = createDocuments([{ name: 'a', text: 'x' }]);
  const { store } = documents.getState().active!;
  documents.open({ name: 'b', store });
  const target = documents.search.getState().targets.at(-1);
  await documents.search.replaceAll({ text: 'x' }, 'xx', { target });
  expect(store.getText()).toBe('xx');
  documents.markSaved('a');
  expect(documents.getState().documents.map(({ modified }) => modified)).toEqual([false, false]);
  await documents.search.findAll({ text: 'x' }, { target });
  documents.close('a');
  expect(documents.search.getState().searches[0]?.count).toBe(2);
});

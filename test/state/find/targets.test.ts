import { describe, expect, test } from 'vitest';
import { createEditorStore } from '../../../src/commands/create-editor-store.js';
import { createDocuments } from '../../../src/components/document-pane/documents.js';
import { createFindAndReplace } from '../../../src/search/index.js';
import { documentsTarget, searchOf } from '../../../src/state/find/index.js';
import { EditorSelection, SelectionRange } from '../../../src/state/selection/selection.js';
import { regex } from '../../search/fixtures.js';

describe('the selection as a target', () => {
  function inSelection(text: string, ...ranges: [number, number][]) {
    const store = createEditorStore({ text });
    const search = searchOf(store);
    search.configure({ target: search.getState().targets[1] });
    store.dispatch({ selection: new EditorSelection(ranges.map(([from, to]) => new SelectionRange(from, to))) });
    return { store, search };
  }

  test('a column selection is replaced in its columns only', async () => {
    const { store, search } = inSelection('aaaa\naaaa', [1, 3], [6, 8]);
    await search.replaceAll(regex('a+'), '-');
    expect(store.getText()).toBe('a-a\na-a');
  });

  test('its ends are neither the ends of lines nor of words', async () => {
    const { search } = inSelection('cats scat', [1, 8]);
    expect((await search.findAll(regex('^|$'))).count).toBe(0);
    expect((await search.findAll({ text: 'ats', wholeWord: true })).count).toBe(0);
  });

  test('whole lines do not take in the start of the next', async () => {
    const { store, search } = inSelection('a\nb\nc', [0, 4]);
    await search.replaceAll(regex('^'), '>');
    expect(store.getText()).toBe('>a\n>b\nc');
  });

  test('it stays the scope through steps and replacements, until the user selects again', async () => {
    const { store, search } = inSelection('a a a a', [2, 5]);
    const starts = [];
    for (let count = 0; count < 3; count++) starts.push((await search.findNext({ text: 'a' }))!.from);
    expect(starts).toEqual([2, 4, 2]);
    await search.replaceNext({ text: 'a' }, 'aa');
    await search.replaceAll({ text: 'a' }, 'b');
    expect(store.getText()).toBe('a bb b a');
    store.select(0, 1);
    expect((await search.findAll({ text: 'b' })).count).toBe(0);
  });
});

describe('several documents', () => {
  test('each is one undo step, and a read-only one is named', async () => {
    const stores = [{}, { readOnly: true }, {}].map((options) => createEditorStore({ text: 'a a', ...options }));
    const target = documentsTarget(stores.map((store, index) => ({ name: `file ${index}`, store })));
    const report = await createFindAndReplace({ targets: [target] }).replaceAll({ text: 'a' }, 'b');
    expect(report).toMatchObject({ count: 4, skipped: [{ name: 'file 1', reason: 'readOnly' }] });
    stores[0]!.undo();
    expect(stores.map((store) => store.getText())).toEqual(['a a', 'a a', 'b b']);
  });

  test('stepping goes from one document to the next and activates it', async () => {
    const documents = createDocuments(['x', '', 'x x'].map((text, index) => ({ name: `${index}`, text })));
    const options = { target: documents.search.getState().targets[2] };
    const visited = [];
    for (let count = 0; count < 4; count++) {
      const { from, wrapped } = (await documents.search.findNext({ text: 'x' }, options))!;
      visited.push(`${documents.getState().active!.name}:${from}${wrapped ? ' wrapped' : ''}`);
    }
    expect(visited).toEqual(['0:0', '2:0', '2:2', '0:0 wrapped']);
  });

  test('a document is modified until it is saved or undone, and takes its language from its name', async () => {
    const documents = createDocuments([{ name: 'src/Main.java', text: 'a' }, { name: 'notes.unheard-of' }]);
    const { store } = documents.getState().active!;
    const isModified = () => documents.getState().active!.modified;
    store.edit({ from: 0, insert: 'b' });
    expect(isModified()).toBe(true);
    store.undo();
    expect(isModified()).toBe(false);
    store.redo();
    documents.markSaved('src/Main.java');
    expect(isModified()).toBe(false);
    store.undo();
    expect(isModified()).toBe(true);
    await store.whenIdle();
    expect(store.getState().language.name).toBe('java');
  });

  test('closing a document takes its results, and a search that has no others', async () => {
    const documents = createDocuments(['src/a', 'b'].map((name) => ({ name, text: 'x x' })));
    const { search } = documents;
    await search.findAll({ text: 'x' });
    await search.findAll({ text: 'x' }, { target: search.getState().targets[2] });
    documents.close('src/a');
    expect(search.getState().searches).toMatchObject([{ count: 2, kept: 2, children: [{ name: 'b' }] }]);
  });

  test('opening a name twice activates it, and closing activates a neighbour', () => {
    const documents = createDocuments([{ name: 'a' }, { name: 'b', text: 'kept' }, { name: 'c' }]);
    expect(documents.open({ name: 'b', text: 'other' }).store.getText()).toBe('kept');
    documents.close('b');
    expect(documents.getState().active!.name).toBe('c');
    expect(() => documents.activate('b')).toThrow('No document named "b"');
  });
});

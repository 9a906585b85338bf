import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createDocuments, createEditorStore, restoreSnapshot, saveSnapshot } from '../../src/index.js';
import { pagedDocument } from '../commands/paged-document.js';

const stored = readFileSync(new URL('snapshot-version-1.json', import.meta.url), 'utf8');

test('a snapshot of version 1 opens whole, and is saved again as it was', () => {
  const store = createEditorStore();
  restoreSnapshot(store, stored);
  expect(saveSnapshot(store)).toEqual(JSON.parse(stored));
  expect(store.folds.all()).toMatchObject([{ from: 8, to: 18, collapsed: true }]);
  store.redo();
  expect(store.getText()).toBe('if (a) {\r\n  b();\r\n}\r\nend😀!');
  while (store.undo());
  expect(store.getText()).toBe('if (first) {\r\n  b();\r\n}\r\nend');
  expect(store.getState().selection.main).toMatchObject({ anchor: 4, head: 9 });
});

test('after any edits, outside edits, undos and redos, a restored store undoes and redoes as the original does', () => {
  const insert = fc.constantFrom('', 'a', 'bc', '\n', '\r\n', '😀');
  const action = fc.tuple(fc.constantFrom('type', 'edit', 'outside', 'undo', 'redo'), fc.nat(), fc.nat(3), insert);
  const sight = (store) => [store.getText(), store.getState().selection.ranges.map((r) => [r.anchor, r.head])];
  fc.assert(
    fc.property(fc.array(action, { maxLength: 30, size: 'max' }), (actions) => {
      const store = createEditorStore({ text: 'one\ntwo\nthree' });
      for (const [kind, at, count, insert] of actions) {
        const { length } = store.getState().doc;
        const from = at % (length + 1);
        const edit = { from, to: Math.min(length, from + count), insert };
        if (kind === 'type') store.batch(() => (store.select(from, edit.to), store.run('insertText', insert)));
        else if (kind === 'undo' || kind === 'redo') store[kind]();
        else store.edit(edit, { history: kind === 'edit' });
      }
      const copy = createEditorStore();
      restoreSnapshot(copy, JSON.stringify(saveSnapshot(store)));
      for (const direction of ['undo', 'redo', 'undo']) {
        while (store.getState()[direction === 'undo' ? 'canUndo' : 'canRedo']) {
          expect(sight(copy)).toEqual(sight(store));
          if (store[direction]()) copy[direction]();
        }
        expect([sight(copy), copy[direction]()]).toEqual([sight(store), false]);
      }
    }),
    { seed: 12, numRuns: 300 },
  );
});

test('a snapshot with any one value damaged is refused with a clear error, and changes nothing', () => {
  const store = createEditorStore({ text: 'mine' });
  const before = store.getState();
  const pathsOf = (value, path = []) =>
    typeof value === 'object'
      ? [path, ...Object.keys(value).flatMap((key) => pathsOf(value[key], [...path, key]))]
      : [path];
  for (const path of pathsOf(JSON.parse(stored)).slice(1)) {
    for (const bad of [null, { a: 1 }, 1e9 + 0.5]) {
      if (typeof bad === 'number' && /pixels|left/.test(path.at(-1))) continue;
      const snapshot = JSON.parse(stored);
      path.slice(0, -1).reduce((part, key) => part[key], snapshot)[path.at(-1)] = bad;
      expect(() => restoreSnapshot(store, snapshot), `${path} ${bad}`).toThrow(/snapshot (is damaged|must be of)/);
    }
  }
  for (const bad of [undefined, null, '', '{', '[]', stored.replace('[24, 26, ""]', '[24, 27, ""]')]) {
    expect(() => restoreSnapshot(store, bad)).toThrow(TypeError);
  }
  expect(store.getState()).toBe(before);
});

test('a paged file is refused', () => {
  const store = createEditorStore();
  store.load(pagedDocument('a\n', 3).doc);
  expect(() => saveSnapshot(store)).toThrow('A paged file is too large for a snapshot');
});

describe('of a pane', () => {
  const marks = (documents) => documents.getState().documents.map(({ name, modified }) => name + (modified ? '*' : ''));

  function edited() {
    const documents = createDocuments(['a.js', 'b', 'c.txt'].map((name) => ({ name, text: name })));
    const [a, b, c] = documents.getState().documents.map(({ store }) => store);
    a.edit({ from: 0, insert: '1' });
    documents.markSaved('a.js');
    b.edit({ from: 0, insert: '2' });
    b.configure({ readOnly: true });
    c.append('!');
    documents.activate('b');
    return documents;
  }

  test('the tabs come back with their marks, and undoing to the saved text clears one', () => {
    const documents = createDocuments([{ name: 'other' }, { name: 'c.txt', tabSize: 2 }]);
    documents.restoreSnapshot(JSON.stringify(edited().saveSnapshot()), () => ({ tabSize: 8 }));
    expect([marks(documents), documents.getState().active.name]).toEqual([['a.js', 'b*', 'c.txt*'], 'b']);
    const [a, b, c] = documents.getState().documents.map(({ store }) => store);
    expect([a, b, c].map((store) => store.getState().options)).toMatchObject([
      { tabSize: 8 },
      { readOnly: true },
      { tabSize: 2 },
    ]);
    expect(documents.getState().documents.map(({ saved }) => `${saved}`)).toEqual(['1a.js', 'b', 'c.txt']);
    b.configure({ readOnly: false });
    for (const store of [a, b, c]) store.undo();
    expect(marks(documents)).toEqual(['a.js*', 'b', 'c.txt*']);
  });

  test('one damaged document stops the whole of it', () => {
    const snapshot: any = edited().saveSnapshot();
    snapshot.documents[2].snapshot.text = 5;
    const documents = createDocuments([{ name: 'a.js', text: 'mine' }]);
    expect(() => documents.restoreSnapshot(snapshot)).toThrow(/document 3.*text/);
    expect(documents.getState().documents.map(({ store }) => store.getText())).toEqual(['mine']);
  });

  test('a paged file is named in the refusal, and can be left out', () => {
    const documents = edited();
    documents.open({ name: 'big.log' }).store.load(pagedDocument('a\n', 3).doc);
    expect(() => documents.saveSnapshot()).toThrow('"big.log" is a paged file');
    expect(documents.saveSnapshot(({ store }) => !store.getState().doc.paged).documents).toHaveLength(3);
  });
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createEditorStore, whenLoaded } from '../../src/core.js';
import { pagedDocument } from '../commands/paged-document.js';

const outside = { history: false };

describe('outside edits', () => {
  test('undo and redo leave them in place, and keep the selection on its text', () => {
    const store = createEditorStore({ text: 'one two' });
    store.select(4, 7);
    store.run('insertText', '2');
    store.edit({ from: 0, insert: '>> ' }, outside);
    store.append('!');
    store.undo();
    expect(store.getText()).toBe('>> one two!');
    expect(store.getState().selection.main).toMatchObject({ anchor: 7, head: 10 });
    expect(store.getState().canUndo).toBe(false);
    store.edit({ from: 0, to: 3 }, outside);
    store.redo();
    expect(store.getText()).toBe('one 2!');
    expect(store.getState().selection.main.head).toBe(5);
  });

  test('alone, they give nothing to undo', () => {
    const store = createEditorStore({ readOnly: true });
    store.append('a');
    expect([store.getText(), store.getState().canUndo]).toEqual(['a', false]);
  });

  test('a run of typing stays one step, and text that others put within it survives its undo', () => {
    const store = createEditorStore();
    for (const key of 'ab') store.run('insertText', key);
    store.edit({ from: 1, insert: 'X' }, outside);
    store.run('insertText', 'c');
    expect(store.getText()).toBe('aXbc');
    store.undo();
    expect([store.getText(), store.getState().canUndo]).toEqual(['X', false]);
  });

  test('undo skips a step whose text others have deleted', () => {
    const store = createEditorStore({ text: '|' });
    store.edit({ from: 0, insert: 'a' });
    store.edit({ from: 2, insert: 'b' });
    store.edit({ from: 2, to: 3 }, outside);
    expect(store.undo()).toBe(true);
    expect(store.getText()).toBe('|');
  });

  test('a marker that an edit dropped comes back on its text', () => {
    const store = createEditorStore({ text: 'one two' });
    store.markers.add({ from: 4, to: 7 });
    store.edit({ from: 3, to: 7 });
    store.edit({ from: 0, insert: '>> ' }, outside);
    store.undo();
    expect(store.markers.all()).toMatchObject([{ from: 7, to: 10 }]);
  });

  test('listeners see each transaction of a batch with its own origin and source', () => {
    const store = createEditorStore();
    const seen = [];
    store.subscribe(({ transactions }) => seen.push(transactions.map(({ change, ...rest }) => [change.edits(), rest])));
    store.batch(() => {
      store.run('insertText', 'a');
      store.append('b', { source: 'peer' });
    });
    expect(seen).toEqual([
      [
        [[{ from: 0, to: 0, insert: 'a' }], { origin: 'typing', history: true }],
        [[{ from: 1, to: 1, insert: 'b' }], { origin: 'api', history: false, source: 'peer' }],
      ],
    ]);
  });

  test('undoing edits on many pages after an append reads none of those pages', async () => {
    const { doc, loaded } = pagedDocument('0123456789\n', 60);
    const store = createEditorStore();
    store.load(doc);
    store.edit(Array.from({ length: 50 }, (_, page) => ({ from: (page + 5) * 11 + 3, insert: '+' })));
    store.append('end');
    await store.whenIdle();
    expect(store.getState().doc.length).toBe(660 + 53);
    loaded.clear();
    store.undo();
    await store.whenIdle();
    expect([...loaded].filter((page) => page > 5 && page < 55)).toEqual([]);
    expect(await whenLoaded(() => store.getText())).toBe(`${'0123456789\n'.repeat(60)}end`);
  });

  test('after any edits, undos and redos, undoing all keeps exactly the outside edits, and redoing all restores', () => {
    const step = fc.tuple(fc.constantFrom('own', 'join', 'outside', 'undo', 'redo'), fc.nat(30), fc.nat(3), fc.nat(2));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
        // Every character is unique, so that a text says who wrote what.
        const start = 'abcdefgh';
        const store = createEditorStore({ text: start });
        const kept = new Set(start);
        let next = 0x4e00;
        for (const [kind, place, length, count] of steps) {
          const text = store.getText();
          const from = place % (text.length + 1);
          const to = Math.min(from + length, text.length);
          const insert = Array.from({ length: count }, () => String.fromCharCode(next++)).join('');
          if (kind === 'undo' || kind === 'redo') store[kind]();
          else store.dispatch({ edits: { from, to, insert }, history: kind !== 'outside', join: kind === 'join' });
          if (kind !== 'outside') continue;
          for (const character of text.slice(from, to)) kept.delete(character);
          for (const character of insert) kept.add(character);
        }
        const end = store.getText();
        let undone = 0;
        while (store.undo()) undone++;
        expect([...store.getText()].sort()).toEqual([...kept].sort());
        while (undone-- > 0) store.redo();
        expect(store.getText()).toBe(end);
      }),
      { seed: 7, numRuns: 1500 },
    );
  });
});

describe('undo steps', () => {
  test.each([
    ['a batch', (store) => store.batch(() => store.run('insertText', 'b'))],
    ['a command', (store) => store.perform(() => (store.run('insertText', 'b'), store.edit({ from: 2, insert: 'c' })))],
  ])('%s that starts by typing does not join the typing before it', (_name, act) => {
    const store = createEditorStore();
    store.run('insertText', 'a');
    act(store);
    store.undo();
    expect(store.getText()).toBe('a');
  });

  test.each([0, 1])('undo groups that overlap make one step, if number %i ends first and twice', (first) => {
    const store = createEditorStore();
    const add = (insert: string) => store.edit({ from: store.getState().doc.length, insert });
    const ends = ['a', 'b'].map((text) => [store.groupUndo(), add(text)][0]!);
    ends[first]!();
    ends[first]!();
    add('c');
    ends[1 - first]!();
    add('d');
    expect([1, 2].map(() => (store.undo(), store.getText()))).toEqual(['abc', '']);
  });

  test('an undo group ends with its document, and ending it later leaves a new group open', () => {
    const store = createEditorStore();
    const endOld = store.groupUndo();
    store.setText('');
    const end = store.groupUndo();
    store.edit({ from: 0, insert: 'a' });
    endOld();
    store.edit({ from: 1, insert: 'b' });
    end();
    store.edit({ from: 2, insert: 'c' });
    expect([1, 2].map(() => (store.undo(), store.getText()))).toEqual(['ab', '']);
  });

  test('groupUndo makes one step of all edits until it ends', () => {
    const store = createEditorStore();
    store.run('insertText', 'a');
    const end = store.groupUndo();
    store.run('insertText', 'b');
    store.run('insertBreak');
    store.select(0);
    store.run('insertText', 'c');
    end();
    store.run('insertText', 'd');
    const texts = [1, 2, 3].map(() => (store.undo(), store.getText()));
    expect(texts).toEqual(['cab\n', 'a', '']);
  });
});

import { describe, expect, test, vi } from 'vitest';
import {
  createEditorStore,
  defineField,
  defineRangeKind,
  EditorSelection,
  keyBindingsOf,
  loadOnDemand,
  noticesField,
  pendingKeysField,
  pressKey,
  resolveKeymap,
  showNotice,
  typeText,
} from '../../src/core.js';

describe('store.use', () => {
  test('adds commands and fields, starts, and undoes all of it', () => {
    const moves = defineField(0, { update: (count, { change, origin }) => (!change && origin ? count + 1 : count) });
    const store = createEditorStore({ text: 'abc' });
    const stop = vi.fn();
    const remove = store.use({ fields: [moves], commands: { home: (own) => own.select(0) }, start: () => stop });
    store.select(2);
    store.run('home');
    expect(moves.read(store.getState())).toBe(2);
    remove();
    remove();
    store.select(1);
    expect([moves.read(store.getState()), stop.mock.calls.length]).toEqual([0, 1]);
    expect(store.commandIds()).not.toContain('home');
  });

  test('refuses what is no extension', () => {
    expect(() => createEditorStore().use({ filters: [] } as any)).toThrow('An extension has no "filters"');
  });

  test('an extension outlasts a batch that fails', () => {
    const store = createEditorStore();
    expect(() => store.batch(() => (store.use({ filter: () => false }), JSON.parse('{')))).toThrow();
    expect(store.run('insertText', 'a')).toBe(false);
  });

  test('a field that still has its initial value follows edits', () => {
    const place = defineField(0, { map: (offset, change) => change.mapOffset(offset) });
    const store = createEditorStore();
    store.edit({ from: 0, insert: 'a' });
    expect(place.read(store.getState())).toBe(1);
  });

  test('a range moves though its kind keeps the offsets that it was given', () => {
    const store = createEditorStore({ text: 'abc' });
    const ranges = store.ranges(defineRangeKind({ accept: (input: object) => ({ ...input }) }));
    ranges.add({ from: 1, to: 2 });
    store.edit({ from: 0, insert: '__' });
    expect(ranges.all()).toMatchObject([{ from: 3, to: 4 }]);
  });
});

describe('filters', () => {
  const rewrite = (replace) => (change) => change.edits().map((edit) => ({ ...edit, insert: replace(edit.insert) }));

  test('each sees what the later ones made of an edit, and the carets follow', () => {
    const store = createEditorStore({ text: 'x' });
    store.use({ filter: rewrite((text) => text.toUpperCase()) });
    store.use({ filter: rewrite((text) => text.replace('&', 'and')) });
    store.run('insertText', 'a&');
    expect([store.getText(), store.getState().selection.main.head]).toEqual(['AANDx', 4]);
    store.dispatch({ edits: { from: 0, insert: 'pq' }, selection: EditorSelection.single(1) });
    expect([store.getText(), store.getState().selection.main.head]).toEqual(['PQAANDx', 1]);
  });

  test("a refusal can say why until the next input, and stops neither the app's edits nor undo", () => {
    const store = createEditorStore();
    store.use({ filter: () => (showNotice(store, { message: 'No', until: 'input' }), false) });
    expect(store.run('insertText', 'a')).toBe(false);
    store.edit({ from: 0, insert: 'b' });
    expect([store.getText(), noticesField.read(store.getState()).length]).toEqual(['b', 1]);
    store.undo();
    expect([store.getText(), noticesField.read(store.getState()).length]).toEqual(['', 0]);
  });
});

describe('key layers', () => {
  test('a layer that only places the caret leaves keys to the keymap', () => {
    const store = createEditorStore();
    store.use({ keys: { caretAt: () => 0, priority: 1 } });
    expect([pressKey(store, 'Enter'), store.getText()]).toEqual([true, '\n']);
  });

  test('the latest layer that applies comes first, and what it declines falls through to the keymap', () => {
    const store = createEditorStore();
    const seen = [];
    const note = (name, takes) => () => (seen.push(name), takes);
    store.use({ keys: { keys: { Enter: note('high', false) }, priority: 1 } });
    store.use({ keys: { Enter: note('default', false) } });
    store.use({ keys: { keys: { Enter: note('first', false) } } });
    store.use({ keys: [{ when: () => false, onKey: note('off', true) }, { onKey: note('last', false) }] });
    expect(pressKey(store, 'Enter')).toBe(true);
    expect([seen, store.getText()]).toEqual([['high', 'last', 'first', 'default'], '\n']);
    store.use({ keys: { keys: { Enter: null } } });
    expect([pressKey(store, 'Enter'), store.getText()]).toEqual([false, '\n']);
  });

  test("a keymap's own entries beat an extension's default keys, which beat the preset", () => {
    const store = createEditorStore({ keymap: { keys: { F6: 'undo', F7: null } } });
    store.use({ keys: { F2: 'selectAll', F6: 'selectAll', F7: 'selectAll' } });
    const bindings = keyBindingsOf(store.getState());
    expect(['F2', 'F6', 'F7'].map((key) => bindings.get(key))).toEqual(['selectAll', 'undo', undefined]);
    expect(pressKey(store, 'F7')).toBe(false);
  });

  test('a chord waits for its next key, and swallows one that means nothing', () => {
    const store = createEditorStore({ text: 'ab', keymap: { keys: { 'Ctrl+K Ctrl+A': 'selectAll' } } });
    const pending = () => pendingKeysField.read(store.getState());
    expect([pressKey(store, 'Ctrl+K'), pending()]).toEqual([true, 'Ctrl+K']);
    expect([pressKey(store, 'Enter'), pending(), store.getText()]).toEqual([true, undefined, 'ab']);
    pressKey(store, 'Ctrl+K');
    pressKey(store, 'Ctrl+A');
    expect(store.getState().selection.main.to).toBe(2);
  });

  test('of a key and a chord that starts with it, the later entry of a keymap wins', () => {
    const keysOf = (keys) => [...resolveKeymap({ extends: null, keys }, false).keys()];
    expect(keysOf({ 'Mod+K': 'a', 'Mod+K c': 'b' })).toEqual(['Ctrl+K C']);
    expect(keysOf({ 'Mod+K C': 'b', 'Mod+K': 'a' })).toEqual(['Ctrl+K']);
    expect(keysOf({ 'Mod+K C': 'b', 'Mod+K': null })).toEqual([]);
  });

  test('a layer can take typed text, or block all of it', () => {
    const store = createEditorStore();
    store.use({ keys: { onText: (_store, text) => text === 'a' } });
    for (const text of 'ab') typeText(store, text);
    store.use({ keys: { blocksText: true } });
    typeText(store, 'c');
    expect(store.getText()).toBe('b');
  });
});

test('loads that fail share one notice, whose retry fetches them all', async () => {
  const store = createEditorStore({ onError() {} });
  const loaded = [];
  let isOnline = false;
  for (const name of 'ab') {
    const load = () => (isOnline ? Promise.resolve(name) : Promise.reject(new Error('Offline')));
    loadOnDemand(store, load, (code) => loaded.push(code));
  }
  await expect.poll(() => noticesField.read(store.getState())).toMatchObject([{ id: 'loadFailed' }]);
  isOnline = true;
  noticesField.read(store.getState())[0].actions[0].run();
  await expect.poll(() => loaded).toEqual(['a', 'b']);
  expect(noticesField.read(store.getState())).toEqual([]);
});

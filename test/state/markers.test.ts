import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createEditorStore } from '../../src/commands/create-editor-store.js';
import type { EditorStore } from '../../src/state/store/store-types.js';

const marked = (store: EditorStore) => store.markers.all().map(({ from, to }) => store.getText().slice(from, to));

describe('a marker', () => {
  it('stays on its word alone after Enter at the top', () => {
    const store = createEditorStore({ text: 'a\nb' });
    store.markers.add({ from: 2, to: 3 });
    store.run('insertBreak');
    store.edit({ from: 3, insert: '\n' });
    expect(marked(store)).toEqual(['b']);
  });

  it('comes back when the text that replaced everything is undone', () => {
    const store = createEditorStore({ text: 'aa bb cc' });
    store.markers.add({ from: 3, to: 5, type: 'warning' });
    store.dispatch({ edits: { from: 0, to: 8, insert: 'x' }, origin: 'typing' });
    expect(marked(store)).toEqual([]);
    store.undo();
    expect(marked(store)).toEqual(['bb']);
  });

  it('does not come back on undo once the app has cleared it', () => {
    const store = createEditorStore({ text: 'aa bb cc' });
    store.markers.add({ from: 3, to: 5 });
    store.edit({ from: 2, to: 6 });
    store.markers.clear();
    store.undo();
    expect(marked(store)).toEqual([]);
  });

  it('stands where it first stood after any edits are all undone, and where it last stood after they are redone', () => {
    const range = fc.tuple(fc.nat(30), fc.nat(6));
    const edit = fc.tuple(range, fc.nat(3), fc.boolean());
    const property = fc.property(fc.array(range), fc.array(edit), (ranges, edits) => {
      const store = createEditorStore({ text: 'x'.repeat(36) });
      store.markers.add(ranges.map(([from, length]) => ({ from, to: from + length })));
      const first = store.markers.all();
      for (const [[start, removed], inserted, join] of edits) {
        const { length } = store.getState().doc;
        const from = Math.min(start, length);
        store.dispatch({ edits: { from, to: Math.min(from + removed, length), insert: 'y'.repeat(inserted) }, join });
      }
      const last = store.markers.all();
      while (store.getState().canUndo) store.undo();
      expect(store.markers.all()).toEqual(first);
      while (store.getState().canRedo) store.redo();
      expect(store.markers.all()).toEqual(last);
    });
    fc.assert(property, { seed: 5, numRuns: 700 });
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createEditorStore } from '../../src/commands/create-editor-store.js';
import { lineOfRow, rowAt, rowCount, rowSpan } from '../../src/state/rows/rows.js';
import type { EditorStore } from '../../src/state/store/store-types.js';

/** What is hidden, and the rows that are left, worked out from the plain text and the list of folds. */
function naiveRows(store: EditorStore) {
  const text = store.getText();
  const whole = (at: number) => (/^(\r\n|😀)$/.test(text.slice(Math.max(0, at - 1), at + 1)) ? at - 1 : at);
  const collapsed = store.folds
    .all()
    .filter((fold) => fold.collapsed)
    .map(({ from, to }) => ({ from: whole(from), to: whole(to) }))
    .filter(({ from, to }) => from < to)
    .sort((a, b) => a.from - b.from);
  const hidden: { from: number; to: number }[] = [];
  for (const fold of collapsed) {
    const last = hidden.at(-1);
    if (last && fold.from < last.to) last.to = Math.max(last.to, fold.to);
    else hidden.push(fold);
  }
  const rows = [{ line: 0, lastLine: 0, from: 0, to: text.length }];
  for (const { 0: found, index } of text.matchAll(/\r\n?|\n/g)) {
    const row = rows.at(-1)!;
    if (hidden.some(({ from, to }) => from <= index && index < to)) row.lastLine++;
    else {
      row.to = index;
      rows.push({ line: row.lastLine + 1, lastLine: row.lastLine + 1, from: index + found.length, to: text.length });
    }
  }
  return { hidden, rows };
}

const someText = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\n', '\r\n', '\r', '😀'), maxLength, size: 'max' });
const place = fc.tuple(fc.nat(200), fc.oneof(fc.nat(4), fc.nat(30)));
const step = fc.oneof(
  { weight: 4, arbitrary: fc.record({ add: place, collapsed: fc.boolean(), automatic: fc.boolean() }) },
  {
    weight: 4,
    arbitrary: fc.record({ edits: fc.array(fc.tuple(place, someText(3)), { maxLength: 3 }), join: fc.boolean() }),
  },
  fc.record({ toggle: fc.nat() }),
  fc.record({ remove: fc.nat() }),
  fc.record({ select: place }),
  {
    weight: 4,
    arbitrary: fc.record({
      run: fc.constantFrom('undo', 'undo', 'redo', 'collapseAll', 'expandAll', 'expandFolding', 'backspaceChar'),
    }),
  },
);

describe('folded rows', () => {
  it('agree with a naive model through any run of folding, editing and undoing', () => {
    const property = fc.property(someText(60), fc.array(step, { maxLength: 30, size: 'max' }), (text, steps) => {
      const store = createEditorStore({ text });
      const rangeOf = ([start, length]: [number, number]) => {
        const end = store.getState().doc.length;
        return { from: start % (end + 1), to: Math.min(end, (start % (end + 1)) + length) };
      };
      for (const action of steps) {
        const folds = store.folds.all();
        if ('add' in action) {
          const { from, to } = rangeOf(action.add);
          const { collapsed, automatic } = action;
          if (from < to) store.folds.add({ from, to, collapsed, automatic: collapsed && automatic });
        } else if ('edits' in action) {
          const edits = action.edits.map(([at, insert]) => ({ ...rangeOf(at), insert }));
          const apart = edits.filter((a, index) =>
            edits.slice(0, index).every((b) => a.to <= b.from || b.to <= a.from),
          );
          store.dispatch({ edits: apart, origin: 'api', join: action.join });
        } else if ('toggle' in action) {
          const fold = folds[action.toggle % folds.length];
          if (fold) store.folds.update(fold.id, { collapsed: !fold.collapsed });
        } else if ('remove' in action) store.folds.remove(folds[action.remove % folds.length]?.id ?? 0);
        else if ('select' in action) store.select(rangeOf(action.select).from, rangeOf(action.select).to);
        else store.run(action.run);

        const state = store.getState();
        const { hidden, rows } = naiveRows(store);
        const all = store.folds.all();
        expect(new Set(all.map(({ id }) => id)).size).toBe(all.length);
        expect(all.filter(({ from, to }) => !(from >= 0 && from < to && to <= state.doc.length))).toEqual([]);
        expect(state.hidden.all().map(({ from, to }) => ({ from, to }))).toEqual(hidden);
        expect(rowCount(state)).toBe(rows.length);
        expect(rows.map((_, row) => rowSpan(state, row))).toMatchObject(rows);
        expect(rows.map((_, row) => lineOfRow(state, row))).toEqual(rows.map(({ line }) => line));
        const offsets = Array.from({ length: state.doc.length + 1 }, (_, offset) => offset);
        expect(offsets.map((at) => rowAt(state, at))).toEqual(
          offsets.map((at) => rows.findLastIndex(({ from }) => from <= at)),
        );
        const { anchor, head } = state.selection.main;
        expect(hidden.filter(({ from, to }) => [anchor, head].some((at) => from < at && at < to))).toEqual([]);
      }
    });
    fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 300) });
  });
});

describe('a collapsed fold', () => {
  const text = 'a {\n  1\n}\nb {\n  2\n}\n';
  function folded() {
    const store = createEditorStore({ text });
    store.folds.add([
      { from: 3, to: 8, collapsed: true },
      { from: 13, to: 18 },
    ]);
    return store;
  }

  it('goes with its block when that is deleted, and the next block stays open', () => {
    const store = folded();
    store.select(0, 10);
    store.run('deleteChar');
    expect(store.folds.all()).toMatchObject([{ from: 3, to: 8, collapsed: false }]);
    expect(rowCount(store.getState())).toBe(4);
    store.undo();
    expect(store.folds.all().map(({ collapsed }) => collapsed)).toEqual([true, false]);
  });

  it('keeps hiding all of its text when an edit touches one of two folds that overlap', () => {
    const store = createEditorStore({ text: 'x'.repeat(40) });
    store.folds.add([
      { from: 5, to: 20, collapsed: true },
      { from: 12, to: 16, collapsed: true },
      { from: 18, to: 30, collapsed: true },
    ]);
    store.edit({ from: 17, to: 30 });
    expect(store.getState().hidden.all()).toMatchObject([{ from: 5, to: 17 }]);
  });

  it('goes when the run of typing that made its text is undone', () => {
    const store = createEditorStore({ text: '' });
    store.dispatch({ edits: { from: 0, insert: 'a' }, origin: 'typing' });
    store.folds.add({ from: 0, to: 1 });
    store.dispatch({ edits: { from: 1, insert: 'b' }, join: true });
    store.undo();
    expect(store.folds.all()).toEqual([]);
  });

  it('opens instead of losing text to a Backspace', () => {
    const store = folded();
    store.select(8);
    store.run('backspaceChar');
    expect(store.getText()).toBe(text);
    expect(store.getState().hidden.size).toBe(0);
  });

  it('opens when Go to Line or undo leads into it', () => {
    const store = folded();
    store.run('goToLine', '2');
    expect(store.getState().hidden.size).toBe(0);
    store.edit({ from: 6, insert: '0' });
    store.run('collapseAll');
    store.undo();
    expect(store.folds.all().map(({ collapsed }) => collapsed)).toEqual([false, true]);
  });

  it('is refused, with the rest of its batch, when it is empty or out of range', () => {
    const store = folded();
    expect(() =>
      store.folds.add([
        { from: 0, to: 2 },
        { from: 4, to: 4 },
      ]),
    ).toThrow('4–4 is empty');
    expect(() => store.folds.add({ from: 0, to: 99 })).toThrow('99 is out of range');
    expect(store.folds.all()).toHaveLength(2);
  });
});

import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createEditorStore } from '../../src/commands/index.js';
import { resumeDocument, stashDocument } from '../../src/state/store/stash.js';
import { Rope } from '../../src/text/rope.js';
import { markedText, run, storeOf, typeInto } from '../commands/marked-text.js';

afterEach(() => void vi.useRealTimers());

const text = fc
  .array(fc.constantFrom('a', 'b', '\n', '\r', '\r\n', '😀'), { maxLength: 8 })
  .map((pieces) => pieces.join(''));
const editList = fc.array(fc.tuple(fc.nat(), fc.nat(), text), { minLength: 1, maxLength: 3 });
const action = fc.oneof(fc.constantFrom('undo', 'redo'), fc.array(editList, { minLength: 1, maxLength: 3 }));

test('edits, batches, undo and redo agree with a list of plain strings, and so do the reported changes', () => {
  const law = fc.property(text, fc.array(action, { maxLength: 25, size: 'max' }), (start, actions) => {
    const store = createEditorStore();
    store.load(Rope.from(start, 2));
    let mirror = start;
    store.subscribe(({ change }) => {
      for (const { from, to, insert } of change?.edits().reverse() ?? []) {
        mirror = mirror.slice(0, from) + insert + mirror.slice(to);
      }
    });
    const versions = [start];
    let at = 0;
    for (const step of actions) {
      if (step === 'undo' || step === 'redo') {
        store[step]();
        at = Math.max(0, Math.min(at + (step === 'undo' ? -1 : 1), versions.length - 1));
      } else {
        let current = versions[at]!;
        store.batch(() => {
          for (const list of step) {
            const cuts = list
              .flatMap(([a, b]) => [a, b].map((cut) => cut % (current.length + 1)))
              .sort((a, b) => a - b);
            // Each edit inserts something, so that no batch cancels out.
            const edits = list.map(([, , insert], index) => ({
              from: cuts[2 * index]!,
              to: cuts[2 * index + 1]!,
              insert: insert || 'x',
            }));
            store.edit(edits);
            for (const { from, to, insert } of edits.reverse())
              current = current.slice(0, from) + insert + current.slice(to);
          }
        });
        versions.splice(++at, Infinity, current);
      }
      const { doc, canUndo, canRedo } = store.getState();
      expect([doc.toString(), mirror]).toEqual([versions[at], versions[at]]);
      expect(doc.lineCount).toBe(versions[at]!.split(/\r\n?|\n/).length);
      expect([canUndo, canRedo]).toEqual([at > 0, at < versions.length - 1]);
    }
  });
  fc.assert(law, { seed: 3, numRuns: 400 });
});

describe('undo', () => {
  test('takes back a run of typing with the selection that it replaced, and redo restores the caret', () => {
    const store = storeOf('a «b» c');
    typeInto(store, 'one two');
    expect(run(store, 'undo')).toBe('a «b» c');
    expect(run(store, 'moveToLineEnd redo')).toBe('a one two‸ c');
  });

  test('starts a new step at Enter, at a change from typing to deleting, and after the caret has moved', () => {
    const store = storeOf('‸');
    typeInto(store, 'ab\ncde');
    run(store, 'backspaceChar backspaceChar');
    typeInto(store, 'x');
    run(store, 'moveToPreviousChar moveToNextChar');
    typeInto(store, 'y');
    const steps = Array.from({ length: 6 }, () => run(store, 'undo'));
    expect(steps).toEqual(['ab\ncx‸', 'ab\nc‸', 'ab\ncde‸', 'ab\n‸', 'ab‸', '‸']);
  });

  test('starts a new step after a pause', () => {
    vi.useFakeTimers();
    const store = storeOf('‸');
    typeInto(store, 'ab');
    vi.advanceTimersByTime(2000);
    typeInto(store, 'cd');
    expect(run(store, 'undo')).toBe('ab‸');
  });

  test('goes back no further than the limit', () => {
    const store = storeOf('‸', { historyLimit: 2 });
    typeInto(store, 'a\nb');
    expect(run(store, 'undo undo undo')).toBe('a‸');
  });

  test('passes over edits that cancelled out', () => {
    const store = storeOf('‸');
    typeInto(store, 'a');
    store.dispatch({ edits: { from: 1, insert: 'n' }, origin: 'composing' });
    store.dispatch({ edits: { from: 1, to: 2 }, origin: 'composing', join: true });
    expect(run(store, 'undo')).toBe('‸');
    expect(store.getState().canUndo).toBe(false);
  });

  test('keeps a composition that was emptied and went on apart from the step before it', () => {
    const store = storeOf('‸');
    typeInto(store, 'a');
    store.dispatch({ edits: { from: 1, insert: 'n' }, origin: 'composing' });
    store.dispatch({ edits: { from: 1, to: 2 }, origin: 'composing', join: true });
    store.dispatch({ edits: { from: 1, insert: '你' }, origin: 'composing', join: true });
    expect(run(store, 'undo')).toBe('a‸');
  });

  test('brings back a marker whose text was typed over', () => {
    const store = storeOf('«aa bb cc»');
    store.markers.add({ from: 3, to: 5 });
    typeInto(store, 'xy');
    expect(store.markers.all()).toEqual([]);
    store.undo();
    expect(store.markers.all()).toMatchObject([{ from: 3, to: 5 }]);
  });

  test('starts anew with another document', () => {
    const store = storeOf('‸');
    typeInto(store, 'a');
    store.setText('b');
    expect(store.undo()).toBe(false);
    expect(markedText(store)).toBe('‸b');
  });
});

test('a document that was put aside during an undo group makes separate steps when it is back', () => {
  const store = createEditorStore();
  const endGroup = store.groupUndo();
  store.edit({ from: 0, insert: 'a' });
  const stash = stashDocument(store);
  store.setText('other');
  endGroup();
  resumeDocument(store, stash);
  store.edit({ from: 1, insert: 'b' });
  store.undo();
  expect(store.getText()).toBe('a');
});

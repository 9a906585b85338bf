import { describe, expect, test, vi } from 'vitest';
import { createEditorStore } from '../../src/commands/index.js';
import { EditorSelection, SelectionRange } from '../../src/state/selection/selection.js';
import type { EditorStore } from '../../src/state/store/store-types.js';
import { markedText, run, storeOf, typeInto } from '../commands/marked-text.js';

describe('a batch', () => {
  test('is one notification and one undo step, even with moves between its edits', () => {
    const store = storeOf('‸a');
    const listener = vi.fn();
    store.subscribe(listener);
    store.batch(() => {
      typeInto(store, 'x');
      store.batch(() => run(store, 'moveToLineEnd insertBreak'));
      store.edit({ from: 0, insert: 'y' });
    });
    expect(listener).toHaveBeenCalledOnce();
    expect(store.getText()).toBe('yxa\n');
    expect(run(store, 'undo')).toBe('‸a');
  });

  test('that throws leaves nothing behind', () => {
    const store = storeOf('‸a');
    const before = store.getState();
    const failing = () => {
      store.edit({ from: 0, insert: 'x' });
      store.select(99);
    };
    expect(() => store.batch(failing)).toThrow(RangeError);
    expect(store.getState()).toBe(before);
  });
});

test('all listeners hear of one update before any hears of the next', () => {
  const store = storeOf('');
  const heard: string[] = [];
  store.subscribe(({ state }) => state.doc.length === 1 && store.edit({ from: 1, insert: 'b' }));
  const unsubscribe = store.subscribe(({ state }) => heard.push(state.doc.toString()));
  store.edit({ from: 0, insert: 'a' });
  unsubscribe();
  store.edit({ from: 0, insert: 'c' });
  expect(heard).toEqual(['a', 'ab']);
});

test.each<[RegExp, (store: EditorStore) => unknown]>([
  [/Offset 4 is out of range/, (store) => store.edit({ from: 4, insert: 'x' })],
  [/Offset 0.5 is out of range/, (store) => store.select(0.5)],
  [/Offset NaN is out of range/, (store) => store.reveal(NaN)],
  [/ends before it starts/, (store) => store.edit({ from: 2, to: 1 })],
  [
    /0–2 and 1–3 overlap/,
    (store) =>
      store.edit([
        { from: 0, to: 2 },
        { from: 1, to: 3 },
      ]),
  ],
  [/must be a string/, (store) => store.edit({ from: 0, insert: 1 as never })],
  [/must be a string/, (store) => store.setText(null as never)],
  [/Unknown command "toString"/, (store) => store.run('toString')],
  [/Unknown language "klingon"/, (store) => store.configure({ tabSize: 2, language: 'klingon' })],
  [/tabSize/, (store) => store.configure({ tabSize: 0 })],
  [/Unknown line break "x"/, (store) => store.setLineBreak('x' as never)],
])('bad input gets the error %s and leaves the state as it was', (message, act) => {
  const store = storeOf('abc');
  const before = store.getState();
  expect(() => act(store)).toThrow(message);
  expect(store.getState()).toBe(before);
});

test("read-only and filterEdit stop the user's edits, but not the app's", () => {
  for (const options of [{ readOnly: true }, { disabled: true }, { filterEdit: () => false }]) {
    const store = storeOf('a‸', options);
    expect(store.run('insertText', 'x')).toBe(false);
    store.edit({ from: 0, insert: 'b' });
    expect(markedText(store)).toBe('ba‸');
  }
});

test('a registered command stands in for a built-in one until it is removed', () => {
  const store = storeOf('a‸');
  const remove = store.registerCommand('deleteLine', () => false);
  expect(run(store, 'deleteLine')).toBe('a‸');
  remove();
  expect(run(store, 'deleteLine')).toBe('‸');
});

test('converting line breaks is one undo step that keeps the caret', () => {
  const store = storeOf('a\r\nb\nc‸');
  expect(store.getState().lineBreak).toBe('mixed');
  store.setLineBreak('crlf');
  expect([markedText(store), store.getState().lineBreak]).toEqual(['a\r\nb\r\nc‸', 'crlf']);
  expect([run(store, 'undo'), store.getState().lineBreak]).toEqual(['a\r\nb\nc‸', 'mixed']);
});

describe('a selection', () => {
  test('sorts its ranges and merges those that overlap, keeping the main one', () => {
    const ranges = [
      new SelectionRange(7),
      new SelectionRange(4, 2),
      new SelectionRange(0, 3),
      new SelectionRange(4, 5),
    ];
    const selection = new EditorSelection(ranges, 1);
    expect(selection.ranges.map(({ anchor, head }) => [anchor, head])).toEqual([
      [4, 0],
      [4, 5],
      [7, 7],
    ]);
    expect(selection.mainIndex).toBe(0);
  });

  test('never parts a CRLF or a surrogate pair', () => {
    const store = createEditorStore({ text: 'a\r\n😀' });
    store.select(2, 4);
    expect(markedText(store)).toBe('a«\r\n»😀');
  });

  test("leaves out the app's insertions at its ends", () => {
    const store = storeOf('«a» ‸');
    store.edit([0, 1, 2].map((from) => ({ from, insert: 'x' })));
    expect(markedText(store)).toBe('x«a»x ‸x');
  });
});

test('an unknown language leaves the grammar that is loading to arrive', async () => {
  const store = createEditorStore({ language: 'lua' });
  const waiting = store.getState().language;
  expect(() => store.configure({ language: 'no such language' })).toThrow('Unknown language');
  await store.whenIdle();
  expect(store.getState().language).not.toBe(waiting);
  expect(store.getState().language.lineComment).toBe('--');
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEditorStore } from '../../src/commands/index.js';
import { loadLanguage } from '../../src/language/index.js';
import { EditorSelection, SelectionRange } from '../../src/state/selection/selection.js';
import { areInseparable } from '../../src/text/line-breaks.js';
import { Rope } from '../../src/text/rope.js';

const language = await loadLanguage('java');
const ids = createEditorStore()
  .commandIds()
  .filter((id) => !/^(undo|redo|goToLine)$/.test(id));
const piece = fc.constantFrom(
  'a',
  'Bc',
  ' ',
  '  ',
  '\t',
  '\n',
  '\r\n',
  '{',
  '}',
  '(',
  ')',
  '"',
  '//',
  '/*',
  '*/',
  '😀',
  '日',
);
const pair = fc.tuple(fc.nat(60), fc.option(fc.nat(60), { freq: 2, nil: undefined }));
const flag = fc.boolean();

const scene = fc.record({
  text: fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join('')),
  ranges: fc.array(pair, { minLength: 1, maxLength: 4 }),
  folds: fc.array(pair, { maxLength: 2 }),
  options: fc.record({ virtualSpace: flag, closeBrackets: flag, wrap: flag, insertSpaces: flag }),
  steps: fc.array(fc.tuple(fc.constantFrom(...ids), piece), { minLength: 1, maxLength: 12 }),
});

function storeFor({ text, ranges, folds, options }: typeof scene extends fc.Arbitrary<infer Scene> ? Scene : never) {
  const store = createEditorStore({ language, ...options });
  store.load(Rope.from(text, 4));
  store.update((state) => ({ ...state, viewMetrics: { pageRows: 2, wrapCells: 6 } }));
  const toRange = ([anchor, head = anchor]: [number, number | undefined]) =>
    new SelectionRange(anchor % (text.length + 1), head % (text.length + 1));
  store.dispatch({ selection: new EditorSelection(ranges.map(toRange)) });
  for (const fold of folds) {
    const { from, to } = new EditorSelection([toRange(fold)]).fit(store.getState().doc).main;
    if (from < to) store.folds.add({ from, to, collapsed: true });
  }
  return store;
}

const argumentFor = (id: string, typed: string) => (/^insert(Text|Column|Snippet)$/.test(id) ? typed : undefined);

test('any command on any selection parts no character, and is undone and redone in one step', () => {
  const law = fc.property(scene, (given) => {
    const store = storeFor(given);
    for (const [id, typed] of given.steps) {
      const before = store.getState();
      store.run(id, argumentFor(id, typed));
      const after = store.getState();
      const text = store.getText();
      expect(text).not.toMatch(/\p{Surrogate}|\r(?!\n)/u);
      for (const { anchor, head } of after.selection.ranges) {
        for (const at of [anchor, head])
          expect(areInseparable(text.charCodeAt(at - 1), text.charCodeAt(at))).toBe(false);
      }
      if (after.doc === before.doc) continue;
      store.undo();
      expect(store.getText()).toBe(before.doc.toString());
      expect(store.getState().selection.equals(before.selection)).toBe(true);
      store.redo();
      expect(store.getText()).toBe(text);
    }
  });
  fc.assert(law, { seed: 1, numRuns: 600 });
});

test('no command changes a read-only document', () => {
  const law = fc.property(scene, (given) => {
    const store = storeFor(given);
    store.configure({ readOnly: true });
    for (const [id, typed] of given.steps) store.run(id, argumentFor(id, typed));
    expect(store.getText()).toBe(given.text);
  });
  fc.assert(law, { seed: 2, numRuns: 300 });
});

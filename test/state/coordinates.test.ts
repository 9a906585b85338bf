import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEditorStore } from '../../src/commands/index.js';
import {
  modelPositionAt,
  modelToView,
  placeAtViewPosition,
  shiftViewPosition,
  viewPositionAt,
  viewToModel,
  type ViewPosition,
} from '../../src/state/rows/coordinates.js';
import { hiddenWithin } from '../../src/state/rows/hidden.js';
import { LONG_ROW_LENGTH } from '../../src/state/rows/row-layout.js';

function stateOf(text: string, wrapCells = Infinity, folds: { from: number; to: number; label?: string }[] = []) {
  const store = createEditorStore({ text, wrap: wrapCells < Infinity });
  store.folds.add(folds.map((fold) => ({ ...fold, collapsed: true })));
  return { ...store.getState(), viewMetrics: { pageRows: 10, wrapCells } };
}

test('a model column counts units, and a view column counts cells', () => {
  const state = stateOf('a\r\n\t日😀e\u0301x');
  expect(modelPositionAt(state, 9)).toEqual({ line: 1, column: 6 });
  expect(viewPositionAt(state, 9)).toEqual({ row: 1, column: 9 });
});

test('places in virtual space share an offset and differ in column', () => {
  const state = stateOf('\tb\nc');
  expect(placeAtViewPosition(state, { row: 0, column: 8 })).toEqual({ offset: 2, space: 3 });
  expect(viewToModel(state, { row: 0, column: 8 })).toEqual({ line: 0, column: 5 });
  expect(modelToView(state, { line: 0, column: 5 })).toEqual({ row: 0, column: 8 });
});

test('folding changes the view position and not the model position', () => {
  const state = stateOf('a {\nb\n} c\nd', Infinity, [{ from: 3, to: 6, label: '...' }]);
  expect(modelToView(state, { line: 2, column: 2 })).toEqual({ row: 0, column: 8 });
  expect(modelToView(state, { line: 1, column: 1 })).toEqual({ row: 0, column: 3 });
  expect(viewToModel(state, { row: 1, column: 0 })).toEqual({ line: 3, column: 0 });
});

test('the offset at a wrap has two view positions', () => {
  const state = stateOf('aaa bbb', 4);
  expect(viewPositionAt(state, 4)).toEqual({ row: 0, subRow: 1, column: 0 });
  expect(viewPositionAt(state, { offset: 4, upstream: true })).toEqual({ row: 0, column: 4 });
  expect(placeAtViewPosition(state, { row: 0, column: 50 })).toEqual({ offset: 4, upstream: true });
});

test('a very long row counts one cell for each unit, and still parts no character', () => {
  const state = stateOf('😀'.repeat(LONG_ROW_LENGTH), 101);
  expect(viewPositionAt(state, 204)).toEqual({ row: 0, subRow: 2, column: 2 });
  expect(placeAtViewPosition(state, { row: 0, subRow: 1, column: 1 }).offset).toBe(100);
});

test('a position outside the document is an error', () => {
  const state = stateOf('a');
  expect(() => viewToModel(state, { row: 1, column: 0 })).toThrow(/Row 1/);
  expect(() => viewToModel(state, { row: 0, subRow: 1, column: 0 })).toThrow(/Sub-row 1/);
  expect(() => modelToView(state, { line: 1, column: 0 })).toThrow(/Line 1/);
});

test('with any folds and wrapping, visible offsets and view positions convert both ways and keep their order', () => {
  const pieces = fc.array(fc.constantFrom('a', 'b', ' ', '\t', '\n', '\r\n', '日', '😀'), {
    maxLength: 40,
    size: 'max',
  });
  const folds = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom('…', '{ 3 }')), { maxLength: 3 });
  const law = fc.property(pieces, folds, fc.constantFrom(3, 7, Infinity), (parts, cuts, wrapCells) => {
    const offsets = [0];
    for (const part of parts) offsets.push(offsets.at(-1)! + part.length);
    const ranges = cuts.map(([a, b, label]) => ({
      from: offsets[a % offsets.length]!,
      to: offsets[b % offsets.length]!,
      label,
    }));
    const state = stateOf(
      parts.join(''),
      wrapCells,
      ranges.filter(({ from, to }) => from < to),
    );
    let previous: ViewPosition | undefined;
    for (const offset of offsets.filter((at) => hiddenWithin(state, at).length === 0)) {
      const position = viewPositionAt(state, offset);
      expect(placeAtViewPosition(state, position).offset).toBe(offset);
      expect(modelToView(state, modelPositionAt(state, offset))).toEqual(position);
      if (previous && previous.row === position.row && previous.subRow === position.subRow) {
        expect(position.column).toBeGreaterThan(previous.column);
      } else if (previous) {
        expect({ subRow: 0, ...shiftViewPosition(state, previous, 1) }).toEqual({
          subRow: 0,
          ...position,
          column: previous.column,
        });
      }
      previous = position;
    }
  });
  fc.assert(law, { seed: 4, numRuns: 400 });
});

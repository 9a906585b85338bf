import { createEditorStore, foldSpanKind, saveFolds } from 'ropewalk/core';
import { expect, test } from 'vitest';
import { outlineOf } from '../../src/state/folding/outline.js';

async function create() {
  const store = createEditorStore({ text: 'a\nb\nc\nd\n{\ne\n}', language: 'javascript' });
  await store.whenIdle();
  store.ranges(foldSpanKind).add([
    { from: 1, to: 7 },
    { from: 3, to: 5 },
  ]);
  const collapsed = () => store.folds.all().map(({ from, to }) => [from, to]);
  return { store, collapsed };
}

test('given spans stand in for those of the language, and are saved only while they are collapsed', async () => {
  const { store, collapsed } = await create();
  const rows = [0, 1, 2, 3, 4, 5, 6].map((line) => ({ line, lastLine: line }));
  const starts = () => outlineOf(store.getState(), rows).flatMap(({ sign }, index) => (sign ? index - 1 : []));
  expect(starts()).toEqual([0, 1]);
  expect(saveFolds(store.getState()).folds).toEqual([]);
  store.run('collapseAll');
  expect(collapsed()).toEqual([
    [1, 7],
    [3, 5],
  ]);
  store.run('expandAll');
  expect(collapsed()).toEqual([]);
  store.ranges(foldSpanKind).clear();
  expect(starts()).toEqual([4]);
});

test('collapsing takes the innermost given span, and then the one around it', async () => {
  const { store, collapsed } = await create();
  store.select(4);
  store.run('collapseFolding');
  expect(collapsed()).toEqual([[3, 5]]);
  store.run('collapseFolding');
  expect(collapsed()).toEqual([
    [1, 7],
    [3, 5],
  ]);
});

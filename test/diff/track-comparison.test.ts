import { expect, onTestFinished, test } from 'vitest';
import { createEditorStore, Rope, TooLargeError, type EditorStore } from '../../src/core.js';
import { defineComparisonField, trackComparison } from '../../src/diff/live/track-comparison.js';
import { openIndexed, tinyPages, utf8 } from '../file/sources.js';
import { expectToRebuild, joinLines, markedLines, numbered } from './texts.js';

const long = joinLines(numbered(30_000));

function track(store: EditorStore, original: string | Rope) {
  const field = defineComparisonField();
  const seen: { error?: Error } = {};
  const a = typeof original === 'string' ? Rope.from(original) : original;
  onTestFinished(trackComparison(store, field, a, {}, (error) => (seen.error = error)));
  const read = () => field.read(store.getState());
  async function settled() {
    await expect.poll(() => read() && !read()!.unsettled, { timeout: 20_000 }).toBe(true);
    return read()!.hunks;
  }
  return { read, settled, seen };
}

test('edits made while a long text is being compared are part of the result', async () => {
  // Too long to be compared at once.
  const long = joinLines(numbered(150_000));
  const store = createEditorStore({ text: long.replace('line 20000\n', '') });
  const { read, settled } = track(store, long);
  expect(read()).toBeUndefined();
  store.edit({ from: 0, insert: 'first\n' });
  store.append('last\n');
  const hunks = await settled();
  expectToRebuild(long, store.getText(), hunks);
  expect(markedLines(hunks)).toBe(3);
});

test('replacing the whole text, and undoing that, settle on the fewest lines', async () => {
  const store = createEditorStore({ text: long });
  const { settled } = track(store, long);
  await settled();
  store.edit({ from: 0, to: long.length, insert: long.replace('line 7\n', 'seven\n') });
  expect(await settled()).toEqual([{ fromA: 7, toA: 8, fromB: 7, toB: 8 }]);
  store.undo();
  expect(await settled()).toEqual([]);
});

test('two edits far apart that cancel each other leave no hunk', async () => {
  const text = 'same\n'.repeat(200);
  const store = createEditorStore({ text });
  const { settled } = track(store, text);
  store.edit({ from: 0, insert: 'same\n' });
  store.edit({ from: 900, to: 905 });
  expect(await settled()).toEqual([]);
});

test('a document that is loaded during the work is the one that is compared', async () => {
  const store = createEditorStore({ text: `first\n${long}` });
  const { settled } = track(store, long);
  store.setText(`${long}last\n`);
  expect(await settled()).toEqual([{ fromA: 30_000, toA: 30_000, fromB: 30_000, toB: 30_001 }]);
});

test('a paged file is compared with its text as it was opened', async () => {
  const store = await openIndexed(utf8(joinLines(numbered(300))), tinyPages);
  const { settled } = track(store, store.getState().doc);
  store.perform(() => store.edit({ from: store.getState().doc.lineStart(200), insert: 'new\n' }));
  await store.whenIdle();
  expect(await settled()).toEqual([{ fromA: 200, toA: 200, fromB: 200, toB: 201 }]);
  expect(store.errors).toEqual([]);
});

test('a text past the limit is refused, and can still be edited', async () => {
  let huge = Rope.from('x'.repeat(2048));
  while (huge.length < 2 ** 28) huge = huge.concat(huge);
  const store = createEditorStore({ text: 'a' });
  const { seen } = track(store, huge);
  await expect.poll(() => seen.error).toBeInstanceOf(TooLargeError);
  store.edit({ from: 0, insert: 'b' });
  expect([store.getText(), seen.error?.name]).toEqual(['ba', 'TooLargeError']);
});

test('a long text with many changes has its hunks at once, and settles on the fewest lines', async () => {
  const lines = numbered(30_000).map((line, at) => (at % 3 ? line : '}'));
  const [a, b] = [lines, lines.filter((_, at) => at % 41 > 1)].map(joinLines);
  const { read, settled } = track(createEditorStore({ text: b }), a);
  expectToRebuild(a, b, read()!.hunks);
  expect(read()!.unsettled).toBeDefined();
  expect(markedLines(await settled())).toBe(lines.filter((_, at) => at % 41 <= 1).length);
});

import { expect, test } from 'vitest';
import { clipboardHistoryField, createEditorStore } from '../../src/commands/index.js';
import { matchingBrackets } from '../../src/state/selection/bracket-match.js';
import { TooLargeError } from '../../src/text/page.js';
import { run } from './marked-text.js';
import { pagedDocument } from './paged-document.js';

const page = 'one line of a long log, 32 wide\n'.repeat(2048);

/** A gigabyte in 16,384 pages. */
function gigabyte() {
  const errors: Error[] = [];
  const store = createEditorStore({ onError: (error) => errors.push(error) });
  const { doc, loaded } = pagedDocument(page, 16_384);
  store.load(doc);
  async function runAll(...ids: string[]) {
    for (const id of ids) store.run(id);
    await store.whenIdle();
    return store.getState();
  }
  return { store, doc, loaded, errors, runAll };
}

test.each([
  ['deleteChar', 0],
  ['deleteLine', 0],
  ['duplicateSelection', 2 ** 31],
])('select all, %s and undo read only the ends of a gigabyte', async (id, length) => {
  const { runAll, loaded, errors } = gigabyte();
  expect((await runAll('selectAll', id)).doc.length).toBe(length);
  expect((await runAll('undo')).doc.length).toBe(2 ** 30);
  expect([...loaded].sort()).toEqual([0, 16_383]);
  expect(errors).toEqual([]);
});

test('input that waits for a page keeps its order', async () => {
  const { store, runAll } = gigabyte();
  store.run('goToLine', '20000000:4');
  store.run('insertText', 'A');
  store.run('moveToNextWord');
  store.run('insertText', 'B');
  expect((await runAll()).doc.line(19_999_999).text).toBe('oneA lineB of a long log, 32 wide');
});

test('input that waits is dropped with its document, and later input runs once', async () => {
  const { store, doc, runAll } = gigabyte();
  store.run('insertText', 'old');
  store.load(doc);
  store.run('goToLine', 5000);
  store.run('insertText', 'new');
  expect((await runAll()).doc.length).toBe(doc.length + 3);
});

test.each(['clipboardCopy', 'clipboardCut', 'indentSelection', 'joinLines', 'toggleCase'])(
  '%s refuses a gigabyte without reading it',
  async (id) => {
    const { runAll, loaded, errors, doc } = gigabyte();
    const state = await runAll('selectAll', id);
    expect(errors).toEqual([expect.any(TooLargeError)]);
    expect(state.doc).toBe(doc);
    expect(clipboardHistoryField.read(state)).toEqual([]);
    expect(loaded.size).toBe(2);
  },
);

test('bracket matching gives nothing where its page is absent', () => {
  expect(matchingBrackets(gigabyte().store.getState())).toBeUndefined();
});

test('a line of five megabytes can be edited at its end', () => {
  const store = createEditorStore({ text: `${'word '.repeat(1_000_000)}END` });
  store.run('moveToLineEnd');
  store.run('insertText', '!');
  expect(run(store, 'insertBreak moveToPreviousChar moveToPreviousWord indentSelection').slice(-12)).toBe(
    'word END ‸!\n',
  );
});

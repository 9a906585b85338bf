import { expect, test, vi } from 'vitest';
import { createEditorStore, EditorSelection, noticesField, Rope, whenLoaded } from '../../src/core.js';
import { pagedDocument } from '../commands/paged-document.js';

/** Ten pages of two lines. A page whose index is in `failing` cannot be read. */
async function setUp() {
  const failing = new Set<number>();
  const pages = [...pagedDocument('aaa\nbbb\n', 10).doc.pieces()].map(({ page }: any, index) => ({
    ...page,
    hold: () => (failing.has(index) ? Promise.reject(new Error('No connection')) : page.hold()),
  }));
  const onError = vi.fn();
  const store = createEditorStore({ onError });
  store.load(Rope.fromPages(pages));
  await new Promise((resolve) => setTimeout(resolve));
  const lines = async () => (await store.whenIdle(), await whenLoaded(() => store.getText())).split('\n');
  const notices = () => noticesField.read(store.getState());
  return { store, failing, onError, lines, notices };
}

test("an app's edit means the document as it was at the call", async () => {
  const { store, lines } = await setUp();
  store.run('goToLine', 12);
  store.run('insertText', 'typed');
  store.edit({ from: store.getState().doc.length, insert: 'end' });
  store.edit({ from: 76, to: 79, insert: 'last' });
  store.dispatch({ selection: EditorSelection.single(72, 75) });
  expect((await lines()).slice(9)).toEqual('bbb aaa typedbbb aaa bbb aaa bbb aaa bbb aaa last end'.split(' '));
  expect(store.getState().selection.main).toMatchObject({ from: 77, to: 80 });
});

test('bad offsets are refused at the call, even while input waits', async () => {
  const { store } = await setUp();
  store.run('goToLine', 12);
  expect(() => store.edit({ from: 81, insert: 'x' })).toThrow(RangeError);
});

test('a waiting command that throws is reported, and what follows it is done', async () => {
  const { store, lines, onError } = await setUp();
  store.registerCommand('fail', () => void JSON.parse('{'));
  store.run('goToLine', 12);
  store.run('fail');
  store.run('insertText', 'typed');
  store.edit({ from: 80, insert: 'end' });
  expect(await lines()).toMatchObject({ 11: 'typedbbb', 20: 'end' });
  expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError));
});

test("typing is held while its page fails, the app's edits pass it, and a retry types it in its place", async () => {
  const { store, failing, lines, notices } = await setUp();
  failing.add(5);
  store.run('goToLine', 12);
  store.run('insertText', 'typed');
  store.append('end');
  await store.whenIdle();
  store.append('!');
  await store.whenIdle();
  expect(store.getState().doc.length).toBe(84);
  expect(notices()).toMatchObject([{ id: 'inputHeld' }]);
  failing.clear();
  notices()[0].actions[0].run();
  expect(await lines()).toMatchObject({ 11: 'typedbbb', 20: 'end!' });
  expect(notices()).toEqual([]);
});

test.each([
  ['it is discarded', (_store, notice) => notice.actions[1].run()],
  ['another document is loaded', (store) => store.setText('new')],
])('held typing is given back when %s', async (_name, end) => {
  const { store, failing, notices } = await setUp();
  failing.add(5);
  store.run('goToLine', 12);
  store.run('insertText', 'one');
  store.run('insertBreak');
  store.run('insertText', 'two');
  await store.whenIdle();
  end(store, notices()[0]);
  expect(notices()).toMatchObject([{ id: 'inputDropped', text: 'one\ntwo' }]);
  store.run('insertText', '>');
  expect(store.getState().doc.slice(0, 1)).toBe('>');
});

test('a jump that fails with nothing behind it is reported, and holds nothing up', async () => {
  const { store, failing, notices, onError } = await setUp();
  failing.add(5);
  store.run('goToLine', 12);
  await store.whenIdle();
  store.run('insertText', '>');
  expect([store.getState().doc.slice(0, 2), notices(), onError.mock.calls.length]).toEqual(['>a', [], 1]);
});

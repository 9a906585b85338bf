import { expect, test, vi } from 'vitest';
import { fileStatus, type EditorState, type EditorStore } from '../../../src/core.js';
import { resumeFile } from '../../../src/state/files/file-methods.js';
import {
  exportedText,
  nextTask,
  numberedLines,
  openIndexed,
  TestSource,
  tinyPages,
  utf8,
  watchedStore,
  wholeText,
} from '../../file/sources.js';

const text = numberedLines(2000);

function putBack(store: EditorStore, state: EditorState): void {
  store.update(({ documentId }) => ({ ...state, documentId: documentId + 1 }));
  resumeFile(store);
}

test.each([false, true])(
  'a document that is put back is indexed to its end (exported meanwhile: %s)',
  async (exports) => {
    const source = new TestSource(utf8(text));
    const resume = source.holdFrom(1);
    const store = watchedStore();
    await store.openFile(source, tinyPages);
    store.edit({ from: 0, insert: '!' });
    const [aside, stream] = [store.getState(), store.exportStream()];
    store.setText('other');
    resume();
    if (exports) expect(await new Response(stream).text()).toBe(`!${text}`);
    putBack(store, aside);
    await vi.waitFor(() => expect(store.getState().growing).toBeUndefined());
    expect([await wholeText(store), await exportedText(store)]).toEqual([`!${text}`, `!${text}`]);
    store.undo();
    await store.whenIdle();
    expect([await wholeText(store), fileStatus(store.getState())?.progress, store.errors]).toEqual([text, 1, []]);
  },
);

test('a document that is put aside keeps only the pages at its caret', async () => {
  const store = await openIndexed(utf8(text), tinyPages);
  store.select(5000);
  await store.whenIdle();
  await nextTask();
  const { doc } = store.getState();
  const loaded = () => [...doc.pieces()].filter((piece) => typeof piece !== 'string' && piece.page.peek()).length;
  const before = loaded();
  store.setText('other');
  expect(loaded()).toBeLessThan(before);
  expect(doc.positionAt(5000).line).toBe(text.slice(0, 5000).split('\n').length - 1);
});

test('an opening that a switch cut short starts again', async () => {
  const store = watchedStore();
  store.openFile(new Blob(['opened'])).catch(() => {});
  const aside = store.getState();
  store.setText('other');
  await nextTask();
  putBack(store, aside);
  await store.whenIndexed();
  expect(store.getText()).toBe('opened');
});

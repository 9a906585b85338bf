import { describe, expect, test, vi } from 'vitest';
import { appendStream, createEditorStore, droppedLines } from '../../../src/core.js';

function openStream<Chunk>() {
  let controller!: ReadableStreamDefaultController<Chunk>;
  const cancel = vi.fn();
  const stream = new ReadableStream<Chunk>({ start: (given) => void (controller = given), cancel });
  return { stream, controller, cancel };
}

describe('appendStream', () => {
  const text = 'é😀\r\n\x1b[31m山\x1b[0m\r\nend\r';

  test.each([
    ['bytes', Array.from(new TextEncoder().encode(text), (byte) => Uint8Array.of(byte))],
    ['UTF-16 units', text.split('')],
  ])('takes %s one by one, and never shows half a character or half a CRLF', async (_, chunks) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const store = createEditorStore();
    const { stream, controller } = openStream<string | Uint8Array>();
    const done = appendStream(store, stream);
    for (const chunk of chunks) {
      controller.enqueue(chunk);
      await vi.advanceTimersByTimeAsync(40);
      expect(store.getText()).not.toMatch(/[\r\ufffd\p{Cs}]$/u);
    }
    vi.useRealTimers();
    controller.close();
    await done;
    expect(store.getText()).toBe(text);
    expect(store.getState().canUndo).toBe(false);
  });

  test('gathers chunks that come together into few edits', async () => {
    const store = createEditorStore();
    const listener = vi.fn();
    store.subscribe(listener);
    const { stream, controller } = openStream<string>();
    for (let line = 0; line < 5000; line++) controller.enqueue(`${line}\n`);
    controller.close();
    await appendStream(store, stream);
    expect(store.getState().doc.lineCount).toBe(5001);
    expect(listener.mock.calls.length).toBeLessThan(500);
  });

  test('decodes another encoding', async () => {
    const store = createEditorStore();
    await appendStream(store, new Blob([Uint8Array.of(0x41, 0, 0xe9, 0)]).stream(), { encoding: 'utf-16le' });
    expect(store.getText()).toBe('Aé');
  });

  test.each(['abort', 'error', 'load'])('rejects on %s, and loses no text that had come', async (ending) => {
    const store = createEditorStore();
    const { stream, controller, cancel } = openStream<string>();
    const aborting = new AbortController();
    const done = appendStream(store, stream, { signal: aborting.signal });
    controller.enqueue('a');
    controller.enqueue('b');
    await vi.waitFor(() => expect(controller.desiredSize).toBe(1), { interval: 1 });
    await new Promise((resolve) => setImmediate(resolve));
    if (ending === 'abort') aborting.abort();
    else if (ending === 'error') controller.error(new Error('lost'));
    else store.setText('other');
    await expect(done).rejects.toMatchObject(ending === 'error' ? { message: 'lost' } : { name: 'AbortError' });
    expect(store.getText()).toBe(ending === 'load' ? 'other' : 'ab');
    expect(cancel).toHaveBeenCalledTimes(ending === 'error' ? 0 : 1);
  });

  test('refuses what is no stream of text or bytes', async () => {
    await expect(appendStream(createEditorStore(), null!)).rejects.toThrow('ReadableStream');
    const { stream, controller } = openStream<string>();
    controller.enqueue(1 as never);
    await expect(appendStream(createEditorStore(), stream)).rejects.toThrow('neither text nor bytes');
  });
});

describe('maxLines', () => {
  test('drops the oldest lines in the same update, and keeps markers, the selection and undo on their text', () => {
    const store = createEditorStore({ text: 'a\nb\nc', maxLines: 3 });
    store.edit({ from: 5, insert: '!' });
    store.select(4, 5);
    store.markers.add({ from: 4, to: 5 });
    const listener = vi.fn();
    store.subscribe(listener);
    store.append('\nd\r');
    expect([store.getText(), droppedLines(store.getState()), listener.mock.calls.length]).toEqual(['c!\nd\r', 2, 1]);
    store.append('\n');
    expect(store.getState().selection.main).toMatchObject({ from: 0, to: 1 });
    expect(store.markers.all()).toMatchObject([{ from: 0, to: 1 }]);
    store.undo();
    expect([store.getText(), droppedLines(store.getState())]).toEqual(['c\nd\r\n', 2]);
  });

  test('goToLine counts the dropped lines, until another document is loaded', () => {
    const store = createEditorStore({ maxLines: 3 });
    store.append('1\n2\n3\n4\n5');
    store.run('goToLine', 4);
    expect(store.getState().selection.main.head).toBe(2);
    store.setText('new');
    expect(droppedLines(store.getState())).toBe(0);
  });

  test.each([0, 1.5, NaN])('refuses %d', (maxLines) => {
    expect(() => createEditorStore({ maxLines })).toThrow('maxLines');
  });
});

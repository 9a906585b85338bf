import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { Activity, StrictMode } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import {
  CodeEditor,
  EncodingStatus,
  IndexingStatus,
  LineNumberMargin,
  LoadingOverlay,
  reopenFile,
  saveFile,
  StatusBar,
  type CodeEditorProps,
} from '../../../src/index.js';
import { exportedText, fromHex, numberedLines, TestSource, utf8, watchedStore } from '../../file/sources.js';
import { keyboard, mouse, nextFrame } from '../../support/input.js';

const text = numberedLines(20_000);
const fileOptions = { pageSize: 2000, maxPages: 4 };

function Editor({ hidden, ...props }: CodeEditorProps) {
  return (
    <StrictMode>
      <Activity mode={hidden ? 'hidden' : 'visible'}>
        <CodeEditor fileOptions={{ ...fileOptions }} style={{ height: 300, width: 700 }} {...props}>
          <LineNumberMargin />
          <LoadingOverlay />
          <StatusBar>
            <IndexingStatus />
            <EncodingStatus />
          </StatusBar>
        </CodeEditor>
      </Activity>
    </StrictMode>
  );
}

const part = (name: string) => document.querySelector<HTMLElement>(`[data-part="${name}"]`);
const rowText = (line: number) => document.querySelector(`[data-part="row"][data-line="${line}"]`)?.textContent;
const overlayState = () => part('loading-overlay')?.dataset.state;

async function click(element: Element) {
  // A menu finds its place a moment after it opens.
  await expect.poll(() => element.closest('.rw-popup:not([data-placement])')).toBeNull();
  element.scrollIntoView({ block: 'nearest' });
  const { left, top, width, height } = element.getBoundingClientRect();
  await mouse.click(left + width / 2, top + height / 2);
}

afterEach(cleanup);

test('a file shows and takes keys while it is indexed, and keys for its end wait in order', async () => {
  const source = new TestSource(utf8(text));
  const resume = source.holdFrom(1);
  const store = watchedStore();
  render(<Editor store={store} file={source} autoFocus />);
  await expect.poll(() => rowText(3)).toBe('line 3 é');
  await keyboard.type('ab');
  await expect.poll(() => rowText(0)).toBe('abline 0 é');
  await expect.poll(() => part('indexing-status')?.textContent).toMatch(/^Indexing 2%$/);
  await keyboard.press('Control+End');
  await keyboard.type('end');
  await expect.poll(overlayState).toBe('loading');
  resume();
  await expect.poll(() => [rowText(19_999), rowText(20_000)]).toEqual(['line 19999 é', 'end']);
  await expect.poll(() => [overlayState(), part('indexing-status')]).toEqual(['idle', null]);
  expect([await exportedText(store), store.errors]).toEqual([`ab${text}end`, []]);
});

test('Cancel ends a wait for the index, and editing and indexing go on', async () => {
  const source = new TestSource(utf8(text));
  const resume = source.holdFrom(1);
  const store = watchedStore();
  render(<Editor store={store} file={source} autoFocus />);
  await expect.poll(() => rowText(0)).toBe('line 0 é');
  await keyboard.press('Control+End');
  await click(await screen.findByRole('button', { name: 'Cancel' }, { timeout: 10_000 }));
  await keyboard.type('a');
  await expect.poll(() => [rowText(0), overlayState()]).toEqual(['aline 0 é', 'idle']);
  await keyboard.press('Control+End');
  resume();
  await expect.poll(() => rowText(19_999)).toBe('line 19999 é');
  expect(store.errors).toEqual([]);
});

test('onChange gets the whole text of a file that was edited while it was indexed, never a part', async () => {
  const source = new TestSource(utf8(text));
  const resume = source.holdFrom(1);
  const changes: boolean[] = [];
  render(<Editor file={source} onChange={(changed) => changes.push(changed === `ab${text}`)} autoFocus />);
  await expect.poll(() => rowText(0)).toBe('line 0 é');
  await keyboard.type('ab');
  await expect.poll(() => rowText(0)).toBe('abline 0 é');
  resume();
  await expect.poll(() => changes).toEqual([true]);
});

test('a file too large for one string refuses onChange once, and shows why it cannot be copied', async () => {
  const store = watchedStore();
  const [onChange, onEdit] = [vi.fn(), vi.fn()];
  const file = new Blob(Array(300).fill(new Blob([text])));
  render(<Editor {...{ store, file, onChange, onEdit }} fileOptions={{}} autoFocus />);
  await expect.poll(() => rowText(0)).toBe('line 0 é');
  await keyboard.type('ab');
  await expect.poll(() => store.errors.map(({ message }) => message)).toEqual([expect.stringContaining('onEdit')]);
  expect([onChange.mock.calls.length, onEdit.mock.calls.length]).toEqual([0, 2]);
  await keyboard.press('Control+a');
  await store.whenIdle();
  await keyboard.press('Control+c');
  await expect.poll(() => screen.queryByRole('alert')?.textContent).toContain('too many to copy');
  expect(screen.queryByRole('button', { name: 'Retry' })).toBeNull();
  await keyboard.press('ArrowLeft');
  await expect.poll(overlayState).toBe('idle');
});

test('a page that fails while scrolling shows its error, and Retry brings the rows', async () => {
  const source = new TestSource(utf8(text));
  const store = watchedStore();
  render(<Editor store={store} file={source} theme="dark" />);
  await store.whenIndexed();
  await expect.poll(() => rowText(0)).toBe('line 0 é');
  source.failFrom(0);
  await mouse.move(300, 100);
  await mouse.wheel(0, 100_000);
  expect((await screen.findByRole('alert', {}, { timeout: 10_000 })).textContent).toContain('the disk is on fire');
  const count = source.reads.length;
  for (let frame = 0; frame < 10; frame++) await nextFrame();
  expect(source.reads.length - count).toBeLessThan(5);
  source.before = undefined;
  await click(screen.getByRole('button', { name: 'Retry' }));
  await expect.poll(() => part('row')?.textContent).toMatch(/^line \d{4} é$/);
  await expect.poll(overlayState).toBe('idle');
});

test('a changed File is chosen again, which keeps the edits and can be reopened', async () => {
  const handle = await (await navigator.storage.getDirectory()).getFileHandle(crypto.randomUUID(), { create: true });
  async function write(content: string) {
    await new Blob([content]).stream().pipeTo(await handle.createWritable());
    return handle.getFile();
  }
  const store = watchedStore();
  render(<Editor store={store} file={await write(text)} autoFocus />);
  await store.whenIndexed();
  await keyboard.type('!');
  const grown = await write(`${text}more`);
  await keyboard.press('Control+End');
  const button = await screen.findByRole('button', { name: 'Choose it again' }, { timeout: 10_000 });
  const input = part('loading-overlay')!.querySelector('input')!;
  const picker = vi.spyOn(input, 'click').mockImplementation(() => {});
  await click(button);
  expect(picker).toHaveBeenCalledOnce();
  fireEvent.change(input, { target: { files: [grown] } });
  await expect.poll(overlayState).toBe('idle');
  expect(await exportedText(store)).toBe(`!${text}`);
  await reopenFile(store, 'latin1');
  await expect.poll(() => rowText(0)).toBe('line 0 Ã©');
});

test('a failed save that is reported shows why, until the next one', async () => {
  const handle = await (await navigator.storage.getDirectory()).getFileHandle(crypto.randomUUID(), { create: true });
  const store = watchedStore('Ж');
  render(<Editor store={store} />);
  await saveFile(store, { handle, encoding: 'latin1' }).catch(store.reportError);
  expect((await screen.findByRole('alert', {}, { timeout: 10_000 })).textContent).toContain('"Ж" (U+0416) on line 1');
  await saveFile(store, { handle });
  await expect.poll(overlayState).toBe('idle');
});

test('mounting anew keeps the encoding that the user chose, and the edits made since', async () => {
  const store = watchedStore();
  const file = new Blob([fromHex('e9')]);
  const { rerender } = render(<Editor store={store} file={file} />);
  await store.whenIndexed();
  await reopenFile(store, 'cp1251');
  store.edit({ from: 0, insert: '!' });
  rerender(<Editor store={store} file={file} key="anew" />);
  await store.whenIndexed();
  expect(store.getText()).toBe('!й');
});

test('a binary file is named, and opens as text on request', async () => {
  render(<Editor file={new File([fromHex('61 00 00 00')], 'a.bin')} onError={() => {}} />);
  expect((await screen.findByRole('alert', {}, { timeout: 10_000 })).textContent).toContain('"a.bin" is a binary file');
  await click(screen.getByRole('button', { name: 'Open as text' }));
  await expect.poll(() => rowText(0)).toMatch(/^a/);
});

test('the status item shows a guessed encoding, reopens in another, and asks first if there are edits', async () => {
  render(<Editor file={new Blob([fromHex('63 61 66 e9 0a')])} />);
  await expect
    .poll(() => [rowText(0), part('encoding-status')?.textContent])
    .toEqual(['café', 'windows-1252 (guessed)']);
  const choose = async (name: RegExp) => {
    await click(part('encoding-status')!.querySelector('button')!);
    await expect.poll(() => screen.queryByRole('menu')?.dataset.placement).toBeDefined();
    await click(await screen.findByRole('menuitemradio', { name }));
  };
  await choose(/1251/);
  await expect.poll(() => rowText(0)).toBe('cafй');
  await keyboard.type('!');
  await choose(/1253/);
  const reopen = await screen.findByRole('button', { name: 'Reopen' }, { timeout: 10_000 });
  expect(rowText(0)).toBe('!cafй');
  await click(reopen);
  await expect.poll(() => rowText(0)).toBe('cafι');
});

test('the legacy sequences that only a browser decodes are read and written', async () => {
  for (const [encoding, hex, expected] of [
    ['big5', '88 62 88 66 f9 f9', 'Ê\u0304Ê═'],
    ['euc-kr', '81 41', '갂'],
  ]) {
    const store = watchedStore();
    await store.openFile(new Blob([fromHex(hex!)]), { encoding });
    expect(store.getText()).toBe(expected);
    const written = await new Response(watchedStore(expected).exportStream({ encoding })).arrayBuffer();
    expect(new Uint8Array(written)).toEqual(fromHex(hex!));
  }
});

test('hiding, showing and mounting anew keep the edits, and another file replaces them', async () => {
  const store = watchedStore();
  const source = new TestSource(utf8(text));
  const resume = source.holdFrom(1);
  const { rerender } = render(<Editor store={store} file={source} />);
  await expect.poll(() => rowText(0)).toBe('line 0 é');
  store.edit({ from: 0, insert: '!' });
  rerender(<Editor store={store} file={source} hidden />);
  rerender(<Editor store={store} file={source} />);
  rerender(<Editor store={store} file={source} key="anew" />);
  resume();
  await expect.poll(() => store.getState().doc.lineCount).toBe(20_001);
  expect([rowText(0), source.reads.filter(([from]) => from === 0).length]).toEqual(['!line 0 é', 1]);
  rerender(<Editor store={store} file={new Blob(['other'])} key="anew" />);
  await expect.poll(() => rowText(0)).toBe('other');
  expect(store.errors).toEqual([]);
});

test.each([0, 1])('unmounting aborts the read that is under way at byte %i, with no error', async (offset) => {
  const store = watchedStore();
  const source = new TestSource(utf8(text));
  const signals: AbortSignal[] = [];
  source.before = (from, to, signal) => from >= offset && to - from > 5000 && new Promise(() => signals.push(signal!));
  const { unmount } = render(<Editor store={store} file={source} />);
  await expect.poll(() => signals.length).toBe(1);
  unmount();
  await nextFrame();
  expect([signals[0]!.aborted, store.errors]).toEqual([true, []]);
});

test('a file that is one line of a gigabyte opens, and takes a key at its end', async () => {
  const block = new Blob([new Uint8Array(1e7).fill(0x78)]);
  const store = watchedStore();
  render(<Editor store={store} file={new Blob([...Array(100).fill(block), 'END'])} fileOptions={{}} autoFocus />);
  await expect.poll(() => rowText(0)).toMatch(/^xxx/);
  await store.whenIndexed();
  await keyboard.press('End');
  await keyboard.type('!');
  await expect.poll(() => rowText(0)).toMatch(/xEND!$/);
  expect([store.getState().doc.length, store.errors]).toEqual([1e9 + 4, []]);
});

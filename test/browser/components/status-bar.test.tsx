import { render, screen } from '@testing-library/react';
import { Profiler, StrictMode, type ReactNode } from 'react';
import {
  CodeEditor,
  createEditorStore,
  EditorProvider,
  EditorSelection,
  LanguageStatus,
  LineBreakStatus,
  ModelPositionStatus,
  OffsetStatus,
  OverwriteStatus,
  SelectionRange,
  SelectionStatus,
  StatusBar,
  useActiveStore,
  ViewPositionStatus,
  type EditorStore,
  type EditorStoreOptions,
} from 'ropewalk';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keyboard, mouse } from '../../support/input.js';

const item = (name: string) => document.querySelector<HTMLElement>(`[data-part=${name}-status]`)!;
const shows = (name: string) => expect.poll(() => item(name).textContent);

function renderBar(options: EditorStoreOptions, items?: ReactNode, width = 700) {
  const store = createEditorStore(options);
  render(
    <CodeEditor store={store} style={{ width, height: 200 }}>
      <StatusBar>{items}</StatusBar>
    </CodeEditor>,
    { wrapper: StrictMode },
  );
  screen.getByRole('textbox').focus();
  return store;
}

test('the three positions differ by folds, tabs and wide characters', async () => {
  const store = renderBar({ text: 'a\r\nb\r\n\t日本' }, [
    <ModelPositionStatus key={1} />,
    <ViewPositionStatus key={2} />,
    <OffsetStatus key={3} />,
  ]);
  store.folds.add({ from: 1, to: 4, collapsed: true });
  await keyboard.press('Control+End');
  await shows('model-position').toBe('Ln 3, Col 4');
  await shows('view-position').toBe('Row 2, Cell 9');
  await shows('offset').toBe('Offset 9');
});

test('the selection is told by its size, lines, ranges or carets', async () => {
  const store = renderBar({ text: 'abc\ndef\nghi' });
  const select = (...ranges: [number, number?][]) =>
    store.dispatch({ selection: new EditorSelection(ranges.map((ends) => new SelectionRange(...ends))) });
  expect(item('selection').checkVisibility()).toBe(false);
  await keyboard.press('Shift+ArrowDown');
  await shows('selection').toBe('4 selected');
  await keyboard.press('Shift+ArrowRight');
  await shows('selection').toBe('5 selected in 2 lines');
  select([0, 2], [4, 7]);
  await shows('selection').toBe('5 selected in 2 ranges');
  select([0], [4], [8]);
  await shows('selection').toBe('3 carets');
});

test('a click on the typing mode switches it, and typing goes on in the text', async () => {
  const store = renderBar({ text: 'abc' });
  await userEvent.click(screen.getByRole('button', { name: 'Typing mode: Insert' }));
  await keyboard.type('x');
  expect([store.getText(), item('overwrite').dataset.state]).toEqual(['xbc', 'overwrite']);
});

test('the line break menu converts as one undo step, and returns to the text', async () => {
  const store = renderBar({ text: 'a\r\nb\nc' });
  await userEvent.click(screen.getByRole('button', { name: 'Line breaks: Mixed' }));
  await userEvent.click(screen.getByRole('menuitemradio', { name: /^CRLF/ }));
  expect([store.getText(), item('line-break').textContent]).toEqual(['a\r\nb\r\nc', 'CRLF']);
  await keyboard.press('Control+z');
  expect([store.getText(), item('line-break').textContent]).toEqual(['a\r\nb\nc', 'Mixed']);
});

test.each([
  [{ readOnly: true }, 'Read-only'],
  [{ disabled: true }, 'Disabled'],
])('with %o the bar says so, and line breaks cannot be converted', (options, text) => {
  renderBar({ text: 'a\nb', ...options });
  expect([item('editable').textContent, item('line-break').querySelector('button')]).toEqual([text, null]);
});

test('the position opens Go to Line, which ends in the text even if it began on the bar', async () => {
  const store = renderBar({ text: 'a\nb\nc' });
  screen.getByRole('button', { name: 'Go to line: Ln 1, Col 1' }).focus();
  await keyboard.press('Enter');
  await screen.findByRole('dialog');
  await keyboard.type('3\nx');
  expect(store.getText()).toBe('a\nb\nxc');
});

test('a double click on the position leaves Go to Line open', async () => {
  const store = renderBar({ text: 'a\nb\nc' });
  const { left, top } = item('model-position').getBoundingClientRect();
  await mouse.click(left + 8, top + 8);
  await screen.findByRole('dialog', {}, { timeout: 10_000 });
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
  await keyboard.type('3\nx');
  expect(store.getText()).toBe('a\nb\nxc');
});

test('one bar follows the editor that last had the focus, with its theme', async () => {
  const [first, second] = [createEditorStore({ text: 'a\nb' }), createEditorStore({ text: 'a\r\nb', language: 'sql' })];
  function App({ stores }: { stores: EditorStore[] }) {
    return (
      <>
        <CodeEditor store={first} aria-label="First" />
        <CodeEditor store={second} aria-label="Second" theme="dark" />
        <EditorProvider store={useActiveStore([...stores])!}>
          <StatusBar />
        </EditorProvider>
      </>
    );
  }
  const { rerender } = render(<App stores={[first, second]} />);
  await shows('line-break').toBe('LF');
  screen.getByLabelText('Second').focus();
  await shows('language').toBe('SQL');
  expect(screen.getByRole('group', { name: 'Editor status' }).dataset.rwTheme).toBe('dark');
  await userEvent.click(screen.getByRole('button', { name: /^Line breaks/ }));
  await userEvent.click(screen.getByRole('menuitemradio', { name: /^CR Classic/ }));
  expect([first.getText(), second.getText()]).toEqual(['a\nb', 'a\rb']);
  rerender(<App stores={[first]} />);
  await shows('line-break').toBe('LF');
});

test('typing renders no item whose text stays', async () => {
  const onRender = vi.fn();
  const items = (
    <Profiler id="items" onRender={onRender}>
      <SelectionStatus />
      <OverwriteStatus />
      <LineBreakStatus />
      <LanguageStatus />
    </Profiler>
  );
  const store = renderBar({ text: '\n' }, items);
  await keyboard.type('a');
  onRender.mockClear();
  await keyboard.type('b\nc');
  expect([store.getText(), onRender.mock.calls.length]).toEqual(['ab\nc\n', 0]);
});

test('a narrow bar keeps to one row, drops what is secondary, and still says read-only', async () => {
  renderBar({ text: 'some words\n'.repeat(200), readOnly: true }, undefined, 300);
  await keyboard.press('Control+a');
  const bar = screen.getByRole('group', { name: 'Editor status' });
  expect([bar.offsetHeight, bar.scrollWidth - bar.clientWidth]).toEqual([25, 0]);
  expect(['overwrite', 'editable', 'language'].map((name) => item(name).checkVisibility())).toEqual([
    false,
    true,
    true,
  ]);
});

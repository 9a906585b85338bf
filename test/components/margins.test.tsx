import { act, render, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import {
  breakpointKind,
  BreakpointMargin,
  CodeEditor,
  createEditorStore,
  createTodoInspector,
  markedLines,
  type Inspector,
} from 'ropewalk';
import { expect, test, vi } from 'vitest';

test('the server renders line numbers, hidden from screen readers', () => {
  const page = document.createElement('div');
  page.innerHTML = renderToString(<CodeEditor defaultValue={'a\nb\nc'} />);
  expect(page.querySelector('[data-part="line-number-margin"][aria-hidden="true"]')?.textContent).toBe('1\n2\n3\n');
});

test('lines that the app gives are marked, also in a document loaded later, and are not told back', () => {
  const store = createEditorStore({ text: 'a\nb' });
  const onLinesChange = vi.fn();
  const editor = (lines: number[]) => (
    <CodeEditor store={store}>
      <BreakpointMargin lines={lines} onLinesChange={onLinesChange} />
    </CodeEditor>
  );
  const marked = () => markedLines(store.getState(), breakpointKind);
  const { rerender } = render(editor([0]), { wrapper: StrictMode });
  rerender(editor([3, 1]));
  expect(marked()).toEqual([1]);
  act(() => store.setText('a\nb\nc\nd'));
  expect(marked()).toEqual([1, 3]);
  expect(onLinesChange).not.toHaveBeenCalled();
});

test('an inline inspector is not started anew by a render, and sees the latest props', async () => {
  const store = createEditorStore({ text: 'aa' });
  const seen: string[] = [];
  const editor = (name: string) => (
    <CodeEditor store={store} inspectionDelay={0} inspectors={[() => [{ from: 0, to: seen.push(name) }]]} />
  );
  const { rerender, unmount } = render(editor('first'), { wrapper: StrictMode });
  await waitFor(() => expect(store.markers.all()).toHaveLength(1));
  rerender(editor('second'));
  expect(store.markers.all()).toHaveLength(1);
  act(() => store.edit({ from: 2, insert: 'b' }));
  await waitFor(() => expect(seen).toEqual(['first', 'second']));
  unmount();
  expect(store.markers.all()).toEqual([]);
});

test('another inspector takes the place of the first, with its markers', async () => {
  const store = createEditorStore({ text: 'ONE\nTWO' });
  const editor = (inspector: Inspector) => <CodeEditor store={store} inspectors={[inspector]} />;
  const { rerender } = render(editor(createTodoInspector(['ONE'])));
  await waitFor(() => expect(store.markers.all()).toMatchObject([{ message: 'ONE' }]));
  rerender(editor(createTodoInspector(['TWO'])));
  await waitFor(() => expect(store.markers.all()).toMatchObject([{ message: 'TWO' }]));
});

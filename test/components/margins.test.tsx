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
  type BreakpointMarginProps,
  type Inspector,
} from 'ropewalk';
import { describe, expect, test, vi } from 'vitest';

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

describe('with a controlled value', () => {
  function mount(value: string, props: BreakpointMarginProps) {
    const store = createEditorStore();
    const onLinesChange = vi.fn();
    const editor = (value: string, props: BreakpointMarginProps) => (
      <CodeEditor store={store} value={value}>
        <BreakpointMargin {...props} onLinesChange={onLinesChange} />
      </CodeEditor>
    );
    const { rerender } = render(editor(value, props), { wrapper: StrictMode });
    return {
      onLinesChange,
      give: (value: string, props: BreakpointMarginProps) => rerender(editor(value, props)),
      marked: () => markedLines(store.getState(), breakpointKind),
    };
  }

  test.each(['lines', 'defaultLines'])('%s are marked in a text that comes after them', (name) => {
    const { give, marked, onLinesChange } = mount('', { [name]: [0, 2] });
    give('a\nb\nc', { [name]: [0, 2] });
    expect(marked()).toEqual([0, 2]);
    expect(onLinesChange).not.toHaveBeenCalled();
  });

  test('another text with other lines does not tell the app that the old marks are gone', () => {
    const { give, marked, onLinesChange } = mount('a\nb\nc', { lines: [1] });
    give('one\ntwo\nthree\nfour', { lines: [3] });
    expect(marked()).toEqual([3]);
    expect(onLinesChange).not.toHaveBeenCalled();
  });

  test('a changed text with the same lines moves the marks, and tells the app', () => {
    const { give, onLinesChange } = mount('a\nb\nc', { lines: [1] });
    give('new\na\nb\nc', { lines: [1] });
    expect(onLinesChange.mock.calls).toEqual([[[2]]]);
  });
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

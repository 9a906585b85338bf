import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  CodeEditor,
  createEditorStore,
  FilterBar,
  filterLines,
  hideLines,
  MarkerArea,
  Picker,
  ProtectedRange,
  showTooltip,
  StatusBar,
  useEditorStore,
  useStripeSource,
  useTooltipSource,
  type StripeSource,
} from 'ropewalk';
import { expect, test, vi } from 'vitest';

test('a dialog calls the mouse handlers that it is given', async () => {
  const [onClick, onMouseDown] = [vi.fn(), vi.fn()];
  render(<Picker title="Files" items={[]} onChoose={() => {}} onClose={() => {}} {...{ onClick, onMouseDown }} />);
  await userEvent.click(screen.getByRole('heading'));
  expect(onMouseDown).toHaveBeenCalledOnce();
  expect(onClick).toHaveBeenCalledOnce();
});

test('a source that two parts use answers once, and stays until both have unmounted', async () => {
  const stripes: StripeSource = (from) => (from === 0 ? { from: 0, to: 1, type: 'info' } : undefined);
  const tooltip = () => 'About this word';
  function Sources() {
    const store = useEditorStore();
    useStripeSource(store, stripes);
    useTooltipSource(store, tooltip);
    return null;
  }
  const store = createEditorStore({ text: 'word' });
  const editor = (count: number) => (
    <CodeEditor store={store}>
      <MarkerArea />
      {count > 0 && <Sources />}
      {count > 1 && <Sources />}
    </CodeEditor>
  );
  const { container, rerender } = render(editor(2));
  act(() => showTooltip(store));
  for (const count of [2, 1, 0]) {
    await act(async () => rerender(editor(count)));
    const countOf = (part: string) => container.querySelectorAll(`[data-part="${part}"]`).length;
    expect(countOf('marker-stripe')).toBe(Math.min(count, 1));
    await waitFor(() => expect(countOf('tooltip-content')).toBe(Math.min(count, 1)), { timeout: 5000 });
  }
});

test('the filter bar drops the error of a bad pattern when the app sets another filter', async () => {
  const store = createEditorStore({ text: 'alpha\nbeta' });
  render(
    <CodeEditor store={store}>
      <FilterBar defaultQuery={{ text: '(', mode: 'regex' }} />
    </CodeEditor>,
  );
  const field = screen.getByRole('textbox', { name: 'Filter' });
  await waitFor(() => expect(field).toBeInvalid(), { timeout: 5000 });
  await act(() => filterLines(store, { text: 'beta' }));
  expect(field).toHaveValue('beta');
  expect(field).toBeValid();
});

test.each([
  ['is refused by a protected range that holds a break', 3, 'a\nb\nc\n', 'lf'],
  ['passes other protected ranges, folds and hidden lines', 1, 'a\r\nb\r\nc\r\n', 'crlf'],
])("the status bar's line-break menu %s", async (_, to, text, lineBreak) => {
  const store = createEditorStore({ text: 'a\nb\nc\n' });
  store.folds.add({ from: 3, to: 5, collapsed: true });
  hideLines(store, 'test', [{ from: 3, to: 4 }]);
  const { container } = render(
    <CodeEditor store={store}>
      <ProtectedRange from={0} to={to} />
      <StatusBar />
    </CodeEditor>,
  );
  await userEvent.click(container.querySelector('[data-part="line-break-status"] button')!);
  await userEvent.click(screen.getByRole('menuitemradio', { name: 'CRLF Windows' }));
  expect(store.getText()).toBe(text);
  act(() => store.edit({ from: 0, to: text.length, insert: '' }));
  expect(store.getState().lineBreak).toBe(lineBreak);
});

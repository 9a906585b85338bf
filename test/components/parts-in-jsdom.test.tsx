import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import {
  CodeEditor,
  CompletionHints,
  createEditorStore,
  FindReplacePanel,
  ShortcutEditor,
  StatusBar,
  StatusItem,
} from 'ropewalk';
import { afterEach, expect, test, vi } from 'vitest';
import { slowFile } from './slow-file.js';

afterEach(() => void vi.restoreAllMocks());

test('a menu, a dialog and the hints work with no mocks, and a controlled value hears of each edit', async () => {
  const onChange = vi.fn();
  function Controlled() {
    const [value, setValue] = useState('alpha\n');
    return (
      <CodeEditor value={value} onChange={(next) => (onChange(next), setValue(next))}>
        <StatusBar />
        <CompletionHints />
      </CodeEditor>
    );
  }
  render(<Controlled />);
  await userEvent.click(screen.getByRole('button', { name: 'Line breaks: LF' }));
  await userEvent.click(screen.getByRole('menuitemradio', { name: 'CRLF Windows' }));
  await userEvent.click(screen.getByRole('button', { name: /^Go to line/ }));
  await screen.findByRole('dialog', { name: 'Go to line' });
  await userEvent.keyboard('2{Enter}a');
  await userEvent.click(screen.getByRole('option', { name: 'alpha' }));
  expect(onChange.mock.calls.flat()).toEqual(['alpha\r\n', 'alpha\r\na', 'alpha\r\nalpha']);
});

test.each([
  ['py', 'Python'],
  ['pp', 'Python'],
  ['ppp', 'Perl'],
  ['py{Home}y', 'YAML'],
])('typing %s in a menu leads to %s', async (keys, label) => {
  // The letters follow each other with no pause, however busy the machine is.
  vi.spyOn(Event.prototype, 'timeStamp', 'get').mockReturnValue(1);
  const menu = ['C', 'Perl', 'Python', 'YAML'].map((label) => ({ label, onSelect() {} }));
  render(<StatusItem menu={menu}>Language</StatusItem>);
  await userEvent.click(screen.getByRole('button'));
  await userEvent.keyboard(keys);
  expect(screen.getByRole('menuitem', { name: label })).toHaveFocus();
});

test('Go to Line takes a line that is not indexed yet, and the bar follows the file', async () => {
  const store = createEditorStore();
  const { source, finish } = slowFile();
  render(
    <CodeEditor store={store}>
      <StatusBar />
    </CodeEditor>,
  );
  await act(() => store.openFile(source, { encoding: 'utf-8', maxPages: 8 }));
  const bar = screen.getByRole('group', { name: 'Editor status' });
  expect(bar.querySelectorAll('[data-part=indexing-status], [data-part=encoding-status]')).toHaveLength(2);
  await userEvent.click(screen.getByRole('button', { name: /^Go to line/ }));
  expect(await screen.findByRole('dialog')).toHaveTextContent('The file is still being read.');
  await userEvent.keyboard('900000:4{Enter}');
  finish();
  await waitFor(() => expect(bar).toHaveTextContent('Ln 900,000, Col 4'), { timeout: 60_000 });
  await userEvent.keyboard('{Control>}{Shift>}{Home}{/Shift}{/Control}');
  await waitFor(() => expect(bar).toHaveTextContent('8,999,993 selected'));
});

test.each(['f', 'g'])('what is typed after Ctrl+%s stays out of the text while an earlier key waits', async (key) => {
  const store = createEditorStore();
  const { source, finish } = slowFile();
  render(
    <CodeEditor store={store} autoFocus>
      <FindReplacePanel />
    </CodeEditor>,
  );
  await act(() => store.openFile(source, { encoding: 'utf-8', maxPages: 8 }));
  await userEvent.keyboard(`{Control>}{End}${key}{/Control}12`);
  expect(await screen.findByDisplayValue('12')).toHaveFocus();
  finish();
  await act(() => store.whenIdle());
  expect(store.getState().canUndo).toBe(false);
});

test('Go to Line obeys an Enter that comes before the dialog does', async () => {
  const onChange = vi.fn();
  render(<CodeEditor defaultValue={'a\nb'} onChange={onChange} autoFocus />, { wrapper: StrictMode });
  const input = screen.getByRole('textbox');
  fireEvent.keyDown(input, { key: 'g', ctrlKey: true });
  for (const key of ['2', 'Enter', 'Shift', 'Q']) fireEvent.keyDown(input, { key });
  await waitFor(() => expect(onChange.mock.calls).toEqual([['a\nQb']]));
  expect(screen.queryByRole('dialog')).toBeNull();
  expect(input).toHaveFocus();
});

test('the strings of the dialogs can be replaced', async () => {
  const store = createEditorStore();
  render(<CodeEditor store={store} messages={{ dialogs: { goToLineTitle: 'Zu Zeile', cancel: 'Abbrechen' } }} />);
  act(() => void store.run('promptGotoLine'));
  expect(await screen.findByRole('dialog', { name: 'Zu Zeile' })).toHaveTextContent('Abbrechen');
});

test('on a Mac the shortcut editor shows and records Cmd, and writes it as Mod', async () => {
  vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
  const onChange = vi.fn();
  render(<ShortcutEditor onChange={onChange} />);
  await userEvent.type(screen.getByRole('searchbox'), 'cmd+y{Enter}');
  await userEvent.keyboard('{Meta>}e{/Meta}{Enter}');
  expect(screen.getByRole('option', { name: /^Delete line/ })).toHaveTextContent('⌘Y ⌘E');
  expect(onChange.mock.lastCall![0].keys).toEqual({ 'Mod+E': 'deleteLine' });
});

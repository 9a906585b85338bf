import { render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { StrictMode, type ReactNode } from 'react';
import { CodeEditor, createEditorStore, EditorProvider, ShortcutEditor, type ShortcutEditorProps } from 'ropewalk';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keyboard } from '../../support/input.js';

const button = (name: string) => screen.getByRole('button', { name });
const rows = () => screen.queryAllByRole('option').filter((option) => option.tagName === 'DIV');
const rowTexts = () => rows().map((row) => row.textContent.replace(/\s+/g, ' ').trim());
const filter = (text: string) => userEvent.fill(screen.getByRole('searchbox'), text);
const keymapWith = (keys: object, preset = 'classic') => ({ version: 1, extends: preset, keys });

function renderAlone(props: ShortcutEditorProps = {}) {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  const wrapper = ({ children }: { children: ReactNode }) => (
    <StrictMode>
      <form onSubmit={(event) => (event.preventDefault(), onSubmit())}>{children}</form>
    </StrictMode>
  );
  render(<ShortcutEditor onChange={onChange} {...props} />, { wrapper });
  return { onChange, onSubmit, latest: () => onChange.mock.lastCall?.[0] };
}

async function record(command: string, ...keys: string[]) {
  await filter(command);
  for (const key of ['Enter', ...keys]) await keyboard.press(key);
}

test('a recorded key works at once in the editor of the store, and a removed one stops', async () => {
  const store = createEditorStore({ text: 'a\nb\nc' });
  const app = () => (
    <EditorProvider store={store}>
      <ShortcutEditor />
      <CodeEditor aria-label="Source" />
    </EditorProvider>
  );
  const { rerender } = render(app());
  await record('deleteLine', 'Control+Shift+e', 'Enter');
  expect(document.activeElement).toBe(screen.getByRole('searchbox'));
  await userEvent.click(button('Remove Ctrl+Y'));
  rerender(app());
  screen.getByRole('textbox', { name: 'Source' }).focus();
  await keyboard.press('Control+y');
  await keyboard.press('Control+Shift+e');
  expect(store.getText()).toBe('b\nc');
});

test('it lists every command of the store that a key can run, under the names that it is given', () => {
  const store = createEditorStore();
  store.registerCommand('unnamed', () => {});
  render(
    <EditorProvider store={store}>
      <ShortcutEditor commands={{ save: 'Save', undo: null }} />
    </EditorProvider>,
  );
  const listed = rows().map((row) => row.querySelector<HTMLElement>('[data-command]')!.dataset.command);
  expect(
    store
      .commandIds()
      .filter((id) => !listed.includes(id))
      .sort(),
  ).toEqual(['goToLine', 'insertColumn', 'insertSnippet', 'insertText', 'undo']);
  expect(rowTexts().slice(-2)).toEqual(['Save', 'unnamed']);
});

test('the filter looks at names and keys, and is never a pattern', async () => {
  renderAlone();
  await filter('LINE join');
  expect(rowTexts()).toEqual(['Join lines Ctrl+Shift+J']);
  await filter('ctrl + y');
  expect(rowTexts()).toEqual(['Delete line Ctrl+Y']);
  await filter('(.*');
  expect(screen.getByText('No command matches.')).toBeTruthy();
});

test('a conflict is shown before and after the key is taken, and a reset gives the key back', async () => {
  const { onChange, onSubmit, latest } = renderAlone();
  await record('deleteLine', 'Control+d');
  expect(screen.getByText('Ctrl+D already runs “Duplicate selection or line”, which would lose it.')).toBeTruthy();
  expect(onChange).not.toHaveBeenCalled();
  await userEvent.click(button('Reassign'));
  expect(onChange.mock.calls).toEqual([[keymapWith({ 'Mod+D': 'deleteLine' }), 'classic']]);

  await filter('');
  await userEvent.click(button('Changed'));
  expect(rowTexts()).toEqual(['Delete line changed Ctrl+Y Ctrl+D', 'Duplicate selection or line changed']);
  await userEvent.click(rows()[1]!);
  expect(screen.getByRole('group', { name: 'Duplicate selection or line' }).textContent).toContain(
    'Ctrl+D now runs “Delete line”.',
  );
  await userEvent.click(button('Reset'));
  expect([latest(), rows(), onSubmit.mock.calls]).toEqual([keymapWith({}), [], []]);
  expect(document.activeElement).toBe(screen.getByRole('searchbox'));
});

test('Tab is recorded as a first key and then moves on, and Escape cancels', async () => {
  const { onChange } = renderAlone();
  await record('joinLines', 'Shift', 'Tab');
  expect(screen.getByLabelText<HTMLInputElement>('Press the keys').value).toBe('Tab');
  await keyboard.press('Tab');
  expect(document.activeElement).toBe(button('Cancel'));
  await keyboard.press('Escape');
  expect([screen.queryByRole('dialog'), onChange.mock.calls]).toEqual([null, []]);
});

test('a chord is recorded in two steps, and takes the key that it starts with from its command', async () => {
  const { latest } = renderAlone();
  await record('joinLines', 'Control+y');
  await userEvent.click(button('Add a second key'));
  await keyboard.press('Control+j');
  expect(screen.getByLabelText<HTMLInputElement>('Press the keys').value).toBe('Ctrl+Y Ctrl+J');
  expect(screen.getByRole('dialog').textContent).toContain('Ctrl+Y already runs');
  await keyboard.press('Enter');
  expect(latest()).toEqual(keymapWith({ 'Mod+Y Mod+J': 'joinLines' }));
  await filter('deleteLine');
  expect(screen.queryByRole('button', { name: 'Remove Ctrl+Y' })).toBeNull();
});

test('Reset all goes back to the scheme, and can be undone', async () => {
  const schemes = { Team: { keys: { F4: 'redo' } }, classic: 'classic' } as const;
  const { onChange, latest } = renderAlone({ schemes, defaultValue: { keys: { F4: 'redo', F6: 'undo' } } });
  await userEvent.click(button('Reset all'));
  expect(onChange.mock.lastCall).toEqual([keymapWith({ F4: 'redo' }), 'Team']);
  await userEvent.click(button('Undo'));
  expect(latest()).toEqual(keymapWith({ F4: 'redo', F6: 'undo' }));
});

test.each([
  ['Classic', keymapWith({ F4: 'deleteLine' })],
  ['Custom', { version: 1, extends: null, keys: { F4: 'deleteLine' } }],
])('switching away from the scheme %s and back keeps its changes', async (name, keymap) => {
  const { latest } = renderAlone({ defaultValue: keymap as ShortcutEditorProps['value'] });
  await filter('deleteLine');
  await userEvent.selectOptions(screen.getByRole('combobox'), 'VS Code');
  expect([latest(), rowTexts()]).toEqual([keymapWith({}, 'vscode'), ['Delete line Ctrl+Shift+K']]);
  await userEvent.selectOptions(screen.getByRole('combobox'), name);
  expect(latest()).toEqual(keymap);
});

test('a value that the parent does not change stays', async () => {
  const { latest } = renderAlone({ value: 'classic' });
  await record('deleteLine', 'F4', 'Enter');
  expect([latest(), rowTexts()]).toEqual([keymapWith({ F4: 'deleteLine' }), ['Delete line Ctrl+Y']]);
  expect(screen.queryByRole('button', { name: 'Undo' })).toBeNull();
});

test('the JSON can be read and replaced, and a faulty one is refused with the reason', async () => {
  const { onChange } = renderAlone();
  await userEvent.click(button('JSON'));
  const field = screen.getByRole<HTMLTextAreaElement>('textbox');
  expect(JSON.parse(field.value)).toEqual(keymapWith({}));
  for (const [text, reason] of [
    ['{', /JSON at position/],
    ['null', /A keymap is/],
    ['{"keys":{"Hyper+K":"undo"}}', /is not a key/],
  ] as const) {
    await userEvent.fill(field, text);
    await userEvent.click(button('Apply'));
    expect(screen.getByText(reason)).toBeTruthy();
  }
  await userEvent.fill(field, '{"extends":"vscode","keys":{"F4":"undo"}}');
  await userEvent.click(button('Apply'));
  expect(onChange.mock.calls).toEqual([[keymapWith({ F4: 'undo' }, 'vscode'), 'vscode']]);
});

test.each(['light', 'dark'] as const)('it passes axe in the %s theme, also while recording', async (theme) => {
  renderAlone({ theme, defaultValue: { keys: { Backspace: 'undo' } } });
  const violations = async () => (await axe.run('[data-part=shortcut-editor]')).violations.map(({ id }) => id);
  expect(await violations()).toEqual([]);
  await record('redo', 'a');
  expect(screen.getByText('A would no longer type its character.')).toBeTruthy();
  expect(await violations()).toEqual([]);
});

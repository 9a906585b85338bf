import { render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { StrictMode } from 'react';
import { CodeEditor, CommandPalette, labelCommands, Picker, type CommandPaletteProps } from 'ropewalk';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { markedText, storeOf } from '../../commands/marked-text.js';
import { keyboard } from '../../support/input.js';

const options = () => screen.queryAllByRole('option').map((option) => option.textContent.trim());

function mount(props?: CommandPaletteProps, onSubmit?: () => void) {
  const onError = vi.fn();
  const store = storeOf('b‸\na', { onError });
  render(
    <form onSubmit={(event) => (event.preventDefault(), onSubmit?.())}>
      <CodeEditor store={store} aria-label="Source" style={{ height: 120 }}>
        <CommandPalette {...props} />
      </CodeEditor>
      <button>Send</button>
    </form>,
    { wrapper: StrictMode },
  );
  screen.getByRole('textbox').focus();
  return { store, onError };
}

test('a command is found by its words, and runs in the editor, where typing goes on', async () => {
  const onSubmit = vi.fn();
  const { store } = mount({}, onSubmit);
  await keyboard.press('F1');
  expect(options().length).toBeGreaterThan(100);
  expect((await axe.run('.rw-editor')).violations.map(({ id }) => id)).toEqual([]);
  await keyboard.type('lines sort');
  expect(options()).toEqual(['Sort lines Alt+Shift+S', 'Sort lines in reverse']);
  await keyboard.type('\n!');
  expect([markedText(store), options(), onSubmit.mock.calls]).toEqual(['a\nb!‸', [], []]);
  await keyboard.press('F1');
  expect(options()[0]).toBe('Sort lines Alt+Shift+S');
  await keyboard.press('Escape');
  await keyboard.type('?');
  expect(markedText(store)).toBe('a\nb!?‸');
});

test("an app's commands are listed with their labels and chords, and can be left out", async () => {
  const { store, onError } = mount({ commands: { zapHidden: null } });
  const fail = () => JSON.parse('{');
  store.use({
    commands: { zapOne: fail, zapTwo: fail, zapHidden: fail },
    keys: { 'Ctrl+K Ctrl+Z': 'zapOne' },
    start: () => labelCommands(store, { zapOne: 'Zap <b>all</b>' }),
  });
  await keyboard.press('F1');
  await keyboard.type('zap');
  expect(options()).toEqual(['Zap <b>all</b> Ctrl+K Ctrl+Z', 'Zap two']);
  await userEvent.click(screen.getByRole('option', { name: 'Zap two' }));
  await expect.poll(() => onError.mock.calls).toEqual([[expect.any(SyntaxError)]]);
});

test('a command that needs a part is listed only while one serves it', async () => {
  const { store } = mount();
  async function finding() {
    await keyboard.press('F1');
    const found = options().filter((text) => /^(Find|Replace|Quick search|Show hints)/.test(text));
    await keyboard.press('Escape');
    return found;
  }
  expect(await finding()).toEqual([]);
  const remove = store.registerCommand('find', () => true);
  expect(await finding()).toEqual(['Find Ctrl+F']);
  remove();
  expect(await finding()).toEqual([]);
});

test('a command can open a dialog of its own', async () => {
  const { store } = mount();
  await keyboard.press('F1');
  await keyboard.type('go to line\n');
  await expect.poll(() => document.querySelector('[data-part=go-to-line-dialog]')).not.toBeNull();
  await keyboard.type('2\n');
  expect(markedText(store)).toBe('b\n‸a');
});

test('a picker tells what is selected, and says when it has more or nothing', async () => {
  const items = Array.from({ length: 10_000 }, (_, index) => ({ label: `getItem${index}`, index }));
  const [onActivate, onChoose] = [vi.fn(), vi.fn()];
  render(<Picker title="Symbols" items={items} onActivate={onActivate} onChoose={onChoose} onClose={() => {}} />);
  expect(screen.getByRole('status').textContent).toMatch(/first 300/);
  await keyboard.type('gItem9999');
  await keyboard.press('Enter');
  await keyboard.type('x\n');
  expect([onActivate.mock.lastCall, onChoose.mock.calls]).toEqual([[items[9999]], [[items[9999]]]]);
  expect(screen.getByRole('status').textContent).toBe('Nothing matches.');
});

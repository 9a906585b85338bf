import { render } from '@testing-library/react';
import { CodeEditor, CompletionHints, createEditorStore } from 'ropewalk';
import { Vim } from 'ropewalk/vim';
import { expect, test, vi } from 'vitest';
import { ime, keyboard, mouse, nextFrame } from '../../support/input.js';
import { inspect, mountEditor, numberedLines } from '../view/mount.js';

async function mountVim(text, { children = null, ...props } = {}) {
  const editor = await mountEditor(text, { ...props, children: [<Vim key="vim" />, children] });
  await nextFrame();
  return {
    ...editor,
    mode: () => editor.part('vim').dataset.mode,
    line: () => editor.store.getState().doc.lineAt(editor.store.getState().selection.main.head),
  };
}

/** Presses real keys. A name in angle brackets is Playwright's. */
async function press(keys) {
  for (const [index, part] of keys.split(/<([A-Z][\w+]+)>/).entries())
    await (index % 2 ? keyboard.press(part) : keyboard.type(part));
  await nextFrame();
}

test('the caret is a block on a character, also at the moving end of a visual selection', async () => {
  const { part, parts, characterRect } = await mountVim('‸one two\nthree four');
  function expectBlockAt(line, column) {
    const [caret, character] = [part('caret').getBoundingClientRect(), characterRect(line, column)];
    expect(parts('caret')).toHaveLength(1);
    expect(Math.hypot(caret.left - character.left, caret.width - character.width)).toBeLessThan(1);
    expect(Math.abs(caret.top - character.top)).toBeLessThan(5);
  }
  for (const [keys, line, column] of [
    ['w', 0, 4],
    ['vl', 0, 5],
    ['Vj', 1, 5],
    ['<Control+v>hh', 1, 3],
  ]) {
    await press(keys);
    expectBlockAt(line, column);
  }
  await press('<Escape>i');
  expect(part('caret').getBoundingClientRect().width).toBeLessThan(3);
});

test('the command line takes the focus, is edited as a field, has a history and can be recorded', async () => {
  const { marked, part, container } = await mountVim('‸ab\nab\nab');
  await press('qq:s/a/');
  expect(document.activeElement).toBe(part('vim-command-line').querySelector('input'));
  await ime.compose('に');
  await ime.commit('日');
  await press('!<ArrowLeft>?<Enter>jq@q:<ArrowUp><Enter>x');
  expect(marked()).toBe('日?!b\n日?!b\n‸?!b');
  await press('/b');
  expect(container.querySelectorAll('.rw-vim-match')).toHaveLength(3);
  await press('<Escape>x');
  expect([marked(), container.querySelectorAll('.rw-vim-match').length]).toEqual(['日?!b\n日?!b\n‸!b', 0]);
});

test('an input method types in insert mode, and only names characters in normal mode', async () => {
  const { marked, mode } = await mountVim('  a‸b');
  const compose = async (draft, text) => (await ime.compose(draft), await ime.commit(text), nextFrame());
  await compose('にほ', '日本');
  await compose('ia', 'ia');
  await compose('´', 'é');
  expect([marked(), mode()]).toEqual(['  a‸b', 'normal']);
  await compose('^', '^');
  await press('r');
  await compose('´', 'é');
  await press('A');
  await compose('にほ', '日本');
  await press('<Escape>.');
  expect(marked()).toBe('  éb日本日‸本');
  await press('uu');
  expect(marked()).toBe('  é‸b');
});

test('hints, snippets and closers work in an insert, which one Escape ends and one u takes back', async () => {
  const hints = <CompletionHints key="hints" source={[{ label: 'console', snippet: 'console(${1:a}, ${2:b})' }]} />;
  const { store, part, mode } = await mountVim('‸', { closeBrackets: true, children: hints });
  await press('i[con');
  await vi.waitFor(() => expect(part('completion-hints')).not.toBeNull());
  await press('<Enter>1<Tab>con');
  await vi.waitFor(() => expect(part('completion-hints')).not.toBeNull());
  await press('<Escape>');
  expect([store.getText(), mode(), part('completion-hints')]).toEqual(['[console(1, con)]', 'normal', null]);
  await press('.');
  expect(part('completion-hints')).toBeNull();
  await press('uu');
  expect(store.getText()).toBe('');
});

test('Escape closes a dialog only when Vim has no use for it, and Tab leaves normal mode', async () => {
  const { container } = render(
    <dialog>
      <CodeEditor defaultValue="text" aria-label="Source">
        <Vim />
      </CodeEditor>
      <button>After</button>
    </dialog>,
  );
  const dialog = container.querySelector('dialog');
  dialog.showModal();
  container.querySelector('textarea').focus();
  for (const keys of ['i', 'v', '2d', ':', '/a', 'R']) {
    await press(`${keys}<Escape>`);
    expect([keys, dialog.open]).toEqual([keys, true]);
  }
  await press('l<Tab>');
  expect(document.activeElement.textContent).toBe('After');
  await press('<Shift+Tab><Escape>');
  expect(dialog.open).toBe(false);
});

test('Enter in the command line does not submit a form around the editor', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const { store } = await mountVim('‸ab', { wrapper: ({ children }) => <form onSubmit={onSubmit}>{children}</form> });
  await press(':s/a/x/<Enter>');
  expect([store.getText(), onSubmit.mock.calls]).toEqual(['xb', []]);
});

test('the mouse starts and ends visual mode', async () => {
  const { pointAt, mode, marked } = await mountVim('‸one two three');
  await mouse.dblclick(...pointAt(0, 5));
  await nextFrame();
  expect(mode()).toBe('visual');
  await press('lld');
  expect(marked()).toBe('one ‸hree');
  await press('v');
  await mouse.click(...pointAt(0, 1));
  await nextFrame();
  expect(mode()).toBe('normal');
});

test('two editors of one store have their own modes', async () => {
  const store = createEditorStore({ text: 'abc' });
  const editor = (key) => (
    <CodeEditor key={key} store={store} aria-label={key} style={{ height: 100 }}>
      <Vim />
    </CodeEditor>
  );
  const { container } = render(['first', 'second'].map(editor));
  const inputs = container.querySelectorAll('textarea');
  inputs[0].focus();
  await press('i1');
  inputs[1].focus();
  await press('x');
  inputs[0].focus();
  await press('x');
  const modes = inspect(container)
    .parts('vim')
    .map(({ dataset }) => dataset.mode);
  expect([store.getText(), modes]).toEqual(['1xbc', ['insert', 'normal']]);
});

test('the keys for scrolling move the view and keep the caret in it', async () => {
  const { view, line, part, isInView } = await mountVim(`‸${numberedLines(1000)}`);
  const rows = Math.floor(view.getFrame().height / view.getFrame().lineHeight);
  const half = rows >> 1;
  const steps = [
    ['501Gzt', 500, 500],
    ['<Control+d>', 500 + half, 500 + half],
    ['<Control+u><Control+e>', 501, 501],
    ['<Control+y>H', 500, 500],
    ['L', 500, 499 + rows],
    ['H<Control+f>', 498 + rows, 498 + rows],
    ['501Gzb', 500 - rows, 500],
    ['zz', 500 - half, 500],
  ];
  for (const [keys, top, caret] of steps) {
    await press(keys);
    expect(Math.abs(view.getScrollPosition().line - top), keys).toBeLessThanOrEqual(1);
    expect([keys, line(), isInView(part('caret').getBoundingClientRect())]).toEqual([keys, caret, true]);
  }
});

test('gj moves within a wrapped line, and j past it', async () => {
  const { line, store } = await mountVim(`‸${'word '.repeat(60)}\nend`, { wrap: true });
  await press('gj');
  expect([line(), store.getState().selection.main.head > 50]).toEqual([0, true]);
  await press('j');
  expect(line()).toBe(1);
});

test('the register + is the system clipboard', async () => {
  const { store } = await mountVim('‸one');
  await press('"+yy');
  await expect.poll(() => navigator.clipboard.readText()).toBe('one\n');
  await navigator.clipboard.writeText('two');
  await press('"+Pa <Escape>');
  await expect.poll(() => store.getText()).toBe('two one');
});

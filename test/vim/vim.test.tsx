import { act, fireEvent, render } from '@testing-library/react';
import { StrictMode } from 'react';
import {
  CodeEditor,
  createEditorStore,
  noticesField,
  ProtectedRange,
  pressKey,
  showNotice,
  typeText,
  type Extension,
} from 'ropewalk';
import { Vim } from 'ropewalk/vim';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { mountVim, pressKeys } from './mount-vim.js';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

describe('in an editor', () => {
  test('the bar shows the mode, the pending keys and the recording', () => {
    const modes: string[] = [];
    const { press, part, message } = mountVim({ text: 'one two' }, { onModeChange: (mode) => modes.push(mode) });
    for (const keys of ['i', '<Esc>', 'R', '<Esc>', 'v', 'V', '<C-v>', '<Esc>']) press(keys);
    expect(modes.join()).toBe('insert,normal,replace,normal,visual,visual-line,visual-block,normal');
    press('qa"b2d');
    expect([part('vim-mode')?.textContent, part('vim-keys')?.textContent, message()]).toEqual([
      'NORMAL',
      '"b2d',
      'recording @a',
    ]);
  });

  test('mounting and unmounting keeps the text and its undo steps, also in the middle of an insert', () => {
    const store = createEditorStore({ text: 'a' });
    const editor = (hasVim: boolean) => (
      <StrictMode>
        <CodeEditor store={store}>{hasVim && <Vim />}</CodeEditor>
      </StrictMode>
    );
    const { rerender } = render(editor(false));
    act(() => void typeText(store, '1'));
    rerender(editor(true));
    act(() => pressKeys(store, 'Rxy'));
    rerender(editor(false));
    act(() => void store.run('moveToDocumentStart'));
    act(() => void typeText(store, 'j'));
    const texts = [store.getText()];
    while (store.getState().canUndo) texts.push((act(() => void store.undo()), store.getText()));
    expect(texts).toEqual(['j1xy', '1xy', '1a', 'a']);
  });

  test('an insert during which the editor gets the focus still ends its undo step', () => {
    const { store, press, container } = mountVim({ text: '' });
    press('ia');
    fireEvent.focus(container.querySelector('textarea')!);
    press('b<Esc>Ac<Esc>u');
    expect(store.getText()).toBe('ab');
  });

  test('two editors have their own modes and last changes, and share registers', () => {
    const [first, second] = [mountVim({ text: 'one' }), mountVim({ text: 'two' })];
    first.press('yiwAa');
    second.press('Ib<Esc>P');
    expect([first.mode(), second.mode()]).toEqual(['insert', 'normal']);
    first.press('<Esc>.');
    expect([first.store.getText(), second.store.getText()]).toEqual(['oneaa', 'onebtwo']);
  });

  test.each(['\r\n', '\r'])('the breaks of a document stay %j', (lineBreak) => {
    const { press, store } = mountVim({ text: ['a b', 'c', '', 'd'].join(lineBreak) });
    press('yyjpox<Esc>:%s/$/;/<CR>:1s/ /\\r/<CR>Gdd');
    expect(store.getText().split(lineBreak)).toEqual(['a', 'b;', 'c;', 'a b;', 'x;', ';']);
  });

  test.each(['\n', '\r\n', '\r'])('a pattern takes the break %j as one character', (lineBreak) => {
    const { press, store } = mountVim({ text: ['a', 'b', 'c', 'd'].join(lineBreak) });
    press(':s/a\\_./x/<CR>:s/b\\n/y/<CR>:%s/\\n\\n/z/<CR>');
    expect(store.getText()).toBe(`xyc${lineBreak}d`);
  });

  test.each([
    ['gqq', '10\u00a0kg  of\u3000rope', '10\u00a0kg of\u3000rope'],
    ['a<CR><Esc>', 'a\u3000', 'a\n\u3000'],
    ['d/\u3000<CR>', 'a\nb\u3000', '\u3000'],
  ])('%s keeps white space other than spaces and tabs', (keys, text, expected) => {
    const { press, store } = mountVim({ text });
    press(keys);
    expect(store.getText()).toBe(expected);
  });

  test('Ctrl+A does not read a minus before a hexadecimal number as its sign', () => {
    const { press, store } = mountVim({ text: '-0x10 -5' });
    press('<C-a>w<C-a>');
    expect(store.getText()).toBe('-0x11 -4');
  });

  test('Ctrl+R Ctrl+W takes a word with its combining marks', () => {
    const { press, store } = mountVim({ text: 'cafe\u0301s' });
    press(':s/<C-r><C-w>/x/<CR>');
    expect(store.getText()).toBe('x');
  });

  test('mixed breaks stay where they are', () => {
    const { press, store } = mountVim({ text: 'a\r\nb\nc\r\nd' });
    press('gUG');
    expect(store.getText()).toBe('A\r\nB\nC\r\nD');
  });

  test('commands on the whole text take a final break as the end of the last line', () => {
    const { press, store } = mountVim({ text: 'b\n\na\n' });
    press(':g/^$/d<CR>:sort<CR>:%s/$/;/<CR>');
    expect(store.getText()).toBe('a;\nb;\n');
  });

  test('Escape gives up a search, and the operator that waited for it', () => {
    const { press, store } = mountVim({ text: 'one two' });
    press('xd/two<Esc>.');
    expect(store.getText()).toBe('e two');
  });

  test(':s asks about each match, and its answers are one undo step', () => {
    const { press, store, message } = mountVim({ text: 'a a\na a a' });
    press(':%s/a/long/gc<CR>');
    expect(message()).toBe('Replace with long (y/n/a/q/l)?');
    press('ynya');
    expect(store.getText()).toBe('long a\nlong long long');
    press('u');
    expect(store.getText()).toBe('a a\na a a');
  });

  test(':g changes 20,000 lines in one step', () => {
    const { press, store, errors } = mountVim({ text: 'keep\ndrop\n'.repeat(20_000) });
    press(':g/drop/d<CR>');
    expect(store.getText()).toBe('keep\n'.repeat(20_000));
    press('u');
    expect([store.getState().doc.lineCount, errors]).toEqual([40_001, []]);
  });

  test.each([
    ['/a\\(<CR>', 'Invalid or unsupported pattern: a\\('],
    ['n', 'There is no earlier pattern.'],
    [':9d<CR>', 'Invalid range'],
    [':nonsense<CR>', 'Not an editor command: nonsense'],
    [':w<CR>', 'Not an editor command: w'],
    [':set constructor<CR>', 'Invalid argument: constructor'],
    ['yl999999999p', 'Invalid argument: 999999999'],
    ['qa@aq@a', 'This took too long. Nothing was changed.'],
  ])('%s is answered with a message', (keys, expected) => {
    const { press, store, message, errors } = mountVim({ text: 'abc' });
    press(keys);
    expect([message(), store.getText(), errors]).toEqual([expected, 'abc', []]);
  });

  test('marks and visual mode follow the edits of others', () => {
    const { press, store, mode } = mountVim({ text: 'a\nb\nc\nd' });
    press('GmakkVj');
    act(() => store.edit({ from: 0, insert: 'peer\n' }, { history: false }));
    expect(mode()).toBe('visual-line');
    press("dgg'aA!<Esc>");
    expect(store.getText()).toBe('peer\na\nd!');
  });

  test('`.` and macros repeat closers, snippets and text that was not typed', () => {
    const { press, store } = mountVim({ text: 'a\nb\nc', closeBrackets: true });
    press('qaA(x');
    act(() => void store.run('insertSnippet', '[$0]'));
    press('y<Esc>qj.j@a');
    expect(store.getText()).toBe('a(x[y])\nb(x[y])\nc(x[y])');
  });

  test('the z keys work the folds, and j, dd and p take a folded block as one line', () => {
    const { press, store, caret } = mountVim({ text: 'a\n  b\n  c\nd\ne' });
    const collapsed = () => store.folds.all().filter((fold) => fold.collapsed).length;
    press('zfjzdjzc');
    expect([collapsed(), caret().line]).toEqual([1, 0]);
    press('j');
    expect([collapsed(), caret().line]).toEqual([1, 3]);
    for (const [keys, count] of Object.entries({ kzo: 0, za: 1, zR: 0, zM: 1, zO: 0, zc: 1 })) {
      press(keys);
      expect([keys, collapsed()]).toEqual([keys, count]);
    }
    press('ddp');
    expect(store.getText()).toBe('d\na\n  b\n  c\ne');
  });
});

describe('text that cannot be changed', () => {
  const edits = [
    'x',
    'dd',
    'ia',
    'oa',
    'cwa',
    'ylp',
    'J',
    '>>',
    'ra',
    '~',
    ':s/o/a/<CR>',
    ':sort!<CR>',
    'vd',
    '==',
    'u',
  ];
  test.each(edits)('%s leaves a read-only editor as it is', (keys) => {
    const { press, store, message, mode } = mountVim({ text: 'one\ntwo', readOnly: true });
    press(keys);
    expect([store.getText(), message()]).toEqual(['one\ntwo', 'The text is read-only.']);
    expect(mode()).not.toBe('insert');
  });

  test('a protected range holds, and the lines beside it can be edited', async () => {
    const { press, store, part } = mountVim(
      { text: 'one\nlocked\ntwo' },
      {},
      <ProtectedRange from={4} to={10} message="No" />,
    );
    await act(async () => {});
    press('jdd');
    expect([store.getText(), part('notice')?.textContent]).toEqual(['one\nlocked\ntwo', expect.stringContaining('No')]);
    press('oa<Esc>ggdd:%s/o/0/<CR>');
    expect(store.getText()).toBe('locked\na\ntwo');
  });

  test('insert mode can be left where its count is refused', () => {
    const { press, store, mode } = mountVim({ text: '', filterEdit: ({ after }) => after.length < 3 });
    press('5ia<Esc><Esc>');
    expect([store.getText(), mode()]).toEqual(['a', 'normal']);
  });

  /** Refuses each edit of the line `locked`. */
  const lock: Extension = {
    filter(change, { store, state }) {
      const start = state.doc.toString().indexOf('locked');
      if (!change.touches(start + 1, start + 5)) return true;
      showNotice(store, { message: 'Locked' });
      return false;
    },
  };
  test.each([':%s/o/0/<CR>', ':g/o/d<CR>', ':%normal lix<CR>', 'dG', 'cj', 'jlx', 'l<C-v>jjd'])(
    '%s is refused whole where a filter refuses a part, and the registers stay',
    (keys) => {
      const { press, store, mode } = mountVim({ text: 'one\nlocked\ntwo' });
      act(() => void store.use(lock));
      press(`yiw${keys}`);
      expect([store.getText(), store.getState().canUndo]).toEqual(['one\nlocked\ntwo', false]);
      expect(noticesField.read(store.getState())).toEqual([{ message: 'Locked' }]);
      expect(mode()).not.toBe('insert');
      press('<Esc>G$p');
      expect(store.getText()).toBe('one\nlocked\ntwoone');
    },
  );
});

describe('what an app adds', () => {
  test(':wq writes the changed text, and quits only if that succeeds', async () => {
    const calls: string[] = [];
    const { press, message } = mountVim(
      { text: 'ab' },
      {
        async onWrite(store, { argument }) {
          calls.push(`write ${store.getText()}`);
          if (argument) throw new Error('The disk is full.');
        },
        onQuit: () => void calls.push('quit'),
      },
    );
    await act(async () => press('x:wq<CR>'));
    await act(async () => press(':wq other<CR>'));
    expect([calls, message()]).toEqual([['write b', 'quit', 'write b'], 'The disk is full.']);
  });

  test(':wq waits for a promise of another library too', async () => {
    const onQuit = vi.fn();
    const onWrite = () => ({ then: (_: unknown, reject: (error: Error) => void) => reject(new Error('No room.')) });
    const { press, message } = mountVim({ text: 'a' }, { onWrite, onQuit });
    await act(async () => press(':wq<CR>'));
    expect([onQuit.mock.calls, message()]).toEqual([[], 'No room.']);
  });

  test("commands get their range and argument, and the store's commands have their ids", () => {
    const { press, message, store } = mountVim(
      { text: 'a\nb\nc' },
      { commands: { tell: (_, call) => JSON.stringify(call) } },
    );
    press(':2,$tell! me <CR>');
    expect(JSON.parse(message()!)).toEqual({ argument: 'me', bang: true, lines: { first: 1, last: 2 } });
    press(':2deleteLine<CR>');
    expect(store.getText()).toBe('a\nc');
  });

  test('mappings wait for their next key, but not for ever, and stay in their editor', () => {
    vi.useFakeTimers();
    const save = vi.fn();
    const mappings = { insert: { jk: '<Esc>' }, normal: { '<Leader>w': save, Y: 'y$', '<C-s>': 'x' } };
    const { press, store, mode, caret } = mountVim({ text: 'abc' }, { mappings, options: { mapleader: ' ' } });
    press('ijjk w');
    expect([store.getText(), mode(), save.mock.calls]).toEqual(['jabc', 'normal', [[store]]]);
    press(' ');
    expect(caret().column).toBe(0);
    act(() => void vi.runOnlyPendingTimers());
    press('YP<C-s>ij');
    act(() => void vi.runOnlyPendingTimers());
    press('k<Esc>:nnoremap Q A!<lt>Esc><CR>Q');
    expect(store.getText()).toBe('jabjkabc!');
    const other = mountVim({ text: '' });
    other.press('Qijk');
    expect(other.store.getText()).toBe('jk');
  });

  test("a key in the app's keymap comes before Vim's, and Vim leaves the keys that it has no use for", () => {
    const { store } = mountVim({ text: 'a\nb', keymap: { keys: { 'Ctrl+D': 'deleteLine' } } });
    act(() => void pressKey(store, 'Ctrl+D'));
    expect(store.getText()).toBe('b');
    act(() => void pressKey(store, 'Ctrl+Z'));
    expect(store.getText()).toBe('a\nb');
  });

  test.each([':normal ddp<CR>', 'ddp'])('%s puts what it deleted, though the clipboard lags', async (keys) => {
    const clipboard = { readText: async () => 'older\n', writeText: vi.fn(async () => {}) };
    vi.stubGlobal('navigator', { clipboard, platform: '' });
    const { pressAndWait, store } = mountVim({ text: 'a\nb' }, { options: { clipboard: 'unnamedplus' } });
    await pressAndWait(keys);
    expect([store.getText(), clipboard.writeText.mock.calls]).toEqual(['b\na', [['a\n']]]);
    await pressAndWait('p');
    expect(store.getText()).toBe('b\na\nolder');
  });

  test('later keys wait for the clipboard, and a refusal is told', async () => {
    const clipboard = { readText: vi.fn(async () => 'far\r\n'), writeText: vi.fn(async () => {}) };
    vi.stubGlobal('navigator', { clipboard, platform: '' });
    const { pressAndWait, store, message } = mountVim({ text: 'near' });
    await pressAndWait('"+pA!<Esc>"*yy');
    expect([store.getText(), clipboard.writeText.mock.calls]).toEqual(['near\nfar!', [['far!\n']]]);
    clipboard.readText.mockRejectedValue(new Error('denied'));
    await pressAndWait('"+p');
    expect([store.getText(), message()]).toEqual(['near\nfar!', 'The browser refused access to the clipboard.']);
  });
});

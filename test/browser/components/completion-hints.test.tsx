import { render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { StrictMode, type CSSProperties } from 'react';
import {
  CodeEditor,
  CompletionHints,
  createEditorStore,
  EditorProvider,
  type CompletionHintsProps,
  type EditorStore,
  type EditorStoreOptions,
  type HintList,
  type HintRequest,
} from 'ropewalk';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { ime, keyboard, mouse, nextFrame } from '../../support/input.js';

const fruit = ['apple', 'apricot', 'avocado', 'banana'];
const labels = () => screen.queryAllByRole('option').map((option) => option.firstChild!.textContent);
const selected = () => screen.getByRole('option', { selected: true });
const popup = () => document.querySelector<HTMLElement>('[data-part=completion-hints]');

async function renderHints(props: CompletionHintsProps, options: EditorStoreOptions = {}, style?: CSSProperties) {
  const store = createEditorStore(options);
  await store.whenIdle();
  render(
    <div style={{ width: 500, ...style }}>
      <CodeEditor store={store} aria-label="Source" style={{ height: 80 }}>
        <CompletionHints {...props} />
      </CodeEditor>
    </div>,
    { wrapper: StrictMode },
  );
  screen.getByRole('textbox').focus();
  await keyboard.press('Control+End');
  return store;
}

test('Backspace to a trigger character offers the whole list again, and past it none', async () => {
  await renderHints({ source: fruit, triggerCharacters: '.' });
  await keyboard.type('.b');
  expect(labels()).toEqual(['banana']);
  await keyboard.press('Backspace');
  expect(labels()).toEqual(fruit);
  await keyboard.press('Backspace');
  expect(popup()).toBe(null);
});

test('typing offers the words of the document and the keywords, and accepting is an undo step of its own', async () => {
  const onAccept = vi.fn();
  const store = await renderHints({ onAccept }, { text: 'int whisker;\n', language: 'java' });
  await keyboard.type('whi');
  expect(labels()).toEqual(['whisker', 'while']);
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  expect([store.getText(), popup()]).toEqual(['int whisker;\nwhile', null]);
  expect(onAccept.mock.calls).toEqual([[{ label: 'while', kind: 'keyword' }]]);
  await keyboard.press('Control+z');
  expect([store.getText(), popup()]).toEqual(['int whisker;\nwhi', null]);
});

test('the list narrows and widens with the word, and Tab or a click accepts', async () => {
  const store = await renderHints({ source: fruit });
  await keyboard.type('apx');
  expect(popup()).toBeNull();
  await keyboard.press('Backspace');
  expect(labels()).toEqual(['apple', 'apricot']);
  await keyboard.press('Tab');
  await keyboard.type(' a');
  await userEvent.click(screen.getByRole('option', { name: 'avocado' }));
  await keyboard.type('!');
  expect(store.getText()).toBe('apple avocado!');
});

test('the list stays open while typing at several carets, and completes at each', async () => {
  const store = await renderHints({ source: fruit, whileTyping: false }, { text: '\n' });
  for (const key of ['Control+Home', 'Control+Alt+ArrowDown', 'Control+Space', 'a', 'v', 'Enter']) {
    await keyboard.press(key);
  }
  expect(store.getText()).toBe('avocado\navocado');
});

test('Enter breaks the line when the selected hint has been typed in full', async () => {
  const store = await renderHints({ source: ['else', 'elsewhere'] });
  await keyboard.type('else');
  expect(labels()).toEqual(['else', 'elsewhere']);
  await keyboard.press('Enter');
  expect(store.getText()).toBe('else\n');
});

test.each<[string, CompletionHintsProps, string]>([
  ['a comment', {}, '// a'],
  ['a string', {}, '"a'],
  ['a word that is too short', { minLength: 2 }, 'a'],
  ['any word, with whileTyping off', { whileTyping: false }, 'a'],
])('typing %s opens nothing, but Ctrl+Space does', async (_, props, typed) => {
  await renderHints({ source: fruit, ...props }, { language: 'java' });
  await keyboard.type(typed);
  expect(popup()).toBeNull();
  await keyboard.press('Control+Space');
  expect(labels()).toEqual(['apple', 'apricot', 'avocado']);
});

test.each<[string, (store: EditorStore) => unknown]>([
  ['Escape', () => keyboard.press('Escape')],
  ['moving the caret', () => keyboard.press('ArrowLeft')],
  ['ending the word', () => keyboard.type(' ')],
  ['deleting the word', () => keyboard.press('Backspace')],
  ['a click elsewhere', () => mouse.click(900, 700)],
  ['an input method', () => ime.compose('に')],
  ['an edit by the app', (store) => store.edit({ from: 0, insert: '  ' })],
  ['another document', (store) => store.setText('')],
  ['becoming read-only', (store) => store.configure({ readOnly: true })],
])('%s closes the list', async (_, close) => {
  const store = await renderHints({ source: fruit });
  await keyboard.type('a');
  expect(labels()).toHaveLength(3);
  await close(store);
  await expect.poll(popup).toBeNull();
});

test('the textbox names the selected option, which is kept in sight', async () => {
  await renderHints({ source: Array.from({ length: 500 }, (_, index) => `item${index}`) });
  const input = screen.getByRole('textbox');
  for (const key of ['Control+Space', 'PageDown', 'PageDown', 'ArrowUp']) await keyboard.press(key);
  expect([labels().length, selected().textContent.trim()]).toEqual([100, 'item19']);
  expect([input.getAttribute('aria-controls'), input.getAttribute('aria-activedescendant')]).toEqual([
    popup()!.id,
    selected().id,
  ]);
  await expect.poll(() => popup()!.dataset.placement).toBeDefined();
  const { left, top } = selected().getBoundingClientRect();
  expect(document.elementFromPoint(left + 2, top + 12)?.id).toBe(selected().id);
  expect((await axe.run('.rw-editor')).violations.map(({ id }) => id)).toEqual([]);
  await keyboard.press('Escape');
  expect(input.getAttribute('aria-activedescendant')).toBeNull();
});

test.each([
  ['bottom-start', { top: 100 }],
  ['bottom-start', { top: 0, left: 0 }],
  ['top-start', { bottom: 0 }],
  ['bottom-start', { top: 100, transform: 'scale(0.5)' }],
])('the list stands at %s of the word in a clipping parent with %o', async (placement, style) => {
  await renderHints({ source: fruit }, { text: '\n' }, { position: 'fixed', left: 100, overflow: 'hidden', ...style });
  await keyboard.type('a');
  await expect.poll(() => popup()!.dataset.placement).toBe(placement);
  const [list, row] = [popup()!, document.querySelector('[data-part=row][data-line="1"]')!].map((box) =>
    box.getBoundingClientRect(),
  );
  expect(Math.abs(placement === 'top-start' ? row!.top - list!.bottom : list!.top - row!.bottom)).toBeLessThan(4);
  expect(popup()!.contains(document.elementFromPoint(list!.left + 20, list!.bottom - 8))).toBe(true);
});

test('of two editors of one store, only the one with the part and the focus shows hints', async () => {
  render(
    <EditorProvider store={createEditorStore()}>
      <CodeEditor aria-label="With">
        <CompletionHints source={fruit} />
      </CodeEditor>
      <CodeEditor aria-label="Without" />
    </EditorProvider>,
  );
  screen.getByLabelText('Without').focus();
  await keyboard.type('b');
  await keyboard.press('Control+Space');
  expect(popup()).toBeNull();
  screen.getByLabelText('With').focus();
  await keyboard.press('Control+Space');
  expect(labels()).toEqual(['banana']);
});

describe('a source that answers late', () => {
  function lateSource() {
    const calls: (HintRequest & { resolve(list: HintList): void; reject(error: Error): void })[] = [];
    const source = (request: HintRequest) =>
      new Promise<HintList>((resolve, reject) => calls.push({ ...request, resolve, reject }));
    return { calls, source };
  }

  test('has its stale answers and failures dropped, and its last answer narrowed meanwhile', async () => {
    const { calls, source } = lateSource();
    const onError = vi.fn();
    await renderHints({ source }, { onError });
    await keyboard.type('apr');
    expect(calls.map(({ prefix, signal }) => [prefix, signal.aborted])).toEqual([
      ['a', true],
      ['ap', true],
      ['apr', false],
    ]);
    calls[2]!.resolve(['april', 'apron']);
    await expect.poll(labels).toEqual(['april', 'apron']);
    calls[1]!.resolve(['apricot']);
    calls[0]!.reject(new Error('Aborted'));
    await keyboard.type('o');
    expect([labels(), onError.mock.calls]).toEqual([['apron'], []]);
  });

  test('opens nothing once the user has gone on, and takes no key while it is awaited', async () => {
    const { calls, source } = lateSource();
    const store = await renderHints({ source });
    await keyboard.type('a\n');
    calls[0]!.resolve(fruit);
    await nextFrame();
    expect([store.getText(), popup()]).toEqual(['a\n', null]);
  });

  test('shows that it is loading, and that it found nothing, when the user asked', async () => {
    const { calls, source } = lateSource();
    await renderHints({ source });
    await keyboard.press('Control+Space');
    expect(popup()!.textContent).toBe('Loading…');
    calls[0]!.resolve([]);
    await expect.poll(() => popup()!.textContent).toBe('No suggestions');
  });

  test('is asked after a trigger character, and not before the delay has passed', async () => {
    const { calls, source } = lateSource();
    await renderHints({ source, triggerCharacters: '.', delay: 100 });
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    for (const text of 'ab.') screen.getByRole('textbox').ownerDocument.execCommand('insertText', false, text);
    const early = calls.length;
    vi.advanceTimersByTime(100);
    vi.useRealTimers();
    expect([early, calls.map(({ prefix, from }) => [prefix, from])]).toEqual([0, [['', 3]]]);
    calls[0]!.resolve(fruit);
    await expect.poll(labels).toEqual(fruit);
  });
});

test.each<[string, () => unknown, RegExp]>([
  ['throws', () => JSON.parse('{'), /JSON/],
  ['rejects', () => Promise.reject(new Error('Offline')), /Offline/],
  ['gives no array', () => ({ items: [] }), /must give an array/],
  ['gives a hint with no label', async () => [{ name: 'a' }], /with a label/],
])('a source that %s is reported, and typing goes on', async (_, source, message) => {
  const onError = vi.fn();
  const store = await renderHints({ source: source as () => HintList }, { onError });
  await keyboard.type('a\n');
  expect([store.getText(), popup()]).toEqual(['a\n', null]);
  expect(onError.mock.calls[0]![0].message).toMatch(message);
});

import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import {
  CodeEditor,
  CompletionHints,
  InlineSuggestion,
  type EditorStore,
  type EditorStoreOptions,
  type SuggestionAnswer,
  type SuggestionRequest,
} from 'ropewalk';
import { expect, test, vi } from 'vitest';
import { markedText, storeOf } from '../../commands/marked-text.js';
import { pagedDocument } from '../../commands/paged-document.js';
import { ime, keyboard, mouse, nextFrame } from '../../support/input.js';

const parts = () => [...document.querySelectorAll('[data-part=inline-suggestion]')];
const grey = () => parts().map((part) => part.textContent);
const rowBox = (line: number) =>
  document.querySelector(`[data-part=row][data-line="${line}"]`)!.getBoundingClientRect();

function mount(marked: string, options: EditorStoreOptions = {}) {
  const calls: (SuggestionRequest & { give(answer: SuggestionAnswer): void })[] = [];
  const [onChange, onAccept, onError, onKeyDown] = [vi.fn(), vi.fn(), vi.fn(), vi.fn()];
  const store = storeOf(marked, { ...options, onError });
  render(
    <div onKeyDown={({ key }) => onKeyDown(key)}>
      <CodeEditor store={store} onChange={onChange} aria-label="Source" style={{ height: 200, width: 400 }}>
        <InlineSuggestion
          delay={0}
          onAccept={onAccept}
          source={(request) => new Promise((give) => calls.push({ ...request, give }))}
        />
      </CodeEditor>
    </div>,
    { wrapper: StrictMode },
  );
  screen.getByRole('textbox').focus();
  /** Types a key, and gives the request that follows. */
  async function ask(key: string) {
    const count = calls.length;
    await keyboard.press(key);
    await expect.poll(() => calls.length).toBe(count + 1);
    return calls[count]!;
  }
  async function suggest(key: string, answer: string) {
    (await ask(key)).give(answer);
    await expect.poll(() => parts().length).toBeGreaterThan(0);
  }
  return { store, calls, ask, suggest, onChange, onAccept, onError, onKeyDown };
}

test('a suggestion stands within the line and below it, and is in the text only once Tab accepts it', async () => {
  const { store, suggest, onChange, onAccept } = mount('(‸);\r\nnext');
  const [first, before] = [rowBox(0), rowBox(1)];
  await suggest('a', '<b>,\n\tc,\nd');
  expect([grey(), markedText(store), onChange.mock.calls.length]).toEqual([['<b>,', '\tc,\nd\n'], '(a‸);\r\nnext', 1]);
  await expect.poll(() => rowBox(1).top - before.top).toBeCloseTo(2 * before.height, 0);
  const block = parts()[1]!.getBoundingClientRect();
  expect([block.left - first.left, block.top - first.bottom].map(Math.abs).map(Math.round)).toEqual([0, 0]);
  expect(screen.getByRole<HTMLTextAreaElement>('textbox').value).not.toContain('<b>');
  await keyboard.press('Tab');
  expect([grey(), markedText(store)]).toEqual([[], '(a<b>,\r\n\tc,\r\nd‸);\r\nnext']);
  expect(onAccept.mock.calls).toEqual([['<b>,\r\n\tc,\r\nd']]);
  await keyboard.press('Control+z');
  expect([markedText(store), rowBox(1).top]).toEqual(['(a‸);\r\nnext', before.top]);
});

test('typing along, Backspace and accepting words keep it, with no new request and no doubled closer', async () => {
  const { store, calls, suggest } = mount('‸', { closeBrackets: true });
  await suggest('f', 'old(one, two)');
  await keyboard.type('ol');
  await keyboard.press('Backspace');
  expect(grey()).toEqual(['ld(one, two)']);
  await keyboard.type('ld(');
  expect([grey(), markedText(store)]).toEqual([['one, two'], 'fold(‸)']);
  await keyboard.press('Control+ArrowRight');
  expect([grey(), markedText(store), calls.length]).toEqual([[', two'], 'fold(one‸)', 1]);
  await keyboard.press('Tab');
  expect(markedText(store)).toBe('fold(one, two)‸');
});

test('Escape dismisses it and goes no further, and then Tab indents', async () => {
  const { store, calls, suggest, onKeyDown } = mount('‸');
  await suggest('a', 'bc');
  await keyboard.press('Escape');
  expect([grey(), calls[0]!.signal.aborted, onKeyDown.mock.calls]).toEqual([[], true, [['a']]]);
  await keyboard.press('Tab');
  expect(markedText(store)).toBe('a   ‸');
});

const interruptions: [string, (store: EditorStore) => unknown][] = [
  ['another letter', () => keyboard.press('x')],
  ['moving the caret', () => keyboard.press('ArrowLeft')],
  ['Escape', () => keyboard.press('Escape')],
  ['undo', () => keyboard.press('Control+z')],
  ['a click elsewhere', () => mouse.click(900, 700)],
  ['an input method', () => ime.compose('に')],
  ['an edit by the app at the caret', (store) => store.append('b')],
  ['another document', (store) => store.setText('a')],
  ['becoming read-only', (store) => store.configure({ readOnly: true })],
];

test.each(interruptions)('%s removes a suggestion', async (_, interrupt) => {
  const { store, suggest } = mount('‸');
  await suggest('a', 'bc');
  await interrupt(store);
  await expect.poll(grey).toEqual([]);
});

test.each(interruptions)('an answer that comes after %s is dropped', async (_, interrupt) => {
  const { store, ask } = mount('‸');
  const { give, signal } = await ask('a');
  await interrupt(store);
  give('late');
  await nextFrame();
  expect([grey(), signal.aborted]).toEqual([[], true]);
});

test('it moves with the edits of the app elsewhere', async () => {
  const { store, suggest } = mount('x ‸');
  await suggest('a', 'bc');
  store.edit({ from: 0, insert: '\n' }, { history: false });
  await keyboard.press('Tab');
  expect(markedText(store)).toBe('\nx abc‸');
});

test('a stream is shown as it comes, also while the user types along, and is cancelled with the suggestion', async () => {
  const { ask } = mount('‸');
  const cancel = vi.fn();
  let stream!: ReadableStreamDefaultController<string>;
  const request = await ask('Alt+Backslash');
  request.give(new ReadableStream({ start: (controller) => void (stream = controller), cancel }));
  stream.enqueue('ab\ud83d');
  await expect.poll(grey).toEqual(['ab']);
  await keyboard.type('ab');
  stream.enqueue('\ude00c');
  await expect.poll(grey).toEqual(['😀c']);
  await keyboard.press('Escape');
  expect([request.explicit, cancel.mock.calls.length]).toEqual([true, 1]);
});

async function* breaksOff() {
  yield 'b';
  throw new Error('Offline');
}

test.each<[string, () => unknown, RegExp]>([
  ['breaks off', breaksOff, /Offline/],
  ['gives no text', () => ({ text: 'b' }), /must give a string/],
  ['gives too much', () => 'b'.repeat(100_001), /at most/],
])('a source that %s is reported, and leaves nothing', async (_, answer, message) => {
  const { ask, onError } = mount('‸');
  (await ask('a')).give(answer() as string);
  await expect.poll(() => onError.mock.calls[0]?.[0].message).toMatch(message);
  expect(grey()).toEqual([]);
});

test('it is shown and accepted far down in a paged file', async () => {
  const { store, suggest } = mount('');
  store.load(pagedDocument('line\n'.repeat(100), 1000).doc);
  store.run('goToLine', '50001:5');
  await store.whenIdle();
  await suggest('s', ' one\ntwo');
  await keyboard.press('Tab');
  expect([50_000, 50_001].map((line) => store.getState().doc.line(line).text)).toEqual(['lines one', 'two']);
});

test('Tab goes first to a list of hints, then to a suggestion, then to a snippet', async () => {
  const store = storeOf('‸');
  render(
    <CodeEditor store={store} aria-label="Source">
      <CompletionHints source={['alpha']} />
      <InlineSuggestion source={({ state }) => (state.doc.toString().includes('!') ? '' : '!')} delay={0} />
    </CodeEditor>,
  );
  screen.getByRole('textbox').focus();
  store.run('insertSnippet', '($1, ${2:b})');
  await keyboard.type('a');
  for (const expected of ['(alpha‸, b)', '(alpha!‸, b)']) {
    await expect.poll(grey).toEqual(['!']);
    await keyboard.press('Tab');
    expect(markedText(store)).toBe(expected);
  }
  await keyboard.press('Tab');
  expect(markedText(store)).toBe('(alpha!, «b»)');
});

test('in wrapped text it stays within the editor', async () => {
  const { suggest } = mount('‸ end', { wrap: true });
  await suggest('a', `${' word'.repeat(20)}\n${'word '.repeat(20)}`);
  expect(parts().length).toBeGreaterThan(2);
  for (const part of parts()) expect(part.getBoundingClientRect().right).toBeLessThan(410);
  expect(parts().at(-1)!.getBoundingClientRect().height).toBeGreaterThan(30);
});

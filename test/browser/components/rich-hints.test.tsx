import { render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { StrictMode } from 'react';
import {
  CodeEditor,
  CompletionHints,
  type CompletionHintsProps,
  type HintDetails,
  type HintDetailsRequest,
  type HintRequest,
} from 'ropewalk';
import { describe, expect, test, vi } from 'vitest';
import { markedText, storeOf } from '../../commands/marked-text.js';
import { keyboard, nextFrame } from '../../support/input.js';

const labels = () => screen.queryAllByRole('option').map((option) => option.firstChild!.textContent);
const selected = () => screen.getByRole('option', { selected: true });
const pane = () => document.querySelector<HTMLElement>('[data-part=hint-documentation]');

function mount(marked: string, props: CompletionHintsProps, onError?: (error: Error) => void) {
  const store = storeOf(marked, { tabSize: 2, onError });
  render(
    <CodeEditor store={store} aria-label="Source" style={{ height: 120 }}>
      <CompletionHints {...props} />
    </CodeEditor>,
    { wrapper: StrictMode },
  );
  screen.getByRole('textbox').focus();
  return store;
}

test('a snippet and its further edits are one undo step', async () => {
  const edits = [{ from: 0, insert: 'import each;\n' }];
  const store = mount('\n  ‸', { source: [{ label: 'each', snippet: 'each(${1:list}) {\n\t$0\n}', edits }] });
  await keyboard.type('ea\n');
  expect(markedText(store)).toBe('import each;\n\n  each(«list») {\n    \n  }');
  await keyboard.press('Control+z');
  expect(markedText(store)).toBe('\n  ea‸');
});

test('a hint with its own range takes in what is typed later, also past the end of a word', async () => {
  const source = vi.fn(({ from }: HintRequest) => ({
    hints: ['font-size', 'float'].map((label) => ({
      label,
      filterText: `"${label}"`,
      insert: `"${label}": `,
      from: from - 1,
      to: from + 1,
    })),
  }));
  const store = mount('{"‸"}', { source });
  await keyboard.press('Control+Space');
  await keyboard.type('font-s');
  expect(labels()).toEqual(['font-size']);
  await keyboard.press('Enter');
  expect([markedText(store), source.mock.calls.length]).toEqual(['{"font-size": ‸}', 1]);
});

test('an incomplete answer is asked for again, and a complete one is narrowed', async () => {
  const source = vi.fn(({ prefix }: HintRequest) => ({ hints: ['abcd', 'abxy'], incomplete: prefix.length < 2 }));
  mount('‸', { source, triggerCharacters: '.' });
  await keyboard.type('.abc');
  expect(labels()).toEqual(['abcd']);
  expect(source.mock.calls.map(([{ prefix, trigger, incomplete }]) => [prefix, trigger, incomplete])).toEqual([
    ['', '.', undefined],
    ['a', undefined, true],
    ['ab', undefined, true],
  ]);
});

test('sortText orders hints that fit alike, and one of them can be preselected', async () => {
  const source = [
    { label: 'xa', sortText: '0', preselect: true, filterText: 'x_a' },
    { label: 'ab', sortText: '2', preselect: true },
    { label: 'ac', sortText: '1' },
  ];
  mount('‸', { source });
  await keyboard.type('a');
  expect([labels(), selected().textContent.trim()]).toEqual([['ac', 'ab', 'xa'], 'ab']);
});

test('a long list is sorted, and listed up to the limit', async () => {
  const source = Array.from({ length: 10_000 }, (_, index) => ({ label: `a${index}`, sortText: `${30_000 - index}` }));
  mount('‸', { source });
  await keyboard.type('a1');
  await expect.poll(() => [labels().length, ...labels().slice(0, 2)]).toEqual([100, 'a1', 'a1999']);
});

test('the documentation of the selected hint stands beside the list, as text, and the labels under the word', async () => {
  const source = [
    { label: 'map', kind: 'method', documentation: '<b>Maps</b> it.' },
    { label: 'max', kind: 'own', documentation: <code>max()</code> },
    { label: 'may', deprecated: true },
  ];
  mount('some words before ‸', { source });
  await keyboard.type('m');
  await expect.poll(() => pane()!.dataset.placement).toBe('right-start');
  await expect.poll(() => pane()!.hasAttribute('data-anchor-hidden')).toBe(false);
  expect([pane()!.textContent, selected().getAttribute('aria-describedby')]).toEqual(['<b>Maps</b> it.', pane()!.id]);
  expect(pane()!.getBoundingClientRect().left).toBeGreaterThan(selected().getBoundingClientRect().right);
  const lefts = screen.getAllByRole('option').map((option) => option.firstElementChild!.getBoundingClientRect().left);
  expect(new Set(lefts).size).toBe(1);
  expect(selected().querySelector('svg')!.getBoundingClientRect().right).toBeLessThan(lefts[0]!);
  expect((await axe.run('.rw-editor')).violations.map(({ id }) => id)).toEqual([]);
  await keyboard.press('ArrowDown');
  expect(pane()!.querySelector('code')!.textContent).toBe('max()');
  await keyboard.press('ArrowDown');
  expect(pane()).toBeNull();
});

describe('details that are fetched', () => {
  function mountLate(onError?: (error: Error) => void) {
    const calls: (HintDetailsRequest & { give(details: HintDetails): void; fail(error: Error): void })[] = [];
    const resolve = (request: HintDetailsRequest) =>
      new Promise<HintDetails>((give, fail) => calls.push({ ...request, give, fail }));
    const source = ['useMemo', 'useRef'].map((label) => ({ label, resolve }));
    return { calls, store: mount('a\n‸', { source }, onError) };
  }
  const edits = [{ from: 1, insert: ', b' }];

  test('are asked for once, for the selected hint alone, and dropped when it no longer is', async () => {
    const { calls, store } = mountLate();
    await keyboard.type('us');
    await keyboard.press('ArrowDown');
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    calls[1]!.give({ detail: 'react', documentation: 'A box.', edits });
    calls[0]!.give({ documentation: 'Too late.' });
    await expect.poll(() => [pane()?.textContent, selected().textContent]).toEqual(['A box.', 'useRef react']);
    await keyboard.press('Enter');
    expect([markedText(store), calls.length]).toEqual(['a, b\nuseRef‸', 2]);
  });

  test('join the undo step of a hint that was accepted first', async () => {
    const { calls, store } = mountLate();
    await keyboard.type('u\n');
    calls[0]!.give({ edits });
    await expect.poll(() => markedText(store)).toBe('a, b\nuseMemo‸');
    await keyboard.press('Control+z');
    expect(markedText(store)).toBe('a\nu‸');
  });

  test('find their place after more edits', async () => {
    const { calls, store } = mountLate();
    await keyboard.type('u\n(');
    store.edit({ from: 0, insert: '// ' });
    calls[0]!.give({ edits });
    await expect.poll(() => markedText(store)).toBe('// a, b\nuseMemo(‸');
  });

  test('make no edit once the hint was undone', async () => {
    const { calls, store } = mountLate();
    await keyboard.type('u\n');
    await keyboard.press('Control+z');
    calls[0]!.give({ edits });
    await nextFrame();
    expect(markedText(store)).toBe('a\nu‸');
  });

  test('are reported if they fail, and the hint still works', async () => {
    const onError = vi.fn();
    const { calls, store } = mountLate(onError);
    await keyboard.type('u');
    calls[0]!.fail(new Error('Offline'));
    await expect.poll(() => onError.mock.calls.length).toBe(1);
    await keyboard.press('Enter');
    expect(markedText(store)).toBe('a\nuseMemo‸');
  });
});

test('the choices of a tab stop are listed, and accepting one goes on', async () => {
  const store = mount('‸', { source: [] });
  store.run('insertSnippet', '${1|let,const|} ${2|a,bc,bd|} = $2;');
  await expect.poll(labels).toEqual(['let', 'const']);
  await keyboard.press('ArrowDown');
  await keyboard.press('Tab');
  expect(labels()).toEqual(['a', 'bc', 'bd']);
  await keyboard.type('b');
  expect(labels()).toEqual(['bc', 'bd']);
  await keyboard.press('Enter');
  expect([markedText(store), labels()]).toEqual(['const bc = bc;‸', []]);
});

import { act, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useValue } from '../../src/components/code-editor/use-value.js';
import { createEditorStore, noticesField, Rope, whenLoaded } from '../../src/core.js';
import { pagedDocument } from '../commands/paged-document.js';

const LINES = 12;
const turns = async (count = 30) => {
  while (count-- > 0) await undefined;
};

/** Pages of two lines, whose loads wait until the test lets them succeed or fail. */
function slowPages() {
  const loads: ((succeeds: boolean) => void)[] = [];
  const network = { loads, isOpen: false };
  const pages = [...pagedDocument('ab\nab\n', LINES / 2).doc.pieces()].map(({ page }: any) => ({
    ...page,
    async hold() {
      if (!network.isOpen && !page.peek() && !(await new Promise((answer) => loads.push(answer))))
        throw new Error('No connection');
      return page.hold();
    },
  }));
  return { network, doc: Rope.fromPages(pages) };
}

const kinds = ['jump', 'key', 'key', 'backspace', 'edit', 'outside', 'echo', 'skip', 'load', 'load', 'fail', 'wait'];
const actions = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(99)), { maxLength: 60, size: 'max' });

/** The user types at the starts of lines and the app adds to their ends, so each character has one right place. */
async function play(steps: [string, number][], isPaged: boolean) {
  const { network, doc } = slowPages();
  const first = 'ab\n'.repeat(LINES);
  const store = createEditorStore({ text: first, onError() {} });
  store.update((state) => ({ ...state, focused: true }));
  const echoes: string[] = [];
  const onChange = (text: string) => void echoes.push(text);
  const hook = renderHook((value) => useValue(store, { value, onChange }, undefined), { initialProps: first });
  if (isPaged) store.load(doc);

  /** What the app sees: the edits that have been made so far. */
  let seen = first;
  store.subscribe(({ transactions }) => {
    for (const { from, to, insert } of transactions.flatMap(({ change }) => change.edits().reverse())) {
      seen = seen.slice(0, from) + insert + seen.slice(to);
    }
  });
  const model = first.split('\n');
  let [line, column, serial] = [0, 0, 0x4e00];
  const fresh = () => String.fromCharCode(serial++);
  function type() {
    const text = fresh();
    model[line] = model[line].slice(0, column) + text + model[line].slice(column++);
    store.run('insertText', text);
  }

  for (const [kind, number] of steps) {
    if (kind === 'key') type();
    else if (kind === 'jump') {
      [line, column] = [number % LINES, 0];
      store.run('goToLine', line + 1);
      type();
    } else if (kind === 'backspace' && column > 0) {
      model[line] = model[line].slice(0, column - 1) + model[line].slice(column--);
      store.run('backspaceChar');
    } else if (kind === 'edit' || kind === 'outside') {
      const insert = fresh();
      model[number % LINES] += insert;
      const from = seen.split('\n', (number % LINES) + 1).join('\n').length;
      store.edit({ from, insert }, { history: kind === 'edit' });
    } else if (kind === 'echo' && echoes.length > 0) hook.rerender(echoes.shift());
    else if (kind === 'skip' && echoes.length > 1) echoes.shift();
    else if (kind === 'load' || kind === 'fail') {
      network.loads.splice(number % (network.loads.length || 1), 1)[0]?.(kind === 'load');
    }
    if (number % 3 > 0) await turns(number);
  }

  network.isOpen = true;
  for (const answer of network.loads) answer(true);
  await store.whenIdle();
  noticesField
    .read(store.getState())
    .find(({ id }) => id === 'inputHeld')
    ?.actions[0].run();
  await store.whenIdle();
  type();
  await store.whenIdle();
  await expect.poll(() => echoes.at(-1), { interval: 1 }).toBe(model.join('\n'));
  for (const text of echoes) act(() => hook.rerender(text));
  expect(await whenLoaded(() => store.getText())).toBe(model.join('\n'));
  expect(noticesField.read(store.getState())).toEqual([]);
  hook.unmount();
}

test.each([
  ['in memory', false],
  ['on pages that are slow or fail', true],
])("%s, keys, the app's edits and late echoes in any order lose and misplace nothing", (_name, isPaged) =>
  fc.assert(
    fc.asyncProperty(actions, (steps) => play(steps, isPaged)),
    { seed: 12, numRuns: 150 },
  ),
);

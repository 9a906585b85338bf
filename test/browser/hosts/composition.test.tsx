import { act, render } from '@testing-library/react';
import { useState } from 'react';
import { CodeEditor, ProtectedRange } from 'ropewalk';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cdp, ime, keyboard, touch } from '../../support/input.js';
import { mountEditor } from '../view/mount.js';

async function compose(draft: string) {
  for (let length = 1; length <= draft.length; length++) await ime.compose(draft.slice(0, length));
}

const rewriting = (rewrite) => ({
  filter: (change, { transaction }) => rewrite(change, transaction.provisional),
});
const mapInserts = (change, map) => change.edits().map((edit) => ({ ...edit, insert: map(edit.insert) }));

describe('the text around a composition is untouched', () => {
  test('where a filter refuses its longer drafts', async () => {
    const editor = await mountEditor('abcde‸', { filterEdit: (change) => change.after.length <= 8 });
    await compose('nihao');
    expect(editor.store.getText()).toBe('abcdenih');
    await ime.commit('你好');
    expect(editor.marked()).toBe('abcde你好‸');
    await keyboard.press('Control+z');
    expect(editor.marked()).toBe('abcde‸');
  });

  test('where `maxLength` cuts its result', async () => {
    const editor = await mountEditor('ab‸cd', { maxLength: 5 });
    await compose('nihao');
    await ime.commit('你好');
    expect(editor.marked()).toBe('ab你‸cd');
  });

  test.for([
    ['你', 'ab你cd'],
    ['你好', 'ab你好cd'],
    ['nihao', 'abnicd'],
  ])('where a parent with `strictValue` judges %s', async ([result, expected]) => {
    function Parent() {
      const [value, setValue] = useState('abcd');
      return <CodeEditor autoFocus strictValue value={value} onChange={(text) => text.length <= 6 && setValue(text)} />;
    }
    const input = render(<Parent />).getByRole('textbox');
    for (let count = 0; count < 2; count++) await keyboard.press('ArrowRight');
    await compose('nihao');
    await ime.commit(result);
    await expect.poll(() => input.value).toBe(expected);
  });

  test('where it starts inside a protected range', async () => {
    const editor = await mountEditor('ab‸cd', { children: <ProtectedRange from={0} to={4} /> });
    await compose('nihao');
    await ime.commit('你好');
    expect([editor.marked(), editor.part('input').value]).toEqual(['ab‸cd', 'abcd']);
  });

  test('where a soft keyboard goes back into a word', async () => {
    const editor = await mountEditor('one teh‸ two');
    const range = { replacementStart: 4, replacementEnd: 7 };
    await cdp('Input.imeSetComposition', { text: 'teh', selectionStart: 3, selectionEnd: 3, ...range });
    await ime.compose('te');
    await ime.commit('the');
    expect(editor.marked()).toBe('one the‸ two');
  });

  test('where the user taps inside it', async () => {
    const editor = await mountEditor('keep this ‸');
    await compose('nihao');
    await touch.tap(...editor.pointAt(0, 12));
    // The browser makes its mouse events of a tap a moment later.
    await expect.poll(editor.marked).toBe('keep this ni‸hao');
    await ime.commit('你好');
    expect(editor.store.getText()).toMatch(/^keep this (ni你好hao|你好)$/);
  });

  test('where a filter waits for its end and then refuses it', async () => {
    const editor = await mountEditor('a«bc‸d');
    editor.store.use(rewriting((_change, isDraft) => !!isDraft));
    await compose('ni');
    expect(editor.store.getText()).toBe('anid');
    await ime.commit('ni');
    expect([editor.store.getText(), editor.part('input').value]).toEqual(['abcd', 'abcd']);
  });

  test('where a filter rewrites the whole text', async () => {
    const editor = await mountEditor('AB‸CD');
    editor.store.use(
      rewriting(({ before, after }) => ({ from: 0, to: before.length, insert: `${after}`.toUpperCase() })),
    );
    await compose('ni');
    await ime.commit('ni');
    expect(editor.store.getText()).toBe('ABNICD');
  });

  test('where the app appends at its end', async () => {
    const editor = await mountEditor('‸');
    await compose('ni');
    act(() => editor.store.append('!'));
    await ime.commit('你好');
    expect(editor.marked()).toBe('你好‸!');
  });

  test('where another document is loaded', async () => {
    const editor = await mountEditor('old ‸');
    await compose('ni');
    act(() => editor.store.setText('new text'));
    await ime.commit('你');
    expect(editor.marked()).toBe('你‸new text');
  });
});

/*
 * The document's own text is capitals, the app adds digits, and the input method writes only small letters and Chinese.
 * So whatever happens to the drafts, the capitals and the digits must all be there at the end, in their order.
 */
const TEXT = 'ABC\r\nDEF';

const guards = {
  none: () => ({}),
  'a protected range': () => ({ parts: <ProtectedRange from={1} to={6} /> }),
  maxLength: () => ({ props: { maxLength: 11 } }),
  'a filter of length': () => ({ props: { filterEdit: (change) => change.growth <= 0 || change.after.length <= 11 } }),
  'a filter that refuses some drafts': () => ({ extension: rewriting((change) => !`${change.after}`.includes('h')) }),
  'a filter that doubles text': () => ({ extension: rewriting((change) => mapInserts(change, (text) => text + text)) }),
  'a filter that cuts the result': () => ({
    extension: rewriting((change, isDraft) => isDraft || mapInserts(change, (text) => text.slice(0, 1))),
  }),
};

const place = fc.nat(40);
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({ draft: fc.constantFrom('n', 'ni', 'nih', 'nihao', 'に', ''), caret: fc.nat(5) }),
  },
  { weight: 2, arbitrary: fc.record({ commit: fc.constantFrom('你好', 'ni') }) },
  fc.record({ insertAt: place, history: fc.boolean() }),
  fc.record({ selectAt: place }),
  fc.record({ tapAt: fc.nat(2) }),
);

test.for(Object.keys(guards))('random compositions keep all other text, with %s', async (name) => {
  const sequences = fc.sample(fc.tuple(place, fc.array(step, { minLength: 8, maxLength: 14 })), {
    seed: name.length,
    numRuns: 4,
  });
  for (const [start, steps] of sequences) {
    const { props, extension = {}, parts } = guards[name]();
    const editor = await mountEditor(TEXT, { ...props, children: parts });
    const { store } = editor;
    store.use(extension);
    const others = (text = store.getText()) => text.replace(/[a-zに你好]/g, '');
    const offsetOf = (number: number) => {
      const offset = number % (store.getState().doc.length + 1);
      return store.getText()[offset - 1] === '\r' ? offset - 1 : offset;
    };
    let expected = TEXT;
    act(() => store.select(offsetOf(start)));
    for (const next of [...steps, { commit: '好' }]) {
      if ('draft' in next) await ime.compose(next.draft, Math.min(next.caret, next.draft.length));
      else if ('commit' in next) await ime.commit(next.commit);
      else if ('selectAt' in next) act(() => store.select(offsetOf(next.selectAt)));
      else if ('tapAt' in next) await tap(editor, next.tapAt);
      else {
        const from = offsetOf(next.insertAt);
        expected = others(`${store.getText().slice(0, from)}7${store.getText().slice(from)}`);
        act(() => store.edit({ from, insert: '7' }, { history: next.history }));
      }
      expect(others(), JSON.stringify([start, steps, next])).toBe(expected);
    }
    expect(store.getState().composition).toBeUndefined();
    expect(editor.part('input').value).toBe(store.getText().replace('\r', ''));
    editor.unmount();
  }
});

/** Taps a column of the first line. Two taps in a row would select a word, which the next draft would rightly replace. */
async function tap({ pointAt, store }, column: number) {
  await touch.tap(...pointAt(0, column));
  const { head, empty } = store.getState().selection.main;
  if (!empty) act(() => store.select(head));
}

import { act, render } from '@testing-library/react';
import { CodeEditor, createEditorStore } from 'ropewalk';
import { expect, test } from 'vitest';
import { ime, keyboard, mouse, nextFrame } from '../../support/input.js';
import { inspect, numberedLines } from '../view/mount.js';

async function mountTwo(text, first = {}, second = first) {
  const store = createEditorStore({ text });
  const editors = [first, second].map((props) => {
    const { container, unmount } = render(<CodeEditor store={store} style={{ height: 200, width: 400 }} {...props} />);
    return { ...inspect(container), unmount };
  });
  await nextFrame();
  return [store, ...editors];
}

test('by default the editors share the caret', async () => {
  const [store, upper, lower] = await mountTwo('one\ntwo');
  await mouse.click(...upper.pointAt(1, 1));
  lower.part('editor').focus();
  await keyboard.type('x');
  expect(store.getText()).toBe('one\ntxwo');
});

test("with ownSelection each keeps its own, which follows the other's edits", async () => {
  const [store, upper, lower] = await mountTwo('one\ntwo', { ownSelection: true });
  await mouse.dblclick(...lower.pointAt(1, 1));
  await mouse.click(...upper.pointAt(0, 1));
  await keyboard.type('12');
  expect([upper.parts('selection').length, lower.parts('selection').length]).toEqual([0, 1]);
  lower.part('editor').focus();
  await keyboard.type('x');
  upper.part('editor').focus();
  await keyboard.type('3');
  expect(store.getText()).toBe('o123ne\nx');
  upper.unmount();
  lower.part('editor').focus();
  await keyboard.type('y');
  expect(store.getText()).toBe('o123ne\nxy');
});

test('each wraps as it was told, and Down moves by its own lines', async () => {
  const [store, wrapped, plain] = await mountTwo(`${'word '.repeat(30)}\nend`, { wrap: true }, {});
  const lineAfterDown = async (editor) => {
    await mouse.click(...editor.pointAt(0, 1));
    await keyboard.press('ArrowDown');
    return store.getState().doc.lineAt(store.getState().selection.main.head);
  };
  expect([await lineAfterDown(wrapped), await lineAfterDown(plain), await lineAfterDown(wrapped)]).toEqual([0, 1, 0]);
  expect(wrapped.row(0).offsetHeight).toBeGreaterThan(plain.row(0).offsetHeight * 2);
});

test.each([false, true])(
  'typing and jumping in one never scroll the other (ownSelection: %s)',
  async (ownSelection) => {
    const [, upper, lower] = await mountTwo(numberedLines(500), { ownSelection });
    await mouse.click(...lower.pointAt(0, 1));
    await keyboard.press('Control+End');
    await nextFrame();
    const top = () => lower.row(499).getBoundingClientRect().top;
    const before = top();
    expect(upper.lines()[0]).toBe(0);
    await mouse.click(...upper.pointAt(2, 1));
    await keyboard.type('abc');
    await keyboard.press('PageDown');
    await nextFrame();
    expect([top(), upper.part('scroller').scrollTop > 0]).toEqual([before, true]);
  },
);

test.each([false, true])("an app's edit leaves a composition whole (ownSelection: %s)", async (ownSelection) => {
  const [store, upper] = await mountTwo('', { ownSelection });
  upper.part('editor').focus();
  await ime.compose('ni');
  act(() => store.edit({ from: 2, insert: '!' }));
  await ime.commit('你好');
  expect(store.getText()).toBe('你好!');
});

import { act } from '@testing-library/react';
import { StrictMode } from 'react';
import { CodeEditor, LineNumberMargin, MarkerArea } from 'ropewalk';
import { SharedText } from 'ropewalk/yjs';
import { describe, expect, test } from 'vitest';
import { ime, keyboard, mouse, nextFrame } from '../../support/input.js';
import { createRoom, placeCursor } from '../../yjs/room.js';
import { middleOf, mountApp } from '../react/mount-app.js';
import { numberedLines } from '../view/mount.js';

async function mountShared(first, initial = {}) {
  const join = createRoom(first);
  const [me, bo] = [join({ name: 'Me' }), join({ name: '<b>Bo</b>', color: 'rgb(200, 0, 100)' })];
  const editor = await mountApp(
    (probe, { client = me, ...props }) => (
      <CodeEditor autoFocus style={{ height: 240, width: 500 }} {...initial} {...props}>
        <LineNumberMargin />
        <MarkerArea />
        <SharedText text={client.text} awareness={client.awareness} />
        {probe}
      </CodeEditor>
    ),
    { wrapper: StrictMode },
  );
  return Object.assign(editor, { me, bo, join });
}

test.each([
  ['light', false],
  ['dark', true],
])('a remote caret shows at its character with a name, and moves no text (%s, wrapped: %s)', async (theme, wrap) => {
  const line = 'several words that are wider than the editor, so that they wrap if they may';
  const editor = await mountShared(`first\nsecond\n${line}\nlast`, { theme, wrap });
  const layout = () => [5, 30, 70].map((column) => editor.characterRect(2, column).toJSON());
  const before = layout();
  act(() => placeCursor(editor.bo, 8, 13 + 20));
  act(() => placeCursor(editor.join({ name: 'Cy' }), 2));
  await expect.poll(() => editor.parts('marker-stripe').length).toBe(2);
  const caret = editor.row(2).querySelector('[data-part="remote-caret"]');
  layout().forEach(({ x, y }, index) => expect(Math.hypot(x - before[index].x, y - before[index].y)).toBeLessThan(0.1));
  expect(caret.getBoundingClientRect().left).toBeCloseTo(editor.characterRect(2, 20).left, 0);
  expect(getComputedStyle(caret, '::after').content).toBe('"<b>Bo</b>"');
  expect(getComputedStyle(editor.parts('marker-stripe')[1]).backgroundColor).toBe('rgb(200, 0, 100)');
  expect([editor.row(2).textContent, editor.parts('peer').map((peer) => peer.textContent)]).toEqual([
    line,
    ['<b>Bo</b>', 'Cy'],
  ]);
  await mouse.click(...editor.pointAt(2, 20));
  expect(editor.store.getState().selection.main.head).toBe(33);
});

test('a click on a person follows them, until the user types', async () => {
  const editor = await mountShared(numberedLines(900));
  const at = (line) => editor.store.getState().doc.lineStart(line);
  act(() => placeCursor(editor.bo, at(300)));
  await mouse.click(...middleOf(editor.part('peer')));
  await expect.poll(editor.lines).toContain(300);
  act(() => placeCursor(editor.bo, at(700)));
  await expect.poll(editor.lines).toContain(700);
  editor.part('editor').focus();
  await keyboard.type('x');
  act(() => placeCursor(editor.bo, at(500)));
  await nextFrame();
  expect([editor.row(0)?.textContent, editor.part('peer').ariaPressed]).toEqual(['xline 0', 'false']);
});

test('remote lines above the view leave it on its text', async () => {
  const editor = await mountShared(numberedLines(900));
  act(() => editor.store.select(editor.store.getState().doc.lineStart(400)));
  await nextFrame();
  const top = editor.row(400).getBoundingClientRect().top;
  act(() => editor.bo.text.insert(7, 'new\n'.repeat(50)));
  await keyboard.type('x');
  await nextFrame();
  expect([editor.row(450).textContent, editor.row(450).getBoundingClientRect().top]).toEqual(['xline 400', top]);
});

describe('a composition outlasts a remote edit', () => {
  test.each([
    ['before it', (text) => text.insert(0, '1\n'), '1\nab你好cd'],
    ['at its start', (text) => text.insert(2, '1'), 'ab1你好cd'],
    ['at its end', (text) => text.insert(4, '1'), 'ab你好1cd'],
    ['within it', (text) => text.insert(3, '1'), expect.stringMatching(/^ab(1你好|你好1)cd$/)],
    ['that deletes it and its neighbours', (text) => text.delete(1, 4), 'a你好d'],
  ])('%s', async (_name, edit, expected) => {
    const editor = await mountShared('abcd');
    act(() => editor.store.select(2));
    await ime.compose('ni');
    act(() => edit(editor.bo.text));
    await ime.compose('niha');
    await ime.commit('你好');
    expect([editor.shown(), editor.bo.text.toString()]).toEqual([expected, editor.store.getText()]);
  });
});

test('switching rooms and unmounting leave no listener, caret or text behind', async () => {
  const editor = await mountShared('first', { value: 'first' });
  const other = createRoom('second')();
  const listeners = ({ doc, text, awareness }) =>
    text._eH.l.length +
    (awareness._observers.get('change')?.size ?? 0) +
    (doc._observers.get('afterAllTransactions')?.size ?? 0);
  await keyboard.type('1');
  editor.update({ client: other, value: 'second' });
  await keyboard.press('Control+z');
  await keyboard.type('2');
  expect([editor.bo.text.toString(), other.text.toString()]).toEqual(['1first', '2second']);
  expect([listeners(editor.me), editor.me.awareness.getLocalState().cursor, editor.parts('peer')]).toEqual([
    0,
    null,
    [],
  ]);
  expect(listeners(other)).toBe(3);
  editor.unmount();
  expect([listeners(other), other.awareness.getLocalState().cursor]).toEqual([0, null]);
});

test('with a documentKey for each room, each keeps its own undo', async () => {
  const editor = await mountShared('first', { documentKey: 1 });
  const other = createRoom('second')();
  await keyboard.type('1');
  editor.update({ client: other, documentKey: 2 });
  expect(editor.shown()).toBe('second');
  editor.bo.text.insert(6, '!');
  editor.update({ client: editor.me, documentKey: 1 });
  await keyboard.press('Control+z');
  expect([editor.shown(), editor.bo.text.toString(), other.text.toString()]).toEqual(['first!', 'first!', 'second']);
});

import { act } from '@testing-library/react';
import {
  FindReplacePanel,
  hideLines,
  LineNumberMargin,
  Minimap,
  ProtectedRange,
  StatusBar,
  StickyScroll,
} from 'ropewalk';
import { describe, expect, test } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { mountEditor, numberedLines } from './mount.js';

const box = (element) => element.getBoundingClientRect();
const body = (count) => Array.from({ length: count }, (_, index) => `    call(${index});\n`).join('');
// Lines 0, 1 and 43 are headers.
const CODE = `class A {\n  first() {\n${body(40)}  }\n  second() {\n${body(40)}  }\n}\n${'end();\n'.repeat(40)}`;

describe('sticky scroll', () => {
  const mount = (props = {}) => mountEditor(CODE, { language: 'javascript', children: <StickyScroll />, ...props });
  const headers = (editor) => editor.parts('sticky-line').map((line) => line.textContent.trim());

  test.each([false, true])('shows the headers around the top row, and a click goes to one (wrap: %s)', async (wrap) => {
    const editor = await mount({ wrap });
    expect(headers(editor)).toEqual([]);
    for (const [line, expected] of [
      [20, ['class A {', 'first() {']],
      [100, []],
      [60, ['class A {', 'second() {']],
    ] as const) {
      editor.view.scrollTo({ line });
      await expect.poll(() => headers(editor)).toEqual(expected);
    }
    const second = box(editor.parts('sticky-line')[1]);
    await mouse.click(second.left + 50, second.top + 5);
    await expect.poll(editor.marked).toContain('‸second');
    expect(headers(editor)).toEqual(['class A {']);
    expect(box(editor.row(43)).top).toBeCloseTo(box(editor.part('sticky-scroll')).bottom, 0);
  });

  test('never covers the caret, whether that moves up or the view scrolls', async () => {
    const editor = await mount();
    const isClear = () => box(editor.part('caret')).top >= box(editor.part('sticky-scroll')).bottom - 0.5;
    act(() => editor.store.select(editor.store.getState().doc.lineStart(30)));
    for (let step = 0; step < 10; step++) {
      await keyboard.press('ArrowUp');
      expect([isClear(), headers(editor).length]).toEqual([true, 2]);
    }
    editor.view.scrollBy(0, editor.view.getFrame().lineHeight);
    await nextFrame();
    expect([isClear(), headers(editor).length]).toEqual([true, 1]);
  });
});

describe('the minimap', () => {
  function coloursIn(editor) {
    const canvas = editor.part('minimap').querySelector('canvas');
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer));
  }

  test('shows the colours of the text, and then those of a selection, a marker, matches and an edit', async () => {
    const children = [<Minimap key="map" />, <FindReplacePanel key="find" />];
    const editor = await mountEditor(CODE, { language: 'javascript', children });
    await expect.poll(() => coloursIn(editor).size).toBeGreaterThan(4);
    for (const step of [
      () => editor.store.select(0, 30),
      () => editor.store.markers.add({ from: 200, to: 205, type: 'error' }),
      () => editor.store.edit({ from: 300, insert: '"a string"' }),
      async () => (editor.store.select(0), await keyboard.press('Control+f'), await keyboard.type('call(3')),
    ]) {
      const before = coloursIn(editor);
      await step();
      await expect.poll(() => [...coloursIn(editor)].some((colour) => !before.has(colour))).toBe(true);
    }
  });

  test('a click centres its row, and its slider reaches both ends of five million lines', async () => {
    const editor = await mountEditor(`${'x\n'.repeat(4_999_999)}last`, { children: <Minimap /> });
    const map = box(editor.part('minimap'));
    expect(editor.part('minimap').querySelector('canvas').height).toBeLessThan(2000);
    await mouse.click(map.left + 20, map.top + 200);
    await expect.poll(() => Math.abs(editor.lines()[7] - 100)).toBeLessThan(2);
    await mouse.move(map.left + 20, box(editor.part('minimap-slider')).top + 5);
    await mouse.down();
    await mouse.move(map.left + 20, map.bottom + 50, { steps: 3 });
    await expect.poll(() => editor.row(4_999_999)?.textContent).toBe('last');
    expect(Math.abs(box(editor.part('minimap-slider')).bottom - map.bottom)).toBeLessThan(3);
    await mouse.move(map.left + 20, 0, { steps: 3 });
    await mouse.up();
    await expect.poll(() => editor.lines()[0]).toBe(0);
  });
});

test('a minimap that has been scrolled shows what one that is mounted there shows', async () => {
  const text = Array.from({ length: 2000 }, (_, line) => 'x'.repeat(1 + ((line * 7) % 60))).join('\n');
  const editor = await mountEditor(text, { children: <Minimap key="first" /> });
  const canvas = () => editor.part('minimap').querySelector('canvas');
  function shownPixels() {
    const top = Math.round(box(editor.part('minimap')).top - box(canvas()).top);
    return canvas().getContext('2d').getImageData(0, top, 90, 280).data.join();
  }
  for (const line of [120, 240, 360, 480, 350, 220]) editor.view.scrollTo({ line });
  await nextFrame();
  const scrolled = shownPixels();
  editor.update({ children: <Minimap key="second" /> });
  await nextFrame();
  expect([/[1-9]/.test(scrolled), shownPixels() === scrolled]).toEqual([true, true]);
});

test('the minimap is repainted when other lines are hidden and the number of rows stays', async () => {
  const editor = await mountEditor('a\nb\ncccccccccccccccc\nd', { children: <Minimap /> });
  const picture = () => editor.part('minimap').querySelector('canvas').toDataURL();
  const owner = {};
  act(() => void hideLines(editor.store, owner, [{ from: 1, to: 2 }]));
  await nextFrame();
  const before = picture();
  act(() => void hideLines(editor.store, owner, [{ from: 2, to: 3 }]));
  await expect.poll(picture).not.toBe(before);
});

test("indent guides run down each block and across its blank lines, and the caret's is marked", async () => {
  const editor = await mountEditor('a {\n   b {\n      ‸c\n\n      d\n   }\n}\n', { indentGuides: true });
  const guides = editor.parts('indent-guide');
  expect(guides.map((guide) => guide.hasAttribute('data-active'))).toEqual([false, true]);
  expect(Math.abs(box(guides[1]).left - editor.characterRect(1, 3).left)).toBeLessThan(1);
  expect(box(guides[1]).top).toBeCloseTo(box(editor.row(2)).top, 0);
  expect(box(guides[1]).bottom).toBeCloseTo(box(editor.row(4)).bottom, 0);
  expect(box(guides[0]).bottom).toBeCloseTo(box(editor.row(5)).bottom, 0);
  await keyboard.press('Control+Home');
  expect(editor.parts('indent-guide').map((guide) => guide.hasAttribute('data-active'))).toEqual([true, false]);
});

test('a protected range refuses edits within it with a notice, and takes text at its ends', async () => {
  const editor = await mountEditor('ab‸cd', { children: <ProtectedRange from={1} to={3} /> });
  await keyboard.type('x');
  expect([editor.marked(), editor.part('notice').textContent]).toEqual(['ab‸cd', expect.stringContaining('protected')]);
  await keyboard.press('ArrowRight');
  expect(editor.part('notice')).toBeNull();
  await keyboard.press('Backspace');
  await keyboard.type('x');
  await keyboard.press('Control+a');
  await keyboard.press('Delete');
  expect([editor.store.getText(), editor.part('protected-range').textContent]).toEqual(['abcxd', 'bc']);
});

test('a chord shows its first key in the status bar, and types nothing', async () => {
  const editor = await mountEditor('‸a', { language: 'javascript', keymap: 'vscode', children: <StatusBar /> });
  await keyboard.press('Control+k');
  expect(editor.part('pending-keys-status').textContent).toContain('Ctrl+K');
  await keyboard.press('x');
  expect([editor.store.getText(), editor.part('pending-keys-status').hidden]).toEqual(['a', true]);
  await keyboard.press('Control+k');
  await keyboard.press('Control+c');
  expect(editor.store.getText()).toBe('// a');
});

test.each([{ firstLineNumber: 99_998 }, { format: (line) => line + 99_998 }])('line numbers fit: %o', async (props) => {
  const { part } = await mountEditor(numberedLines(3), { children: <LineNumberMargin {...props} /> });
  const margin = part('line-number-margin');
  expect(margin.textContent).toBe('99998\n99999\n100000\n');
  const range = new Range();
  range.selectNodeContents(margin.querySelector('.rw-line-numbers').lastChild);
  expect(box(range).right).toBeLessThan(box(margin).right);
});

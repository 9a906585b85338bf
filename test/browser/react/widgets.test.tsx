import { act } from '@testing-library/react';
import { CodeEditor, LineMargin, LineWidget } from 'ropewalk';
import { describe, expect, test } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { inspect, mountEditor, numberedLines } from '../view/mount.js';
import { Counter, wrapper } from './counter.js';
import { isSeen, middleOf } from './mount-app.js';

const box = (element) => element.getBoundingClientRect();
const rowTop = (editor, line) => box(editor.row(line)).top;

async function expectBelow(editor, line, next = line + 1) {
  const gaps = () => {
    const { top, bottom } = box(editor.part('line-widget'));
    const text = editor.row(line).lastElementChild?.closest('.rw-line') ?? editor.row(line);
    return [top - box(text).bottom, rowTop(editor, next) - bottom].map((gap) => Math.abs(gap) < 1);
  };
  await expect.poll(gaps).toEqual([true, true]);
}

describe('a line widget', () => {
  const note = (line, height = 50) => <LineWidget line={line} style={{ height }} />;

  test('makes room below its line, in the margins too, and clicks below it stay exact', async () => {
    const editor = await mountEditor(numberedLines(6), {
      children: (
        <>
          <LineMargin renderLine={String} />
          {note(1)}
        </>
      ),
    });
    await expectBelow(editor, 1);
    expect(editor.parts('margin-line').map((cell) => box(cell).top)).toEqual(
      editor.lines().map((line) => rowTop(editor, line)),
    );
    await mouse.click(...editor.pointAt(2, 3));
    await keyboard.press('ArrowUp');
    expect(editor.marked()).toContain('lin‸e 1');
  });

  test('follows its line through edits, its deletion and undo', async () => {
    const editor = await mountEditor('‸a\nb\nc\nd', { children: note(1) });
    await keyboard.press('Enter');
    await expectBelow(editor, 2);
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await expectBelow(editor, 3);
    act(() => void editor.store.run('deleteLine'));
    await expectBelow(editor, 3);
    for (let step = 0; step < 3; step++) await keyboard.press('Control+z');
    await expectBelow(editor, 1);
  });

  test('stays with a line that was empty when text and a break are typed into it', async () => {
    const editor = await mountEditor('a\n‸\nc', { children: note(1) });
    await keyboard.type('new\nnext');
    await expectBelow(editor, 1);
  });

  test('moves with a new line, follows the height of its content, and gives the room back', async () => {
    const editor = await mountEditor(numberedLines(6), { children: note(1), style: { width: 600 } });
    await expectBelow(editor, 1);
    editor.update({ children: note(3, 90) });
    await expectBelow(editor, 3);
    const { offsetHeight } = editor.part('editor');
    editor.update({ children: false });
    await expect.poll(() => offsetHeight - editor.part('editor').offsetHeight).toBe(90);
  });

  test('counts the margins of its content, and stacks with another on the same line', async () => {
    const paragraph = (id) => (
      <LineWidget key={id} line={0} id={id}>
        <p style={{ margin: 10, height: 20 }} />
      </LineWidget>
    );
    const editor = await mountEditor('a\nb', { children: ['first', 'second'].map(paragraph) });
    await expect.poll(() => Math.round(rowTop(editor, 1) - editor.characterRect(0, 0).bottom) >= 80).toBe(true);
    const [first, second] = editor.parts('line-widget');
    expect(box(second).top - box(first).top).toBe(40);
  });

  test("sees the app's context, takes clicks and keys, and keeps its state out of view", async () => {
    const children = (
      <LineWidget line={1}>
        <Counter />
        <input aria-label="Reply" />
      </LineWidget>
    );
    const editor = await mountEditor(numberedLines(5000), { children, wrapper });
    await expectBelow(editor, 1);
    const [button, field] = editor.part('line-widget').children;
    await mouse.click(...middleOf(button));
    await mouse.click(...middleOf(field));
    await keyboard.type('ok');
    editor.part('scroller').scrollTop = 50_000;
    await expect.poll(() => editor.part('line-widget').dataset.inView).toBeUndefined();
    expect(isSeen(button)).toBe(false);
    editor.part('scroller').scrollTop = 0;
    await expect.poll(() => isSeen(button)).toBe(true);
    expect([button.textContent, field.value, editor.store.getText()]).toEqual(['Reader 1', 'ok', numberedLines(5000)]);
  });

  test('is reached by Tab from afar, which brings the focused control into view', async () => {
    const children = (
      <LineWidget line={3000} style={{ paddingTop: 400 }}>
        <Counter />
      </LineWidget>
    );
    const editor = await mountEditor(numberedLines(5000), { children });
    await expect.poll(() => editor.part('line-widget')).not.toBeNull();
    await keyboard.press('Escape');
    await keyboard.press('Tab');
    expect(document.activeElement.tagName).toBe('BUTTON');
    await expect.poll(() => isSeen(document.activeElement)).toBe(true);
  });

  test('brings into view a control that Tab reaches below the edge, or that mounts with the focus', async () => {
    const children = (
      <LineWidget line={1} style={{ paddingTop: 400 }}>
        <Counter />
      </LineWidget>
    );
    const editor = await mountEditor(numberedLines(50), { children });
    await keyboard.press('Escape');
    await keyboard.press('Tab');
    await expect.poll(() => document.activeElement.tagName === 'BUTTON' && isSeen(document.activeElement)).toBe(true);
    editor.update({
      children: (
        <LineWidget key="last" line={49}>
          <input aria-label="Comment" autoFocus />
        </LineWidget>
      ),
    });
    await expect.poll(() => document.activeElement.tagName === 'INPUT' && isSeen(document.activeElement)).toBe(true);
  });

  test('stands below the whole of a wrapped line, and stays put as the text scrolls sideways', async () => {
    const editor = await mountEditor(`${'word '.repeat(60)}\nb`, { children: note(0), wrap: true });
    await expectBelow(editor, 0);
    expect(editor.row(0).children.length).toBeGreaterThan(2);
    editor.update({ wrap: false });
    await nextFrame();
    editor.part('scroller').scrollLeft = 300;
    await expect.poll(() => editor.view.getFrame().scrollLeft).toBe(300);
    await expectBelow(editor, 0);
    expect(box(editor.part('line-widget')).left).toBe(box(editor.part('text-area')).left);
  });

  test('is hidden with its line by a fold, and stays while its line shows', async () => {
    const editor = await mountEditor('a {\nb\n}\nc', { children: note(1) });
    await expectBelow(editor, 1);
    act(() => void editor.store.folds.add({ from: 3, to: 6, collapsed: true }));
    await expect.poll(() => editor.part('line-widget').dataset.inView).toBeUndefined();
    expect(rowTop(editor, 3) - rowTop(editor, 0)).toBe(editor.view.getFrame().lineHeight);
    editor.update({ children: note(2) });
    await expectBelow(editor, 0, 3);
  });

  test('does not move the text in view when it comes or grows above it', async () => {
    const editor = await mountEditor(numberedLines(500));
    editor.part('scroller').scrollTop = 1000;
    await expect.poll(() => editor.lines()[0]).toBeGreaterThan(20);
    const line = editor.lines()[2];
    const [top, { scrollHeight }] = [rowTop(editor, line), editor.part('scroller')];
    editor.update({ children: note(3, 200) });
    await expect.poll(() => editor.part('scroller').scrollHeight).toBe(scrollHeight + 200);
    await nextFrame();
    expect(rowTop(editor, line)).toBe(top);
  });

  test('may hold another editor, with its own text, focus and caret', async () => {
    const children = (
      <LineWidget line={0}>
        <CodeEditor />
      </LineWidget>
    );
    const editor = await mountEditor('a\nb', { children });
    await expect.poll(() => editor.parts('editor').length).toBe(2);
    const inner = editor.parts('editor')[1];
    await nextFrame();
    const litCarets = () => editor.parts('caret').map((caret) => getComputedStyle(caret).visibility);
    expect(litCarets()).toEqual(['visible', 'hidden']);
    await mouse.click(...middleOf(inner));
    await keyboard.type('x\ny');
    expect([inspect(inner).lines(), editor.store.getText(), litCarets()]).toEqual([
      [0, 1],
      'a\nb',
      ['hidden', 'visible'],
    ]);
  });
});

import { render } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { mountEditor, numberedLines } from './mount.js';

async function drag(from, to, modifier) {
  await mouse.move(...from);
  if (modifier) await keyboard.down(modifier);
  await mouse.down();
  await mouse.move(...to, { steps: 4 });
  await mouse.move(to[0] + 1, to[1]);
  await mouse.up();
  if (modifier) await keyboard.up(modifier);
}

const selectedTexts = ({ store }) =>
  store.getState().selection.ranges.map(({ from, to }) => store.getText().slice(from, to));

describe('the mouse', () => {
  test('places the caret, selects a word and a line, and extends with Shift', async () => {
    const editor = await mountEditor('one two\n\tthree four\nfive');
    await mouse.click(...editor.pointAt(1, 3));
    expect(editor.marked()).toBe('one two\n\tth‸ree four\nfive');
    await keyboard.down('Shift');
    await mouse.click(...editor.pointAt(0, 4));
    await keyboard.up('Shift');
    expect(editor.marked()).toBe('one ‸two\n\tth«ree four\nfive');
    await mouse.dblclick(...editor.pointAt(1, 8));
    expect(selectedTexts(editor)).toEqual(['four']);
    await mouse.click(...editor.pointAt(0, 1), { clickCount: 3 });
    expect(selectedTexts(editor)).toEqual(['one two\n']);
  });

  test('goes to the end of a line from beyond it, and into virtual space only where that is on', async () => {
    const editor = await mountEditor('ab\nabcdefgh');
    const point = [editor.pointAt(1, 6)[0], editor.pointAt(0, 0)[1]];
    await mouse.click(...point);
    await keyboard.type('!');
    expect(editor.store.getText()).toBe('ab!\nabcdefgh');
    editor.update({ virtualSpace: true });
    await mouse.click(...point);
    expect(editor.caretX()).toBeCloseTo(editor.characterRect(1, 6).left, 0);
    expect(editor.store.getText()).toBe('ab!\nabcdefgh');
    await keyboard.type('?');
    expect(editor.store.getText()).toBe('ab!   ?\nabcdefgh');
  });

  test('selects by dragging, and draws the selection over the very characters', async () => {
    const editor = await mountEditor('a 日本語 b 👩‍💻 end');
    await drag(editor.pointAt(0, 3), editor.pointAt(0, 14));
    expect(selectedTexts(editor)).toEqual(['本語 b 👩‍💻 ']);
    const { left, right } = editor.part('selection').getBoundingClientRect();
    expect(left).toBeCloseTo(editor.characterRect(0, 3).left, 0);
    expect(right).toBeCloseTo(editor.characterRect(0, 14).left, 0);
  });

  test('scrolls for as long as it is held below the editor', async () => {
    const editor = await mountEditor(numberedLines(500));
    await mouse.move(...editor.pointAt(1, 0));
    await mouse.down();
    await mouse.move(200, 380, { steps: 3 });
    await expect.poll(() => editor.lines()[0]).toBeGreaterThan(30);
    await mouse.up();
    const { doc, selection } = editor.store.getState();
    expect([doc.lineAt(selection.main.anchor), doc.lineAt(selection.main.head) > 40]).toEqual([1, true]);
    const top = editor.lines()[0];
    await nextFrame();
    expect(editor.lines()[0]).toBe(top);
  });

  test('finds its place in text that runs from right to left', async () => {
    const editor = await mountEditor('x = "שלום"');
    const { left, top, height } = editor.characterRect(0, 5);
    await mouse.click(left + 1, top + height / 2);
    await keyboard.type('א');
    expect(editor.store.getText()).toBe('x = "שאלום"');
  });

  test.each(['Alt', 'Control'])('selects columns with %s held', async (modifier) => {
    const editor = await mountEditor('abcdefg\n日本語\n\txyz');
    await drag(editor.pointAt(0, 4), editor.pointAt(2, 3), modifier);
    expect(selectedTexts(editor)).toEqual(['ef', '語', 'xy']);
  });

  test('adds and removes carets with Alt', async () => {
    const editor = await mountEditor('‸aa\nbb\ncc');
    await keyboard.down('Alt');
    for (const line of [1, 2, 1]) await mouse.click(...editor.pointAt(line, 1));
    await keyboard.up('Alt');
    expect(editor.parts('caret')).toHaveLength(2);
    await keyboard.type('#');
    expect(editor.store.getText()).toBe('#aa\nbb\nc#c');
  });

  test('opens a fold by its label, and leaves the folds within collapsed', async () => {
    const editor = await mountEditor('a {\n b {\n  c\n }\n}');
    editor.store.folds.add([
      { from: 3, to: 16, collapsed: true },
      { from: 8, to: 14, collapsed: true },
    ]);
    await expect.poll(editor.lines).toEqual([0]);
    await mouse.click(...editor.pointAt(0, 3));
    expect(editor.lines()).toEqual([0, 1, 4]);
  });

  test('has the context menu open on the input, which holds the selection', async () => {
    const editor = await mountEditor('one «two‸ three');
    const seen = [];
    editor.container.addEventListener('contextmenu', (event) => {
      const { value, selectionStart, selectionEnd } = event.target;
      seen.push(value?.slice(selectionStart, selectionEnd));
      event.preventDefault();
    });
    await mouse.click(...editor.pointAt(0, 5), { button: 'right' });
    expect(seen).toEqual(['two']);
    await mouse.click(...editor.pointAt(0, 10));
    expect(editor.marked()).toBe('one two th‸ree');
  });
});

describe('drag and drop', () => {
  test('moves the selection as one undo step, showing where it will land', async () => {
    const editor = await mountEditor('«one ‸two three');
    await mouse.move(...editor.pointAt(0, 1));
    await mouse.down();
    await mouse.move(...editor.pointAt(0, 8), { steps: 4 });
    await mouse.move(editor.pointAt(0, 8)[0] + 1, editor.pointAt(0, 8)[1]);
    await expect.poll(() => editor.part('drop-caret')).not.toBeNull();
    await mouse.up();
    await expect.poll(editor.marked).toBe('two «one ‸three');
    expect(editor.part('drop-caret')).toBeNull();
    await keyboard.press('Control+z');
    expect(editor.store.getText()).toBe('one two three');
  });

  test('copies with Ctrl held', async () => {
    const editor = await mountEditor('«one ‸two three');
    await drag(editor.pointAt(0, 1), editor.pointAt(0, 8), 'Control');
    await expect.poll(editor.marked).toBe('one two «one ‸three');
  });

  test('a click on the selection only places the caret, and keeps the focus', async () => {
    let blurs = 0;
    const editor = await mountEditor('«one‸ two', { onBlur: () => blurs++ });
    await mouse.click(...editor.pointAt(0, 1));
    await keyboard.type('!');
    expect([editor.marked(), blurs]).toEqual(['o!‸ne two', 0]);
  });

  test.each([
    [false, 'a\r\nx\r\nyb'],
    [true, 'a\r\nb'],
  ])("takes text from outside in the document's line break (read-only: %s)", async (readOnly, result) => {
    const editor = await mountEditor('a\r\nb', { readOnly });
    const { getByText } = render(
      <p draggable onDragStart={({ dataTransfer }) => dataTransfer.setData('text/plain', 'x\ny')}>
        source
      </p>,
    );
    const { left, top } = getByText('source').getBoundingClientRect();
    await drag([left + 5, top + 5], editor.pointAt(1, 0));
    await expect.poll(editor.store.getText).toBe(result);
  });
});

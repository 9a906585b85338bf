import { act } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { mountEditor, numberedLines } from './mount.js';

/** The distance from the top of the document to the top of the view, where each line is one row. */
function scrolled(editor) {
  const [line] = editor.lines();
  const { top, height } = editor.row(line).getBoundingClientRect();
  return line * height + editor.part('scroller').getBoundingClientRect().top - top;
}

async function dragThumbToEnd(editor) {
  const { right, top, bottom } = editor.part('scroller').getBoundingClientRect();
  await mouse.move(right - 7, top + 24);
  await mouse.down();
  await mouse.move(right - 7, bottom + 30, { steps: 5 });
  await mouse.up();
}

describe('5,000,000 lines', () => {
  const text = `${'x\n'.repeat(4_999_999)}last`;

  test('show their last when the thumb is dragged to the end, and Up then moves one line', async () => {
    const editor = await mountEditor(text);
    await dragThumbToEnd(editor);
    await expect.poll(() => editor.row(4_999_999)?.textContent).toBe('last');
    expect(editor.isInView(editor.characterRect(4_999_999, 0))).toBe(true);
    expect(editor.lines().length).toBeLessThan(20);
    await mouse.click(...editor.pointAt(4_999_999, 0));
    await keyboard.press('ArrowUp');
    expect(editor.store.getState().doc.lineAt(editor.store.getState().selection.main.head)).toBe(4_999_998);
    expect(editor.part('caret').getBoundingClientRect().top).toBeCloseTo(
      editor.row(4_999_998).getBoundingClientRect().top,
      0,
    );
  });

  test('move by true pixels under the wheel, over the text and over a margin', async () => {
    const editor = await mountEditor(text, { children: <div data-dock="left" style={{ width: 40 }} /> });
    act(() => editor.store.reveal(5_000_000));
    const start = scrolled(editor);
    await mouse.move(200, 100);
    await mouse.wheel(0, 130);
    await expect.poll(() => scrolled(editor) - start).toBe(130);
    await mouse.wheel(0, -2000);
    await expect.poll(() => scrolled(editor) - start).toBe(-1870);
    await mouse.move(20, 100);
    await mouse.wheel(0, 70);
    await expect.poll(() => scrolled(editor) - start).toBe(-1800);
    const { scrollTop, scrollHeight } = editor.part('scroller');
    expect(scrollTop / scrollHeight).toBeCloseTo(0.5, 2);
  });
});

describe('a line of 5 MB', () => {
  test.each([
    ['plain', 'ab, ', {}],
    ['wide', '日本語\t', {}],
    ['wrapped', 'ab, ', { wrap: true }],
  ])('of %s text shows its end and takes typing there', async (_kind, unit, props) => {
    const editor = await mountEditor(`${unit.repeat(1_250_000)}END`, { language: 'javascript', ...props });
    await keyboard.press('Control+End');
    await keyboard.type('!');
    const shown = editor.row(0).textContent;
    expect(shown.endsWith('END!') && shown.length < 3000).toBe(true);
    expect(editor.isInView(editor.characterRect(0, shown.length - 4))).toBe(true);
    expect(editor.isInView(editor.characterRect(0, shown.length - 1))).toBe(true);
    expect(editor.caretX()).toBeCloseTo(editor.characterRect(0, shown.length - 1).right, 0);
    await mouse.click(...editor.pointAt(0, shown.length - 3));
    expect(editor.store.getState().selection.main.head).toBe(5_000_001);
  });
});

describe('the view', () => {
  test('follows its scrollbar exactly', async () => {
    const editor = await mountEditor(numberedLines(1000));
    const start = scrolled(editor);
    editor.part('scroller').scrollTop = 1234;
    await expect.poll(() => scrolled(editor) - start).toBe(1234);
  });

  test('keeps the caret at its height on screen through Page Down and Page Up', async () => {
    const editor = await mountEditor(numberedLines(1000).replace('line 3', '‸line 3'));
    const { top } = editor.part('caret').getBoundingClientRect();
    for (const key of ['PageDown', 'PageDown', 'PageUp']) {
      await keyboard.press(key);
      expect(editor.part('caret').getBoundingClientRect().top).toBe(top);
    }
    expect(editor.lines()[0]).toBeGreaterThan(10);
  });

  test('stays on its text when lines above it are added, removed or folded', async () => {
    const { store, ...editor } = await mountEditor(numberedLines(1000));
    act(() => store.reveal(store.getState().doc.lineStart(500)));
    const look = () => editor.parts('row').map((row) => [row.textContent, row.getBoundingClientRect().top]);
    const before = look();
    act(() => store.edit({ from: 0, insert: '\n'.repeat(70) }));
    act(() => store.edit({ from: 100, to: 300 }));
    act(() => void store.folds.add({ from: 400, to: 900, collapsed: true }));
    await nextFrame();
    expect(look()).toEqual(before);
  });

  test('goes sideways after the caret, and back to the first column', async () => {
    const editor = await mountEditor(`${'wide '.repeat(100)}\nshort`);
    await keyboard.press('End');
    expect(editor.isInView(editor.part('caret').getBoundingClientRect())).toBe(true);
    expect(editor.part('scroller').scrollLeft).toBeGreaterThan(3000);
    await keyboard.press('ArrowDown');
    expect(editor.part('scroller').scrollLeft).toBe(0);
  });

  test('loses its sideways scrollbar with its widest line', async () => {
    const editor = await mountEditor(`${'wide '.repeat(100)}\nshort`);
    const overflow = () => editor.part('scroller').scrollWidth - editor.part('scroller').clientWidth;
    expect(overflow()).toBeGreaterThan(3000);
    act(() => editor.store.edit({ from: 0, to: 500 }));
    expect(overflow()).toBe(0);
  });

  test('lets the page scroll once it can go no further', async () => {
    const wrapper = ({ children }) => <div style={{ height: 3000 }}>{children}</div>;
    await mountEditor('short', { wrapper });
    await mouse.move(200, 200);
    await mouse.wheel(0, 100);
    await expect.poll(() => window.scrollY).toBe(100);
    window.scrollTo(0, 0);
  });

  test('corrects the colours that it guessed after a far jump', async () => {
    const editor = await mountEditor(`/*\n${'let a = 1;\n'.repeat(100_000)}`, { language: 'javascript' });
    await keyboard.press('Control+End');
    await expect.poll(() => editor.row(100_000).querySelector('.rw-token-comment')?.textContent).toBe('let a = 1;');
  });
});

describe('wrapping', () => {
  const paragraph = `    ${'lorem ipsum dolor '.repeat(12)}`;
  const paragraphs = (count) => Array.from({ length: count }, (_, index) => paragraph + index).join('\n');

  test('hangs from the indentation and fits the width, also after a resize', async () => {
    const editor = await mountEditor(paragraph, { wrap: true });
    const check = () => {
      const parts = [...editor.row(0).children];
      for (let column = 0; column < paragraph.length; column++)
        expect(editor.isInView(editor.characterRect(0, column))).toBe(true);
      expect(editor.characterRect(0, parts[0].textContent.length).left).toBeCloseTo(editor.characterRect(0, 4).left, 0);
      return parts.length;
    };
    const wide = check();
    editor.part('editor').style.width = '300px';
    await nextFrame();
    expect(check()).toBeGreaterThan(wide);
  });

  test('moves the caret by lines on screen', async () => {
    const editor = await mountEditor(paragraph.replace('ipsum', 'ip‸sum'), { wrap: true });
    const { left, top, height } = editor.part('caret').getBoundingClientRect();
    await keyboard.press('ArrowDown');
    const after = editor.part('caret').getBoundingClientRect();
    expect([after.left, after.top]).toEqual([expect.closeTo(left, 0), top + height]);
  });

  test('scrolls by true pixels far from both ends, and reaches the end', async () => {
    const editor = await mountEditor(paragraphs(5000), { wrap: true });
    act(() => editor.store.reveal(editor.store.getState().doc.lineStart(2500)));
    const top = () => editor.row(2500).getBoundingClientRect().top;
    const start = top();
    await mouse.move(200, 100);
    await mouse.wheel(0, 90);
    await expect.poll(top).toBe(start - 90);
    await new Promise((resolve) => setTimeout(resolve, 400));
    expect(top()).toBe(start - 90);
    editor.part('scroller').scrollTop = 1e9;
    await expect
      .poll(() => editor.row(4999) && editor.isInView(editor.characterRect(4999, paragraph.length + 3)))
      .toBe(true);
  });

  test('keeps the top line when it is switched on', async () => {
    const editor = await mountEditor(paragraphs(1000));
    act(() => editor.store.reveal(editor.store.getState().doc.lineStart(500), 'top'));
    const [first] = editor.lines();
    editor.update({ wrap: true });
    expect(editor.lines()[0]).toBe(first);
  });

  test('fits the width in a long line of wide characters, and moves the caret down it', async () => {
    const editor = await mountEditor(`{"a":"${'日本語の文章、'.repeat(3000)}"}`, { wrap: true });
    for (let column = 0; column < 300; column++) expect(editor.isInView(editor.characterRect(0, column))).toBe(true);
    expect(editor.part('scroller').scrollWidth).toBe(editor.part('scroller').clientWidth);
    await mouse.click(...editor.pointAt(0, 100));
    expect(editor.store.getState().selection.main.head).toBe(100);
    const { left, top, height } = editor.part('caret').getBoundingClientRect();
    await keyboard.press('ArrowDown');
    const after = editor.part('caret').getBoundingClientRect();
    expect([after.left, after.top]).toEqual([expect.closeTo(left, 0), top + height]);
  });

  test('fits the width in a proportional font', async () => {
    const text = 'WWW iii mmm '.repeat(30);
    const editor = await mountEditor(text, {
      wrap: true,
      style: { width: 400, fontFamily: 'DejaVu Sans, sans-serif' },
    });
    for (let column = 0; column < text.length; column += 2)
      expect(editor.isInView(editor.characterRect(0, column))).toBe(true);
    await mouse.click(...editor.pointAt(0, 200));
    expect(editor.store.getState().selection.main.head).toBe(200);
  });
});

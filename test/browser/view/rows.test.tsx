import { useState } from 'react';
import {
  blockKind,
  hideLines,
  InlineWidget,
  LineDecoration,
  LineMargin,
  LineNumberMargin,
  LineWidget,
  scrollPositionOf,
  scrollTo,
} from 'ropewalk';
import { describe, expect, test } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { mountEditor, numberedLines } from './mount.js';

const box = (element) => element.getBoundingClientRect();
const middle = (element) => [box(element).left + box(element).width / 2, box(element).top + box(element).height / 2];

describe('hidden lines', () => {
  test('leave the other lines their numbers, and the view on its text', async () => {
    const { store, view, lines, part } = await mountEditor(numberedLines(1000), { children: <LineNumberMargin /> });
    view.scrollTo({ line: 500 });
    const odd = Array.from({ length: 500 }, (_, at) => ({ from: 2 * at + 1, to: 2 * at + 2 }));
    hideLines(store, 'odd', odd);
    await expect.poll(() => lines().slice(0, 3)).toEqual([500, 502, 504]);
    expect(part('line-number-margin').textContent).toMatch(/^501\n503\n505\n/);
    hideLines(store, 'odd', [{ from: 0, to: 1000 }]);
    await expect.poll(lines).toEqual([]);
    await keyboard.press('x');
    expect(part('notice').textContent).toContain('hidden');
    hideLines(store, 'odd', []);
    await expect.poll(() => lines().length).toBeGreaterThan(5);
  });
});

test('a burst of edits costs a few frames, and the view stays on its text', async () => {
  const { store, view, parts } = await mountEditor(numberedLines(1000));
  view.scrollTo({ line: 500 });
  let frames = 0;
  view.subscribe(() => frames++);
  for (let count = 0; count < 200; count++) store.edit({ from: 0, insert: 'new\n' }, { history: false });
  expect(view.getFrame().rows[0].line).toBe(700);
  await nextFrame();
  expect([parts('row')[0].textContent, frames < 10]).toEqual(['line 500', true]);
});

describe('blocks', () => {
  test.each([false, true])(
    'stand above and below their lines, with margins beside the text (wrap: %s)',
    async (wrap) => {
      const { row, part, parts, pointAt, store } = await mountEditor(numberedLines(5), {
        wrap,
        children: (
          <>
            <LineMargin />
            <LineWidget line={0} side="above" style={{ height: 30 }} />
            <LineWidget line={1} style={{ height: 40 }} />
            <LineWidget line={2} side="above" style={{ height: 50 }} />
          </>
        ),
      });
      await expect.poll(() => box(row(2)).top - box(row(1)).top).toBeGreaterThan(90);
      const [first, second, third] = parts('line-widget').map(box);
      expect(first.top).toBeGreaterThanOrEqual(box(part('text-area')).top);
      expect(first.bottom).toBeCloseTo(box(row(0)).top, 0);
      expect(second.bottom).toBeCloseTo(third.top, 0);
      expect(third.bottom).toBeCloseTo(box(row(2)).top, 0);
      for (const line of [0, 1, 2, 3]) expect(box(parts('margin-line')[line]).top).toBeCloseTo(box(row(line)).top, 0);
      await mouse.click(...pointAt(2, 3));
      expect(store.getState().selection.main.head).toBe(17);
    },
  );

  test('a stored one counts in the scrollbar, whose middle then lies within it', async () => {
    const { store, view, part } = await mountEditor(numberedLines(1000));
    const scroller = part('scroller');
    const before = scroller.scrollHeight;
    const from = store.getState().doc.lineStart(500);
    store.ranges(blockKind).add({ from, to: from, height: 100_000 });
    await expect.poll(() => Math.round((scroller.scrollHeight - before) / 10)).toBe(10_000);
    scroller.scrollTop = scroller.scrollHeight / 2;
    await expect.poll(() => view.getScrollPosition().line).toBe(500);
    expect(Math.abs(view.getScrollPosition().pixels - 50_000)).toBeLessThan(100);
  });

  test('of 100,000 from a source, only those near the view are mounted, each as high as its content', async () => {
    const { store, view, parts, row } = await mountEditor(numberedLines(100_000));
    const render = (line) => () => <div style={{ height: 10 + (line % 3) * 10 }}>note {line}</div>;
    store.use({ blocks: (_state, line) => [{ line, height: 15, render: render(line) }] });
    view.scrollTo({ line: 60_000 });
    await expect.poll(() => parts('block')[0]?.textContent).toBe('note 60000');
    expect(parts('block').length).toBeLessThan(20);
    for (const at of [0, 1, 2]) expect(box(parts('block')[at]).bottom).toBeCloseTo(box(row(60_001 + at)).top, 0);
  });
});

describe('inline content', () => {
  const chip = (props) => <InlineWidget {...props} style={{ display: 'inline-block', width: 53 }} children="·" />;

  test('a replacement takes exactly its width, for the caret and for clicks, and Backspace takes it whole', async () => {
    const editor = await mountEditor('Hi {{user}}‸, bye', { children: chip({ from: 3, to: 11 }) });
    const { part, caretX, marked, row, characterRect } = editor;
    await expect.poll(() => part('inline-widget') && Math.round(caretX() - box(part('inline-widget')).left)).toBe(53);
    const widget = box(part('inline-widget'));
    expect(widget.left).toBeCloseTo(characterRect(0, 2).right, 0);
    expect(row(0).textContent).not.toContain('user');
    await mouse.click(widget.left + 5, widget.top + 5);
    expect(marked()).toBe('Hi ‸{{user}}, bye');
    await mouse.click(widget.right + 9, widget.top + 5);
    expect(marked()).toBe('Hi {{user}},‸ bye');
    await keyboard.press('ArrowLeft');
    await keyboard.press('Backspace');
    expect([marked(), part('inline-widget')]).toEqual(['Hi ‸, bye', null]);
    editor.store.undo();
    await expect.poll(() => part('inline-widget') && box(part('inline-widget')).left).toBeCloseTo(widget.left, 0);
  });

  test('an insert keeps its state through edits and scrolling, and its controls work', async () => {
    function Counter() {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{count}</button>;
    }
    const children = <InlineWidget offset={4} children={<Counter />} />;
    const { part, store, view, characterRect } = await mountEditor(numberedLines(200), { children });
    await expect.poll(() => part('inline-widget')?.hasAttribute('data-in-view')).toBe(true);
    await mouse.click(...middle(part('inline-widget')));
    store.edit({ from: 0, insert: 'new\n' });
    view.scrollTo({ line: 150 });
    await nextFrame();
    view.scrollTo({ line: 0 });
    await nextFrame();
    await expect.poll(() => box(part('inline-widget')).left).toBeCloseTo(characterRect(1, 3).right, 0);
    expect(part('inline-widget').textContent).toBe('1');
  });

  test('content from a source wraps whole, within the width', async () => {
    const { store, parts, part } = await mountEditor('a{{x}}'.repeat(40), { wrap: true });
    const render = () => <span style={{ width: 70 }} />;
    const chips = Array.from({ length: 40 }, (_, at) => ({ from: at * 6 + 1, to: at * 6 + 6, render }));
    store.use({ inlines: () => chips });
    await expect.poll(() => new Set(parts('inline').map((element) => box(element).top)).size).toBe(6);
    const edge = box(part('scroller')).left + part('scroller').clientWidth;
    expect(parts('inline').filter((element) => box(element).right > edge)).toEqual([]);
    expect(parts('inline').length).toBe(40);
  });
});

test('a line decoration spans the editor behind each of its lines, the empty ones too, and follows edits', async () => {
  const children = <LineDecoration from={2} to={7} className="changed" />;
  const { container, part, row, store } = await mountEditor('a\nb\n\nc\nd', { children });
  const areas = () => [...container.querySelectorAll('.changed')];
  await expect.poll(() => areas().map((area) => area.dataset.line)).toEqual(['1', '2', '3']);
  expect(box(areas()[1]).width).toBeCloseTo(part('scroller').clientWidth, 0);
  expect(box(areas()[1]).top).toBeCloseTo(box(row(2)).top, 0);
  store.edit({ from: 2, insert: 'new\n' });
  await expect.poll(() => areas().map((area) => area.dataset.line)).toEqual(['2', '3', '4']);
});

describe('the scroll position', () => {
  test('can be set, read and followed, and a store keeps it for the next editor', async () => {
    const { store, view, lines, unmount } = await mountEditor(numberedLines(1000));
    const seen = [];
    view.subscribe(() => seen.push(view.getScrollPosition().line));
    scrollTo(store, { line: 400, pixels: 5 });
    await expect.poll(() => lines()[0]).toBe(400);
    expect([view.getScrollPosition(), seen[0]]).toEqual([{ line: 400, pixels: 5, left: 0 }, 400]);
    unmount();
    expect(scrollPositionOf(store).line).toBe(400);
    scrollTo(store, { line: 7 });
    expect(scrollPositionOf(store)).toEqual({ line: 7, pixels: 0, left: 0 });
    expect(() => scrollTo(store, { line: -1 })).toThrow(RangeError);
  });

  test.each([false, true])(
    'small steps shift rows that are drawn, and margins stay with them (wrap: %s)',
    async (wrap) => {
      const children = [<LineNumberMargin key="numbers" />, <LineMargin key="cells" />];
      const { view, part, parts, row } = await mountEditor(numberedLines(1000), { wrap, children });
      const batches = new Set();
      for (let step = 0; step < 20; step++) {
        view.scrollBy(0, step < 14 ? 37 : -37);
        await nextFrame();
        const { rows, offset, drawnRows, height } = view.getFrame();
        batches.add(drawnRows);
        const [first, last] = [rows[0], rows.at(-1)];
        expect([first.top, offset <= 0 && offset > -first.height]).toEqual([0, true]);
        expect(offset + last.top < height && offset + last.top + last.height >= height).toBe(true);
        expect(box(row(first.line)).top - box(part('text-area')).top).toBeCloseTo(offset, 0);
        expect(box(parts('margin-line')[0]).top).toBeCloseTo(box(row(first.line)).top, 0);
        const numbers = part('line-number-margin').querySelector('.rw-line-numbers > *');
        expect(box(numbers).top).toBeCloseTo(box(row(parseInt(numbers.textContent) - 1)).top, 0);
      }
      expect(batches.size).toBeLessThan(6);
    },
  );
});

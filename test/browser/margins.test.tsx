import { Profiler } from 'react';
import {
  BookmarkMargin,
  BracketRangeLayer,
  BreakpointMargin,
  FoldingMargin,
  LineMargin,
  LineNumberMargin,
  Margin,
  MarginLayer,
  MarkerArea,
  useLineSpan,
} from 'ropewalk';
import { expect, test, vi } from 'vitest';
import { keyboard, mouse, nextFrame } from '../support/input.js';
import { all, beside, mount, part, shownLines } from './margin-scene.js';

const numbered = (count: number) => Array.from({ length: count }, (_, line) => `line ${line}`).join('\n');

/** The middle of each number's glyphs. */
function numberHeights(): Map<string, number> {
  const heights = new Map<string, number>();
  for (const { firstChild } of all('.rw-line-numbers > div')) {
    for (const { 0: number, index } of firstChild!.textContent!.matchAll(/\d+/g)) {
      const range = new Range();
      range.setStart(firstChild!, index);
      range.setEnd(firstChild!, index + 1);
      const { top, height } = range.getBoundingClientRect();
      heights.set(number, top + height / 2);
    }
  }
  return heights;
}

test('each number is level with its model line, through wrapping, folding and scrolling', async () => {
  const text = numbered(200).replace('line 103', 'a long line '.repeat(20));
  const { store, view } = await mount(text, <LineNumberMargin />, { wrap: true });
  store.folds.add({ from: text.indexOf('105'), to: text.indexOf('109'), collapsed: true });
  store.select(text.indexOf('line 104'));
  await nextFrame();
  view.scrollBy(0, 7);
  await nextFrame();
  const { rows, lineHeight } = view.getFrame();
  const heights = numberHeights();
  expect([...heights.keys()]).toEqual(rows.map(({ line }) => `${line + 1}`));
  expect([heights.has('106'), heights.has('107'), heights.has('111')]).toEqual([true, false, true]);
  for (const { line } of rows) {
    const { top } = part('row', `[data-line="${line}"]`).getBoundingClientRect();
    expect(Math.abs(heights.get(`${line + 1}`)! - top - lineHeight / 2)).toBeLessThan(1.5);
  }
});

test('the margin widens with the digits, and formats by the line of the caret', async () => {
  const { store } = await mount(numbered(99), <LineNumberMargin format={(line, caret) => Math.abs(line - caret)} />);
  const narrow = part('line-number-margin').offsetWidth;
  store.edit({ from: 0, insert: '\n' });
  store.select(9);
  await expect.poll(() => part('line-number-margin').textContent).toMatch(/^2\n1\n0\n1\n/);
  expect(part('line-number-margin').offsetWidth).toBeGreaterThan(narrow + 4);
});

test('a click, a Shift+click and a drag select lines, and a drag past the edge scrolls', async () => {
  const { store, selected } = await mount(numbered(200), <LineNumberMargin />);
  await mouse.click(...beside('line-number-margin', 3));
  expect([selected(), store.getState().focused]).toEqual(['line 3\n', true]);
  await keyboard.down('Shift');
  await mouse.click(...beside('line-number-margin', 2));
  expect(selected()).toBe('line 2\nline 3\n');
  await mouse.click(...beside('line-number-margin', 4));
  expect(selected()).toBe('line 3\nline 4\n');
  await keyboard.up('Shift');
  const [x, y] = beside('line-number-margin', 6);
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x, 500, { steps: 3 });
  await expect.poll(selected).toMatch(/^line 6\n[^]*line 199$/);
});

test('margins stand in the order written, and typing in a line renders none of them', async () => {
  const onRender = vi.fn();
  const { store } = await mount(
    'f() {\n  a;\n}',
    <Profiler id="margins" onRender={onRender}>
      <BreakpointMargin defaultLines={[1]} />
      <LineNumberMargin />
      <FoldingMargin />
      <MarkerArea />
    </Profiler>,
    { language: 'java' },
  );
  const lefts = ['breakpoint-margin', 'line-number-margin', 'folding-margin', 'row', 'marker-area'].map(
    (name) => part(name).getBoundingClientRect().left,
  );
  expect(lefts).toEqual([...new Set(lefts)].sort((a, b) => a - b));
  store.markers.add({ from: 8, to: 9 });
  store.select(9);
  store.focus();
  await nextFrame();
  await keyboard.type('b');
  await nextFrame();
  onRender.mockClear();
  await keyboard.type('cde');
  await nextFrame();
  expect(store.getText()).toContain('abcde;');
  expect(onRender).not.toHaveBeenCalled();
});

test('breakpoints and bookmarks are toggled by mouse and key, and follow edits', async () => {
  const onLinesChange = vi.fn();
  await mount(
    numbered(6),
    <>
      <BookmarkMargin />
      <BreakpointMargin defaultLines={[4]} onLinesChange={onLinesChange} />
    </>,
  );
  const marksIn = (margin: string) =>
    all(`[data-part="${margin}"] [data-part="line-mark"]`).map((mark) => Number(mark.parentElement!.dataset.line));
  await mouse.click(...beside('breakpoint-margin', 2));
  await mouse.click(...beside('breakpoint-margin', 4));
  await keyboard.press('F9');
  await keyboard.press('Control+F2');
  await keyboard.press('Enter');
  await keyboard.type('x');
  await expect.poll(() => [marksIn('breakpoint-margin'), marksIn('bookmark-margin')]).toEqual([[1, 3], [1]]);
  expect(onLinesChange.mock.calls.flat()).toEqual([[2, 4], [2], [0, 2], [1, 3]]);
});

test('a line margin draws only the rows in view, with layers under and over it', async () => {
  const onLineClick = vi.fn();
  const fill = (name: string) => () => <div title={name} style={{ height: '100%', pointerEvents: 'auto' }} />;
  await mount(
    numbered(5000),
    <LineMargin renderLine={fill('own')} tooltip={(line) => `at ${line}`} onLineClick={onLineClick}>
      <MarginLayer index={2} renderLine={(line) => line === 1 && fill('top')()} />
      <MarginLayer renderLine={(line) => line === 1 && fill('over')()} />
      <MarginLayer index={-1} renderLine={fill('under')} />
    </LineMargin>,
  );
  expect(all('[title="own"]').length).toBeLessThanOrEqual(shownLines().length);
  const stack = document.elementsFromPoint(...beside('line-margin', 1)).map((element) => element.getAttribute('title'));
  expect(stack.filter(Boolean)).toEqual(['top', 'over', 'own', 'at 1', 'under']);
  await mouse.click(...beside('line-margin', 3));
  expect(onLineClick.mock.calls).toMatchObject([[3, { type: 'click' }]]);
});

test('the range of the matching braces lies over the folding margin', async () => {
  const { store } = await mount(
    'a;\nf() {\n  b;\n}\nc;',
    <FoldingMargin>
      <BracketRangeLayer />
    </FoldingMargin>,
    { language: 'java' },
  );
  expect(part('bracket-range')).toBeUndefined();
  store.select(8);
  await expect.poll(() => part('bracket-range')).toBeDefined();
  const { top, bottom } = part('bracket-range').getBoundingClientRect();
  expect(top).toBe(part('row', '[data-line="1"]').getBoundingClientRect().top);
  expect(bottom).toBe(part('row', '[data-line="3"]').getBoundingClientRect().bottom);
});

test("content that spans lines keeps to them in an app's margin, through folding and scrolling", async () => {
  function Bar() {
    const box = useLineSpan(10, 20);
    return box && <div data-part="bar" style={{ ...box, position: 'absolute', width: 3 }} />;
  }
  const text = numbered(200);
  const { store, view } = await mount(text, <Margin side="right" render={() => <Bar />} />);
  store.folds.add({ from: text.indexOf('12'), to: text.indexOf('18'), collapsed: true });
  view.scrollBy(0, 133);
  await nextFrame();
  const { top, bottom, left } = part('bar').getBoundingClientRect();
  expect(top).toBe(part('row', '[data-line="10"]').getBoundingClientRect().top);
  expect(bottom).toBe(part('row', '[data-line="20"]').getBoundingClientRect().bottom);
  expect(left).toBeGreaterThanOrEqual(view.elements!.body.getBoundingClientRect().right);
  view.scrollBy(0, 1000);
  await expect.poll(() => part('bar')).toBeUndefined();
});

import { blockKind, LineNumberMargin, LineWidget } from 'ropewalk';
import { expect, test } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { mountEditor, numberedLines } from './mount.js';

const box = (element) => element.getBoundingClientRect();
const texts = (rows) => rows.map((row) => `${row.dataset.line}:${row.textContent}`);

test('rows that an edit only moves keep their elements, and get their new numbers', async () => {
  const { row, parts, store } = await mountEditor(numberedLines(100).replace('line 2', 'line‸ 2'));
  const [above, below] = [row(1), row(5)];
  await keyboard.press('Enter');
  expect([row(1) === above, row(6) === below]).toEqual([true, true]);
  expect(texts(parts('row')).slice(1, 5)).toEqual(['1:line 1', '2:line', '3:2', '4:line 3']);
  store.undo();
  await expect.poll(() => row(5) === below).toBe(true);
});

test('after any mix of edits and scrolling, the rows stand in order and show their lines', async () => {
  const { store, view, parts } = await mountEditor(numberedLines(400), { style: { height: 700 } });
  for (let step = 1; step <= 40; step++) {
    const { doc } = store.getState();
    const from = doc.lineStart(view.getScrollPosition().line + ((step * 7) % 25));
    if (step % 4 === 0) store.edit({ from, insert: `new ${step}\n`.repeat(step % 17) });
    else if (step % 4 === 1) store.edit({ from, to: from + ((step * 13) % 90) });
    else for (const pixels of step % 3 ? [150, 140] : [-170, -160]) view.scrollBy(0, pixels);
    await nextFrame();
    const { drawnRows, state } = view.getFrame();
    expect(texts(parts('row'))).toEqual(drawnRows.map(({ line }) => `${line}:${state.doc.line(line).text}`));
    const tops = parts('row').map((row) => box(row).top - box(parts('row')[0]).top);
    expect(Math.max(...tops.map((top, index) => Math.abs(top - drawnRows[index].top)))).toBeLessThan(1);
  }
});

test('scrolled sideways, the current line, a block and a guide stay where they belong', async () => {
  const children = [
    <LineNumberMargin key="numbers" />,
    <LineWidget key="note" line={1}>
      Note
    </LineWidget>,
  ];
  const { view, part, row } = await mountEditor(`‸${'wide '.repeat(60)}\nb`, { children, columnGuides: [80] });
  await nextFrame();
  const lefts = () => [row(0), part('column-guide'), part('line-widget')].map((element) => box(element).left);
  const before = lefts();
  view.scrollBy(300, 0);
  await expect.poll(() => lefts().map((left, index) => Math.round(left - before[index]))).toEqual([-300, -300, 0]);
  const [line, area] = [box(part('current-line')), box(part('scroller'))];
  expect([line.left <= area.left, line.right >= area.left + part('scroller').clientWidth]).toEqual([true, true]);
});

test('when a drag of its width ends, the text wraps at the last width', async () => {
  const { part, parts, view } = await mountEditor('word '.repeat(200), { wrap: true });
  for (let width = 580; width >= 300; width -= 20) {
    part('editor').style.width = `${width}px`;
    await nextFrame();
  }
  await expect.poll(() => view.getFrame().width).toBe(part('scroller').clientWidth);
  const range = new Range();
  range.selectNodeContents(parts('row')[0].firstChild);
  await expect.poll(() => box(range).right).toBeLessThan(box(part('scroller')).right);
});

test('once the wheel has stopped, the pointer is over the text again', async () => {
  const { part, view, pointAt } = await mountEditor(numberedLines(200));
  const point = pointAt(5, 2);
  await mouse.move(...point);
  await mouse.wheel(0, 100);
  await expect.poll(() => view.getScrollPosition().line).toBeGreaterThan(0);
  await expect.poll(() => document.elementFromPoint(...point).closest('[data-part="row"]')).not.toBeNull();
  expect(part('editor').querySelector('[data-wheeling]')).toBeNull();
});

test.each([49, 51])('typing goes to the caret while someone else types in line %i', async (line) => {
  const { store, part } = await mountEditor(numberedLines(200).replace('line 50', 'line‸ 50'));
  for (const key of 'abc') {
    store.edit({ from: store.getState().doc.lineEnd(line), insert: '!' }, { history: false });
    await keyboard.press(key);
  }
  const { doc } = store.getState();
  expect([doc.line(50).text, doc.line(line).text]).toEqual(['lineabc 50', `line ${line}!!!`]);
  const { value, selectionStart } = part('input');
  expect(`${value.slice(0, selectionStart)}‸${value.slice(selectionStart)}`).toContain('\nlineabc‸ 50\n');
});

test('after several edits in one task, the input holds the text around the caret', async () => {
  const { store, part } = await mountEditor(`${numberedLines(200)}‸`);
  for (const insert of ['', '', 'x']) store.edit({ from: 0, to: 7, insert }, { history: false });
  await keyboard.press('!');
  expect([store.getText().slice(-9), part('input').value]).toEqual(['line 199!', 'line 197\nline 198\nline 199!']);
});

test('the scrollbar of a long wrapped text takes in a block at once, and typed rows soon', async () => {
  const { store, part } = await mountEditor(`‸${numberedLines(1000)}`, { wrap: true });
  const before = part('scroller').scrollHeight;
  store.ranges(blockKind).add([{ from: 4000, to: 4000, height: 5000 }]);
  await nextFrame();
  expect(part('scroller').scrollHeight).toBe(before + 5000);
  await keyboard.press('Enter');
  await expect.poll(() => part('scroller').scrollHeight).toBeGreaterThan(before + 5010);
});

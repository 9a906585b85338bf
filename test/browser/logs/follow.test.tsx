import { act, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { filterLines, LineNumberMargin, StatusBar } from 'ropewalk';
import { expect, onTestFinished, test, vi } from 'vitest';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { mountEditor } from '../view/mount.js';

const linesFrom = (first: number, count: number) =>
  Array.from({ length: count }, (_, index) => `line ${first + index} of the log\n`).join('');

async function mountLog(props = {}) {
  const editor = await mountEditor(linesFrom(0, 100), { follow: true, readOnly: true, wrapper: StrictMode, ...props });
  let count = 100;
  const add = (lines: number) => editor.store.append(linesFrom((count += lines) - lines, lines));
  const showsEnd = () => {
    const row = editor.row(editor.store.getState().doc.lineCount - 1);
    return !!row && row.getBoundingClientRect().bottom <= editor.part('scroller').getBoundingClientRect().bottom;
  };
  function stream(lines: number) {
    const timer = setInterval(add, 10, lines);
    onTestFinished(() => clearInterval(timer));
    return () => clearInterval(timer);
  }
  const middle = () => {
    const { left, top } = editor.part('scroller').getBoundingClientRect();
    return [left + 60, top + 150] as const;
  };
  return { ...editor, add, showsEnd, stream, middle, button: () => editor.part('follow-button') };
}

test.for([{}, { wrap: true, style: { height: 300, width: 150 } }, { maxLines: 150 }])(
  'with %j it stays at the end, lets go at a turn of the wheel in mid-stream, and comes back',
  async (props) => {
    const { showsEnd, stream, middle, button, store } = await mountLog(props);
    expect(showsEnd()).toBe(true);
    const stop = stream(3);
    await expect.poll(() => store.getText()).toContain('line 160 ');
    await mouse.move(...middle());
    await mouse.wheel(0, -100);
    await expect.poll(() => button()?.textContent).toMatch(/^\d+ new lines$/);
    const { left, top } = button().getBoundingClientRect();
    await mouse.click(left + 10, top + 10);
    await expect.poll(button).toBeNull();
    await nextFrame();
    stop();
    await expect.poll(showsEnd).toBe(true);
  },
);

test('a user who has scrolled up keeps their place and their numbers while old lines go', async () => {
  const children = [<LineNumberMargin key={0} />, <StatusBar key={1} />];
  const { view, add, button, part, parts, store, showsEnd } = await mountLog({ maxLines: 120, children });
  act(() => store.run('goToLine', 61));
  const before = [parts('row')[0].textContent, part('line-number-margin').textContent];
  await expect.poll(() => button()?.textContent).toBe('Follow');
  for (let step = 0; step < 50; step++) add(1);
  await expect.poll(() => button().textContent).toBe('50 new lines');
  expect([parts('row')[0].textContent, part('line-number-margin').textContent]).toEqual(before);
  expect(view.getScrollPosition().line).toBeLessThan(30);
  expect(part('model-position-status').textContent).toContain('61');
  await keyboard.press('Control+End');
  add(5);
  await expect.poll(showsEnd).toBe(true);
  expect(button()).toBeNull();
});

test('many appends within a frame make two frames, and the last shows them all', async () => {
  const { view, add, showsEnd } = await mountLog();
  const listener = vi.fn();
  view.subscribe(listener);
  for (let step = 0; step < 300; step++) await add(1);
  expect(listener).toHaveBeenCalledTimes(1);
  await expect.poll(showsEnd).toBe(true);
  expect(listener).toHaveBeenCalledTimes(2);
});

test('text can be selected with the mouse while lines come and go', async () => {
  const { add, pointAt, store, showsEnd } = await mountLog({ maxLines: 101 });
  await import('../../../src/components/code-editor/follow-button.js').then(nextFrame).then(nextFrame);
  const [start, end] = [pointAt(95, 0), pointAt(96, 7)];
  await mouse.move(...start);
  await mouse.down();
  add(10);
  await nextFrame();
  await mouse.move(...end, { steps: 2 });
  await mouse.up();
  const { from, to } = store.getState().selection.main;
  expect(store.getText().slice(from, to)).toBe('line 95 of the log\nline 96');
  await expect.poll(showsEnd).toBe(true);
});

test('it can be turned on and off', async () => {
  const { update, add, showsEnd, lines } = await mountLog({ follow: false });
  expect(lines()[0]).toBe(0);
  update({ follow: true });
  await expect.poll(showsEnd).toBe(true);
  update({ follow: false });
  act(() => add(50));
  expect(showsEnd()).toBe(false);
});

test('under a filter it follows, and counts, the lines that match', async () => {
  const { store, add, parts, view, button } = await mountLog();
  await act(() => filterLines(store, '0 of'));
  add(400);
  await expect.poll(() => parts('row').at(-1).textContent).toBe('line 490 of the log');
  act(() => void view.scrollBy(0, -100));
  await expect.poll(() => button()?.textContent).toBe('Follow');
  add(30);
  await expect.poll(() => button().textContent).toBe('3 new lines');
});

test('it takes in what a file gains, and asks what to do when the file is cut short', async () => {
  const folder = await navigator.storage.getDirectory();
  const handle = await folder.getFileHandle('followed.log', { create: true });
  onTestFinished(() => folder.removeEntry('followed.log'));
  async function write(text: string) {
    const writable = await handle.createWritable();
    await writable.write(text);
    await writable.close();
  }
  await write(linesFrom(0, 50));
  const { store, row, showsEnd } = await mountLog();
  await act(() => store.openFile(handle));
  await write(linesFrom(0, 90));
  await expect.poll(() => row(89)?.textContent, { timeout: 8000 }).toBe('line 89 of the log');
  expect(showsEnd()).toBe(true);
  await write(linesFrom(0, 5));
  await screen.findByText('The file has been cut short.', {}, { timeout: 8000 });
});

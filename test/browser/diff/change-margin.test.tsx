import { screen } from '@testing-library/react';
import { LineNumberMargin, MarkerArea } from 'ropewalk';
import { ChangeMargin, diffLines } from 'ropewalk/diff';
import { expect, test, vi } from 'vitest';
import { joinLines, numbered } from '../../diff/texts.js';
import { keyboard, mouse } from '../../support/input.js';
import { all, middleOf, mount, part } from '../margin-scene.js';

const base = 'let a = 1;\nlet b = 2;\nlet c = 3;\nlet d = 4;\nlet e = 5;\n';
const text = 'let a = 1;\nlet b = 20;\nlet c = 3;\nlet e = 5;\nlet f = 6;\n';
const marks = () => all('[data-part="change-mark"]').map(({ dataset }) => `${dataset.line} ${dataset.change}`);
const start = () =>
  mount(
    text,
    <>
      <LineNumberMargin />
      <ChangeMargin base={base} />
      <MarkerArea />
    </>,
    { language: 'javascript' },
  );

test('lines are marked as they are typed, and unmarked by undo', async () => {
  const { store } = await start();
  expect(marks()).toEqual(['1 changed', '3 removed', '4 added']);
  await expect
    .poll(() => all('[data-part="marker-stripe"]').map(({ dataset }) => dataset.markerType))
    .toEqual(['changed', 'removed', 'added']);
  store.focus();
  await keyboard.press('Enter');
  expect(marks()).toEqual(['0 added', '2 changed', '4 removed', '5 added']);
  await keyboard.press('Control+z');
  expect(marks()).toEqual(['1 changed', '3 removed', '4 added']);
});

test('a click on a mark shows the old line, and its button reverts the change as one step', async () => {
  const { store } = await start();
  await mouse.click(...middleOf(part('change-mark')));
  await expect.poll(() => part('change-peek')?.textContent).toContain('let b = 2;');
  expect(part('changed-word').textContent).toBe('2');
  await mouse.click(...middleOf(screen.getByRole('button', { name: 'Revert change' })));
  expect(store.getText()).toBe(text.replace('20', '2'));
  expect(part('change-peek')).toBeUndefined();
  await keyboard.press('Control+z');
  expect(store.getText()).toBe(text);
});

test('F7 steps through the changes, and tells a screen reader each', async () => {
  const { store } = await start();
  store.focus();
  await keyboard.press('F7');
  expect(all('[aria-live]')[0]!.textContent).toBe(
    'Change 1 of 3, line 2. 1 line removed: let b = 2;\n 1 line added: let b = 20;\n',
  );
  await keyboard.press('Shift+F7');
  expect(store.getState().selection.main.head).toBe(text.indexOf('let f'));
});

test('long texts are compared in a worker', async () => {
  const posted = vi.spyOn(Worker.prototype, 'postMessage');
  const lines = numbered(30_000);
  const hunks = await diffLines(joinLines(lines), joinLines(lines.with(5, 'five')));
  expect(hunks).toEqual([{ fromA: 5, toA: 6, fromB: 5, toB: 6 }]);
  expect(posted).toHaveBeenCalledOnce();
  posted.mockRestore();
});

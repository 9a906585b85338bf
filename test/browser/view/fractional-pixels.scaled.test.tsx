import { expect, test } from 'vitest';
import { nextFrame } from '../../support/input.js';
import { mountEditor, numberedLines } from './mount.js';

test.each([1, 2, 3, 4, 7])(
  'an editor of %i lines settles at the height of its text, with no scrollbar',
  async (count) => {
    const { part, row } = await mountEditor(numberedLines(count), { style: { width: 600.4 } });
    await nextFrame();
    const scroller = part('scroller');
    expect(scroller.getBoundingClientRect().height).toBeCloseTo(count * row(0).getBoundingClientRect().height + 8, 0);
    expect(scroller.offsetWidth - scroller.clientWidth).toBeLessThan(2);
  },
);

test.each([1000, 5_000_000])('the end of the scrollbar shows the last of %i lines whole', async (count) => {
  const { part, row, isInView, characterRect } = await mountEditor(`${'x\n'.repeat(count - 1)}last`);
  part('scroller').scrollTop = 1e9;
  await expect.poll(() => row(count - 1)?.textContent).toBe('last');
  expect(isInView(characterRect(count - 1, 0))).toBe(true);
});

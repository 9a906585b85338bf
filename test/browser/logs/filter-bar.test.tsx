import { act, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { FilterBar, filterLines, LineNumberMargin } from 'ropewalk';
import { expect, test } from 'vitest';
import { keyboard, mouse } from '../../support/input.js';
import { middleOf } from '../react/mount-app.js';
import { mountEditor, numberedLines } from '../view/mount.js';

const children = [<LineNumberMargin key={0} />, <FilterBar key={1} />];
const mount = (text: string) => mountEditor(text, { children, wrapper: StrictMode });
const click = (label: string) => mouse.click(...middleOf(screen.getByLabelText(label)));
const slowly = { timeout: 8000 };

test('typing filters, with the lines’ own numbers, their count, exclusions, modes and context', async () => {
  const { lines, part } = await mount(numberedLines(20_000));
  await click('Filter');
  await keyboard.type('e 1999');
  await expect.poll(() => part('filter-count').textContent, slowly).toBe('11 lines');
  expect(part('line-number-margin').textContent).toMatch(/^2000\n19991\n/);
  await click('Exclude');
  await keyboard.type('[1-8]$');
  await click('Regular expression');
  await expect.poll(lines, slowly).toEqual([1999, 19990, 19999]);
  await click('Lines of context');
  await keyboard.press('Control+a');
  await keyboard.type('1');
  await expect.poll(lines, slowly).toEqual([1998, 1999, 2000, 19989, 19990, 19991, 19998, 19999]);
  await click('Exclude');
  await keyboard.type('(');
  await expect.poll(() => screen.getByRole('alert').textContent).toMatch(/group/i);
  expect(lines()).toHaveLength(8);
});

test('copying takes the shown lines, and clearing keeps the caret’s line in view', async () => {
  const { store, lines, pointAt, row, isInView, characterRect } = await mount(numberedLines(3000));
  await act(() => filterLines(store, '777'));
  expect(screen.getByLabelText<HTMLInputElement>('Filter').value).toBe('777');
  await keyboard.press('Control+a');
  await keyboard.press('Control+c');
  expect(await navigator.clipboard.readText()).toBe('line 777\nline 1777\nline 2777\n');
  await mouse.click(...pointAt(1777, 2));
  await click('Show all lines');
  await expect.poll(() => lines()).toContain(1778);
  expect(row(1777) && isInView(characterRect(1777, 2))).toBe(true);
});

test('a pattern that stalls leaves the page free, and can be stopped', async () => {
  const { part, lines } = await mount(`${'a'.repeat(60)}!\nb`);
  await click('Regular expression');
  await click('Filter');
  await keyboard.type('^(a+)+$');
  await keyboard.press('Enter');
  await screen.findByLabelText('Stop');
  await click('Stop');
  await expect.poll(() => part('filter-bar').dataset.status).toBe('cancelled');
  expect(lines()).toEqual([0, 1]);
});

test('its filter ends with it', async () => {
  const { lines, update } = await mountEditor('a\nb', {
    children: <FilterBar defaultQuery="b" />,
    wrapper: StrictMode,
  });
  await expect.poll(lines).toEqual([1]);
  update({ children: <LineNumberMargin /> });
  await expect.poll(lines).toEqual([0, 1]);
});

test('a large blob is filtered in the worker', async () => {
  const { store, parts } = await mount('');
  const block = Array.from({ length: 10_000 }, (_, line) => `é request=${line} ${'x'.repeat(80)}\n`).join('');
  await act(() => store.openFile(new Blob(Array(12).fill(block)), { pageSize: 1 << 16, maxPages: 4 }));
  expect(await act(() => filterLines(store, 'request=4321 '))).toMatchObject({ count: 12 });
  await expect.poll(() => parts('row').filter((row) => row.textContent.includes('=4321 ')).length, slowly).toBe(12);
});

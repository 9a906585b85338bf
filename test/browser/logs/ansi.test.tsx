import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { keyboard, mouse } from '../../support/input.js';
import { mountEditor } from '../view/mount.js';

const styleOf = (text: string) => getComputedStyle(screen.getByText(text));

test.for(['ansi', 'log'])('%s hides sequences, and colours text from the theme across lines', async (language) => {
  const text = '\x1b[1;31mred\nstill\x1b[0m \x1b[7;38;2;1;2;3mturned\x1b[m\x1b[K end';
  const { parts, store, update, caretX, characterRect } = await mountEditor(text, { language });
  await expect.poll(() => parts('row').map((row) => row.textContent)).toEqual(['red', 'still turned end']);
  expect(store.getText()).toBe(text);
  expect(styleOf('still')).toMatchObject({ color: 'rgb(179, 23, 43)', fontWeight: '700' });
  expect(styleOf('turned')).toMatchObject({ color: 'rgb(255, 255, 255)', backgroundColor: 'rgb(1, 2, 3)' });
  update({ theme: 'dark' });
  expect(styleOf('still').color).toBe('rgb(255, 143, 150)');
  update({ theme: { ansi: Array(16).fill('rgb(9, 9, 9)') } });
  expect(styleOf('still').color).toBe('rgb(9, 9, 9)');
  await keyboard.press('ArrowDown');
  for (let step = 0; step < 13; step++) await keyboard.press('ArrowRight');
  expect(caretX()).toBeCloseTo(characterRect(1, 13).left, -0.5);
});

test('only an http or https address becomes a link, which a click opens where it does not edit', async () => {
  const link = (address: string, label: string) => `\x1b]8;;${address}\x1b\\${label}\x1b]8;;\x1b\\`;
  const text = `${link('https://example.com/', 'safe')} ${link('javascript:alert(1)', 'unsafe')}`;
  const { row, pointAt, update } = await mountEditor(text, { language: 'ansi' });
  await expect.poll(() => row(0).textContent).toBe('safe unsafe');
  expect(Array.from(row(0).querySelectorAll('a'), (anchor: HTMLAnchorElement) => anchor.href)).toEqual([
    'https://example.com/',
  ]);
  // The test notes whether the browser would follow the link, and keeps it from doing so.
  let opened = 0;
  const controller = new AbortController();
  const note = (event: Event) => {
    if ((event.target as Element).matches('a') && !event.defaultPrevented) opened++;
    event.preventDefault();
  };
  window.addEventListener('click', note, controller);
  await mouse.click(...pointAt(0, 1));
  expect(opened).toBe(0);
  update({ readOnly: true });
  await mouse.click(...pointAt(0, 3));
  controller.abort();
  expect(opened).toBe(1);
});

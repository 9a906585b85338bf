import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import 'ropewalk/styles.css';
import { expect, test } from 'vitest';
import { ThemeStudio } from '../../../stories/theme-studio/theme-studio.js';
import { keyboard, mouse } from '../../support/input.js';

async function click(element: HTMLElement) {
  element.scrollIntoView({ block: 'center' });
  const { x, y } = element.getBoundingClientRect();
  await mouse.click(x + 6, y + 6);
}

async function enter(label: string, text: string) {
  await click(screen.getByLabelText(label));
  await keyboard.press('Control+a');
  await keyboard.type(text);
}

const keyword = () => getComputedStyle(document.querySelector('.rw-token-keyword')!);

test('the studio shows each change at once, and copies an object that holds just the changes', async () => {
  render(<ThemeStudio />);
  await enter('keyword colour', '#202020');
  await click(screen.getByLabelText('keyword bold'));
  await enter('Font size', '16');
  fireEvent.change(screen.getByLabelText('Pick currentLine'), { target: { value: '#ff0000' } });
  expect(keyword()).toMatchObject({ color: 'rgb(32, 32, 32)', fontWeight: '700', fontSize: '16px' });
  expect(screen.getByText(/⚠ 1\.0:1/)).toBeTruthy();

  await click(screen.getByText('Copy'));
  await screen.findByText('Copied');
  expect(JSON.parse(await navigator.clipboard.readText())).toEqual({
    version: 1,
    extends: 'dark',
    fontSize: 16,
    tokens: { keyword: { color: '#202020', bold: true } },
    colors: { currentLine: '#ff000014' },
  });

  await click(screen.getByText('Reset'));
  await waitFor(() => expect(keyword()).toMatchObject({ fontWeight: '400', fontSize: '13px' }));
});

test('a value that is no colour, size or font leaves the preview as it was', async () => {
  render(<ThemeStudio />);
  const { color, fontSize, fontFamily } = keyword();
  await enter('keyword colour', '#12');
  await enter('Font size', '0');
  await enter('Font', ';');
  expect(keyword()).toMatchObject({ color, fontSize, fontFamily });
});

test('a colour may be given as design tools copy it', async () => {
  render(<ThemeStudio />);
  await enter('keyword colour', 'FF8800');
  expect(keyword().color).toBe('rgb(255, 136, 0)');
  await enter('keyword colour', '#0f8');
  expect(keyword().color).toBe('rgb(0, 255, 136)');
});

test('a kind that the sample lacks is previewed too', async () => {
  render(<ThemeStudio />);
  await enter('inserted colour', '#00ff88');
  expect(getComputedStyle(document.querySelector('.rw-token-inserted')!).color).toBe('rgb(0, 255, 136)');
});

const showPreview = (value: string) => fireEvent.change(screen.getByLabelText('Try it on'), { target: { value } });
const styleOf = (selector: string) => getComputedStyle(document.querySelector(selector)!);

test('a derived colour shows what it follows until it is set, and then reaches its part', async () => {
  render(<ThemeStudio />);
  showPreview('Guides, minimap and hints');
  await enter('hover', '#123456');
  expect(screen.getByLabelText<HTMLInputElement>('protected').value).toBe('#123456');
  expect(styleOf('.rw-protected').backgroundColor).toBe('rgb(18, 52, 86)');
  await enter('protected', '#00ff88');
  expect(styleOf('.rw-protected').backgroundColor).toBe('rgb(0, 255, 136)');
});

test('the colours of changes start as the style sheet has them, and can be set', async () => {
  render(<ThemeStudio />);
  showPreview('Changes');
  const mark = '[data-part="change-mark"][data-change="added"]';
  await waitFor(() => styleOf(mark));
  for (const type of ['added', 'removed', 'changed']) {
    const shown = ['mark', 'tint'].map((field) => screen.getByLabelText<HTMLInputElement>(`${type} ${field}`).value);
    expect(shown).toEqual(
      ['', '-background'].map((end) => styleOf(mark).getPropertyValue(`--rw-marker-${type}${end}`)),
    );
  }
  await enter('added mark', '#00ff88');
  expect(styleOf(mark).borderLeftColor).toBe('rgb(0, 255, 136)');
});

test('a colour of logs reaches the text that asks for it', async () => {
  render(<ThemeStudio />);
  showPreview('Log');
  await enter('bright red', '#00ff88');
  const text = await screen.findByText('bright red', { selector: '.rw-line *' });
  await waitFor(() => expect(getComputedStyle(text).color).toBe('rgb(0, 255, 136)'));
});

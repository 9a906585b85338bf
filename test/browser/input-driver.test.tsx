import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { emulateMedia, ime, keyboard, mouse, touch } from '../support/input.js';

function renderField() {
  render(<textarea style={{ position: 'fixed', left: 100, top: 100, width: 300, height: 200, overflow: 'scroll' }} />);
  return screen.getByRole<HTMLTextAreaElement>('textbox');
}

test('the frame is 1200 by 900, unscaled, with scrollbars that take room', () => {
  const field = renderField();
  expect([innerWidth, innerHeight]).toEqual([1200, 900]);
  expect(window.frameElement?.getBoundingClientRect()).toMatchObject({ width: 1200, height: 900 });
  expect(field.offsetWidth - field.clientWidth).toBeGreaterThan(8);
});

test('a click is trusted and lands on the client pixel asked for', async () => {
  const clicks: unknown[] = [];
  renderField().onclick = (event) => clicks.push([event.clientX, event.clientY, event.detail, event.isTrusted]);
  await mouse.dblclick(150, 120);
  expect(clicks).toEqual([
    [150, 120, 1, true],
    [150, 120, 2, true],
  ]);
});

test('keys, composition and the clipboard reach the focused field', async () => {
  const field = renderField();
  await mouse.click(150, 120);
  await keyboard.type('ab');
  await ime.compose('に');
  expect(field.value).toBe('abに');
  await ime.commit('日');
  await keyboard.press('ControlOrMeta+a');
  await keyboard.press('ControlOrMeta+c');
  expect(await navigator.clipboard.readText()).toBe('ab日');
});

test('the wheel and a swipe scroll, and a tap focuses', async () => {
  const field = renderField();
  field.value = 'line\n'.repeat(200);
  await mouse.move(150, 150);
  await mouse.wheel(0, 120);
  await expect.poll(() => field.scrollTop).toBe(120);
  await touch.tap(150, 150);
  await expect.poll(() => document.activeElement).toBe(field);
  await touch.swipe(200, 270, 200, 120);
  await expect.poll(() => field.scrollTop).toBeGreaterThan(220);
});

test.for([1, 2])('a test starts with nothing held or emulated (%i)', async () => {
  let shiftKey;
  renderField().onclick = (event) => (shiftKey = event.shiftKey);
  await mouse.click(150, 120);
  expect([shiftKey, matchMedia('(forced-colors: active)').matches]).toEqual([false, false]);
  await keyboard.down('Shift');
  await emulateMedia({ forcedColors: 'active' });
  await mouse.click(150, 120);
  expect([shiftKey, matchMedia('(forced-colors: active)').matches]).toEqual([true, true]);
});

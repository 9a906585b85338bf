import { screen } from '@testing-library/react';
import { FindReplacePanel, StatusBar } from 'ropewalk';
import { expect, test } from 'vitest';
import { keyboard, nextFrame } from '../../support/input.js';
import { field, focused, part } from './readings.js';
import { click, fill, mount, sees } from './scene.js';

const panel = <FindReplacePanel />;

test('in 400 pixels every control fits, and the fields keep their room while it asks', async () => {
  await mount('a a', panel, { style: { width: 400, height: 300 } });
  await keyboard.press('Control+h');
  await click('Regular expression', 'checkbox');
  await fill('Find', 'a');
  await nextFrame();
  const root = part('find-replace-panel')!;
  expect(root.offsetHeight).toBeLessThan(130);
  const place = () => screen.getByText('Replace').getBoundingClientRect().toJSON();
  const before = place();
  await click('Replace');
  await screen.findByText('Skip');
  expect(place()).toEqual(before);
  expect(root.scrollWidth).toBe(root.clientWidth);
  expect(Math.min(field().offsetWidth, field('Replace with').offsetWidth)).toBeGreaterThan(150);
});

test('Tab goes from one field straight to the other, and Alt+Down opens the menu of a field', async () => {
  await mount('a', panel);
  await keyboard.press('Control+h');
  await click('Regular expression', 'checkbox');
  await fill('Find', 'a');
  await keyboard.press('Tab');
  expect(focused()).toBe('Replace with');
  await keyboard.press('Alt+ArrowDown');
  await keyboard.press('Enter');
  await sees(() => field('Replace with').value, '$&');
  await keyboard.press('Shift+Tab');
  expect(focused()).toBe('Find');
});

test('in a low editor its own results leave room for the text and the status bar', async () => {
  await mount('a', [<FindReplacePanel key={0} />, <StatusBar key={1} />], { style: { width: 700, height: 200 } });
  await keyboard.press('Control+h');
  await keyboard.type('a');
  await keyboard.press('Alt+Enter');
  await sees(() => !!part('result-group'), true);
  const bottomOf = (name: string) => part(name)!.getBoundingClientRect().bottom;
  expect(bottomOf('status-bar')).toBeLessThanOrEqual(bottomOf('editor'));
  expect(part('scroller')!.offsetHeight).toBeGreaterThan(20);
});

import {
  MarkerArea,
  showTooltip,
  useEditorStore,
  useStripeSource,
  useTooltipSource,
  type Finding,
  type StripeSource,
  type TooltipSource,
} from 'ropewalk';
import { expect, test } from 'vitest';
import { phpInspector } from '../../stories/php-inspector.js';
import { keyboard, mouse, nextFrame } from '../support/input.js';
import { all, middleOf, mount, part, shownLines } from './margin-scene.js';

const told = () => all('[role="tooltip"] .rw-marker-message').map(({ textContent }) => textContent);
const stripe = (type: string) => part('marker-stripe', `[data-marker-type="${type}"]`);

test('the pointer brings the messages of a marker as text, worst first, and of an empty one too', async () => {
  const { store, pointAt } = await mount('aa bb cc\ndd', null);
  store.markers.add([
    { from: 3, to: 5, type: 'info', message: 'mild' },
    { from: 3, to: 8, message: '<img src=x>' },
    { from: 11, to: 11, type: 'warning', message: 'missing' },
  ]);
  await expect.poll(async () => (await pointAt(4), told()), { interval: 500 }).toEqual(['<img src=x>', 'mild']);
  expect(all('img')).toEqual([]);
  await pointAt(0);
  await expect.poll(told).toEqual([]);
  await pointAt(11);
  await expect.poll(told).toEqual(['missing']);
  await pointAt(11, 200);
  await expect.poll(told).toEqual([]);
});

test('F8 shows and says each message, until Escape or a move of the caret', async () => {
  const { store } = await mount('aa bb cc', null);
  store.markers.add([
    { from: 3, to: 5, message: 'one' },
    { from: 6, to: 8, type: 'warning', message: 'two' },
  ]);
  store.focus();
  await keyboard.press('F8');
  await expect.poll(told).toEqual(['one']);
  await keyboard.press('F8');
  await expect.poll(() => all('[aria-live]')[0]!.textContent).toBe('Warning: two');
  await keyboard.press('Escape');
  await expect.poll(told).toEqual([]);
  await keyboard.press('Control+F1');
  await expect.poll(told).toEqual(['two']);
  await keyboard.press('Shift+F8');
  await expect.poll(told).toEqual(['one']);
  await keyboard.press('ArrowLeft');
  await expect.poll(told).toEqual([]);
});

test('the message that F8 shows can be copied, and Escape then goes back to the text', async () => {
  const { store, view } = await mount('aa bb cc', null);
  store.markers.add({ from: 3, to: 5, message: 'unknown' });
  store.focus();
  await keyboard.press('F8');
  await expect.poll(() => part('marker-tooltip')?.dataset.placement).toBeDefined();
  await mouse.dblclick(...middleOf(all('.rw-marker-message')[0]!));
  await keyboard.press('Control+c');
  expect([told(), await navigator.clipboard.readText()]).toEqual([['unknown'], 'unknown']);
  await keyboard.press('Escape');
  await expect.poll(told).toEqual([]);
  expect(document.activeElement).toBe(view.elements!.input);
});

test('100,000 markers make few stripes, in which the worst wins, tells of itself and is jumped to', async () => {
  const { store } = await mount('aa\n'.repeat(100_000), <MarkerArea />);
  const warnings = Array.from({ length: 100_000 }, (_, line) => ({
    from: line * 3,
    to: line * 3 + 1,
    type: 'warning',
  }));
  store.markers.add([...warnings, { from: 225_301, to: 225_302, message: 'worst' }]);
  store.folds.add({ from: 225_290, to: 225_320, collapsed: true });
  await expect.poll(() => stripe('error')).toBeDefined();
  const track = part('marker-track').getBoundingClientRect();
  expect(all('[data-part="marker-stripe"]').length).toBeLessThanOrEqual(track.height / 3);
  expect((middleOf(stripe('error'))[1] - track.top) / track.height).toBeCloseTo(0.75, 1);
  expect(part('marker-eye')).toHaveAccessibleName('1 error, 100000 warnings');
  await mouse.move(...middleOf(stripe('error')));
  await expect.poll(() => told()[0]).toBe('worst');
  expect(told()).toHaveLength(9);
  await mouse.click(...middleOf(stripe('error')));
  await expect.poll(shownLines).toContain(75_100);
  expect(store.getState()).toMatchObject({ focused: true, selection: { main: { head: 225_301 } } });
});

test('stripes move when lines are added, and a source adds its own', async () => {
  const source: StripeSource = (from, to) => (from <= 2 && to > 2 ? { from: 2, to: 3, type: 'match' } : undefined);
  function Matches() {
    useStripeSource(useEditorStore(), source);
    return <MarkerArea />;
  }
  const { store, selected } = await mount('a\nb\nc\nd', <Matches />);
  store.markers.add({ from: 6, to: 7 });
  await expect.poll(() => stripe('error')?.offsetTop).toBeGreaterThan(190);
  const [x, y] = middleOf(stripe('match'));
  await mouse.click(x + 6, y + 4);
  expect(selected()).toBe('b');
  store.edit({ from: 7, insert: '\n'.repeat(100) });
  await expect.poll(() => stripe('error').offsetTop).toBeLessThan(20);
});

test('the eye goes from inspecting to what the inspector found', async () => {
  let answer: ((findings: Finding[]) => void) | undefined;
  const inspectors = [() => new Promise<Finding[]>((resolve) => (answer = resolve))];
  const { store } = await mount('aa bb', <MarkerArea />, { inspectors, inspectionDelay: 0 });
  const status = () => part('marker-area').dataset.status;
  for (const [type, expected] of Object.entries({ todo: 'clean', warning: 'warnings', error: 'errors' })) {
    answer = undefined;
    store.edit({ from: 5, insert: ' ' });
    await expect.poll(() => answer && status()).toBe('inspecting');
    answer!([{ from: 3, to: 5, type, message: type }]);
    await expect.poll(status).toBe(expected);
  }
  await mouse.click(...middleOf(part('marker-eye')));
  await expect.poll(told).toEqual(['error']);
});

test("a PHP parser's error is marked, and goes when it is mended", async () => {
  const { store } = await mount('<?php\n$a = 1 +;\n', null, { inspectors: [phpInspector] });
  await expect
    .poll(() => store.markers.all()[0])
    .toMatchObject({ from: 14, to: 15, message: "syntax error, unexpected ';'" });
  store.edit({ from: 14, insert: '2' });
  await expect.poll(() => store.markers.all()).toEqual([]);
});

test('the marker area stands right of the scrollbar, and stays while the text scrolls', async () => {
  const { store, view } = await mount('aa\n'.repeat(1000), <MarkerArea />);
  store.markers.add({ from: 1500, to: 1502 });
  await expect.poll(() => stripe('error')).toBeDefined();
  const { body } = view.elements!;
  expect(view.getFrame().width).toBeLessThan(body.offsetWidth);
  expect(part('marker-area').getBoundingClientRect().left).toBe(body.getBoundingClientRect().right);
  const place = middleOf(stripe('error'));
  view.scrollBy(0, 5000);
  await nextFrame();
  expect(shownLines()[0]).toBeGreaterThan(200);
  expect(middleOf(stripe('error'))).toEqual(place);
});

test('the eye and the stripes can be replaced, and still lead to their markers', async () => {
  const { store } = await mount(
    'aa\nbb\ncc',
    <MarkerArea
      renderEye={({ status, counts }) => `${status} ${counts.spelling}`}
      renderStripe={({ count }) => <b>{count}</b>}
    />,
  );
  store.markers.add([
    { from: 3, to: 4, type: 'spelling' },
    { from: 4, to: 5, type: 'spelling' },
  ]);
  await expect.poll(() => [part('marker-eye').textContent, stripe('spelling')?.textContent]).toEqual(['clean 2', '2']);
  await mouse.click(...middleOf(stripe('spelling')));
  expect(store.getState().selection.main.head).toBe(3);
});

test('a tooltip source speaks below the markers, at the pointer and at the caret', async () => {
  const source: TooltipSource = async ({ offset }) =>
    offset >= 3 && <a href="#more">about {offset < 6 ? 'bb' : 'cc'}</a>;
  function Source() {
    useTooltipSource(useEditorStore(), source);
    return null;
  }
  const { store, pointAt } = await mount('aa bb cc', <Source />);
  const said = () => all('[role="tooltip"]')[0]?.textContent;
  store.markers.add({ from: 6, to: 8, message: 'unknown ' });
  await expect.poll(async () => (await pointAt(3), said()), { interval: 500 }).toBe('about bb');
  await pointAt(6);
  await expect.poll(said).toBe('unknown about cc');
  await pointAt(0);
  await expect.poll(said).toBeUndefined();

  store.focus();
  store.select(4);
  showTooltip(store);
  await expect.poll(() => all('[aria-live]')[0]!.textContent).toBe('about bb');
  showTooltip(store);
  await expect.poll(() => document.activeElement).toBe(part('text-tooltip'));
  await keyboard.press('Tab');
  expect(document.activeElement?.textContent).toBe('about bb');
  await keyboard.press('Escape');
  await expect.poll(said).toBeUndefined();
});

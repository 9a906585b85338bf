import { expect, test } from 'vitest';
import { FoldingMargin, LineNumberMargin } from '../../../src/index.js';
import { exportedText, TestSource, utf8 } from '../../file/sources.js';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { mountEditor } from '../view/mount.js';

const COUNT = 20_000;
const code = Array.from({ length: COUNT }, (_, n) => `void f${n}() {\n\tsay("é ${n}"); // note\n}\n`).join('');
const margins = (
  <>
    <LineNumberMargin />
    <FoldingMargin />
  </>
);

async function mountPaged(props = {}) {
  const errors: Error[] = [];
  const onError = (error: Error) => errors.push(error);
  const editor = await mountEditor('', { language: 'java', children: margins, onError, ...props });
  const source = new TestSource(utf8(code));
  await editor.store.openFile(source, { pageSize: 2000, maxPages: 4 });
  await editor.store.whenIndexed();
  await expect.poll(() => editor.row(0)?.textContent).toBe('void f0() {');
  return { ...editor, source, errors };
}

test('colours, tabs, brackets and folds work in the middle of a paged file', async () => {
  const { store, row, parts, container, characterRect, lines, errors } = await mountPaged({ tabSize: 4 });
  const line = 30_000;
  store.run('goToLine', String(line + 1));
  await keyboard.press('End');
  await expect.poll(() => row(line)?.textContent).toBe('void f10000() {');
  const colourOf = (text: string) =>
    getComputedStyle([...row(line + 1).querySelectorAll('*')].findLast((span) => span.textContent.includes(text)))
      .color;
  await expect.poll(() => new Set(['say', 'é', 'note'].map(colourOf)).size).toBe(3);
  expect(characterRect(line + 1, 1).left).toBeCloseTo(characterRect(line, 4).left, 0);
  await expect
    .poll(() => [...container.querySelectorAll('.rw-bracket')].map((mark) => mark.textContent))
    .toEqual(['{', '}']);

  const sign = parts('fold-piece').find(({ dataset }) => dataset.line === String(line));
  const { left, top, width, height } = sign.getBoundingClientRect();
  await mouse.click(left + width / 2, top + height / 2);
  await expect.poll(() => lines().includes(line + 1)).toBe(false);
  await keyboard.press('Control+Home');
  await keyboard.type('x');
  await expect.poll(() => row(0)?.textContent).toBe('xvoid f0() {');
  store.run('goToLine', String(line + 1));
  await expect.poll(() => row(line + 3)?.textContent).toBe('void f10001() {');
  expect([lines().includes(line + 1), errors]).toEqual([false, []]);
});

test.each([false, true])('dragging the thumb over slow pages leaves few reads open (wrap: %s)', async (wrap) => {
  const { store, source, part, row, pointAt, errors } = await mountPaged({ wrap });
  const signals: AbortSignal[] = [];
  let resume!: () => void;
  const gate = new Promise<void>((resolve) => (resume = resolve));
  source.before = (_from, _to, signal) => signals.push(signal!) && gate;
  const { right, top, bottom } = part('scroller').getBoundingClientRect();
  await mouse.move(right - 6, top + 22);
  await mouse.down();
  for (let y = top + 40; y < bottom + 20; y += 20) {
    await mouse.move(right - 6, y);
    await nextFrame();
  }
  await mouse.up();
  const last = COUNT * 3 - 1;
  await expect.poll(() => row(last)?.textContent).toBe('');
  expect(signals.length).toBeGreaterThan(8);
  expect(signals.filter(({ aborted }) => !aborted).length).toBeLessThan(3);
  resume();
  await expect.poll(() => row(last)?.textContent).toBe('}');
  await mouse.click(...pointAt(last, 0));
  await keyboard.type('x');
  await store.whenIdle();
  expect([await exportedText(store), errors]).toEqual([`${code.slice(0, -2)}x}\n`, []]);
});

import { act } from '@testing-library/react';
import { CodeEditor, Decoration, LineWidget, Tooltip } from 'ropewalk';
import { describe, expect, test, vi } from 'vitest';
import { keyboard, mouse } from '../../support/input.js';
import { mountEditor, numberedLines } from '../view/mount.js';
import { Counter, wrapper } from './counter.js';
import { isSeen, middleOf, mountApp } from './mount-app.js';

const box = (element) => element.getBoundingClientRect();

describe('a decoration', () => {
  const decorated = (editor) =>
    editor
      .parts('decoration')
      .map((span) => span.textContent)
      .join('');

  test('styles its range across tokens and lines, and takes new styles where it has moved to', async () => {
    const children = (color) => (
      <Decoration from={4} to={13} className="own" style={{ color }} title="Why" data-id={7} />
    );
    const editor = await mountEditor('‸let a = 1;\nlet b', { language: 'javascript', children: children('red') });
    await expect.poll(() => decorated(editor)).toBe('a = 1;le');
    await keyboard.type('  ');
    await act(async () => editor.update({ children: children('blue') }));
    expect(decorated(editor)).toBe('a = 1;le');
    for (const span of editor.parts('decoration')) {
      expect([span.matches('.own[title=Why][data-id="7"]'), getComputedStyle(span).color]).toEqual([
        true,
        'rgb(0, 0, 255)',
      ]);
    }
    await act(async () => editor.update({ children: false }));
    expect(decorated(editor)).toBe('');
  });

  test('grows with text typed inside it, goes with its text and comes back on undo', async () => {
    const editor = await mountEditor('a b‸c d', { children: <Decoration from={2} to={4} /> });
    await keyboard.type('x');
    expect(decorated(editor)).toBe('bxc');
    act(() => editor.store.edit({ from: 1, to: 6 }));
    expect(decorated(editor)).toBe('');
    await keyboard.press('Control+z');
    expect(decorated(editor)).toBe('bxc');
  });

  test('keeps clicks and the caret exact where it widens the text', async () => {
    const editor = await mountEditor('wide and narrow', {
      children: <Decoration from={0} to={4} style={{ letterSpacing: 9 }} />,
    });
    await expect.poll(() => decorated(editor)).toBe('wide');
    await mouse.click(...editor.pointAt(0, 11));
    expect(editor.marked()).toBe('wide and na‸rrow');
    expect(editor.caretX()).toBeCloseTo(editor.characterRect(0, 11).left, 0);
  });

  test('takes offsets that come with a new value as offsets of that value', async () => {
    const editor = await mountApp((_, { value = 'x' }) => (
      <CodeEditor value={value}>
        <Decoration from={value.indexOf('x')} to={value.indexOf('x') + 1} />
      </CodeEditor>
    ));
    editor.update({ value: 'a longer x!' });
    await expect.poll(() => decorated(editor)).toBe('x');
  });
});

describe('a tooltip', () => {
  async function expectAt(editor, line, column) {
    const gaps = () => {
      const [tip, character] = [box(editor.part('tooltip')), editor.characterRect(line, column)];
      return [Math.abs(tip.left - character.left) <= 1, character.top > tip.bottom && character.top < tip.bottom + 10];
    };
    await expect.poll(gaps).toEqual([true, true]);
  }
  const children = (
    <Tooltip offset={37}>
      <Counter />
    </Tooltip>
  );

  test("follows its place, sees the app's context, and is hidden with its state out of view", async () => {
    const editor = await mountEditor(numberedLines(500), { children, wrapper });
    await expectAt(editor, 5, 2);
    await keyboard.press('Enter');
    await expectAt(editor, 6, 2);
    const button = editor.part('tooltip').firstChild;
    await mouse.click(...middleOf(button));
    editor.part('scroller').scrollTop = 3000;
    await expect.poll(() => getComputedStyle(editor.part('tooltip')).opacity).toBe('0');
    editor.part('scroller').scrollTop = 0;
    await expectAt(editor, 6, 2);
    await expect.poll(() => isSeen(button)).toBe(true);
    expect(button.textContent).toBe('Reader 1');
  });

  test('finds its place in a wrapped line, and is hidden with it by a fold', async () => {
    const editor = await mountEditor(`${'abc '.repeat(20)}\nb`, {
      children,
      wrap: true,
      style: { width: 160, marginTop: 60 },
    });
    await expectAt(editor, 0, 37);
    act(() => void editor.store.folds.add({ from: 3, to: 50, collapsed: true }));
    await expect.poll(() => getComputedStyle(editor.part('tooltip')).opacity).toBe('0');
  });

  test('brings its place into view when Tab reaches a control in it', async () => {
    const editor = await mountEditor(`${numberedLines(500)}‸`, { children });
    act(() => editor.store.reveal(3000));
    await expect.poll(() => editor.part('tooltip')?.hasAttribute('data-anchor-hidden')).toBe(true);
    await keyboard.press('Escape');
    await keyboard.press('Tab');
    await expect.poll(() => document.activeElement.tagName === 'BUTTON' && isSeen(document.activeElement)).toBe(true);
  });
});

test('any number that come or go in one render make one update of the store', async () => {
  const editor = await mountEditor(numberedLines(300));
  const updates = vi.fn();
  editor.store.subscribe(updates);
  const children = Array.from({ length: 200 }, (_, at) => <Decoration key={at} from={at} to={at + 1} />);
  await act(async () => editor.update({ children }));
  expect([editor.parts('decoration').length > 50, updates.mock.calls.length]).toEqual([true, 1]);
  await act(async () => editor.update({ children: false }));
  expect([editor.parts('decoration').length, updates.mock.calls.length]).toEqual([0, 2]);
});

test('in a file that is read by pages, each finds a far place once that is indexed', async () => {
  const text = numberedLines(60_000);
  const from = text.indexOf('line 55000');
  const onError = vi.fn();
  const file = new Blob([text]);
  const editor = await mountApp((probe) => (
    <CodeEditor file={file} fileOptions={{ pageSize: 16_384, maxPages: 8 }} onError={onError} style={{ height: 200 }}>
      {probe}
      <LineWidget line={55_000}>Note</LineWidget>
      <Decoration from={from} to={from + 10} />
      <Tooltip offset={from}>Tip</Tooltip>
    </CodeEditor>
  ));
  await expect.poll(() => editor.store.getState().doc.length).toBe(text.length);
  expect(editor.store.getState().doc.paged).toBe(true);
  editor.store.reveal(from);
  const facts = () => [
    editor.part('decoration')?.textContent,
    ...['line-widget', 'tooltip'].map((name) => isSeen(editor.part(name))),
  ];
  await expect.poll(facts).toEqual(['line 55000', true, true]);
  expect(onError.mock.calls).toEqual([]);
});

test.each([
  [<LineWidget line={9} />, /Line.*9/],
  [<Decoration from={1} to={9} />, /9/],
  [<Tooltip offset={-1} />, /-1/],
])('a place that the document lacks is reported, and the editor goes on (%#)', async (children, message) => {
  const onError = vi.fn();
  const editor = await mountEditor('‸ab', { children, onError });
  await expect.poll(() => onError.mock.calls[0]?.[0].message).toMatch(message);
  await keyboard.type('x');
  expect([editor.marked(), onError.mock.calls.length]).toEqual(['x‸ab', 1]);
});

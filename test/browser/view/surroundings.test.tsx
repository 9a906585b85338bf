import { act, render } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { CodeEditor, Decoration, FindReplacePanel, LineNumberMargin, LineWidget } from 'ropewalk';
import { describe, expect, onTestFinished, test } from 'vitest';
import { emulateMedia, keyboard, mouse, nextFrame } from '../../support/input.js';
import { inspect, mountEditor, numberedLines } from './mount.js';

const box = (element) => element.getBoundingClientRect();

function addStyles(text) {
  const style = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: text }));
  onTestFinished(() => style.remove());
}

test("a scrollbar that comes with a long line does not cover the caret's line", async () => {
  const editor = await mountEditor(`‸${numberedLines(40)}\n${'long '.repeat(100)}`);
  await keyboard.press('Control+End');
  await nextFrame();
  expect(editor.part('scroller').offsetHeight).toBeGreaterThan(editor.part('scroller').clientHeight);
  expect(editor.isInView(box(editor.part('caret')))).toBe(true);
});

test.each([220, 260])('an editor %i px wide settles at the height of its text, with a widget', async (width) => {
  const text = 'function total(items) {\n  let total = 0; // TODO: round\n  return total;\n}\n';
  const { container } = render(
    <CodeEditor defaultValue={text} style={{ width }}>
      <LineWidget line={0}>
        <h2>x</h2>
      </LineWidget>
    </CodeEditor>,
  );
  await nextFrame();
  await nextFrame();
  const scroller = inspect(container).part('scroller');
  expect(scroller.scrollWidth > scroller.clientWidth).toBe(width === 220);
  expect([scroller.scrollHeight, scroller.offsetWidth]).toEqual([scroller.clientHeight, scroller.clientWidth]);
});

test('an editor that is moved in a keyed list keeps its scrollbar with its text', async () => {
  const editor = (key) => <CodeEditor key={key} data-key={key} defaultValue={numberedLines(200)} maxRows={5} />;
  const { container, rerender } = render(<div>{['a', 'b'].map(editor)}</div>);
  const { part, lines } = inspect(container.querySelector('[data-key=a]'));
  await nextFrame();
  part('scroller').scrollTop = 1500;
  await expect.poll(() => lines()[0]).toBeGreaterThan(70);
  await nextFrame();
  rerender(<div>{['b', 'a'].map(editor)}</div>);
  await nextFrame();
  await expect.poll(() => part('scroller').scrollTop).toBe(1500);
  expect(lines()[0]).toBeGreaterThan(70);
});

test('an editor in another window follows the size of that window', async () => {
  const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { width: 500, height: 200 }));
  onTestFinished(() => frame.remove());
  const { head, body } = frame.contentDocument;
  for (const style of document.querySelectorAll('style')) head.append(style.cloneNode(true));
  render(createPortal(<CodeEditor defaultValue={numberedLines(200)} style={{ height: '90vh' }} />, body));
  await expect.poll(() => inspect(body).lines().length).toBeGreaterThan(5);
  frame.height = '700';
  await expect.poll(() => inspect(body).lines().length).toBeGreaterThan(30);
});

describe('decorations', () => {
  test('one with padding is one box over several tokens, and clicks after it are exact', async () => {
    addStyles('.pill { padding: 0 12px; background: gold } .red { color: rgb(255, 0, 0) }');
    const editor = await mountEditor('let a = 1; // end', { language: 'javascript' });
    act(() => void editor.store.use({ decorations: () => [{ from: 0, to: 9, className: 'pill' }] }));
    expect([...editor.row(0).querySelectorAll('.pill')].map((pill) => pill.textContent)).toEqual(['let a = 1']);
    const colourOfLet = () => getComputedStyle(editor.row(0).querySelector('.rw-token-keyword')).color;
    expect(colourOfLet()).not.toBe(getComputedStyle(editor.row(0)).color);
    await mouse.click(...editor.pointAt(0, 14));
    expect(editor.marked()).toBe('let a = 1; // ‸end');
    expect(Math.abs(editor.caretX() - editor.characterRect(0, 14).left)).toBeLessThan(1.5);
    act(() => void editor.store.use({ decorations: () => [{ from: 0, to: 5, className: 'red' }] }));
    expect(colourOfLet()).toBe('rgb(255, 0, 0)');
  });

  test('the selection and matches show over a background', async () => {
    const children = [
      <Decoration key="a" from={0} to={7} style={{ background: 'gold' }} />,
      <FindReplacePanel key="b" />,
    ];
    const editor = await mountEditor('«one‸ two', { children });
    const paintAt = (column) =>
      getComputedStyle(document.elementFromPoint(...editor.pointAt(0, column))).backgroundColor;
    await expect.poll(() => paintAt(5)).toBe('rgb(255, 215, 0)');
    expect(paintAt(1)).toBe(getComputedStyle(editor.part('selection')).backgroundColor);
    await keyboard.press('Control+f');
    await keyboard.type('tw');
    await expect.poll(() => editor.row(0).querySelector('.rw-match')?.textContent).toBe('tw');
    expect(paintAt(5)).not.toBe('rgb(255, 215, 0)');
    expect(editor.parts('decoration').length).toBe(1);
  });
});

test('printing gives all the lines, numbered and wrapped at the width of the page', async () => {
  const text = `${numberedLines(119)}\n${'long '.repeat(200)}`;
  const editor = await mountEditor(text, { children: <LineNumberMargin firstLineNumber={10} /> });
  act(() => void dispatchEvent(new Event('beforeprint')));
  await emulateMedia({ media: 'print' });
  const lines = [...editor.part('printout').children];
  expect(lines.map((line) => line.textContent).join('\n')).toBe(text);
  expect([lines[119].dataset.number, editor.part('text-area').checkVisibility()]).toEqual(['129', false]);
  expect(box(lines[119]).height).toBeGreaterThan(5 * box(lines[0]).height);
  expect(box(lines[119]).bottom).toBeLessThan(box(editor.part('editor')).bottom);
  expect(box(lines[119]).right).toBeLessThanOrEqual(box(editor.part('editor')).right);
  act(() => void dispatchEvent(new Event('afterprint')));
  expect(editor.part('printout')).toBeNull();
});

test('a very long line wraps within the width, though its wide characters come late', async () => {
  const editor = await mountEditor(`‸${'a'.repeat(10_000)}${'漢'.repeat(10_000)}`, { wrap: true });
  await keyboard.press('Control+End');
  const range = new Range();
  range.selectNodeContents(editor.row(0).children[1]);
  expect(
    editor.isInView({ ...box(editor.part('caret')).toJSON(), left: box(range).left, right: box(range).right }),
  ).toBe(true);
});

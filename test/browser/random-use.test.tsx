import fc from 'fast-check';
import { FoldingMargin, LineNumberMargin, type EditorStore } from 'ropewalk';
import { expect, test } from 'vitest';
import { keyboard, mouse, nextFrame } from '../support/input.js';
import { mountEditor } from './view/mount.js';

type Editor = Awaited<ReturnType<typeof mountEditor>>;

const block = (index: number) =>
  `function f${index}(a) {\n\tif (a) {\n    // ${'wide words '.repeat((index * 5 + 8) % 13)}\n    return "日本 ${index}";\r\n  }\n}\n`;
const text = Array.from({ length: 40 }, (_, index) => block(index)).join('\n');

const moves = 'ArrowLeft ArrowRight ArrowUp ArrowDown Home End PageUp PageDown Control+Home Control+End'.split(' ');
const edits = 'Enter Backspace Delete Tab Alt+ArrowUp Control+d Control+y Control+z Control+Shift+z'.split(' ');
const folds = 'Control+Minus Control+Equal Control+Shift+Minus Control+Shift+Equal Control+.'.split(' ');
const share = fc.nat(100).map((percent) => percent / 100);
const press = (keys: string[]) => fc.record({ press: fc.constantFrom(...keys) });

const anyStep = fc.oneof(
  { weight: 3, arbitrary: press([...moves, ...moves.slice(0, 8).map((key) => `Shift+${key}`)]) },
  { weight: 4, arbitrary: press(edits) },
  { weight: 2, arbitrary: press(folds) },
  { weight: 2, arbitrary: fc.record({ type: fc.constantFrom('a', 'b c', '{', '}', '"', '/*') }) },
  { weight: 3, arbitrary: fc.record({ click: fc.tuple(share, share) }) },
  { weight: 2, arbitrary: fc.record({ clickFoldSign: share }) },
  { weight: 3, arbitrary: fc.record({ wheel: fc.nat(1200).map((pixels) => pixels - 500) }) },
  { weight: 2, arbitrary: fc.record({ toggleWrapAtWidth: fc.constantFrom(380, 600, 710) }) },
);

type Step = typeof anyStep extends fc.Arbitrary<infer Value> ? Value : never;

async function take(step: Step, editor: Editor): Promise<void> {
  const scroller = editor.part('scroller');
  const { left, top } = scroller.getBoundingClientRect();
  const { clientWidth, clientHeight } = scroller;
  if ('press' in step) await keyboard.press(step.press);
  else if ('type' in step) await keyboard.type(step.type);
  else if ('click' in step) {
    await mouse.click(left + 2 + step.click[0] * (clientWidth - 30), top + 2 + step.click[1] * (clientHeight - 30));
  } else if ('clickFoldSign' in step) {
    const signs = editor
      .parts('fold-piece')
      .filter((piece) => piece.title)
      .map((piece) => piece.getBoundingClientRect())
      .filter((box) => box.top > top && box.top + 20 < top + clientHeight);
    const sign = signs[Math.round(step.clickFoldSign * (signs.length - 1))];
    if (sign) await mouse.click(sign.left + sign.width / 2, sign.top + 8);
  } else if ('wheel' in step) {
    await mouse.move(left + 100, top + 100);
    await mouse.wheel(0, step.wheel);
  } else
    editor.update({
      wrap: !editor.store.getState().options.wrap,
      style: { height: 300, width: step.toggleWrapAtWidth },
    });
  await nextFrame();
}

/** Every row, and the place of the caret in them, worked out naively from the string and the list of folds. */
function expectedRows(store: EditorStore) {
  const source = store.getText();
  const { head } = store.getState().selection.main;
  const collapsed = store.folds.all().filter((fold) => fold.collapsed);
  const rows = [{ line: 0, text: '' }];
  let caret: { line: number; column: number } | undefined;
  let [line, hiddenTo] = [0, 0];
  for (let at = 0; at <= source.length; at++) {
    const row = rows.at(-1)!;
    if (at === head) caret = { line: row.line, column: row.text.length };
    for (const fold of collapsed.filter(({ from }) => from === at).sort((a, b) => b.to - a.to)) {
      if (at >= hiddenTo) row.text += fold.label;
      hiddenTo = Math.max(hiddenTo, fold.to);
    }
    const character = source[at] ?? '';
    if (character === '\n') line++;
    if (at < hiddenTo || character === '\r') continue;
    if (character === '\n') rows.push({ line, text: '' });
    else row.text += character;
  }
  return { rows, caret: caret! };
}

function expectScreenToEqualState(editor: Editor, story: string): void {
  const { rows, caret } = expectedRows(editor.store);
  const elements: HTMLElement[] = editor.parts('row');
  const shown = elements.map((row) => ({ line: Number(row.dataset.line), text: row.textContent }));
  const first = rows.findIndex(({ line }) => line === shown[0]?.line);
  expect(shown, story).toEqual(rows.slice(first, first + shown.length));
  expect(editor.part('line-number-margin').textContent, story).toBe(shown.map(({ line }) => `${line + 1}\n`).join(''));

  // The rows follow one another, and fill the view unless the document ends in it.
  const scroller = editor.part('scroller');
  const { top } = scroller.getBoundingClientRect();
  const boxes = elements.map((row) => row.getBoundingClientRect());
  for (const [index, box] of boxes.slice(1).entries()) expect(box.top, story).toBeCloseTo(boxes[index]!.bottom, 1);
  expect(boxes[0]!.top - top, story).toBeLessThanOrEqual(first === 0 ? 4 : 0);
  const isAtEnd = first + shown.length === rows.length;
  if (!isAtEnd) expect(boxes.at(-1)!.bottom - top, story).toBeGreaterThanOrEqual(scroller.clientHeight);
  // Wrapped text needs no sideways scrollbar.
  if (editor.store.getState().options.wrap) expect(scroller.clientHeight, story).toBe(scroller.offsetHeight);

  const length = editor.row(caret.line)?.textContent.length;
  expect(editor.part('caret') !== null, story).toBe(length !== undefined);
  if (!length) return;
  // Where a row wraps, the caret may stand after one character or before the next.
  const before = caret.column > 0 && editor.characterRect(caret.line, caret.column - 1);
  const after = caret.column < length && editor.characterRect(caret.line, caret.column);
  const drawn = editor.part('caret').getBoundingClientRect();
  const isAt = (x: number, { top, bottom }: DOMRect) =>
    Math.abs(editor.caretX() - x) < 1 && drawn.top < (top + bottom) / 2 && (top + bottom) / 2 < drawn.bottom;
  expect((before && isAt(before.right, before)) || (after && isAt(after.left, after)), `the caret ${story}`).toBe(true);
}

test.each([1, 2, 3])('the rows on screen equal the state after each random step (seed %i)', async (seed) => {
  const errors: unknown[] = [];
  const editor = await mountEditor(text, {
    language: 'javascript',
    onError: (error: unknown) => errors.push(error),
    children: [<LineNumberMargin key="numbers" />, <FoldingMargin key="folds" />],
  });
  const steps = fc.sample(anyStep, { seed, numRuns: 100 });
  const seen = { folded: false, wrapped: false, scrolled: false, edited: false };
  for (const [index, step] of steps.entries()) {
    await take(step, editor);
    expectScreenToEqualState(editor, `after step ${index}, ${JSON.stringify(step)}`);
    seen.folded ||= editor.container.querySelector('.rw-fold-label') !== null;
    seen.wrapped ||= editor.container.querySelector('[data-part="row"] > .rw-line') !== null;
    seen.scrolled ||= editor.lines()[0]! > 0;
    seen.edited ||= editor.store.getText() !== text;
  }
  expect([seen, errors]).toEqual([{ folded: true, wrapped: true, scrolled: true, edited: true }, []]);
});

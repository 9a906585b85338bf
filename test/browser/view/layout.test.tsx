import { act, render } from '@testing-library/react';
import { createRoot } from 'react-dom/client';
import { CodeEditor, createEditorStore } from 'ropewalk';
import { describe, expect, onTestFinished, test } from 'vitest';
import { server } from 'vitest/browser';
import styles from '../../../src/styles.css?inline';
import { keyboard, mouse, nextFrame } from '../../support/input.js';
import { inspect, mountEditor, numberedLines } from './mount.js';

const SAMPLE = `first\n\tconst total = count + 1; // sum of 日本\n${'0123456789'.repeat(5)}`;

async function expectExactClicks(editor) {
  const { store } = editor;
  for (const [line, column] of [
    [2, 45],
    [1, 9],
    [1, 37],
  ]) {
    await mouse.click(...editor.pointAt(line, column));
    expect(store.getState().doc.positionAt(store.getState().selection.main.head)).toEqual({ line, column });
    expect(Math.abs(editor.caretX() - editor.characterRect(line, column).left)).toBeLessThan(0.75);
    expect(editor.part('caret').getBoundingClientRect().top).toBeCloseTo(
      editor.row(line).getBoundingClientRect().top,
      0,
    );
  }
}

describe('clicks and the caret are exact', () => {
  test('after mounting under display: none', async () => {
    const editor = await mountEditor(SAMPLE, { wrapper: ({ children }) => <div hidden>{children}</div> });
    editor.container.firstChild.hidden = false;
    await nextFrame();
    await expectExactClicks(editor);
  });

  test('after a font arrives late', async () => {
    const editor = await mountEditor(SAMPLE, { style: { fontFamily: 'Late, monospace', width: 900 } });
    const before = editor.characterRect(2, 45).left;
    const font = await new FontFace('Late', 'local("DejaVu Sans Mono"), local("Menlo"), local("Consolas")', {
      sizeAdjust: '130%',
    }).load();
    document.fonts.add(font);
    onTestFinished(() => void document.fonts.delete(font));
    await nextFrame();
    expect(editor.characterRect(2, 45).left).toBeGreaterThan(before + 50);
    await expectExactClicks(editor);
  });

  test.each([
    ['under scale(0.5)', { style: { transform: 'scale(0.5)' } }],
    ['under a CSS zoom', { style: { zoom: 1.25 } }],
    ['on a right-to-left page', { dir: 'rtl' }],
    [
      'under text styles that would be inherited',
      { style: { textAlign: 'center', letterSpacing: 1, wordSpacing: 5, textIndent: 30 } },
    ],
  ])('%s', async (_title, props) => {
    await expectExactClicks(await mountEditor(SAMPLE, { wrapper: ({ children }) => <div {...props}>{children}</div> }));
  });

  test('with a font and a fractional line height from the style', async () => {
    const editor = await mountEditor(SAMPLE, { style: { fontSize: 17, lineHeight: 1.37 } });
    // WebKit lays lines out in whole pixels.
    expect(editor.row(0).getBoundingClientRect().height).toBeCloseTo(server.browser === 'webkit' ? 23 : 17 * 1.37, 1);
    await expectExactClicks(editor);
  });

  test('in a shadow root, where typing works too', async () => {
    const shadow = render(<div />).container.firstChild.attachShadow({ mode: 'open' });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    shadow.adoptedStyleSheets = [sheet];
    const store = createEditorStore({ text: SAMPLE });
    const root = createRoot(shadow);
    act(() => root.render(<CodeEditor store={store} />));
    onTestFinished(() => act(() => root.unmount()));
    await expectExactClicks({ ...inspect(shadow), store });
    await keyboard.type('!');
    expect(store.getText()).toContain('日!本');
  });
});

describe('the size of the editor', () => {
  const rowsHigh = (editor) =>
    editor.part('scroller').clientHeight / editor.container.querySelector('.rw-line').offsetHeight;

  test('shrinks with a flex parent, whatever its longest line', async () => {
    const wrapper = ({ children }) => <div style={{ display: 'flex', width: 800 }}>{children}</div>;
    const editor = await mountEditor('x'.repeat(500), { wrapper, style: { flex: 1 } });
    expect(editor.part('editor').offsetWidth).toBe(800);
    editor.container.firstChild.style.width = '200px';
    expect(editor.part('editor').offsetWidth).toBe(200);
  });

  test('follows the text from minRows to maxRows, with few rows in the DOM', async () => {
    const editor = await mountEditor('a\nb\nc‸', { style: undefined, maxRows: 12 });
    const scroller = editor.part('scroller');
    expect(Math.floor(rowsHigh(editor))).toBe(3);
    await keyboard.press('Enter');
    expect([Math.floor(rowsHigh(editor)), scroller.scrollHeight - scroller.clientHeight, editor.lines()]).toEqual([
      4,
      0,
      [0, 1, 2, 3],
    ]);
    act(() => editor.store.edit({ from: 0, insert: numberedLines(100_000) }));
    expect(Math.floor(rowsHigh(editor))).toBe(12);
    expect(editor.lines().length).toBeLessThan(16);
    editor.update({ minRows: 5 });
    act(() => editor.store.setText('a'));
    expect(Math.floor(rowsHigh(editor))).toBe(5);
  });

  test('makes room for a sideways scrollbar, and counts wrapped lines', async () => {
    const editor = await mountEditor('word '.repeat(40), { style: { width: 400 } });
    const scroller = editor.part('scroller');
    expect([Math.floor(rowsHigh(editor)), scroller.scrollHeight - scroller.clientHeight]).toEqual([1, 0]);
    editor.update({ wrap: true });
    await nextFrame();
    expect(Math.floor(rowsHigh(editor))).toBe(editor.row(0).children.length);
    expect([scroller.scrollHeight - scroller.clientHeight, scroller.offsetHeight - scroller.clientHeight]).toEqual([
      0, 0,
    ]);
  });

  test('keeps its place when it is hidden and shown again', async () => {
    const editor = await mountEditor(numberedLines(1000));
    editor.part('scroller').scrollTop = 5000;
    await nextFrame();
    const lines = editor.lines();
    for (const hidden of [true, false]) {
      editor.container.hidden = hidden;
      await nextFrame();
    }
    expect([editor.lines(), editor.part('scroller').scrollTop]).toEqual([lines, 5000]);
  });
});

describe('docked children', () => {
  test('stand on their side, in the order written, whatever comes between them', async () => {
    const Dock = ({ side, id }) => <div data-dock={side} data-part={id} style={{ minWidth: 20, minHeight: 20 }} />;
    const docks = ['right1', 'bottom1', 'left1', 'top1', 'left2', 'right2', 'top2', 'bottom2'];
    const editor = await mountEditor('a', {
      children: docks.map((id) => <Dock key={id} id={id} side={id.slice(0, -1)} />),
    });
    const sorted = (names, edge) =>
      names.toSorted(
        (a, b) => editor.part(a).getBoundingClientRect()[edge] - editor.part(b).getBoundingClientRect()[edge],
      );
    const across = ['left1', 'left2', 'text-area', 'right1', 'right2'];
    const down = ['top1', 'top2', 'text-area', 'bottom1', 'bottom2'];
    expect([sorted(across.toReversed(), 'left'), sorted(down.toReversed(), 'top')]).toEqual([across, down]);
    expect([editor.part('text-area').offsetWidth, editor.part('text-area').offsetHeight]).toEqual([600 - 82, 300 - 82]);
  });
});

describe('what is drawn', () => {
  test('shows control and direction characters, and keeps the text in its order', async () => {
    const editor = await mountEditor('a\u202ebc\0d\ud800');
    expect([...editor.container.querySelectorAll('.rw-invisible')].map(({ title }) => title)).toEqual([
      'U+202E',
      'U+0000',
      'U+D800',
    ]);
    expect(editor.characterRect(0, 2).left).toBeLessThan(editor.characterRect(0, 3).left);
  });

  test('shows whitespace without moving anything', async () => {
    const editor = await mountEditor('a \tb\r\nc');
    const { left } = editor.characterRect(0, 3);
    editor.update({ showWhitespace: true });
    expect(editor.characterRect(0, 3).left).toBeCloseTo(left, 1);
    expect([...editor.row(0).children].map(({ className }) => className)).toEqual(['rw-spaces', 'rw-tab']);
    expect([editor.row(0).dataset.break, editor.row(1).dataset.break]).toEqual(['crlf', undefined]);
  });

  test('puts a guide after its column, and a placeholder only in an empty editor', async () => {
    const editor = await mountEditor('', { columnGuides: [4], placeholder: '<b>Query</b>' });
    expect(editor.part('placeholder').textContent).toBe('<b>Query</b>');
    await keyboard.type('abcdef');
    expect(editor.part('placeholder')).toBeNull();
    expect(editor.part('column-guide').getBoundingClientRect().left).toBeCloseTo(editor.characterRect(0, 4).left, 0);
  });

  test('covers the next character with the caret in overwrite mode', async () => {
    const editor = await mountEditor('a‸語b');
    await keyboard.press('Insert');
    expect(editor.part('caret').getBoundingClientRect().width).toBeCloseTo(editor.characterRect(0, 1).width, 0);
  });

  test('marks a bracket with its partner, and one that has none', async () => {
    const editor = await mountEditor('f(")", 1)‸\n(', { language: 'javascript' });
    const marked = (name) =>
      [...editor.container.querySelectorAll(name)].map((span) => span.getBoundingClientRect().left);
    expect(marked('.rw-bracket')).toEqual(
      [1, 8].map((column) => expect.closeTo(editor.characterRect(0, column).left, 1)),
    );
    await keyboard.press('Control+End');
    expect([marked('.rw-bracket').length, marked('.rw-bracket-unmatched').length]).toEqual([0, 1]);
  });

  test('takes neither focus nor input when disabled', async () => {
    const editor = await mountEditor('abc', { disabled: true });
    await mouse.click(...editor.pointAt(0, 1));
    await keyboard.type('x');
    expect([editor.marked(), editor.store.getState().focused]).toEqual(['‸abc', false]);
  });
});

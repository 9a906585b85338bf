import { act, render, screen, waitFor } from '@testing-library/react';
import type { CSSProperties } from 'react';
import {
  builtInThemes,
  CodeEditor,
  createEditorStore,
  EditorProvider,
  LineNumberMargin,
  StatusBar,
  themeProps,
  tokenKindFallbacks,
  type ThemeInput,
} from 'ropewalk';
import java from 'ropewalk/languages/java';
import 'ropewalk/styles.css';
import { expect, test } from 'vitest';
import { emulateMedia, keyboard, mouse } from '../../support/input.js';

const { light, dark, classic } = builtInThemes;
const text = '/** doc */ // note\nreturn "a" + 12;';
const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
const styleOf = (selector: string, index = 0) => getComputedStyle(all(selector)[index]!);
const rgb = (hex = '') =>
  `rgb(${hex
    .match(/\w\w/g)!
    .map((pair) => parseInt(pair, 16))
    .join(', ')})`;
const editor = (theme?: ThemeInput, props = {}) => (
  <CodeEditor defaultValue={text} language={java} theme={theme} {...props} />
);

test('with no theme an editor is light, whatever the system prefers, and auto follows the system', async () => {
  render(
    <>
      {editor()}
      {editor('auto')}
    </>,
  );
  const backgrounds = () => [0, 1].map((index) => styleOf('.rw-editor', index).backgroundColor);
  expect(backgrounds()).toEqual([rgb(light.colors.background), rgb(light.colors.background)]);
  await emulateMedia({ colorScheme: 'dark' });
  expect(backgrounds()).toEqual([rgb(light.colors.background), rgb(dark.colors.background)]);
  expect(styleOf('.rw-editor', 1).colorScheme).toBe('dark');
});

test('editors side by side, or within a themed page, each have their own theme', () => {
  render(
    <div {...themeProps('classic')}>
      {Object.values(builtInThemes).map((theme) => (
        <div key={theme.extends}>{editor(theme.extends)}</div>
      ))}
      {editor()}
    </div>,
  );
  [...Object.values(builtInThemes), classic].forEach(({ colors, tokens }, index) => {
    expect(styleOf('.rw-editor', index).backgroundColor).toBe(rgb(colors.background));
    expect(styleOf('.rw-token-keyword', index).color).toBe(rgb(tokens.keyword!.color));
    expect(styleOf('.rw-token-keyword', index).fontWeight).toBe(tokens.keyword!.bold ? '700' : '400');
  });
});

test('a new theme reaches parts inside and outside and an open popup, and remounts nothing', async () => {
  const store = createEditorStore({ text, language: java });
  const app = (theme: ThemeInput) => (
    <EditorProvider store={store}>
      <CodeEditor theme={theme}>
        <LineNumberMargin />
        <StatusBar />
      </CodeEditor>
      <StatusBar />
    </EditorProvider>
  );
  const { rerender } = render(app('dark'));
  const { x, y } = screen.getAllByRole('button', { name: /line break/i })[1]!.getBoundingClientRect();
  await mouse.click(x + 4, y + 4);
  await screen.findByRole('menu');
  const surfaces = () =>
    [styleOf('.rw-status-bar'), styleOf('.rw-status-bar', 1), styleOf('.rw-popup')].map(
      (style) => style.backgroundColor,
    );
  const { panelBackground, popupBackground } = dark.colors;
  expect(surfaces()).toEqual([panelBackground, panelBackground, popupBackground].map(rgb));
  const elements = all('.rw-part, .rw-popup, [data-part="row"], textarea');

  rerender(app({ colors: { panelBackground: '#fafa00', popupBackground: '#00fafa' } }));
  expect(surfaces()).toEqual(['#fafa00', '#fafa00', '#00fafa'].map(rgb));
  rerender(app('classic'));
  expect(styleOf('.rw-popup').backgroundColor).toBe(rgb(classic.colors.popupBackground));
  expect(elements.filter((element) => !element.isConnected)).toEqual([]);
});

test('rows and the caret follow a new font size', async () => {
  const { rerender } = render(editor('light', { autoFocus: true }));
  await keyboard.press('Control+End');
  const row = () => all('[data-part="row"]')[1]!;
  expect(row().getBoundingClientRect().height).toBe(20);
  rerender(editor({ fontSize: 21, lineHeight: 1.3 }));
  await waitFor(() => {
    const range = document.createRange();
    range.selectNodeContents(row());
    const caret = all('.rw-caret')[0]!.getBoundingClientRect();
    expect(row().getBoundingClientRect().height).toBe(27);
    expect(caret.top).toBe(row().getBoundingClientRect().top);
    expect(Math.abs(caret.left + 1 - range.getBoundingClientRect().right)).toBeLessThan(1);
  });
});

test('an app sets variables from its style sheet, from an ancestor and from style', () => {
  render(
    <div style={{ '--rw-font-size': '17px' } as CSSProperties}>
      <style>{':where(.mine) { --rw-background: #010203 }'}</style>
      {editor('dark', { className: 'mine', style: { '--rw-token-string': '#040506' } })}
    </div>,
  );
  expect(styleOf('.rw-editor')).toMatchObject({ fontSize: '17px', backgroundColor: 'rgb(1, 2, 3)' });
  expect(styleOf('.rw-line-number-margin').backgroundColor).toBe('rgb(1, 2, 3)');
  expect(styleOf('.rw-token-string').color).toBe('rgb(4, 5, 6)');
});

test('a finer kind takes from its coarser kind whatever it is not given', () => {
  render(
    editor({
      tokens: {
        comment: { color: '#010203', background: '#040506', bold: true, underline: 'dashed' },
        docComment: { italic: false },
      },
    }),
  );
  expect(styleOf('.rw-token-docComment')).toMatchObject({
    color: 'rgb(1, 2, 3)',
    backgroundColor: 'rgb(4, 5, 6)',
    fontWeight: '700',
    fontStyle: 'normal',
    textDecorationStyle: 'dashed',
  });
});

test('a marker changes of a token only what its type names', () => {
  const store = createEditorStore({ text, language: java });
  const markers = { 'my type': { color: '#010203', foreground: '#040506', background: '#070809', italic: false } };
  render(<CodeEditor store={store} theme={{ tokens: { comment: { bold: true, background: '#eeeeee' } }, markers }} />);
  act(() => {
    store.markers.add({ from: 4, to: 7, type: 'error' });
    store.markers.add({ from: 14, to: 18, type: 'my type' });
  });
  expect(styleOf('[data-marker-type="error"]')).toMatchObject({
    webkitTextFillColor: rgb(light.tokens.comment!.color),
    backgroundColor: 'rgb(238, 238, 238)',
    fontWeight: '700',
    fontStyle: 'italic',
    textDecorationStyle: 'wavy',
    textDecorationColor: rgb(light.markers.error.color),
  });
  expect(styleOf('[data-marker-type="my type"]')).toMatchObject({
    webkitTextFillColor: 'rgb(4, 5, 6)',
    backgroundColor: 'rgb(7, 8, 9)',
    fontWeight: '700',
    fontStyle: 'normal',
    textDecorationColor: 'rgb(1, 2, 3)',
  });
});

test('no style of a token or marker moves a glyph, and an empty marker is drawn all the same', () => {
  const loud = { bold: true, italic: true, underline: true, background: 'red' };
  const kinds = Object.keys(tokenKindFallbacks).slice(1);
  const store = createEditorStore({ text, language: java });
  store.markers.add({ from: 22, to: 28, type: 'error' });
  store.markers.add({ from: 30, to: 30, type: 'warning' });
  render(
    <>
      <CodeEditor defaultValue={text} />
      <CodeEditor
        store={store}
        theme={{ tokens: Object.fromEntries(kinds.map((kind) => [kind, loud])), markers: { error: loud } }}
      />
    </>,
  );
  const [plain, styled] = all('[data-part="row"][data-line="1"]').map((row) => {
    const range = document.createRange();
    range.selectNodeContents(row);
    return { width: range.getBoundingClientRect().width, height: row.getBoundingClientRect().height };
  });
  expect(styled!.height).toBe(plain!.height);
  expect(Math.abs(styled!.width - plain!.width)).toBeLessThan(0.25);
  const sign = getComputedStyle(all('.rw-marker[data-empty]')[0]!, '::after');
  expect(sign.borderBottomColor).toBe(rgb(light.markers.warning.color));
});

test('under forced colours the system palette wins over a theme, and a selection shows', async () => {
  render(
    editor(
      {
        extends: 'dark',
        colors: { caret: '#ffffff', selection: '#ffffff' },
        tokens: { keyword: { background: 'black' } },
      },
      { autoFocus: true },
    ),
  );
  await emulateMedia({ forcedColors: 'active', colorScheme: 'light' });
  await keyboard.press('Control+a');
  await waitFor(() => expect(all('.rw-selection')).not.toEqual([]));
  expect(styleOf('.rw-editor').backgroundColor).toBe('rgb(255, 255, 255)');
  expect(styleOf('.rw-token-keyword')).toMatchObject({ color: 'rgb(0, 0, 0)', backgroundColor: 'rgba(0, 0, 0, 0)' });
  expect(styleOf('.rw-caret').backgroundColor).toBe('rgb(0, 0, 0)');
  expect(styleOf('.rw-selection').backgroundColor).not.toBe('rgb(255, 255, 255)');
});

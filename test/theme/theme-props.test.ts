import { expect, test } from 'vitest';
import { markerColor, themeProps } from '../../src/theme/index.js';

test('a built-in theme is an attribute, and no theme is nothing', () => {
  expect(themeProps('dark')).toEqual({ 'data-rw-theme': 'dark' });
  expect(themeProps(undefined)).toEqual({});
});

test('an object gives the theme that it extends, and a variable for each of its values', () => {
  expect(
    themeProps({
      version: 1,
      extends: 'dark',
      uiFontFamily: '"A B", serif',
      fontSize: 15,
      radius: 0,
      colors: { currentLine: '#111', caret: undefined },
      tokens: { docComment: 'gray', keyword: { bold: true, italic: false, underline: true, background: 'red' } },
      markers: { error: { underline: false, foreground: 'white' }, spelling: { color: 'blue', underline: true } },
    }),
  ).toEqual({
    'data-rw-theme': 'dark',
    style: {
      '--rw-ui-font-family': '"A B", serif',
      '--rw-font-size': '15px',
      '--rw-radius': '0px',
      '--rw-current-line': '#111',
      '--rw-token-docComment': 'gray',
      '--rw-token-keyword-weight': 'bold',
      '--rw-token-keyword-style': 'normal',
      '--rw-token-keyword-decoration': 'underline solid',
      '--rw-token-keyword-background': 'red',
      '--rw-marker-error-decoration': 'none',
      '--rw-marker-error-foreground': 'white',
      '--rw-marker-spelling': 'blue',
      '--rw-marker-spelling-decoration': 'underline wavy',
    },
  });
});

test('a small line height is a multiple of the font size, and a large one is pixels', () => {
  const heights = [1.4, 22, '2rem'].map((lineHeight) => themeProps({ lineHeight }).style!['--rw-line-height']);
  expect(heights).toEqual(['round(1.4em, 1px)', '22px', '2rem']);
});

test('any text serves as the type of a marker', () => {
  const type = 'lint: a);b';
  const [variable] = Object.keys(themeProps({ markers: { [type]: 'red' } }).style!);
  expect(variable).toMatch(/^[\w-]+$/);
  expect(markerColor(type)).toBe(`var(${variable}, var(--rw-accent))`);
});

test.each([
  ['drak', 'theme must be one of light, dark, auto, high-contrast, classic, not "drak".'],
  [7, 'theme must be an object, not 7.'],
  [[], 'theme must be an object'],
  [{ version: 2, newField: 1 }, 'theme.version must be one of 1, not 2.'],
  [{ extends: 'nord' }, 'theme.extends must be one of'],
  [{ colours: {} }, /A key of theme must be one of .*colors.*, not "colours"/],
  [{ colors: { backgruond: 'red' } }, /A key of theme.colors .*, not "backgruond"/],
  [{ colors: { caret: 3 } }, 'theme.colors.caret must be one CSS value, not 3.'],
  [{ colors: { caret: 'red; display: none' } }, 'theme.colors.caret must be one CSS value'],
  [{ colors: { background: 'URL(a.png)' } }, 'theme.colors.background must be one CSS value'],
  [{ tokens: { keywords: 'red' } }, /A key of theme.tokens .*, not "keywords"/],
  [{ tokens: { keyword: { bold: 'yes' } } }, 'theme.tokens.keyword.bold must be one of true, false'],
  [{ markers: { error: { underline: 'zigzag' } } }, 'theme.markers.error.underline must be one of'],
  [{ fontSize: NaN }, 'theme.fontSize must be a length, not NaN.'],
  [{ lineHeight: 0 }, 'theme.lineHeight must be a length, not 0.'],
])('%j is refused with the place and what belongs there', (theme: any, message) => {
  expect(() => themeProps(theme)).toThrow(message);
});

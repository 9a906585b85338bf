import { format } from 'prettier';
import { expect, test } from 'vitest';
import { palettesSheet, tokensSheet } from './theme-sheets.js';

const formatted = (css: string) => format(css, { parser: 'css', singleQuote: true, printWidth: 120 });

test('the style sheet holds the values of the built-in theme objects', async () => {
  await expect(await formatted(palettesSheet())).toMatchFileSnapshot('../../src/theme/palettes.css');
});

test('the style sheet draws every token kind, falling back to its coarser kind', async () => {
  await expect(await formatted(tokensSheet())).toMatchFileSnapshot('../../src/theme/tokens.css');
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { builtInThemes, createEditorStore, themeProps, tokenize } from '../../src/core.js';
import { DEFAULT_PALETTE } from '../../src/language/ansi/rendition-style.js';
import { PLAIN, type Rendition } from '../../src/language/ansi/rendition.js';
import ansi from '../../src/language/grammars/ansi.js';
import log from '../../src/language/grammars/log.js';
import { RowLayout } from '../../src/state/rows/row-layout.js';
import { withoutLoadedLanguage } from '../../src/state/store/language-loader.js';

const escaped = (text: string) => text.replaceAll('␛', '\x1b').replaceAll('␇', '\x07');
const after = (text: string) => ansi.tokenizer.skipLine!(escaped(text), PLAIN) as Rendition;

function seenLines(text: string): string[] {
  const state = createEditorStore({ text, language: ansi }).getState();
  return Array.from({ length: state.doc.lineCount }, (_, row) => new RowLayout(state, row).slice(0, Infinity));
}

describe('a sequence', () => {
  test.each<[string, Partial<Rendition>]>([
    ['␛[31;44m', { color: 1, background: 4 }],
    ['␛[97;100m', { color: 15, background: 8 }],
    ['␛[01;2;3;4;7;9m', { bold: true, dim: true, italic: true, underline: true, inverse: true, struck: true }],
    ['␛[1;2;3;4;7;9;31;41m␛[22;23;24;27;29;39;49m', {}],
    ['␛[1;31m␛[m', {}],
    ['␛[1;;32m', { color: 2 }],
    ['␛[38;5;9;48;5;208m', { color: 9, background: '#ff8700' }],
    ['␛[38;5;244;1m', { color: '#808080', bold: true }],
    ['␛[38;2;1;2;3;4m', { color: '#010203', underline: true }],
    ['␛[38:2::1:2:3;48:2:4:5:6m', { color: '#010203', background: '#040506' }],
    ['␛[38:5:196m', { color: '#ff0000' }],
    ['␛[4:3m', { underline: true }],
    ['␛[4m␛[4:0m', {}],
    ['␛[58;2;1;3;4m', {}],
    ['␛[38;5;256m␛[48;2;1;2m␛[38m', {}],
    ['␛[>4;1m␛[?25l␛[2J␛[1A␛[1 m␛]0;title␇', {}],
    ['␛]8;id=1;https://example.com/a␛\\␛[0m', { link: 'https://example.com/a' }],
    ['␛]8;;http://example.com␇a␛]8;;␇', {}],
    ['␛]8;;javascript:alert(1)␇', {}],
    ['␛]8;;http://example.com␇␛]8;;file:///etc/hosts␇', {}],
  ])('%s has its effect, and is hidden', (text, rendition) => {
    expect(after(text)).toEqual({ ...PLAIN, ...rendition });
    expect(seenLines(escaped(`<${text}>`))[0]).toMatch(/^<a?>$/);
  });

  test('that is unfinished is hidden at the end of the document, and swallows no text elsewhere', () => {
    const whole = escaped('a␛[1;31m␛]8;;https://example.com␛\\␛(B');
    for (let end = 1; end <= whole.length; end++) expect(seenLines(whole.slice(0, end))).toEqual(['a']);
    expect(seenLines(escaped('␛]no end\nnext ␛[3\n1m'))).toEqual(['no end', 'next ', '1m']);
  });
});

test('a log gets the same tokens with sequences as without', () => {
  const text = escaped('␛[31mERR␛[1mOR␛[0m a=␛[2m12');
  const tokens = tokenize(text, log)[0]!.filter(({ kind }) => kind !== 'plain' && kind !== 'escape');
  expect(tokens.map(({ from, to, kind }) => `${kind}:${text.slice(from, to)}`)).toEqual([
    'invalid:ERR',
    'invalid:OR',
    'property:a',
    'number:12',
  ]);
});

test('a colour is carried over any number of lines, and an edit above changes it', () => {
  const store = createEditorStore({ text: escaped(`␛[32m${'line\n'.repeat(5000)}`), language: log });
  function colorAtEnd() {
    const { highlighter } = store.getState();
    highlighter.stateAt(4999);
    while (highlighter.pending) highlighter.work(50);
    return (highlighter.stateAt(4999) as Rendition).color;
  }
  expect(colorAtEnd()).toBe(2);
  store.edit({ from: 3, to: 4, insert: '5' });
  expect(colorAtEnd()).toBe(5);
});

test('the extension of a language comes and goes with it, and a server leaves out that of a named one', async () => {
  const store = createEditorStore({ text: escaped('␛[1ma') });
  const seen = (state = store.getState()) => new RowLayout(state, 0).slice(0, Infinity);
  store.configure({ language: 'ansi' });
  await store.whenIdle();
  expect(seen()).toBe('a');
  expect(seen(withoutLoadedLanguage(store.getState()))).toBe(store.getText());
  store.configure({ language: log });
  expect(seen()).toBe('a');
  store.configure({ language: undefined });
  expect(seen()).toBe(store.getText());
});

test('the default palette can be read on the light and the dark theme, and a theme can replace it', () => {
  const luminance = (hex: string) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
      const channel = parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
      return sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  for (const [onLight, onDark] of DEFAULT_PALETTE) {
    expect(luminance(builtInThemes.light.colors.background) / luminance(onLight)).toBeGreaterThan(4.5);
    expect(luminance(onDark) / luminance(builtInThemes.dark.colors.background)).toBeGreaterThan(4.5);
  }
  expect(themeProps({ ansi: Array(16).fill('red') }).style).toHaveProperty('--rw-ansi-15', 'red');
  expect(() => themeProps({ ansi: ['red'] })).toThrow('16 colours');
});

/** ECMA-48, one character at a time: the text of a line that is no part of a sequence. */
function visibleByHand(line: string): string {
  const isIn = (at: number, low: number, high: number) => line.charCodeAt(at) >= low && line.charCodeAt(at) <= high;
  let seen = '';
  for (let at = 0; at < line.length;) {
    if (line[at++] !== '\x1b') {
      seen += line[at - 1];
      continue;
    }
    if (line[at] && ']PX^_'.includes(line[at]!)) {
      let end = at + 1;
      while (end < line.length && line[end] !== '\x07' && line[end] !== '\x1b') end++;
      at = line[end] === '\x07' ? end + 1 : line.startsWith('\x1b\\', end) ? end + 2 : at + 1;
      continue;
    }
    const isControl = line[at] === '[';
    if (isControl) for (at++; isIn(at, 0x30, 0x3f);) at++;
    while (isIn(at, 0x20, 0x2f)) at++;
    if (isIn(at, isControl ? 0x40 : 0x30, 0x7e)) at++;
  }
  return seen;
}

test('any text is hidden as the standard says, is covered by tokens, and gets only safe styles', () => {
  const pieces = escaped(
    '␛|␛[|␛[|␛]8;;|␛P|␇|␛\\|m|m|;|;|:|38|48|5|2|0|1|31|999999999999| |?|K|x|😀|"|https://a.b/|data:x',
  );
  const line = fc.array(fc.constantFrom(...pieces.split('|')), { maxLength: 25 }).map((parts) => parts.join(''));
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), (lines) => {
    const text = `${lines.join('\n')}\n`;
    expect(seenLines(text)).toEqual([...lines.map(visibleByHand), '']);
    const state = createEditorStore({ text, language: log, onError: expect.unreachable }).getState();
    lines.forEach(({ length }, at) => expect(state.highlighter.tokens(at).at(-1)?.to ?? 0).toBe(length));
    for (const { style, attributes } of log.extension!.decorations!(state, 0, text.length)) {
      expect(JSON.stringify(style)).not.toMatch(/NaN|undefined|;|url/);
      expect(attributes?.href ?? 'https://').toMatch(/^https:\/\//);
    }
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});

import { describe, expect, test } from 'vitest';
import { builtInThemes } from '../../src/theme/index.js';

const channelsOf = (hex: string) => hex.match(/\w\w/g)!.map((pair) => parseInt(pair, 16) / 255);

/** The colour that results from painting these one over another. */
function paint(...layers: string[]): number[] {
  return layers.map(channelsOf).reduce((under, over) => {
    const alpha = over[3] ?? 1;
    return under.map((channel, index) => channel * (1 - alpha) + over[index]! * alpha);
  });
}

function luminance(channels: number[]): number {
  const [red, green, blue] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

function contrast(color: string, layers: string[]): number {
  const pair = [paint(...layers, color), paint(...layers)].map((channels) => luminance(channels) + 0.05);
  return Math.max(...pair) / Math.min(...pair);
}

function shortfalls(inks: Record<string, string | undefined>, grounds: Record<string, string[]>, least: number) {
  return Object.entries(inks).flatMap(([ink, color]) =>
    Object.entries(grounds)
      .filter(([, layers]) => color && contrast(color, layers) < least)
      .map(([ground, layers]) => `${ink} on ${ground}: ${contrast(color!, layers).toFixed(2)}`),
  );
}

const colorsOf = (styles: Record<string, { color?: string }>) =>
  Object.fromEntries(Object.entries(styles).map(([name, { color }]) => [name, color]));

test('the measure of contrast gives the known ratios', () => {
  expect(contrast('#000000', ['#ffffff'])).toBeCloseTo(21);
  expect(contrast('#767676', ['#ffffff'])).toBeCloseTo(4.54);
  expect(contrast('#000000', ['#000000', '#ffffff80'])).toBeCloseTo(5.32);
});

describe.each(Object.values(builtInThemes))('$extends', ({ extends: name, colors, tokens, markers }) => {
  const { background, currentLine, foreground, muted, accent, success, hover } = colors;
  const least = name === 'high-contrast' ? 7 : 4.5;
  const lines = { background: [background], currentLine: [background, currentLine] };
  const surfaces = { background: [background], panel: [colors.panelBackground], popup: [colors.popupBackground] };

  test('every token is readable on the background, the current line, selections and matches', () => {
    const grounds: Record<string, string[]> = { ...lines };
    for (const layer of ['selection', 'selectionInactive', 'match', 'matchCurrent'] as const) {
      for (const [ground, under] of Object.entries({ ...lines, selected: [background, colors.selection] })) {
        grounds[`${layer} over ${ground}`] = [...under, colors[layer]];
      }
    }
    expect(shortfalls({ foreground, ...colorsOf(tokens) }, grounds, least)).toEqual([]);
  });

  test('the text of panels, popups and fields is readable, also under the pointer and when selected', () => {
    const grounds = {
      ...surfaces,
      field: [colors.fieldBackground],
      hoveredPanel: [colors.panelBackground, hover],
      hoveredPopup: [colors.popupBackground, hover],
      selected: [colors.popupBackground, colors.selection],
    };
    expect(shortfalls({ foreground, muted, accent, success }, grounds, least)).toEqual([]);
    expect(shortfalls(colorsOf(markers), surfaces, least)).toEqual([]);
    expect(shortfalls({ label: colors.accentForeground }, { accent: [accent] }, least)).toEqual([]);
  });

  test('line numbers and fold labels are readable', () => {
    const { marginBackground, marginForeground, marginActiveForeground, foldLabelForeground } = colors;
    const margin = { margin: [marginBackground], currentLine: [marginBackground, currentLine] };
    expect(shortfalls({ marginForeground, marginActiveForeground }, margin, least)).toEqual([]);
    expect(shortfalls({ foldLabelForeground }, { label: [background, colors.foldLabelBackground] }, least)).toEqual([]);
  });

  test('the caret, underlines and margin signs stand out by 3 to 1', () => {
    const { caret, breakpoint, bookmark, bracketUnmatched } = colors;
    const grounds = { ...lines, margin: [colors.marginBackground] };
    expect(shortfalls({ caret, breakpoint, bookmark, bracketUnmatched, ...colorsOf(markers) }, grounds, 3)).toEqual([]);
  });
});

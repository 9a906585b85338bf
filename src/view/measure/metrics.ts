import type { ViewMetrics } from '../../state/store/state.js';
import type { GraphemeWidth } from '../../text/cells.js';

/** Room above the first row and below the last, and before the first column. */
export const PADDING_Y = 4;
export const PADDING_X = 6;

/** A narrow and a wide text of one length. They are as wide as each other in a monospace font. */
export const PROBE_TEXTS = ['0', 'i'].map((character) => character.repeat(128));

/** The font and the room of a text area, in CSS pixels before any transform. */
export interface Metrics {
  readonly measured: boolean;
  readonly width: number;
  readonly height: number;
  readonly scrollbarHeight: number;
  readonly lineHeight: number;
  readonly charWidth: number;
  readonly monospace: boolean;
}

/** What stands in where there is no layout: on the server, in jsdom, and under `display: none`. */
export const NOMINAL_METRICS: Metrics = {
  measured: false,
  width: 2000,
  height: 1200,
  scrollbarHeight: 0,
  lineHeight: 20,
  charWidth: 8,
  monospace: true,
};

export function measure(scroller: HTMLElement, probe: HTMLElement, earlier: Metrics): Metrics | undefined {
  const { clientWidth: width, clientHeight: height, offsetHeight } = scroller;
  if (width === 0) return undefined;
  // Computed sizes are fractional, as client rectangles are, but an ancestor's transform does not touch them.
  const [wide, narrow] = [...probe.children].map((child) => getComputedStyle(child));
  const [probeWidth, lineHeight] = [parseFloat(wide!.width), parseFloat(wide!.height)];
  if (!(probeWidth > 0 && lineHeight > 0)) return undefined;
  const bar = offsetHeight - height;
  return {
    measured: true,
    width,
    height,
    // Both heights are rounded. The editor's own height depends on this, so a pixel of doubt would never settle.
    scrollbarHeight: [0, earlier.scrollbarHeight].find((known) => Math.abs(known - bar) <= 1) ?? bar,
    lineHeight,
    charWidth: probeWidth / PROBE_TEXTS[0]!.length,
    monospace: Math.abs(probeWidth - parseFloat(narrow!.width)) < 1,
  };
}

export function viewMetricsOf(metrics: Metrics, probe?: HTMLElement): ViewMetrics {
  const { measured, width, height, lineHeight, charWidth, monospace } = metrics;
  return {
    pageRows: Math.max(1, Math.floor((height - 2 * PADDING_Y) / lineHeight)),
    // One cell is kept for the caret.
    wrapCells: measured ? Math.max(4, Math.floor((width - PADDING_X - 2) / charWidth) - 1) : Infinity,
    lineHeight,
    charWidth,
    widthOf: monospace || !probe ? undefined : proportionalWidths(probe, charWidth),
  };
}

function proportionalWidths(probe: HTMLElement, charWidth: number): GraphemeWidth {
  const context = probe.ownerDocument.createElement('canvas').getContext('2d')!;
  const { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing } = getComputedStyle(probe);
  context.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  const spacing = parseFloat(letterSpacing) || 0;
  const widths = new Map<string, number>();
  return (grapheme) => {
    if (!widths.has(grapheme)) widths.set(grapheme, (context.measureText(grapheme).width + spacing) / charWidth);
    return widths.get(grapheme)!;
  };
}

import { graphemesOf } from './graphemes.js';

/*
 * Cells are the columns that the eye sees in a monospace font: a tab reaches to its stop, a wide character takes two,
 * and a letter with its accents takes one.
 */

const EAST_ASIAN =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6]/;
const OTHER_WIDE = /^(?:[\u{20000}-\u{3fffd}\p{Emoji_Presentation}]|.\ufe0f)/u;

/** Whether the text has East Asian characters that take two cells for one unit. */
export function hasWideUnits(text: string): boolean {
  return EAST_ASIAN.test(text);
}

/** Whether every unit is one cell wide: printable ASCII, with no tab. */
export function isOneCellPerUnit(text: string): boolean {
  return !/[^ -~]/.test(text);
}

/** The width in cells of a grapheme other than a tab. */
export type GraphemeWidth = (grapheme: string) => number;

export const monospaceWidth: GraphemeWidth = (grapheme) =>
  (grapheme.length > 1 || grapheme.charCodeAt(0) >= 0x1100) && (hasWideUnits(grapheme[0]!) || OTHER_WIDE.test(grapheme))
    ? 2
    : 1;

/** The cell at which a grapheme that starts at `cell` ends. */
export function advance(cell: number, grapheme: string, tabSize: number, widthOf = monospaceWidth): number {
  return grapheme === '\t' ? (Math.floor(cell / tabSize) + 1) * tabSize : cell + widthOf(grapheme);
}

/**
 * All but some ranges of code points that never join one another: Latin, Greek, Cyrillic, symbols, Chinese, kana, Hangul
 * syllables and emoji. Segmenting takes many times as long as splitting into code points.
 */
const MAY_JOIN =
  /[^\0-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1fff\u2010-\u205f\u20a0-\u20cf\u2100-\u2bff\u3000-\u3029\u3030-\u3098\u309b-\u9fff\uac00-\ud7a3\uff00-\uff9d\u{1f300}-\u{1f3fa}\u{1f400}-\u{1faff}]/u;

/** The graphemes of a text without line breaks. */
export function splitGraphemes(text: string): string | readonly string[] {
  if (!/[^\0-\u02ff]/.test(text)) return text;
  return MAY_JOIN.test(text) ? Array.from(graphemesOf(text), ({ segment }) => segment) : Array.from(text);
}

/** The cell at which `text` ends, if it starts at `startCell`. O(text). */
export function cellsIn(text: string, tabSize: number, startCell = 0): number {
  if (isOneCellPerUnit(text)) return startCell + text.length;
  let cell = startCell;
  for (const grapheme of splitGraphemes(text)) cell = advance(cell, grapheme, tabSize);
  return cell;
}

/** How to round a cell inside a tab or a wide character: to its start, its end or the nearer of the two. */
export type CellRounding = 'down' | 'up' | 'nearest';

/** The grapheme boundary of `text` at a cell, and how many cells past the end of the text that cell lies. O(text). */
export function indexAtCell(
  text: string,
  target: number,
  tabSize: number,
  rounding: CellRounding = 'nearest',
): { index: number; excess: number } {
  let index = 0;
  let cell = 0;
  for (const grapheme of splitGraphemes(text)) {
    const end = advance(cell, grapheme, tabSize);
    const stops = rounding === 'down' ? target < end : target <= (rounding === 'up' ? cell : (cell + end) / 2);
    if (stops) return { index, excess: 0 };
    cell = end;
    index += grapheme.length;
  }
  return { index, excess: Math.max(0, Math.round(target - cell)) };
}

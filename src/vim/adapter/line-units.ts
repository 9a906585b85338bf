import { splitGraphemes } from '../../core.js';

/*
 * The engine takes one UTF-16 unit for one character, and so would cut emoji and accents apart. It is therefore shown
 * lines in which each longer grapheme is one stand-in: a lone surrogate of a block that the engine gives no meaning.
 */

const FIRST_STAND_IN = 0xd900;
const STAND_IN_COUNT = 0x300;
const graphemes: string[] = [];
let assigned = 0;

export function standInFor(grapheme: string): string {
  if (grapheme.length === 1) return grapheme;
  let index = graphemes.indexOf(grapheme);
  if (index < 0) graphemes[(index = assigned++ % STAND_IN_COUNT)] = grapheme;
  return String.fromCharCode(FIRST_STAND_IN + index);
}

export function graphemeOf(unit: string): string {
  return graphemes[unit.charCodeAt(0) - FIRST_STAND_IN] ?? unit;
}

export const isWordUnit = (unit: string) => /^[\p{L}\p{N}_]/u.test(graphemeOf(unit));

/** Whether a text has only spaces and tabs. Other white space, such as a no-break space, is text to Vim. */
export const isBlank = (text: string) => !/[^ \t]/.test(text);

export interface LineUnits {
  readonly from: number;
  readonly text: string;
  /** One unit for each grapheme. */
  readonly units: string;
  /** Where each grapheme starts in `text`, and where the last ends. Absent if `units` is `text`. */
  readonly starts?: readonly number[];
}

export function lineUnits(from: number, text: string): LineUnits {
  if (!/[\p{M}\u{10000}-\u{10ffff}\u200d]/u.test(text)) return { from, text, units: text };
  const starts = [0];
  let units = '';
  for (const grapheme of splitGraphemes(text)) {
    starts.push(starts.at(-1)! + grapheme.length);
    units += standInFor(grapheme);
  }
  return { from, text, units, starts };
}

/** The index in a line's text of one of its units. One outside the line gives the nearer end. */
export function indexOfUnit({ units, starts }: LineUnits, unit: number): number {
  const clipped = Math.max(0, Math.min(unit, units.length));
  return starts ? starts[clipped]! : clipped;
}

export function unitAtIndex({ units, starts }: LineUnits, index: number): number {
  return starts ? starts.findLastIndex((start) => start <= index) : Math.min(index, units.length);
}

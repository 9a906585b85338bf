import { advance, cellsIn, monospaceWidth, splitGraphemes, type GraphemeWidth } from './cells.js';

export interface Wrapping {
  /** The index at which each part starts. The first is 0. */
  readonly starts: readonly number[];
  /** The cells by which the parts after the first hang. */
  readonly indent: number;
}

/**
 * Breaks a line into parts of at most `cells`: after a space or beside a wide character where it can, and anywhere
 * where it cannot. Each part counts its tab stops from its own start. O(text).
 */
export function wrapLine(
  text: string,
  cells: number,
  tabSize: number,
  widthOf: GraphemeWidth = monospaceWidth,
  canBreakAt: (index: number) => boolean = () => true,
): Wrapping {
  const leading = /^[ \t]*/.exec(text)![0];
  const indent = Math.min(cellsIn(leading, tabSize), Math.floor(cells / 2));
  const graphemes = [...splitGraphemes(text)];
  const starts = [0];
  let cell = 0;
  let chance: { at: number; index: number } | undefined;
  for (let at = 0, index = 0; at < graphemes.length;) {
    const grapheme = graphemes[at]!;
    const isBlank = grapheme === ' ' || grapheme === '\t';
    const mayBreak = index > starts.at(-1)! && canBreakAt(index);
    if (mayBreak && !isBlank && index > leading.length && isBreakChance(graphemes[at - 1]!, grapheme)) {
      chance = { at, index };
    }
    cell = advance(cell, grapheme, tabSize, widthOf);
    // One space may hang over the edge, into the room that is kept for the caret.
    const room = (starts.length > 1 ? cells - indent : cells) + (grapheme === ' ' ? 1 : 0);
    if (cell > room && (chance || mayBreak)) {
      ({ at, index } = chance ?? { at, index });
      starts.push(index);
      cell = 0;
      chance = undefined;
    } else {
      at++;
      index += grapheme.length;
    }
  }
  return { starts, indent };
}

function isBreakChance(before: string, after: string): boolean {
  return before === ' ' || before === '\t' || monospaceWidth(before) > 1 || monospaceWidth(after) > 1;
}

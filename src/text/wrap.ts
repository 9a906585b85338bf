import { advance, cellsIn, isOneCellPerUnit, monospaceWidth, splitGraphemes, type GraphemeWidth } from './cells.js';

export interface Wrapping {
  /** The index at which each part starts. The first is 0. */
  readonly starts: readonly number[];
  /** The indentation, in cells, of every part after the first. */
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
  canBreakAt?: (index: number) => boolean,
): Wrapping {
  const leading = /^[ \t]*/.exec(text)![0];
  const indent = Math.min(cellsIn(leading, tabSize), Math.floor(cells / 2));
  const starts = [0];
  const isPlain = widthOf === monospaceWidth && !canBreakAt && isOneCellPerUnit(text);
  if (isPlain && text.length <= cells) return { starts, indent };
  const graphemes = isPlain ? text : splitGraphemes(text);
  let [cell, room, start] = [0, cells, 0];
  // The last allowed break and the last preferred break. `…At` counts graphemes, and `…Index` counts UTF-16 units.
  let [lastAt, lastIndex, chanceAt, chanceIndex] = [0, 0, 0, 0];
  for (let at = 0, index = 0; at < graphemes.length;) {
    if (isPlain && index === start) {
      // Where each unit is a cell, nothing before the last word that starts within the room can matter.
      let word = Math.min(start + room, text.length) - 1;
      while (word > start && (text[word - 1] !== ' ' || text[word] === ' ')) word--;
      cell = word - start;
      at = index = word;
    }
    const grapheme = graphemes[at]!;
    if (index > start && (!canBreakAt || canBreakAt(index))) {
      lastAt = at;
      lastIndex = index;
      const isBlank = grapheme === ' ' || grapheme === '\t';
      if (!isBlank && index > leading.length && isBreakChance(graphemes[at - 1]!, grapheme)) {
        chanceAt = at;
        chanceIndex = index;
      }
    }
    cell = advance(cell, grapheme, tabSize, widthOf);
    // One space may hang over the edge, into the room that is kept for the caret.
    if (cell > room + (grapheme === ' ' ? 1 : 0) && lastIndex > start) {
      [at, index] = chanceIndex > start ? [chanceAt, chanceIndex] : [lastAt, lastIndex];
      starts.push((start = index));
      lastIndex = cell = 0;
      room = cells - indent;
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

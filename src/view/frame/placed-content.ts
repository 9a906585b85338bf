import type { EditorState } from '../../state/store/state.js';
import { ifLoaded } from '../../text/page.js';
import { firstIndexWhere } from '../../text/positions.js';
import type { Geometry } from '../measure/geometry.js';
import type { TextStyle } from './decorations.js';
import type { DrawnRow } from './drawn-rows.js';

/** The room of a block or of inline content, in pixels from the top of the first drawn row. */
export interface Placed {
  readonly top: number;
  /** Set for inline content, from the first column. A block spans the view. */
  readonly left?: number;
  /** A block's height, or the width of inline content. */
  readonly size: number;
  readonly className?: string;
  readonly render?: () => unknown;
}

export type PlacedContent = ReadonlyMap<string | number, Placed>;

export const NOTHING_PLACED: PlacedContent = /* @__PURE__ */ new Map();

/** Where the blocks and the inline content of some rows stand, by their keys. */
export function placeContent(rows: readonly DrawnRow[], geometry: Geometry): PlacedContent {
  const placed = new Map<string | number, Placed>();
  for (const { box, blocks, layout, content } of rows) {
    if (!blocks.list[0] && layout?.parts.length === 1) continue;
    const tops = { above: box.top - blocks.above, below: box.top + box.textHeight };
    for (const { key, side = 'below', height, className, render } of blocks.list) {
      placed.set(key, { top: (tops[side] += height) - height, size: height, className, render });
    }
    for (const { index, room, inline } of layout?.parts ?? []) {
      const order = room?.key ? content.pieces.findIndex(({ start, end }) => start <= index && index < end) : -1;
      if (order < 0) continue;
      const [left, top] = [geometry.xAt(content.pieces[order]!, index), box.top + order * geometry.metrics.lineHeight];
      placed.set(room!.key, { left, top, size: room!.width, render: inline!.render });
    }
  }
  return placed.size > 0 ? placed : NOTHING_PLACED;
}

/** A box behind the text of one row. */
export interface LineArea extends TextStyle {
  readonly line: number;
  readonly top: number;
  readonly height: number;
}

/** Asks each source once for each run of rows that follow one another in the document. */
export function lineAreas(state: EditorState, rows: readonly DrawnRow[]): LineArea[] {
  const sources = state.extensions.flatMap(({ lineDecorations }) => lineDecorations ?? []);
  const runs: DrawnRow[][] = [];
  for (const row of sources[0] ? rows : []) {
    if (!row.layout) continue;
    if (runs.at(-1)?.at(-1)!.box.line === row.box.line - 1) runs.at(-1)!.push(row);
    else runs.push([row]);
  }
  const spanOf = (row: DrawnRow | undefined) => row!.layout!.span;
  const areas: LineArea[] = [];
  for (const source of sources) {
    for (const run of runs) {
      const found = ifLoaded(() => source(state, spanOf(run[0]).from, spanOf(run.at(-1)).to)) ?? [];
      for (const { from, to, className, style, attributes } of found) {
        const first = firstIndexWhere(run.length, (index) => spanOf(run[index]).to >= from);
        for (let at = first; at < run.length && spanOf(run[at]).from <= to; at++) {
          const { line, top, textHeight: height } = run[at]!.box;
          areas.push({ line, top, height, className, style, attributes });
        }
      }
    }
  }
  return areas;
}

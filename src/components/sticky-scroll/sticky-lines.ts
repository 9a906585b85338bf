import { blocksAround } from '../../state/folding/blocks.js';
import { isLineHidden } from '../../state/rows/hidden-lines.js';
import type { EditorState } from '../../state/store/state.js';
import type { Frame } from '../../view/editor-view.js';

const known = /* @__PURE__ */ new WeakMap<object, Map<number, number[]>>();
const MAX_KNOWN_LINES = 200;

/** The header lines of the blocks around a line, outermost first. */
export function headersAround(state: EditorState, line: number): number[] {
  const { highlighter, doc } = state;
  let lines = known.get(highlighter);
  // An answer may change while colours are still guessed, and as pages arrive.
  if (!lines || lines.size > MAX_KNOWN_LINES || highlighter.pending || doc.paged)
    known.set(highlighter, (lines = new Map()));
  if (!lines.has(line))
    lines.set(
      line,
      blocksAround(state, line).map((block) => block.line),
    );
  return lines.get(line)!.filter((header) => !isLineHidden(state, header));
}

/** The headers to show: each has scrolled above its place, and heads the text right below that. */
export function stickyLines({ state, rows, offset, lineHeight }: Frame, limit: number): number[] {
  const lines: number[] = [];
  for (let top = 0; lines.length < limit; top += lineHeight) {
    const below = rows.findLast((row) => offset + row.top <= top + lineHeight);
    const headers = below ? headersAround(state, below.line) : [];
    const header = headers[lines.length];
    if (header === undefined || lines.some((line, depth) => line !== headers[depth])) break;
    const own = rows.find(({ line }) => line === header);
    if (own && offset + own.top >= top) break;
    lines.push(header);
  }
  return lines;
}

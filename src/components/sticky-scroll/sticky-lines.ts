import { isLineHidden } from '../../state/rows/hidden-lines.js';
import type { Frame } from '../../view/editor-view.js';
import { headersAbove } from '../../view/frame/headers-above.js';

/** The header lines of the blocks around a line that are not hidden, outermost first. */
export function headersAround(frame: Pick<Frame, 'state' | 'change'>, line: number): number[] {
  return headersAbove(frame, line).flatMap((header) => (isLineHidden(frame.state, header.line) ? [] : header.line));
}

/** The headers to show. Each has scrolled above the place where it sticks, and its block holds the row below that place. */
export function stickyLines(frame: Frame, limit: number): number[] {
  const { rows, offset, lineHeight } = frame;
  const lines: number[] = [];
  for (let top = 0; lines.length < limit; top += lineHeight) {
    const below = rows.findLast((row) => offset + row.top <= top + lineHeight);
    const headers = below ? headersAround(frame, below.line) : [];
    const header = headers[lines.length];
    if (header === undefined || lines.some((line, depth) => line !== headers[depth])) break;
    const own = rows.find(({ line }) => line === header);
    if (own && offset + own.top >= top) break;
    lines.push(header);
  }
  return lines;
}

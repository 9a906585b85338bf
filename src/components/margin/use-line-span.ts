import { clamp, firstIndexWhere } from '../../text/positions.js';
import { useRows } from './margin.js';

/** A box in a margin, in pixels from the top of the first row in view. */
export interface MarginBox {
  readonly top: number;
  readonly height: number;
}

/**
 * Where a run of model lines, both ends included, lies in a margin, or `undefined` if none of it is in view.
 * An end that is out of view is put just out of view.
 */
export function useLineSpan(firstLine: number, lastLine: number): MarginBox | undefined {
  const rows = useRows();
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last || lastLine < first.line || firstLine > last.lastLine) return undefined;
  const rowOf = (line: number) => {
    const index = firstIndexWhere(rows.length, (at) => rows[at]!.lastLine >= line);
    return rows[clamp(index, 0, rows.length - 1)]!;
  };
  const top = rowOf(firstLine).top - (firstLine < first.line ? first.textHeight : 0);
  const end = rowOf(lastLine);
  return { top, height: end.top + end.textHeight + (lastLine > last.lastLine ? last.height : 0) - top };
}

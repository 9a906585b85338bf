import type { Edit } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';
import { MAX_READ_LENGTH } from '../indentation.js';
import type { KeyEdit, KeyPlace } from '../spec.js';

/** The sign of a quotation or of a list's item. `from` is its own column, and `to` that of the text after it. */
interface Marker {
  readonly from: number;
  readonly to: number;
  /** `>`, a bullet, or the `.` or `)` after a number. */
  readonly sign: string;
  readonly number?: string;
  /** The blanks after the sign. */
  readonly gap: string;
  readonly isTask: boolean;
}

const MARKER = /([ \t]*)(?:(>)( ?)|(?:([-*+])|(\d{1,9})([.)]))([ \t]+)(\[[ xX]\](?: +|$))?)/gy;
const RULE = /^[\s>]*([-*])(?: *\1){2,} *$/;

/** How far above a line its item is looked for, and how far below the numbers are corrected. */
const LINES_ABOVE = 200;
const LINES_BELOW = 2000;

function readLine(doc: Rope, line: number) {
  const start = doc.lineStart(line);
  const text = doc.slice(start, Math.min(doc.lineEnd(line), start + MAX_READ_LENGTH));
  const markers = Array.from(RULE.test(text) ? [] : text.matchAll(MARKER), (match): Marker => {
    const [all, indent, quote, quoteGap, bullet, number, delimiter, gap, task] = match;
    const [from, to] = [match.index + indent!.length, match.index + all.length];
    return { from, to, sign: (quote ?? bullet ?? delimiter)!, number, gap: (quoteGap ?? gap)!, isTask: !!task };
  });
  // Where the line's own content starts, which for an item is its sign.
  const column = /^[\s>]*/.exec(text)![0].length;
  return { start, text, markers, column, isBlank: column === text.length };
}

type Line = ReturnType<typeof readLine>;

const isItem = ({ sign }: Marker) => sign !== '>';

/** The start of a line that goes on with a marker of another. The items around that marker become blanks. */
function prefixAfter({ text }: Line, { from, sign, number, gap, isTask }: Marker): string {
  const next = number === undefined ? '' : `${Number(number) + 1}`;
  return text.slice(0, from).replace(/[^\s>]/g, ' ') + next + sign + gap + (isTask ? '[ ] ' : '');
}

/** The nearest item above a line whose sign is left of a column. With `isTight`, no blank line may come between. */
function itemAbove(doc: Rope, line: number, column: number, isTight = false) {
  return ifLoaded(() => {
    for (let at = line - 1; at >= Math.max(0, line - LINES_ABOVE); at--) {
      const above = readLine(doc, at);
      const marker = above.markers.findLast((one) => isItem(one) && one.from < column);
      if (marker) return { line: above, marker };
      if (above.isBlank ? isTight : above.column < column) break;
    }
    return undefined;
  });
}

/** Adds `by` to the numbers of the items below a line, for as long as they count up from `first`. */
function renumber(doc: Rope, line: number, { from, number }: Marker, by: number): Edit[] {
  const edits: Edit[] = [];
  let expected = Number(number) + 1;
  ifLoaded(() => {
    for (let at = line + 1; number && at < Math.min(doc.lineCount, line + LINES_BELOW); at++) {
      const { start, markers, column, isBlank } = readLine(doc, at);
      if (isBlank || column > from) continue;
      const own = markers.find((marker) => marker.from === from)?.number;
      if (Number(own) !== expected) break;
      edits.push({ from: start + from, to: start + from + own!.length, insert: `${expected++ + by}` });
    }
  });
  return edits;
}

/** Enter in an empty item or quoted line leaves its list or quotation, by one level. */
function leave(doc: Rope, line: number, own: Line, marker: Marker): KeyEdit {
  const [from, to] = [own.start, own.start + own.text.length];
  const outer = isItem(marker) && !own.markers.slice(0, -1).some(isItem) && itemAbove(doc, line, marker.from);
  if (outer)
    return { from, to, insert: prefixAfter(outer.line, outer.marker), further: renumber(doc, line, outer.marker, 1) };
  const kept = own.text.slice(0, marker.from);
  return { from, to, insert: kept.trim() ? kept : '', further: renumber(doc, line, marker, -1) };
}

/** Enter in Markdown: a list, a task list or a quotation goes on in the new line. */
export function continueList({ doc, offset, lineBreak, isEnclosed }: KeyPlace): KeyEdit | undefined {
  const line = doc.lineAt(offset);
  const own = readLine(doc, line);
  const last = own.markers.at(-1);
  const column = offset - own.start;
  if (isEnclosed(line) || column < (last?.to ?? own.column + 1) || /^ *(?:```|~~~)/.test(own.text.slice(last?.to))) {
    return undefined;
  }
  if (last && !own.text.slice(last.to).trim()) return leave(doc, line, own, last);

  // A further line of an item's paragraph is followed by the next item.
  const isFurther = !own.markers.some(isItem) && own.column > (last?.to ?? 0);
  const item = (isFurther && itemAbove(doc, line, own.column, true)) || (last && { line: own, marker: last });
  if (!item) return undefined;
  const { marker } = item;
  const prefix = prefixAfter(item.line, marker);
  const isLoose =
    isItem(marker) &&
    line > 1 &&
    ifLoaded(() => readLine(doc, line - 1).isBlank) &&
    itemAbove(doc, line, marker.from + 1)?.marker.from === marker.from;
  const gap = isLoose ? lineBreak + prefix.slice(0, marker.from).trimEnd() : '';
  const rest = doc.slice(offset, Math.min(doc.lineEnd(line), offset + MAX_READ_LENGTH));
  const blanksBefore =
    rest.trim() && column <= own.text.length ? column - own.text.slice(0, column).trimEnd().length : 0;
  return {
    from: column > (last?.to ?? 0) ? offset - blanksBefore : offset,
    to: offset + rest.length - rest.trimStart().length,
    insert: gap + lineBreak + prefix,
    further: renumber(doc, line, marker, 1),
  };
}

import type { Draft } from '../../state/editing/composition.js';
import type { EditorState } from '../../state/store/state.js';
import type { Change } from '../../text/change.js';
import { graphemeStart } from '../../text/graphemes.js';
import { convertLineBreaks } from '../../text/line-breaks.js';
import { clamp, type TextRange } from '../../text/positions.js';
import type { Rope } from '../../text/rope.js';

/** What a `<textarea>` holds. */
export interface Mirrored {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** A document up to this length is mirrored whole. */
const WHOLE_LENGTH = 600;
/** Of a longer one, this many lines to each side of the caret, within this many units. */
const LINES_AROUND = 2;
const UNITS_AROUND = 200;
/** A selection is mirrored up to this length, from its head. */
const MAX_SELECTED = 2000;
const UNITS_AHEAD = 300;

/**
 * The stretch of the document that the input mirrors for screen readers and soft keyboards. While the user types it
 * keeps its ends, so that the input holds what the browser itself made of it and need not be written to.
 */
export function mirrorRange(state: EditorState, earlier?: TextRange, change?: Change): TextRange {
  const { doc, selection } = state;
  const { head, anchor } = selection.main;
  if (doc.length <= WHOLE_LENGTH) return { from: 0, to: doc.length };
  if (earlier && change && !change.empty) {
    const { from, to } = mapMirrored(earlier, change);
    const holdsCaret = (from < head || from === 0) && from <= head && head <= to && head === anchor;
    if (holdsCaret && to - from <= WHOLE_LENGTH) return withoutOtherEdits(doc, { from, to }, head, change);
  }
  const far = clamp(anchor, head - MAX_SELECTED, head + MAX_SELECTED);
  const [start, end] = [Math.min(head, far), Math.max(head, far)];
  const wanted = around(doc, start, end);
  // Writing the input is slow, so a selection that grows is given room to grow in.
  const grows =
    start < end && earlier && !change && earlier.from <= start && end <= earlier.to && earlier.to <= doc.length;
  if (!grows) return wanted;
  const spare = [wanted.from - earlier.from, earlier.to - wanted.to];
  if (spare.every((units) => units >= 0 && units <= UNITS_AHEAD + UNITS_AROUND)) return earlier;
  return head < anchor
    ? around(doc, Math.max(0, start - UNITS_AHEAD), end)
    : around(doc, start, Math.min(doc.length, end + UNITS_AHEAD));
}

/** Text that is inserted at either end joins the stretch. */
export function mapMirrored({ from, to }: TextRange, change: Change): TextRange {
  return { from: change.mapOffset(from, 'before'), to: change.mapOffset(to, 'after') };
}

/** Leaves out a line beside the caret's that someone else has edited, so that their next key need not be written. */
function withoutOtherEdits(doc: Rope, { from, to }: TextRange, head: number, change: Change): TextRange {
  const { newFrom, newTo } = change.section(0);
  if (change.sectionCount > 1 || newTo < from || newFrom > to || (newFrom <= head && head <= newTo))
    return { from, to };
  const [line, edited] = [doc.lineAt(head), doc.lineAt(newFrom > head ? newFrom : newTo)];
  if (edited === line) return { from, to };
  return edited > line ? { from, to: doc.lineStart(edited) } : { from: doc.lineEnd(edited), to };
}

function around(doc: Rope, start: number, end: number): TextRange {
  const [earliest, latest] = [Math.max(0, start - UNITS_AROUND), Math.min(doc.length, end + UNITS_AROUND)];
  const firstLine = doc.lineAt(start) - LINES_AROUND;
  const lastLine = doc.lineAt(end) + LINES_AROUND;
  return {
    from: firstLine > doc.lineAt(earliest) ? doc.lineStart(firstLine) : graphemeStart(doc, earliest),
    to: lastLine < doc.lineAt(latest) ? doc.lineEnd(lastLine) : graphemeStart(doc, latest),
  };
}

/** A `<textarea>` knows only LF, so its indexes are not offsets. */
export function mirror({ doc, selection }: EditorState, { from, to }: TextRange): Mirrored {
  const text = doc.slice(from, to);
  const asInput = (part: string) => (part.includes('\r') ? convertLineBreaks(part, 'lf') : part);
  const indexOf = (offset: number) => asInput(text.slice(0, clamp(offset - from, 0, text.length))).length;
  return { value: asInput(text), start: indexOf(selection.main.from), end: indexOf(selection.main.to) };
}

/** The offset that lies some of the input's units further on, or back. */
export function offsetBy(doc: Rope, offset: number, units: number): number {
  const step = Math.sign(units);
  for (let left = Math.abs(units); left > 0; left--) {
    offset += step;
    if (doc.charCodeAt(offset - 1) === 13 && doc.charCodeAt(offset) === 10) offset += step;
  }
  return clamp(offset, 0, doc.length);
}

/** What the browser did to the input, told from the selection that it had. */
export interface InputEdit {
  /** How many units before and after the selection were replaced with it. */
  readonly before: number;
  readonly after: number;
  readonly text: string;
  /** The new selection, within `text`. */
  readonly start: number;
  readonly end: number;
}

export function compareInputs(old: Mirrored, next: Mirrored): InputEdit {
  let prefix = 0;
  while (prefix < Math.min(old.start, next.start) && old.value[prefix] === next.value[prefix]) prefix++;
  let suffix = 0;
  const maxSuffix = Math.min(old.value.length - old.end, next.value.length - next.end);
  while (suffix < maxSuffix && old.value.at(-1 - suffix) === next.value.at(-1 - suffix)) suffix++;
  return {
    before: old.start - prefix,
    after: old.value.length - suffix - old.end,
    text: next.value.slice(prefix, next.value.length - suffix),
    start: next.start - prefix,
    end: next.end - prefix,
  };
}

/** How many units at the input's start and at its end a composition has left alone. */
export interface Margins {
  readonly before: number;
  readonly after: number;
}

/** What an input method shows between the margins, which shrink where it has reached into them since `old`. */
export function draftIn(old: Mirrored, next: Mirrored, margins: Margins): { draft: Draft; margins: Margins } {
  let before = 0;
  while (before < Math.min(margins.before, next.start) && old.value[before] === next.value[before]) before++;
  let after = 0;
  const maxAfter = Math.min(margins.after, next.value.length - next.end);
  while (after < maxAfter && old.value.at(-1 - after) === next.value.at(-1 - after)) after++;
  const draft = {
    text: next.value.slice(before, next.value.length - after),
    start: next.start - before,
    end: next.end - before,
    before: old.value.slice(before, margins.before),
    after: old.value.slice(old.value.length - margins.after, old.value.length - after),
  };
  return { draft, margins: { before, after } };
}

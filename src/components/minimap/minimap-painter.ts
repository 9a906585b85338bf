import { markerColor } from '../../state/inspection/marker-style.js';
import { markerKind } from '../../state/inspection/markers.js';
import { lineOfRow, rowAt, rowCount } from '../../state/rows/rows.js';
import type { EditorState } from '../../state/store/state.js';
import type { Change } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import { stripeSourcesField } from '../marker-area/stripe-source.js';
import { ROW_HEIGHT } from './minimap-geometry.js';

/** The canvas holds this many rows beyond each end of the map, so that most steps of a wheel only shift it. */
const SPARE_ROWS = 100;
const MAX_MARKERS = 2000;

/** Paints rows on a canvas, one pixel for each character. It paints only those rows that would look different. */
export class MinimapPainter {
  /** The row at the top of the canvas. */
  first = 0;
  /** A string for each row of the canvas that changes with its look. `undefined` where its page has yet to load. */
  #signatures: (string | undefined)[] = [];
  #marks = new Map<number, string>();
  #painted: EditorState | undefined;
  #hadPendingColours = false;
  #size = '';
  readonly #colours = new Map<string, string>();

  constructor(private readonly canvas: HTMLCanvasElement) {}

  /** Makes the next `paint` draw every row again, as a change of theme needs. */
  reset(): void {
    this.#colours.clear();
    this.#size = '';
  }

  /** Makes the canvas cover `mapRows` rows from `mapTop` on. `change` is the last edit. */
  paint(state: EditorState, mapTop: number, mapRows: number, width: number, change?: Change): void {
    const { canvas } = this;
    const count = Math.ceil(mapRows) + 2 * SPARE_ROWS;
    const scale = Math.ceil(canvas.ownerDocument.defaultView!.devicePixelRatio);
    const isCovered = mapTop >= this.first && mapTop + mapRows <= this.first + count;
    const isNew = this.#size !== `${count} ${width} ${scale}`;
    const earlier = isNew ? undefined : this.#painted;
    const isProvisional = this.#hadPendingColours || (state.doc.paged && this.#signatures.includes(undefined));
    const isSame = earlier === state && !isProvisional;
    if (isSame && isCovered) return;
    const first = isCovered && !isNew ? this.first : Math.max(0, Math.floor(mapTop) - SPARE_ROWS);
    const shift = isNew ? 0 : first - this.first;
    this.first = first;
    if (isNew) {
      this.#size = `${count} ${width} ${scale}`;
      this.#signatures = new Array<undefined>(count).fill(undefined);
      [canvas.width, canvas.height] = [width * scale, count * ROW_HEIGHT * scale];
      canvas.style.height = `${count * ROW_HEIGHT}px`;
    }
    const context = canvas.getContext('2d');
    if (!context) return;
    context.setTransform(scale, 0, 0, scale, 0, 0);
    if (shift !== 0) this.#shift(context, shift, width);

    const end = Math.min(first + count, rowCount(state));
    const marks = ifLoaded(() => marksOf(state, first, end)) ?? new Map<number, string>();
    const paintRow = (row: number) => this.#paintRow(context, state, row, row < end, marks.get(row), width);
    const hasSameRows =
      earlier && !isProvisional && rowCount(earlier) === rowCount(state) && showSameLines(earlier, state, first, end);
    const edited = hasSameRows && shift === 0 ? editedRow(earlier, state, change) : undefined;
    if (edited === undefined) {
      this.#signatures.forEach((signature, index) => (isSame && signature) || paintRow(first + index));
    } else {
      // An edit can change the colours of the rows below it, as far as the first that looks as it did.
      for (let row = Math.max(edited, first); row < end && paintRow(row);) row++;
      for (const row of [...marks.keys(), ...this.#marks.keys()])
        if (marks.get(row) !== this.#marks.get(row)) paintRow(row);
    }
    [this.#marks, this.#painted, this.#hadPendingColours] = [marks, state, state.highlighter.pending];
  }

  /** Moves what is painted up by some rows, or down, so that only the rows that come in have to be painted. */
  #shift(context: CanvasRenderingContext2D, rows: number, width: number): void {
    const signatures = this.#signatures;
    this.#signatures = signatures.map((_, index) => signatures[index + rows]);
    Object.assign(context, { globalAlpha: 1, globalCompositeOperation: 'copy' });
    context.drawImage(this.canvas, 0, -rows * ROW_HEIGHT, width, signatures.length * ROW_HEIGHT);
    context.globalCompositeOperation = 'source-over';
  }

  /** Returns whether the row looks different now. */
  #paintRow(
    context: CanvasRenderingContext2D,
    state: EditorState,
    row: number,
    exists: boolean,
    mark = '',
    width: number,
  ) {
    const strokes = exists ? ifLoaded(() => strokesOf(state, lineOfRow(state, row), width)) : [];
    const signature = strokes && `${mark} ${strokes}`;
    if (signature === this.#signatures[row - this.first]) return false;
    this.#signatures[row - this.first] = signature;
    const top = (row - this.first) * ROW_HEIGHT;
    context.clearRect(0, top, width, ROW_HEIGHT);
    if (mark) {
      context.globalAlpha = mark === SELECTION ? 1 : 0.6;
      context.fillStyle = this.#resolve('', mark);
      context.fillRect(0, top, width, ROW_HEIGHT);
    }
    context.globalAlpha = 0.65;
    for (const [kind, left, length] of strokes ?? []) {
      context.fillStyle = this.#resolve(`rw-token-${kind}`, '');
      context.fillRect(left + 2, top, length, ROW_HEIGHT - 0.5);
    }
    return true;
  }

  /** A canvas cannot use CSS classes or variables, so this reads the computed colour from a temporary element. */
  #resolve(className: string, color: string): string {
    const { canvas } = this;
    if (!this.#colours.has(className + color)) {
      const probe = canvas.appendChild(Object.assign(canvas.ownerDocument.createElement('span'), { className }));
      probe.style.color = color;
      this.#colours.set(className + color, canvas.ownerDocument.defaultView!.getComputedStyle(probe).color);
      probe.remove();
    }
    return this.#colours.get(className + color)!;
  }
}

const SELECTION = 'var(--rw-selection)';

/** Whether the rows from `first` to `end` start at the same lines in two states. O(log n) if no line there is hidden. */
function showSameLines(a: EditorState, b: EditorState, first: number, end: number): boolean {
  if (first > end) return false;
  const [from, to] = [lineOfRow(a, first), lineOfRow(a, end)];
  if (from !== lineOfRow(b, first) || to !== lineOfRow(b, end)) return false;
  if (to - from === end - first || end - first < 2) return true;
  const middle = Math.floor((first + end) / 2);
  return showSameLines(a, b, first, middle) && showSameLines(a, b, middle, end);
}

/**
 * The only row whose text can differ between two states, which is `Infinity` where none does. `undefined` unless the
 * text is the same or was typed at one caret.
 */
function editedRow(earlier: EditorState, state: EditorState, change: Change | undefined): number | undefined {
  if (earlier.language !== state.language || earlier.options !== state.options) return undefined;
  if (earlier.doc === state.doc) return Infinity;
  const isInRow =
    change?.before === earlier.doc && change.sectionCount === 1 && earlier.doc.lineCount === state.doc.lineCount;
  const rows = isInRow
    ? ifLoaded(() => [rowAt(state, change.section(0).newFrom), rowAt(state, change.section(0).newTo)])
    : undefined;
  return rows && rows[0] === rows[1] ? rows[0] : undefined;
}

/** The words of a line, each as its kind of token, its first cell and its length. */
function strokesOf({ doc, highlighter, options: { tabSize } }: EditorState, line: number, width: number) {
  const start = doc.lineStart(line);
  const text = doc.slice(start, Math.min(doc.lineEnd(line), start + width));
  const strokes: [kind: string, left: number, length: number][] = [];
  let cell = 0;
  for (const { from, to, kind } of text ? highlighter.tokens(line) : []) {
    if (from >= text.length) break;
    for (let at = from, word; at < Math.min(to, text.length); at++) {
      if (text[at] === ' ' || text[at] === '\t') word = undefined;
      else if (word) word[2]++;
      else strokes.push((word = [kind, cell, 1] as (typeof strokes)[number]));
      cell += text[at] === '\t' ? tabSize - (cell % tabSize) : 1;
    }
  }
  return strokes;
}

/** The colour behind each of some rows that is selected, or has a match or a marker. */
function marksOf(state: EditorState, first: number, end: number): Map<number, string> {
  const { doc, selection } = state;
  const marks = new Map<number, string>();
  const [sources, markers] = [stripeSourcesField.read(state), markerKind.tree(state)];
  const hasAny = sources.length + markers.size > 0 || !selection.main.empty || selection.ranges.length > 1;
  if (first >= end || !hasAny) return marks;
  const startOf = (row: number) =>
    lineOfRow(state, row) < doc.lineCount ? doc.lineStart(lineOfRow(state, row)) : doc.length + 1;
  const [from, to] = [startOf(first), startOf(end) - 1];
  const rowOf = (offset: number) => rowAt(state, Math.min(Math.max(offset, from), to));

  for (const range of selection.ranges) {
    if (range.from > to) break;
    if (range.empty || range.to <= from) continue;
    for (let row = rowOf(range.from), last = rowOf(range.to - 1); row <= last; row++) marks.set(row, SELECTION);
  }
  for (const source of sources) {
    for (let at = from, found; at <= to && (found = source(at, to + 1, state)); at = startOf(rowOf(found.from) + 1)) {
      marks.set(
        rowOf(found.from),
        found.color ?? (found.type === 'match' ? 'var(--rw-match-current)' : markerColor(found.type)),
      );
    }
  }
  for (const marker of markers.between(from, to, MAX_MARKERS)) {
    const row = rowOf(marker.from);
    if (marks.get(row) !== markerColor('error')) marks.set(row, markerColor(marker.value.type));
  }
  return marks;
}

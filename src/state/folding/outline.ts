import { createFoldScanner } from '../../language/fold-scanner.js';
import { awaitedText } from '../../language/plain-text.js';
import { ifLoaded } from '../../text/page.js';
import { firstIndexWhere } from '../../text/positions.js';
import { foldKind } from './folds.js';
import { foldSpanKind, givenSpans } from './given-spans.js';
import type { EditorState } from '../store/state.js';
import { automaticFolding } from './collapse.js';

/** How the spans pass through one row. */
export interface RowOutline {
  /** `single` is an expanded span that ends in the row in which it starts. */
  sign?: 'start' | 'single' | 'collapsed';
  /** Whether a span ends here that began in an earlier row. */
  end?: boolean;
  /** Whether a span goes on into the next row. */
  continues?: boolean;
}

interface Lines {
  readonly line: number;
  readonly lastLine: number;
}

/** How many lines below the rows are read, to tell whether an indented block starts or ends in the last of them. */
const LOOK_AHEAD_LINES = 8;

/** The most spans that are looked at between two labels. */
const MAX_SPANS = 2000;

/** Calls `span` with the first and last line of each of the language's spans in the rows. Reads nothing above them. */
function scanRows(state: EditorState, rows: readonly Lines[], span: (line: number, lastLine: number) => void): void {
  const { doc, language, highlighter, options } = state;
  const { spans, unfinished, feed } = createFoldScanner(doc, language, options.tabSize);
  const read = (line: number) => feed(line, highlighter.structure.line(line));
  for (const { line, lastLine } of rows) {
    read(line);
    if (lastLine > line) read(lastLine);
  }
  const [first, last] = [rows[0]!.line, rows.at(-1)!.lastLine];
  const end = Math.min(doc.lineCount, last + 1 + LOOK_AHEAD_LINES);
  ifLoaded(() => {
    for (let line = last + 1; line < end; line++) read(line);
  });
  for (const { line, lastLine } of spans) if (line >= 0 || first > 0) span(line, lastLine);
  if (end < doc.lineCount) {
    for (const line of unfinished()) if (line >= 0 || first > 0) span(line, Infinity);
  }
  // A span may hold all the rows, with neither end in view. Indentation at the top is taken as the sign of one.
  if (first === 0 || !language.folding[0]) return;
  const startsAtEdge = (line: number) => doc.charCodeAt(doc.lineStart(line)) > 32;
  if (!rows.some(({ line }) => startsAtEdge(line)) && end < doc.lineCount) span(-1, Infinity);
}

/** The outline of a run of rows, after that of the row above them. It costs what is in the rows, not what they hide. */
export function outlineOf(state: EditorState, rows: readonly Lines[]): RowOutline[] {
  const { doc, hidden } = state;
  const outline = Array.from({ length: rows.length + 1 }, (): RowOutline => ({}));
  if (!rows[0]) return outline;
  const starts = [...rows.map(({ line }) => doc.lineStart(line)), doc.lineEnd(rows.at(-1)!.lastLine) + 1];
  const lines = [...rows.map(({ line }) => line), rows.at(-1)!.lastLine + 1];
  const indexIn = (bounds: number[], at: number) => firstIndexWhere(bounds.length, (index) => bounds[index]! > at);

  function draw(first: number, last: number) {
    const [top, bottom] = [outline[first], outline[last]];
    if (!top || last === 0) return;
    if (first === last) top.sign ??= 'single';
    else if (first > 0) top.sign = 'start';
    if (bottom && first < last) bottom.end = true;
    for (let index = first; index < last && outline[index]; index++) outline[index]!.continues = true;
  }

  const [from, to] = [starts[0]!, starts.at(-1)! - 1];
  const labels = hidden.between(from, to);
  const folds = foldKind.tree(state);
  const isAutomatic = automaticFolding.read(state);
  const isGiven = isAutomatic && foldSpanKind.tree(state).size > 0;
  for (let index = 0; index <= labels.length && (folds.size > 0 || isGiven); index++) {
    const [before, after] = [labels[index - 1], labels[index]];
    const shown = [before?.to ?? from, after?.from ?? to, MAX_SPANS] as const;
    for (const span of isGiven ? givenSpans(state, ...shown)! : []) {
      const isCollapsed = [before, after].some((label) => label && label.from <= span.from && span.to <= label.to);
      if (!isCollapsed) draw(indexIn(starts, span.from), indexIn(starts, span.to));
    }
    for (const fold of folds.between(...shown)) {
      if (!fold.value.collapsed) draw(indexIn(starts, fold.from), indexIn(starts, fold.to));
    }
  }
  if (isAutomatic && !isGiven && state.language !== awaitedText) {
    scanRows(state, rows, (line, lastLine) => draw(indexIn(lines, line), indexIn(lines, lastLine)));
  }
  for (const label of labels) outline[indexIn(starts, label.from)]!.sign = 'collapsed';
  return outline;
}

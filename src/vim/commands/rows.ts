import { lineOfRow, rowAt, rowCount, type EditorState } from '../../core.js';
import type { Adapter } from '../adapter/adapter.js';

/** The state, if folds or hidden lines make its rows differ from its lines. */
function foldedState(cm: Adapter): EditorState | undefined {
  const state = cm.store.getState();
  const rows = rowCount(state);
  if (rows === 0 || rows === state.doc.lineCount) return undefined;
  // An operator's selection may end within a fold, which giving it to the store would open.
  return state.doc === cm.doc ? state : cm.flush();
}

/** The first line of the row that lies `distance` rows from a line's, or of the row at that end of the document. */
export function lineByRows(cm: Adapter, line: number, distance: number): number {
  const state = foldedState(cm);
  const row = (state ? rowAt(state, state.doc.lineStart(line)) : line) + distance;
  const clipped = Math.max(0, Math.min(row, (state ? rowCount(state) : cm.lineCount()) - 1));
  return state ? lineOfRow(state, clipped) : clipped;
}

/** Some lines, with all the lines of the collapsed folds at their ends. */
export function withFoldedLines(cm: Adapter, first: number, last: number): [first: number, last: number] {
  if (!foldedState(cm)) return [first, last];
  const { doc, store } = cm;
  for (let isGrowing = true; isGrowing;) {
    const [from, to] = [doc.lineStart(first), doc.lineEnd(last)];
    const all = [first, last]
      .flatMap((line) => store.folds.between(doc.lineStart(line), doc.lineEnd(line)))
      .filter(({ collapsed }) => collapsed);
    const wider = [
      doc.lineAt(Math.min(from, ...all.map((fold) => fold.from))),
      doc.lineAt(Math.max(to, ...all.map((fold) => fold.to))),
    ] as const;
    isGrowing = wider[0] < first || wider[1] > last;
    [first, last] = wider;
  }
  return [first, last];
}

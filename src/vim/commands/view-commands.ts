import { scrollPositionOf, scrollTo } from '../../core.js';
import type { Adapter } from '../adapter/adapter.js';
import { getEngine, type Action, type Motion, type Operator } from '../adapter/engine.js';
import { keepColumn } from './motions.js';
import { lineByRows } from './rows.js';

/** The lines whose rows are wholly in view. */
function shownLines(cm: Adapter): number[] {
  const { rows, offset, height } = cm.view.getFrame();
  const whole = rows.filter(({ top, textHeight }) => top + offset > -1 && top + offset + textHeight < height + 1);
  return (whole[0] ? whole : rows).map(({ line }) => Math.min(line, cm.lastLine()));
}

function screenRows(cm: Adapter): number {
  const { height, lineHeight, rows } = cm.view.getFrame();
  const average = rows.reduce((sum, row) => sum + row.height, 0) / rows.length;
  return Math.max(1, Math.floor(height / (average || lineHeight)));
}

/** Returns the line that is then at the top. */
function scrollRows(cm: Adapter, distance: number): number {
  const line = lineByRows(cm, Math.min(scrollPositionOf(cm.store).line, cm.lastLine()), distance);
  scrollTo(cm.store, { line });
  cm.memory.reveal = 'done';
  return line;
}

const inView =
  (indexOf: (count: number, repeat: number) => number): Motion =>
  (cm, head, { repeat }) => {
    const lines = shownLines(cm);
    return cm.firstNonBlank(lines[Math.max(0, Math.min(indexOf(lines.length, repeat), lines.length - 1))] ?? head.line);
  };

const byScreens = (rowsOf: (screen: number, repeat: number) => number): Motion =>
  function (cm, head, { forward, repeat }, vim) {
    const distance = Math.max(1, rowsOf(screenRows(cm), repeat)) * (forward ? 1 : -1);
    const line = lineByRows(cm, head.line, distance);
    if (line === head.line) return cm.fail();
    scrollRows(cm, distance);
    return keepColumn(this, cm, head, line, vim);
  };

/** The engine scrolls by pixels from the top, which a document of any height does not have. */
export const viewMotions = {
  moveToTopLine: /* @__PURE__ */ inView((_count, repeat) => repeat - 1),
  moveToMiddleLine: /* @__PURE__ */ inView((count) => (count - 1) >> 1),
  moveToBottomLine: /* @__PURE__ */ inView((count, repeat) => count - repeat),
  moveByPage: /* @__PURE__ */ byScreens((screen, repeat) => (screen - 2) * repeat),
  moveByScroll: /* @__PURE__ */ byScreens((screen, repeat) => repeat || screen >> 1),
} satisfies Record<string, Motion>;

/** Runs one of the store's commands for folds. */
function runAtLine(cm: Adapter, id: string): boolean {
  if (cm.vim.visualMode) getEngine().exitVisualMode(cm);
  const { head } = cm.main;
  const isDone = cm.run(id);
  // A caret that the new fold hides goes to the fold's first line.
  if (cm.main.head !== head) cm.setCursor(cm.firstNonBlank(lineByRows(cm, cm.getCursor().line, 0)));
  return isDone;
}

function openFolds(cm: Adapter): void {
  const { line } = cm.getCursor();
  const { folds } = cm.store;
  const inLine = folds.between(cm.doc.lineStart(line), cm.doc.lineEnd(line));
  for (const { id, collapsed } of inLine.flatMap(({ from, to }) =>
    folds.between(from, to).filter((fold) => fold.from >= from && fold.to <= to),
  ))
    if (collapsed) folds.update(id, { collapsed: false });
}

export const viewActions = {
  /** Ctrl+E and Ctrl+Y. The caret moves only to stay in view. */
  scroll(cm, { forward, repeat }, vim) {
    const top = scrollRows(cm, forward ? repeat : -repeat);
    const { line, ch } = cm.getCursor();
    const kept = Math.max(top, Math.min(line, lineByRows(cm, top, screenRows(cm) - 1)));
    if (!vim.visualMode) cm.setCursor(kept, ch);
  },

  scrollToCursor(cm, { position }, vim) {
    const { line } = vim.visualMode ? vim.sel.head : cm.getCursor();
    const { height, lineHeight } = cm.view.getFrame();
    const share = position === 'top' ? 0 : position === 'center' ? 0.5 : 1;
    scrollTo(cm.store, { line, pixels: -share * (height - lineHeight) });
    cm.memory.reveal = 'done';
  },

  closeFold: (cm) => runAtLine(cm, 'collapseFolding'),
  openFold: (cm) => runAtLine(cm, 'expandFolding'),
  toggleFold: (cm) => runAtLine(cm, 'expandFolding') || runAtLine(cm, 'collapseFolding'),
  closeAllFolds: (cm) => runAtLine(cm, 'collapseAll'),
  openAllFolds: (cm) => runAtLine(cm, 'expandAll'),
  openNestedFolds: openFolds,

  deleteFold(cm) {
    const { line } = cm.getCursor();
    const fold = cm.store.folds.between(cm.doc.lineStart(line), cm.doc.lineEnd(line)).at(-1);
    return fold ? cm.store.folds.remove(fold.id) : cm.fail();
  },
} satisfies Record<string, Action>;

/** `zf`. The first line stays in sight. */
export const createFold: Operator = (cm, { linewise }, ranges) => {
  const first = ranges[0]!.anchor.line;
  const last = Math.min(ranges.at(-1)!.head.line - (linewise ? 1 : 0), cm.lastLine());
  cm.setCursor(cm.firstNonBlank(first));
  const { doc } = cm.flush();
  if (last > first) cm.store.folds.add({ from: doc.lineEnd(first), to: doc.lineEnd(last), collapsed: true });
  return cm.firstNonBlank(first);
};

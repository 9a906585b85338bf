import { LAST_CHANGE, LAST_INSERT, type Adapter } from '../adapter/adapter.js';
import { getEngine } from '../adapter/engine.js';
import { dropUnfinishedCommand } from './press.js';

const VISUAL_ANCHOR = {};
const VISUAL_HEAD = {};

/** Follows a selection that the mouse, a command or the app has made. `isMapped` is for one that an edit only moved. */
export function adoptSelection(cm: Adapter, isMapped: boolean): void {
  const { vim, main, memory } = cm;
  if (vim.insertMode) return;
  if (memory.confirmation || !isMapped) dropUnfinishedCommand(cm);
  const [anchor, head] = [cm.posOfMark(VISUAL_ANCHOR), cm.posOfMark(VISUAL_HEAD)];
  if (isMapped && vim.visualMode && anchor && head) return void (vim.sel = { anchor, head });
  if (!isMapped) vim.lastMotion = null;
  if (main.empty) return void (vim.visualMode && getEngine().exitVisualMode(cm, false));

  const [first, last] = [cm.posFromIndex(main.from), cm.posFromIndex(main.to - 1)];
  [vim.visualMode, vim.visualLine, vim.visualBlock] = [true, false, false];
  vim.sel = main.anchor < main.head ? { anchor: first, head: last } : { anchor: last, head: first };
  Object.assign(vim.marks, { '<': cm.setBookmark(first), '>': cm.setBookmark(last) });
}

/** Marks the ends of visual mode, so that they follow the edits of others, and drops the marks that are out of use. */
export function tidyMarks(cm: Adapter): void {
  const { visualMode, sel, marks, lastSelection } = cm.vim;
  const inUse = new Set([LAST_CHANGE, LAST_INSERT, ...Object.values(marks), ...cm.memory.jumps]);
  if (lastSelection) inUse.add(lastSelection.anchorMark).add(lastSelection.headMark);
  const kept = [...cm.marks].filter(([mark]) => inUse.has(mark));
  if (kept.length < cm.marks.size) cm.marks = new Map(kept);
  if (!visualMode) return;
  cm.setMark(VISUAL_ANCHOR, cm.indexFromPos(sel.anchor));
  cm.setMark(VISUAL_HEAD, cm.indexFromPos(sel.head));
}

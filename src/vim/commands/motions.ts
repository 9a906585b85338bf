import type { MotionArgs, Pos, VimState } from '../adapter/engine-types.js';
import { placeAtViewPosition, viewPositionAt } from '../../core.js';
import type { Adapter } from '../adapter/adapter.js';
import type { Motion } from '../adapter/engine.js';
import type { Memory } from '../adapter/memory.js';
import { lineByRows } from './rows.js';

/*
 * Motions that differ from the engine's. Where Vim's motion fails, the engine's still moves or lets an operator
 * delete. The engine also ignores folds and the width of tabs.
 */

const VERTICAL = ['moveByLines', 'moveByScroll', 'moveByPage', 'moveToColumn', 'moveToEol'];

/** The place in a line for a caret that comes from above or below. */
export function keepColumn(table: ThisParameterType<Motion>, cm: Adapter, head: Pos, line: number, vim: VimState): Pos {
  if (!VERTICAL.some((name) => table[name] === (vim.lastMotion as unknown))) {
    // In normal mode Vim's caret stands on the last cell of a tab.
    const isOnTab = !vim.visualMode && cm.getLine(head.line)[head.ch] === '\t';
    vim.lastHPos = isOnTab ? cm.cellOf({ ...head, ch: head.ch + 1 }) - 1 : cm.cellOf(head);
  }
  return vim.lastHPos === Infinity ? { line, ch: Infinity } : cm.posAtCell(line, vim.lastHPos);
}

function findCharacter(cm: Adapter, head: Pos, args: MotionArgs, search: Memory['characterSearch'], isAgain = false) {
  if (!search) return cm.fail();
  const { character, forward, till } = search;
  const step = forward ? 1 : -1;
  const text = cm.getLine(head.line);
  let ch = head.ch + (isAgain && till && args.repeat === 1 ? step : 0);
  for (let left = args.repeat; left > 0; left--) {
    ch = forward ? text.indexOf(character, ch + 1) : ch > 0 ? text.lastIndexOf(character, ch - 1) : -1;
    if (ch < 0) return cm.fail();
  }
  args.inclusive = forward;
  return { line: head.line, ch: till ? ch - step : ch };
}

const toCharacter =
  (till: boolean): Motion =>
  (cm, head, args) => {
    cm.memory.characterSearch = { character: args.selectedCharacter!, forward: !!args.forward, till };
    return findCharacter(cm, head, args, cm.memory.characterSearch);
  };

export const motions = {
  moveByCharacters(cm, { line, ch }, { forward, repeat }, vim, { operator }) {
    const last = cm.getLine(line).length - (vim.visualMode ? 0 : 1);
    if (!operator && (forward ? ch >= last : ch === 0)) return cm.fail();
    return { line, ch: Math.max(0, ch + (forward ? repeat : -repeat)) };
  },

  /** Space and Backspace, which go on in the next line. */
  moveAcrossLines(cm, head, { forward, repeat }, _vim, { operator }) {
    let { line, ch } = head;
    const lastOf = (index: number) => Math.max(0, cm.getLine(index).length - (operator && forward ? 0 : 1));
    for (let left = repeat; left > 0; left--) {
      if (forward ? ch < lastOf(line) : ch > 0) ch += forward ? 1 : -1;
      else if (line === (forward ? cm.lastLine() : 0)) return left < repeat ? { line, ch } : cm.fail();
      else [line, ch] = forward ? [line + 1, 0] : [line - 1, lastOf(line - 1)];
    }
    return { line, ch };
  },

  moveBackByWords(cm, head, args, vim, input) {
    return head.line + head.ch === 0 ? cm.fail() : this.moveByWords!(cm, head, args, vim, input);
  },

  moveByLines(cm, head, args, vim) {
    const distance = (args.repeat + (args.repeatOffset ?? 0)) * (args.forward ? 1 : -1);
    if (head.line + distance > cm.lastLine()) cm.requireWhole();
    const line = lineByRows(cm, head.line, distance);
    const target = keepColumn(this, cm, head, line, vim);
    if (distance !== 0 && line === lineByRows(cm, head.line, 0)) return cm.fail();
    args.linewise = true;
    if (!args.toFirstChar) return target;
    vim.lastHPos = cm.cellOf(cm.firstNonBlank(line));
    return cm.firstNonBlank(line);
  },

  moveByDisplayLines(cm, head, args, vim, input) {
    if (!cm.store.getState().options.wrap) {
      const target = this.moveByLines!(cm, head, args, vim, input);
      args.linewise = false;
      return target;
    }
    // The store's caret knows the column that it aims for, as long as it is left where it is.
    const [ranges, offset] = [cm.ranges, cm.indexFromPos(head)];
    if (!cm.main.empty || cm.main.head !== offset) cm.select(offset);
    for (let left = args.repeat; left > 0; left--)
      if (!cm.run(args.forward ? 'moveToNextLine' : 'moveToPreviousLine')) break;
    const target = cm.posFromIndex(cm.main.head - (cm.main.upstream ? 1 : 0));
    if (vim.visualMode || input.operator) cm.ranges = ranges;
    return target;
  },

  moveToStartOfDisplayLine: (cm, head) => moveInRow(cm, head, 0),
  moveToEndOfDisplayLine: (cm, head, args) => ((args.inclusive = true), moveInRow(cm, head, Infinity)),

  moveToColumn(cm, { line }, { repeat }, vim) {
    vim.lastHPos = repeat - 1;
    return cm.posAtCell(line, repeat - 1);
  },

  moveToLastNonBlank(cm, head, { repeat }) {
    const line = Math.min(head.line + repeat - 1, cm.lastLine());
    return { line, ch: Math.max(0, cm.getLine(line).trimEnd().length - 1) };
  },

  moveToLineOrEdgeOfDocument(cm, _head, { forward, repeat, repeatIsExplicit }) {
    const line = repeatIsExplicit ? repeat - 1 : forward ? Infinity : 0;
    if (line >= cm.lastLine()) cm.requireWhole();
    return cm.firstNonBlank(line);
  },

  /** An operator that is typed twice, as in `dd`. */
  expandToLine(cm, head, { repeat }) {
    const line = lineByRows(cm, head.line, repeat - 1);
    if (head.line + repeat > cm.lastLine()) cm.requireWhole();
    return repeat > 1 && line === head.line ? cm.fail() : { line, ch: Infinity };
  },

  moveByParagraph(cm, head, args) {
    const step = args.forward ? 1 : -1;
    const end = args.forward ? cm.lastLine() : 0;
    let { line } = head;
    for (let left = args.repeat; left > 0; left--) {
      let hasText = false;
      for (; line !== end && !(hasText && !cm.getLine(line)); line += step) hasText ||= !!cm.getLine(line);
      if (line === end && left > 1 && !(hasText && !cm.getLine(line))) return cm.fail();
    }
    const { length } = cm.getLine(line);
    if (args.forward && line === end) cm.requireWhole();
    if (!args.forward || length === 0) return { line, ch: 0 };
    args.inclusive = true;
    return { line, ch: length - 1 };
  },

  moveToCharacter: /* @__PURE__ */ toCharacter(false),
  moveTillCharacter: /* @__PURE__ */ toCharacter(true),

  repeatLastCharacterSearch(cm, head, args) {
    const last = cm.memory.characterSearch;
    return findCharacter(cm, head, args, last && { ...last, forward: last.forward === args.forward }, true);
  },

  /** `%`, which with a count goes to that percentage of the document. */
  moveToMatch(cm, head, args, vim, input) {
    if (input.getRepeat() > 0) {
      cm.requireWhole();
      args.linewise = true;
      return args.repeat > 100 ? cm.fail() : cm.firstNonBlank(Math.ceil((args.repeat * cm.lineCount()) / 100) - 1);
    }
    const target = this.moveToMatchedSymbol!(cm, head, args, vim, input);
    return target === head ? cm.fail() : target;
  },
} satisfies Record<string, Motion>;

function moveInRow(cm: Adapter, head: Pos, column: number): Pos {
  const state = cm.flush();
  const row = viewPositionAt(state, cm.indexFromPos(head));
  const { offset } = placeAtViewPosition(state, { ...row, column: Math.min(column, Number.MAX_SAFE_INTEGER) });
  const { line, ch } = cm.posFromIndex(offset);
  return { line, ch: Math.max(0, column ? ch - 1 : ch) };
}

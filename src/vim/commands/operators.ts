import type { PosRange, OperatorArgs, Pos } from '../adapter/engine-types.js';
import { cellsIn, SelectionRange } from '../../core.js';
import type { Adapter } from '../adapter/adapter.js';
import { getEngine, type Operator } from '../adapter/engine.js';
import { isBlank } from '../adapter/line-units.js';
import { writeRegister, type Content } from './registers.js';
import { withFoldedLines } from './rows.js';

export type Lines = readonly [first: number, last: number];

/** After these motions the engine trims blanks from an operator's range. We apply Vim's rule for exclusive motions. */
const EXCLUSIVE = /^(?:moveBy(?:Paragraph|Sentence)|moveBackByWords|find(?:Next|Word)|goToMark)$/;

const isBefore = (a: Pos, b: Pos) => (a.line - b.line || a.ch - b.ch) < 0;

/** Returns the lines of a linewise operator. For any other, it adjusts the selection to Vim's range and returns nothing. */
function operand(cm: Adapter, args: OperatorArgs, ranges: PosRange[], start: Pos, target?: Pos) {
  const { visualMode, visualBlock, lastEditInputState: input } = cm.vim;
  const { anchor, head } = ranges[0]!;
  if (visualBlock) {
    if (args.linewise)
      cm.ranges = cm.ranges.map(({ from }) => new SelectionRange(from, cm.doc.lineEnd(cm.doc.lineAt(from))));
    return undefined;
  }
  if (args.linewise) return withFoldedLines(cm, anchor.line, Math.min(head.line - 1, cm.lastLine()));
  const { motion, motionArgs } = input || {};
  if (!visualMode && target && motionArgs?.inclusive && motionArgs.forward)
    return void cm.select(cm.indexFromPos(start), cm.indexFromPos({ ...target, ch: target.ch + 1 }));
  if (visualMode || !target || motionArgs?.inclusive || !EXCLUSIVE.test(motion ?? '')) return undefined;
  const [from, to] = isBefore(target, start) ? [target, start] : [start, target];
  const endsAtLineStart = to.ch === 0 && to.line > from.line;
  if (endsAtLineStart && from.ch <= cm.firstNonBlank(from.line).ch) return [from.line, to.line - 1] as const;
  cm.select(cm.indexFromPos(from), endsAtLineStart ? cm.doc.lineEnd(to.line - 1) : cm.indexFromPos(to));
  return undefined;
}

/** Where an operator that leaves the text in place puts the caret. */
function startOf(cm: Adapter, lines: Lines | undefined, start: Pos, target?: Pos): Pos {
  const { visualMode, sel, lastEditInputState } = cm.vim;
  if (!lines) return cm.posFromIndex(cm.ranges[0]!.from);
  if (visualMode && sel.head.line < sel.anchor.line) return sel.head;
  if (visualMode || lastEditInputState?.motion === 'selectObject') return { line: lines[0], ch: 0 };
  return target && isBefore(target, start) ? target : start;
}

/** The text of some lines, or else of the selection. */
export function contentOf(cm: Adapter, lines?: Lines): Content {
  if (lines) return { text: `${cm.read(cm.doc.lineStart(lines[0]), cm.doc.lineEnd(lines[1]))}\n`, linewise: true };
  return { text: cm.getSelection(), blockwise: cm.vim.visualBlock };
}

/** Enters insert mode, with a caret at each range of the selection. */
export function startInsert(cm: Adapter, count = 1): void {
  cm.checkEditable();
  if (cm.vim.visualMode) getEngine().exitVisualMode(cm, false);
  cm.vim.insertMode = true;
  cm.vim.insertModeRepeat = count;
}

export function deleteLines(cm: Adapter, [first, last]: Lines): Pos {
  const { doc } = cm;
  if (last < cm.lastLine()) cm.edit([{ from: doc.lineStart(first), to: doc.lineStart(last + 1) }]);
  else cm.edit([{ from: first > 0 ? doc.lineEnd(first - 1) : 0, to: doc.length }]);
  return cm.firstNonBlank(first);
}

/** Wraps the paragraphs among some lines. Each keeps the indentation and comment sign of its first line. */
function wrapText(text: string, width: number, tabSize: number): string {
  const wrapped: string[] = [];
  let [leader, isOpen] = ['', false];
  for (const line of text.split('\n')) {
    const own = /^[ \t]*(?:(?:\/\/+|[#*>]|--)(?:[ \t]+|$))?/.exec(line)![0];
    const words = line.slice(own.length).match(/[^ \t]+/g);
    if (!words || own.trim() !== leader.trim()) isOpen = false;
    if (!isOpen) leader = own;
    if (!words) wrapped.push(line);
    for (const word of words ?? []) {
      if (isOpen && cellsIn(`${wrapped.at(-1)} ${word}`, tabSize) <= width) wrapped.push(`${wrapped.pop()} ${word}`);
      else wrapped.push(leader + word);
      isOpen = true;
    }
  }
  return wrapped.join('\n');
}

/** Has the pages of some lines loaded at once, or refuses them if they are too many. */
export function loadLines(cm: Adapter, lines: Lines): Lines {
  if (cm.doc.paged) cm.doc.slice(cm.doc.lineStart(lines[0]), cm.doc.lineEnd(lines[1]));
  return lines;
}

/** The lines that an operator touches. */
function linesOf(cm: Adapter, ...call: [OperatorArgs, PosRange[], Pos, Pos?]): Lines {
  const lines = operand(cm, ...call);
  const [{ from }, { to }] = [cm.ranges[0]!, cm.ranges.at(-1)!];
  return loadLines(cm, lines ?? [cm.doc.lineAt(from), cm.doc.lineAt(cm.vim.visualMode && to > from ? to - 1 : to)]);
}

/** An operator that has a command of the store act on whole lines. */
const onLines =
  (id: string): Operator =>
  (cm, ...call) => {
    const [first, last] = linesOf(cm, ...call);
    cm.checkEditable();
    cm.select(cm.doc.lineStart(first), cm.doc.lineEnd(last));
    cm.run(id);
    return cm.firstNonBlank(first);
  };

/** The engine's operators leave an empty line after `dG`, count `y` as a change, and write the clipboard unguarded. */
export const operators = {
  delete(cm, args, ranges, start, target) {
    let lines = operand(cm, args, ranges, start, target);
    const [from, to] = [cm.posFromIndex(cm.ranges[0]!.from), cm.getCursor('end')];
    const leavesBlanks = from.ch <= cm.firstNonBlank(from.line).ch && isBlank(cm.getLine(to.line).slice(to.ch));
    if (!lines && !cm.vim.visualMode && from.line < to.line && leavesBlanks) {
      lines = [from.line, to.ch === 0 ? to.line - 1 : to.line];
    }
    writeRegister(cm, args.registerName, false, contentOf(cm, lines));
    if (lines) return deleteLines(cm, lines);
    cm.replaceSelection('');
    return from;
  },

  change(cm, args, ranges, start, target) {
    const { vim, memory } = cm;
    const lines = operand(cm, args, ranges, start, target);
    const { motion, motionArgs } = vim.lastEditInputState || {};
    if (!vim.visualMode && motion === 'moveByWords' && motionArgs?.forward && /^[^ \t]/.test(cm.getSelection())) {
      const { from, to } = cm.main;
      cm.select(from, from + cm.doc.slice(from, to).trimEnd().length);
    }
    writeRegister(cm, args.registerName, false, contentOf(cm, lines));
    if (lines) {
      const keepsIndent = cm.store.getState().options.autoIndent;
      cm.select(
        cm.indexFromPos(keepsIndent ? cm.firstNonBlank(lines[0]) : { line: lines[0], ch: 0 }),
        cm.doc.lineEnd(lines[1]),
      );
    } else if (vim.visualBlock) {
      const { left } = cm.block();
      const reaching = cm.ranges.filter(({ from }, index) => index === 0 || cm.cellOf(cm.posFromIndex(from)) >= left);
      [cm.ranges, cm.mainIndex] = [reaching, 0];
    }
    cm.replaceSelection('');
    startInsert(cm);
    memory.hasSpareIndent = !!lines;
  },

  yank(cm, args, ranges, start, target) {
    const lines = operand(cm, args, ranges, start, target);
    writeRegister(cm, args.registerName, true, contentOf(cm, lines));
    return startOf(cm, lines, start, target);
  },

  recase(cm, args, ranges, start, target) {
    const lines = operand(cm, args, ranges, start, target);
    const caret = startOf(cm, lines, start, target);
    if (lines) cm.select(cm.doc.lineStart(lines[0]), cm.doc.lineEnd(lines[1]));
    this.changeCase!(cm, args, ranges, start, target);
    const isOneLine = lines && lines[0] === lines[1] && cm.vim.lastEditInputState?.motion === 'expandToLine';
    return isOneLine ? { ...caret, ch: Math.min(caret.ch, cm.firstNonBlank(caret.line).ch) } : caret;
  },

  shift(cm, args, ranges, start, target) {
    if (cm.vim.visualBlock) {
      const corner = cm.posFromIndex(cm.ranges[0]!.from);
      const reaching = ranges.filter(({ anchor }) => cm.getLine(anchor.line).length >= Math.max(1, corner.ch));
      this.indent!(cm, args, reaching, start, target);
      return corner;
    }
    const [first, last] = linesOf(cm, args, ranges, start, target);
    for (let line = first; line <= last; line++) {
      cm.driver.checkTime();
      for (let left = (cm.vim.visualMode && args.repeat) || 1; left > 0; left--)
        cm.indentLine(line, !!args.indentRight);
    }
    return cm.firstNonBlank(first);
  },

  hardWrap(cm, args, ranges, start, target) {
    const [first, last] = linesOf(cm, args, ranges, start, target);
    const [from, to] = [cm.doc.lineStart(first), cm.doc.lineEnd(last)];
    const insert = wrapText(cm.read(from, to), cm.option('textwidth'), cm.indentStyle.tabSize);
    cm.edit([{ from, to, insert }]);
    return args.keepCursor ? start : cm.firstNonBlank(first + insert.split('\n').length - 1);
  },

  indentAuto: /* @__PURE__ */ onLines('reindent'),
  toggleComment: /* @__PURE__ */ onLines('lineComments'),
} satisfies Record<string, Operator>;

import { SelectionRange, splitGraphemes } from '../../core.js';
import type { Adapter } from '../adapter/adapter.js';
import { getEngine, type Action } from '../adapter/engine.js';
import { graphemeOf } from '../adapter/line-units.js';
import { startInsert } from './operators.js';
import { insertLines } from './put.js';
import { withFoldedLines } from './rows.js';

export function joinLines(cm: Adapter, first: number, last: number, keepsSpaces?: boolean): void {
  const edits = [];
  let before = cm.line(first).text;
  for (let line = first + 1; line <= last; line++) {
    const { from, text } = cm.line(line);
    const rest = keepsSpaces ? text : text.replace(/^[ \t]+/, '');
    const insert = !keepsSpaces && /[^ \t]$/.test(before) && /^[^)]/.test(rest) ? ' ' : '';
    edits.push({ from: cm.doc.lineEnd(line - 1), to: from + text.length - rest.length, insert });
    before = rest || before;
  }
  if (edits[0]) cm.select(cm.edit(edits).mapOffset(edits.at(-1)!.from, 'before'));
}

/** Undoes or redoes, and puts the caret where Vim does: at the start of the first change. */
export function undoOrRedo(cm: Adapter, way: 'undo' | 'redo', count: number): void {
  cm.checkEditable();
  for (let left = count; left > 0; left--) {
    const earlier = cm.getCursor();
    const [change] = cm.delegate((store) => store[way]()).changes;
    if (!change) return void (left === count && cm.fail());
    const { from, to, newFrom, newTo } = change.section(0);
    const { doc, main } = cm;
    const pos = cm.posFromIndex(newFrom);
    const isInLine = change.before.lineAt(from) === change.before.lineAt(to) && doc.lineAt(newTo) === pos.line;
    // Undo has brought back the caret from before the change. Before a redo, it mostly still stands there.
    const caret = way === 'undo' ? main.from : cm.indexFromPos(earlier);
    const caretLine = doc.lineAt(caret);
    const line = pos.line + (pos.ch > 0 && newFrom === doc.lineEnd(pos.line) && newTo > newFrom ? 1 : 0);
    if (isInLine) cm.select(caretLine === pos.line ? Math.min(caret, newFrom) : newFrom);
    else if (caretLine === line || caretLine === line - 1) cm.select(caret);
    else cm.setCursor(cm.firstNonBlank(line));
  }
  cm.memory.reveal = 'center';
}

export const actions = {
  undo: (cm, { repeat }) => undoOrRedo(cm, 'undo', repeat),
  redo: (cm, { repeat }) => undoOrRedo(cm, 'redo', repeat),

  setRegister(_cm, { selectedCharacter, repeat, repeatIsExplicit }, { inputState }) {
    inputState.registerName = selectedCharacter;
    if (repeatIsExplicit) inputState.prefixRepeat = [String(repeat)];
  },

  joinLines(cm, { repeat, keepSpaces }, { visualMode, sel }) {
    const lines = visualMode ? [sel.anchor.line, sel.head.line] : [cm.getCursor().line];
    const first = Math.min(...lines);
    const last = Math.min(Math.max(first + 1, ...lines, visualMode ? 0 : first + repeat - 1), cm.lastLine());
    if (visualMode) getEngine().exitVisualMode(cm);
    return first === last ? cm.fail() : joinLines(cm, first, last, keepSpaces);
  },

  replace(cm, { selectedCharacter = '', repeat }, { visualMode }) {
    const character = graphemeOf(selectedCharacter);
    const { from } = cm.ranges[0]!;
    if (visualMode) {
      const overwrite = (row: string) => character.repeat(splitGraphemes(row).length);
      cm.replaceSelections(cm.getSelections().map((text) => text.replace(/.+/g, overwrite)));
      getEngine().exitVisualMode(cm, false);
      return cm.select(from);
    }
    const { line, ch } = cm.getCursor();
    if (ch + repeat > cm.getLine(line).length) return cm.fail();
    cm.replaceRange(character === '\n' ? '' : character.repeat(repeat), { line, ch }, { line, ch: ch + repeat });
    cm.setCursor(line, character === '\n' ? ch : ch + repeat - 1);
    if (character === '\n' && !cm.run('insertBreak')) cm.refuse();
  },

  newLineAndEnterInsertMode(cm, { after, repeat }, vim) {
    const { autoIndent, singleLine } = cm.store.getState().options;
    if (singleLine) cm.refuse();
    const [first, last] = withFoldedLines(cm, cm.getCursor().line, cm.getCursor().line);
    const indent = autoIndent ? /^[ \t]*/.exec(cm.getLine(after ? last : first))![0] : '';
    // Above a closer, the new line belongs to the block that ends there.
    const above = after ? last : /^\s*[)\]}]/.test(cm.getLine(first)) ? first - 1 : -1;
    if (autoIndent && above >= 0 && cm.getLine(above).trim() && cm.memory.literalDepth === 0) {
      cm.select(cm.doc.lineEnd(above));
      if (!cm.run('insertBreak')) cm.refuse();
    } else {
      insertLines(cm, after ? last + 1 : first, `${indent}\n`);
      cm.select(cm.doc.lineEnd(after ? last + 1 : first));
    }
    this.enterInsertMode!(cm, { repeat }, vim);
    cm.memory.hasSpareIndent = true;
  },

  /** `I` and `A` in visual mode. In a block, `I` passes over short lines and `A` fills them up. */
  insertAtSelection(cm, args, vim) {
    if (!vim.visualBlock) return this.enterInsertMode!(cm, args, vim);
    const { first, last, left, right } = cm.block();
    const cell = args.after ? right : left;
    const start = cm.indexFromPos(cm.posAtCell(first, left));
    const carets: SelectionRange[] = [];
    for (let line = first; line <= last; line++) {
      const width = cm.cellOf({ line, ch: Infinity });
      if (width < cell && !args.after && line > first) continue;
      if (width < cell && cell < Infinity) cm.replaceRange(' '.repeat(cell - width), { line, ch: Infinity });
      carets.push(new SelectionRange(cm.indexFromPos(cm.posAtCell(line, cell))));
    }
    [cm.ranges, cm.mainIndex] = [carets, 0];
    startInsert(cm, args.repeat);
    cm.memory.blockStart = start;
  },

  /** `.`. The engine gives a new count only to operators and inserts. */
  repeatEdit(cm, args, vim) {
    const { lastEditInputState: input } = vim;
    if (input && args.repeatIsExplicit) [input.prefixRepeat, input.motionRepeat] = [[String(args.repeat)], []];
    if (input && /^[1-8]$/.test(input.registerName ?? '')) input.registerName = String(Number(input.registerName) + 1);
    this.repeatLastEdit!(cm, args, vim);
  },

  /** Ctrl+A and Ctrl+X. The engine's reads 007 as octal, and throws where a number outgrows its zeros. */
  incrementNumberToken(cm, { increase, repeat }) {
    const { line, ch } = cm.getCursor();
    const numbers = [...cm.getLine(line).matchAll(/(0x)([\da-f]+)|(0b)([01]+)|(?:-(?!0x[\da-f]|0b[01]))?(\d+)/gi)];
    const found = numbers.find(({ index, 0: text }) => index + text.length > ch);
    if (!found) return cm.fail();
    const [text, prefix = found[3] ?? '', digits = found[4] ?? found[5]!] = found;
    const sum = BigInt(text) + BigInt(increase ? repeat : -repeat);
    const value = prefix ? BigInt.asUintN(64, sum) : sum < 0 ? -sum : sum;
    const written = value
      .toString(found[1] ? 16 : found[3] ? 2 : 10)
      .padStart(prefix || digits[0] === '0' ? digits.length : 0, '0');
    const insert = (prefix || (sum < 0 ? '-' : '')) + (/[A-F]\d*$/.test(digits) ? written.toUpperCase() : written);
    cm.replaceRange(insert, { line, ch: found.index }, { line, ch: found.index + text.length });
    cm.setCursor(line, found.index + insert.length - 1);
  },

  jumpListWalk(cm, { forward, repeat }) {
    const { memory } = cm;
    // Going back from the newest place must leave a way to return to it.
    if (!forward && memory.jumpIndex === memory.jumps.length) {
      addJump(cm, cm.main.head);
      memory.jumpIndex--;
    }
    const index = memory.jumpIndex + (forward ? repeat : -repeat);
    const pos = cm.posOfMark(memory.jumps[index]);
    if (!pos) return cm.fail();
    [memory.jumpIndex, memory.reveal] = [index, 'center'];
    cm.setCursor(pos);
  },
} satisfies Record<string, Action>;

const MAX_JUMPS = 100;

/** Notes the place that a jump leaves. The list has each line once. */
export function addJump(cm: Adapter, offset: number): void {
  const { memory, doc } = cm;
  const line = doc.lineAt(offset);
  const [from, to] = [doc.lineStart(line), doc.lineEnd(line)];
  const isElsewhere = (mark: object) =>
    cm.marks.has(mark) && !(cm.marks.get(mark)! >= from && cm.marks.get(mark)! <= to);
  memory.jumps = [...memory.jumps.filter(isElsewhere).slice(1 - MAX_JUMPS), {}];
  memory.jumpIndex = memory.jumps.length;
  memory.reveal = 'center';
  cm.setMark(memory.jumps.at(-1)!, offset);
}

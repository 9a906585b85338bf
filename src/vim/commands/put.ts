import type { Pos } from '../adapter/engine-types.js';
import { cellsIn } from '../../core.js';
import type { Adapter } from '../adapter/adapter.js';
import { getEngine, type Action } from '../adapter/engine.js';
import { Refusal } from '../adapter/refusal.js';
import { contentOf } from './operators.js';
import { readRegister, writeRegister, type Content } from './registers.js';
import { withFoldedLines } from './rows.js';

/** The most that a count may make of a register. */
const MAX_LENGTH = 200_000_000;

/** Inserts whole lines before a line, which may be the one after the last. */
export function insertLines(cm: Adapter, line: number, text: string): void {
  if (line <= cm.lastLine()) cm.edit([{ from: cm.doc.lineStart(line), insert: text }]);
  else cm.edit([{ from: cm.doc.length, insert: `\n${text.slice(0, -1)}` }]);
}

function putBlock(cm: Adapter, at: Pos, text: string, count: number): void {
  const { tabSize } = cm.indentStyle;
  const cell = cm.cellOf(at);
  const rows = text.split('\n');
  const width = rows.reduce((widest, row) => Math.max(widest, cellsIn(row, tabSize)), 0);
  rows.forEach((row, index) => {
    const line = at.line + index;
    if (line > cm.lastLine()) insertLines(cm, line, '\n');
    const pos = cm.posAtCell(line, cell);
    const padded = row + ' '.repeat(width - cellsIn(row, tabSize));
    const isAtEnd = pos.ch === cm.getLine(line).length;
    cm.replaceRange(' '.repeat(cell - cm.cellOf(pos)) + padded.repeat(count - 1) + (isAtEnd ? row : padded), pos);
  });
  cm.setCursor(at);
}

function putText(cm: Adapter, from: number, to: number, text: string): void {
  const { line, ch } = cm.posFromIndex(cm.edit([{ from, to, insert: text }]).mapOffset(to));
  if (text.includes('\n')) cm.select(from);
  else cm.setCursor(line, ch - 1);
}

function replaceVisual(cm: Adapter, { text, linewise, blockwise }: Content, count: number, keepsRegister: boolean) {
  const { visualLine, visualBlock } = cm.vim;
  const { from, to } = cm.ranges[0]!;
  const lines = visualLine ? withFoldedLines(cm, cm.doc.lineAt(from), cm.doc.lineAt(to)) : undefined;
  if (!keepsRegister) writeRegister(cm, undefined, false, contentOf(cm, lines));
  getEngine().exitVisualMode(cm, false);
  if (lines) {
    const insert = (linewise ? text : `${text}\n`).repeat(count).slice(0, -1);
    cm.edit([{ from: cm.doc.lineStart(lines[0]), to: cm.doc.lineEnd(lines[1]), insert }]);
    return cm.setCursor(cm.firstNonBlank(lines[0]));
  }
  if (visualBlock && !text.includes('\n')) {
    cm.replaceSelection(text.repeat(count));
    return cm.select(cm.ranges[0]!.to - 1);
  }
  cm.replaceSelection('');
  if (blockwise) return putBlock(cm, cm.posFromIndex(from), text, count);
  putText(cm, from, from, (linewise ? '\n' : '') + text.repeat(count));
  if (linewise) cm.setCursor(cm.firstNonBlank(cm.doc.lineAt(from) + 1));
}

/** The lines of a text, shifted so that the first has the indentation of the caret's line. */
function matchIndent(cm: Adapter, text: string): string {
  const { line, ch } = cm.firstNonBlank(cm.getCursor().line);
  const own = /^[ \t]*/.exec(text)![0];
  const indent = cm.getLine(line).slice(0, ch);
  return text.replace(
    /^.+/gm,
    (row) => indent + (row.startsWith(own) ? row.slice(own.length) : row.replace(/^[ \t]+/, '')),
  );
}

export const paste: Action = (cm, { after, repeat, registerName, matchIndent: adjusts }, vim) => {
  cm.checkEditable();
  const content = readRegister(cm, registerName);
  const { text, linewise, blockwise } = content;
  if (!text) return cm.fail();
  if (text.length * repeat > MAX_LENGTH) throw new Refusal(cm.messages.badArgument(String(repeat)));
  if (vim.visualMode) return replaceVisual(cm, content, repeat, !after);
  const { line, ch } = cm.getCursor();
  if (linewise) {
    const [first, last] = withFoldedLines(cm, line, line);
    insertLines(cm, after ? last + 1 : first, (adjusts ? matchIndent(cm, text) : text).repeat(repeat));
    return cm.setCursor(cm.firstNonBlank(after ? last + 1 : first));
  }
  const at = cm.clipPos({ line, ch: after ? ch + 1 : ch });
  if (blockwise) putBlock(cm, at, text, repeat);
  else putText(cm, cm.indexFromPos(at), cm.indexFromPos(at), text.repeat(repeat));
};

import type { Adapter } from '../adapter/adapter.js';
import { getEngine } from '../adapter/engine.js';
import { standInFor } from '../adapter/line-units.js';
import { isNamed, writeKeys } from '../commands/notation.js';
import { answerConfirmation } from '../search/substitute.js';
import { pressInCommandLine } from './command-line.js';
import { pressInInsertMode } from './insert-mode.js';

/** Whether no command has been begun. */
export function isIdle({ vim: { inputState }, memory }: Adapter): boolean {
  return !inputState.keyBuffer.length && !inputState.operator && !inputState.registerName && !memory.commandLine;
}

export function dropUnfinishedCommand({ vim, memory }: Adapter): void {
  vim.inputState = new (vim.inputState.constructor as new () => typeof vim.inputState)();
  vim.expectLiteralNext = false;
  memory.commandLine = memory.confirmation = memory.insertPrefix = undefined;
  [memory.pending, memory.held] = ['', []];
}

/** In normal mode the caret stands on a character, and so never at the end of a line that has any. */
export function normalCaret(cm: Adapter): number {
  const { head } = cm.main;
  if (head < cm.doc.length && !/[\r\n]/.test(cm.doc.slice(head, head + 1))) return head;
  const { line, ch } = cm.getCursor();
  return cm.indexFromPos({ line, ch: ch - 1 });
}

function settleCaret(cm: Adapter): void {
  const { vim, memory, main } = cm;
  if (vim.insertMode || vim.visualMode || memory.confirmation) return;
  const caret = normalCaret(cm);
  if (cm.ranges.length > 1 || !main.empty || caret !== main.head) cm.select(caret);
}

function pressInEngine(cm: Adapter, key: string): void {
  const { vim, version } = cm;
  const engine = getEngine();
  const inserted = engine.getVimGlobalState_().macroModeState.lastInsertModeChanges;
  const { lastEditInputState, lastEditActionCommand } = vim;
  const { changes, visualBlock } = inserted;
  const engineKey =
    key === ' ' ? '<Space>' : key === '<Tab>' ? (isIdle(cm) ? '<C-i>' : '\t') : isNamed(key) ? key : standInFor(key);
  if (key === '<Esc>' && !vim.visualMode) dropUnfinishedCommand(cm);
  else engine.handleKey(cm, engineKey, 'user');
  inserted.visualBlock = Math.abs(inserted.visualBlock ?? 0);
  // The engine would have `.` repeat a yank, or a command that failed.
  if (cm.version === version && !vim.insertMode) {
    Object.assign(vim, { lastEditInputState, lastEditActionCommand });
    Object.assign(inserted, { changes, visualBlock });
  }
}

/** Gives a key, which is not mapped again, to whichever mode is on. */
export function press(cm: Adapter, given: string): void {
  const { vim, memory } = cm;
  const key = given === '<C-[>' || given === '<C-c>' ? '<Esc>' : given;
  const wasInserting = vim.insertMode;
  cm.driver.checkTime();
  settleCaret(cm);
  if (memory.confirmation) answerConfirmation(cm, key);
  else if (memory.commandLine) pressInCommandLine(cm, key);
  else if (wasInserting) pressInInsertMode(cm, key);
  else pressInEngine(cm, key);
  settleCaret(cm);
  memory.pending = isIdle(cm) || memory.commandLine ? '' : memory.pending + key;

  const end = memory.returnsToInsert;
  if (end === undefined || wasInserting || !isIdle(cm) || vim.visualMode || memory.confirmation) return;
  memory.returnsToInsert = undefined;
  if (!vim.insertMode) pressInEngine(cm, cm.main.head === end || key === '$' ? 'a' : 'i');
}

/** Presses a key of the user's, which a macro that is being recorded takes too. */
export function pressAndRecord(cm: Adapter, key: string): void {
  const { memory, vim } = cm;
  const { recording, commandLine: line } = memory;
  if (recording && key === 'q' && isIdle(cm) && !vim.insertMode && !memory.confirmation) {
    memory.recording = undefined;
    const register = getEngine().getRegisterController().getRegister(recording.register);
    return register.setText((/[A-Z]/.test(recording.register) ? register.toString() : '') + recording.keys);
  }
  press(cm, key);
  if (!recording || (line && memory.commandLine)) return;
  // A command line is recorded as it ends up, since the field edits it without telling of each key.
  const typed = line?.text.startsWith(line.initial)
    ? [...line.text.slice(line.initial.length)]
    : line && ['<C-u>', ...line.text];
  memory.recording = { ...recording, keys: recording.keys + writeKeys([...(typed ?? []), key]) };
}

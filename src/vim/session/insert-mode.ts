import { convertLineBreaks, splitGraphemes, type EditorUpdate } from '../../core.js';
import { LAST_INSERT, type Adapter } from '../adapter/adapter.js';
import { getEngine } from '../adapter/engine.js';
import { isBlank } from '../adapter/line-units.js';
import { isNamed, writeKeys } from '../commands/notation.js';
import { readRegister } from '../commands/registers.js';

/** The store's commands for the keys that edit in insert mode. */
const EDITS: Readonly<Record<string, string>> = {
  '<CR>': 'insertBreak',
  '<Tab>': 'indentSelection',
  '<S-Tab>': 'unindentSelection',
  '<BS>': 'backspaceIndent',
  '<C-h>': 'backspaceChar',
  '<Del>': 'deleteChar',
  '<C-w>': 'backspaceWord',
  '<C-u>': 'backspaceToLineStart',
  '<C-t>': 'indentLines',
  '<C-d>': 'unindentSelection',
};

const MOVES: Readonly<Record<string, string>> = {
  '<Left>': 'moveToPreviousChar',
  '<Right>': 'moveToNextChar',
  '<Up>': 'moveToPreviousLine',
  '<Down>': 'moveToNextLine',
  '<Home>': 'moveToLineStart',
  '<End>': 'moveToLineEnd',
};

const lastInsert = () => getEngine().getVimGlobalState_().macroModeState.lastInsertModeChanges;

/** Adds to what `.` repeats: a key, or text that is inserted as it is. */
function remember(cm: Adapter, step: string, isKey: boolean): void {
  const { vim, memory } = cm;
  if (memory.hasMoved) {
    lastInsert().changes = [];
    vim.lastEditActionCommand = { keys: 'i', type: 'action', action: 'enterInsertMode' };
    vim.insertModeRepeat = 1;
  }
  memory.hasMoved = false;
  memory.hasSpareIndent = step === '<CR>';
  const text = step === '<CR>' ? '\n' : isNamed(step) ? '' : step;
  const key = isKey && new (getEngine().InsertModeKey)(step, {});
  // The register `.` is made by joining the steps.
  lastInsert().changes.push(key ? Object.assign(key, { toString: () => text }) : step);
}

/** Does what a key does in insert mode, through the store's commands, so that closers and indentation work. */
export function applyInsertKey(cm: Adapter, key: string): void {
  const { memory } = cm;
  const { overwrite } = cm.store.getState();
  cm.driver.checkTime();
  if (overwrite && key === '<BS>') {
    const [{ line, ch }, original] = [cm.getCursor(), memory.replaced.at(-1)];
    memory.replaced = memory.replaced.slice(0, -1);
    if (original !== undefined && ch > 0) cm.replaceRange(original, { line, ch: ch - 1 }, { line, ch });
    return cm.setCursor(line, ch - 1);
  }
  if (isNamed(key)) {
    const id = EDITS[key] ?? MOVES[key];
    return void (id && cm.run(id));
  }
  if (overwrite) {
    const { line, ch } = cm.getCursor();
    memory.replaced = [...memory.replaced, cm.getRange({ line, ch }, { line, ch: ch + 1 })];
  }
  if (memory.literalDepth > 0 && !overwrite) cm.replaceSelection(key);
  else if (!cm.run('insertText', key)) cm.refuse();
}

function dropSpareIndent(cm: Adapter): void {
  if (!cm.memory.hasSpareIndent) return;
  const { from, to, text } = cm.doc.line(cm.doc.lineAt(cm.main.head));
  if (text && isBlank(text)) cm.edit([{ from, to }]);
}

export function leaveInsertMode(cm: Adapter, keepsCaret = false): void {
  const { memory } = cm;
  cm.run('leaveSnippet');
  if (!keepsCaret) dropSpareIndent(cm);
  cm.setMark(LAST_INSERT, cm.main.head);
  getEngine().exitInsertMode(cm, keepsCaret);
  if (memory.blockStart !== undefined) cm.select(Math.min(memory.blockStart, cm.doc.length));
  memory.blockStart = memory.insertPrefix = memory.hasMoved = memory.hasSpareIndent = undefined;
  memory.replaced = [];
}

export function pressInInsertMode(cm: Adapter, key: string): void {
  const { memory } = cm;
  const prefix = memory.insertPrefix;
  memory.insertPrefix = undefined;
  if (prefix) {
    const literal = { '<Tab>': '\t', '<CR>': '\n' }[key] ?? (isNamed(key) ? '' : key);
    const text = prefix === '<C-v>' ? literal : literal && readRegister(cm, key).text;
    cm.replaceSelection(text);
    remember(cm, text, false);
  } else if (key === '<Esc>') leaveInsertMode(cm);
  else if (key === '<C-r>' || key === '<C-v>') memory.insertPrefix = key;
  else if (key === '<C-o>') {
    const { line, ch } = cm.getCursor();
    leaveInsertMode(cm, true);
    memory.returnsToInsert = ch > 0 && ch === cm.getLine(line).length ? cm.indexFromPos({ line, ch: ch - 1 }) : -1;
  } else {
    applyInsertKey(cm, key);
    if (key in MOVES) memory.hasMoved = true;
    else remember(cm, key, true);
  }
}

/**
 * Notes, for `.` and for macros, what happened in insert mode without Vim: a key of the keymap, a hint, a paste or a
 * composition. `key` is the last one that was left to the keymap.
 */
export function noteInsertUpdate(cm: Adapter, { state, previous, change }: EditorUpdate, key = ''): void {
  const { memory } = cm;
  const record = (keys: string) => {
    if (memory.recording) memory.recording = { ...memory.recording, keys: memory.recording.keys + keys };
  };
  memory.held = [];
  if (!change) {
    memory.hasMoved = true;
    memory.hasSpareIndent = false;
    return record(key in MOVES ? key : '');
  }
  if (key in EDITS) return (remember(cm, key, true), record(key));

  const caret = previous.selection.main.from;
  const index = change.sectionIndexAt(caret);
  const { from, to, newFrom, newTo } = change.section(index);
  if (index === change.sectionCount || from > caret) return;
  const lengthOf = (doc: typeof state.doc, start: number, end: number) => splitGraphemes(doc.slice(start, end)).length;
  const press = (name: string, count: number) => {
    for (let left = count; left > 0; left--) remember(cm, name, true);
    record(name.repeat(count));
  };
  const text = convertLineBreaks(state.doc.slice(newFrom, newTo), 'lf');
  const { head } = state.selection.main;
  press('<C-h>', lengthOf(previous.doc, from, caret));
  press('<Del>', lengthOf(previous.doc, caret, to));
  remember(cm, text, false);
  if (memory.recording)
    record(writeKeys([...splitGraphemes(text)].flatMap((unit) => (/\w/.test(unit) ? unit : ['<C-v>', unit]))));
  if (head >= newFrom && head < newTo) press('<Left>', lengthOf(state.doc, head, newTo));
}

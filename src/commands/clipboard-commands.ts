import { copiedParts, ScatteredTextError } from '../state/store/extension.js';
import { defineField } from '../state/store/field.js';
import type { EditorState } from '../state/store/state.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import { isEditable } from '../state/editing/transaction.js';
import { convertLineBreaks, splitLines } from '../text/line-breaks.js';
import { MAX_PAGED_STRING_LENGTH, TooLargeError } from '../text/page.js';
import {
  adoptText,
  breakAt,
  editAround,
  editRanges,
  hasWidth,
  isLineEnd,
  replacing,
  spaceBefore,
  textArgument,
} from './edit-ranges.js';
import { rowAround, selectedBlocks } from './line-blocks.js';
import { deleteRows } from './deleting-commands.js';

export interface ClipboardEntry {
  readonly text: string;
  /** Whole `lines` are pasted above the caret's line, and a `block` as a column. */
  readonly kind: 'text' | 'lines' | 'block';
}

const MAX_HISTORY_ENTRIES = 20;

/** What was copied or cut in this editor, the latest first. */
export const clipboardHistoryField = /* @__PURE__ */ defineField<readonly ClipboardEntry[]>([]);

/** Absent in Node, and on pages that are not served securely. */
const systemClipboard = (): Clipboard | undefined => globalThis.navigator?.clipboard;

/** Stops the copy that is still being read. Like the system's clipboard, it is shared by all editors. */
let slowCopy: AbortController | undefined;

function selectedEntry(state: EditorState): ClipboardEntry {
  const { doc, selection } = state;
  const isLines = selection.ranges.every((range) => range.empty);
  const ranges = isLines ? selectedBlocks(state) : selection.ranges;
  const parts = ranges.map((range) => copiedParts(state, range));
  const length = parts.flat().reduce((sum, { from, to }) => sum + to - from, 0);
  if (length > MAX_PAGED_STRING_LENGTH) {
    throw new TooLargeError(
      `${length} characters are too many to copy. The limit is ${MAX_PAGED_STRING_LENGTH}. Select less, or save the file (exportStream).`,
    );
  }
  const lineBreak = breakAt(state, selection.main.head);
  const text = parts.map((list) => list.map(({ from, to }) => doc.slice(from, to)).join('')).join(lineBreak);
  if (isLines && !state.options.singleLine) return { text: text + lineBreak, kind: 'lines' };
  return { text, kind: selection.box && ranges.length > 1 ? 'block' : 'text' };
}

function remember(store: EditorStore, entry: ClipboardEntry): void {
  let room = MAX_PAGED_STRING_LENGTH - entry.text.length;
  const earlier = clipboardHistoryField
    .read(store.getState())
    .filter(({ text }) => text !== entry.text && (room -= text.length) > 0);
  store.set(clipboardHistoryField, [entry, ...earlier].slice(0, MAX_HISTORY_ENTRIES));
}

export function writeClipboard(store: EditorStore, { text }: ClipboardEntry): void {
  systemClipboard()?.writeText(text).catch(store.reportError);
}

/** Copies the selection, or the lines of its carets, to the history and to `write`. A cut when read-only only copies. */
export function copySelection(store: EditorStore, cut: boolean, write = writeClipboard): boolean {
  const state = store.getState();
  if (state.doc.length === 0) return false;
  slowCopy?.abort();
  let entry: ClipboardEntry;
  try {
    entry = selectedEntry(state);
  } catch (error) {
    if (cut || !(error instanceof ScatteredTextError)) throw error;
    error.copy(store, (slowCopy = new AbortController()).signal, (text) => remember(store, { text, kind: 'text' }));
    return true;
  }
  const { ranges } = state.selection;
  const isSelected = ranges.some(hasWidth);
  // Virtual space holds no text to take.
  if (isSelected && ranges.every((range) => range.empty)) return false;
  remember(store, entry);
  if (cut && !isSelected) deleteRows(store);
  else if (cut)
    editRanges(store, (range) => ({
      from: range.from,
      to: range.to,
      space: isLineEnd(state, range.to) ? spaceBefore(range) : 0,
    }));
  write(store, entry);
  return true;
}

/**
 * Inserts text as pasting does: with the document's breaks, and one line to each range where the numbers agree.
 * Without a `kind`, text that is in the history is pasted as it was copied. Call it in a command or in `store.perform`.
 */
export function insertPasted(store: EditorStore, text: string, kind?: string): boolean {
  const state = store.getState();
  const { ranges } = state.selection;
  if (!text || !isEditable(state)) return false;
  // A system's clipboard changes line breaks, and turns the undecodable bytes of a file into U+FFFD.
  const asOnClipboard = (copied: string) => convertLineBreaks(copied, 'lf').replace(/\p{Cs}/gu, '\ufffd');
  const wanted = asOnClipboard(text);
  const entry = clipboardHistoryField.read(state).find((copied) => asOnClipboard(copied.text) === wanted);
  if (entry && text.includes('\ufffd')) text = entry.text;
  const plain = convertLineBreaks(text, 'lf');
  kind ||= entry?.kind;
  if (state.options.singleLine) kind = 'text';

  if (kind === 'block' && ranges.length === 1) return store.run('insertColumn', text);
  const lines = ranges.length > 1 ? splitLines(kind === 'block' ? plain : plain.replace(/\n$/, '')) : [];
  const isSpread = lines.length === ranges.length;
  if (kind === 'lines' && ranges.every((range) => range.empty)) {
    const starts = new Map(ranges.map(({ from }, index) => [rowAround(state, from).from, index]));
    const textFor = (index: number) => (isSpread && starts.size === ranges.length ? `${lines[index]}\n` : text);
    return editAround(
      store,
      Array.from(starts, ([from, index]) => ({ from, insert: adoptText(state, textFor(index), from) })),
    );
  }
  return editRanges(store, (range, _state, index) =>
    replacing(range, isSpread ? lines[index]! : adoptText(state, text, range.from)),
  );
}

export const clipboardCommands = {
  clipboardCopy: (store) => copySelection(store, false),
  clipboardCut: (store) => isEditable(store.getState()) && copySelection(store, true),
  /** Pastes its argument, else what the system's clipboard holds, else, where there is none, the last copy. */
  clipboardPaste(store, argument) {
    if (argument !== undefined) return insertPasted(store, textArgument('clipboardPaste', argument));
    const state = store.getState();
    const clipboard = systemClipboard();
    if (!clipboard?.readText || !isEditable(state))
      return insertPasted(store, clipboardHistoryField.read(state)[0]?.text ?? '');
    clipboard
      .readText()
      .then((text) => store.getState().documentId === state.documentId && store.run('clipboardPaste', text))
      .catch(store.reportError);
    return true;
  },
} satisfies Record<string, Command>;

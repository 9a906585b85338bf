import {
  announce,
  convertLineBreaks,
  EditorSelection,
  ifLoaded,
  labelCommands,
  type EditorState,
  type EditorStore,
  type Extension,
} from '../../index.js';
import { endOn, firstWhere, offsetOfLine, sliceLines, startOn, type Hunk, type Side } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';
import { countLines } from '../live/word-marks.js';
import type { DiffMessages } from './messages.js';

/** A store that shows one side of a comparison. */
export interface ComparedSide {
  readonly side: Side;
  readonly read: (state: EditorState) => Comparison | undefined;
  readonly messages: () => DiffMessages;
}

const MAX_SPOKEN_LENGTH = 400;

export const caretLine = ({ doc, selection }: EditorState) => doc.lineAt(selection.main.head);

/** The index of the hunk that holds a line or, having no lines on this side, stands just above it. Otherwise -1. */
export function hunkIndexAt(hunks: readonly Hunk[], side: Side, line: number): number {
  const index = firstWhere(hunks, (hunk) => startOn(hunk, side) > line) - 1;
  const hunk = hunks[index];
  return hunk && line < Math.max(endOn(hunk, side), startOn(hunk, side) + 1) ? index : -1;
}

function describe(comparison: Comparison, index: number, side: Side, messages: DiffMessages): string {
  const hunk = comparison.hunks[index]!;
  function textOn(one: Side): string | undefined {
    const lines = sliceLines(comparison[one], startOn(hunk, one), endOn(hunk, one));
    return lines.slice(0, Math.min(lines.length, MAX_SPOKEN_LENGTH)) + (lines.length > MAX_SPOKEN_LENGTH ? '…' : '');
  }
  return messages.describeChange({
    number: index + 1,
    count: comparison.hunks.length,
    line: startOn(hunk, side) + 1,
    removed: countLines(comparison, hunk, 'a'),
    added: countLines(comparison, hunk, 'b'),
    removedText: ifLoaded(() => textOn('a')) ?? '',
    addedText: ifLoaded(() => textOn('b')) ?? '',
  });
}

/** Puts the original lines of a hunk back, as one undo step. It is the user's edit, so `readOnly` refuses it. */
export function revertHunk(store: EditorStore, { a, b, options }: Comparison, hunk: Hunk): boolean {
  const { lineBreak } = store.getState();
  const original = sliceLines(a, hunk.fromA, hunk.toA).toString();
  // Where the style of breaks is ignored, the two texts may differ in it, and the document keeps its own.
  const converts = (options.ignoreLineBreaks || options.ignoreWhitespace) && lineBreak !== 'mixed';
  const insert = converts ? convertLineBreaks(original, lineBreak) : original;
  const from = offsetOfLine(b, hunk.fromB);
  return store.dispatch({
    edits: [{ from, to: offsetOfLine(b, hunk.toB), insert }],
    selection: EditorSelection.single(from),
    origin: 'command',
  });
}

/** `nextChange` and `previousChange`, which wrap around and tell a screen reader of the change, and `revertChange`. */
export function changeCommands({ side, read, messages }: ComparedSide): Extension {
  let hasMoved = false;

  function move(store: EditorStore, step: 1 | -1): boolean {
    const state = store.getState();
    const comparison = read(state);
    if (!comparison) return false;
    const { hunks } = comparison;
    if (hunks.length === 0) return (announce(store, messages().noChanges), true);
    const line = caretLine(state);
    const after = firstWhere(hunks, (hunk) => startOn(hunk, side) > line);
    const before = after - (hunkIndexAt(hunks, side, line) < 0 ? 1 : 2);
    // A caret that starts in the first change has not been taken there.
    const wanted = step < 0 ? before : !hasMoved && state.selection.main.head === 0 ? 0 : after;
    const index = (wanted + hunks.length) % hunks.length;
    const offset = offsetOfLine(state.doc, startOn(hunks[index]!, side));
    store.dispatch({ selection: EditorSelection.single(offset), reveal: false });
    store.reveal(offset, 'center');
    hasMoved = true;
    // After whatever is said of the line that the caret comes to.
    queueMicrotask(() => announce(store, describe(comparison, index, side, messages())));
    return true;
  }

  function revertChange(store: EditorStore, line: unknown): boolean {
    const state = store.getState();
    const comparison = read(state);
    const hunk =
      comparison?.hunks[hunkIndexAt(comparison.hunks, side, typeof line === 'number' ? line : caretLine(state))];
    return !!hunk && side === 'b' && revertHunk(store, comparison, hunk);
  }

  return {
    commands: { nextChange: (store) => move(store, 1), previousChange: (store) => move(store, -1), revertChange },
    keys: { F7: 'nextChange', 'Shift+F7': 'previousChange' },
    start(store) {
      const { nextChange, previousChange, revertChange } = messages();
      return labelCommands(store, { nextChange, previousChange, revertChange });
    },
  };
}

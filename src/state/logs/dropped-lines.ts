import { defineField } from '../store/field.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';

const droppedField = /* @__PURE__ */ defineField(0, { resetOnLoad: true });

/** How many lines `maxLines` has taken from the start of the document. The numbers that the user sees count them. */
export function droppedLines(state: EditorState): number {
  return droppedField.read(state);
}

/** Removes the lines that are more than `maxLines` allows, the oldest first. */
export function dropOldLines(store: EditorStore, source: unknown): void {
  const state = store.getState();
  const excess = state.doc.lineCount - (state.options.maxLines ?? Infinity);
  if (excess <= 0) return;
  store.edit({ from: 0, to: state.doc.lineStart(excess) }, { history: false, source });
  store.set(droppedField, droppedLines(state) + excess);
}

import { lineBreakAt } from '../../state/store/document.js';
import { EditorSelection, SelectionRange } from '../../state/selection/selection.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { lineBreakText, splitLines } from '../../text/line-breaks.js';
import type { Hint } from './hint.js';

/** Puts a hint in place of the prefix at every caret that has this prefix before it, as one undo step. */
export function acceptHint(store: EditorStore, hint: Hint, prefix: string): void {
  const state = store.getState();
  const { doc, selection, options } = state;
  const text = hint.insert ?? hint.label;
  const caret = Math.max(0, hint.caret ?? text.length);
  let growth = 0;
  const edits: { from: number; to: number; insert: string }[] = [];
  const ranges = selection.ranges.map((range, index) => {
    const { to } = range;
    const from = range.from - prefix.length;
    if (from < (selection.ranges[index - 1]?.to ?? 0) || doc.slice(from, range.from) !== prefix) {
      return new SelectionRange(range.anchor + growth, range.head + growth, range);
    }
    // Further lines of a hint are indented like the first.
    const start = doc.lineStart(doc.lineAt(from));
    const indentation = /^[ \t]*/.exec(doc.slice(start, Math.min(from, start + 1000)))![0];
    const joint = options.singleLine ? ' ' : lineBreakText[lineBreakAt(state, from)] + indentation;
    const padding = ' '.repeat(range.empty ? (range.headSpace ?? 0) : 0);
    const written = (part: string) => padding + splitLines(part).join(joint);
    const insert = written(text);
    const head = from + growth + written(text.slice(0, caret)).length;
    edits.push({ from, to, insert });
    growth += insert.length - (to - from);
    return new SelectionRange(head);
  });
  store.dispatch({ edits, selection: new EditorSelection(ranges, selection.mainIndex) });
}

import { Change } from '../../text/change.js';
import { convertLineBreaks, lineBreakText, type LineBreak } from '../../text/line-breaks.js';
import { Rope } from '../../text/rope.js';
import { checkLineBreak } from '../store/options.js';
import type { EditorStore } from '../store/store-types.js';
import { withLineBreak } from './transaction.js';

/** The change that turns every break into one kind. Each break is a section of its own, so ranges keep their place. */
function lineBreakConversion(doc: Rope, lineBreak: LineBreak): Change {
  const text = doc.toString();
  const wanted = lineBreakText[lineBreak];
  const bounds: number[] = [];
  let growth = 0;
  for (const { 0: found, index } of text.matchAll(/\r\n?|\n/g)) {
    if (found === wanted) continue;
    bounds.push(index, index + found.length, index + growth, index + growth + wanted.length);
    growth += wanted.length - found.length;
  }
  return new Change(doc, bounds.length > 0 ? Rope.from(convertLineBreaks(text, lineBreak)) : doc, bounds);
}

/**
 * The user's conversion has the origin `replace`. Like Replace All, it passes through the filters, and reaches folded
 * and hidden lines. If it is refused, nothing changes.
 */
export function setLineBreak(store: EditorStore, lineBreak: LineBreak, origin: 'api' | 'replace' = 'api'): void {
  store.perform(() => {
    checkLineBreak(lineBreak);
    const { doc } = store.getState();
    const edits = doc.paged ? undefined : lineBreakConversion(doc, lineBreak);
    if (edits && !edits.empty && !store.dispatch({ edits, origin })) return;
    store.update((state) => withLineBreak({ ...state, chosenLineBreak: lineBreak }));
  });
}

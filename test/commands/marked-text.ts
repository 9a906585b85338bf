// Text with its selection drawn in: `‸` is a caret, and `«` and `»` are the anchor and the head of a range.
import { createEditorStore, type EditorStoreOptions } from '../../src/commands/index.js';
import { EditorSelection, SelectionRange } from '../../src/state/selection/selection.js';
import type { EditorStore } from '../../src/state/store/store-types.js';

export function loadMarked(store: EditorStore, marked: string): EditorStore {
  const ranges: SelectionRange[] = [];
  let removed = 0;
  let open: number | undefined;
  const text = marked.replace(/[‸«»]/g, (mark, index: number) => {
    const offset = index - removed++;
    if (mark === '‸') ranges.push(new SelectionRange(offset));
    else if (open === undefined) open = offset;
    else {
      ranges.push(mark === '»' ? new SelectionRange(open, offset) : new SelectionRange(offset, open));
      open = undefined;
    }
    return '';
  });
  store.setText(text);
  if (ranges.length > 0) store.dispatch({ selection: new EditorSelection(ranges) });
  return store;
}

export function storeOf(marked: string, options?: EditorStoreOptions): EditorStore {
  return loadMarked(createEditorStore(options), marked);
}

/** Virtual space before a caret is drawn as `·`. */
export function markedText(store: EditorStore): string {
  const { doc, selection } = store.getState();
  let text = '';
  let end = 0;
  for (const { from, to, anchor, empty, headSpace = 0 } of selection.ranges) {
    const [first, last] = anchor === from ? '«»' : '»«';
    text += doc.slice(end, from) + (empty ? `${'·'.repeat(headSpace)}‸` : first + doc.slice(from, to) + last);
    end = to;
  }
  return text + doc.slice(end);
}

/** Runs commands that are named in one string, apart by spaces. */
export function run(store: EditorStore, ids: string): string {
  for (const id of ids.split(' ')) store.run(id);
  return markedText(store);
}

export function typeInto(store: EditorStore, text: string): string {
  for (const character of text) {
    if (character === '\n') store.run('insertBreak');
    else store.run('insertText', character);
  }
  return markedText(store);
}

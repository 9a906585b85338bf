import { announce } from './announce.js';
import { appearanceOf } from './appearance.js';
import type { EditorView } from '../editor-view.js';
import type { MessageOverrides, Messages } from './messages.js';

const count = (lines: number) => (lines === 0 ? 'within a line' : lines === 1 ? '1 line' : `${lines} lines`);

const DEFAULT_MESSAGES: Messages['folding'] = {
  collapsed: (lines) => `Collapsed ${count(lines)}`,
  expanded: (lines) => `Expanded ${count(lines)}`,
};

/** Tells screen readers, whose text no fold changes, what is collapsed or expanded while a view has the focus. */
export function announceFolding(view: EditorView): () => void {
  const { store } = view;
  return store.subscribe(({ state: { doc, hidden }, previous }) => {
    const lines = hidden.weight - previous.hidden.weight;
    const direction = lines || hidden.size - previous.hidden.size;
    if (!direction || doc !== previous.doc || !view.getFrame().focused) return;
    const name = direction > 0 ? 'collapsed' : 'expanded';
    const overrides: MessageOverrides | undefined = store.companion(appearanceOf).get().messages;
    announce(store, (overrides?.folding?.[name] ?? DEFAULT_MESSAGES[name])(Math.abs(lines)));
  });
}

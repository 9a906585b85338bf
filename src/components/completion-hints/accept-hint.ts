import { insertSnippet } from '../../commands/snippets/insert-snippet.js';
import { parseSnippet, type SnippetPart } from '../../commands/snippets/parse-snippet.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { Hint } from './hint.js';

function partsOf({ snippet, label, insert = label, caret = insert.length }: Hint): SnippetPart[] {
  if (snippet !== undefined) return parseSnippet(snippet);
  const at = Math.max(0, caret);
  return [insert.slice(0, at), { name: 0, parts: [] }, insert.slice(at)];
}

/**
 * Inserts a hint at every caret that has the text `before` in front of it. The hint replaces that text, and also `after`
 * if that follows the caret. The hint's `edits` refer to the present document, and are part of the same undo step.
 */
export function acceptHint(store: EditorStore, hint: Hint, before: string, after = ''): void {
  const { doc } = store.getState();
  insertSnippet(store, partsOf(hint), {
    edits: hint.edits,
    keepTabs: hint.snippet === undefined,
    target(range) {
      const [from, to] = [range.from - before.length, Math.min(doc.length, range.to + after.length)];
      if (from < 0 || doc.slice(from, range.from) !== before) return undefined;
      return { from, to: doc.slice(range.to, to) === after ? to : range.to };
    },
  });
}

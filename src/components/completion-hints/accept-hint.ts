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
 * Puts a hint in place of `before` at every caret that follows this text, and of `after` where that comes next. With
 * the hint's `edits`, which refer to the present document, it is one undo step.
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

import { createEditorStore } from '../../src/commands/create-editor-store.js';
import { createFindAndReplace, type FindAndReplaceOptions, type FindQuery } from '../../src/search/index.js';
import { editorTarget } from '../../src/state/find/index.js';
import { areInseparable, summarize } from '../../src/text/line-breaks.js';
import { Rope, type RopePage } from '../../src/text/rope.js';

export const regex = (text: string, more?: Partial<FindQuery>): FindQuery => ({ text, mode: 'regex', ...more });

export function setUp(text: string | Rope, options: FindAndReplaceOptions = {}) {
  const store = createEditorStore();
  store.load(typeof text === 'string' ? Rope.from(text) : text);
  const search = createFindAndReplace({ targets: [editorTarget(store)], ...options });
  const selected = () => [store.getState().selection.main.from, store.getState().selection.main.to];
  return { store, search, selected };
}

export async function rangesOf(text: string | Rope, query: FindQuery, options?: FindAndReplaceOptions) {
  const results = await setUp(text, options).search.findAll(query);
  return [...results].map(({ from, to }) => [from, to]);
}

export async function replaced(text: string, query: FindQuery, replacement: string, options?: FindAndReplaceOptions) {
  const { store, search } = setUp(text, options);
  await search.replaceAll(query, replacement);
  return store.getText();
}

/** A rope of pages that are in memory only while they are held. */
export function pagedRope(text: string, pageSize: number) {
  const counts = { held: 0, mostHeld: 0 };
  const pages: RopePage[] = [];
  for (let from = 0, to; from < text.length; from = to) {
    to = from + pageSize;
    if (areInseparable(text.charCodeAt(to - 1), text.charCodeAt(to))) to++;
    const part = text.slice(from, to);
    let holds = 0;
    pages.push({
      summary: { ...summarize(part), firstUnit: part.charCodeAt(0), lastUnit: part.charCodeAt(part.length - 1) },
      peek: () => (holds > 0 ? Rope.from(part) : undefined),
      async hold() {
        await undefined;
        if (holds++ === 0) counts.mostHeld = Math.max(counts.mostHeld, ++counts.held);
        return () => void (--holds === 0 && counts.held--);
      },
    });
  }
  return { rope: Rope.fromPages(pages), counts };
}

export async function textOf(rope: Rope): Promise<string> {
  let text = '';
  for (const piece of rope.pieces()) {
    if (typeof piece === 'string') text += piece;
    else {
      const release = await piece.page.hold();
      text += piece.page.peek()!.slice(piece.from, piece.to);
      release();
    }
  }
  return text;
}

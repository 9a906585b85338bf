import { summarize } from '../../src/text/line-breaks.js';
import { Rope, type RopePage } from '../../src/text/rope.js';

/** A document of `count` pages of one text, each in memory only while it is held. */
export function pagedDocument(text: string, count: number): { doc: Rope; loaded: Set<number> } {
  const content = Rope.from(text);
  const summary = { ...summarize(text), firstUnit: text.charCodeAt(0), lastUnit: text.charCodeAt(text.length - 1) };
  const loaded = new Set<number>();
  const pages = Array.from({ length: count }, (_, index): RopePage => {
    let holds = 0;
    return {
      summary,
      peek: () => (holds > 0 ? content : undefined),
      async hold() {
        await Promise.resolve();
        loaded.add(index);
        holds++;
        return () => void holds--;
      },
    };
  });
  return { doc: Rope.fromPages(pages), loaded };
}

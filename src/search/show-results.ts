import { checkRange, type TextRange } from '../text/positions.js';
import { Rope } from '../text/rope.js';
import { MAX_SEARCHES } from './find-and-replace.js';
import { sessionOf } from './find-session.js';
import { FindReport, FindResults, resultGroups } from './results.js';
import type { FindAndReplace } from './search-types.js';
import type { FindDocument, FindText } from './target.js';

/** Places that were found by something other than a search, such as the references to a symbol. */
export interface GivenResults {
  /** What was looked for. */
  readonly name: string;
  /** Stands where a search shows the name of its target. */
  readonly description: string;
  readonly documents: readonly {
    readonly document: FindDocument;
    /** What `document.read()` gave. The ranges are in its offsets. */
    readonly content: FindText;
    readonly ranges: readonly TextRange[];
  }[];
}

/** Lists results as the latest of a search's `searches`. Returns whether a `<FindResultTree>` is there to show them. */
export function showResults(search: FindAndReplace, { name, description, documents }: GivenResults): boolean {
  const report = new FindReport({ text: name }, description, () => {});
  const groupOf = resultGroups(report);
  for (const { document, content, ranges } of documents) {
    const rope = content.text instanceof Rope ? content.text : Rope.from(content.text);
    for (const { from, to } of ranges) checkRange(from, to, rope.length);
    if (ranges.length === 0) continue;
    const offsets = [...ranges].sort((a, b) => a.from - b.from || a.to - b.to).flatMap(({ from, to }) => [from, to]);
    const node = new FindResults(document.name, groupOf(document.folders ?? []), { document, content, rope });
    node.add(ranges.length, offsets);
  }
  report.status = 'done';
  report.progress = 1;
  search.configure({ searches: [report, ...search.getState().searches].slice(0, MAX_SEARCHES) });
  return sessionOf(search).getState().parts.includes('tree');
}

import type { EditorStore } from '../../state/store/store-types.js';
import { PageHolder, pagesOf } from '../../text/page-holder.js';
import type { Holdable } from '../../text/page.js';
import { shownRanges } from './row-content.js';
import type { DrawnFrame } from './drawn-frame.js';

const SLICE_MILLISECONDS = 8;

/** Pages within this many characters of the view are loaded before they are scrolled to. */
const READ_AHEAD = 30_000;

/** What a view does between frames: it keeps its pages in memory, and has guessed colours made exact. */
export class BackgroundWork {
  readonly #pages: PageHolder;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #topRow = -1;

  /** `missing` is filled by whoever draws, and emptied here once the view has moved on. */
  constructor(
    private readonly store: EditorStore,
    private readonly missing: Set<Holdable>,
    private readonly redraw: () => void,
  ) {
    this.#pages = new PageHolder(store.reportError, redraw);
  }

  /** Before a frame in which the view may have moved. */
  prepare(topRow: number): void {
    if (topRow !== this.#topRow) this.missing.clear();
    this.#topRow = topRow;
  }

  after({ state: { doc, highlighter }, drawn }: DrawnFrame): void {
    const wanted = [...this.missing];
    const ranges = (doc.paged ? drawn : []).flatMap(({ layout, content: { pieces } }) =>
      layout ? shownRanges(layout, pieces[0]!.start, pieces.at(-1)!.end) : [],
    );
    ranges.forEach(({ from, to }, index) => {
      const [before, after] = [index === 0 ? READ_AHEAD : 1, index === ranges.length - 1 ? READ_AHEAD : 1];
      wanted.push(...pagesOf(doc, from - before, to + after));
    });
    this.#pages.set(wanted);
    if (highlighter.pending) this.#timer ??= setTimeout(() => this.#highlight());
  }

  stop(): void {
    this.#pages.set([]);
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #highlight(): void {
    const { highlighter } = this.store.getState();
    const hasChanged = highlighter.work(SLICE_MILLISECONDS);
    this.#timer = highlighter.pending ? setTimeout(() => this.#highlight()) : undefined;
    if (hasChanged) this.redraw();
  }
}

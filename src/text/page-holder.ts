import type { Holdable, Release } from './page.js';
import type { Rope } from './rope.js';

/** Keeps a changing set of pages in memory. */
export class PageHolder {
  #held = new Map<Holdable, Promise<Release | undefined>>();

  /** `onLoad` is called as each page arrives. A page that fails is asked for again only when its file is retried. */
  constructor(
    private readonly onError: (error: unknown) => void,
    private readonly onLoad?: () => void,
  ) {}

  set(pages: Iterable<Holdable>): void {
    const earlier = this.#held;
    this.#held = new Map();
    for (const page of pages) this.#held.set(page, this.#held.get(page) ?? earlier.get(page) ?? this.#hold(page));
    for (const [page, holding] of earlier) if (!this.#held.has(page)) void holding.then((release) => release?.());
  }

  async #hold(page: Holdable): Promise<Release | undefined> {
    const release = await page.hold().catch((error: unknown) => void (this.#held.has(page) && this.onError(error)));
    if (release && this.#held.has(page)) queueMicrotask(() => this.onLoad?.());
    if (!release) {
      const failed = this.#held.get(page);
      void page.whenRetried?.().then(() => {
        if (failed && this.#held.get(page) === failed) this.#held.set(page, this.#hold(page));
      });
    }
    return release;
  }
}

/** The pages that a range touches, in memory or not. The range is cut to the document. */
export function pagesOf(doc: Rope, from: number, to: number): Holdable[] {
  if (!doc.paged) return [];
  const pieces = [...doc.pieces(Math.max(from, 0), Math.min(to, doc.length))];
  return pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.page));
}

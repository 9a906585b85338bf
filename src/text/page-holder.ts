import type { Holdable } from './page.js';
import type { Rope } from './rope.js';

/** Keeps a changing set of pages in memory. */
export class PageHolder {
  #held = new Map<Holdable, AbortController>();

  /** `onLoad` is called as each page arrives. A page that fails is asked for again only when its file is retried. */
  constructor(
    private readonly onError: (error: unknown) => void,
    private readonly onLoad?: () => void,
  ) {}

  set(pages: Iterable<Holdable>): void {
    const earlier = this.#held;
    this.#held = new Map();
    for (const page of pages) this.#held.set(page, this.#held.get(page) ?? earlier.get(page) ?? this.#hold(page));
    for (const [page, controller] of earlier) if (!this.#held.has(page)) controller.abort();
  }

  #hold(page: Holdable, controller = new AbortController()): AbortController {
    const { signal } = controller;
    page.hold(signal).then(
      (release) => {
        if (signal.aborted) return release();
        // Release in a microtask, because other listeners to the same update may still read the page.
        signal.onabort = () => queueMicrotask(release);
        queueMicrotask(() => this.onLoad?.());
      },
      (error: unknown) => {
        if (signal.aborted) return;
        this.onError(error);
        void page.whenRetried?.().then(() => signal.aborted || this.#hold(page, controller));
      },
    );
    return controller;
  }
}

/** The pages that a range touches, in memory or not. The range is cut to the document. */
export function pagesOf(doc: Rope, from: number, to: number): Holdable[] {
  if (!doc.paged) return [];
  const pieces = [...doc.pieces(Math.max(from, 0), Math.min(to, doc.length))];
  return pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.page));
}

import type { RopePage } from '../text/rope.js';
import type { Slicer } from './codec.js';
import { FilePage } from './file-page.js';

export interface PageContent {
  readonly text: string;
  /** Set where the bytes were asked for, and can be spelled in several ways. */
  readonly slice?: Slicer;
}

/** How much text to keep. Moving lines interleaves pieces of several pages, so one page is not enough. */
const KEPT_LENGTH = 2 ** 21;

/**
 * Reads pages for one pass over a text. Edits can cut a page into many pieces, which all share one read. It bypasses
 * the file's cache, so that nothing on screen is evicted.
 */
export class PageReader {
  /** The one that was used last comes last. */
  private readonly kept = new Map<RopePage, PageContent>();
  private length = 0;

  async read(page: RopePage, signal?: AbortSignal, needsBytes = false): Promise<PageContent> {
    const known = this.kept.get(page);
    const content = known ?? (await readContent(page, signal, needsBytes));
    if (!this.kept.delete(page)) this.length += content.text.length;
    this.kept.set(page, content);
    if (known) return known;
    for (const [oldest, { text }] of this.kept) {
      if (this.length <= KEPT_LENGTH || oldest === page) break;
      this.kept.delete(oldest);
      this.length -= text.length;
    }
    return content;
  }
}

async function readContent(page: RopePage, signal: AbortSignal | undefined, needsBytes: boolean): Promise<PageContent> {
  if (page instanceof FilePage) {
    const loaded = !needsBytes && page.peek();
    if (loaded) return { text: loaded.toString() };
    const bytes = await page.readBytes(signal);
    return { text: page.decode(bytes), slice: needsBytes ? page.codec.slicer?.(bytes) : undefined };
  }
  const release = await page.hold(signal);
  try {
    return { text: page.peek()!.toString() };
  } finally {
    release();
  }
}

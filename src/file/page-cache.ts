import type { Release } from '../text/page.js';
import type { Rope } from '../text/rope.js';
import type { FilePage, PageOwner } from './file-page.js';
import { untilAborted } from '../tasks/time-slices.js';

export interface PageLoadEvent {
  /** `cancel`: the view moved on before the page came. */
  readonly phase: 'start' | 'end' | 'cancel' | 'error';
  /** Counts from 0. */
  readonly page: number;
  /** Whether the page was only read ahead, with nothing waiting for it. */
  readonly readAhead: boolean;
  readonly error?: Error;
}

interface Entry {
  content?: Rope;
  loading?: Promise<void>;
  reading?: AbortController;
  holds: number;
  used: number;
}

/** The pages of one file, and the text of those that are held or were used last. */
export class PageCache implements PageOwner {
  readonly pages: FilePage[] = [];
  whenReadable: Promise<void> | undefined;
  /** How many holds wait for their page, or for the whole index. */
  waiting = 0;
  /** Why the last hold failed, until one succeeds. */
  error: Error | undefined;
  /** Called when `waiting` or `error` has changed. */
  onChange: (() => void) | undefined;
  private readonly entries = new Map<FilePage, Entry>();
  private readonly retries: (() => void)[] = [];
  private clock = 0;

  constructor(
    /** `Infinity` for a small file that stays whole in memory. */
    public maxPages: number,
    private readonly onPageLoad?: (event: PageLoadEvent) => void,
  ) {}

  peek(page: FilePage): Rope | undefined {
    const entry = this.entries.get(page);
    if (entry) entry.used = ++this.clock;
    return entry?.content;
  }

  /** Caches a page whose bytes have already been read. */
  put(page: FilePage, bytes: Uint8Array): void {
    this.announce({ phase: 'start', page: page.index, readAhead: false });
    this.entries.set(page, { content: page.decodeRope(bytes), holds: 0, used: ++this.clock });
    this.announce({ phase: 'end', page: page.index, readAhead: false });
    this.evict();
  }

  async hold(page: FilePage, signal?: AbortSignal): Promise<Release> {
    const entry = this.request(page, false);
    let isHeld = true;
    const release = () => {
      if (isHeld) entry.holds--;
      isHeld = false;
      this.evict();
    };
    const isFirst = entry.holds++ === 0;
    if (!entry.content) {
      await this.waitFor(
        untilAborted(entry.loading!, signal).then(
          () => this.retry(),
          (error: Error) => {
            release();
            if (!signal?.aborted) this.error = error;
            else if (entry.holds === 0 && !entry.content) this.abandon(page, entry);
            throw error;
          },
        ),
      );
    }
    if (isFirst) this.readAround(page);
    return release;
  }

  /** Counts a wait that the user should be told of. */
  async waitFor(work: Promise<void>): Promise<void> {
    this.waiting++;
    this.onChange?.();
    try {
      await work;
    } finally {
      this.waiting--;
      this.onChange?.();
    }
  }

  whenRetried(): Promise<void> {
    return new Promise((resolve) => this.retries.push(resolve));
  }

  /** Clears the error, and lets those still waiting for a failed page request it again. */
  retry(): void {
    this.error = undefined;
    for (const resolve of this.retries.splice(0)) resolve();
  }

  /** Frees the pages that nothing holds, unless the file is one that stays whole in memory. */
  dropIdle(): void {
    if (this.maxPages === Infinity) return;
    for (const [page, { holds, content }] of this.entries) if (holds === 0 && content) this.entries.delete(page);
  }

  private request(page: FilePage, readAhead: boolean): Entry {
    let entry = this.entries.get(page);
    if (!entry) {
      this.entries.set(page, (entry = { holds: 0, used: 0 }));
      entry.loading = this.load(page, entry, readAhead);
    }
    entry.used = ++this.clock;
    return entry;
  }

  private async load(page: FilePage, entry: Entry, readAhead: boolean): Promise<void> {
    const event = { page: page.index, readAhead };
    const { signal } = (entry.reading = new AbortController());
    this.announce({ ...event, phase: 'start' });
    try {
      entry.content = page.decodeRope(await page.readBytes(signal));
    } catch (error) {
      this.forget(page, entry);
      this.announce(
        signal.aborted ? { ...event, phase: 'cancel' } : { ...event, phase: 'error', error: error as Error },
      );
      throw error;
    }
    this.announce({ ...event, phase: 'end' });
    this.evict();
  }

  /** Cancels a load. Dragging the scrollbar passes hundreds of pages, and the last one must not wait behind them. */
  private abandon(page: FilePage, entry: Entry): void {
    this.forget(page, entry);
    entry.reading?.abort();
  }

  private forget(page: FilePage, entry: Entry): void {
    if (this.entries.get(page) === entry) this.entries.delete(page);
  }

  /** Loads the neighbours of a page, as far as there is room beside the pages that are held. */
  private readAround({ index }: FilePage): void {
    let room = this.maxPages - 1;
    for (const { holds, content } of this.entries.values()) if (holds > 0 || !content) room--;
    for (const page of [this.pages[index + 1], this.pages[index - 1]]) {
      // A failure shows when the page is wanted.
      if (page && room-- > 0) this.request(page, true).loading?.catch(() => {});
    }
  }

  private evict(): void {
    const excess = this.entries.size - this.maxPages;
    if (excess <= 0) return;
    const idle = [...this.entries].filter(([, { holds, content }]) => holds === 0 && content);
    for (const [page] of idle.sort(([, a], [, b]) => a.used - b.used).slice(0, excess)) this.entries.delete(page);
  }

  /** Calls the listener in a microtask, so that it cannot run during a render or make a load fail. */
  private announce(event: PageLoadEvent): void {
    if (this.onPageLoad) queueMicrotask(() => this.onPageLoad?.(event));
  }
}

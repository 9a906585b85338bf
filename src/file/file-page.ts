import { summarize } from '../text/line-breaks.js';
import type { Release } from '../text/page.js';
import type { Rope, RopePage } from '../text/rope.js';
import { titleOf, type CheckedSource } from './byte-source.js';
import type { Codec } from './codec.js';
import { changedError } from './errors.js';
import type { PageRecord } from './index-pages.js';

/** What the pages of one file share. */
export interface PageOwner {
  readonly codec: Codec;
  /** Pending while the file is being replaced by a save, when it cannot be read. */
  whenReadable: Promise<void> | undefined;
  peek(page: FilePage): Rope | undefined;
  hold(page: FilePage): Promise<Release>;
  whenRetried(): Promise<void>;
}

/** A page of a file. Its bytes never change, but a save or a retry can move them to another source. */
export class FilePage implements RopePage {
  constructor(
    readonly owner: PageOwner,
    readonly index: number,
    readonly summary: PageRecord,
    public source: CheckedSource,
    public offset: number,
  ) {}

  peek(): Rope | undefined {
    return this.owner.peek(this);
  }

  hold(): Promise<Release> {
    return this.owner.hold(this);
  }

  whenRetried(): Promise<void> {
    return this.owner.whenRetried();
  }

  /** Reads past the cache. */
  async readText(signal?: AbortSignal): Promise<string> {
    const { source, offset } = this;
    try {
      return this.decode(await source.read(offset, offset + this.summary.size, signal));
    } catch (error) {
      await this.owner.whenReadable;
      if (this.source === source) throw error;
      return this.readText(signal);
    }
  }

  /** Text that disagrees with the index would break the rope, so it is refused. */
  decode(bytes: Uint8Array): string {
    const text = this.owner.codec.decode(bytes);
    const [found, known] = [summarize(text), this.summary];
    const keys = ['length', 'breaks', 'crBreaks', 'crlfBreaks'] as const;
    if (keys.some((key) => found[key] !== known[key])) throw changedError(titleOf(this.source));
    return text;
  }
}

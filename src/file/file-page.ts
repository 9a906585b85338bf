import { summarize, type TextSummary } from '../text/line-breaks.js';
import type { Release } from '../text/page.js';
import { Rope, type RopePage } from '../text/rope.js';
import { titleOf, type Bytes, type CheckedSource } from './byte-source.js';
import type { Codec } from './codec.js';
import { changedError } from './errors.js';
import type { PageRecord } from './index-pages.js';

/** This many bytes, plus the few needed to reach a character boundary, fit in one leaf of a rope. */
const LEAF_BYTES = 2040;

/** What the pages of one file share. */
export interface PageOwner {
  /** Pending while the file is being replaced by a save, when it cannot be read. */
  whenReadable: Promise<void> | undefined;
  peek(page: FilePage): Rope | undefined;
  hold(page: FilePage, signal?: AbortSignal): Promise<Release>;
  whenRetried(): Promise<void>;
}

/** A page of a file. Its bytes never change, but a save or a retry can move them to another source. */
export class FilePage implements RopePage {
  constructor(
    readonly owner: PageOwner,
    readonly index: number,
    readonly summary: PageRecord,
    /** May be replaced only by a codec that decodes this page to the same text. */
    public codec: Codec,
    public source: CheckedSource,
    public offset: number,
  ) {}

  peek(): Rope | undefined {
    return this.owner.peek(this);
  }

  hold(signal?: AbortSignal): Promise<Release> {
    return this.owner.hold(this, signal);
  }

  whenRetried(): Promise<void> {
    return this.owner.whenRetried();
  }

  /** Reads from the source, bypassing the cache. */
  async readBytes(signal?: AbortSignal): Promise<Bytes> {
    const { source, offset } = this;
    try {
      return await source.read(offset, offset + this.summary.size, signal);
    } catch (error) {
      if (!(await this.hasMovedFrom(source))) throw error;
      return this.readBytes(signal);
    }
  }

  /**
   * Waits for any save in progress, then returns whether the page has moved to another source. If so, a failed read can
   * be retried.
   */
  async hasMovedFrom(source: CheckedSource): Promise<boolean> {
    await this.owner.whenReadable;
    return this.source !== source;
  }

  decode(bytes: Uint8Array): string {
    const text = this.codec.decode(bytes);
    this.check(summarize(text));
    return text;
  }

  /**
   * Decodes each leaf separately. A non-Latin-1 character then doubles the memory of one leaf, not of the whole page,
   * and a retained slice does not retain the page.
   */
  decodeRope(bytes: Uint8Array): Rope {
    const { codec } = this;
    let rope = Rope.from('');
    for (let rest = bytes; rest.length > 0;) {
      const size = rest.length > LEAF_BYTES ? codec.boundary(rest, LEAF_BYTES) : rest.length;
      rope = rope.concat(Rope.from(codec.decode(rest.subarray(0, size))));
      rest = rest.subarray(size);
    }
    this.check(rope.summary);
    return rope;
  }

  /** Text that disagrees with the index would break the rope, so it is refused. */
  check(found: TextSummary): void {
    const keys = ['length', 'breaks', 'crBreaks', 'crlfBreaks'] as const;
    if (keys.some((key) => found[key] !== this.summary[key])) throw changedError(titleOf(this.source));
  }
}

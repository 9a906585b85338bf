import type { Change } from '../text/change.js';
import type { TextRange } from '../text/positions.js';
import { RangeTree } from '../text/range-tree.js';
import type { LineTokens } from './line-tokens.js';
import type { ReadLine } from './structure/syntax-reader.js';

export interface CachedLine extends LineTokens {
  /** The part of the line that is tokenized. */
  readonly head: string;
  readonly length: number;
  readonly start: unknown;
  /** When it was last asked for. */
  used: number;
  /** Worked out when it is first asked for. */
  syntax?: ReadLine;
}

/** A line's weight is its length plus an overhead. The length is capped, so that several screens always fit. */
const MAX_WEIGHT = 1_000_000;
const MAX_LINE_WEIGHT = 2000;
const MAX_PAGED_LINE_WEIGHT = 3000;
const LINE_OVERHEAD = 64;

/** The tokens of a paged document would otherwise take several times the memory of its pages. */
const PAGED_FACTOR = 12;

/**
 * Recently tokenized lines, each at the offset where it was last seen. An offset is only a hint: whoever takes a line
 * from here compares its text and its state, so no edit can make an entry wrong.
 */
export class LineCache {
  private lines = new RangeTree<CachedLine>();
  private clock = 0;

  /** A cache of its own for the document after a change. */
  after(change: Change): LineCache {
    const next = new LineCache();
    next.clock = this.clock;
    next.lines = this.lines.map(change, ({ from }) => {
      const section = change.section(change.sectionIndexAt(from));
      const offset = change.mapOffset(from);
      return section.from < from && from < section.to ? undefined : { from: offset, to: offset };
    });
    return next;
  }

  /** What was cached for the line at a range: an entry with the same `head` if there is one. */
  find({ from, to }: TextRange, head?: string): CachedLine | undefined {
    const found = this.lines.between(from, to);
    return (found.find(({ value }) => value.head === head) ?? found[0])?.value;
  }

  use(line: CachedLine): CachedLine {
    line.used = ++this.clock;
    return line;
  }

  /** Stores `line` for a range. If that evicts other lines, returns the smallest `used` among those that remain. */
  put(range: TextRange, line: CachedLine, isTaken: boolean, isPaged: boolean): number | undefined {
    const { from } = range;
    const { length } = line.head;
    const capped = isPaged ? Math.min(length * PAGED_FACTOR, MAX_PAGED_LINE_WEIGHT) : Math.min(length, MAX_LINE_WEIGHT);
    const weight = Math.max(capped, length >> 3) + LINE_OVERHEAD;
    this.use(line);
    if (isTaken) this.lines = this.lines.remove(() => true, range);
    this.lines = this.lines.add([{ id: line.used, from, to: from, value: line, weight }]);
    if (this.lines.weight <= MAX_WEIGHT) return undefined;
    let room = MAX_WEIGHT * 0.75;
    const newestFirst = this.lines.all().sort((a, b) => b.value.used - a.value.used);
    const kept = newestFirst.filter((entry) => (room -= entry.weight!) > 0);
    this.lines = new RangeTree<CachedLine>().add(kept);
    return kept.at(-1)!.value.used;
  }
}

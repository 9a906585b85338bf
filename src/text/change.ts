import { checkRange, firstIndexWhere, type TextRange } from './positions.js';
import type { Rope } from './rope.js';

/** Replaces a range. Without `to` it only inserts; without `insert` it only deletes. */
export interface Edit {
  readonly from: number;
  readonly to?: number;
  readonly insert?: string | Rope;
}

/** One replaced range: `from` and `to` in the document before the change, `newFrom` and `newTo` in the one after. */
export interface ChangeSection extends TextRange {
  readonly newFrom: number;
  readonly newTo: number;
}

/** Which side of text that is inserted at its very place an offset ends up on. */
export type Bias = 'before' | 'after';

/** Edits closer together than this are applied as one string, which is cheaper than a path copy for each. */
const CLUSTER_GAP = 512;

/**
 * The step from one document to the next, as a value. It holds both ropes, which share all that did not change,
 * so it copies no text and inverts in the time it takes to list its sections.
 */
export class Change {
  readonly before: Rope;
  readonly after: Rope;
  /** `from`, `to`, `newFrom` and `newTo` of each section, in order. */
  private readonly bounds: ArrayLike<number>;

  /** For code that has built `after` itself. `bounds` holds `from`, `to`, `newFrom`, `newTo` for each section. @internal */
  constructor(before: Rope, after: Rope, bounds: ArrayLike<number>) {
    this.before = before;
    this.after = after;
    this.bounds = bounds;
  }

  /** All offsets refer to `doc`. Insertions at one offset keep their order. Overlapping edits are an error. */
  static of(doc: Rope, edits: Edit | readonly Edit[]): Change {
    const sorted = sortEdits('from' in edits ? [edits] : edits, doc.length);
    const bounds: number[] = [];
    let growth = 0;
    for (const { from, to = from, insert = '' } of sorted) {
      bounds.push(from, to, from + growth, from + growth + insert.length);
      growth += insert.length - (to - from);
    }
    return new Change(doc, applyEdits(doc, sorted), bounds);
  }

  get sectionCount(): number {
    return this.bounds.length / 4;
  }

  get empty(): boolean {
    return this.bounds.length === 0;
  }

  section(index: number): ChangeSection {
    const { bounds } = this;
    const at = index * 4;
    return { from: bounds[at]!, to: bounds[at + 1]!, newFrom: bounds[at + 2]!, newTo: bounds[at + 3]! };
  }

  *sections(): Generator<ChangeSection> {
    for (let index = 0; index < this.sectionCount; index++) yield this.section(index);
  }

  /** The index of the first section that ends at or after an offset of the old document, or `sectionCount`. */
  sectionIndexAt(offset: number): number {
    return firstIndexWhere(this.sectionCount, (index) => this.bounds[index * 4 + 1]! >= offset);
  }

  /** Whether any section overlaps or borders on a range of the old document. */
  touches(from: number, to: number): boolean {
    return this.bounds[this.sectionIndexAt(from) * 4]! <= to;
  }

  /** The change as plain edits, in offsets of the old document. Reads all the inserted text. */
  edits(): { from: number; to: number; insert: string }[] {
    return Array.from(this.sections(), ({ from, to, newFrom, newTo }) => ({
      from,
      to,
      insert: this.after.slice(newFrom, newTo),
    }));
  }

  /** Makes the same replacements in another document of the same length. */
  apply(doc: Rope): Rope {
    if (doc === this.before) return this.after;
    if (doc.length !== this.before.length) {
      throw new RangeError(`This change fits a document of length ${this.before.length}, not ${doc.length}.`);
    }
    const insertOf = ({ newFrom, newTo }: ChangeSection) => this.after.sliceRope(newFrom, newTo);
    return applyEdits(
      doc,
      Array.from(this.sections(), (section) => ({ ...section, insert: insertOf(section) })),
    );
  }

  invert(): Change {
    const { bounds } = this;
    const swapped = new Float64Array(bounds.length);
    for (let at = 0; at < bounds.length; at++) swapped[at] = bounds[at % 4 < 2 ? at + 2 : at - 2]!;
    return new Change(this.after, this.before, swapped);
  }

  /** This change and then `next`, as one. The document may have grown at its end between them, as a file's does. */
  compose(next: Change): Change {
    const grown = next.before.length - this.after.length;
    if (grown < 0) throw new RangeError('These changes do not follow one another.');
    const before = grown > 0 ? this.before.concat(next.before.sliceRope(this.after.length)) : this.before;
    return new Change(before, next.after, composeBounds(this.bounds, next.bounds));
  }

  /** The same change, from a rope that holds the same text as `before`. @internal */
  startingFrom(doc: Rope): Change {
    return new Change(doc, this.after, this.bounds);
  }

  /** The same change between two documents that both go on with `tail`. @internal */
  extend(tail: Rope): Change {
    return new Change(this.before.concat(tail), this.after.concat(tail), this.bounds);
  }

  /**
   * Moves an offset of the old document to the new one. The ends of a replaced range go to the ends of its
   * replacement. `bias` decides for an offset inside one, or at an insertion.
   */
  mapOffset(offset: number, bias: Bias = 'after'): number {
    const { bounds } = this;
    let at = this.sectionIndexAt(offset) * 4;
    if (bias === 'after') while (bounds[at + 4] === offset) at += 4;
    if (at >= bounds.length) return offset + this.after.length - this.before.length;
    const from = bounds[at]!;
    const to = bounds[at + 1]!;
    if (offset < from) return offset + bounds[at + 2]! - from;
    const toEnd = from < to && (offset === from || offset === to) ? offset === to : bias === 'after';
    return bounds[at + (toEnd ? 3 : 2)]!;
  }
}

function sortEdits(edits: readonly Edit[], length: number): Edit[] {
  const sorted = edits.filter(({ from, to = from, insert = '' }) => {
    checkRange(from, to, length);
    if (typeof insert !== 'string' && !(insert as Rope | null)?.root) {
      throw new TypeError(`The text to insert at ${from} must be a string or a Rope.`);
    }
    return from < to || insert.length > 0;
  });
  sorted.sort((a, b) => a.from - b.from || endOf(a) - endOf(b));
  for (let index = 1; index < sorted.length; index++) {
    const [a, b] = [sorted[index - 1]!, sorted[index]!];
    if (b.from < endOf(a)) throw new RangeError(`The edits ${a.from}–${endOf(a)} and ${b.from}–${endOf(b)} overlap.`);
  }
  return sorted;
}

function endOf(edit: Edit): number {
  return edit.to ?? edit.from;
}

function applyEdits(doc: Rope, sorted: readonly Edit[]): Rope {
  const isText = (edit: Edit) => typeof edit.insert !== 'object';
  const cluster = (a: Edit, b: Edit) => !doc.paged && b.from - endOf(a) < CLUSTER_GAP && isText(a) && isText(b);
  let result = doc;
  for (let last = sorted.length - 1, first; last >= 0; last = first - 1) {
    first = last;
    while (first > 0 && cluster(sorted[first - 1]!, sorted[first]!)) first--;
    const { from, insert = '' } = sorted[first]!;
    const to = endOf(sorted[last]!);
    if (first === last) {
      result = result.replace(from, to, insert);
      continue;
    }
    const old = doc.slice(from, to);
    const parts = [insert];
    for (let index = first + 1; index <= last; index++) {
      const edit = sorted[index]!;
      parts.push(old.slice(endOf(sorted[index - 1]!) - from, edit.from - from), edit.insert ?? '');
    }
    result = result.replace(from, to, parts.join(''));
  }
  return result;
}

/** Merges the sections of two changes that overlap or touch in the document between them. */
function composeBounds(first: ArrayLike<number>, second: ArrayLike<number>): number[] {
  const bounds: number[] = [];
  let firstAt = 0;
  let secondAt = 0;
  let firstGrowth = 0;
  let secondGrowth = 0;
  while (firstAt < first.length || secondAt < second.length) {
    const start = Math.min(first[firstAt + 2] ?? Infinity, second[secondAt] ?? Infinity);
    const [from, newFrom] = [start - firstGrowth, start + secondGrowth];
    let end = start;
    for (;;) {
      if (first[firstAt + 2]! <= end) {
        end = Math.max(end, first[firstAt + 3]!);
        firstGrowth = first[firstAt + 3]! - first[firstAt + 1]!;
        firstAt += 4;
      } else if (second[secondAt]! <= end) {
        end = Math.max(end, second[secondAt + 1]!);
        secondGrowth = second[secondAt + 3]! - second[secondAt + 1]!;
        secondAt += 4;
      } else break;
    }
    const [to, newTo] = [end - firstGrowth, end + secondGrowth];
    if (from < to || newFrom < newTo) bounds.push(from, to, newFrom, newTo);
  }
  return bounds;
}

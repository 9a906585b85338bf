import { Mapping, type Bias, type ChangeSection } from './mapping.js';
import { checkRange } from './positions.js';
import { rebase, type Rebased } from './rebase.js';
import type { Rope } from './rope.js';

/** Replaces a range. Without `to` it only inserts; without `insert` it only deletes. */
export interface Edit {
  readonly from: number;
  readonly to?: number;
  readonly insert?: string | Rope;
}

/** Edits closer together than this are applied as one string, which is cheaper than a path copy for each. */
const CLUSTER_GAP = 512;

/**
 * An immutable change from one document to the next. It holds both ropes, which share their unchanged text. So it
 * copies no text, and inverting it costs O(sections).
 */
export class Change extends Mapping {
  readonly before: Rope;
  private result: Rope | (() => Rope);

  /** For code that builds `after` itself. `bounds` holds `from`, `to`, `newFrom`, `newTo` for each section. @internal */
  constructor(before: Rope, after: Rope | (() => Rope), bounds: ArrayLike<number>) {
    super(bounds);
    this.before = before;
    this.result = after;
  }

  get after(): Rope {
    return typeof this.result === 'function' ? (this.result = this.result()) : this.result;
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

  override invert(): Change {
    return new Change(this.after, this.before, super.invert().bounds);
  }

  /** Combines this change and `next` into one. Text may have been appended between the two, as when a file grows. */
  override compose(next: Change): Change {
    const grown = next.before.length - this.after.length;
    if (grown < 0) throw new RangeError('These changes do not follow one another.');
    const before = grown > 0 ? this.before.concat(next.before.sliceRope(this.after.length)) : this.before;
    return new Change(before, next.after, super.compose(next).bounds);
  }

  /**
   * Rewrites this change to apply after `over`, which starts from the same document. Text that `over` inserted is kept.
   * If both insert at one offset, `bias` says on which side this change's text goes. So `a` followed by `b.map(a)`
   * gives the same text as `b` followed by `a.map(b, 'before')`. No page is read until `after` is used.
   */
  map(over: Change, bias: Bias = 'after'): Change {
    if (over.before.length !== this.before.length)
      throw new RangeError('These changes start from different documents.');
    return this.rebase(over, over.after, bias).change;
  }

  /**
   * Like `map`, but needs only the other change's mapping and its resulting document, `onto`. The returned `over` is
   * the other change, rewritten to apply after this one. @internal
   */
  rebase(over: Mapping, onto: Rope, bias: Bias): { change: Change; over: Mapping } {
    if (over.empty) return { change: this.startingFrom(onto), over };
    const own = rebase(this, over, bias);
    const other = rebase(over, this, bias === 'after' ? 'before' : 'after');
    // Both ways give the same text. The one with fewer sections cuts fewer pages.
    const after = () =>
      own.sources.length <= other.sources.length ? copyInto(onto, own, this.after) : copyInto(this.after, other, onto);
    return { change: new Change(onto, after, own.mapping.bounds), over: other.mapping };
  }

  /** The same change, from a rope that holds the same text as `before`. @internal */
  startingFrom(doc: Rope): Change {
    return new Change(doc, this.after, this.bounds);
  }
}

function copyInto(doc: Rope, { mapping, sources }: Rebased, source: Rope): Rope {
  const edits = sources.map((start, index): Edit => {
    const { from, to, newFrom, newTo } = mapping.section(index);
    const end = start + newTo - newFrom;
    const isShort = start === end || (!source.paged && end - start < CLUSTER_GAP);
    return { from, to, insert: isShort ? (start < end ? source.slice(start, end) : '') : source.sliceRope(start, end) };
  });
  return applyEdits(doc, edits);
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

import { areInseparable } from '../../text/line-breaks.js';
import type { Mapping } from '../../text/mapping.js';
import { checkIndex, type TextRange } from '../../text/positions.js';
import type { Rope } from '../../text/rope.js';

/** What a range can carry besides its two offsets. */
export interface RangeDetails {
  /** How many cells past the end of its line an end stands, in virtual space. */
  readonly anchorSpace?: number;
  readonly headSpace?: number;
  /** The view column that moving up and down aims for. */
  readonly goalColumn?: number;
  /** Where a row wraps at the head, the caret shows at the end of the upper part, not the start of the lower. */
  readonly upstream?: boolean;
}

/** A caret or a selected range. The anchor stays where it is when the range is extended; the head moves. */
export class SelectionRange implements TextRange, RangeDetails {
  declare readonly anchorSpace?: number;
  declare readonly headSpace?: number;
  declare readonly goalColumn?: number;
  declare readonly upstream?: boolean;
  readonly anchor: number;
  readonly head: number;

  constructor(anchor: number, head = anchor, details?: RangeDetails) {
    this.anchor = anchor;
    this.head = head;
    if (details?.anchorSpace) this.anchorSpace = details.anchorSpace;
    if (details?.headSpace) this.headSpace = details.headSpace;
    if (details?.goalColumn !== undefined) this.goalColumn = details.goalColumn;
    if (details?.upstream) this.upstream = true;
  }

  get from(): number {
    return Math.min(this.anchor, this.head);
  }

  get to(): number {
    return Math.max(this.anchor, this.head);
  }

  /** Whether it holds no text. It may still span virtual space. */
  get empty(): boolean {
    return this.anchor === this.head;
  }
}

/** A corner of a column selection, as a row and a cell. */
export interface BoxCorner {
  readonly row: number;
  readonly column: number;
}

/** The rectangle that a column selection's ranges were made from, kept so that it can be extended. */
export interface SelectionBox {
  readonly anchor: BoxCorner;
  readonly head: BoxCorner;
}

/** One or more ranges, in order and not overlapping. */
export class EditorSelection {
  readonly ranges: readonly SelectionRange[];
  /** The range that is scrolled to and that input methods follow. */
  readonly main: SelectionRange;
  readonly box: SelectionBox | undefined;

  /** Sorts the ranges and merges those that overlap. O(n log n). */
  constructor(ranges: readonly SelectionRange[], mainIndex = ranges.length - 1, box?: SelectionBox) {
    let main = ranges[mainIndex];
    if (!main) throw new RangeError(`A selection of ${ranges.length} ranges has no range ${mainIndex} to be its main.`);
    const merged: SelectionRange[] = [];
    for (const range of [...ranges].sort((a, b) => a.from - b.from || a.to - b.to)) {
      const last = merged.at(-1);
      if (!last || range.from > last.to || (range.from === last.to && !range.empty && !last.empty)) {
        merged.push(range);
        continue;
      }
      const union = unite(last, range);
      if (main === last || main === range) main = union;
      merged[merged.length - 1] = union;
    }
    this.ranges = merged;
    this.main = main;
    this.box = box;
  }

  static single(anchor: number, head = anchor, details?: RangeDetails): EditorSelection {
    return new EditorSelection([new SelectionRange(anchor, head, details)]);
  }

  get mainIndex(): number {
    return this.ranges.indexOf(this.main);
  }

  /** A selection with each range replaced, or this one if none differs. */
  mapRanges(replace: (range: SelectionRange, index: number) => SelectionRange): EditorSelection {
    const ranges = this.ranges.map(replace);
    if (ranges.every((range, index) => range === this.ranges[index])) return this;
    return new EditorSelection(ranges, this.mainIndex);
  }

  /** Text inserted at a caret, or at either end of a range, ends up outside the selection and after a caret. */
  map(change: Mapping): EditorSelection {
    return this.mapRanges((range) => {
      const to = change.mapOffset(range.to, 'before');
      const from = Math.min(to, change.mapOffset(range.from, 'after'));
      const details = change.touches(range.from, range.to) ? undefined : range;
      if (details && from === range.from && to === range.to) return range;
      return range.anchor <= range.head ? new SelectionRange(from, to, details) : new SelectionRange(to, from, details);
    });
  }

  equals(other: EditorSelection): boolean {
    const same = (a: SelectionRange, b: SelectionRange) =>
      a.anchor === b.anchor &&
      a.head === b.head &&
      a.anchorSpace === b.anchorSpace &&
      a.headSpace === b.headSpace &&
      a.upstream === b.upstream;
    return (
      this.ranges.length === other.ranges.length &&
      same(this.main, other.main) &&
      this.ranges.every((range, index) => same(range, other.ranges[index]!))
    );
  }

  /** Checks the offsets against a document, and moves any that part a CRLF or a surrogate pair back by one. */
  fit(doc: Rope): EditorSelection {
    const fitOffset = (offset: number) => {
      checkIndex('Offset', offset, doc.length);
      const inside = offset > 0 && offset < doc.length;
      return inside && areInseparable(doc.charCodeAt(offset - 1), doc.charCodeAt(offset)) ? offset - 1 : offset;
    };
    return this.mapRanges((range) => {
      const [anchor, head] = [fitOffset(range.anchor), fitOffset(range.head)];
      return anchor === range.anchor && head === range.head ? range : new SelectionRange(anchor, head);
    });
  }
}

function unite(first: SelectionRange, second: SelectionRange): SelectionRange {
  if (second.to <= first.to) return first;
  if (second.from === first.from) return second;
  return second.anchor > second.head
    ? new SelectionRange(second.to, first.from)
    : new SelectionRange(first.from, second.to);
}

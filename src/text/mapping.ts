import { firstIndexWhere, type TextRange } from './positions.js';

/** One replaced range: `from` and `to` in the document before the change, `newFrom` and `newTo` in the one after. */
export interface ChangeSection extends TextRange {
  readonly newFrom: number;
  readonly newTo: number;
}

/** Whether an offset ends up before or after text that is inserted exactly at that offset. */
export type Bias = 'before' | 'after';

/** The ranges that a change replaces, without their text. This is enough to map offsets, and never reads a page. */
export class Mapping {
  /** `from`, `to`, `newFrom` and `newTo` of each section, in order. @internal */
  readonly bounds: ArrayLike<number>;

  /** @internal */
  constructor(bounds: ArrayLike<number> = []) {
    this.bounds = bounds;
  }

  /** How much longer the document gets. */
  get growth(): number {
    const { bounds } = this;
    return this.empty ? 0 : bounds[bounds.length - 1]! - bounds[bounds.length - 3]!;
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

  invert(): Mapping {
    const { bounds } = this;
    const swapped = new Float64Array(bounds.length);
    for (let at = 0; at < bounds.length; at++) swapped[at] = bounds[at % 4 < 2 ? at + 2 : at - 2]!;
    return new Mapping(swapped);
  }

  /** Combines this mapping and `next` into one. */
  compose(next: Mapping): Mapping {
    return new Mapping(composeBounds(this.bounds, next.bounds));
  }

  /**
   * Moves an offset of the old document to the new one. The ends of a replaced range go to the ends of its
   * replacement. `bias` decides for an offset inside one, or at an insertion.
   */
  mapOffset(offset: number, bias: Bias = 'after'): number {
    const { bounds } = this;
    let at = this.sectionIndexAt(offset) * 4;
    if (bias === 'after') while (bounds[at + 4] === offset) at += 4;
    if (at >= bounds.length) return offset + this.growth;
    const from = bounds[at]!;
    const to = bounds[at + 1]!;
    if (offset < from) return offset + bounds[at + 2]! - from;
    const toEnd = from < to && (offset === from || offset === to) ? offset === to : bias === 'after';
    return bounds[at + (toEnd ? 3 : 2)]!;
  }
}

/**
 * Returns the list with `step` appended. Mappings of similar size are composed, so the list stays short and appending a
 * small mapping rarely has to walk a large one.
 */
export function appendMapping<Step extends { sectionCount: number; compose(next: Step): Step }>(
  list: readonly Step[],
  step: Step,
): Step[] {
  const steps = [...list];
  while (steps.length > 0 && steps.at(-1)!.sectionCount <= step.sectionCount * 2) step = steps.pop()!.compose(step);
  return [...steps, step];
}

/**
 * Composes the mappings between two documents of the given lengths. Any extra length counts as text appended at the
 * end, which happens while a file is being indexed.
 */
export function composeAll(steps: readonly Mapping[], oldLength: number, newLength: number): Mapping {
  const grownLength = steps.reduce((length, { growth }) => length - growth, newLength);
  const start = new Mapping(grownLength > oldLength ? [oldLength, oldLength, oldLength, grownLength] : []);
  return steps.reduce((all, step) => all.compose(step), start);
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

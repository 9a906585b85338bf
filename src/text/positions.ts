/** A range of offsets, its end excluded. */
export interface TextRange {
  readonly from: number;
  readonly to: number;
}

/** A place in the text, whatever is folded or wrapped. `column` counts UTF-16 units from the start of the line. */
export interface ModelPosition {
  readonly line: number;
  readonly column: number;
}

export function checkIndex(what: string, index: number, max: number): void {
  if (!Number.isInteger(index) || index < 0 || index > max) {
    throw new RangeError(`${what} ${index} is out of range: it must be a whole number from 0 to ${max}.`);
  }
}

export function checkRange(from: number, to: number, length: number): void {
  checkIndex('Offset', from, length);
  checkIndex('Offset', to, length);
  if (from > to) throw new RangeError(`The range ${from}–${to} ends before it starts.`);
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

/** The first index from 0 to `count` at which `isPast` holds. Once it holds, it must hold for all later ones. */
export function firstIndexWhere(count: number, isPast: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

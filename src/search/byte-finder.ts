/** Only this many bytes of a needle decide the step size. More would save almost nothing. */
const MAX_NEEDLE = 16;

/**
 * Creates a function that returns the next offset at which any needle starts, or else the end. It may report false
 * positives. It tests only one pair of bytes in every few, since any needle must cover one of those pairs.
 */
export function createFinder(needles: readonly Uint8Array[], ignoresCase: boolean) {
  const size = Math.min(MAX_NEEDLE, ...needles.map(({ length }) => length));
  const step = Math.max(size - 1, 1);
  const fold = ignoresCase ? 32 : 0;
  const casesOf = (byte: number) => [byte, byte ^ fold];
  const anyByte = size === 1 ? Array.from({ length: 256 }, (_, byte) => byte) : undefined;
  const isPair = new Uint8Array(0x10000);
  for (const needle of needles) {
    for (let at = 0; at < step; at++) {
      for (const first of casesOf(needle[at]!)) {
        for (const second of anyByte ?? casesOf(needle[at + 1]!)) isPair[first | (second << 8)] = 1;
      }
    }
  }

  function startsAt(bytes: Uint8Array, at: number): boolean {
    for (const needle of needles) {
      let same = 0;
      while (same < needle.length && (bytes[at + same]! | fold) === (needle[same]! | fold)) same++;
      if (same === needle.length) return true;
    }
    return false;
  }

  return (bytes: Uint8Array, from: number): number => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const last = bytes.length - 1;
    for (let at = from + step - 1; (at = nextPair(view, isPair, at, last, step)) < last; at += step) {
      for (let start = at - step + 1; start <= at; start++) if (startsAt(bytes, start)) return start;
    }
    return bytes.length;
  };
}

/** A search spends its time here. */
function nextPair(view: DataView, isPair: Uint8Array, at: number, last: number, step: number): number {
  for (const end = last - 3 * step; at < end; at += 4 * step) {
    const a = isPair[view.getUint16(at, true)]!;
    const b = isPair[view.getUint16(at + step, true)]!;
    const c = isPair[view.getUint16(at + 2 * step, true)]!;
    const d = isPair[view.getUint16(at + 3 * step, true)]!;
    if (a | b | c | d) break;
  }
  while (at < last && !isPair[view.getUint16(at, true)]) at += step;
  return at;
}

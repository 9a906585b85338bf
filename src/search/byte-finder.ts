/** Only this many bytes of a needle decide the step size. More would save almost nothing. */
const MAX_NEEDLE = 16;

/** The table of samples has 2 to the power of this many entries, and so stays in the fastest cache. */
const HASH_BITS = 13;
const HASH_FACTOR = 0x9e3779b1;

/**
 * Creates a function that returns the next offset at which any needle starts, or else the end. It may report false
 * positives. It tests only a sample of up to three bytes in every few, since any needle must cover one of the samples.
 */
export function createFinder(needles: readonly Uint8Array[], ignoresCase: boolean) {
  const size = Math.min(MAX_NEEDLE, ...needles.map(({ length }) => length));
  const sampleSize = size > 3 ? 3 : Math.min(size, 2);
  const step = size - sampleSize + 1;
  const fold = ignoresCase ? 32 : 0;
  // Multiplying by it also shifts out the bytes of a word that are no part of the sample.
  const factor = HASH_FACTOR << (32 - 8 * sampleSize);
  const foldWord = fold * 0x010101;
  const isSample = new Uint8Array(1 << HASH_BITS);
  for (const needle of needles) {
    for (let at = 0; at < step; at++) {
      const word = needle[at]! | (needle[at + 1]! << 8) | (needle[at + 2]! << 16);
      isSample[Math.imul(word | foldWord, factor) >>> (32 - HASH_BITS)] = 1;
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
    for (let at = from + step - 1; ; at += step) {
      at = nextSample(view, isSample, at, step, foldWord, factor);
      for (let start = at - step + 1; start <= at; start++) {
        if (start >= bytes.length || startsAt(bytes, start)) return Math.min(start, bytes.length);
      }
    }
  };
}

/** The next sample that may be of a needle, or the first that is too near the end to read. A search spends its time here. */
function nextSample(view: DataView, isSample: Uint8Array, at: number, step: number, fold: number, factor: number) {
  const shift = 32 - HASH_BITS;
  const last = view.byteLength - 4;
  for (const end = last - 3 * step; at <= end; at += 4 * step) {
    const a = isSample[Math.imul(view.getInt32(at, true) | fold, factor) >>> shift]!;
    const b = isSample[Math.imul(view.getInt32(at + step, true) | fold, factor) >>> shift]!;
    const c = isSample[Math.imul(view.getInt32(at + 2 * step, true) | fold, factor) >>> shift]!;
    const d = isSample[Math.imul(view.getInt32(at + 3 * step, true) | fold, factor) >>> shift]!;
    if (a | b | c | d) break;
  }
  while (at <= last && !isSample[Math.imul(view.getInt32(at, true) | fold, factor) >>> shift]) at += step;
  return at;
}

import { areInseparable, CARRIAGE_RETURN } from './line-breaks.js';

/** Text that can be read in parts. A string is one, and so is a rope. */
export interface Readable {
  readonly length: number;
  charCodeAt(offset: number): number;
  slice(from: number, to: number): string;
}

/** How far to look for each end of a grapheme. No real script has longer ones, and they take several steps to cross. */
const REACH = 256;
const FLAG_REACH = 16_384;

let segmenter: Intl.Segmenter | undefined;

/** @internal */
export function graphemesOf(text: string): Intl.Segments {
  return (segmenter ??= new Intl.Segmenter()).segment(text);
}

/** Whether the two neighbouring units alone prove that `offset` is a boundary, so that no segmenter is needed. */
function isPlainBoundary(text: Readable, offset: number): boolean {
  if (offset <= 0 || offset >= text.length) return true;
  const before = text.charCodeAt(offset - 1);
  return before < 0x300 && before !== CARRIAGE_RETURN && text.charCodeAt(offset) < 0x300;
}

function isFlagHalf(text: Readable, offset: number): boolean {
  const second = text.charCodeAt(offset + 1);
  return second >= 0xdde6 && second <= 0xddff && text.charCodeAt(offset) === 0xd83c;
}

/** The ends of the grapheme that holds the unit at `offset`. */
function graphemeAround(text: Readable, offset: number): [from: number, to: number] {
  let from = offset;
  while (from > offset - REACH && !isPlainBoundary(text, from)) from--;
  let to = offset + 1;
  while (to < offset + REACH && !isPlainBoundary(text, to)) to++;
  if (to - from === 1) return [from, to];
  if (areInseparable(text.charCodeAt(from - 1), text.charCodeAt(from))) from--;
  if (areInseparable(text.charCodeAt(to - 1), text.charCodeAt(to))) to++;
  // The halves of flags pair up from the start of their run.
  while (from > offset - FLAG_REACH && isFlagHalf(text, from) && isFlagHalf(text, from - 2)) from -= 2;
  const { index, segment } = graphemesOf(text.slice(from, to)).containing(offset - from)!;
  return [from + index, from + index + segment.length];
}

/** The first boundary after `offset`, or the end of the text. CRLF is one grapheme. */
export function nextGraphemeBoundary(text: Readable, offset: number): number {
  return offset >= text.length ? text.length : graphemeAround(text, offset)[1];
}

/** The last boundary before `offset`, or 0. */
export function previousGraphemeBoundary(text: Readable, offset: number): number {
  return offset <= 0 ? 0 : graphemeAround(text, offset - 1)[0];
}

/** `offset` if it is a boundary, else the start of its grapheme. */
export function graphemeStart(text: Readable, offset: number): number {
  return isPlainBoundary(text, offset) ? offset : graphemeAround(text, offset)[0];
}

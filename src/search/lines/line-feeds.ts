import { CARRIAGE_RETURN, LINE_FEED } from '../../text/line-breaks.js';

const TAB = 9;

/**
 * The offsets of the line feeds in UTF-8. It is `undefined` where bytes alone do not tell what the lines hold: if a CR
 * stands alone or, with `refusesControls`, if there is any other control character than a tab.
 */
export function lineFeedsIn(bytes: Uint8Array, refusesControls: boolean): number[] | undefined {
  const size = bytes.length;
  const view = new DataView(bytes.buffer, bytes.byteOffset, size);
  const found: number[] = [];
  for (let at = 0; at < size;) {
    at = skipPrintable(view, at, size - 16);
    for (const end = Math.min(at + 16, size); at < end; at++) {
      const byte = bytes[at]!;
      if (byte >= 32) continue;
      if (byte === LINE_FEED) found.push(at);
      else if (byte === CARRIAGE_RETURN ? bytes[at + 1] !== LINE_FEED : refusesControls && byte !== TAB) return;
    }
  }
  return found;
}

/** Steps over blocks of 16 bytes. Taking 32 from a lower byte sets its top bit, as most bytes beyond ASCII have anyway. */
function skipPrintable(view: DataView, at: number, last: number): number {
  for (; at <= last; at += 16) {
    const a = view.getInt32(at, true) - 0x20202020;
    const b = view.getInt32(at + 4, true) - 0x20202020;
    const c = view.getInt32(at + 8, true) - 0x20202020;
    const d = view.getInt32(at + 12, true) - 0x20202020;
    if (((a | b | c | d) & 0x80808080) !== 0) break;
  }
  return at;
}

import type { Bytes } from './byte-source.js';
import type { Codec } from './codec.js';

/** Whether encoding `text` gives the bytes that it was decoded from. If not, saving must copy them with a slicer. */
export function roundTrips(codec: Codec, text: string, bytes: Bytes): boolean {
  if (!codec.slicer) return true;
  const again = codec.encode(text, true);
  if (typeof again === 'number' || again.length !== bytes.length) return false;
  for (let at = 0; at < bytes.length; at++) if (again[at] !== bytes[at]) return false;
  return true;
}

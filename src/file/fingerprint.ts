import type { Bytes, CheckedSource } from './byte-source.js';
import { joinBytes } from './join-bytes.js';

export const FINGERPRINT_SIZE = 256;

/** The first and the last bytes of as much of a file as is known. A file that still has both has only grown. */
export interface Fingerprint {
  readonly head: Bytes;
  readonly tail: Bytes;
  /** Where `tail` ends. */
  readonly end: number;
}

export const emptyFingerprint = (): Fingerprint => ({ head: new Uint8Array(), tail: new Uint8Array(), end: 0 });

/** The fingerprint after `size` more bytes, which end with `bytes`. */
export function extendFingerprint({ head, tail, end }: Fingerprint, bytes: Bytes, size = bytes.length): Fingerprint {
  const isAll = size === bytes.length;
  const start = isAll && head.length === end ? bytes.subarray(0, FINGERPRINT_SIZE - head.length) : new Uint8Array();
  return {
    head: joinBytes([head, start]),
    tail: joinBytes([isAll ? tail : new Uint8Array(), bytes.subarray(-FINGERPRINT_SIZE)]).slice(-FINGERPRINT_SIZE),
    end: end + size,
  };
}

export async function hasFingerprint(source: CheckedSource, { head, tail, end }: Fingerprint, signal?: AbortSignal) {
  const isAt = async (bytes: Bytes, at: number) =>
    (await source.read(at, at + bytes.length, signal)).every((byte, index) => byte === bytes[index]);
  return source.size >= end && (await isAt(tail, end - tail.length)) && (end === tail.length || isAt(head, 0));
}

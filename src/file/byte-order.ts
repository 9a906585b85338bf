/** The size of a code unit in bytes. If it is 1, the bytes of CR and LF never occur inside another character. */
export function unitSize(encoding: string): number {
  return encoding.startsWith('utf-16') ? 2 : encoding.startsWith('utf-32') ? 4 : 1;
}

/** Returns an empty list for an encoding that has no byte order mark. */
export function byteOrderMark(encoding: string): number[] {
  const size = unitSize(encoding);
  if (size === 1) return encoding === 'utf-8' ? [0xef, 0xbb, 0xbf] : [];
  const little = [0xff, 0xfe, 0, 0].slice(0, size);
  return encoding.endsWith('le') ? little : little.reverse();
}

export function startsWithMark(bytes: Uint8Array, encoding: string): boolean {
  const mark = byteOrderMark(encoding);
  return mark.length > 0 && mark.every((byte, index) => bytes[index] === byte);
}

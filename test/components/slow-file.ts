/** A file of a million lines of `123456789`, of which only the first read is answered until `finish` is called. */
export function slowFile() {
  let finish!: () => void;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  async function read(from: number, to: number) {
    if (from > 0) await finished;
    return new Uint8Array(to - from).map((_, index) => ((from + index) % 10 === 9 ? 10 : 49 + ((from + index) % 10)));
  }
  return { source: { size: 10_000_000, read }, finish };
}

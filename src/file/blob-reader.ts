import { readBlob, type Bytes } from './byte-source.js';

const MAX_DELAY = 2 ** 31 - 1;

/** Reads a blob from its start. A BYOB reader with one buffer is several times as fast as any other way. */
export class BlobReader {
  private readonly reader: ReadableStreamBYOBReader | undefined;
  private last: Bytes = new Uint8Array();
  private position = 0;

  constructor(private readonly blob: Blob) {
    try {
      this.reader = blob.stream().getReader({ mode: 'byob' });
    } catch {
      // Not every platform's blobs give byte streams. Slices will do.
    }
  }

  /**
   * Returns the last `kept` bytes of the previous result, followed by `length` new bytes. It reuses that result's
   * buffer.
   */
  async read(length: number, kept = 0): Promise<Bytes> {
    const total = kept + length;
    const { buffer } = this.last;
    // A little to spare, as the pages of a file differ by a few bytes.
    const bytes = new Uint8Array(buffer.byteLength >= total ? buffer : new ArrayBuffer(total + 64), 0, total);
    bytes.set(this.last.subarray(this.last.length - kept));
    return (this.last = await this.fill(bytes, kept));
  }

  close(): void {
    this.reader?.cancel().catch(() => {});
  }

  private async fill(bytes: Bytes, filled: number): Promise<Bytes> {
    const total = bytes.length;
    while (filled < total) {
      let part: Bytes | undefined;
      if (this.reader) {
        // Chromium garbage-collects an unreferenced stream, and its pending read then never ends. The timer keeps a
        // reference.
        const anchor = setTimeout(() => this.close(), MAX_DELAY);
        part = (await this.reader.read(bytes.subarray(filled)).finally(() => clearTimeout(anchor))).value;
        if (part) bytes = new Uint8Array(part.buffer, 0, total);
      } else {
        part = new Uint8Array(await readBlob(this.blob.slice(this.position, this.position + total - filled)));
        bytes.set(part, filled);
      }
      if (!part?.length) throw new Error('it ended sooner than its size says.');
      filled += part.length;
      this.position += part.length;
    }
    return bytes;
  }
}

/** One version of a file. As on a disk, it cannot be read once the file has been written again or removed. */
function snapshot(bytes: Uint8Array<ArrayBuffer>, check: () => void, onRead: (size: number) => void): Blob {
  const read = async () => (check(), onRead(bytes.length), bytes.slice());
  return {
    size: bytes.length,
    slice: (from: number, to: number) => snapshot(bytes.subarray(from, to), check, onRead),
    arrayBuffer: async () => (await read()).buffer,
    stream: () => {
      throw new Error('This blob has no stream.');
    },
  } as unknown as Blob;
}

/** A file with a handle that behaves as those of the File System API do, for tests in Node. */
export class MemoryHandle {
  bytes: Uint8Array<ArrayBuffer> | undefined;
  bytesRead = 0;
  /** Awaited before a write replaces the file. */
  beforeClose: (() => unknown) | undefined;
  private version = 0;

  constructor(
    readonly name: string,
    content: string | Uint8Array = '',
  ) {
    this.write(content);
  }

  get handle(): FileSystemFileHandle {
    return this as unknown as FileSystemFileHandle;
  }

  get text(): string {
    return new TextDecoder().decode(this.bytes);
  }

  write(content: string | Uint8Array): void {
    this.bytes = new Uint8Array(Buffer.from(content));
    this.version++;
  }

  append(content: string | Uint8Array): void {
    this.write(Buffer.concat([this.bytes!, Buffer.from(content)]));
  }

  remove(): void {
    this.bytes = undefined;
    this.version++;
  }

  async isSameEntry(other: unknown): Promise<boolean> {
    return other === this;
  }

  async getFile(): Promise<File> {
    const { bytes, version, name } = this;
    if (!bytes) throw new DOMException('It is gone.', 'NotFoundError');
    const check = () => {
      if (this.version !== version) throw new DOMException('It has changed.', 'NotReadableError');
    };
    const blob = snapshot(bytes, check, (size) => (this.bytesRead += size));
    return Object.assign(blob, { name, lastModified: version }) as File;
  }

  async createWritable() {
    const parts: Uint8Array[] = [];
    return {
      write: async (bytes: Uint8Array) => void parts.push(bytes),
      abort: async () => {},
      close: async () => {
        await this.beforeClose?.();
        this.write(Buffer.concat(parts));
      },
    };
  }
}

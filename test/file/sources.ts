import {
  createEditorStore,
  whenLoaded,
  type ByteSource,
  type EditorStore,
  type FileInput,
  type OpenFileOptions,
} from '../../src/core.js';

export const utf8 = (text: string) => new TextEncoder().encode(text);
export const fromHex = (hex: string) => Uint8Array.from(hex.match(/\w\w/g) ?? [], (byte) => parseInt(byte, 16));
export const toHex = (bytes: Uint8Array) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
export const numberedLines = (count: number) => Array.from({ length: count }, (_, line) => `line ${line} é\n`).join('');
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export const tinyPages = { pageSize: 32, maxPages: 4 };

/** A source whose reads a test can count, hold up and spoil. */
export class TestSource implements ByteSource {
  readonly name = 'test.log';
  readonly size: number;
  readonly reads: [from: number, to: number][] = [];
  before: ((from: number, to: number, signal?: AbortSignal) => unknown) | undefined;

  constructor(public bytes: Uint8Array) {
    this.size = bytes.length;
  }

  async read(from: number, to: number, signal?: AbortSignal): Promise<Uint8Array> {
    this.reads.push([from, to]);
    await this.before?.(from, to, signal);
    return this.bytes.subarray(from, to);
  }

  /** Reads that start at or after `offset` wait until the result is called. */
  holdFrom(offset: number): () => void {
    let resume!: () => void;
    const gate = new Promise<void>((resolve) => (resume = resolve));
    this.before = (from) => from >= offset && gate;
    return resume;
  }

  failFrom(offset: number): void {
    this.before = (from) => from >= offset && Promise.reject(new Error('the disk is on fire'));
  }
}

/** A store that collects the errors that it reports. */
export function watchedStore(text = ''): EditorStore & { errors: Error[] } {
  const errors: Error[] = [];
  return Object.assign(createEditorStore({ text, onError: (error) => void errors.push(error) }), { errors });
}

export async function openIndexed(input: FileInput | Uint8Array<ArrayBuffer>, options?: OpenFileOptions) {
  const store = watchedStore();
  await store.openFile(ArrayBuffer.isView(input) ? new Blob([input]) : input, options);
  await store.whenIndexed();
  return store;
}

export async function exported(store: EditorStore, options?: Parameters<EditorStore['exportStream']>[0]) {
  return new Uint8Array(await new Response(store.exportStream(options)).arrayBuffer());
}

export const exportedText = async (store: EditorStore) => new TextDecoder().decode(await exported(store));
export const wholeText = (store: EditorStore) => whenLoaded(() => store.getText());

import * as core from '../../src/core.js';

const store = core.createEditorStore({ onError: () => {} });

const reader = {
  ...core,
  store,
  async open(url: string) {
    await store.openFile(url);
    await store.whenIndexed();
  },
  /** The SHA-256 of the document's bytes. */
  async digest() {
    // A `Response` would hide why an export failed.
    const chunks: BlobPart[] = [];
    await store.exportStream().pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) }));
    const hash = await crypto.subtle.digest('SHA-256', await new Blob(chunks).arrayBuffer());
    return Array.from(new Uint8Array(hash), (byte) => byte.toString(16).padStart(2, '0')).join('');
  },
};

declare global {
  var files: typeof reader;
}
globalThis.files = reader;

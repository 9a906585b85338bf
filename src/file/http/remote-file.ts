import { titleOf, type Bytes } from '../byte-source.js';
import { FileError } from '../errors.js';
import { wireLengthOf } from './headers.js';
import { StatusError } from './retries.js';

const DEFAULT_MAX_DOWNLOAD_SIZE = 2 ** 31;

/** A download is handed to the browser's blob storage in parts this large, so that it never fills the heap. */
const BLOB_PART_SIZE = 2 ** 23;

/** The requests for one URL. They carry no header but `Range`, since any other would need a CORS preflight. */
export class RemoteFile {
  readonly name: string | undefined;

  constructor(
    private readonly url: string | URL,
    private readonly request: RequestInit | undefined,
    private readonly maxDownloadSize = DEFAULT_MAX_DOWNLOAD_SIZE,
  ) {
    this.name = nameOf(url);
  }

  /** Without `from` it is a plain GET, and without `to` it asks for all the rest. Any status but 2xx throws. */
  async get(signal: AbortSignal | undefined, from?: number, to?: number): Promise<Response> {
    const headers = new Headers(this.request?.headers);
    if (from !== undefined) headers.set('Range', `bytes=${from}-${to === undefined ? '' : to - 1}`);
    const response = await fetch(this.url, { cache: 'no-store', ...this.request, headers, signal });
    if (response.ok) return response;
    discard(response);
    throw new StatusError(response);
  }

  async download(response: Response): Promise<Blob> {
    const reader = response.body?.getReader();
    const blobs: Blob[] = [];
    let chunks: Bytes[] = [];
    // Compression only makes a text shorter, so the length on the wire is enough to refuse by.
    for (let size = 0, stored = 0; Math.max(size, wireLengthOf(response) ?? 0) <= this.maxDownloadSize;) {
      const chunk = (await reader?.read())?.value;
      if (!chunk) return new Blob([...blobs, ...chunks]);
      chunks.push(chunk);
      size += chunk.length;
      if (size - stored < BLOB_PART_SIZE) continue;
      blobs.push(new Blob(chunks));
      [chunks, stored] = [[], size];
    }
    await reader?.cancel();
    const reason = `is larger than ${this.maxDownloadSize} bytes, the most that is downloaded whole`;
    throw new FileError('ranges', `${titleOf(this)} ${reason}, and its server does not answer range requests.`);
  }
}

export function discard(response: Response): void {
  response.body?.cancel().catch(() => {});
}

export async function bytesOf(response: Response): Promise<Bytes> {
  return new Uint8Array(await response.arrayBuffer());
}

/** Only the last part of the path, since a query may hold a signature. */
function nameOf(url: string | URL): string | undefined {
  const path = String(url).replace(/[?#].*/s, '');
  if (/^(blob|data):|^\w+:\/\/[^/]*$/.test(path)) return undefined;
  const name = path.slice(path.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(name) || undefined;
  } catch {
    return name;
  }
}

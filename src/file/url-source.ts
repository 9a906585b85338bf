import { asFileError, blobSource, checkSource, titleOf, type Bytes, type CheckedSource } from './byte-source.js';
import { changedError, FileError } from './errors.js';

export interface UrlOptions {
  readonly request?: RequestInit;
  readonly signal?: AbortSignal;
  /** The most bytes that are taken from a server that sends only whole files. */
  readonly wholeLimit: number;
}

const VERSION_HEADERS = ['etag', 'last-modified'];

/** Reads by range requests. Versions are compared here, since a conditional header would need a CORS preflight. */
export async function urlSource(
  url: string | URL,
  { request, signal, wholeLimit }: UrlOptions,
): Promise<CheckedSource> {
  const name = nameOf(url);
  const title = titleOf({ name });
  const noRanges = () =>
    new FileError('ranges', `${title} is too large to load whole, and its server does not answer range requests.`);

  function send(from: number, to: number, stop: AbortSignal | undefined): Promise<Response> {
    const headers = new Headers(request?.headers);
    headers.set('Range', `bytes=${from}-${to - 1}`);
    return fetch(url, { cache: 'no-store', ...request, headers, signal: stop });
  }

  async function read(first: Response, size: number, from: number, to: number, stop?: AbortSignal): Promise<Bytes> {
    const response = await send(from, to, stop);
    const { status, headers } = response;
    const range = rangeOf(response);
    const differs = (header: string) => headers.get(header) !== first.headers.get(header);
    const version = VERSION_HEADERS.find((header) => first.headers.has(header) && headers.has(header));
    try {
      if ([404, 410, 412, 416].includes(status)) throw changedError(title);
      checkStatus(response);
      if ((version && differs(version)) || (range?.size ?? size) !== size) throw changedError(title);
      if (status !== 206 || (range && range.from !== from)) throw noRanges();
    } catch (error) {
      discard(response);
      throw error;
    }
    // A server may send less of a range than was asked for, and say so.
    const end = Math.min(range?.to ?? to, to);
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (end === to || end <= from || bytes.length !== end - from) return bytes;
    return new Uint8Array(await new Blob([bytes, await read(first, size, end, to, stop)]).arrayBuffer());
  }

  try {
    const first = await send(0, 1, signal);
    if (first.ok && first.status !== 206) {
      const whole = await readWhole(first, wholeLimit);
      if (!whole) throw noRanges();
      return blobSource(whole, name);
    }
    discard(first);
    // An empty file has no first byte.
    if (first.status === 416) return blobSource(new Blob(), name);
    checkStatus(first);
    // Another origin shows Content-Range only if it is told to, but always Content-Length.
    const size = rangeOf(first)?.size ?? lengthOf(await fetch(url, { ...request, method: 'HEAD', signal }));
    if (size === undefined) throw new Error('its server gives no size. It must expose the Content-Range header.');
    return checkSource({ size, name, read: (from, to, stop) => read(first, size, from, to, stop) }, false);
  } catch (cause) {
    signal?.throwIfAborted();
    throw asFileError(title, cause);
  }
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

function checkStatus({ ok, status }: Response): void {
  if (!ok) throw new Error(`its server answered with status ${status}.`);
}

function discard(response: Response): void {
  response.body?.cancel().catch(() => {});
}

function rangeOf({ headers }: Response) {
  const match = /^bytes (\d+)-(\d+)\/(\d+)?/.exec(headers.get('content-range') ?? '');
  return match && { from: Number(match[1]), to: Number(match[2]) + 1, size: match[3] ? Number(match[3]) : undefined };
}

function lengthOf({ ok, headers }: Response): number | undefined {
  return ok && headers.has('content-length') ? Number(headers.get('content-length')) : undefined;
}

async function readWhole(response: Response, limit: number): Promise<Blob | undefined> {
  const reader = response.body?.getReader();
  const chunks: Bytes[] = [];
  for (let size = 0; Math.max(size, lengthOf(response) ?? 0) <= limit;) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return new Blob(chunks);
    chunks.push(chunk);
    size += chunk.length;
  }
  await reader?.cancel();
  return undefined;
}

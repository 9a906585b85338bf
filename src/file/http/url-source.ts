import { throwIfAborted } from '../../tasks/time-slices.js';
import { asFileError, checkSource, copySource, titleOf, type Bytes, type CheckedSource } from '../byte-source.js';
import { changedError, FileError } from '../errors.js';
import { joinBytes } from '../join-bytes.js';
import { findSize } from './find-size.js';
import { charsetOf, isEncoded, rangeOf, stampOf, wireLengthOf } from './headers.js';
import { bytesOf, discard, RemoteFile } from './remote-file.js';
import { StatusError, withRetries } from './retries.js';

export interface UrlOptions {
  readonly request?: RequestInit;
  readonly signal?: AbortSignal;
  readonly maxDownloadSize?: number;
}

/**
 * After a file is looked up again, reads accept further growth for this long. Otherwise no read of a busy log would
 * finish.
 */
const GROWTH_MILLISECONDS = 2000;

const GONE_STATUSES = [404, 410];

/** The previous download, and the length used to tell whether the file has changed since. */
interface Earlier {
  readonly source?: CheckedSource;
  readonly wireLength?: number;
}

/** Reads by range requests where the server answers them rightly, and otherwise downloads the file. */
export function urlSource(url: string | URL, { request, signal, maxDownloadSize }: UrlOptions): Promise<CheckedSource> {
  return lookUp(new RemoteFile(url, request, maxDownloadSize), signal);
}

async function lookUp(remote: RemoteFile, signal: AbortSignal | undefined, earlier?: Earlier): Promise<CheckedSource> {
  async function byRange(): Promise<CheckedSource | undefined> {
    const response = await remote.get(signal, 0, 1);
    if (response.status !== 206) return downloaded(remote, response, earlier);
    if (isEncoded(response)) return void discard(response);
    const range = rangeOf(response);
    // Where Content-Encoding is hidden, a compressed file shows only in that its first byte decodes to nothing.
    if ((await bytesOf(response)).length !== (range?.to ?? 1)) return undefined;
    const size = range?.size ?? (await findSize(remote, signal));
    return size === undefined
      ? undefined
      : ranged(remote, response, size, earlier ? Date.now() + GROWTH_MILLISECONDS : 0);
  }

  /**
   * Most failures fall back to a download: a server may reject the Range header, its preflight, or byte 0 of an empty
   * file.
   */
  function rethrowIfFinal(error: unknown): undefined {
    throwIfAborted(signal);
    if (error instanceof FileError || (error instanceof StatusError && error.isTransient && error.status !== 500))
      throw error;
    return undefined;
  }

  try {
    const source = await withRetries(byRange, signal, 1).catch(rethrowIfFinal);
    return source ?? (await withRetries(async () => downloaded(remote, await remote.get(signal), earlier), signal));
  } catch (cause) {
    throwIfAborted(signal);
    const isGone = earlier && cause instanceof StatusError && GONE_STATUSES.includes(cause.status);
    throw isGone ? changedError(titleOf(remote), cause) : asFileError(titleOf(remote), cause);
  }
}

function describe(response: Response) {
  return { stamp: stampOf(response), charset: charsetOf(response.headers.get('content-type')) };
}

async function downloaded(remote: RemoteFile, response: Response, earlier?: Earlier): Promise<CheckedSource> {
  const wireLength = wireLengthOf(response);
  const { source: known } = earlier ?? {};
  // Last-Modified has a resolution of one second, so the length must match too.
  if (
    known?.stamp &&
    known.stamp === stampOf(response) &&
    wireLength !== undefined &&
    wireLength === earlier?.wireLength
  ) {
    discard(response);
    return known;
  }
  const source: CheckedSource = {
    ...copySource(await remote.download(response), remote.name),
    ...describe(response),
    reopen: (signal) => lookUp(remote, signal, { source, wireLength }),
  };
  return source;
}

/** Versions are compared here, since a conditional header would need a CORS preflight. */
function ranged(remote: RemoteFile, first: Response, size: number, growsUntil: number): CheckedSource {
  const title = titleOf(remote);
  const facts = describe(first);
  let whole: Promise<CheckedSource> | undefined;

  function checkVersion(stamp: string | undefined, found: number | undefined): void {
    const isSame = (stamp ?? facts.stamp) === (facts.stamp ?? stamp) && (found ?? size) === size;
    if (!isSame && !(Date.now() < growsUntil && (found ?? Infinity) > size)) throw changedError(title);
  }

  /** A server may answer any range request with the whole file, which then serves for all later reads. */
  async function takeWhole(response: Response): Promise<CheckedSource> {
    const source = await downloaded(remote, response);
    checkVersion(source.stamp, source.size);
    return source;
  }

  /** Gives at least one byte, and at most those that were asked for. */
  async function readSome(from: number, to: number, signal?: AbortSignal): Promise<Bytes> {
    const copy = await whole?.catch(() => undefined);
    if (copy) return copy.read(from, to, signal);
    const response = await remote.get(signal, from, to).catch((error: unknown) => {
      const isChanged = error instanceof StatusError && [...GONE_STATUSES, 412, 416].includes(error.status);
      throw isChanged ? changedError(title, error) : error;
    });
    if (response.status !== 206) return (await (whole = takeWhole(response))).read(from, to, signal);
    const range = rangeOf(response);
    try {
      checkVersion(stampOf(response), range?.size);
      if (isEncoded(response)) throw new Error('its server compressed a part of it.');
    } catch (error) {
      discard(response);
      throw error;
    }
    const bytes = await bytesOf(response);
    // A server may send less than was asked for, or a wider range that holds it.
    const start = range?.from ?? from;
    const hasExpectedLength = range ? bytes.length === range.to - start : bytes.length <= to - from;
    if (!hasExpectedLength || start > from || start + bytes.length <= from)
      throw new Error('its server sent other bytes than were asked for.');
    return bytes.subarray(from - start, to - start);
  }

  async function read(from: number, to: number, signal?: AbortSignal): Promise<Bytes> {
    const parts: Bytes[] = [];
    for (let at = from; at < to; at += parts.at(-1)!.length)
      parts.push(await withRetries(() => readSome(at, to, signal), signal));
    return joinBytes(parts);
  }

  return {
    ...checkSource({ size, name: remote.name, read }, false),
    ...facts,
    reopen: (signal) => lookUp(remote, signal, {}),
  };
}

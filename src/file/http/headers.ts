/* Another origin shows only Content-Length, Content-Type and Last-Modified, unless it is told to expose more. */

export function rangeOf({ headers }: Response) {
  const match = /^bytes[ =](\d+)-(\d+)\/(\d+)?/i.exec(headers.get('content-range') ?? '');
  return match && { from: Number(match[1]), to: Number(match[2]) + 1, size: match[3] ? Number(match[3]) : undefined };
}

/**
 * The Content-Length. It may be a compressed length without any header saying so, so never use it as the file's size.
 */
export function wireLengthOf({ headers }: Response): number | undefined {
  const length = headers.get('content-length') ?? '';
  return /^\d+$/.test(length) ? Number(length) : undefined;
}

/** Ranges count the bytes as they are encoded, which cannot be decoded in parts. */
export function isEncoded({ headers }: Response): boolean {
  return (headers.get('content-encoding') ?? 'identity').toLowerCase() !== 'identity';
}

/** Servers weaken or mark the tag of a file that they compress, which is still the same file. */
export function stampOf({ headers }: Response): string | undefined {
  return headers.get('etag')?.replace(/^W\/|-(gzip|br)(?="$)/g, '') ?? headers.get('last-modified') ?? undefined;
}

export function charsetOf(contentType: string | null | undefined): string | undefined {
  return /;\s*charset\s*=\s*"?([^";\s]+)/i.exec(contentType ?? '')?.[1];
}

/** In milliseconds. The header gives seconds or a date. */
export function retryDelayOf({ headers }: Response): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const delay = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return delay >= 0 ? delay : undefined;
}

import { requireEncoding } from './encodings.js';
import type { PageLoadEvent } from './page-cache.js';

export interface OpenFileOptions {
  /** Any label of an encoding. @default detected */
  readonly encoding?: string;
  /** Whose usual encoding is preferred where the bytes say little. @default the user's */
  readonly locale?: string;
  /** Bytes in one page. @default 262144 */
  readonly pageSize?: number;
  /** How many pages stay in memory. Those on screen or at the caret stay in any case. @default 8 */
  readonly maxPages?: number;
  /** Passed to `fetch` for a URL: headers, credentials. */
  readonly request?: RequestInit;
  /** The most bytes that are taken from a server that sends only whole files. @default 2147483648 */
  readonly maxDownloadSize?: number;
  /** Cancels the opening, and afterwards stops the indexing. */
  readonly signal?: AbortSignal;
  readonly onPageLoad?: (event: PageLoadEvent) => void;
}

const DEFAULT_PAGE_SIZE = 2 ** 18;
const MAX_PAGE_SIZE = 2 ** 24;
const DEFAULT_MAX_PAGES = 8;

/** Up to this size a file is loaded whole. Where `pageSize` or `maxPages` is given, up to their product. */
const DEFAULT_WHOLE_LIMIT = 8 * 2 ** 20;
export const MAX_WHOLE_LIMIT = 2 ** 28;

export type Paging = ReturnType<typeof checkOptions>;

export function checkOptions(options: OpenFileOptions) {
  const { pageSize = DEFAULT_PAGE_SIZE, maxPages = DEFAULT_MAX_PAGES, encoding } = options;
  if (!Number.isInteger(pageSize) || pageSize < 1 || pageSize > MAX_PAGE_SIZE) {
    throw new RangeError(`pageSize must be a whole number of bytes from 1 to ${MAX_PAGE_SIZE}, not ${pageSize}.`);
  }
  if (!(maxPages >= 1) || Math.floor(maxPages) !== maxPages) {
    throw new RangeError(`maxPages must be a whole number of at least 1, not ${maxPages}.`);
  }
  if (!((options.maxDownloadSize ?? 0) >= 0)) {
    throw new RangeError(`maxDownloadSize must be a number of bytes, not ${options.maxDownloadSize}.`);
  }
  if (encoding) requireEncoding(encoding);
  const isDefault = options.pageSize === undefined && options.maxPages === undefined;
  return {
    pageSize,
    maxPages,
    wholeLimit: isDefault ? DEFAULT_WHOLE_LIMIT : Math.min(pageSize * maxPages, MAX_WHOLE_LIMIT),
  };
}

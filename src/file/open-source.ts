import { asFileError, blobSource, checkSource, handleSource, titleOf } from './byte-source.js';
import type { ByteSource, CheckedSource, FileInput } from './byte-source.js';
import { charsetOf } from './http/headers.js';
import { urlSource, type UrlOptions } from './http/url-source.js';

/** Inputs are told apart by their members, since one from another frame is no instance of this frame's classes. */
export async function openSource(input: FileInput, options: UrlOptions): Promise<CheckedSource> {
  if (typeof input === 'string' && input !== '') return urlSource(input, options);
  if (typeof input === 'object' && input !== null) {
    if ('read' in input && typeof input.read === 'function') return appSource(input, input.size);
    if ('size' in input && 'slice' in input) return { ...blobSource(input), charset: charsetOf(input.type) };
    if ('getFile' in input) return handleSource(input);
    if ('href' in input) return urlSource(input, options);
  }
  throw new TypeError(
    'A file must be a File, a Blob, a file handle, a URL, or an object with size and read(from, to).',
  );
}

function appSource(input: ByteSource, size: number): CheckedSource {
  async function reopen(signal?: AbortSignal): Promise<CheckedSource> {
    try {
      return appSource(input, (await input.currentSize?.(signal)) ?? input.size);
    } catch (cause) {
      throw signal?.aborted ? cause : asFileError(titleOf(input), cause);
    }
  }
  return { ...checkSource({ size, name: input.name, read: input.read.bind(input) }), reopen };
}

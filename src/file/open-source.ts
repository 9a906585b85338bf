import { blobSource, checkSource, handleSource, type CheckedSource, type FileInput } from './byte-source.js';
import { urlSource, type UrlOptions } from './url-source.js';

/** Inputs are told apart by their members, since one from another frame is no instance of this frame's classes. */
export async function openSource(input: FileInput, options: UrlOptions): Promise<CheckedSource> {
  if (typeof input === 'string' && input !== '') return urlSource(input, options);
  if (typeof input === 'object' && input !== null) {
    if ('read' in input && typeof input.read === 'function') return checkSource(input);
    if ('size' in input && 'slice' in input) return blobSource(input);
    if ('getFile' in input) return handleSource(input);
    if ('href' in input) return urlSource(input, options);
  }
  throw new TypeError(
    'A file must be a File, a Blob, a file handle, a URL, or an object with size and read(from, to).',
  );
}

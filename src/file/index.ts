export type { ByteSource, FileInput } from './byte-source.js';
export { encodings } from './encodings.js';
export { EncodingError } from './encoding-error.js';
export { FileError, type FileErrorCode } from './errors.js';
export type { ExportOptions } from './export-plan.js';
export type { OpenFileOptions } from './open-options.js';
export type { PageLoadEvent } from './page-cache.js';
export type { FileChange } from './live-source.js';

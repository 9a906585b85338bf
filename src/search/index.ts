export type { FindEvent } from './events.js';
export { filesTarget, type ReplacedFile, type SearchedFile } from './files-target.js';
export { createFindAndReplace, type FindAndReplaceOptions } from './find-and-replace.js';
export type { FindHistory } from './history.js';
export { QueryError, SearchTimeoutError, type FindQuery } from './query.js';
export type { FindReport, FindResult, FindResults } from './results.js';
export type { FindAndReplace, FindSettings, FindStep } from './search-types.js';
export type { FindDocument, FindTarget, FindText } from './target.js';
export { textFieldTarget } from './text-field-target.js';

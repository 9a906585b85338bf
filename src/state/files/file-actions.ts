export { createCodec } from '../../file/create-codec.js';
export { createPageWriter } from '../../file/export-pages.js';
export { followSave, keepCopies } from '../../file/follow-save.js';
export { open, retry } from './open.js';

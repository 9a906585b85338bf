// All that a search needs, as one chunk that is loaded on first use.
export { findAll } from './find-all.js';
export { replaceAll } from './replace-all.js';
export { findNext, replaceNext } from './steps.js';

export { createCodec } from '../../file/create-codec.js';
export { createPageWriter } from '../../file/export-pages.js';
export { followDownload, followSave, isAtHand, leaveDisk } from '../../file/follow-save.js';
export { salvage } from '../../file/salvage.js';
export { open } from './open.js';
export { retry } from './retry.js';
export { takeGain } from './take-gain.js';

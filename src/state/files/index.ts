export { reopenFile, retryFile, saveFile } from './file-functions.js';
export { fileStatus, type FileStatus } from './file-state.js';
export type { SaveOptions, SaveResult } from './save.js';

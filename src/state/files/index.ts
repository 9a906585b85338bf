export { reopenFile, retryFile } from './file-functions.js';
export { fileStatus, type FileStatus } from './file-state.js';
export { refreshFile, type RefreshOptions, type RefreshResult } from './refresh.js';
export { saveFile, type SaveOptions, type SaveResult } from './save.js';

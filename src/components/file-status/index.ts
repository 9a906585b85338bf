export { EncodingStatus } from './encoding-status.js';
export type { FileStatusMessages } from './file-status-messages.js';
export { IndexingStatus } from './indexing-status.js';

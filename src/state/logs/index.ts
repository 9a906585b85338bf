export { appendStream, type AppendStreamOptions } from './append-stream.js';
export { droppedLines } from './dropped-lines.js';
export { filterLines, type FilterOptions } from './filter-lines.js';
export { filterStatus, type FilterStatus } from './filter-status.js';

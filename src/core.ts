export * from './text/index.js';
export * from './tasks/index.js';
export * from './file/index.js';
export * from './language/index.js';
export * from './search/index.js';
export * from './state/index.js';
export * from './commands/index.js';
export * from './theme/index.js';

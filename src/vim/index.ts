export type { VimMessages } from './messages.js';
export type { VimCommand, VimCommandCall, VimMappings, VimMode, VimOptions } from './settings.js';
export { Vim, type VimProps } from './vim.js';

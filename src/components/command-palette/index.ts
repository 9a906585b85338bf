export { CommandPalette, type CommandPaletteMessages, type CommandPaletteProps } from './command-palette.js';

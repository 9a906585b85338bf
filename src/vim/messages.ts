export interface VimMessages {
  normal: string;
  insert: string;
  replace: string;
  visual: string;
  'visual-line': string;
  'visual-block': string;
  /** The name of the field for `:`, `/` and `?`. */
  commandLine: string;
  recording: (register: string) => string;
  readOnly: string;
  refused: string;
  tooLarge: string;
  tooSlow: string;
  notFound: (pattern: string) => string;
  noPattern: string;
  badPattern: (pattern: string) => string;
  wrapped: string;
  substituted: (count: number, lines: number) => string;
  counted: (count: number, lines: number) => string;
  confirm: (replacement: string) => string;
  badRange: string;
  badArgument: (argument: string) => string;
  unknownCommand: (name: string) => string;
  clipboardRefused: string;
}

declare module '../index.js' {
  interface Messages {
    vim: VimMessages;
  }
}

export const defaultMessages: VimMessages = {
  normal: 'NORMAL',
  insert: 'INSERT',
  replace: 'REPLACE',
  visual: 'VISUAL',
  'visual-line': 'VISUAL LINE',
  'visual-block': 'VISUAL BLOCK',
  commandLine: 'Vim command line',
  recording: (register) => `recording @${register}`,
  readOnly: 'The text is read-only.',
  refused: 'This text cannot be changed.',
  tooLarge: 'This needs too much of the file at once. Nothing was changed. Try a smaller range.',
  tooSlow: 'This took too long. Nothing was changed.',
  notFound: (pattern) => `Pattern not found: ${pattern}`,
  noPattern: 'There is no earlier pattern.',
  badPattern: (pattern) => `Invalid or unsupported pattern: ${pattern}`,
  wrapped: 'The search went on at the other end.',
  substituted: (count, lines) => `${count} substitutions on ${lines} line${lines === 1 ? '' : 's'}`,
  counted: (count, lines) => `${count} match${count === 1 ? '' : 'es'} on ${lines} line${lines === 1 ? '' : 's'}`,
  confirm: (replacement) => `Replace with ${replacement} (y/n/a/q/l)?`,
  badRange: 'Invalid range',
  badArgument: (argument) => `Invalid argument: ${argument}`,
  unknownCommand: (name) => `Not an editor command: ${name}`,
  clipboardRefused: 'The browser refused access to the clipboard.',
};

import { groupDigits } from '../controls/group-digits.js';
import { useMessages } from '../../view/react/messages.js';

const defaults = {
  cancel: 'Cancel',
  goToLineTitle: 'Go to line',
  goToLineField: 'Line, or line:column',
  goToLineRange: (lineCount: number, firstLine = 1) => `Lines ${groupDigits(firstLine)} to ${groupDigits(lineCount)}.`,
  goToLineIndexing: (lineCount: number) => `${groupDigits(lineCount)} lines so far. The file is still being read.`,
  goToLineMalformed: 'Type a line, such as 12, or a line and a column, such as 12:5.',
  goToLineMissing: (lineCount: number) => `There is no such line. The last is ${groupDigits(lineCount)}.`,
  go: 'Go',
  pasteTitle: 'Paste from history',
  pasteEmpty: 'Nothing has been cut or copied in this editor yet.',
  pasteList: 'Earlier copies',
  pastePreview: 'Preview',
  pasteLines: (lineCount: number) => `${groupDigits(lineCount)} lines`,
  paste: 'Paste',
};

export type DialogMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    dialogs: DialogMessages;
  }
}

export const useDialogMessages = () => useMessages('dialogs', defaults);

import { useMessages } from '../../view/react/messages.js';

const scripts: [RegExp, string][] = [
  [/^utf/, 'Unicode'],
  [/1251|koi|866|-5$|cyr/, 'Cyrillic'],
  [/1250|-2$|-16$/, 'Central European'],
  [/1253|-7$/, 'Greek'],
  [/1254|-3$/, 'Turkish'],
  [/1255|9-8/, 'Hebrew'],
  [/1256|-6$/, 'Arabic'],
  [/1257|-4$|-13$/, 'Baltic'],
  [/1258/, 'Vietnamese'],
  [/874/, 'Thai'],
  [/j/, 'Japanese'],
  [/^gb/, 'Simplified Chinese'],
  [/^big/, 'Traditional Chinese'],
  [/kr/, 'Korean'],
];

const defaults = {
  encodingLabel: 'Reopen with another encoding',
  encoding: (name: string, bom: boolean, guessed: boolean) =>
    (/^[wmx]/.test(name) ? name : name.toUpperCase().replace('HIFT', 'hift').replace('BIG', 'Big')) +
    (bom ? ' with BOM' : guessed ? ' (guessed)' : ''),
  encodingDetail: (name: string) => scripts.find(([pattern]) => pattern.test(name))?.[1] ?? 'Western',
  reopenTitle: (encoding: string) => `Reopen as ${encoding}?`,
  reopenWarning: 'Edits that you have not saved will be lost.',
  reopen: 'Reopen',
  cancel: 'Cancel',
  indexingLabel: 'Reading the file',
  indexing: (percent: number) => `Indexing ${percent}%`,
  indexingFailed: (percent: number) => `Stopped at ${percent}%. Retry`,
};

export type FileStatusMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    fileStatus: FileStatusMessages;
  }
}

export const useFileStatusMessages = () => useMessages('fileStatus', defaults);

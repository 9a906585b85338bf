import { useMessages } from '../../view/react/messages.js';

const defaults = {
  tabs: 'Documents',
  list: 'Open documents',
  modified: 'modified',
  empty: 'No document is open.',
  save: 'Save',
  discard: 'Discard',
  cancel: 'Cancel',
  unsaved: 'It has changes that were not saved.',
  close: (name: string) => `Close ${name}`,
  confirmClose: (name: string) => `Close ${name}?`,
};

export type DocumentPaneMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    documentPane: DocumentPaneMessages;
  }
}

export const usePaneMessages = (): DocumentPaneMessages => useMessages('documentPane', defaults);

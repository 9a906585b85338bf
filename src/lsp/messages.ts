export const defaultMessages = {
  /** The name of a server that gives none. */
  server: 'Language server',
  idle: 'off',
  connecting: 'starting…',
  slow: 'slow to answer',
  reconnecting: 'reconnecting…',
  failed: 'failed',
  tooLarge: 'off, the file is too large',
  restart: 'Restart the language server',
  notConnected: 'The language server is not connected.',
  requestFailed: (reason: string) => `The language server could not do that. ${reason}`,
  stale: 'The text changed in the meantime, so nothing was done. Try again.',
  refused: (name: string) => `${name} cannot be edited there, so nothing was changed.`,
  filesNotChanged: (names: readonly string[]) => `These files are not open, and were not changed: ${names.join(', ')}`,
  notOpen: (name: string, line: number) => `It is in ${name}, line ${line}, which is not open.`,
  nothingFound: 'Nothing was found.',
  locations: 'Go to',
  references: 'References',
  symbols: 'Go to symbol',
  codeActions: 'Code actions',
  noCodeActions: 'There are no code actions here.',
  renameTitle: 'Rename symbol',
  newName: 'New name',
  cannotRename: 'This cannot be renamed.',
  rename: 'Rename',
  cancel: 'Cancel',
  /** For the command palette. */
  commands: {
    goToDefinition: 'Go to definition',
    goToDeclaration: 'Go to declaration',
    goToTypeDefinition: 'Go to type definition',
    goToImplementation: 'Go to implementation',
    findReferences: 'Find references',
    goToSymbol: 'Go to symbol',
    renameSymbol: 'Rename symbol',
    showCodeActions: 'Show code actions',
    applyCodeAction: 'Apply quick fix',
    organizeImports: 'Organize imports',
    formatDocument: 'Format document',
    formatSelection: 'Format selection',
    showHover: 'Show hover',
    showSignatureHelp: 'Show signature',
  } as Readonly<Record<string, string>>,
  unsupported: 'The language server cannot do that.',
  signatureCount: (number: number, count: number) => `${number}/${count}`,
};

export type LanguageServerMessages = typeof defaultMessages;

declare module '../index.js' {
  interface Messages {
    languageServer: LanguageServerMessages;
  }
}

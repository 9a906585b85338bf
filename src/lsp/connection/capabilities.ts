import type { ClientCapabilities, CodeActionKind, MarkupKind } from 'vscode-languageserver-protocol';

/** The features of a client. Each is on unless it is given as `false`. */
export interface LanguageFeatures {
  readonly diagnostics?: boolean;
  readonly completion?: boolean;
  readonly hover?: boolean;
  readonly signatureHelp?: boolean;
  /** Going to a definition, a declaration, a type definition or an implementation. */
  readonly navigation?: boolean;
  readonly references?: boolean;
  readonly occurrences?: boolean;
  readonly symbols?: boolean;
  readonly rename?: boolean;
  readonly codeActions?: boolean;
  readonly formatting?: boolean;
  readonly inlayHints?: boolean;
  readonly semanticTokens?: boolean;
  readonly folding?: boolean;
}

export type FeatureName = keyof LanguageFeatures;

const words = (text: string) => text.split(' ');
const upTo = <Kind>(count: number) => Array.from({ length: count }, (_, index) => (index + 1) as Kind);

/** What a client declares. It names only the features that are on. */
export function clientCapabilities(features: LanguageFeatures, handlesFiles: boolean): ClientCapabilities {
  const markup: MarkupKind[] = ['markdown', 'plaintext'];
  const refresh = { refreshSupport: true };
  const links = { linkSupport: true };
  const symbolKind = { valueSet: upTo<1>(26) };
  const tagSupport = { valueSet: upTo<1>(2) };
  const declared: Record<FeatureName, Pick<ClientCapabilities, 'textDocument' | 'workspace'>> = {
    diagnostics: {
      textDocument: { publishDiagnostics: { versionSupport: true, dataSupport: true, tagSupport }, diagnostic: {} },
      workspace: { diagnostics: refresh },
    },
    completion: {
      textDocument: {
        completion: {
          contextSupport: true,
          completionItemKind: { valueSet: upTo<1>(25) },
          completionList: { itemDefaults: ['editRange', 'insertTextFormat', 'data'] },
          completionItem: {
            snippetSupport: true,
            insertReplaceSupport: true,
            labelDetailsSupport: true,
            documentationFormat: markup,
            resolveSupport: { properties: ['documentation', 'detail', 'additionalTextEdits'] },
          },
        },
      },
    },
    hover: { textDocument: { hover: { contentFormat: markup } } },
    signatureHelp: {
      textDocument: {
        signatureHelp: {
          contextSupport: true,
          signatureInformation: {
            documentationFormat: markup,
            activeParameterSupport: true,
            parameterInformation: { labelOffsetSupport: true },
          },
        },
      },
    },
    navigation: {
      textDocument: { definition: links, declaration: links, typeDefinition: links, implementation: links },
    },
    references: { textDocument: { references: {} } },
    occurrences: { textDocument: { documentHighlight: {} } },
    symbols: { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind } } },
    rename: { textDocument: { rename: { prepareSupport: true } } },
    codeActions: {
      textDocument: {
        codeAction: {
          isPreferredSupport: true,
          dataSupport: true,
          resolveSupport: { properties: ['edit'] },
          codeActionLiteralSupport: {
            codeActionKind: {
              valueSet: words(
                'quickfix refactor refactor.extract refactor.inline refactor.rewrite source source.organizeImports',
              ) as CodeActionKind[],
            },
          },
        },
      },
    },
    formatting: { textDocument: { formatting: {}, rangeFormatting: {} } },
    inlayHints: { textDocument: { inlayHint: {} }, workspace: { inlayHint: refresh } },
    semanticTokens: {
      textDocument: {
        semanticTokens: {
          requests: { range: true, full: true },
          formats: ['relative'],
          augmentsSyntaxTokens: true,
          tokenTypes: words(
            'namespace type class enum interface struct typeParameter parameter variable property enumMember event ' +
              'function method macro keyword modifier comment string number regexp operator decorator',
          ),
          tokenModifiers: words('declaration definition readonly static deprecated abstract async defaultLibrary'),
        },
      },
      workspace: { semanticTokens: refresh },
    },
    folding: { textDocument: { foldingRange: { lineFoldingOnly: true } }, workspace: { foldingRange: refresh } },
  };
  const stray = Object.keys(features).find((name) => !Object.hasOwn(declared, name));
  if (stray) throw new RangeError(`Unknown feature "${stray}". There are ${Object.keys(declared).join(', ')}.`);
  const parts = Object.entries(declared).flatMap(([name, part]) =>
    features[name as FeatureName] === false ? [] : part,
  );
  return {
    general: { positionEncodings: ['utf-16'] },
    window: { workDoneProgress: true },
    textDocument: Object.assign({ synchronization: { didSave: true } }, ...parts.map((part) => part.textDocument)),
    workspace: Object.assign(
      {
        applyEdit: true,
        configuration: true,
        workspaceFolders: true,
        didChangeConfiguration: {},
        executeCommand: {},
        workspaceEdit: {
          documentChanges: true,
          normalizesLineEndings: true,
          resourceOperations: handlesFiles ? ['create', 'rename', 'delete'] : undefined,
        },
      },
      ...parts.map((part) => part.workspace),
    ),
  };
}

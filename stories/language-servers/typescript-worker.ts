// TypeScript's language service as a language server, for the documents that the client has open.
import ts from 'typescript';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  BrowserMessageReader,
  BrowserMessageWriter,
  createConnection,
  TextDocuments,
  type CompletionItemKind,
  type TextDocumentPositionParams,
  type TextEdit,
} from 'vscode-languageserver/browser';

const libraries = import.meta.glob<string>('../../node_modules/typescript/lib/lib.{es5,es2015*,decorators*}.d.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
  exhaustive: true,
});
const libraryTexts = new Map(
  Object.entries(libraries).map(([path, text]) => [path.slice(path.lastIndexOf('/')), text]),
);

const connection = createConnection(new BrowserMessageReader(self as never), new BrowserMessageWriter(self as never));
const documents = new TextDocuments(TextDocument);
const pathOf = (uri: string) => uri.replace('file://', '');
const documentAt = (path: string) => documents.get(`file://${path}`);
const readFile = (path: string) => documentAt(path)?.getText() ?? libraryTexts.get(path);

const service = ts.createLanguageService({
  getCompilationSettings: () => ({ strict: true, target: ts.ScriptTarget.ES2015, module: ts.ModuleKind.Preserve }),
  getScriptFileNames: () => documents.keys().map(pathOf),
  getScriptVersion: (path) => String(documentAt(path)?.version),
  getScriptSnapshot: (path) =>
    readFile(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(readFile(path)!),
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/lib.es2015.d.ts',
  fileExists: (path) => readFile(path) !== undefined,
  readFile,
});

function placeOf({ textDocument: { uri }, position }: TextDocumentPositionParams): [path: string, offset: number] {
  return [pathOf(uri), documents.get(uri)!.offsetAt(position)];
}

function rangeOf(path: string, { start = 0, length = 0 }: Partial<ts.TextSpan>) {
  const document = documentAt(path)!;
  return { start: document.positionAt(start), end: document.positionAt(start + length) };
}

function locationsOf(spans: readonly ts.DocumentSpan[] = []) {
  const own = spans.filter(({ fileName }) => documentAt(fileName));
  return own.map(({ fileName, textSpan }) => ({ uri: `file://${fileName}`, range: rangeOf(fileName, textSpan) }));
}

const KINDS: Record<string, CompletionItemKind> = {
  method: 2,
  function: 3,
  class: 7,
  interface: 8,
  property: 10,
  keyword: 14,
};
const words = ts.displayPartsToString;

connection.onInitialize(() => ({
  serverInfo: { name: `TypeScript ${ts.version}` },
  capabilities: {
    textDocumentSync: 2,
    diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false },
    completionProvider: { triggerCharacters: ['.'] },
    signatureHelpProvider: { triggerCharacters: ['(', ','] },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: true,
    documentFormattingProvider: true,
    inlayHintProvider: true,
  },
}));

connection.languages.diagnostics.on(({ textDocument: { uri } }) => {
  const path = pathOf(uri);
  const items = [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)].map((found) => ({
    range: rangeOf(path, found),
    message: ts.flattenDiagnosticMessageText(found.messageText, '\n'),
  }));
  return { kind: 'full', items };
});

connection.onCompletion((params) =>
  service
    .getCompletionsAtPosition(...placeOf(params), {})
    ?.entries.map(({ name, kind, sortText }) => ({ label: name, kind: KINDS[kind] ?? 6, sortText })),
);

connection.onHover((params) => {
  const info = service.getQuickInfoAtPosition(...placeOf(params));
  return info && { contents: [{ language: 'typescript', value: words(info.displayParts) }, words(info.documentation)] };
});

connection.onSignatureHelp((params) => {
  const help = service.getSignatureHelpItems(...placeOf(params), {});
  const signatures = help?.items.map((item) => {
    const labels = item.parameters.map(({ displayParts }) => words(displayParts));
    const label = words(item.prefixDisplayParts) + labels.join(', ') + words(item.suffixDisplayParts);
    return { label, parameters: labels.map((label) => ({ label })), documentation: words(item.documentation) };
  });
  return (
    help && { signatures: signatures!, activeSignature: help.selectedItemIndex, activeParameter: help.argumentIndex }
  );
});

connection.onDefinition((params) => locationsOf(service.getDefinitionAtPosition(...placeOf(params))));
connection.onReferences((params) => locationsOf(service.getReferencesAtPosition(...placeOf(params))));
connection.onDocumentHighlight((params) =>
  locationsOf(service.getReferencesAtPosition(...placeOf(params))).filter(({ uri }) => uri === params.textDocument.uri),
);

connection.onRenameRequest((params) => {
  if (!service.getRenameInfo(...placeOf(params), {}).canRename) return null;
  const changes: Record<string, TextEdit[]> = {};
  for (const { uri, range } of locationsOf(service.findRenameLocations(...placeOf(params), false, false, {}))) {
    (changes[uri] ??= []).push({ range, newText: params.newName });
  }
  return { changes };
});

connection.onDocumentFormatting(({ textDocument: { uri }, options: { tabSize, insertSpaces } }) => {
  const settings = {
    ...ts.getDefaultFormatCodeSettings(),
    tabSize,
    indentSize: tabSize,
    convertTabsToSpaces: insertSpaces,
  };
  const edits = service.getFormattingEditsForDocument(pathOf(uri), settings);
  return edits.map(({ span, newText }) => ({ range: rangeOf(pathOf(uri), span), newText }));
});

connection.languages.inlayHint.on(({ textDocument: { uri }, range }) => {
  const document = documents.get(uri)!;
  const start = document.offsetAt(range.start);
  const wanted = { includeInlayParameterNameHints: 'literals', includeInlayVariableTypeHints: true } as const;
  return service
    .provideInlayHints(pathOf(uri), { start, length: document.offsetAt(range.end) - start }, wanted)
    .map(({ text, position, kind, whitespaceAfter }) => ({
      label: text,
      position: document.positionAt(position),
      kind: kind === ts.InlayHintKind.Parameter ? 2 : 1,
      paddingRight: whitespaceAfter,
    }));
});

documents.listen(connection);
connection.listen();

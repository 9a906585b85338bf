import type { FormattingOptions, Position, Range, TextDocument } from 'vscode-json-languageservice';
import type { ServerCapabilities, TextDocumentContentChangeEvent } from 'vscode-languageserver-protocol';
import { JsonRpc, METHOD_NOT_FOUND, ResponseError } from '../connection/json-rpc.js';
import { createJsonChecker, type JsonService } from './json-checker.js';
import { SCHEMA_REQUEST, SETTINGS_CHANGED, SETTINGS_REQUEST, type JsonSettings } from './json-protocol.js';

const capabilities: ServerCapabilities = {
  textDocumentSync: 2,
  diagnosticProvider: { interFileDependencies: false, workspaceDiagnostics: false },
  completionProvider: { triggerCharacters: ['"', ':'] },
  hoverProvider: true,
  documentSymbolProvider: true,
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
};

const MAX_SYMBOLS = 5000;

/** Our own client sends these, so their shapes are trusted. */
interface Params {
  readonly uri: string;
  readonly textDocument: { uri: string; version: number; text: string };
  readonly contentChanges: TextDocumentContentChangeEvent[];
  readonly position: Position;
  readonly range?: Range;
  readonly options: FormattingOptions;
}

interface OpenDocument {
  text: TextDocument;
  checker?: Promise<ReturnType<typeof createJsonChecker>>;
}

/** A language server around the JSON service. It gives the function that takes the client's messages. */
export function serveJson(json: JsonService | undefined, send: (message: string) => void): (message: string) => void {
  const documents = new Map<string, OpenDocument>();

  async function createChecker(uri: string) {
    const settings = (await rpc.request(SETTINGS_REQUEST, { uri })) as JsonSettings;
    const readSchema = (address: string) => rpc.request(SCHEMA_REQUEST, { uri, address }) as Promise<string>;
    return createJsonChecker(json!, uri, settings, readSchema);
  }

  async function onRequest(method: string, given: unknown) {
    if (!json?.getLanguageService) {
      throw new ResponseError(0, '<JsonSchema> needs a package: npm install vscode-json-languageservice');
    }
    if (method === 'initialize') return { capabilities, serverInfo: { name: 'JSON' } };
    if (method === 'shutdown') return null;
    const { textDocument, position, range, options } = given as Params;
    const document = documents.get(textDocument.uri)!;
    const { text } = document;
    const { service, levels, withTree } = await (document.checker ??= createChecker(text.uri));
    switch (method.replace('textDocument/', '')) {
      case 'diagnostic':
        return { kind: 'full', items: await withTree(text, (tree) => service.doValidation(text, tree, levels)) };
      case 'completion':
        return withTree(text, (tree) => service.doComplete(text, position, tree));
      case 'hover':
        return withTree(text, (tree) => service.doHover(text, position, tree));
      case 'documentSymbol':
        return withTree(text, (tree) => service.findDocumentSymbols2(text, tree, { resultLimit: MAX_SYMBOLS }));
      case 'formatting':
      case 'rangeFormatting':
        return service.format(text, range!, { ...options, insertFinalNewline: /[\r\n]$/.test(text.getText()) });
    }
    throw new ResponseError(METHOD_NOT_FOUND, `The JSON server has no method ${method}.`);
  }

  function onNotification(method: string, given: unknown) {
    const { textDocument, contentChanges, uri = textDocument?.uri } = (given ?? {}) as Params;
    const document = documents.get(uri);
    if (method === 'textDocument/didOpen') {
      documents.set(uri, { text: json!.TextDocument.create(uri, 'json', textDocument.version, textDocument.text) });
    } else if (method === 'textDocument/didClose') documents.delete(uri);
    else if (method === 'textDocument/didChange' && document) {
      // A copy, since `update` changes its document, and a request may still be reading the last one.
      const copy = json!.TextDocument.create(uri, 'json', 0, document.text.getText());
      document.text = json!.TextDocument.update(copy, contentChanges, textDocument.version);
    } else if (method === SETTINGS_CHANGED && document) {
      document.checker = undefined;
      void rpc.request('workspace/diagnostic/refresh');
    }
  }

  const rpc: JsonRpc = new JsonRpc({ send, onRequest, onNotification, onFault: console.error });
  return rpc.receive;
}

import type { DocumentSymbol, SymbolInformation } from 'vscode-languageserver-protocol';
import type { Extension } from '../../core.js';
import { recordOf, recordsOf, textOf } from '../connection/untrusted.js';
import { goTo, readPlaces } from './locations.js';
import { editorOfPrompt, showList, type Choice } from './prompt.js';
import { serverCommand, type Run } from './server-command.js';

/** The protocol's kinds of symbol, from 1, as the kinds of hint that have their icons. */
const KINDS =
  'file module module module class method property field constructor enum interface function variable constant ' +
  'value value value value module property value enumMember struct event operator typeParameter';

const MAX_DEPTH = 64;

async function listSymbols({ session, signal }: Run) {
  const edit = editorOfPrompt(session);
  const { result, snapshot } = await session
    .ask('textDocument/documentSymbol', () => ({}), signal)
    .catch((error) => {
      edit(undefined);
      throw error;
    });
  const kinds = KINDS.split(' ');
  const choices: (Choice & { line: number })[] = [];
  function add(symbols: unknown, path: readonly string[]) {
    for (const symbol of recordsOf<DocumentSymbol & SymbolInformation>(symbols)) {
      const label = textOf(symbol.name);
      const range = symbol.selectionRange ?? recordOf(symbol.location).range;
      const [place] = readPlaces({ uri: session.document.uri, range });
      if (!place) continue;
      choices.push({
        label,
        line: place.line,
        detail: path.join(' › ') || textOf(symbol.containerName),
        kind: typeof symbol.kind === 'number' ? kinds[symbol.kind - 1] : undefined,
        choose: () => void goTo(session, place, snapshot),
      });
      if (path.length < MAX_DEPTH) add(symbol.children, [...path, label]);
    }
  }
  add(result, []);
  edit({ choices: choices.sort((a, b) => a.line - b.line) });
}

export function symbols(): Extension {
  const goToSymbol = serverCommand(
    {
      feature: 'symbols',
      capability: 'documentSymbolProvider',
      applies: (_, session) => session.views.length > 0 && session.document.isOpen,
      // The list opens at once, so that what is typed next goes into its field.
      begin: (session) => showList(session, 'symbol-list', session.messages.symbols),
    },
    listSymbols,
  );
  return { commands: { goToSymbol }, keys: { 'Mod+Shift+O': 'goToSymbol' } };
}

import { Change, indentStyleOf, type Extension, type Rope } from '../../core.js';
import { rangeOf } from '../documents/positions.js';
import { narrow, readEdits } from '../documents/text-edits.js';
import { Refusal } from '../refusal.js';
import { isEditable, serverCommand, type Run } from './server-command.js';

async function format({ session, signal }: Run, method: string, params: (doc: Rope) => object) {
  const { store, document, messages } = session;
  const { tabSize, insertSpaces } = indentStyleOf(store.getState());
  const options = { tabSize, insertSpaces };
  const { result, revision } = await session.ask(method, (doc) => ({ ...params(doc), options }), signal);
  const { doc, lineBreak } = store.getState();
  // One typed quote can turn the spaces that a formatter removes into the content of a string.
  if (!document.since(revision)?.empty) throw new Refusal(messages.stale);
  const edits = narrow(Change.of(doc, readEdits(doc, result, lineBreak)));
  if (!edits.empty && !store.dispatch({ edits, throughFolds: true })) {
    throw new Refusal(messages.refused(session.workspace.pathOf(document.uri).join('/')));
  }
}

export function formatting(): Extension {
  const rules = { feature: 'formatting', applies: isEditable } as const;
  return {
    commands: {
      formatDocument: serverCommand({ ...rules, capability: 'documentFormattingProvider' }, (run) =>
        format(run, 'textDocument/formatting', () => ({})),
      ),
      formatSelection: serverCommand({ ...rules, capability: 'documentRangeFormattingProvider' }, (run) =>
        format(run, 'textDocument/rangeFormatting', (doc) => {
          const { from, to } = run.selection();
          return { range: rangeOf(doc, from < to ? { from, to } : doc.line(doc.lineAt(from))) };
        }),
      ),
    },
    keys: { 'Alt+Shift+F': 'formatDocument', 'Mod+K Mod+F': 'formatSelection' },
  };
}

import { wordAt, type EditorState, type Extension } from '../../core.js';
import { ResponseError } from '../connection/json-rpc.js';
import { recordOf, textOf } from '../connection/untrusted.js';
import { paramsAt, readRange } from '../documents/positions.js';
import { applyWorkspaceEdit } from '../documents/workspace-edit.js';
import { editorOfPrompt, promptField } from './prompt.js';
import { isEditable, serverCommand, type Run } from './server-command.js';

/** The word at an offset, or nothing. */
export function nameAt({ doc, language }: EditorState, offset: number): string {
  const { from, to, kind } = wordAt(doc, offset, language.wordCharacters);
  return kind === 'word' ? doc.slice(from, to) : '';
}

/** Updates the dialog with the server's answer. The dialog opens first, so that no key meant for it reaches the text. */
async function prepare({ session, selection, signal }: Run) {
  if (!session.provider('renameProvider')?.prepareProvider) return;
  const edit = editorOfPrompt(session);
  const { cannotRename } = session.messages;
  try {
    const { result, revision } = await session.ask('textDocument/prepareRename', paramsAt(selection().from), signal);
    const { range = result, placeholder } = recordOf(result);
    const place = readRange(revision.doc, range);
    const name = textOf(placeholder) || (place && revision.doc.slice(place.from, place.to));
    edit(!result ? { refusal: cannotRename } : name ? { name } : {});
  } catch (error) {
    if (!(error instanceof ResponseError)) throw error;
    edit({ refusal: error.message.slice(0, 300) || cannotRename });
  }
}

async function perform(run: Run) {
  const { session, selection, argument: newName, signal } = run;
  if (newName === undefined) return prepare(run);
  const params = paramsAt(selection().from, { newName });
  const { result, snapshot } = await session.ask('textDocument/rename', params, signal);
  if (result) await applyWorkspaceEdit(session.workspace, result, snapshot, session.messages);
  else session.tell(session.messages.cannotRename);
}

export function rename(): Extension {
  const renameSymbol = serverCommand(
    {
      feature: 'rename',
      capability: 'renameProvider',
      applies(state, session, name) {
        if (name !== undefined && (typeof name !== 'string' || !name)) throw new TypeError('A new name must be text.');
        return isEditable(state) && (name !== undefined || session.views.length > 0);
      },
      begin(session, newName) {
        const state = session.store.getState();
        const name = nameAt(state, state.selection.main.from);
        if (newName === undefined) session.store.set(promptField, { session, id: {}, kind: 'rename', name });
      },
    },
    perform,
  );
  return { commands: { renameSymbol }, keys: { F2: 'renameSymbol' } };
}

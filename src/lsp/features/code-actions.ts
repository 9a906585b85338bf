import type { CodeAction, Command } from 'vscode-languageserver-protocol';
import type { Extension, Rope, TextRange } from '../../core.js';
import { listOf, recordOf, recordsOf, textOf, type Untrusted } from '../connection/untrusted.js';
import { rangeOf } from '../documents/positions.js';
import { applyWorkspaceEdit } from '../documents/workspace-edit.js';
import type { Snapshot } from '../documents/workspace.js';
import { Refusal } from '../refusal.js';
import { showList } from './prompt.js';
import { isEditable, serverCommand, type Run } from './server-command.js';
import { sessionsOf, type Session } from './session.js';

/** The commands that servers expect of the editor itself, under VS Code's names. */
const EDITOR_COMMANDS = new Map([
  ['editor.action.triggerSuggest', 'showHints'],
  ['editor.action.triggerParameterHints', 'showSignatureHelp'],
]);

/** Runs the command of a code action or a completion. One that only VS Code could run is left out. */
export async function executeCommand(session: Session, given: unknown): Promise<void> {
  const { store, workspace, connection } = session;
  const { command, arguments: values } = recordOf<Command>(given);
  const own = EDITOR_COMMANDS.get(textOf(command));
  if (own && store.commandIds().includes(own)) store.run(own);
  if (!listOf(session.provider('executeCommandProvider')?.commands).includes(command)) return;
  const snapshot = workspace.flush();
  workspace.commands.add(snapshot);
  try {
    await connection.request('workspace/executeCommand', { command, arguments: values });
  } finally {
    workspace.commands.delete(snapshot);
  }
}

interface Offered {
  readonly session: Session;
  readonly action: Untrusted<CodeAction>;
  readonly snapshot: Snapshot;
}

async function askForActions(session: Session, place: TextRange, kind: string, signal: AbortSignal) {
  const params = (doc: Rope) => {
    const diagnostics = session.store.markers.between(place.from, place.to).flatMap((marker) => {
      const diagnostic = session.diagnostics.get(marker.id);
      return diagnostic ? { ...diagnostic, range: rangeOf(doc, marker) } : [];
    });
    return { range: rangeOf(doc, place), context: { diagnostics, only: kind ? [kind] : undefined, triggerKind: 1 } };
  };
  const { result, snapshot } = await session.ask('textDocument/codeAction', params, signal);
  return recordsOf<CodeAction>(result)
    .filter(
      (action) =>
        textOf(action.title) && !action.disabled && (!kind || `${textOf(action.kind)}.`.startsWith(`${kind}.`)),
    )
    .map((action): Offered => ({ session, action, snapshot }));
}

async function apply({ session, action, snapshot }: Offered) {
  const { workspace, connection, document, messages } = session;
  // Commands and unresolved actions hold positions that the client cannot map, so the text must be unchanged.
  function requireSameText() {
    if (!document.since(snapshot.get(document))?.empty) throw new Refusal(messages.stale);
  }
  let { edit, command } = action;
  if (typeof command === 'string') command = action;
  else if (!edit && session.provider('codeActionProvider')?.resolveProvider) {
    requireSameText();
    snapshot = workspace.flush();
    ({ edit, command = command } = recordOf<CodeAction>(await connection.request('codeAction/resolve', action)));
  }
  if (edit) await applyWorkspaceEdit(workspace, edit, snapshot, messages);
  else requireSameText();
  if (command) await executeCommand(session, command);
}

/** The actions of all the store's servers, the fixes first. One server that fails does not hide those of the others. */
async function gather({ session, selection, signal }: Run, kind: string): Promise<Offered[]> {
  const able = (each: Session) => each.has('codeActions') && each.provider('codeActionProvider');
  const sessions = session.store.companion(sessionsOf).all.filter(able);
  const place = selection();
  const answers = await Promise.allSettled(sessions.map((each) => askForActions(each, place, kind, signal)));
  const offered = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
  for (const answer of answers) if (answer.status === 'rejected' && !offered[0]) throw answer.reason;
  const rank = ({ action }: Offered) => (!textOf(action.kind).startsWith('quickfix') ? 2 : action.isPreferred ? 0 : 1);
  return offered.sort((a, b) => rank(a) - rank(b));
}

async function offer(run: Run) {
  const { session, argument } = run;
  const { messages } = session;
  const offered = await gather(run, textOf(argument));
  if (!run.isAwaited()) return;
  if (!offered[0]) return session.tell(messages.noCodeActions);
  const choices = offered.map((each) => ({
    label: textOf(each.action.title),
    kind: textOf(each.action.kind).startsWith('quickfix') ? 'event' : undefined,
    choose: () => void apply(each).catch((error) => session.tellFailure(error)),
  }));
  showList(session, 'code-action-list', messages.codeActions, choices);
}

async function applyFirst(run: Run, kind: string) {
  const [first] = await gather(run, kind);
  if (first) await apply(first);
  else if (run.isAwaited()) run.session.tell(run.session.messages.noCodeActions);
}

export function codeActions(): Extension {
  const rules = { feature: 'codeActions', capability: 'codeActionProvider', applies: isEditable } as const;
  return {
    commands: {
      showCodeActions: serverCommand(
        { ...rules, applies: (state, session) => isEditable(state) && session.views.length > 0 },
        offer,
      ),
      applyCodeAction: serverCommand(rules, (run) => applyFirst(run, textOf(run.argument) || 'quickfix')),
      organizeImports: serverCommand(rules, (run) => applyFirst(run, 'source.organizeImports')),
    },
    keys: { 'Mod+.': 'showCodeActions', 'Alt+Enter': 'showCodeActions', 'Alt+Shift+O': 'organizeImports' },
  };
}

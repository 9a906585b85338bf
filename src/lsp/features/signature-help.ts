import type { ParameterInformation, SignatureHelp, SignatureInformation } from 'vscode-languageserver-protocol';
import { defineField, type EditorState, type EditorUpdate, type Extension } from '../../core.js';
import { endAll } from '../connection/listeners.js';
import { isIndex, listOf, recordOf, recordsOf, textOf, type Untrusted } from '../connection/untrusted.js';
import { paramsAt } from '../documents/positions.js';
import { readMarkup, type Markup } from './markup.js';
import type { Session } from './session.js';

export interface Signature {
  /** The label, cut around the parameter that the caret is in. */
  readonly label: readonly [before: string, parameter: string, after: string];
  readonly documentation: readonly Markup[];
}

export interface ShownSignatures {
  readonly session: Session;
  /** Where it opened. The box stays there while the arguments are typed. */
  readonly offset: number;
  readonly signatures: readonly Signature[];
  readonly active: number;
  /** As the server gave it. */
  readonly help: object;
}

export const signaturesField = /* @__PURE__ */ defineField<ShownSignatures | undefined>(undefined, {
  map: (shown, change) => shown && { ...shown, offset: change.mapOffset(shown.offset, 'before') },
  resetOnLoad: true,
});

const FOLLOW_MILLISECONDS = 100;
const [INVOKED, TRIGGER_CHARACTER, CONTENT_CHANGE] = [1, 2, 3];

function readSignature(signature: Untrusted<SignatureInformation>, activeOfAll: unknown): Signature {
  const label = textOf(signature.label).slice(0, 5000);
  const { activeParameter = activeOfAll ?? 0 } = signature;
  const parameters = recordsOf<ParameterInformation>(signature.parameters);
  const active = isIndex(activeParameter) ? parameters[activeParameter] : undefined;
  let [from, to] = [0, label.indexOf('(') + 1];
  // A parameter that is given as text is looked for after those before it, which may hold the same text.
  for (const parameter of active ? parameters.slice(0, parameters.indexOf(active) + 1) : []) {
    const [start, end] = listOf(parameter.label);
    const name = textOf(parameter.label);
    const found = label.indexOf(name, to);
    [from, to] =
      isIndex(start) && isIndex(end)
        ? [start, Math.max(start, end)]
        : found < 0
          ? [to, to]
          : [found, found + name.length];
  }
  return {
    label: active ? [label.slice(0, from), label.slice(from, to), label.slice(to)] : [label, '', ''],
    documentation: [...readMarkup(active?.documentation), ...readMarkup(signature.documentation)],
  };
}

/** The signature of the call that is being typed. */
export function signatureHelp(session: Session): Extension {
  const { store } = session;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let request: AbortController | undefined;
  /** The overload that the user has chosen. */
  let chosen: number | undefined;

  function shownIn(state: EditorState) {
    const shown = signaturesField.read(state);
    return shown?.session === session ? shown : undefined;
  }

  function close() {
    clearTimeout(timer);
    request?.abort();
    timer = request = chosen = undefined;
    if (shownIn(store.getState())) store.set(signaturesField, undefined);
  }

  async function ask(signal: AbortSignal, triggerKind: number, triggerCharacter?: string) {
    const before = shownIn(store.getState());
    const activeSignatureHelp = before && { ...before.help, activeSignature: before.active };
    const context = { triggerKind, triggerCharacter, isRetrigger: !!before, activeSignatureHelp };
    const params = paramsAt(store.getState().selection.main.from, { context });
    const { result } = await session.ask('textDocument/signatureHelp', params, signal);
    const help = recordOf<SignatureHelp>(result);
    const signatures = recordsOf<SignatureInformation>(help.signatures).map((each) =>
      readSignature(each, help.activeParameter),
    );
    if (signal.aborted) return;
    if (!signatures[0]) return close();
    const state = store.getState();
    const { from } = state.selection.main;
    const opened = shownIn(state)?.offset ?? from;
    // On a later line, the box would cover what has just been typed if it followed the caret.
    const offset = Math.min(opened, from);
    const wanted = (signatures.length === before?.signatures.length ? chosen : undefined) ?? help.activeSignature;
    const active = isIndex(wanted) && wanted < signatures.length ? wanted : 0;
    store.set(signaturesField, { session, offset, signatures, active, help });
  }

  function schedule(wait: number, triggerKind: number, character?: string): boolean {
    if (!session.provider('signatureHelpProvider') || !session.views[0]) return false;
    clearTimeout(timer);
    request?.abort();
    const { signal } = (request = new AbortController());
    const fail = (error: unknown) => signal.aborted || (close(), session.context.onFault(error));
    timer = setTimeout(() => ask(signal, triggerKind, character).catch(fail), wait);
    return true;
  }

  function follow({ state, previous, change, origin }: EditorUpdate) {
    if (previous.focused && !state.focused) return close();
    if ((!change && state.selection === previous.selection) || !session.document.sent) return;
    const { from } = state.selection.main;
    const isTyped =
      change && from > 0 && state.focused && !state.composition && (origin === 'typing' || origin === 'command');
    const { triggerCharacters, retriggerCharacters } = session.provider('signatureHelpProvider') ?? {};
    const character = isTyped ? state.doc.slice(from - 1, from) : '';
    const isTrigger = [triggerCharacters, request && retriggerCharacters].some((each) =>
      listOf(each).includes(character),
    );
    if (character && isTrigger && change!.invert().touches(from - 1, from - 1))
      schedule(0, TRIGGER_CHARACTER, character);
    else if (request) schedule(FOLLOW_MILLISECONDS, CONTENT_CHANGE);
  }

  const turn = (step: number) => () => {
    const shown = shownIn(store.getState());
    if (!shown?.signatures[1]) return false;
    chosen = (shown.active + step + shown.signatures.length) % shown.signatures.length;
    return store.set(signaturesField, { ...shown, active: chosen });
  };

  return {
    commands: { showSignatureHelp: () => schedule(0, INVOKED) },
    keys: { 'Mod+Shift+Space': 'showSignatureHelp' },
    start: () =>
      endAll(
        store.use({
          keys: {
            when: (state: EditorState) => !!shownIn(state),
            keys: { Escape: close, 'Alt+ArrowDown': turn(1), 'Alt+ArrowUp': turn(-1) },
          },
        }),
        store.subscribe(follow),
        session.document.reset.add(close),
        close,
      ),
  };
}

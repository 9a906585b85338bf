import { adoptText } from '../../commands/edit-ranges.js';
import { isTextBlocked } from '../../commands/key-layers.js';
import { isAppOrigin } from '../../state/editing/filters.js';
import { isEditable } from '../../state/editing/transaction.js';
import type { EditorUpdate } from '../../state/store/dispatcher.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { TooLargeError } from '../../text/page.js';
import { piecesOf, type SuggestionSource } from './suggestion-source.js';
import { suggestedText, suggestionField } from './suggestion.js';

export interface SuggestionSettings {
  /** Gives the text that could follow the caret. It may answer late, or in pieces. */
  readonly source: SuggestionSource;
  /** Ask after the user's edits. Without it, only the command `showSuggestion` asks. @default true */
  readonly whileTyping?: boolean;
  /** Milliseconds without typing before the source is asked. @default 100 */
  readonly delay?: number;
}

const MAX_LENGTH = 100_000;

function canSuggest(state: EditorState): boolean {
  const { ranges, main } = state.selection;
  const takesText = isEditable(state) && !state.composition && !isTextBlocked(state);
  return takesText && ranges.length === 1 && main.empty && !main.headSpace;
}

/** Decides when the source is asked, and stores its answer. Calls `onComplete` when all of an answer has arrived. */
export function createSuggestionSession(
  store: EditorStore,
  settings: () => SuggestionSettings,
  onComplete: () => void,
) {
  let request: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStreaming = false;
  const current = () => {
    const suggestion = suggestionField.read(store.getState());
    return suggestion?.request === request ? suggestion : undefined;
  };

  function dismiss(): void {
    const [ended, isShown] = [request, current()];
    clearTimeout(timer);
    request = undefined;
    if (isShown) store.set(suggestionField, undefined);
    ended?.abort();
  }

  async function callSource(signal: AbortSignal, explicit: boolean): Promise<void> {
    const state = store.getState();
    const offset = state.selection.main.head;
    const lineBreak = adoptText(state, '\n', offset);
    let whole = '';
    for await (const piece of piecesOf(await settings().source({ state, offset, explicit, signal }), signal)) {
      if (signal.aborted || !current()) return;
      if (typeof piece !== 'string')
        throw new TypeError('A source of suggestions must give a string, or a stream of strings.');
      whole += piece;
      if (whole.length > MAX_LENGTH) throw new TooLargeError(`A suggestion can have at most ${MAX_LENGTH} characters.`);
      // A piece may end in the middle of a character.
      const text = whole.replace(/\r\n?|\n/g, lineBreak).replace(/[\ud800-\udbff]$/, '');
      store.set(suggestionField, { ...current()!, text });
    }
    if (signal.aborted) return;
    isStreaming = false;
    if (suggestedText(store.getState())) onComplete();
    else dismiss();
  }

  function ask(explicit: boolean): boolean {
    dismiss();
    const state = store.getState();
    if (!canSuggest(state)) return false;
    const { head } = state.selection.main;
    const { signal } = (request = new AbortController());
    isStreaming = true;
    store.set(suggestionField, { request, text: '', from: head, caret: head, to: head });
    function fail(error: unknown) {
      if (signal.aborted) return;
      dismiss();
      store.reportError(error);
    }
    timer = setTimeout(() => callSource(signal, explicit).catch(fail), explicit ? 0 : (settings().delay ?? 100));
    return true;
  }

  return {
    dismiss,
    start: () => ask(true),
    /** Whether the suggestion in a state is this session's. */
    owns: (state: EditorState) => !!request && suggestionField.read(state)?.request === request,

    /** Follows every update of the store. */
    follow({ state, previous, change, origin }: EditorUpdate, hasFocus: boolean): void {
      if (!request && !change && !previous.composition) return;
      if (!hasFocus || !canSuggest(store.getState())) return dismiss();
      if (current() && (isStreaming || suggestedText(store.getState()))) return;
      const isEdited = change ? !isAppOrigin(origin) && origin !== 'undo' && origin !== 'redo' : previous.composition;
      if (isEdited && state.documentId === previous.documentId && (settings().whileTyping ?? true)) ask(false);
      else dismiss();
    },
  };
}

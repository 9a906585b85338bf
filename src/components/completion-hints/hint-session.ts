import type { EditorUpdate } from '../../state/store/dispatcher.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { isEditable } from '../../state/editing/transaction.js';
import { ifLoaded } from '../../text/page.js';
import { createSignal } from '../../view/signal.js';
import { acceptHint } from './accept-hint.js';
import { documentHints, ignoresCase, MAX_WORD_LENGTH, wordPattern } from './document-hints.js';
import type { Hint, HintList, HintProvider, MatchedHint } from './hint.js';
import { matchHints } from './match-hints.js';

export interface HintSettings {
  /** A list, or a function that is asked at every key and may answer late. @default documentHints */
  readonly source?: HintList | HintProvider;
  /** Open as the user types a word, other than in a comment or a string. @default true */
  readonly whileTyping?: boolean;
  /** How long a word must be for that. @default 1 */
  readonly minLength?: number;
  /** Characters, such as `.`, that open the list when typed, with no word begun. @default '' */
  readonly triggerCharacters?: string;
  /** Milliseconds without typing before a function is asked. @default 0 */
  readonly delay?: number;
  /** Narrow and order the hints by the typed word. Turn it off for a source that does so itself. @default true */
  readonly filter?: boolean;
  /** The most hints that are listed. @default 100 */
  readonly limit?: number;
  /** Called after a hint has been inserted. */
  readonly onAccept?: (hint: Hint) => void;
}

export interface OpenHints {
  readonly from: number;
  readonly prefix: string;
  readonly explicit: boolean;
  readonly loading: boolean;
  /** The source's last answer, before it was narrowed. */
  readonly offered: readonly Hint[];
  readonly matches: readonly MatchedHint[];
  readonly active: number;
}

/** The part of a word before the main caret, or `undefined` where no hint can go. */
function prefixAt({ doc, language, selection: { main } }: EditorState): string | undefined {
  if (!main.empty || main.headSpace) return '';
  const text = ifLoaded(() => doc.slice(Math.max(0, main.head - MAX_WORD_LENGTH - 1), main.head));
  const last = text && [...text.matchAll(wordPattern(language.wordCharacters))].at(-1);
  const prefix = last && text.endsWith(last[0]) ? last[0] : '';
  return text === undefined || prefix.length > MAX_WORD_LENGTH ? undefined : prefix;
}

function toHints(list: HintList | undefined): Hint[] {
  const hints =
    Array.isArray(list ?? []) && (list ?? []).map((hint) => (typeof hint === 'string' ? { label: hint } : hint));
  if (hints && hints.every((hint) => typeof hint?.label === 'string')) return hints;
  throw new TypeError('A source of hints must give an array of strings, or of objects with a label.');
}

/** When hints are open, which they are, and what choosing one does. It knows nothing of the DOM. */
export function createHintSession(store: EditorStore) {
  const open = createSignal<OpenHints | undefined>(undefined);
  let settings: HintSettings = {};
  let request: AbortController | undefined;

  function close() {
    request?.abort();
    open.set(undefined);
  }

  function show(next: Omit<OpenHints, 'matches' | 'active'>) {
    const { limit = 100, filter = true } = settings;
    const before = open.get();
    let matches = matchHints(next.offered, next.prefix, limit, !filter);
    // Offering only what is already there would be noise.
    if (!next.explicit && matches.every(({ hint }) => (hint.insert ?? hint.label) === next.prefix)) matches = [];
    // A late answer does not take away the hint that the user has moved to.
    const chosen = before?.prefix === next.prefix && before.active > 0 && before.matches[before.active]!.hint.label;
    open.set({
      ...next,
      matches,
      active: Math.max(
        0,
        matches.findIndex(({ hint }) => hint.label === chosen),
      ),
    });
  }

  /** Asks for the word that the open hints belong to or, if none are open, for a new one. */
  function ask(state: EditorState, prefix: string, explicit: boolean, wait = 0) {
    const { source } = settings;
    const { from: start, to } = state.selection.main;
    const from = start - prefix.length;
    const earlier = open.get()?.offered;
    request?.abort();
    const { signal } = (request = new AbortController());
    const answer = (offered: readonly Hint[], loading = false) =>
      signal.aborted || show({ from, prefix, explicit, loading, offered });
    function fail(error: unknown) {
      if (signal.aborted) return;
      close();
      store.reportError(error);
    }
    function consult() {
      if (signal.aborted) return;
      try {
        const result = typeof source === 'function' ? source({ state, prefix, from, to, explicit, signal }) : source;
        if (!result || !('then' in Object(result))) return void answer(toHints(result as HintList | undefined));
        answer(earlier ?? [], true);
        Promise.resolve(result)
          .then((list) => answer(toHints(list)))
          .catch(fail);
      } catch (error) {
        fail(error);
      }
    }
    // The document's other words stay the same while one is typed, but keywords may follow its case.
    if (!source)
      answer(
        earlier && prefix.length > 1 && !ignoresCase(state.language) ? earlier : documentHints({ state, from, to }),
      );
    else if (wait > 0 && typeof source === 'function') {
      answer(earlier ?? [], true);
      setTimeout(consult, wait);
    } else consult();
  }

  function opensByTyping({ doc, highlighter, selection }: EditorState, prefix: string): boolean {
    const { whileTyping = true, minLength = 1, triggerCharacters = '' } = settings;
    const { head } = selection.main;
    if (head === 0) return false;
    if (triggerCharacters.includes(doc.slice(head - 1, head))) return true;
    const isWord = whileTyping && prefix.length >= Math.max(1, minLength) && !/^\d/.test(prefix);
    return isWord && !/comment|string|regex/i.test(highlighter.kindAt(head - 1));
  }

  return {
    open,
    close,
    configure: (next: HintSettings) => void (settings = next),

    /** Opens on request. Returns whether it could. */
    start(): boolean {
      const state = store.getState();
      const prefix = isEditable(state) && !state.composition ? prefixAt(state) : undefined;
      close();
      if (prefix !== undefined) ask(state, prefix, true);
      return prefix !== undefined;
    },

    /** Follows an update of the store that came while this editor had the focus. */
    follow({ state, previous, change, origin }: EditorUpdate) {
      const current = open.get();
      if (!isEditable(state) || state.composition || state.documentId !== previous.documentId) return close();
      if (!change && state.selection.equals(previous.selection)) return;
      const isTyped = origin === 'typing' || (origin === 'deleting' && current);
      const prefix = isTyped ? prefixAt(state) : undefined;
      if (prefix === undefined) return close();
      // Typing at other carets moves the word.
      const goesOn = current && change?.mapOffset(current.from, 'before') === state.selection.main.from - prefix.length;
      if (goesOn && (prefix || current.explicit)) return ask(state, prefix, current.explicit, settings.delay);
      close();
      if ((origin === 'typing' || goesOn) && ifLoaded(() => opensByTyping(state, prefix)))
        ask(state, prefix, false, settings.delay);
    },

    activate(active: number) {
      const current = open.get();
      if (current && current.active !== active) open.set({ ...current, active });
    },

    /** Returns whether the hint has anything to add to the text. */
    accept(index: number): boolean {
      const { matches = [], prefix = '' } = open.get() ?? {};
      const hint = matches[index]?.hint;
      close();
      if (!hint || (hint.insert ?? hint.label) === prefix) return false;
      store.perform(() => {
        const { doc } = store.getState();
        acceptHint(store, hint, prefix);
        // After the batch, which may be run again. `filterEdit` may have refused.
        if (store.getState().doc !== doc) queueMicrotask(() => settings.onAccept?.(hint));
      });
      return true;
    },
  };
}

export type HintSession = ReturnType<typeof createHintSession>;

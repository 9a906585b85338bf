import { isTextBlocked } from '../../commands/key-layers.js';
import { activeTabStop, snippetField } from '../../commands/snippets/tab-stops.js';
import type { EditorUpdate } from '../../state/store/dispatcher.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { isEditable } from '../../state/editing/transaction.js';
import { nextTask } from '../../tasks/time-slices.js';
import { ifLoaded } from '../../text/page.js';
import { createSignal } from '../../view/signal.js';
import { acceptHint } from './accept-hint.js';
import { documentHints, ignoresCase, lastWordOf, MAX_WORD_LENGTH } from './document-hints.js';
import { endOfHint, needsLongSort, readAnswer, typedTexts, type HintAnswer } from './hint-answer.js';
import { createHintDetails } from './hint-details.js';
import type { Hint, HintList, HintProvider, HintResult, MatchedHint } from './hint.js';
import { matchHints } from './match-hints.js';
import { editsNow, type Version } from './versions.js';

export interface HintSettings {
  /** A list, or a function that is asked as the user types and may answer late. @default documentHints */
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
  readonly answer: HintAnswer;
  readonly matches: readonly MatchedHint[];
  readonly active: number;
}

/** The part of a word before the main caret, or `undefined` where no hint can go. */
function prefixAt({ doc, language, selection: { main } }: EditorState): string | undefined {
  if (!main.empty || main.headSpace) return '';
  const text = ifLoaded(() => doc.slice(Math.max(0, main.head - MAX_WORD_LENGTH - 1), main.head));
  const prefix = lastWordOf(text ?? '', language.wordCharacters);
  return text === undefined || prefix.length > MAX_WORD_LENGTH ? undefined : prefix;
}

/** Whether a hint would add nothing to what has been typed of it. */
function isTyped({ label, insert = label, snippet = insert, edits }: Hint, typed: string | undefined): boolean {
  return snippet === typed && !edits?.length;
}

/** Decides when the list opens, which hints it shows and what accepting one does. It does not use the DOM. */
export function createHintSession(store: EditorStore) {
  const open = createSignal<OpenHints | undefined>(undefined);
  let version: Version = {};
  const details = createHintDetails(store, () => version);
  let settings: HintSettings = {};
  let request: AbortController | undefined;
  /** The state that `version` stands for. The store may be ahead of it while listeners are being called. */
  let state = store.getState();

  function close() {
    request?.abort();
    details.clear();
    open.set(undefined);
  }

  function setOpen(next: OpenHints) {
    open.set(next);
    details.select(next.matches[next.active]?.hint);
  }

  function show(next: Omit<OpenHints, 'matches' | 'active'>) {
    const { limit = 100, filter = true } = settings;
    const before = open.get();
    const typedFor = typedTexts(next.answer, state, next.prefix);
    let matches = matchHints(next.answer.hints, next.prefix, limit, !filter, typedFor);
    // Offering only what is already there would be noise.
    if (!next.explicit && matches.every(({ hint }) => !hint.resolve && isTyped(hint, typedFor(hint)))) matches = [];
    // A late answer does not take away the hint that the user has moved to.
    const chosen = before?.prefix === next.prefix && before.active > 0 && before.matches[before.active]!.hint.label;
    const active = matches.findIndex(({ hint, rank }) =>
      chosen ? hint.label === chosen : hint.preselect && rank === matches[0]!.rank,
    );
    setOpen({ ...next, matches, active: Math.max(0, active) });
  }

  /** Asks for the word that the open hints belong to or, if none are open, for a new one. */
  function ask(prefix: string, explicit: boolean, wait = 0, trigger?: string) {
    const { source } = settings;
    const [asked, askedVersion] = [state, version];
    const { from: start, to } = state.selection.main;
    const from = start - prefix.length;
    const earlier = open.get()?.answer;
    // The document's other words stay the same while one is typed, but keywords may follow its case.
    const isKnown =
      (earlier?.incomplete === false && prefix.startsWith(earlier.prefix)) ||
      (!source && prefix.length > 1 && !ignoresCase(state.language));
    request?.abort();
    request = undefined;
    if (earlier && isKnown) return show({ from, prefix, explicit, loading: false, answer: earlier });
    const { signal } = (request = new AbortController());
    const offer = (answer: HintAnswer, loading = false) =>
      signal.aborted || show({ from, prefix, explicit, loading, answer });
    const read = (given?: HintList | HintResult) => ({ ...readAnswer(given, asked), version: askedVersion, prefix });
    async function takeLate(given?: HintList | HintResult) {
      // Sorting a long list and drawing it each get a task of their own, apart from the key's.
      const isLong = needsLongSort(given);
      if (isLong) await nextTask();
      if (signal.aborted) return;
      const answer = read(given);
      if (isLong) await nextTask();
      offer(answer);
    }
    const offerEarlier = () => offer(earlier ?? { hints: [], version, prefix }, true);
    function fail(error: unknown) {
      if (signal.aborted) return;
      close();
      store.reportError(error);
    }
    function callSource() {
      if (signal.aborted) return;
      try {
        const incomplete = earlier?.incomplete;
        const question = { state: asked, prefix, from, to, explicit, trigger, incomplete, signal };
        const result = typeof source === 'function' ? source(question) : source;
        const isLate = 'then' in Object(result) || needsLongSort(result as HintList);
        if (!isLate) return void offer(read(result as HintList | undefined));
        offerEarlier();
        Promise.resolve(result).then(takeLate).catch(fail);
      } catch (error) {
        fail(error);
      }
    }
    if (!source) offer(read(documentHints({ state, from, to })));
    else if (wait > 0 && typeof source === 'function') {
      offerEarlier();
      setTimeout(callSource, wait);
    } else callSource();
  }

  function followTyping({ change, origin }: EditorUpdate) {
    const current = open.get();
    const { doc, highlighter, selection } = state;
    const { whileTyping = true, minLength = 1, triggerCharacters = '', delay } = settings;
    const { head, from: caret } = selection.main;
    const prefix = origin === 'typing' || (origin === 'deleting' && current) ? prefixAt(state) : undefined;
    if (prefix === undefined) return close();
    const from = caret - prefix.length;
    // Typing at other carets moves the word.
    const isSameWord = current && change?.mapOffset(current.from, 'before') === from;
    if (isSameWord && (prefix || current.explicit)) return ask(prefix, current.explicit, delay);
    const typed = (head > 0 && (origin === 'typing' || isSameWord) && ifLoaded(() => doc.slice(head - 1, head))) || '';
    const trigger = typed && triggerCharacters.includes(typed) ? typed : undefined;
    if (current && !isSameWord && !trigger) {
      // A hint with a range of its own may reach over more than a word, as `font-size` does.
      const typedFor = typedTexts(current.answer, state, prefix);
      const fits = (hint: Hint, text = typedFor(hint)) => text && (hint.filterText ?? hint.label).startsWith(text);
      const hints = current.answer.hints.filter((hint) => hint.from !== undefined && fits(hint));
      if (hints.length > 0) {
        request?.abort();
        return show({ ...current, from, prefix, loading: false, answer: { ...current.answer, hints, prefix } });
      }
    }
    close();
    const isWord = typed && whileTyping && prefix.length >= Math.max(1, minLength) && !/^\d/.test(prefix);
    if (trigger || (isWord && ifLoaded(() => !/comment|string|regex/i.test(highlighter.kindAt(head - 1))))) {
      ask(prefix, false, delay, trigger);
    }
  }

  /** Lists the choices of a snippet's tab stop while it is selected whole. */
  function offerChoices(): boolean {
    const { from, to, choices } = activeTabStop(state) ?? {};
    const { main } = state.selection;
    if (!choices || from !== main.from || to !== main.to) return false;
    close();
    const text = ifLoaded(() => state.doc.slice(from, to));
    const hints = choices.map((label) => ({ label, preselect: label === text }));
    const answer = { hints, version, prefix: '', incomplete: false, areChoices: true };
    show({ from, prefix: '', explicit: false, loading: false, answer });
    return true;
  }

  return {
    open,
    close,
    arrivals: details.arrivals,
    configure: (next: HintSettings) => void (settings = next),
    /** A listed hint with the details that have been fetched for it. */
    complete: (hint: Hint) => details.complete(hint, open.get()?.answer.version ?? version),

    /** Opens the list because the user asked for it. Returns whether hints can go at the caret. */
    start(): boolean {
      state = store.getState();
      const prefix = isEditable(state) && !state.composition ? prefixAt(state) : undefined;
      close();
      if (prefix !== undefined && !offerChoices()) ask(prefix, true);
      return prefix !== undefined;
    },

    /** Follows every update of the store. */
    follow(update: EditorUpdate, hasFocus = true) {
      const { previous, change } = update;
      state = update.state;
      if (change) version = (version.next = { change, version: {} }).version;
      const takesText = hasFocus && isEditable(state) && !isTextBlocked(state);
      if (!takesText || state.composition || state.documentId !== previous.documentId) {
        return close();
      }
      const [stops, earlierStops] = [snippetField.read(state), snippetField.read(previous)];
      const isNewStop =
        stops?.active !== earlierStops?.active || stops?.edges[0]?.stop !== earlierStops?.edges[0]?.stop;
      if (isNewStop && offerChoices()) return;
      if (change || !state.selection.equals(previous.selection)) followTyping(update);
    },

    activate(active: number) {
      const current = open.get();
      if (current && current.active !== active) setOpen({ ...current, active });
    },

    /** Returns whether the hint has anything to add to the text. */
    accept(index: number): boolean {
      const current = open.get();
      const hint = current?.matches[index]?.hint;
      if (!current || !hint) return (close(), false);
      const to = endOfHint(hint, current.answer, state);
      const { doc, selection, documentId } = state;
      const before = typedTexts(current.answer, state, current.prefix)(hint)!;
      const whole = details.complete(hint, current.answer.version);
      const isThere = to === selection.main.to && isTyped(whole, before);
      const late = isThere ? undefined : details.keep(hint);
      const acceptedAt = version;
      close();
      if (isThere) return false;
      store.perform(() => {
        const previous = store.getState().doc;
        const edits = editsNow(acceptedAt, whole.edits);
        acceptHint(store, { ...whole, edits }, before, doc.slice(selection.main.to, to));
        const accepted = store.getState().doc;
        // `filterEdit` may have refused.
        if (accepted === previous) return;
        if (current.answer.areChoices) return void store.run('nextTabStop');
        // Tell the app after the batch, because a batch may run more than once.
        queueMicrotask(() => settings.onAccept?.(hint));
        void late
          ?.then((fetched) =>
            store.perform(() => {
              const now = store.getState();
              // Skip the late edits after an undo, and when the hint came with edits of its own.
              if (!fetched || edits.length > 0 || now.documentId !== documentId || now.canRedo) return;
              const further = editsNow(fetched.version, fetched.details?.edits);
              store.dispatch({ edits: further, join: now.doc === accepted, throughFolds: true });
            }),
          )
          .catch(store.reportError);
      });
      return true;
    },
  };
}

export type HintSession = ReturnType<typeof createHintSession>;

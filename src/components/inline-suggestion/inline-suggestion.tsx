import { useEffect } from 'react';
import { labelCommands } from '../../commands/command-labels.js';
import type { EditorState } from '../../state/store/state.js';
import type { Command } from '../../state/store/store-types.js';
import type { EditorView } from '../../view/editor-view.js';
import { endAll } from '../../view/listen.js';
import { announce } from '../../view/react/announce.js';
import { useEditorView, useStoreFor } from '../../view/react/context.js';
import { useMessages } from '../../view/react/messages.js';
import { useLatest } from '../../view/react/use-latest.js';
import { registerWhileActive } from '../controls/active-command.js';
import { suggestionRows } from './suggestion-rows.js';
import { createSuggestionSession, type SuggestionSettings } from './suggestion-session.js';
import { acceptSuggestion, suggestedText } from './suggestion.js';

const defaults = {
  /** What screen readers are told once a suggestion is complete, given its start. */
  announce: (text: string) => `Suggestion: ${text}. Tab accepts it.`,
};

export type InlineSuggestionMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    inlineSuggestion: InlineSuggestionMessages;
  }
}

export interface InlineSuggestionProps extends SuggestionSettings {
  /** Called with the text that was inserted: the suggestion, or one word of it. */
  readonly onAccept?: (text: string) => void;
}

type Settings = InlineSuggestionProps & { readonly messages: InlineSuggestionMessages };

/** Grey text at the caret that Tab accepts. Until then it is in neither the document nor its history. */
export function InlineSuggestion(props: InlineSuggestionProps): null {
  useStoreFor('InlineSuggestion');
  if (typeof props.source !== 'function') throw new TypeError('<InlineSuggestion> needs a function as its source.');
  const view = useEditorView();
  const latest = useLatest({ ...props, messages: useMessages('inlineSuggestion', defaults) });
  useEffect(() => view && connect(view, () => latest.current), [view, latest]);
  return null;
}

function connect(view: EditorView, settings: () => Settings): () => void {
  const { store } = view;
  const hasFocus = () => !!view.elements?.input.matches(':focus');
  const session = createSuggestionSession(store, settings, () =>
    announce(store, settings().messages.announce(suggestedText(store.getState()).slice(0, 300))),
  );
  const isShown = (state: EditorState) => session.owns(state) && suggestedText(state) !== '';
  const accept = (unit: 'all' | 'word') => () => {
    const text = session.owns(store.getState()) && acceptSuggestion(store, unit);
    // Tell the app after the batch, because a batch may run more than once.
    if (text) queueMicrotask(() => settings().onAccept?.(text));
    return !!text;
  };
  function dismiss(): boolean {
    const wasShown = isShown(store.getState());
    session.dismiss();
    return wasShown;
  }
  const commands: Record<string, Command> = {
    acceptSuggestion: accept('all'),
    acceptSuggestionWord: accept('word'),
    dismissSuggestion: dismiss,
    showSuggestion() {
      if (!hasFocus()) view.focus();
      return session.start();
    },
  };
  const keys = { Tab: commands.acceptSuggestion!, 'Mod+ArrowRight': commands.acceptSuggestionWord! };
  return endAll(
    // The key must find a command, also while an editor of this store that lacks the part is the active one.
    store.use({ commands: { showSuggestion: () => false }, keys: { 'Alt+\\': 'showSuggestion' } }),
    store.use({ ...suggestionRows(session.owns), keys: { when: isShown, keys, priority: 1 } }),
    ...Object.entries(commands).map(([id, command]) => registerWhileActive(view, id, command)),
    labelCommands(store, {
      showSuggestion: 'Show inline suggestion',
      // Opening a list takes the focus, which dismisses the suggestion.
      acceptSuggestion: null,
      acceptSuggestionWord: null,
      dismissSuggestion: null,
    }),
    // Escape is not in the key layer: after an Escape there, the next Tab would leave the editor instead of indenting.
    view.interceptKeys((event) => {
      const isTaken = event.key === 'Escape' && dismiss();
      // A dialog around the editor must not close with the suggestion.
      if (isTaken) event.stopPropagation();
      return isTaken;
    }),
    store.subscribe((update) => session.follow(update, hasFocus())),
    session.dismiss,
  );
}

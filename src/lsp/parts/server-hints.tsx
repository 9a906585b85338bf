import { CompletionHints, documentHints, type CompletionHintsProps, type HintProvider } from '../../index.js';
import { askForHints, triggerCharactersOf, type ServerHint } from '../features/completion.js';
import type { Markup } from '../features/markup.js';
import type { Session } from '../features/session.js';
import { MarkupView } from './markup-view.js';

export type ServerHintsProps = Omit<CompletionHintsProps, 'source'>;

const renderMarkup = (markup: readonly Markup[]) => <MarkupView markup={markup} />;

/** One list for all the servers of a store. While none can answer, it offers the words of the document. */
export function ServerHints({ sessions, ...props }: ServerHintsProps & { readonly sessions: readonly Session[] }) {
  const source: HintProvider = (request) => {
    const able = sessions.filter((session) => session.provider('completionProvider'));
    if (!able[0]) return documentHints(request);
    return Promise.all(able.map((session) => askForHints(session, request, renderMarkup))).then((answers) => ({
      hints: answers.flatMap(({ hints }) => hints),
      incomplete: answers.some(({ incomplete }) => incomplete),
    }));
  };
  return (
    <CompletionHints
      triggerCharacters={sessions.map(triggerCharactersOf).join('')}
      {...props}
      source={source}
      onAccept={(hint: ServerHint) => {
        hint.accepted?.();
        props.onAccept?.(hint);
      }}
    />
  );
}

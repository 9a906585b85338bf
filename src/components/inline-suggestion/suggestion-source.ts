import type { EditorState } from '../../state/store/state.js';

export interface SuggestionRequest {
  readonly state: EditorState;
  /** The caret, where the suggestion would be inserted. */
  readonly offset: number;
  /** Whether the user asked for a suggestion, rather than just typed. */
  readonly explicit: boolean;
  /** Aborted once the answer is of no more use. */
  readonly signal: AbortSignal;
}

/** The text to insert: whole, or in pieces that follow one another. */
export type SuggestionAnswer = string | AsyncIterable<string> | ReadableStream<string> | null | undefined;

export type SuggestionSource = (request: SuggestionRequest) => SuggestionAnswer | PromiseLike<SuggestionAnswer>;

/** The pieces of an answer. Leaving the loop over them ends a stream. */
export async function* piecesOf(answer: SuggestionAnswer, signal: AbortSignal): AsyncGenerator<unknown> {
  if (answer === undefined || answer === null) return;
  if (typeof answer === 'object' && 'getReader' in answer) {
    // Not every browser can iterate over a stream.
    const reader = answer.getReader();
    const cancel = () => void reader.cancel().catch(() => {});
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel);
    for (let result; !(result = await reader.read()).done;) yield result.value;
  } else if (typeof answer === 'object' && Symbol.asyncIterator in answer) yield* answer;
  else yield answer;
}

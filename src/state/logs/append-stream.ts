import { createPause, throwIfAborted, untilAborted } from '../../tasks/time-slices.js';
import { areInseparable } from '../../text/line-breaks.js';
import type { EditorStore } from '../store/store-types.js';

export type StreamChunk = string | ArrayBufferView | ArrayBuffer;

export interface AppendStreamOptions {
  /** Of chunks that are bytes. @default 'utf-8' */
  readonly encoding?: string;
  /** Cancels the stream. The text that has come stays. */
  readonly signal?: AbortSignal;
  /** The `source` of the edits. */
  readonly source?: unknown;
}

/** Chunks that follow one another more closely than this make one edit. */
const GATHER_MILLISECONDS = 16;

/** The most characters in one edit. A hidden tab, whose timers are slow, gathers no more either. */
const MAX_EDIT_LENGTH = 1 << 20;

/** A CR or the first half of a surrogate pair, which the next chunk may complete. */
const OPEN_END = /[\r\ud800-\udbff]/;

/**
 * Appends a stream of bytes or text as it arrives, and resolves when all of it is in the document. A chunk may end
 * anywhere. If the signal aborts or another document is loaded, the stream is cancelled and this rejects.
 */
export async function appendStream(
  store: EditorStore,
  stream: ReadableStream<StreamChunk>,
  { encoding, signal, source }: AppendStreamOptions = {},
): Promise<void> {
  if (typeof stream?.getReader !== 'function') {
    throw new TypeError('appendStream needs a ReadableStream, such as the body of a response.');
  }
  const decoder = new TextDecoder(encoding);
  const reader = stream.getReader();
  const { documentId } = store.getState();
  const isCurrent = () => store.getState().documentId === documentId;
  const ending = new AbortController();
  const abort = () => ending.abort(signal?.reason);
  const pause = createPause(ending.signal);
  let gathered = '';
  let timer: ReturnType<typeof setTimeout> | undefined;

  function flush(isLast = false): void {
    const end = gathered.length - (!isLast && OPEN_END.test(gathered.slice(-1)) ? 1 : 0);
    const text = gathered.slice(0, end);
    gathered = gathered.slice(end);
    clearTimeout(timer);
    timer = text && !isLast ? setTimeout(flush, GATHER_MILLISECONDS) : undefined;
    if (text && isCurrent()) store.append(text, { source });
  }

  async function readAll(): Promise<void> {
    for (let next; !(next = await reader.read()).done;) {
      const text = decode(decoder, next.value);
      for (let at = 0, end; at < text.length; at = end) {
        end = at + MAX_EDIT_LENGTH;
        if (areInseparable(text.charCodeAt(end - 1), text.charCodeAt(end))) end++;
        gathered += text.slice(at, end);
        if (timer === undefined || gathered.length >= MAX_EDIT_LENGTH) flush();
        const pausing = pause();
        if (pausing) await pausing;
      }
    }
  }

  const unsubscribe = store.subscribe(
    () => isCurrent() || ending.abort(new DOMException('Another document was loaded.', 'AbortError')),
  );
  signal?.addEventListener('abort', abort);
  try {
    throwIfAborted(signal);
    await untilAborted(readAll(), ending.signal);
  } catch (error) {
    reader.cancel(error).catch(() => {});
    throw error;
  } finally {
    unsubscribe();
    signal?.removeEventListener('abort', abort);
    gathered += decoder.decode();
    flush(true);
  }
  await store.whenIdle();
}

function decode(decoder: TextDecoder, chunk: StreamChunk): string {
  if (typeof chunk === 'string') return chunk;
  if (typeof chunk?.byteLength !== 'number') throw new TypeError('A chunk of the stream is neither text nor bytes.');
  return decoder.decode(chunk as ArrayBuffer, { stream: true });
}

import type { Bytes } from '../../file/byte-source.js';
import { exportBytes } from '../../file/export-bytes.js';
import type { ExportChunk } from '../../file/export-output.js';
import { planExport, type ExportOptions, type ExportPlan } from '../../file/export-plan.js';
import { throwIfAborted, untilAborted } from '../../tasks/time-slices.js';
import { Rope } from '../../text/rope.js';
import { checkLineBreak } from '../store/options.js';
import type { EditorState } from '../store/state.js';
import { sessionField } from './file-state.js';
import { loadFileActions } from './load-file-actions.js';

/** Plans to write the document of `state` and, if its file was still being indexed then, the rest of that file. */
export async function planState(state: EditorState, options: ExportOptions): Promise<ExportPlan> {
  const { doc, chosenLineBreak } = state;
  const session = sessionField.read(state);
  const lineBreak = options.lineBreak ?? (doc.paged || state.growing ? chosenLineBreak : undefined);
  if (lineBreak) checkLineBreak(lineBreak);
  throwIfAborted(options.signal);
  const file = state.growing && session?.opened;
  try {
    while (file && !file.isIndexed) {
      // Closing the editor stops its indexing, but must not end a save.
      const indexing = file.index().catch((error: Error) => error.name === 'AbortError' || Promise.reject(error));
      await untilAborted<unknown>(indexing, options.signal);
    }
  } catch (error) {
    if (!options.skipUnreadable || options.signal?.aborted) throw error;
  }
  const whole = file ? doc.concat(Rope.fromPages(file.cache.pages.slice(session.pageCount, file.indexedPages))) : doc;
  const isCutShort = !!file && !file.isIndexed;
  const mayLack = options.skipUnreadable && (whole.paged || isCutShort);
  const readable = mayLack ? await (await loadFileActions()).salvage(whole, isCutShort, options) : whole;
  const plan = await planExport(readable, session?.file.format, { ...options, lineBreak }, loadFileActions);
  return { ...plan, hasGaps: readable !== whole };
}

/** The underlying source for the `ReadableStream` of an export. */
export function exportSource(state: EditorState, options: ExportOptions) {
  const cancelling = new AbortController();
  const { signal } = cancelling;
  const abort = () => cancelling.abort(options.signal?.reason);

  async function* generate(): AsyncGenerator<ExportChunk> {
    if (options.signal?.aborted) abort();
    options.signal?.addEventListener('abort', abort);
    try {
      yield* exportBytes(await planState(state, { ...options, signal }), { ...options, signal });
    } finally {
      options.signal?.removeEventListener('abort', abort);
    }
  }

  const chunks = generate();
  let rest: Bytes = new Uint8Array();
  return {
    async pull(controller: ReadableStreamController<Bytes>): Promise<void> {
      const requestOf = () => ('byobRequest' in controller ? controller.byobRequest : null);
      while (rest.length === 0) {
        const { value, done } = await chunks.next();
        throwIfAborted(signal);
        if (done) {
          controller.close();
          return requestOf()?.respond(0);
        }
        rest = value.bytes;
      }
      const request = requestOf();
      const view = request?.view;
      const part = rest.subarray(0, view?.byteLength);
      rest = rest.subarray(part.length);
      if (!view) return controller.enqueue(part.slice());
      new Uint8Array(view.buffer, view.byteOffset, part.length).set(part);
      request.respond(part.length);
    },
    async cancel(): Promise<void> {
      abort();
      await chunks.return(undefined);
    },
  };
}

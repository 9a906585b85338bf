import { emptyFingerprint } from '../../file/fingerprint.js';
import { LiveSource, type FileChange } from '../../file/live-source.js';
import { OpenedFile } from '../../file/opened-file.js';
import { readGain, type Gain } from '../../file/read-gain.js';
import { throwIfAborted } from '../../tasks/time-slices.js';
import type { Edit } from '../../text/change.js';
import { lineBreakText } from '../../text/line-breaks.js';
import { whenLoaded } from '../../text/page.js';
import { Rope } from '../../text/rope.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';
import { fileEndField, markFileEnd } from './file-end.js';
import { sessionField } from './file-state.js';
import { startFollowing } from './follow-file.js';
import { publishStatus } from './session.js';

/** If the file ended in half a character or a CR, that is completed in place, even if the user has typed after it. */
function editsFor(state: EditorState, file: OpenedFile, { stale, mended, added }: Gain): Edit[] {
  const { doc } = state;
  const end = fileEndField.read(state);
  const places = [...(end?.source === file.source ? [end.offset] : []), doc.length];
  const to = places.find((at) => stale && at >= stale.length && doc.slice(at - stale.length, at) === stale);
  // What is kept is not replaced, so that a caret or a marker on it stays.
  const kept = mended.startsWith(stale) ? stale.length : 0;
  const insert = Rope.from(mended.slice(kept));
  if (to === undefined) return [{ from: doc.length, insert: insert.concat(added) }];
  const from = to - stale.length + kept;
  if (to === doc.length) return [{ from, to, insert: insert.concat(added) }];
  return [
    { from, to, insert },
    { from: doc.length, insert: added },
  ];
}

/** The text of a file that has taken the place of the document's own starts on a line of its own. */
function afterBreak({ doc, lineBreak }: EditorState, file: OpenedFile, gain: Gain): Gain {
  const last = doc.paged ? file.format.codec.decode(file.loose) : doc.slice(Math.max(0, doc.length - 1));
  if (!/[^\r\n]$/.test(last)) return gain;
  return { ...gain, added: Rope.from(lineBreakText[lineBreak === 'mixed' ? 'lf' : lineBreak]).concat(gain.added) };
}

/** Appends the text that the document's file has gained. With `takesSuccessor`, it appends a file that replaced it. */
export async function takeGain(store: EditorStore, takesSuccessor: boolean, signal?: AbortSignal): Promise<FileChange> {
  const session = sessionField.read(store.getState());
  if (!session) return 'none';
  const file = session.opened ?? OpenedFile.written(session.file);
  if (!session.opened) startFollowing(store, file, session);
  const { source, cache } = file;
  source.followsGrowth = true;
  // A `File` stands for one version, so this fails once there is a later one. `retryFile` takes that.
  if (!source.version.reopen) await source.read(0, Math.min(1, source.size), signal);
  const change = source.version.reopen
    ? await source.check(signal)
    : source.version.size > source.size
      ? 'grown'
      : 'none';
  const isSucceeded = takesSuccessor && file.isIndexed && (change === 'truncated' || change === 'replaced');
  const isCurrent = () => sessionField.read(store.getState())?.file === file;

  if ((change === 'grown' && file.isIndexed) || isSucceeded) {
    const successor = isSucceeded
      ? new LiveSource(await source.version.reopen!(signal), emptyFingerprint())
      : undefined;
    if (successor) Object.assign(successor, { size: 0, followsGrowth: true });
    const gain = await readGain(file, signal, successor);
    await whenLoaded(() =>
      store.batch(() => {
        throwIfAborted(signal);
        if (!isCurrent()) return;
        const state = store.getState();
        const edits = editsFor(state, file, successor ? afterBreak(state, file, gain) : gain);
        store.edit(edits, { history: false, source: 'file' });
        gain.commit();
        store.update((edited) => markFileEnd(edited, file));
      }),
    );
  }
  file.change = change === 'none' || change === 'grown' || isSucceeded ? undefined : change;
  if (change === 'grown' && cache.error) cache.retry();
  publishStatus(store, file);
  return isCurrent() ? change : 'none';
}

import { isChangedError } from '../../file/errors.js';
import type { FileChange } from '../../file/live-source.js';
import { untilAborted } from '../../tasks/time-slices.js';
import type { NoticeAction } from '../store/notices.js';
import type { EditorStore } from '../store/store-types.js';
import { reopenFile } from './file-functions.js';
import { whenIndexed } from './file-methods.js';
import { reopenAction, reporting, showFileNotice } from './file-notice.js';
import { fileStatus } from './file-state.js';
import { loadFileActions } from './load-file-actions.js';
import { saveFile } from './save.js';
import { inTurn } from './turns.js';

export interface RefreshOptions {
  /**
   * What to do about a file that was truncated or replaced. `ask` shows the choice in the editor, once. `keep` leaves the
   * document as it is. `append` adds the new file's text below the old. `reopen` drops the document and its edits.
   * @default 'ask'
   */
  readonly ifReplaced?: 'ask' | 'keep' | 'append' | 'reopen';
  readonly signal?: AbortSignal;
}

export interface RefreshResult {
  readonly change: FileChange;
}

const MESSAGES = {
  fileTruncated: 'The file has been cut short.',
  fileReplaced: 'The file has been replaced or rewritten.',
  fileRemoved: 'The file has been removed.',
};

/**
 * Takes in what the open file has gained at its end, as an edit that undo leaves in place. It reads only the new bytes,
 * and a few that tell growth from a new file. It can be called at any time, and as often as wanted.
 */
export async function refreshFile(
  store: EditorStore,
  { ifReplaced = 'ask', signal }: RefreshOptions = {},
): Promise<RefreshResult> {
  if (!['ask', 'keep', 'append', 'reopen'].includes(ifReplaced)) {
    throw new RangeError(`ifReplaced must be "ask", "keep", "append" or "reopen", not "${ifReplaced}".`);
  }
  // If indexing stopped because the file changed, waiting for it would fail again. `takeGain` finds out what changed.
  const isStuck = () => isChangedError(fileStatus(store.getState())?.error) && store.getState().growing;
  if (!isStuck())
    await untilAborted(whenIndexed(store), signal).catch(
      (error: unknown) => isChangedError(error) || Promise.reject(error),
    );
  if (!fileStatus(store.getState())) return { change: 'none' };
  const { takeGain } = await loadFileActions();
  const change = await inTurn(store, async () => {
    const earlier = fileStatus(store.getState())?.change;
    const found = await takeGain(store, ifReplaced === 'append', signal);
    const { change: now } = fileStatus(store.getState()) ?? {};
    if (ifReplaced === 'ask' && now === found && (!earlier || (earlier === 'removed') !== (now === 'removed')))
      ask(store, now);
    return found;
  });
  if (ifReplaced === 'reopen' && (change === 'truncated' || change === 'replaced')) await reopenFile(store);
  return { change };
}

function ask(store: EditorStore, change: FileChange): void {
  const { doc, canUndo } = store.getState();
  const isRemoved = change === 'removed';
  const actions: NoticeAction[] = isRemoved ? [] : [reopenAction(store, () => reopenFile(store))];
  // A paged document has lost its old text with the file, so there is nothing to append to.
  if (!isRemoved && !doc.paged) {
    const run = () => reporting(store, refreshFile(store, { ifReplaced: 'append' }));
    actions.push({ id: 'appendFile', label: 'Add the new text below', run });
  }
  if (canUndo || isRemoved) {
    const run = () => reporting(store, saveFile(store, { saveAs: true, skipUnreadable: true }));
    actions.push(
      doc.paged ? { id: 'saveRest', label: 'Save what is left…', run } : { id: 'saveAs', label: 'Save as…', run },
    );
  }
  const id = isRemoved ? 'fileRemoved' : change === 'truncated' ? 'fileTruncated' : 'fileReplaced';
  showFileNotice(
    store,
    { id, message: MESSAGES[id], actions },
    (status) => status.change && (status.change === 'removed') === isRemoved,
  );
}

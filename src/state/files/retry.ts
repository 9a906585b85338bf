import { titleOf, type FileInput } from '../../file/byte-source.js';
import { changedError } from '../../file/errors.js';
import { openSource } from '../../file/open-source.js';
import { replaceSource } from '../../file/replace-source.js';
import type { EditorStore } from '../store/store-types.js';
import { sessionField } from './file-state.js';
import { publishStatus } from './session.js';

export async function retry(store: EditorStore, replacement?: FileInput): Promise<void> {
  const { opened: file, options } = sessionField.read(store.getState()) ?? {};
  if (!file) return;
  const { source, cache } = file;
  source.followsGrowth = true;
  if (replacement) {
    file.stopIndexing();
    await replaceSource(file, await openSource(replacement, { ...options, signal: undefined }));
    const session = sessionField.read(store.getState());
    if (session?.file === file)
      store.set(sessionField, { ...session, chosen: { ...session.chosen, input: replacement } });
  } else if (cache.pages.some((page) => page.source === source)) {
    const change = await source.check();
    if (change === 'truncated' || change === 'removed') throw changedError(titleOf(source));
    // It may only have been touched, or have come from another server.
    if (change === 'replaced') await replaceSource(file, await source.version.reopen!());
  }
  cache.retry();
  publishStatus(store, file);
  await file.index();
}

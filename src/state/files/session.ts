import type { StoredFile } from '../../file/file-format.js';
import type { OpenedFile } from '../../file/opened-file.js';
import type { EditorStore } from '../store/store-types.js';
import { sessionField, type FileRequest, type FileSession, type FileStatus } from './file-state.js';

function statusOf({ source, format }: StoredFile, opened: OpenedFile | undefined): FileStatus {
  const { codec, bom, guessed } = format;
  return {
    name: source.name,
    size: source.size,
    encoding: codec.encoding,
    bom,
    guessed,
    likelyEncoding: opened?.likelyEncoding,
    change: opened?.change,
    progress: opened?.progress ?? 1,
    loading: !!opened?.cache.waiting,
    error: opened?.cache.error ?? opened?.indexError,
  };
}

export function startSession(
  store: EditorStore,
  request: FileRequest & Pick<FileSession, 'resume'>,
  file: StoredFile,
  opened?: OpenedFile,
): void {
  const pageCount = opened?.indexedPages ?? 0;
  store.set(sessionField, { ...request, file, opened, pageCount, status: statusOf(file, opened) });
}

export function publishStatus(store: EditorStore, file: StoredFile): void {
  const session = sessionField.read(store.getState());
  if (session?.file !== file) return;
  const status = statusOf(file, session.opened);
  const pageCount = session.opened?.indexedPages ?? 0;
  const isSame = (Object.keys(status) as (keyof FileStatus)[]).every((key) => status[key] === session.status[key]);
  if (!isSame || pageCount !== session.pageCount) store.set(sessionField, { ...session, pageCount, status });
}

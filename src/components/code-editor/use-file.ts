import { useEffect, useRef } from 'react';
import type { FileInput } from '../../file/byte-source.js';
import type { OpenFileOptions } from '../../file/open-options.js';
import { whenIndexed, openFile } from '../../state/files/file-methods.js';
import { openingField, sessionField } from '../../state/files/file-state.js';
import type { EditorStore } from '../../state/store/store-types.js';

export interface FileProps {
  /** A file to open, of any size. Another value opens another file, so keep an object the same between renders. */
  readonly file?: FileInput | null;
  /** Another `encoding` opens the file again. The others apply to the next file. */
  readonly fileOptions?: Omit<OpenFileOptions, 'signal'>;
}

export function useFile(
  store: EditorStore,
  { file, fileOptions, documentKey }: FileProps & { documentKey?: unknown },
): void {
  const input = file instanceof URL ? file.href : file;
  const encoding = fileOptions?.encoding;
  const latest = useRef(fileOptions);
  const opened = useRef<unknown[]>([]);
  useEffect(() => {
    latest.current = fileOptions;
  });

  useEffect(() => {
    const wanted = [store, input, encoding, documentKey];
    const session = sessionField.read(store.getState());
    // An effect runs again when a hidden editor is shown, and a store can outlive its editor. Neither may lose edits.
    // Nor may going back to an earlier `documentKey`, whose document comes with its file.
    const isOpen =
      opened.current[0] && opened.current[3] === documentKey
        ? wanted.every((value, index) => value === opened.current[index])
        : session?.input === input && session?.options.encoding === encoding;
    opened.current = wanted;
    // The cleanup below stops the indexing, which must go on for as long as an editor shows the document.
    if (isOpen || !input) whenIndexed(store).catch(() => {});
    if (!input) return;
    const controller = new AbortController();
    const { signal } = controller;
    if (!isOpen) {
      openFile(store, input, {
        ...latest.current,
        signal,
        onPageLoad: (event) => latest.current?.onPageLoad?.(event),
      }).catch((error: Error) => error.name === 'AbortError' || store.reportError(error));
    }
    return () => {
      const state = store.getState();
      if (openingField.read(state)?.options.signal === signal) opened.current = [];
      controller.abort();
      sessionField.read(state)?.opened?.stopIndexing();
    };
  }, [store, input, encoding, documentKey]);
}

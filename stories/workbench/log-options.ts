import { useSyncExternalStore } from 'react';
import { defineField, type EditorStore } from 'ropewalk';

export interface LogOptions {
  follow: boolean;
  filter: boolean;
}

const OFF: LogOptions = { follow: false, filter: false };

/** Each document has its own, so that following a log moves no source file. */
export const logOptionsField = defineField(OFF);

const subscribeToNothing = () => () => {};

export function useLogOptions(store: EditorStore | undefined): LogOptions {
  const read = () => (store ? logOptionsField.read(store.getState()) : OFF);
  return useSyncExternalStore(store?.subscribe ?? subscribeToNothing, read);
}

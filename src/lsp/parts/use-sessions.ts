import { useSyncExternalStore } from 'react';
import type { EditorStore } from '../../index.js';
import { sessionsOf, type Session } from '../features/session.js';

const NONE: readonly Session[] = [];

/** The sessions of a store, the latest first. It renders again too when one's parts or its document's state change. */
export function useSessions(store: EditorStore): readonly Session[] {
  const sessions = store.companion(sessionsOf);
  return useSyncExternalStore(
    sessions.changed.add,
    () => sessions.all,
    () => NONE,
  );
}

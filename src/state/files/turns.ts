import type { EditorStore } from '../store/store-types.js';

const lastTurns = /* @__PURE__ */ new WeakMap<EditorStore, Promise<unknown>>();

/** Saves and refreshes take turns, since each may replace or move the end of the file that the next one reads. */
export function inTurn<Result>(store: EditorStore, action: () => Promise<Result>): Promise<Result> {
  const result = Promise.resolve(lastTurns.get(store)).then(action);
  const end = () => lastTurns.get(store) === turn && lastTurns.delete(store);
  const turn: Promise<unknown> = result.then(end, end);
  lastTurns.set(store, turn);
  return result;
}

/** Resolves when the saves and refreshes that have been asked for are over. Absent if there are none. */
export function pendingTurns(store: EditorStore): Promise<unknown> | undefined {
  return lastTurns.get(store);
}

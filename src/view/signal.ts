/** A value outside the editor's state that components can subscribe to. */
export interface Signal<Value> {
  get(): Value;
  /** `quietly` tells no one. */
  set(value: Value, quietly?: boolean): void;
  subscribe(listener: () => void): () => void;
}

export function createSignal<Value>(value: Value): Signal<Value> {
  const listeners = new Set<() => void>();
  return {
    get: () => value,
    set(next, quietly) {
      if (next === value) return;
      value = next;
      if (!quietly) for (const listener of [...listeners]) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** Adds an item to a list until the result is called. */
export function addTo<Item>(list: Signal<readonly Item[]>, item: Item): () => void {
  list.set([...list.get(), item]);
  return () => list.set(list.get().filter((other) => other !== item));
}

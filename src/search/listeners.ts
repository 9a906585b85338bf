export function addListener<Event>(listeners: Set<(event: Event) => void>, listener: (event: Event) => void) {
  const entry = (event: Event) => listener(event);
  listeners.add(entry);
  return (): void => void listeners.delete(entry);
}

/** A listener that throws must not break off a replacement. */
export function callEach<Event>(listeners: Set<(event: Event) => void> | undefined, event: Event): void {
  for (const listener of [...(listeners ?? [])]) {
    try {
      listener(event);
    } catch (error) {
      console.error(error);
    }
  }
}

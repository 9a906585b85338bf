/** Listeners to one kind of event. If one throws, the others are still called. */
export class Listeners<Event = void> {
  readonly #entries = new Set<{ listener: (event: Event) => void }>();

  readonly add = (listener: (event: Event) => void): (() => void) => {
    const entry = { listener };
    this.#entries.add(entry);
    return () => void this.#entries.delete(entry);
  };

  emit(event: Event): void {
    for (const entry of [...this.#entries]) {
      try {
        if (this.#entries.has(entry)) entry.listener(event);
      } catch (error) {
        console.error(error);
      }
    }
  }
}

/** One function that undoes several registrations. */
export function endAll(...stops: readonly (() => void)[]): () => void {
  return () => stops.forEach((stop) => stop());
}

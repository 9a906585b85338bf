import { ifLoaded } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';

/** An echo is recognized until this many edits have followed it. */
const MAX_AWAITED = 1000;
/** The latest texts are kept as the very strings that were given out, which compare at no cost. */
const KEPT_STRINGS = 4;

export function holdsText(doc: Rope, text: string): boolean {
  return doc.length === text.length && ifLoaded(() => doc.toString()) === text;
}

/** The texts that `onChange` gave out and that the parent may yet pass back as `value`, the oldest first. */
export class Echoes {
  #awaited: { doc: Rope; text?: string }[] = [];

  add(doc: Rope, text: string): void {
    this.#awaited = [...this.#awaited.slice(1 - MAX_AWAITED), { doc, text }];
    delete this.#awaited.at(-1 - KEPT_STRINGS)?.text;
  }

  includes(text: string): boolean {
    return this.#indexOf(text) >= 0;
  }

  /** Returns whether `text` is an echo. A parent may skip echoes, so the earlier ones are awaited no more. */
  take(text: string): boolean {
    const index = this.#indexOf(text);
    this.#awaited = this.#awaited.slice(index + 1);
    return index >= 0;
  }

  endsWith(text: string | undefined): boolean {
    return this.#awaited.at(-1)?.text === text;
  }

  keepLatest(): void {
    this.#awaited = this.#awaited.slice(-1);
  }

  clear(): void {
    this.#awaited = [];
  }

  #indexOf(text: string): number {
    return this.#awaited.findIndex(
      // Where its pages have left memory, the length must do: taking an echo for a new value would lose later edits.
      (given) =>
        given.doc.length === text.length && (given.text ?? ifLoaded(() => given.doc.toString()) ?? text) === text,
    );
  }
}

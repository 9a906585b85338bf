import type { Change } from '../../text/change.js';
import { NotLoadedError, whenLoaded } from '../../text/page.js';
import type { EditOrigin, EditorState } from './state.js';
import type { Outcome } from '../editing/transaction.js';

/** What happened between two notifications. */
export interface EditorUpdate {
  readonly state: EditorState;
  readonly previous: EditorState;
  /** All the edits, as one. Absent where the text stayed, and where another document was loaded. */
  readonly change: Change | undefined;
  /** Who made the last of them. */
  readonly origin: EditOrigin | undefined;
}

export type EditorListener = (update: EditorUpdate) => void;

/** Holds the state, and decides when a new one takes effect and when listeners hear of it. */
export class Dispatcher {
  readonly listeners = new Set<EditorListener>();
  /** The state, with the edits made since listeners last heard. */
  #current: Outcome;
  #notified: EditorState;
  #depth = 0;
  #notifying = false;
  /** Input that waits for a page, in the order it came. */
  #waiting: (() => unknown)[] = [];
  #draining: Promise<void> | undefined;
  /** Whether the open batch has made an undo step, which its later edits then join. */
  hasStep = false;

  constructor(
    state: EditorState,
    private readonly report: (error: unknown) => void,
  ) {
    this.#current = { state };
    this.#notified = state;
  }

  get state(): EditorState {
    return this.#current.state;
  }

  commit({ state, change, origin }: Outcome): void {
    const earlier = this.#current;
    if (state === earlier.state) return;
    if (state.documentId !== this.#notified.documentId) this.#current = { state };
    else if (!change) this.#current = { ...earlier, state };
    else this.#current = { state, change: earlier.change?.compose(change) ?? change, origin };
    if (change && this.#depth > 0) this.hasStep = origin !== 'undo' && origin !== 'redo';
    this.#notify();
  }

  /** If `action` throws, nothing that it did remains. */
  batch<Result>(action: () => Result): Result {
    const { hasStep } = this;
    const current = this.#current;
    this.#depth++;
    try {
      return action();
    } catch (error) {
      this.#current = current;
      this.hasStep = hasStep;
      throw error;
    } finally {
      if (--this.#depth === 0) this.hasStep = false;
      this.#notify();
    }
  }

  /** Runs `action` as a batch: now if it can, else once its pages are loaded and all earlier input is done. */
  perform<Result>(action: () => Result): Result | 'deferred' {
    if (this.#depth > 0) return this.batch(action);
    if (this.#waiting.length === 0) {
      try {
        return this.batch(action);
      } catch (error) {
        if (!(error instanceof NotLoadedError)) throw error;
      }
    }
    this.#waiting.push(action);
    this.#draining ??= this.#drain();
    return 'deferred';
  }

  async whenIdle(): Promise<void> {
    while (this.#draining) await this.#draining;
  }

  /** Forgets the input that waits, which was meant for a document that is gone. */
  dropWaiting(): void {
    this.#waiting.length = 0;
    this.#waiting = [];
    this.#draining = undefined;
  }

  async #drain(): Promise<void> {
    const waiting = this.#waiting;
    await undefined;
    for (let action; (action = waiting[0]);) {
      const next = action;
      try {
        await whenLoaded(() => waiting[0] === next && this.batch(next));
      } catch (error) {
        if (waiting[0] !== next) return;
        // What follows was aimed at where this would have left the caret.
        waiting.length = 1;
        if ((error as Error | undefined)?.name !== 'AbortError') this.report(error);
      }
      if (waiting[0] !== next) return;
      waiting.shift();
    }
    if (waiting === this.#waiting) this.#draining = undefined;
  }

  #notify(): void {
    if (this.#depth > 0 || this.#notifying) return;
    this.#notifying = true;
    // A listener may change the state again. Everyone hears of one update before anyone hears of the next.
    while (this.state !== this.#notified) {
      const { state, change, origin } = this.#current;
      const update = { state, previous: this.#notified, change, origin };
      this.#current = { state };
      this.#notified = state;
      for (const listener of [...this.listeners]) {
        try {
          if (this.listeners.has(listener)) listener(update);
        } catch (error) {
          // A throw must reach neither the other listeners nor the caller, whose change has been made.
          console.error(error);
        }
      }
    }
    this.#notifying = false;
  }
}

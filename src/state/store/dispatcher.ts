import type { Change } from '../../text/change.js';
import { composeAll, Mapping } from '../../text/mapping.js';
import { NotLoadedError } from '../../text/page.js';
import { finishStep } from '../editing/history.js';
import type { AppliedTransaction, Outcome } from '../editing/transaction.js';
import type { EditOrigin, EditorState } from './state.js';
import { stateOfView } from './views.js';
import { WaitingQueue, type QueueOwner, type WaitingAction } from './waiting-queue.js';

/** What happened between two notifications. */
export interface EditorUpdate {
  readonly state: EditorState;
  readonly previous: EditorState;
  /** All the edits, as one. Absent where the text stayed, and where another document was loaded. */
  readonly change: Change | undefined;
  /** Who made the last of them. */
  readonly origin: EditOrigin | undefined;
  /** The same edits one by one, in order, each with its own origin. */
  readonly transactions: readonly AppliedTransaction[];
}

export type EditorListener = (update: EditorUpdate) => void;

/** An action that had to wait gets `since`, which maps the document at its call to the current one. */
export type Action<Result> = (since?: () => Mapping) => Result;

/** The state, with the edits made since the last notification. */
interface Pending {
  readonly state: EditorState;
  readonly edits?: EditList;
}

interface EditList {
  readonly last: AppliedTransaction;
  readonly earlier: EditList | undefined;
}

/** Holds the state, and decides when a new one takes effect and when listeners are notified. */
export class Dispatcher {
  readonly listeners = new Set<EditorListener>();
  readonly waiting: WaitingQueue;
  #pending: Pending;
  #notified: EditorState;
  #depth = 0;
  #notifying = false;
  /** The edits made while actions wait. */
  #log: Mapping[] = [];
  /** Whether the open batch has made an undo step, which its later edits then join. */
  hasStep = false;

  constructor(state: EditorState, owner: QueueOwner) {
    this.#pending = { state };
    this.#notified = state;
    this.waiting = new WaitingQueue(owner);
  }

  get state(): EditorState {
    return this.#pending.state;
  }

  commit({ state, applied }: Outcome): void {
    const { edits } = this.#pending;
    if (state === this.state) return;
    if (state.documentId !== this.#notified.documentId) this.#pending = { state };
    else this.#pending = { state, edits: applied ? { last: applied, earlier: edits } : edits };
    if (applied && !this.waiting.isEmpty) this.#log.push(new Mapping(applied.change.bounds));
    if (applied?.history) this.hasStep = applied.origin !== 'undo' && applied.origin !== 'redo';
    this.#notify();
  }

  /** If `action` throws, nothing that it did remains. With `ownStep`, its edits never join a run of typing. */
  batch<Result>(action: () => Result, ownStep = false): Result {
    const [hasStep, pending, logged] = [this.hasStep, this.#pending, this.#log.length];
    this.#depth++;
    try {
      const result = action();
      if (this.#depth === 1 && this.hasStep) this.commit({ state: finishStep(this.state, ownStep) });
      return result;
    } catch (error) {
      // An extension stays, since whoever added it still holds the function that removes it.
      const { extensions } = this.state;
      const isSame = extensions === pending.state.extensions;
      this.#pending = isSame ? pending : { ...pending, state: { ...pending.state, extensions } };
      this.#log.length = logged;
      this.hasStep = hasStep;
      throw error;
    } finally {
      if (--this.#depth === 0) this.hasStep = false;
      this.#notify();
    }
  }

  /**
   * Runs `action` as a batch: now if it can, else once its pages are loaded and all earlier input is done.
   * `describe` is called only if it has to wait, and may throw to refuse it.
   */
  perform<Result>(
    action: Action<Result>,
    lane: WaitingAction['lane'] = 'input',
    describe?: () => WaitingAction['text'],
  ): Result | 'deferred' {
    if (this.#depth > 0) return this.batch(action);
    if (!this.waiting.isBusy(lane)) {
      try {
        return this.batch(action);
      } catch (error) {
        if (!(error instanceof NotLoadedError)) throw error;
      }
    }
    if (this.waiting.isEmpty) this.#log = [];
    const [{ doc, activeView }, logged] = [this.state, this.#log.length];
    const since = () => composeAll(this.#log.slice(logged), doc.length, this.state.doc.length);
    const inItsView = () => {
      const later = this.state.activeView;
      this.commit({ state: stateOfView(this.state, activeView) });
      action(since);
      this.commit({ state: stateOfView(this.state, later) });
    };
    this.waiting.add({ lane, text: describe?.(), run: () => this.batch(inItsView) });
    return 'deferred';
  }

  #notify(): void {
    if (this.#depth > 0 || this.#notifying) return;
    this.#notifying = true;
    // A listener may change the state again. All listeners get one update before any gets the next.
    while (this.state !== this.#notified) {
      const { state, edits } = this.#pending;
      const transactions: AppliedTransaction[] = [];
      for (let list = edits; list; list = list.earlier) transactions.push(list.last);
      const change = edits && composeChanges(transactions.reverse());
      const update = { state, previous: this.#notified, change, origin: edits?.last.origin, transactions };
      this.#pending = { state };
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

/** Composes the list by halves, so that many small edits cost O(k log k). */
export function composeChanges(list: readonly AppliedTransaction[], from = 0, to = list.length): Change {
  const middle = (from + to) >>> 1;
  if (middle === from) return list[from]!.change;
  return composeChanges(list, from, middle).compose(composeChanges(list, middle, to));
}

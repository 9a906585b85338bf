import type * as Y from 'yjs';
import { Change, editsBetween, type Edit, type EditorStore, type EditorUpdate, type Rope } from '../core.js';
import { readEdits, readText } from './read-text.js';
import { writeChange } from './write-text.js';

/** What a run of Yjs transactions did to the text: known edits, this link's own write, or something to find by a diff. */
type Observed = readonly Edit[] | 'own' | 'unknown';

/**
 * Keeps a store and a `Y.Text` equal. Each side's edits reach the other at once, unless that side is in the middle of a
 * transaction, a batch or a composition. They then wait as changes of one base text, and are rebased over each other.
 */
export class TextLink {
  /** The text from which both waiting changes start. */
  #base: Rope;
  /** What the store has and the `Y.Text` lacks. */
  #outgoing: Change | undefined;
  /** What the `Y.Text` has and the store lacks. */
  #incoming: Change | undefined;
  /** Remote edits that were dispatched within a batch. If the batch throws, the store drops them without an update. */
  #unconfirmed: Change | undefined;
  #observed: Observed | undefined;
  #isTransacting: boolean;
  #isCheckDue = false;
  #isStopped = false;
  readonly #doc: Y.Doc;

  /** `onSettled` is called when edits have been passed on. */
  constructor(
    private readonly store: EditorStore,
    private readonly text: Y.Text,
    private readonly onSettled: () => void,
  ) {
    this.#doc = text.doc!;
    this.#base = store.getState().doc;
    this.#isTransacting = this.#doc._transactionCleanups.length > 0;
  }

  /** Gives the store the shared text, and follows the `Y.Text` from then on. */
  start(): void {
    this.text.observe(this.#observe);
    this.#doc.on('beforeAllTransactions', this.#begin);
    this.#doc.on('afterAllTransactions', this.#finish);
    this.#observed = 'unknown';
    if (!this.#isTransacting) this.#finish();
  }

  stop(): void {
    this.#isStopped = true;
    this.text.unobserve(this.#observe);
    this.#doc.off('beforeAllTransactions', this.#begin);
    this.#doc.off('afterAllTransactions', this.#finish);
  }

  /** Whether offsets can be converted now. If not, `onSettled` is still to come. */
  get isSettled(): boolean {
    return !this.#isTransacting && !this.#outgoing && this.store.getState().doc === this.#base;
  }

  toShared(offset: number): number {
    return this.#incoming?.mapOffset(offset, 'before') ?? offset;
  }

  fromShared(index: number): number {
    return Math.min(this.#incoming?.invert().mapOffset(index) ?? index, this.#base.length);
  }

  /** Takes each update of the store. */
  follow({ state, previous, transactions }: EditorUpdate): void {
    if (state.documentId !== previous.documentId) {
      if (state.doc !== this.#local) this.#send(difference(this.#local, state.doc));
    } else {
      for (const { change, source } of transactions) {
        if (change.after === this.#unconfirmed?.after) this.#unconfirmed = undefined;
        else if (source !== this.text) this.#requeueIfRolledBack(change.before);
        // Skip this link's own transactions, and those from before it started.
        if (change.before === this.#local) this.#send(change);
      }
    }
    this.#exchange();
  }

  /** The store's text, as of the last update that this link saw. */
  get #local(): Rope {
    return this.#outgoing?.after ?? this.#base;
  }

  #send(change: Change): void {
    this.#outgoing = this.#outgoing?.compose(change) ?? change;
  }

  readonly #begin = (): void => void (this.#isTransacting = true);

  readonly #observe = (event: Y.YTextEvent): void => {
    // Once an observer has edited the text, the events of that run overlap.
    if (this.#observed) this.#observed = 'unknown';
    else if (event.transaction.origin === this) this.#observed = 'own';
    else this.#observed = readEdits(event, this.#incoming?.after ?? this.#base) ?? 'unknown';
  };

  readonly #finish = (): void => {
    const observed = this.#observed;
    this.#observed = undefined;
    this.#isTransacting = false;
    if (observed && observed !== 'own') {
      const shared = this.#incoming?.after ?? this.#base;
      const change = Change.of(
        shared,
        observed === 'unknown' ? editsBetween(`${shared}`, readText(this.text)) : observed,
      );
      if (!change.empty) this.#incoming = this.#incoming?.compose(change) ?? change;
    }
    if (observed || this.#outgoing || this.#incoming) this.#exchange(true);
  };

  #exchange(hasObserved = false): void {
    if (this.#isStopped || this.#isTransacting) return;
    const { doc, composition } = this.store.getState();
    const [outgoing, incoming] = [this.#outgoing, this.#incoming];
    if (doc !== this.#local) return this.#checkLater();
    if (outgoing) {
      const change = incoming ? outgoing.map(incoming) : outgoing;
      this.#base = doc;
      this.#outgoing = undefined;
      this.#incoming = incoming?.map(outgoing, 'before');
      // When this transaction ends, `#finish` calls this method again for the incoming edits.
      this.#doc.transact(() => writeChange(this.text, change) || (this.#observed = 'unknown'), this);
    } else if (incoming && !(composition && reachesInto(incoming, composition.from, composition.to))) {
      this.#base = incoming.after;
      this.#incoming = undefined;
      this.#unconfirmed = this.#unconfirmed?.compose(incoming) ?? incoming;
      this.store.dispatch({ edits: incoming, origin: 'api', history: false, source: this.text });
      this.#checkLater();
      this.onSettled();
    } else if (hasObserved) this.onSettled();
  }

  /** If `doc` shows that the store has rolled back the unconfirmed edits, queues them again. */
  #requeueIfRolledBack(doc: Rope): void {
    const lost = this.#unconfirmed;
    if (lost?.before !== doc) return;
    this.#incoming = this.#incoming ? lost.compose(this.#incoming) : lost;
    this.#base = doc;
    this.#unconfirmed = undefined;
  }

  /** A batch that throws sends no notification. In a microtask no batch is open, so the store's text is final. */
  #checkLater(): void {
    if (this.#isCheckDue) return;
    this.#isCheckDue = true;
    queueMicrotask(() => {
      this.#isCheckDue = false;
      const { doc } = this.store.getState();
      if (this.#isStopped) return;
      this.#requeueIfRolledBack(doc);
      this.#unconfirmed = undefined;
      if (doc === this.#local) return this.#exchange();
      this.#base = doc;
      this.#outgoing = this.#incoming = undefined;
      this.#observed = 'unknown';
      this.#finish();
    });
  }
}

/** The change between two texts. Its result is the same object as `after`, since the link compares ropes by identity. */
function difference(before: Rope, after: Rope): Change {
  const change = Change.of(before, editsBetween(`${before}`, `${after}`));
  return change.compose(Change.of(after, []));
}

function reachesInto(change: Change, from: number, to: number): boolean {
  return [...change.sections()].some((section) => section.from < to && section.to > from);
}

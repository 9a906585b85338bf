import { NotLoadedError, TooLargeError, whenLoaded, type Holdable } from '../../text/page.js';

/** Actions run in order. The user's input and the app's edits pass each other only if a failed page holds one lane. */
export type Lane = 'input' | 'app';

export interface WaitingAction {
  readonly lane: Lane;
  /** Set if it edits: the text that it inserts, as far as that is known. */
  readonly text?: string;
  run(): unknown;
}

export interface QueueOwner {
  report(error: unknown): void;
  /** A page failed to load, and edits are held until `resume` or `discard`. Returns what to call when that ends. */
  onHold(): () => void;
  /** Text that was typed will never be inserted. */
  giveBack(text: string): void;
}

/** Actions that wait for pages of a file, and those that came after them. */
export class WaitingQueue {
  #actions: WaitingAction[] = [];
  readonly #heldLanes = new Set<Lane>();
  #endHold: (() => void) | undefined;
  #draining: Promise<void> | undefined;

  constructor(private readonly owner: QueueOwner) {}

  get isEmpty(): boolean {
    return this.#actions.length === 0;
  }

  /** Whether a new action must wait behind others. */
  isBusy(lane: Lane): boolean {
    return this.#actions.some((action) => action.lane === lane || !this.#heldLanes.has(action.lane));
  }

  add(action: WaitingAction): void {
    this.#actions.push(action);
    // Each key press retries a page that failed.
    if (action.lane === 'input') this.resume();
    else this.#draining ??= this.#drain();
  }

  /** Resolves when all that is not held has been done. */
  async whenIdle(): Promise<void> {
    while (this.#draining) await this.#draining;
  }

  readonly resume = (): void => {
    this.#heldLanes.clear();
    if (!this.isEmpty) this.#draining ??= this.#drain();
  };

  /** Gives up the actions that are held. */
  readonly discard = (): void => {
    this.#drop(({ lane }) => this.#heldLanes.has(lane));
    this.#heldLanes.clear();
    this.#finishHold();
  };

  /** Gives up every action, since the document that they were meant for is gone. */
  clear(): void {
    if (this.isEmpty) return;
    this.#drop(() => true);
    this.#actions = [];
    this.#draining = undefined;
    this.discard();
  }

  #drop(isDropped: (action: WaitingAction) => boolean): void {
    const all = this.#actions.splice(0);
    for (const action of all) if (!isDropped(action)) this.#actions.push(action);
    const typed = all.map((action) => (action.lane === 'input' && isDropped(action) && action.text) || '').join('');
    if (typed) this.owner.giveBack(typed);
  }

  #finishHold(): void {
    this.#endHold?.();
    this.#endHold = undefined;
  }

  async #drain(): Promise<void> {
    const actions = this.#actions;
    await undefined;
    for (let action; (action = actions.find(({ lane }) => !this.#heldLanes.has(lane)));) await this.#attempt(action);
    if (actions !== this.#actions) return;
    this.#draining = undefined;
    if (this.isEmpty) this.#finishHold();
  }

  async #attempt(action: WaitingAction): Promise<void> {
    const isWaiting = () => this.#actions.includes(action);
    let awaited: readonly Holdable[] = [];
    try {
      await whenLoaded(() => {
        awaited = [];
        try {
          if (isWaiting()) action.run();
        } catch (error) {
          if (error instanceof NotLoadedError) awaited = error.missing;
          throw error;
        }
      });
    } catch (error) {
      if (!isWaiting()) return;
      const isInLane = ({ lane }: WaitingAction) => lane === action.lane;
      // The user has cancelled the wait. Drop the input queued after it, which assumed that this action succeeded.
      if ((error as Error | undefined)?.name === 'AbortError') {
        return this.#drop((other) => other === action || (isInLane(other) && other.lane === 'input'));
      }
      this.owner.report(error);
      const hasEdits = this.#actions.some((other) => isInLane(other) && (other.text !== undefined || other !== action));
      if (awaited.length > 0 && !(error instanceof TooLargeError) && hasEdits) {
        this.#heldLanes.add(action.lane);
        this.#finishHold();
        this.#endHold = this.owner.onHold();
        for (const page of awaited) void page.whenRetried?.().then(this.resume);
        return;
      }
      return this.#drop((other) => other === action);
    }
    if (isWaiting()) this.#actions.splice(this.#actions.indexOf(action), 1);
  }
}

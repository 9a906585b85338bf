import { droppedLines } from '../../state/logs/dropped-lines.js';
import type { EditorUpdate } from '../../state/store/dispatcher.js';
import type { Change } from '../../text/change.js';
import { appendMapping } from '../../text/mapping.js';

/** More outside edits than this in one task are a stream. Fewer are drawn at once, as an app's tests expect. */
const DRAWN_AT_ONCE = 3;

/** Appended text that replaces the whole screen at every frame cannot be read, so it is drawn only this often. */
const FLOOD_MILLISECONDS = 60;

/**
 * Lets a burst of outside edits share one frame, which is made when the task ends or when someone asks for it. Appends
 * that follow one another closely, in whatever tasks, share the next animation frame.
 */
export class UpdateBurst {
  #count = 0;
  #changes: Change[] = [];
  #isPacing = false;
  /** How many screens of lines have been appended, and wait for an animation frame. */
  #waiting: number | undefined;
  /** Whether some update has yet to be drawn. */
  isOwed = false;

  constructor(
    private readonly draw: () => void,
    /** False where nothing is painted, as in jsdom. */
    private readonly hasFrames: () => boolean,
  ) {}

  readonly add = ({ state, previous, change, transactions }: EditorUpdate): void => {
    if (state.documentId !== previous.documentId) this.#changes = [];
    if (change) this.#changes = appendMapping(this.#changes, change);
    this.isOwed = true;
    const isAppend = change?.touches(change.before.length, Infinity) && !transactions.some(({ history }) => history);
    if (isAppend && this.hasFrames() && state.scrollRequest === previous.scrollRequest) {
      const lines = droppedLines(state) + state.doc.lineCount - droppedLines(previous) - previous.doc.lineCount;
      const screens = lines / state.viewMetrics.pageRows;
      // Taking in more than a screen is work enough for one task.
      const waits = this.#isPacing || screens > 1;
      if (!this.#isPacing && waits) setTimeout(this.draw);
      if (!this.#isPacing) this.#pace();
      if (waits) return void (this.#waiting = (this.#waiting ?? 0) + screens);
    }
    if (transactions.some(({ history }) => !history) && this.#count++ === 0) queueMicrotask(this.#end);
    if (this.#count <= DRAWN_AT_ONCE) this.draw();
  };

  /** The edits since the last frame, for the one that is being made. Listeners do not hear of one made `quietly`. */
  take(quietly: boolean): Change | undefined {
    if (quietly && this.#waiting !== undefined) queueMicrotask(this.draw);
    this.#waiting = undefined;
    const [first, ...rest] = this.#changes.splice(0);
    this.isOwed = false;
    return first && rest.reduce((all, change) => all.compose(change), first);
  }

  #pace(drawnAt = performance.now()): void {
    this.#isPacing = true;
    requestAnimationFrame(() => {
      const screens = this.#waiting;
      const isEarly = performance.now() - drawnAt < FLOOD_MILLISECONDS;
      if (isEarly && (screens === undefined || screens > 1)) return this.#pace(drawnAt);
      if (screens === undefined) return void (this.#isPacing = false);
      this.#pace();
      this.draw();
    });
  }

  readonly #end = (): void => {
    const wasBurst = this.#count > DRAWN_AT_ONCE;
    this.#count = 0;
    if (wasBurst) this.draw();
  };
}

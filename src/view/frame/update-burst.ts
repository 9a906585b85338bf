import type { EditorUpdate } from '../../state/store/dispatcher.js';
import type { Change } from '../../text/change.js';
import { appendMapping } from '../../text/mapping.js';

/** More updates than this in one task are a stream or a loop, not the steps of one key. */
const DRAWN_AT_ONCE = 3;

/** Lets a burst of updates share one frame, which is made when the task ends or when someone asks for it. */
export class UpdateBurst {
  #count = 0;
  #changes: Change[] = [];
  /** Whether some update has yet to be drawn. */
  isOwed = false;

  constructor(private readonly draw: () => void) {}

  readonly add = ({ state, previous, change }: EditorUpdate): void => {
    if (state.documentId !== previous.documentId) this.#changes = [];
    if (change) this.#changes = appendMapping(this.#changes, change);
    if (this.#count++ === 0) queueMicrotask(this.#end);
    this.isOwed = true;
    if (this.#count <= DRAWN_AT_ONCE) this.draw();
  };

  /** The edits since the last frame, for the one that is being made. */
  take(): Change | undefined {
    const [first, ...rest] = this.#changes.splice(0);
    this.isOwed = false;
    return first && rest.reduce((all, change) => all.compose(change), first);
  }

  readonly #end = (): void => {
    const wasBurst = this.#count > DRAWN_AT_ONCE;
    this.#count = 0;
    if (wasBurst) this.draw();
  };
}

import { afterPause } from '../after-pause.js';
import { endAll, listen } from '../listen.js';

/** Browsers cap an element's size, Firefox at 17.9 million pixels and the others at 33.5 million device pixels. */
const MAX_RANGE = 6_000_000;
/** This much at each end is never scaled, so that a wheel reaches the end of the bar with the end of the text. */
const EDGE = 20_000;
const GESTURE_MILLISECONDS = 200;

export interface AxisExtent {
  /** How far the view is from the start, and how far it can go. */
  readonly at: number;
  readonly range: number;
  /** Whether those are true pixels rather than an estimate. */
  readonly exact: boolean;
  readonly viewSize: number;
}

/** Maps a value from one range to another, keeping the edges as they are. */
function rescale(value: number, from: number, to: number): number {
  if (from === to || value <= EDGE) return value;
  if (value >= from - EDGE) return to - (from - value);
  return EDGE + ((value - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}

export interface AxisOwner {
  /** Moves the view by true pixels. */
  by(pixels: number): void;
  to(extent: number): void;
}

/**
 * Ties one of the browser's scrollbars to the view. Where the bar is scaled or the height an estimate, dragging the
 * thumb goes to a fraction of the document, while a wheel or a finger moves by true pixels and the bar catches up.
 */
export class Scrollbar {
  #extent: AxisExtent | undefined;
  /** What the browser's scroll offset was when it was last read or written. */
  #offset = 0;
  /** How far the browser has been given room to scroll. */
  #range = 0;
  #isThumbHeld = false;
  #lastGesture = -Infinity;
  readonly #settling = afterPause(GESTURE_MILLISECONDS, () => this.show(this.#extent!));
  readonly detach: () => void;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly property: 'scrollTop' | 'scrollLeft',
    private readonly owner: AxisOwner,
  ) {
    // An earlier view in the same elements may have left its room behind.
    if (this.#sizer.style[this.#length]) this.expectRange(0);
    const gesture = () => {
      this.#lastGesture = performance.now();
      this.#isThumbHeld = false;
    };
    const listeners = {
      scroll: () => this.#follow(),
      animationstart: (event: AnimationEvent) => {
        if (event.animationName !== 'rw-attached' || event.target !== scroller) return;
        event.stopPropagation();
        if (this.#extent && this.#offset > 0 && scroller[property] === 0) this.show(this.#extent, true);
      },
      wheel: gesture,
      touchmove: gesture,
      mousedown: (event: MouseEvent) => (this.#isThumbHeld = event.target === scroller),
      mouseup: () => (this.#isThumbHeld = false),
    };
    this.detach = endAll(listen(scroller, listeners, { passive: true }), this.#settling.cancel);
  }

  get #sizer(): HTMLElement {
    return this.scroller.firstElementChild as HTMLElement;
  }

  get #length() {
    return this.property === 'scrollTop' ? 'height' : 'width';
  }

  /** Makes room to scroll this far, and so brings the bar. */
  expectRange(range = MAX_RANGE): void {
    this.#range = range;
    this.#sizer.style[this.#length] = `calc(100% + ${Math.ceil(range)}px)`;
  }

  /** `force` is for when the browser may have lost its offset, as it does under `display: none`. */
  show(extent: AxisExtent, force = false): void {
    const range = Math.min(extent.range, MAX_RANGE);
    if (range !== this.#range) {
      this.expectRange(range);
      force ||= this.#offset > range;
    }
    force ||= !this.#extent && range > 0 && this.scroller[this.property] > 0;
    this.#extent = extent;
    if (extent.at > 0) this.scroller.dataset.scrolled ??= '';
    const wanted = rescale(extent.at, extent.range, range);
    // Writing the offset stops a fling, so during one it is left to drift, as far as the nearer end allows.
    const mayDrift = this.#settling.isWaiting() && !(extent.exact && range === extent.range);
    // Nor is an estimate worth a write that would not move the thumb.
    const unseen = extent.exact ? 0 : range / extent.viewSize / 2;
    const tolerance = Math.min(mayDrift ? Infinity : unseen, Math.min(wanted, range - wanted) / 4);
    if (!force && Math.abs(wanted - this.#offset) < 1 + tolerance) return;
    this.scroller[this.property] = wanted;
    this.#offset = this.scroller[this.property];
  }

  #follow(): void {
    const { scroller } = this;
    const extent = this.#extent;
    const offset = scroller[this.property];
    const distance = offset - this.#offset;
    if (!extent || distance === 0 || scroller.clientWidth === 0) return;
    this.#offset = offset;
    const range = Math.min(extent.range, MAX_RANGE);
    const isScaled = range < extent.range;
    if (extent.exact && !isScaled) return this.owner.to(offset > range - 1 ? range : offset);

    const isGesture = performance.now() - this.#lastGesture < GESTURE_MILLISECONDS;
    if (isGesture) this.#lastGesture = performance.now();
    this.#settling.delay();
    const isStep = Math.abs(distance) <= extent.viewSize && (isScaled || !this.#isThumbHeld);
    if (offset >= range - 2) this.owner.to(Infinity);
    else if (offset > 0 && ((isGesture && !this.#isThumbHeld) || isStep)) this.owner.by(distance);
    else this.owner.to(rescale(Math.max(offset, 0), range, extent.range));
  }
}

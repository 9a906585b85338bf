import type { CaretPlace } from '../state/rows/coordinates.js';
import { rowCount, rowOfLine } from '../state/rows/rows.js';
import { scrollRecordOf, type ScrollPosition } from '../state/rows/scroll-position.js';
import type { EditorState } from '../state/store/state.js';
import type { EditorStore } from '../state/store/store-types.js';
import { removeView, stateOfView, updateView } from '../state/store/views.js';
import { clamp } from '../text/positions.js';
import { BackgroundWork } from './frame/background-work.js';
import type { ScrollState } from './scroll/scroll-state.js';
import { serverStateOf, viewsOf } from './react/context.js';
import type { EditorView, Hit, KeyInterceptor, ViewElements } from './editor-view.js';
import { Geometry } from './measure/geometry.js';
import { clientRectAt, hitAtClient } from './measure/client-geometry.js';
import { endAll, listen } from './listen.js';
import { measure, NOMINAL_METRICS, PADDING_X, PADDING_Y, viewMetricsOf } from './measure/metrics.js';
import { observeResizing } from './measure/observe-sizes.js';
import { RowHeights, TOP } from './scroll/row-heights.js';
import { Scrolling } from './scroll/scrolling.js';
import { emptyFrame, type Display, type DrawnFrame } from './frame/drawn-frame.js';
import { shallowEqual } from './shallow-equal.js';
import { addTo, createSignal } from './signal.js';
import { UpdateBurst } from './frame/update-burst.js';
import { FrameBuilder } from './frame/frame-builder.js';

export interface TextAreaElements extends ViewElements {
  readonly scroller: HTMLElement;
  /** Sticks to the scroller's corner, and clips the content. */
  readonly screen: HTMLElement;
  readonly widgets: HTMLElement;
  readonly probe: HTMLElement;
  readonly ruler: HTMLElement;
}

/** What a store's views leave for the next to mount: where they looked, and the last focus request that they met. */
const memoryOf = (): { scrollState?: ScrollState; focusRequest?: object } => ({});

const MAX_KEPT_SIZES = 10_000;

/** The view of one `<CodeEditor>`. It turns states, scrolling and sizes into frames, which React then draws. */
export class MountedView implements EditorView {
  elements: TextAreaElements | undefined;
  readonly interceptors = createSignal<readonly KeyInterceptor[]>([]);
  readonly frameBuilder: FrameBuilder;
  readonly #covers = createSignal<readonly ((line: number) => number)[]>([]);
  readonly #burst = new UpdateBurst(
    () => this.#draw(),
    (): boolean => this.isMeasured,
  );
  readonly #frame;
  readonly #work: BackgroundWork;
  #viewMetrics = viewMetricsOf(NOMINAL_METRICS);
  /** The measured pixels of blocks and inline content, the least recently measured first. */
  readonly #sizes = new Map<unknown, number>();
  #seen: { given: EditorState; own: EditorState } | undefined;
  serverFrame: DrawnFrame | undefined;
  readonly #scrolling: Scrolling;
  /** What the last measuring depended on. */
  readonly #measuredFor = { height: '', bars: '' };
  #rendered: DrawnFrame['drawn'] | undefined;
  /** Whether the scrollbars must be set whatever they are thought to show. */
  #wasHidden = false;

  constructor(
    readonly store: EditorStore,
    display: Display,
  ) {
    const state = store.getState();
    this.frameBuilder = new FrameBuilder(display);
    // No rows are drawn until it is known how many fit.
    this.#frame = createSignal(
      emptyFrame(state, NOMINAL_METRICS, clamp(rowCount(state), display.minRows, display.maxRows)),
    );
    this.#work = new BackgroundWork(store, this.frameBuilder.missing, this.refresh);
    this.#scrolling = new Scrolling(this.frameBuilder, (step) => this.#drawScrolled(step));
    this.#measuredFor.height = this.#roomFacts().height;
  }

  /** False where nothing is laid out, as in jsdom. Unlike `getFrame`, it never makes a frame. */
  get isMeasured(): boolean {
    return this.#frame.get().measured;
  }

  readonly getState = (): EditorState => {
    const given = this.store.getState();
    if (this.#seen?.given !== given) this.#seen = { given, own: stateOfView(given, this) };
    return this.#seen.own;
  };

  readonly activate = (): void => {
    const views = this.store.companion(viewsOf);
    if (!this.elements) return;
    if (views.get().at(-1) !== this) views.set([...views.get().filter((view) => view !== this), this]);
    this.store.update((state) => stateOfView(state, this));
  };

  readonly getFrame = (): DrawnFrame => {
    // React may be rendering, so listeners hear of this frame only when the burst ends.
    if (this.#burst.isOwed) this.#draw(true);
    return this.#frame.get();
  };

  readonly subscribe = (listener: () => void) => this.#frame.subscribe(listener);

  readonly getServerFrame = (): DrawnFrame =>
    (this.serverFrame ??= new FrameBuilder(this.frameBuilder.display).build(this.store.companion(serverStateOf)()));

  readonly refresh = (): void => this.#draw();

  attach(elements: TextAreaElements): () => void {
    const { store, frameBuilder } = this;
    const { scroller, probe } = elements;
    const memory = store.companion(memoryOf);
    const views = store.companion(viewsOf);
    if (!frameBuilder.heights && memory.scrollState) frameBuilder.scrollState = memory.scrollState.clone();
    this.elements = elements;
    this.#publish();
    views.set([this, ...views.get()]);
    const detach = endAll(
      this.#scrolling.attach(scroller, rowCount(store.getState()) > frameBuilder.display.maxRows),
      store.subscribe(this.#burst.add),
      listen(
        elements.root,
        { pointerdown: this.activate, focusin: this.activate, drop: this.activate },
        { capture: true },
      ),
      observeResizing(scroller, probe, () => {
        const facts = () => ({ ...this.#roomFacts(), line: this.getFrame().lineHeight });
        const before = facts();
        return this.#measure() && !shallowEqual(facts(), before);
      }),
    );
    if (!this.#measure()) this.#draw();
    return () => {
      detach();
      this.#work.stop();
      this.elements = this.serverFrame = undefined;
      memory.scrollState = frameBuilder.scrollState;
      views.set(views.get().filter((view) => view !== this));
      store.update((state) => removeView(state, this, views.get().at(-1)));
    };
  }

  configure(display: Display): void {
    if (shallowEqual(display, this.frameBuilder.display)) return;
    const earlier = this.frameBuilder.display;
    if (display.follow && !earlier.follow)
      this.frameBuilder.scrollState.position = this.frameBuilder.heights?.end ?? TOP;
    this.frameBuilder.display = display;
    this.frameBuilder.forgetRows();
    if (this.elements) this.#publish(earlier);
    this.#draw();
  }

  setFocused(focused: boolean): void {
    const { store, frameBuilder } = this;
    if (focused === frameBuilder.focused) return;
    frameBuilder.focused = focused;
    if (focused) this.activate();
    store.update((state) => ({ ...state, focused }));
  }

  /** Brings the scrollbars and the input in line with the frame that React has just drawn. */
  afterRender({ drawn }: DrawnFrame): void {
    const frame = this.getFrame();
    const isOnlyScrolled = drawn === this.#rendered;
    this.#rendered = drawn;
    if (!this.elements || !this.frameBuilder.heights || drawn !== frame.drawn) return;
    const memory = this.store.companion(memoryOf);
    const { focusRequest, growing } = frame.state;
    // The first screen of a file is work enough for one task, and is left to the observer.
    const remeasures = (name: 'height' | 'bars') => {
      const [earlier, now] = [this.#measuredFor[name], this.#roomFacts()[name]];
      if (earlier === now || growing) return false;
      this.#measuredFor[name] = now;
      return this.#measure();
    };
    // A frame that was made for another height would bring a scrollbar that is not needed, and that one the other.
    if (remeasures('height')) return;
    if (frame.measured) {
      this.#scrolling.showInBars(this.#wasHidden);
      this.#wasHidden = false;
      if (!isOnlyScrolled) this.placeInput();
    }
    if (focusRequest !== memory.focusRequest && this.#isActive) {
      memory.focusRequest = focusRequest;
      this.focus();
    }
    // Measuring now, not when the observer reports, saves a wrong frame.
    remeasures('bars');
  }

  /** Input methods open their windows at the input, and browsers scroll to it, so it stays at the caret, in view. */
  placeInput(): void {
    const { width, height, mainCaret, lineHeight, scrollLeft, drawnOffset } = this.getFrame();
    const x = clamp((mainCaret?.left ?? 0) + PADDING_X - scrollLeft, 0, width - 2);
    const y = clamp((mainCaret?.top ?? 0) + drawnOffset, 0, height - lineHeight);
    // At first the style sheet places it. A write would make the next editor on the page wait for a layout.
    const style = this.elements?.input.style;
    if (style && (style.transform || x !== PADDING_X || y !== PADDING_Y)) style.transform = `translate(${x}px, ${y}px)`;
  }

  scrollBy(x: number, y: number): boolean {
    if (this.#burst.isOwed) this.#draw();
    return this.#scrolling.by(x, y);
  }

  getScrollPosition(): ScrollPosition {
    return this.#scrolling.positionIn(this.getState());
  }

  scrollTo(position: Partial<ScrollPosition>): void {
    if (this.#burst.isOwed) this.#draw();
    this.#scrolling.to(position, this.getState());
  }

  measureLine(line: number) {
    const state = this.getState();
    const { heights: known, geometry } = this.frameBuilder;
    const heights = known?.state === state ? known : new RowHeights(state, geometry.metrics);
    const row = rowOfLine(state, line);
    const { above, below } = heights.blocksOf(row);
    return { above, text: heights.subRowCount(row) * heights.lineHeight, below };
  }

  /** Takes the measured sizes of blocks and inline content. Returns whether any differs from the room that it has. */
  resize(sizes: Iterable<readonly [key: string | number, size: number]>): boolean {
    const { placed } = this.getFrame();
    let differs = false;
    for (const [key, size] of sizes) {
      const room = placed.get(key)?.size ?? size;
      differs ||= Math.abs(size - room) > 0.1;
      this.#sizes.delete(key);
      this.#sizes.set(key, size);
      if (this.#sizes.size > MAX_KEPT_SIZES) this.#sizes.delete(this.#sizes.keys().next().value);
    }
    if (!differs) return false;
    this.frameBuilder.heights = undefined;
    this.#draw();
    return true;
  }

  hitTest(clientX: number, clientY: number): Hit | undefined {
    return (
      this.elements && hitAtClient(this.elements.body, this.getFrame(), this.frameBuilder.geometry, clientX, clientY)
    );
  }

  rectAt(at: number | CaretPlace): DOMRect | undefined {
    const place = typeof at === 'number' ? { offset: at } : at;
    return this.elements && clientRectAt(this.elements.body, this.getFrame(), this.frameBuilder.geometry, place);
  }

  focus(): void {
    this.elements?.input.focus({ preventScroll: true });
  }

  coverTop(pixelsAbove: (line: number) => number): () => void {
    const covers = this.#covers;
    this.frameBuilder.coveredAbove = (line) => Math.max(0, ...covers.get().map((cover) => cover(line)));
    return addTo(covers, pixelsAbove);
  }

  interceptKeys(interceptor: KeyInterceptor): () => void {
    return addTo(this.interceptors, interceptor);
  }

  setInputAttributes(attributes: Readonly<Record<string, string | undefined>>): () => void {
    const input = this.elements?.input;
    const set = (name: string, value: string | null | undefined) =>
      typeof value === 'string' ? input?.setAttribute(name, value) : input?.removeAttribute(name);
    const earlier = Object.keys(attributes).map((name) => [name, input?.getAttribute(name)] as const);
    for (const [name, value] of Object.entries(attributes)) set(name, value);
    return () => earlier.forEach(([name, value]) => set(name, value));
  }

  get #isActive(): boolean {
    return this.store.companion(viewsOf).get().at(-1) === this;
  }

  /** Tells the store what this view has for itself. A `wrap` that was since changed through the store stays. */
  #publish(earlier?: Display): void {
    const { ownSelection, wrap } = this.frameBuilder.display;
    this.store.update((state) =>
      updateView(state, this, (record, shared) => ({
        viewMetrics: this.#viewMetrics,
        selection: ownSelection ? (record.selection ?? shared) : undefined,
        wrap: earlier && earlier.wrap === wrap ? record.wrap : wrap,
      })),
    );
  }

  /** All that the view itself decides, and that can change the room for its text. */
  #roomFacts() {
    const { lines, scrollbarHeight, drawn } = this.getFrame();
    const { rangeX, heights } = this.frameBuilder;
    return {
      height: `${lines} ${scrollbarHeight}`,
      bars: `${rangeX > 0} ${heights?.isBeforeEnd(TOP)} ${drawn.length > 0}`,
    };
  }

  #drawScrolled(step: number): void {
    if (!this.elements || this.#burst.isOwed) return this.#draw();
    this.#work.prepare(this.frameBuilder.scrollState.position.row);
    this.#show(this.frameBuilder.scroll(this.getState(), step));
  }

  /** Returns whether anything differs, in which case a new frame has been made. */
  #measure(): boolean {
    const { frameBuilder, store } = this;
    const { scroller, probe, ruler } = this.elements!;
    const earlier = frameBuilder.geometry.metrics;
    const metrics = measure(scroller, probe, earlier);
    if (!metrics) this.#wasHidden = true;
    if (!metrics || (shallowEqual(metrics, earlier) && !this.#wasHidden)) return false;
    const isSameFont =
      earlier.measured && metrics.charWidth === earlier.charWidth && metrics.monospace === earlier.monospace;
    if (!isSameFont) frameBuilder.forgetRows();
    // What was revealed without a layout is revealed again, in the room that there really is.
    if (!earlier.measured && frameBuilder.heights) frameBuilder.request = store.getState().scrollRequest;
    // A scrollbar that has come with a new place must not cover it.
    if (metrics.scrollbarHeight > earlier.scrollbarHeight && frameBuilder.revealed) {
      frameBuilder.request ??= { ...frameBuilder.revealed, rows: 0 };
    }
    frameBuilder.geometry = new Geometry(metrics, ruler);
    this.#viewMetrics = { ...viewMetricsOf(metrics, probe), sizes: this.#sizes };
    const frame = this.getFrame();
    this.#publish(frameBuilder.display);
    if (frame === this.getFrame()) this.#draw();
    return true;
  }

  #draw(quietly = false): void {
    const { store, frameBuilder } = this;
    const change = this.#burst.take(quietly);
    if (!this.elements) return;
    const state = this.getState();
    const record = store.companion(scrollRecordOf);
    const asker = state.scrollRequest?.view?.deref();
    if (state.scrollRequest !== record.request && (asker && state.views.has(asker) ? asker === this : this.#isActive)) {
      record.request = frameBuilder.request = state.scrollRequest;
    }
    this.#work.prepare(frameBuilder.scrollState.position.row);
    this.#show(frameBuilder.build(state, change?.after === state.doc ? change : undefined), quietly);
  }

  #show(frame: DrawnFrame, quietly = false): void {
    if (frame.drawn !== this.getFrame().drawn) this.#work.after(frame);
    if (this.#isActive) {
      const position = this.getScrollPosition();
      Object.assign(this.store.companion(scrollRecordOf), { position, documentId: frame.state.documentId });
    }
    this.#frame.set(frame, quietly);
    // React does not render a frame that was only scrolled.
    if (frame.drawn === this.#rendered) this.afterRender(frame);
  }
}

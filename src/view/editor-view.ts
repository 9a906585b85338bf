import type { CaretPlace, ViewPosition } from '../state/rows/coordinates.js';
import type { ScrollPosition } from '../state/rows/scroll-position.js';
import type { EditorState } from '../state/store/state.js';
import type { EditorStore } from '../state/store/store-types.js';
import type { Change } from '../text/change.js';
import type { TextRange } from '../text/positions.js';

/** A row that is in view. It stays the same object for as long as none of its values changes. */
export interface FrameRow {
  readonly row: number;
  /** The model lines that the row shows. They differ where a collapsed fold joins several. */
  readonly line: number;
  readonly lastLine: number;
  /** Pixels from the text of the frame's first row to its own. Rows follow one another with no gap. */
  readonly top: number;
  /** The height of the text, and of the blocks between it and the next row's. */
  readonly height: number;
  readonly textHeight: number;
  /** False while the text is in a page that has yet to load. */
  readonly loaded: boolean;
}

/** What an editor shows at one moment. Lengths are CSS pixels, before any transform of an ancestor. */
export interface Frame {
  readonly state: EditorState;
  /** The edit that led to this state, where the frame was made for one. */
  readonly change?: Change;
  /** The same array until a row comes, goes or moves within it, so typing in a line leaves it alone. */
  readonly rows: readonly FrameRow[];
  /** Where the first row's top lies, from the top of the text area. Shift the rows by it. */
  readonly offset: number;
  /**
   * The rows in view and, while the user scrolls, some beyond it. Unlike `rows`, they stay the same array for several
   * steps of a wheel, so what is drawn from them need only be shifted, by `drawnOffset`.
   */
  readonly drawnRows: readonly FrameRow[];
  readonly drawnOffset: number;
  /** The main caret, while its row is drawn. Add `drawnOffset` to `top`. Unlike `rectAt`, reading it forces no layout. */
  readonly mainCaret?: { readonly top: number };
  readonly scrollLeft: number;
  /** The size of the text area, without its scrollbars. */
  readonly width: number;
  readonly height: number;
  /** On the server and in jsdom nothing can be measured, and the lengths are nominal. */
  readonly measured: boolean;
  readonly lineHeight: number;
  readonly charWidth: number;
  /** Whether this editor, of all that show the store, has the focus. */
  readonly focused: boolean;
}

/** What lies at a point of the screen. */
export interface Hit {
  /** The nearest place for a caret, with `space` where the point is past the end of the row. */
  readonly place: CaretPlace;
  readonly position: ViewPosition;
  /** The character right under the point, or the hidden text of the label there. Absent over empty space. */
  readonly over?: TextRange;
}

/** Returning `true` takes the key: its default is prevented and no command runs. */
export type KeyInterceptor = (event: KeyboardEvent) => boolean;

/** One mounted `<CodeEditor>`. Points and rectangles are in client coordinates, as in mouse events. */
export interface EditorView {
  readonly store: EditorStore;
  /** The editor's root, its text area and its `<textarea>`, while they are mounted. */
  readonly elements: ViewElements | undefined;
  /** The store's state with this editor's own selection, composition and wrapping. */
  getState(): EditorState;
  /** Has the store's commands act on this editor, as focusing or pressing in it does. */
  activate(): void;
  getFrame(): Frame;
  /** The frame that a server renders and a client hydrates. */
  getServerFrame(): Frame;
  /** Calls `listener` after each new frame. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
  /** A point outside the text area gives the nearest row in view. `undefined` where that row has yet to load. */
  hitTest(clientX: number, clientY: number): Hit | undefined;
  /** The rectangle, of no width, of a caret at a place. `undefined` if its row is out of view. */
  rectAt(place: number | CaretPlace): DOMRect | undefined;
  /** Moves by true pixels, at any size of document. Returns whether anything moved. */
  scrollBy(x: number, y: number): boolean;
  /** To follow it, read it in a listener of `subscribe`. */
  getScrollPosition(): ScrollPosition;
  /** What is left out stays as it is, but a `line` without `pixels` goes to the very top. */
  scrollTo(position: Partial<ScrollPosition>): void;
  /** The pixels that the row of a line takes, in view or not: its text, and its blocks on each side. */
  measureLine(line: number): { readonly above: number; readonly text: number; readonly below: number };
  /** For a part that lies over the top of the text: a line is revealed that many pixels down, at most half the view, until the result is called. */
  coverTop(pixelsAbove: (line: number) => number): () => void;
  focus(): void;
  /** Sees each key before the keymap does, the latest interceptor first, until the result is called. */
  interceptKeys(interceptor: KeyInterceptor): () => void;
  /** Puts attributes, such as `aria-activedescendant`, on the `<textarea>` until the result is called. */
  setInputAttributes(attributes: Readonly<Record<string, string | undefined>>): () => void;
}

export interface ViewElements {
  readonly root: HTMLElement;
  /** The text area with its scrollbars. */
  readonly body: HTMLElement;
  readonly input: HTMLTextAreaElement;
}

import { requestScroll } from '../editing/transaction.js';
import type { EditorStore } from '../store/store-types.js';

/** Where an editor is scrolled to. It is exact in a document of any height. */
export interface ScrollPosition {
  /** The line at the top. */
  readonly line: number;
  /** How much of that line's row is scrolled out of sight, the blocks above it included. */
  readonly pixels: number;
  /** Pixels to the side. */
  readonly left: number;
}

/** A store's companion: the last scroll request that a view carried out, and the active view's position. */
export function scrollRecordOf(): { request?: object; position?: ScrollPosition; documentId?: number } {
  return {};
}

/** The position of the store's active editor, or that at which the next to mount will start. */
export function scrollPositionOf(store: EditorStore): ScrollPosition {
  const { scrollRequest, documentId } = store.getState();
  const record = store.companion(scrollRecordOf);
  const wanted = scrollRequest === record.request ? undefined : scrollRequest?.position;
  return wanted ?? (record.documentId === documentId ? record.position : undefined) ?? { line: 0, pixels: 0, left: 0 };
}

/** Fills in and checks a position. One past the end of the document goes to the end. */
export function completePosition(given: Partial<ScrollPosition>, current: ScrollPosition): ScrollPosition {
  const { line = current.line, pixels = given.line === undefined ? current.pixels : 0, left = current.left } = given;
  if (!(Number.isInteger(line) && line >= 0 && Number.isFinite(pixels) && Number.isFinite(left))) {
    throw new RangeError(`Line ${line}, ${pixels} pixels down and ${left} to the side is no scroll position.`);
  }
  return { line, pixels, left };
}

/** Scrolls the store's active editor, or the next that mounts. */
export function scrollTo(store: EditorStore, to: Partial<ScrollPosition>): void {
  const position = completePosition(to, scrollPositionOf(store));
  store.update((state) => requestScroll(state, { position }));
}

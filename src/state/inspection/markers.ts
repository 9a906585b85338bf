import { defineRangeKind, type TrackedRange } from '../ranges/range-kind.js';

/** One of the four built-in types, or a name of the app's own. */
export type MarkerType = 'error' | 'warning' | 'info' | 'todo' | (string & {});

export interface MarkerData {
  readonly type: MarkerType;
  /** Shown as text, never as HTML. */
  readonly message: string;
  /** Who added the marker, so that one source can replace its own and leave the rest. */
  readonly owner?: string;
}

export type Marker = TrackedRange<MarkerData>;

export const markerKind = /* @__PURE__ */ defineRangeKind<MarkerData, Partial<MarkerData>>({
  accept({ type = 'error', message = '', owner }) {
    if (typeof type !== 'string' || typeof message !== 'string') {
      throw new TypeError("A marker's type and message must be strings.");
    }
    return owner === undefined ? { type, message } : { type, message, owner };
  },
});

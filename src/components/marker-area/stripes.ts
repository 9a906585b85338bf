import { markerKind, type MarkerData } from '../../state/inspection/markers.js';
import { lineOfRow, rowCount } from '../../state/rows/rows.js';
import type { EditorState } from '../../state/store/state.js';
import { createTally } from '../../text/range-tree-tally.js';
import { rankOf } from './marker-list.js';
import { stripeSourcesField, type StripeRange } from './stripe-source.js';

/** The track is cut into bands of this many pixels, each of which shows at most one stripe of markers. */
export const STRIPE_HEIGHT = 3;

export interface Stripe {
  /** The worst type among its markers, or the type that a source gave. */
  readonly type: string;
  /** How many markers start in its band. It is 0 for the stripe of a source. */
  readonly count: number;
  /** The colour that a source gave. */
  readonly color?: string;
  /** Pixels from the top of the track. */
  readonly top: number;
}

export const countMarkers = /* @__PURE__ */ createTally<MarkerData>(({ type }) => type);

/** The offset at which a band begins. Bands divide the rows evenly or, in a paged file, the offsets, which need no page. */
function bandStart(state: EditorState, band: number, bands: number): number {
  const { doc } = state;
  if (doc.paged) return Math.ceil((band * (doc.length + 1)) / bands);
  const line = lineOfRow(state, Math.ceil((band * rowCount(state)) / bands));
  return line < doc.lineCount ? doc.lineStart(line) : doc.length + 1;
}

/** O(log n) for each band. */
export function stripesOf(state: EditorState, bands: number): Stripe[] {
  const markers = markerKind.tree(state);
  const sources = stripeSourcesField.read(state);
  const stripes: Stripe[] = [];
  for (let band = 0, from = 0; band < bands && markers.size + sources.length > 0; band++) {
    const to = bandStart(state, band + 1, bands);
    if (to === from) continue;
    const top = band * STRIPE_HEIGHT;
    let [type, count] = ['', 0];
    for (const [other, amount] of countMarkers(markers, from, to)) {
      if (!count || rankOf(other) < rankOf(type)) type = other;
      count += amount;
    }
    if (count) stripes.push({ type, count, top });
    for (const source of sources) {
      const found = source(from, to, state);
      if (found) stripes.push({ type: found.type, count: 0, top, ...(found.color && { color: found.color }) });
    }
    from = to;
  }
  return stripes;
}

/** What a stripe stands for now, the worst first. */
export function rangesOf(state: EditorState, stripe: Stripe, bands: number): StripeRange[] {
  const band = Math.min(stripe.top / STRIPE_HEIGHT, bands - 1);
  const [from, to] = [bandStart(state, band, bands), bandStart(state, band + 1, bands)];
  if (from === to) return [];
  if (!stripe.count) {
    const found = stripeSourcesField.read(state).flatMap((source) => source(from, to, state) ?? []);
    return found.filter(({ type }) => type === stripe.type);
  }
  const markers = markerKind.between(state, from, to - 1).filter((marker) => marker.from >= from);
  return markers.sort((a, b) => rankOf(a.type) - rankOf(b.type));
}

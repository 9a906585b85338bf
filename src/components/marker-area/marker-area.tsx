import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { isInspecting } from '../../state/inspection/inspector.js';
import { markerKind } from '../../state/inspection/markers.js';
import type { EditorState } from '../../state/store/state.js';
import { useEditorView, useStoreFor, useStoreState } from '../../view/react/context.js';
import { useMessages } from '../../view/react/messages.js';
import { Icon } from '../controls/icon.js';
import { usePart } from '../part.js';
import { iconOf, rankOf } from './marker-list.js';
import { StripeTrack } from './stripe-track.js';
import { countMarkers, type Stripe } from './stripes.js';

/** What the eye shows. */
export interface InspectionSummary {
  readonly status: 'inspecting' | 'errors' | 'warnings' | 'clean';
  /** How many markers there are of each type that has any, the worst first. */
  readonly counts: Readonly<Record<string, number>>;
}

interface MarkerAreaMessages {
  inspecting: string;
  clean: string;
  count: (count: number, type: string) => string;
}

declare module '../../view/react/messages.js' {
  interface Messages {
    markerArea: MarkerAreaMessages;
  }
}

const defaultMessages: MarkerAreaMessages = {
  inspecting: 'Inspecting…',
  clean: 'No problems',
  count: (count, type) => `${count} ${type}${count > 1 && rankOf(type) < 2 ? 's' : ''}`,
};

export interface MarkerAreaProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The content of the eye's button. `undefined` keeps the usual look, and `null` leaves the eye out. */
  readonly renderEye?: (summary: InspectionSummary) => ReactNode;
  /** The content of a stripe's box. `undefined` keeps the usual look, and `null` draws nothing. */
  readonly renderStripe?: (stripe: Stripe) => ReactNode;
}

function summaryOf(state: EditorState): InspectionSummary {
  const counts = countMarkers(markerKind.tree(state));
  const worst = counts.has('error') ? 'errors' : counts.has('warning') ? 'warnings' : 'clean';
  return {
    status: isInspecting(state) ? 'inspecting' : worst,
    counts: Object.fromEntries([...counts].sort(([a], [b]) => rankOf(a) - rankOf(b) || (a < b ? -1 : 1))),
  };
}

const isSame = (a: InspectionSummary, b: InspectionSummary) => JSON.stringify(a) === JSON.stringify(b);
const isDisabled = (state: EditorState) => state.options.disabled;

function Eye({ status, counts }: InspectionSummary) {
  const count = counts.error ?? counts.warning;
  const problem = iconOf(counts.error ? 'error' : 'warning');
  return (
    <>
      <Icon path={status === 'inspecting' ? 'M3.5 8h.1M8 8h.1M12.5 8h.1' : count ? problem : 'M3.5 8.5l3 3 6-7'} />
      {count && (count > 99 ? '99+' : count)}
    </>
  );
}

/** Shows, right of the scrollbar, how the inspection stands and where in the whole document the markers are. */
export const MarkerArea = /* @__PURE__ */ forwardRef<HTMLDivElement, MarkerAreaProps>(function MarkerArea(
  { renderEye, renderStripe, ...props },
  ref,
) {
  const store = useStoreFor('MarkerArea');
  const view = useEditorView();
  const messages = useMessages('markerArea', defaultMessages);
  const summary = useStoreState(store, summaryOf, isSame);
  const disabled = useStoreState(store, isDisabled);
  const { status, counts } = summary;
  const label = [
    ...(status === 'inspecting' || status === 'clean' ? [messages[status]] : []),
    ...Object.entries(counts).map(([type, count]) => messages.count(count, type)),
  ].join(', ');
  const eye = renderEye?.(summary);
  return (
    <div data-dock="right" data-status={status} {...usePart('marker-area', props)} ref={ref}>
      {eye !== null && (
        <button
          type="button"
          data-part="marker-eye"
          title={label}
          disabled={disabled}
          onClick={() => {
            view?.focus();
            store.run('nextMarker');
          }}
        >
          {/* The title is the accessible name, so screen readers skip the icon and the count. */}
          <span aria-hidden>{eye ?? <Eye {...summary} />}</span>
        </button>
      )}
      <StripeTrack store={store} renderStripe={renderStripe} />
    </div>
  );
});

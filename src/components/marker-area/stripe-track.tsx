import { useEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import { markerKind } from '../../state/inspection/markers.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { Change } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import { markerColor } from '../../state/inspection/marker-style.js';
import { useEditorView } from '../../view/react/context.js';
import { Popup } from '../popup/popup.js';
import { MarkerList } from './marker-list.js';
import { stripeSourcesField, type StripeRange } from './stripe-source.js';
import { rangesOf, STRIPE_HEIGHT, stripesOf, type Stripe } from './stripes.js';

/** After edits that move lines, the stripes are drawn anew at most this often. */
const REDRAW_MILLISECONDS = 250;

/** The height where there is no layout to measure, as in jsdom. */
const NOMINAL_HEIGHT = 300;

/** How many pixels beside a stripe still point at it. */
const REACH = 6;

/** Whether a change leaves every marker in its row, as typing does. */
function staysInLine(change: Change): boolean {
  const { before, after } = change;
  const { from, to } = change.section(0);
  const isInLine = () => before.lineAt(from) === before.lineAt(to);
  return change.sectionCount === 1 && before.lineCount === after.lineCount && !!ifLoaded(isInLine);
}

function useStripes(store: EditorStore, bands: number): readonly Stripe[] {
  const [stripes, setStripes] = useState<readonly Stripe[]>([]);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function draw() {
      clearTimeout(timer);
      timer = undefined;
      const next = stripesOf(store.getState(), bands);
      setStripes((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    }
    draw();
    const unsubscribe = store.subscribe(({ state, previous, change, origin }) => {
      const [markers, before] = [markerKind.tree(state), markerKind.tree(previous)];
      const sources = stripeSourcesField.read(state);
      if (change) {
        // In the same batch as its edit, the app may have replaced the markers without changing their number.
        if (sources[0] || origin === 'api' || markers.size !== before.size || !staysInLine(change)) {
          timer ??= setTimeout(draw, REDRAW_MILLISECONDS);
        }
      } else if (
        markers !== before ||
        (sources[0] && state.ranges !== previous.ranges) ||
        sources !== stripeSourcesField.read(previous) ||
        state.hidden !== previous.hidden ||
        state.doc !== previous.doc
      ) {
        draw();
      }
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [store, bands]);
  return stripes;
}

interface StripeTrackProps {
  readonly store: EditorStore;
  readonly renderStripe?: (stripe: Stripe) => ReactNode;
}

export function StripeTrack({ store, renderStripe }: StripeTrackProps) {
  const view = useEditorView();
  const track = useRef<HTMLDivElement>(null);
  const [bands, setBands] = useState(0);
  const stripes = useStripes(store, bands);
  const [hovered, setHovered] = useState<{ stripe: Stripe; element: Element; ranges: StripeRange[] }>();

  useEffect(() => {
    const element = track.current!;
    const measure = () => setBands(Math.floor((element.clientHeight || NOMINAL_HEIGHT) / STRIPE_HEIGHT));
    // An observer first reports as the page is painted, so hundreds of stripes do not hold up the text.
    if (typeof ResizeObserver === 'undefined' || element.offsetParent === null) measure();
    if (typeof ResizeObserver === 'undefined') return;
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  function pointedAt({ target, clientY }: MouseEvent) {
    const elements = [...track.current!.children];
    let index = elements.findIndex((element) => element.contains(target as Node));
    if (index < 0) {
      const { top, height } = track.current!.getBoundingClientRect();
      const y = ((clientY - top) * track.current!.clientHeight) / height - STRIPE_HEIGHT / 2;
      const distances = stripes.map((stripe) => Math.abs(stripe.top - y));
      index = distances.indexOf(Math.min(REACH, ...distances));
    }
    const stripe = stripes[index];
    if (stripe === hovered?.stripe) return hovered;
    return stripe && { stripe, element: elements[index]!, ranges: rangesOf(store.getState(), stripe, bands) };
  }

  function jump(event: MouseEvent) {
    const stripe = pointedAt(event)?.stripe;
    const [range] = stripe ? rangesOf(store.getState(), stripe, bands) : [];
    if (!range || store.getState().options.disabled) return;
    store.select(range.from, stripe!.count ? range.from : range.to);
    view?.focus();
  }

  const pointed = hovered && stripes.includes(hovered.stripe) ? hovered : undefined;
  return (
    <>
      <div
        ref={track}
        aria-hidden
        data-part="marker-track"
        data-pointed={pointed && ''}
        onMouseDown={(event) => event.preventDefault()}
        onMouseMove={(event) => setHovered(pointedAt(event))}
        onMouseLeave={() => setHovered(undefined)}
        onClick={jump}
      >
        {stripes.map((stripe, index) => {
          const { type, count, top, color = markerColor(type) } = stripe;
          const content = renderStripe?.(stripe);
          return (
            <div
              key={index}
              data-part="marker-stripe"
              data-marker-type={type}
              data-source={count ? undefined : ''}
              className={content === undefined ? 'rw-marker-stripe' : undefined}
              style={{ top, color }}
            >
              {content}
            </div>
          );
        })}
      </div>
      {pointed?.ranges.some(({ message }) => message !== undefined) && (
        <Popup role="tooltip" className="rw-marker-tooltip" anchor={pointed.element} placement="left">
          <MarkerList markers={pointed.ranges} />
        </Popup>
      )}
    </>
  );
}

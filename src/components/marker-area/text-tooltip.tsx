import { useCallback, useEffect, useRef, useState } from 'react';
import { hiddenWithin } from '../../state/rows/hidden.js';
import { currentMarkerRequest, markerRequest } from '../../state/inspection/shown-markers.js';
import { markerKind, type Marker } from '../../state/inspection/markers.js';
import type { EditorState } from '../../state/store/state.js';
import type { TextRange } from '../../text/positions.js';
import { wordAt } from '../../text/words.js';
import { ifLoaded } from '../../text/page.js';
import { announce } from '../../view/react/announce.js';
import { useEditorView, useStoreFor, useStoreState } from '../../view/react/context.js';
import type { EditorView, Frame } from '../../view/editor-view.js';
import { endAll, listen } from '../../view/listen.js';
import { useMessages } from '../../view/react/messages.js';
import { shallowEqual } from '../../view/shallow-equal.js';
import { useFrame } from '../../view/react/use-frame.js';
import { FoldPreview } from '../folding-margin/fold-preview.js';
import { Popup } from '../popup/popup.js';
import { MarkerList } from './marker-list.js';
import { markerMessages } from './marker-messages.js';
import { tooltipSourcesOf } from './tooltip-sources.js';
import { useTooltipAnswers } from './use-tooltip-answers.js';

/** How long the pointer must rest before a tooltip opens. It also has this long to reach an open tooltip. */
const REST_MILLISECONDS = 300;

/** More markers than this at one place are not looked at. */
const MAX_MARKERS = 200;

interface Subject {
  readonly offset: number;
  readonly markers: readonly Marker[];
  readonly hidden?: TextRange;
  /** Where the word begins that the sources are asked about. Moving within it keeps the tooltip. */
  readonly word?: number;
}

function subjectAt(view: EditorView, x: number, y: number): Subject | undefined {
  const hit = view.hitTest(x, y);
  if (!hit) return undefined;
  const { state, charWidth } = view.getFrame();
  const { offset } = hit.place;
  const { from, to } = hit.over ?? { from: offset, to: offset };
  const caret = view.rectAt({ ...hit.place, space: 0 });
  const isNear = caret && Math.abs(caret.left - x) <= charWidth && y >= caret.top && y <= caret.bottom;
  const markers = markerKind.between(state, from, to, MAX_MARKERS).filter((marker) => {
    const hasNoGlyph = marker.from === marker.to || (!hit.over && marker.from === offset);
    return hasNoGlyph ? isNear && marker.from === offset : hit.over && marker.from < to && marker.to > from;
  });
  const [hidden] = hit.over ? hiddenWithin(state, from, to) : [];
  const isAsked = hit.over && !hidden && view.store.companion(tooltipSourcesOf).get().length > 0;
  const around = isAsked ? ifLoaded(() => wordAt(state.doc, from, state.language.wordCharacters)) : undefined;
  const word = around && (around.kind === 'word' && from < around.to ? around.from : from);
  return hidden || markers[0] || around ? { offset: from, markers, hidden, word } : undefined;
}

/** A tooltip under the pointer closes when any of these values changes. */
function closeTriggersOf({ state, rows, offset, scrollLeft }: Frame): unknown[] {
  return [state.doc, state.selection, markerKind.tree(state), state.hidden, rows[0]?.row, offset, scrollLeft];
}

function useHovered(view: EditorView | undefined, popup: { readonly current: HTMLElement | null }) {
  const [subject, setSubject] = useState<Subject>();
  useEffect(() => {
    if (!view?.elements) return;
    const { root, body } = view.elements;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isShown = false;
    function show(next?: Subject) {
      clearTimeout(timer);
      if (!next && !isShown) return;
      isShown = !!next;
      const identity = (of?: Subject) => `${of?.word} ${of?.hidden?.from} ${of?.markers.map(({ id }) => id)}`;
      setSubject((old) => (identity(old) === identity(next) ? old : next));
    }
    function point({ type, target, buttons, clientX, clientY }: PointerEvent) {
      clearTimeout(timer);
      if (type !== 'pointerleave' && popup.current?.contains(target as Node)) return;
      if (buttons) return show();
      const isInText = type === 'pointermove' && body.contains(target as Node);
      timer = setTimeout(() => show(isInText ? subjectAt(view!, clientX, clientY) : undefined), REST_MILLISECONDS);
    }
    let last = view.getFrame();
    return endAll(
      () => clearTimeout(timer),
      listen(root, { pointermove: point, pointerleave: point, pointerdown: point }),
      view.subscribe(() => {
        const frame = view.getFrame();
        if (isShown ? !shallowEqual(closeTriggersOf(frame), closeTriggersOf(last)) : frame.state.doc !== last.state.doc)
          show();
        last = frame;
      }),
    );
  }, [view, popup]);
  return [subject, setSubject] as const;
}

function requestedIn(state: EditorState): Subject | undefined {
  const request = currentMarkerRequest(state);
  if (!request) return undefined;
  const { offset } = request;
  const touching = markerKind.between(state, offset, offset, MAX_MARKERS);
  // A marker that only ends at this offset is shown only if there is no other.
  const markers = touching.filter(({ from, to }) => to > offset || from === offset);
  return { offset, markers: markers[0] ? markers : touching, word: offset };
}

const isSame = (a?: Subject, b?: Subject) => JSON.stringify(a) === JSON.stringify(b);

/** Shows markers, hidden text and what the tooltip sources say, under the pointer or where a command has asked. */
export function TextTooltip() {
  const store = useStoreFor('TextTooltip');
  const view = useEditorView();
  const popup = useRef<HTMLDivElement>(null);
  const { typeName } = useMessages('markers', markerMessages);
  const [hovered, setHovered] = useHovered(view, popup);
  const request = useStoreState(store, currentMarkerRequest);
  const requested = useStoreState(store, requestedIn, isSame);
  // Where several editors show one store, only the focused one shows a requested tooltip.
  const isOwn = useFrame(view, ({ focused, state }) => focused || !state.focused);
  const subject = hovered ?? (isOwn ? requested : undefined);
  useEffect(() => request && setHovered(undefined), [request, setHovered]);
  const answers = useTooltipAnswers(store, subject?.word === undefined ? undefined : subject.offset);
  const isOpen = !!(subject?.hidden ?? subject?.markers[0] ?? answers[0]);

  const spoken = requested?.markers.map(({ type, message }) => `${typeName(type)}: ${message}`).join('\n');
  useEffect(() => {
    if (spoken && isOwn) announce(store, spoken);
  }, [store, request, spoken, isOwn]);

  const answered = useRef<{ request: unknown; answers: unknown }>(undefined);
  useEffect(() => {
    const last = answered.current;
    answered.current = request && !hovered && answers[0] ? { request, answers } : undefined;
    if (!answered.current) return;
    if (last?.answers !== answers) announce(store, popup.current?.textContent ?? '');
    // A second request lets the keyboard scroll the tooltip and reach its links.
    else if (last.request !== request) popup.current?.focus();
  }, [store, request, answers, hovered]);

  const close = useCallback(() => {
    setHovered(undefined);
    store.set(markerRequest, undefined);
    return true;
  }, [store, setHovered]);

  useEffect(() => {
    if (!isOpen || !view?.elements) return;
    const { root, input } = view.elements;
    // A press in the tooltip gives it the focus, so that its text can be selected and copied.
    function focusout({ relatedTarget }: FocusEvent) {
      if (relatedTarget === input || popup.current?.contains(relatedTarget as Node | null)) return;
      store.set(markerRequest, undefined);
    }
    return endAll(
      view.interceptKeys(({ key }) => key === 'Escape' && close()),
      listen(root, { focusout }),
    );
  }, [store, view, isOpen, close]);

  if (!subject || !isOpen) return null;
  return (
    <Popup
      ref={popup}
      role="tooltip"
      data-part={subject.hidden ? 'fold-preview' : subject.markers[0] ? 'marker-tooltip' : 'text-tooltip'}
      className="rw-marker-tooltip"
      anchor={() => view?.rectAt(subject.offset)}
      gap={2}
      tabIndex={-1}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        event.stopPropagation();
        view?.focus();
        close();
      }}
    >
      {subject.hidden && <FoldPreview state={store.getState()} range={subject.hidden} />}
      <MarkerList markers={subject.markers} />
      {answers.map((content, index) => (
        <div key={index} data-part="tooltip-content" data-rw-slot="" className="rw-tooltip-content">
          {content}
        </div>
      ))}
    </Popup>
  );
}

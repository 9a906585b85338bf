import {
  forwardRef,
  useEffect,
  useId,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type HTMLAttributes,
  type ReactNode,
} from 'react';
import { nextTask } from '../../tasks/time-slices.js';
import { announce } from '../../view/react/announce.js';
import { useEditorView, useStoreFor } from '../../view/react/context.js';
import type { EditorView } from '../../view/editor-view.js';
import { endAll } from '../../view/listen.js';
import { useMessages } from '../../view/react/messages.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { addTo, createSignal } from '../../view/signal.js';
import { registerWhileActive } from '../controls/active-command.js';
import { indexAfterKey, revealOption } from '../controls/list-keys.js';
import { usePart } from '../part.js';
import { Popup } from '../popup/popup.js';
import { LONG_LIST } from './hint-answer.js';
import { HintDocumentation } from './hint-documentation.js';
import { hasIcon, KindIcon } from '../controls/kind-icon.js';
import { createHintSession, type HintSession, type HintSettings, type OpenHints } from './hint-session.js';
import type { Hint, MatchedHint } from './hint.js';

const defaults = {
  label: 'Suggestions',
  empty: 'No suggestions',
  loading: 'Loading…',
  count: (count: number) => (count === 1 ? '1 suggestion' : `${count} suggestions`),
  /** Shown for a hint that has no `detail`. */
  kind: (kind: string): string => (kind === 'word' ? '' : kind),
  documentation: 'Documentation',
};

export type HintMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    hints: HintMessages;
  }
}

export interface CompletionHintsProps extends HintSettings, Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** Draws the content of an option. `label` is the hint's label with the matched characters marked. */
  readonly renderHint?: (hint: Hint, label: ReactNode) => ReactNode;
}

/** A list with no match shows only if the user asked for it. */
const isShown = ({ explicit, matches }: OpenHints) => explicit || matches.length > 0;

/** In an editor with two lists, the one that only offers the document's words gives way to one that has a source. */
const viewsWithSource = () => createSignal<readonly { readonly view: EditorView }[]>([]);

/** A list at the caret that completes the word being typed. The DOM props and the ref go to it while it is open. */
export const CompletionHints = /* @__PURE__ */ forwardRef<HTMLDivElement, CompletionHintsProps>(
  function CompletionHints(
    { source, whileTyping, minLength, triggerCharacters, delay, filter, limit, onAccept, ...props },
    ref,
  ) {
    const store = useStoreFor('CompletionHints');
    const view = useEditorView();
    const session = useMemo(() => createHintSession(store), [store]);
    const open = useSyncExternalStore(session.open.subscribe, session.open.get, () => undefined);
    useBrowserLayoutEffect(() => {
      session.configure({ source, whileTyping, minLength, triggerCharacters, delay, filter, limit, onAccept });
    });
    const sourced = store.companion(viewsWithSource);
    const hasSource = !!source;
    useEffect(() => (view && hasSource ? addTo(sourced, { view }) : undefined), [sourced, view, hasSource]);
    const givesWay = useSyncExternalStore(
      sourced.subscribe,
      () => !hasSource && sourced.get().some((other) => other.view === view),
      () => false,
    );
    useEffect(() => (view && !givesWay ? connect(session, view) : undefined), [session, view, givesWay]);

    return view && open && isShown(open) ? <HintPopup {...props} {...{ view, session, open }} ref={ref} /> : null;
  },
);

function connect(session: HintSession, view: EditorView): () => void {
  const { store } = view;
  const hasFocus = () => view.elements?.input.matches(':focus');
  return endAll(
    registerWhileActive(view, 'showHints', () => {
      if (!hasFocus()) view.focus();
      return session.start();
    }),
    store.subscribe((update) => session.follow(update, !!hasFocus())),
    view.interceptKeys((event) => takeKey(session, event)),
    view.setInputAttributes({ 'aria-autocomplete': 'list', 'aria-haspopup': 'listbox' }),
    session.close,
  );
}

function takeKey(session: HintSession, event: KeyboardEvent): boolean {
  const open = session.open.get();
  const { key } = event;
  if (!open || event.isComposing || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return false;
  if (key === 'Escape') {
    session.close();
    const wasShown = isShown(open);
    // A dialog around the editor must not close with the list.
    if (wasShown) event.stopPropagation();
    return wasShown;
  }
  if (key === 'Enter' || key === 'Tab') return session.accept(open.active);
  const next = key === 'Home' || key === 'End' ? undefined : indexAfterKey(key, open.active, open.matches.length);
  if (next !== undefined) session.activate(next);
  return next !== undefined;
}

/** Pixels from the edge of the list to the start of its labels, and what an icon adds to that. */
const LABEL_INSET = 13;
const ICON_WIDTH = 22;
const OPTIONS_IN_SIGHT = 12;

interface HintPopupProps extends Omit<CompletionHintsProps, keyof HintSettings> {
  readonly view: EditorView;
  readonly session: HintSession;
  readonly open: OpenHints;
}

const HintPopup = /* @__PURE__ */ forwardRef<HTMLDivElement, HintPopupProps>(function HintPopup(
  { view, session, open: { from, matches, active, loading, answer }, renderHint, ...props },
  ref,
) {
  const messages = useMessages('hints', defaults);
  const popup = useRef<HTMLDivElement>(null);
  const generatedId = useId();
  const { id = generatedId } = props;
  const isList = matches.length > 0;
  const notice = isList ? '' : loading ? messages.loading : messages.empty;
  const spoken = useRef('');
  const withIcons = !renderHint && matches.some(({ hint }) => hasIcon(hint.kind));
  const inset = LABEL_INSET + (withIcons ? ICON_WIDTH : 0);
  useSyncExternalStore(session.arrivals.subscribe, session.arrivals.get);
  const documentation = isList && session.complete(matches[active]!.hint).documentation;
  useImperativeHandle(ref, () => popup.current!, []);
  // Matching a long list is slow, so the same task draws only the visible options. The next task draws the rest.
  const [isWhole, setWhole] = useState(answer.hints.length <= LONG_LIST);
  useEffect(() => void (isWhole || nextTask().then(() => setWhole(true))), [isWhole]);

  useBrowserLayoutEffect(() => {
    if (isList) revealOption(popup.current, active);
  }, [isList, active, matches]);
  useEffect(
    () =>
      isList ? view.setInputAttributes({ 'aria-controls': id, 'aria-activedescendant': `${id}-${active}` }) : undefined,
    [view, id, isList, active],
  );
  useBrowserLayoutEffect(() => {
    spoken.current = isList ? messages.count(matches.length) : notice;
  });
  // Announce the count only when the list appears. At every key it would talk over the typed characters.
  useEffect(() => announce(view.store, spoken.current), [view, notice]);

  // The labels line up with the word that they complete.
  function anchor() {
    const { state } = view.getFrame();
    const { head, headSpace: space } = state.selection.main;
    const box = (!space && from <= state.doc.length && view.rectAt(from)) || view.rectAt({ offset: head, space });
    const body = view.elements?.body.getBoundingClientRect();
    if (!box || !body || box.bottom < body.top || box.top > body.bottom) return undefined;
    const left = Math.min(Math.max(box.left, body.left), body.right);
    return new DOMRect(left - inset, box.top, inset + 1, box.height);
  }

  const list = (
    <Popup
      role={isList ? 'listbox' : 'status'}
      aria-label={messages.label}
      data-state={isList ? 'open' : loading ? 'loading' : 'empty'}
      dir="ltr"
      // Accessibility checkers require that whatever scrolls can be focused. The keys are handled in the text.
      tabIndex={0}
      {...usePart('completion-hints', props)}
      id={id}
      ref={popup}
      anchor={anchor}
      gap={2}
      // The focus stays in the text.
      onMouseDown={(event) => {
        event.preventDefault();
        props.onMouseDown?.(event);
      }}
    >
      {isList
        ? matches.slice(0, isWhole ? Infinity : active + OPTIONS_IN_SIGHT).map((match, index) => {
            const { hint } = match;
            const label = markedLabel(match);
            const detail =
              (hint.resolve ? session.complete(hint) : hint).detail ?? (hint.kind && messages.kind(hint.kind));
            return (
              <div
                key={index}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === active}
                data-part="hint"
                data-kind={hint.kind}
                data-rw-slot={renderHint && ''}
                data-deprecated={hint.deprecated ? '' : undefined}
                aria-describedby={index === active && documentation ? `${id}-documentation` : undefined}
                className="rw-option"
                onClick={() => session.accept(index)}
              >
                {renderHint?.(hint, label) ?? (
                  <>
                    {label} {detail && <small>{detail}</small>}
                    {withIcons && <KindIcon kind={hint.kind} />}
                  </>
                )}
              </div>
            );
          })
        : notice}
    </Popup>
  );
  return (
    <>
      {list}
      {documentation && (
        <HintDocumentation id={`${id}-documentation`} aria-label={messages.documentation} list={popup} active={active}>
          {documentation}
        </HintDocumentation>
      )}
    </>
  );
});

function markedLabel({ hint, matched }: MatchedHint): ReactNode {
  const runs: { text: string; marked: boolean }[] = [];
  [...hint.label.slice(0, 500)].forEach((text, index) => {
    const [last, marked] = [runs.at(-1), matched.includes(index)];
    if (last?.marked === marked) last.text += text;
    else runs.push({ text, marked });
  });
  // Jest's jsdom does not know that `<b>` is inline, and would put spaces into the name of the option.
  const style = { display: 'inline' };
  return (
    <span>
      {runs.map(({ text, marked }, index) =>
        marked ? (
          <b key={index} style={style}>
            {text}
          </b>
        ) : (
          text
        ),
      )}
    </span>
  );
}

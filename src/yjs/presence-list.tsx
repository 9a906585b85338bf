import { forwardRef, useEffect, useState, type CSSProperties, type HTMLAttributes } from 'react';
import { useEditorStore, useEditorView, useMessages, usePart, type EditorState } from '../index.js';
import { presenceMessages } from './messages.js';
import { peersOf, type Peer } from './peers.js';

export type PresenceListProps = Omit<HTMLAttributes<HTMLDivElement>, 'children'>;

/** The list shows no offsets, so it need not render while people type. */
const looksSame = (a: readonly Peer[], b: readonly Peer[]) =>
  a.length === b.length &&
  a.every(({ id, name, color, ranges }, index) => {
    const other = b[index]!;
    return id === other.id && name === other.name && color === other.color && !ranges[0] === !other.ranges[0];
  });

/** The other people in the room. Pressing one follows their caret, until the user types, clicks or scrolls. */
export const PresenceList = /* @__PURE__ */ forwardRef<HTMLDivElement, PresenceListProps>(
  function PresenceList(props, ref) {
    const peers = useEditorStore(peersOf, looksSame);
    const messages = useMessages('presence', presenceMessages);
    const [followed, follow] = useFollowing();
    return (
      <div role="group" aria-label={messages.label} {...usePart('presence-list', props)} ref={ref}>
        {peers.length === 0 && messages.nobody}
        {peers.map(({ id, name, color, ranges }) => (
          <button
            key={id}
            type="button"
            className="rw-button"
            data-part="peer"
            style={{ '--rw-peer': color } as CSSProperties}
            title={messages.follow(name || messages.anonymous)}
            aria-pressed={id === followed}
            disabled={ranges.length === 0}
            onClick={() => follow(id === followed ? undefined : id)}
          >
            {name || messages.anonymous}
          </button>
        ))}
      </div>
    );
  },
);

/** Keeps one person's caret in view. It moves neither the user's own caret nor the focus. */
function useFollowing() {
  const store = useEditorStore();
  const view = useEditorView();
  const [id, setId] = useState<number>();
  useEffect(() => {
    if (id === undefined) return undefined;
    const stop = () => setId(undefined);
    let shown: number | undefined;
    function show({ state }: { state: EditorState }): void {
      const peer = peersOf(state).find((other) => other.id === id);
      const head = peer?.ranges[0]?.head;
      if (!peer) return stop();
      if (head === undefined || head === shown || state !== store.getState()) return;
      store.reveal((shown = head));
    }
    const unsubscribe = store.subscribe(show);
    const controller = new AbortController();
    const options = { signal: controller.signal, passive: true, capture: true };
    // Unsubscribe at once. Otherwise the user's own edit would move the peer's caret, and the view would follow it.
    const end = () => (unsubscribe(), stop());
    for (const type of ['keydown', 'beforeinput', 'pointerdown', 'wheel']) {
      view?.elements?.body.addEventListener(type, end, options);
    }
    show({ state: store.getState() });
    return () => (unsubscribe(), controller.abort());
  }, [store, view, id]);
  return [id, setId] as const;
}

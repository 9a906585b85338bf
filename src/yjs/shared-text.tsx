import { forwardRef, useEffect, useRef, useState, type HTMLAttributes } from 'react';
import type * as Y from 'yjs';
import { onLeaveDocument, showNotice, useBrowserLayoutEffect, useEditorStore, usePart } from '../index.js';
import { bindYText, type BindOptions } from './bind-y-text.js';
import { PresenceList } from './presence-list.js';
import { usePeerStripes } from './use-peer-stripes.js';

export interface SharedTextProps extends BindOptions, Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The shared text. Another one switches rooms, and none leaves the editor on its own. */
  readonly text: Y.Text | null | undefined;
  /** Lists the people in the room, if there is an `awareness`. @default true */
  readonly presenceList?: boolean;
}

/** Keeps the editor's text equal to a `Y.Text`, and shows where the other people are. */
export const SharedText = /* @__PURE__ */ forwardRef<HTMLDivElement, SharedTextProps>(function SharedText(
  { text, awareness, presenceList = true, ...props },
  ref,
) {
  const store = useEditorStore();
  // A new `documentKey` ends the binding, and so does a paged file.
  const [visit, setVisit] = useState(0);
  useBrowserLayoutEffect(() => onLeaveDocument(store, () => setVisit((count) => count + 1)), [store]);
  const isPaged = useEditorStore((state) => state.doc.paged);

  // Unbind in a layout effect and bind in a passive one. Between the two, the editor applies a new `value` or
  // `documentKey`, which must not reach the old room.
  const bound = useRef<{ text: Y.Text; unbind(): void }>(undefined);
  useBrowserLayoutEffect(() => {
    if (bound.current?.text !== text) bound.current?.unbind();
  }, [text]);
  useEffect(() => {
    if (!text) return undefined;
    try {
      bound.current = { text, unbind: bindYText(store, text, { awareness }) };
      return bound.current.unbind;
    } catch (error) {
      store.reportError(error);
      return showNotice(store, {
        id: 'notShared',
        message: 'This text is not shared. Others will not see your edits.',
      });
    }
  }, [store, text, awareness, visit, isPaged]);
  usePeerStripes(store);

  const root = usePart('shared-text', props);
  return (
    <div hidden={!(presenceList && awareness)} {...root} ref={ref}>
      {presenceList && awareness && <PresenceList />}
    </div>
  );
});

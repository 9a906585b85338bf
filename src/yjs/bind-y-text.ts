import type * as Y from 'yjs';
import { defineField, onLeaveDocument, showNotice, type EditorStore, type Rope } from '../core.js';
import type { Awareness } from './awareness.js';
import { peerExtension } from './peers.js';
import { Presence } from './presence.js';
import { readText } from './read-text.js';
import { TextLink } from './text-link.js';

export interface BindOptions {
  /** The provider's `awareness`. With it, people see each other's carets and selections. */
  readonly awareness?: Awareness | null;
}

/** The shared text to which a document was last bound, and what the document held when that ended. */
const roomField = /* @__PURE__ */ defineField<{ text: WeakRef<Y.Text>; doc: Rope } | undefined>(undefined, {
  resetOnLoad: true,
});

const bindingOf = () => ({ isBound: false });

const PAGED = 'A paged file cannot be shared, since Yjs holds the whole of a text in memory.';

/**
 * Keeps a store and a `Y.Text` equal, until the result is called. The store takes the shared text, and never adds its
 * own on joining. Other people's edits are outside edits with `text` as their `source`, so undo leaves them in place.
 */
export function bindYText(store: EditorStore, text: Y.Text, { awareness }: BindOptions = {}): () => void {
  if (typeof text?.applyDelta !== 'function' || !text.doc) {
    throw new TypeError("bindYText needs a Y.Text that is part of a Y.Doc, such as doc.getText('code').");
  }
  if (store.getState().doc.paged || store.getState().growing) throw new RangeError(PAGED);
  const binding = store.companion(bindingOf);
  if (binding.isBound) throw new Error('This store is already bound to a Y.Text. End that binding first.');
  binding.isBound = true;

  prepareToJoin(store, text);
  const link: TextLink = new TextLink(store, text, () => presence?.onTextSettled());
  const removePeers = awareness && store.use(peerExtension);
  const presence = awareness && new Presence(store, text, link, awareness);
  const stops = [
    store.subscribe((update) => {
      if (update.state.doc.paged || update.state.growing) {
        stop(false);
        return store.reportError(new RangeError(`${PAGED} The editor has left the room.`));
      }
      link.follow(update);
      presence?.follow(update);
    }),
    // The next document belongs to another room, or to none.
    onLeaveDocument(store, unbind),
    () => link.stop(),
    () => presence?.stop(),
    () => text.doc!.off('destroy', unbind),
    () => removePeers?.(),
  ];
  function stop(holdsRoom: boolean): void {
    if (stops.length === 0) return;
    binding.isBound = false;
    for (const end of stops.splice(0)) end();
    if (holdsRoom) store.set(roomField, { text: new WeakRef(text), doc: store.getState().doc });
  }
  function unbind(): void {
    stop(true);
  }
  text.doc.on('destroy', unbind);
  link.start();
  return unbind;
}

/** Clears undo steps that would write another text into this room, and offers text typed outside it for copying. */
function prepareToJoin(store: EditorStore, text: Y.Text): void {
  const state = store.getState();
  const { doc, canUndo, canRedo } = state;
  const room = roomField.read(state);
  const isReturn = room?.text.deref() === text && room.doc === doc;
  if (isReturn || !(room || canUndo || canRedo)) return;
  const [own, shared] = [doc.toString(), readText(text)];
  if (own === shared && !room) return;
  store.setText(shared);
  if (!own || own === shared || !canUndo || room?.doc === doc) return;
  const message = 'The shared text has replaced yours. You can copy yours from here.';
  showNotice(store, { id: 'replacedByShared', message, text: own });
}

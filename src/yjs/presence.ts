import type * as Y from 'yjs';
import { areInseparable, type EditorStore, type EditorUpdate } from '../core.js';
import {
  MAX_RANGES,
  readRanges,
  readUser,
  selectionFields,
  type Awareness,
  type AwarenessChange,
} from './awareness.js';
import { peersField, peersOf, type Peer } from './peers.js';
import type { TextLink } from './text-link.js';

/** Sends the store's selection to the room, and keeps the other people's selections in the store. */
export class Presence {
  /** The people whose state must be read again. */
  readonly #stale = new Set<number>();
  /** The `cursor` that this store last put into the local state. Editors of other texts may share that state. */
  #published: unknown;
  #isSelectionDue: boolean;

  constructor(
    private readonly store: EditorStore,
    private readonly text: Y.Text,
    private readonly link: TextLink,
    private readonly awareness: Awareness,
  ) {
    this.#isSelectionDue = !awareness.getLocalState()?.cursor || store.getState().focused;
    for (const id of awareness.getStates().keys()) this.#stale.add(id);
    awareness.on('change', this.#onChange);
  }

  stop(): void {
    const { awareness } = this;
    awareness.off('change', this.#onChange);
    if (this.#isShown) awareness.setLocalState({ ...awareness.getLocalState(), cursor: null, selection: null });
  }

  /** Takes each update of the store. */
  follow({ state, previous, change, transactions }: EditorUpdate): void {
    const isLoad = state.documentId !== previous.documentId;
    const isTouched = ({ anchor, head }: Peer['ranges'][number]) =>
      !!change && (change.touches(anchor, anchor) || change.touches(head, head));
    // Mapping an offset is exact, except where an edit touches it: there only Yjs knows the order.
    for (const { id, ranges } of peersOf(previous)) if (isLoad || ranges.some(isTouched)) this.#stale.add(id);
    const isRemote = transactions.length > 0 && transactions.every(({ source }) => source === this.text);
    this.#isSelectionDue ||= isRemote
      ? this.#isShown && previous.selection.ranges.some(isTouched)
      : !!change || state.selection !== previous.selection || (state.focused && !previous.focused);
    this.#settle();
  }

  /** Called when text has arrived. A selection can arrive before its text, so those that were not found are read again. */
  onTextSettled(): void {
    for (const { id, ranges } of peersOf(this.store.getState())) if (ranges.length === 0) this.#stale.add(id);
    this.#settle();
  }

  /** Sends the selection and reads the stale peers, unless edits are still on their way through the link. */
  #settle(): void {
    if (!this.link.isSettled) return;
    if (this.#isSelectionDue) this.#publish();
    this.#stale.delete(this.awareness.clientID);
    if (this.#stale.size > 0) this.#readPeers();
  }

  get #isShown(): boolean {
    return !!this.#published && this.awareness.getLocalState()?.cursor === this.#published;
  }

  readonly #onChange = ({ added, updated, removed }: AwarenessChange): void => {
    for (const id of [...added, ...updated, ...removed]) this.#stale.add(id);
    this.#settle();
  };

  #publish(): void {
    const { awareness, link } = this;
    const local = awareness.getLocalState();
    const { main, ranges } = this.store.getState().selection;
    this.#isSelectionDue = false;
    const shared = [...new Set([main, ...ranges.slice(0, MAX_RANGES)])]
      .slice(0, MAX_RANGES)
      .map(({ anchor, head }) => ({
        anchor: link.toShared(anchor),
        head: link.toShared(head),
      }));
    const fields = selectionFields(shared, this.text);
    // A position sticks to the character after it, so typing sends no new one.
    if (!local || (this.#isShown && JSON.stringify(fields.cursor) === JSON.stringify(local.cursor))) return;
    this.#published = fields.cursor;
    awareness.setLocalState({ ...local, ...fields });
  }

  #readPeers(): void {
    const { store, link } = this;
    const state = store.getState();
    const { doc } = state;
    const offsetOf = (index: number) => {
      const offset = link.fromShared(index);
      return offset - Number(areInseparable(doc.charCodeAt(offset - 1), doc.charCodeAt(offset)));
    };
    const peers = new Map(peersOf(state).map((peer) => [peer.id, peer]));
    let isChanged = false;
    for (const id of this.#stale) {
      const given = this.awareness.getStates().get(id);
      const ranges = readRanges(given, this.text).map(({ anchor, head }) => ({
        anchor: offsetOf(anchor),
        head: offsetOf(head),
      }));
      const peer = given && { id, ...readUser(id, given), ranges };
      if (JSON.stringify(peer) === JSON.stringify(peers.get(id))) continue;
      isChanged = true;
      if (peer) peers.set(id, peer);
      else peers.delete(id);
    }
    this.#stale.clear();
    if (isChanged) store.set(peersField, [...peers.values()]);
  }
}

import { defineField, type EditorState, type Extension } from '../core.js';
import type { TextDecoration } from '../index.js';
import type { Ends } from './awareness.js';

/** Another person in the room. */
export interface Peer {
  /** The client id of their `Y.Doc`. */
  readonly id: number;
  /** Empty if they gave none. */
  readonly name: string;
  readonly color: string;
  /** Their carets and selections in the store's offsets, the main one first. Empty if they are not in this text. */
  readonly ranges: readonly Ends<number>[];
}

export const peersField = /* @__PURE__ */ defineField<readonly Peer[]>([], {
  map: (peers, change) =>
    peers.length === 0
      ? peers
      : peers.map((peer) => ({
          ...peer,
          ranges: peer.ranges.map(({ anchor, head }) => ({
            anchor: change.mapOffset(anchor),
            head: change.mapOffset(head),
          })),
        })),
  resetOnLoad: true,
});

/** The other people in the room to which the store is bound, in the order in which they were first seen. */
export function peersOf(state: EditorState): readonly Peer[] {
  return peersField.read(state);
}

/** A row is drawn again when a style of it is another object, so equal ones are kept as one. */
const knownLooks = /* @__PURE__ */ new Map<string, object>();
const MAX_KNOWN_LOOKS = 1000;

function same<Look extends object>(look: Look): Look {
  const key = JSON.stringify(look);
  if (knownLooks.size > MAX_KNOWN_LOOKS) knownLooks.clear();
  if (!knownLooks.has(key)) knownLooks.set(key, look);
  return knownLooks.get(key) as Look;
}

/** Draws selections as a tint, and carets as empty elements whose line and label take up no room. */
export const peerExtension: Extension = {
  fields: [peersField],
  decorations(state, start, end) {
    const { doc, selection } = state;
    const decorations: TextDecoration[] = [];
    for (const { name, color, ranges } of peersOf(state)) {
      ranges.forEach(({ anchor, head }, index) => {
        const [from, to] = [Math.min(anchor, head), Math.max(anchor, head)];
        if (to < start || from > end) return;
        const shared = { style: same<object>({ '--rw-peer': color }), resizes: false };
        if (from < to) decorations.push({ from, to, ...shared, className: 'rw-peer-selection' });
        if (head < start || head > end) return;
        // The label stands above the caret, unless it would be cut off there or cover the user's own line.
        const line = doc.lineAt(head);
        const isBelow = line === 0 || line - 1 === doc.lineAt(selection.main.head);
        const attributes = same({
          'data-part': 'remote-caret',
          'data-name': (index === 0 && name) || undefined,
          'data-side': isBelow ? 'below' : 'above',
        });
        decorations.push({ from: head, to: head, ...shared, className: 'rw-peer-caret', attributes });
      });
    }
    return decorations;
  },
};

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

type Style = Omit<TextDecoration, 'from' | 'to'>;
type Look = Record<'selection' | 'above' | 'below' | 'unnamed', Style>;

/** By colour and name. A row is drawn again when one of its styles is another object. */
const looks = /* @__PURE__ */ new Map<string, Look>();
const MAX_LOOKS = 1000;

function lookOf({ name, color }: Peer): Look {
  const key = `${color}\n${name}`;
  let look = looks.get(key);
  if (look) return look;
  const shared = { style: { '--rw-peer': color } as object, resizes: false };
  const caret = (side?: string): Style => ({
    ...shared,
    className: 'rw-peer-caret',
    attributes: { 'data-part': 'remote-caret', 'data-name': (side && name) || undefined, 'data-side': side },
  });
  const selection = { ...shared, className: 'rw-peer-selection' };
  look = { selection, above: caret('above'), below: caret('below'), unnamed: caret() };
  if (looks.size >= MAX_LOOKS) looks.clear();
  looks.set(key, look);
  return look;
}

/** Draws selections as a tint, and carets as empty elements whose line and label take up no room. */
export const peerExtension: Extension = {
  fields: [peersField],
  decorations(state, start, end) {
    const { doc, selection } = state;
    const decorations: TextDecoration[] = [];
    for (const peer of peersOf(state)) {
      for (const range of peer.ranges) {
        const { anchor, head } = range;
        const from = Math.min(anchor, head);
        const to = Math.max(anchor, head);
        if (to < start || from > end) continue;
        const look = lookOf(peer);
        if (from < to) decorations.push({ from, to, ...look.selection });
        if (head < start || head > end) continue;
        // The label stands above the caret, unless it would be cut off there or cover the user's own line.
        const line = doc.lineAt(head);
        const side = line === 0 || line - 1 === doc.lineAt(selection.main.head) ? 'below' : 'above';
        decorations.push({ from: head, to: head, ...look[range === peer.ranges[0] ? side : 'unnamed'] });
      }
    }
    return decorations;
  },
};

import * as Y from 'yjs';
import { convertLineBreaks } from '../core.js';
import { withoutLoneHalves } from './write-text.js';

/**
 * Gives a new room its first text, with LF as its line break. It does nothing if the `Y.Text` has ever held any. Any
 * number of clients may do this at once with the same text: they all make the very same update, so it counts once.
 */
export function fillYText(text: Y.Text, content: string): void {
  const name = [...(text?.doc?.share ?? [])].find(([, type]) => (type as unknown) === text)?.[0];
  if (name === undefined) throw new TypeError("fillYText needs a Y.Text that came from doc.getText('name').");
  if (typeof content !== 'string') throw new TypeError('fillYText takes a string.');
  if (text._start) return;
  const first = withoutLoneHalves(convertLineBreaks(content, 'lf'));
  const author = new Y.Doc();
  // Two different texts under one id would damage the room, so the id comes from the text.
  author.clientID = hash(`${name}\n${first}`);
  author.getText(name).insert(0, first);
  const update = Y.encodeStateAsUpdate(author);
  author.destroy();
  Y.applyUpdate(text.doc!, update);
}

/** FNV-1a, in 32 bits. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return value >>> 0;
}

import type * as Y from 'yjs';
import type { Change, ChangeSection, Rope } from '../core.js';

const isHighHalf = (doc: Rope, offset: number) => offset >= 0 && doc.charCodeAt(offset) >> 10 === 0x36;
const isLowHalf = (doc: Rope, offset: number) => offset < doc.length && doc.charCodeAt(offset) >> 10 === 0x37;

/** Half a surrogate pair cannot be sent: peers would get U+FFFD, and differ from the sender. */
export function withoutLoneHalves(text: string): string {
  return text.replace(/\p{Cs}/gu, '\ufffd');
}

/** The sections of a change, widened so that none starts or ends within a surrogate pair. */
function wholeSections(change: Change): ChangeSection[] {
  const sections: ChangeSection[] = [];
  for (const { from, to, newFrom, newTo } of change.sections()) {
    const [left, right] = [Number(isHighHalf(change.before, from - 1)), Number(isLowHalf(change.before, to))];
    const last = sections.at(-1);
    const start = last && from - left <= last.to ? sections.pop()! : { from: from - left, newFrom: newFrom - left };
    sections.push({ from: start.from, newFrom: start.newFrom, to: to + right, newTo: newTo + right });
  }
  return sections;
}

/** Makes a change in a `Y.Text` that holds `change.before`. Returns whether it now holds exactly `change.after`. */
export function writeChange(text: Y.Text, change: Change): boolean {
  let isExact = true;
  let reached = 0;
  const delta = wholeSections(change).flatMap(({ from, to, newFrom, newTo }) => {
    const wanted = change.after.slice(newFrom, newTo);
    const insert = withoutLoneHalves(wanted);
    const retain = from - reached;
    isExact &&= insert === wanted;
    reached = to;
    return [retain > 0 && { retain }, insert && { insert }, to > from && { delete: to - from }].filter(Boolean);
  });
  text.applyDelta(delta);
  return isExact;
}

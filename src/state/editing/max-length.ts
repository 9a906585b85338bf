import type { Change, Edit } from '../../text/change.js';
import { areInseparable } from '../../text/line-breaks.js';
import type { Rope } from '../../text/rope.js';
import type { EditFilter, FilterContext } from './filters.js';
import { selectionOf } from './transaction.js';

/** The length as a `<textarea>` counts it, in which a CRLF is one. */
const countOf = (text: Rope) => text.length - text.summary.crlfBreaks;

/**
 * Keeps the user's edits within `maxLength`. Text that is entered is cut to fit, as in a `<textarea>`. A command that
 * rearranges or rewrites the document would lose text by a cut, so it is refused whole if it adds too much.
 */
export const maxLengthFilter: EditFilter = (change, context) => {
  const { state, origin, transaction } = context;
  const { maxLength } = state.options;
  if (maxLength === undefined || transaction.provisional || countOf(change.after) <= maxLength) return true;
  if (origin === 'composing' || replacesSelection(change, context)) return cutToFit(change, maxLength);
  if (countOf(change.after) <= countOf(change.before)) return true;
  const { from, to } = change.section(0);
  const isOneInsertion = origin === 'command' && change.sectionCount === 1 && from === to;
  return (origin === 'typing' || isOneInsertion) && cutToFit(change, maxLength);
};

/** Whether the edit puts text in place of each range and leaves carets, as typing and pasting do. */
function replacesSelection(change: Change, { state, origin, transaction }: FilterContext): boolean {
  const { ranges } = state.selection;
  return (
    origin !== 'replace' &&
    change.sectionCount === ranges.length &&
    ranges.every(({ from, to }, index) => change.section(index).from === from && change.section(index).to === to) &&
    !!selectionOf(transaction, change)?.ranges.every(({ empty }) => empty)
  );
}

function cutToFit(change: Change, maxLength: number): Edit[] {
  const edits = Array.from(change.sections(), ({ from, to, newFrom, newTo }) => ({
    from,
    to,
    insert: change.after.sliceRope(newFrom, newTo),
  }));
  let room = edits.reduce((sum, { insert }) => sum + countOf(insert), maxLength - countOf(change.after));
  return edits.map(({ from, to, insert }) => {
    const text = insert.slice(0, Math.min(insert.length, Math.max(0, room) * 2));
    let end = 0;
    while (end < text.length) {
      const units = areInseparable(text.charCodeAt(end), text.charCodeAt(end + 1)) ? 2 : 1;
      room -= text[end] === '\r' ? 1 : units;
      if (room < 0) break;
      end += units;
    }
    return { from, to, insert: text.slice(0, end) };
  });
}

import { seekLine, someRun } from '../../text/line-tree.js';
import type { EditFilter } from '../editing/filters.js';
import { defineField } from '../store/field.js';
import { showNotice } from '../store/notices.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';
import { FOLDED, markLines, withLines, type LineRange } from './projection.js';

/** The owners of hidden lines. The owner at index `i` has bit `i + 1` of a line's mask, since bit 0 is `FOLDED`. */
const ownersField = /* @__PURE__ */ defineField<readonly unknown[]>([], { resetOnLoad: true });

const MAX_OWNERS = 30;
const EVERY_LINE: LineRange = { from: 0, to: Infinity };

const bitAt = (index: number) => (index < 0 ? 0 : 2 << index);

/**
 * Sets the lines that `owner`, which may be any value but `undefined`, hides. `ranges` count lines, and are in order.
 * With `within`, the owner's lines outside it stay as they are. A range may reach past the end, and then hides lines
 * that a file which is being indexed has yet to get. O(log n) plus the ranges that come and go; it reads no text.
 */
export function hideLines(store: EditorStore, owner: unknown, ranges: readonly LineRange[], within = EVERY_LINE): void {
  if (owner === undefined) throw new TypeError('hideLines needs an owner, which may be any value but undefined.');
  ranges.reduce((end, { from, to }) => {
    if (Number.isInteger(from) && end <= from && from <= to && (Number.isInteger(to) || to === Infinity)) return to;
    throw new RangeError(`The lines ${from}–${to} are no range, or overlap or precede the range before them.`);
  }, 0);
  store.update((state) => {
    const owners = [...ownersField.read(state)];
    let index = owners.indexOf(owner);
    if (index < 0 && ranges.length === 0) return state;
    if (index < 0) index = [...owners, undefined].indexOf(undefined);
    if (index === MAX_OWNERS) throw new RangeError(`At most ${MAX_OWNERS} owners can hide lines at once.`);
    const isGone = ranges.length === 0 && within === EVERY_LINE;
    const isSame = !isGone && owners[index] === owner;
    owners[index] = isGone ? undefined : owner;
    const next = withLines(state, markLines(state.lines, bitAt(index), within, ranges));
    return isSame ? next : ownersField.write(next, owners);
  });
}

/** The lines that an owner hides, or that any does. Collapsed folds do not count. */
export function hiddenLines(state: EditorState, owner?: unknown, within = EVERY_LINE): LineRange[] {
  const bits = owner === undefined ? ~FOLDED : bitAt(ownersField.read(state).indexOf(owner));
  const ranges: LineRange[] = [];
  someRun(state.lines, within.from, Math.min(within.to, state.doc.lineCount), (from, to, mask) => {
    if (mask & bits) ranges.push({ from: ranges.at(-1)?.to === from ? ranges.pop()!.from : from, to });
  });
  return ranges;
}

export function hasHiddenLines(state: EditorState): boolean {
  return ownersField.read(state).some((owner) => owner !== undefined);
}

/** Whether a line is in no row. One that a collapsed fold joins to a shown row is in that row. */
export function isLineHidden(state: EditorState, line: number): boolean {
  const { lines } = state;
  return seekLine(lines, 'lines', line).mask > FOLDED;
}

/** Refuses a key that would edit a line which the user cannot see. */
export const keepHiddenLines: EditFilter = (change, { store, origin }) => {
  // An owner's own filter may just have shown the lines.
  const state = store.getState();
  if (origin === 'replace' || !hasHiddenLines(state)) return true;
  const { before, after } = change;
  for (const { from, to, newTo } of change.sections()) {
    const [first, last] = [before.lineAt(from), before.lineAt(to)];
    const leavesLast = last > first && before.lineStart(last) === to && after.positionAt(newTo).column === 0;
    if (!someRun(state.lines, first, last + (leavesLast ? 0 : 1), (_from, _to, mask) => mask > FOLDED)) continue;
    showNotice(store, { id: 'hiddenLines', message: 'This would change lines that are hidden.', until: 'input' });
    return false;
  }
  return true;
};

import type { Change } from '../../text/change.js';
import { composeAll } from '../../text/mapping.js';
import { convertLineBreaks } from '../../text/line-breaks.js';
import type { TextRange } from '../../text/positions.js';
import type { Rope } from '../../text/rope.js';
import { EditorSelection, SelectionRange } from '../selection/selection.js';
import { lineBreakAt } from '../store/document.js';
import { defineField } from '../store/field.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';
import { mapComposition } from '../store/views.js';
import { filterTransaction } from './filters.js';
import { changeOf, type Transaction } from './transaction.js';

/*
 * An input method sends draft after draft, each in place of the one before. Where the last one stands in the document
 * is kept here, and follows edits. It is never worked out from the caret or from the lengths of earlier drafts, since
 * a filter may have refused those, and the caret may have moved. So the text around a draft is never touched.
 */

/** What an input method shows now. Its line breaks are LF. */
export interface Draft {
  readonly text: string;
  /** Its selection, within `text`. */
  readonly start: number;
  readonly end: number;
  /** Text beside the last draft that this one takes in, as when a soft keyboard goes back into a word. */
  readonly before?: string;
  readonly after?: string;
}

/** `padding` counts the spaces that a caret in virtual space needs before the first draft. */
type Place = TextRange & { readonly padding?: number };

interface Composition {
  /** Where the draft stands, for each caret. */
  readonly places: readonly Place[];
  readonly mainIndex: number;
  /** Takes back all the drafts. Absent until one has been made. */
  readonly back?: Change;
  /** Set while a draft is being made. It receives the change that the filters let through. */
  readonly own?: { change?: Change };
}

function follow(composition: Composition | undefined, change: Change): Composition | undefined {
  if (!composition) return undefined;
  const { places, back, own } = composition;
  if (own) return { ...composition, own: { change } };
  // Another edit inside a draft ends the composition, and the draft becomes ordinary text.
  for (const { from, to } of places) {
    for (let index = change.sectionIndexAt(from); index < change.sectionCount; index++) {
      const section = change.section(index);
      if (section.from >= to) break;
      if (section.to > from) return undefined;
    }
  }
  const moved = places.map((place) => ({ ...place, ...mapComposition(place, change) }));
  return { ...composition, places: moved, back: back && rebased(back, change.after, change) };
}

/** Rebases `back` onto `doc`, which differs from its document by `change` and by any growth of the file. */
function rebased(back: Change, doc: Rope, change?: Change): Change {
  const since = composeAll(change ? [change] : [], back.before.length, doc.length);
  return back.rebase(since, doc, 'before').change;
}

const compositionField = /* @__PURE__ */ defineField<Composition | undefined>(undefined, {
  map: follow,
  resetOnLoad: true,
});

/** Makes the selection the place of the first draft. */
export function startComposition(store: EditorStore): void {
  const { ranges, mainIndex } = store.getState().selection;
  const places = ranges.map(({ from, to, anchorSpace = 0, headSpace = 0 }) => ({
    from,
    to,
    padding: Math.min(anchorSpace, headSpace),
  }));
  store.set(compositionField, { places, mainIndex });
}

/** Where the main draft stands. `undefined` once another edit has reached into a draft. */
export function draftRange(state: EditorState): TextRange | undefined {
  const composition = compositionField.read(state);
  return composition?.places[composition.mainIndex];
}

/** Converts the line breaks of a draft to those that the document uses at an offset. */
function withDocumentBreaks(state: EditorState, text: string, at: number): string {
  return state.options.singleLine ? text.replace(/\n/g, ' ') : convertLineBreaks(text, lineBreakAt(state, at));
}

/** The places, each with the text that the draft takes in, where the document has that text beside it. */
function widen(state: EditorState, places: readonly Place[], { before = '', after = '' }: Draft): Place[] {
  let reached = 0;
  return places.map((place, index) => {
    const [left, right] = [before, after].map((text) => withDocumentBreaks(state, text, place.from)) as [
      string,
      string,
    ];
    const [from, to] = [place.from - left.length, place.to + right.length];
    const hasLeft = from >= reached && state.doc.slice(from, place.from) === left;
    const hasRight = to <= (places[index + 1]?.from ?? state.doc.length) && state.doc.slice(place.to, to) === right;
    return { ...place, from: hasLeft ? from : place.from, to: (reached = hasRight ? to : place.to) };
  });
}

/** The transaction that puts a draft at each place, and whether they all hold it already. */
function planDraft(state: EditorState, { places, mainIndex, back }: Composition, draft: Draft) {
  const { doc } = state;
  const at = places[mainIndex]!.from;
  const text = withDocumentBreaks(state, draft.text, at);
  const [start, end] = [draft.start, draft.end].map(
    (index) => withDocumentBreaks(state, draft.text.slice(0, index), at).length,
  );
  let growth = 0;
  const ranges: SelectionRange[] = [];
  const edits = places.map(({ from, to, padding = 0 }) => {
    const insert = text && ' '.repeat(padding) + text;
    const textFrom = from + growth + insert.length - text.length;
    ranges.push(new SelectionRange(textFrom + start!, textFrom + end!));
    growth += insert.length - (to - from);
    return { from, to, insert };
  });
  const isThere = edits.every(({ from, to, insert }) => to - from === insert.length && doc.slice(from, to) === insert);
  const selection = new EditorSelection(ranges, mainIndex);
  const transaction = {
    edits: changeOf(doc, edits),
    selection,
    origin: 'composing',
    join: !!back,
  } satisfies Transaction;
  return { transaction, isThere };
}

/** Where the drafts stand after a change. `undefined` if a filter made it replace more, or less, than their places. */
function placesAfter(places: readonly Place[], change: Change): Place[] | undefined {
  const moved: Place[] = [];
  for (const { from, to, padding = 0 } of places) {
    if (!change.touches(from, to)) {
      moved.push({ ...mapComposition({ from, to }, change)!, padding });
      continue;
    }
    const section = change.section(change.sectionIndexAt(from));
    if (section.from !== from || section.to !== to) return undefined;
    moved.push({ from: Math.min(section.newFrom + padding, section.newTo), to: section.newTo });
  }
  return moved;
}

/** Thrown to roll back a draft whose place a filter has changed. */
const DRAFT_LOST = /* @__PURE__ */ Symbol();

/** Shows a draft in place of the last. Where it is refused, the last one stays. Call it within a batch. */
export function showDraft(store: EditorStore, draft: Draft): void {
  const known = compositionField.read(store.getState());
  if (!known) return;
  let composition = { ...known, places: widen(store.getState(), known.places, draft) };
  const { transaction, isThere } = planDraft(store.getState(), composition, draft);
  try {
    store.batch(() => {
      store.set(compositionField, { ...composition, own: {} });
      store.dispatch({ ...transaction, edits: isThere ? [] : transaction.edits, provisional: true });
      const { change } = compositionField.read(store.getState())!.own!;
      if (!change) return;
      const places = placesAfter(composition.places, change);
      if (!places) throw DRAFT_LOST;
      const back = known.back ? change.invert().compose(rebased(known.back, change.before)) : change.invert();
      composition = { ...composition, places, back };
    });
  } catch (error) {
    if (error !== DRAFT_LOST) throw error;
  }
  const { from, to } = composition.places[composition.mainIndex]!;
  store.update((state) => ({ ...compositionField.write(state, composition), composition: { from, to } }));
}

/** Leaves the drafts as they are, as ordinary text. */
export function forgetComposition(store: EditorStore): void {
  store.update((state) => ({ ...compositionField.write(state, undefined), composition: undefined }));
}

/**
 * Makes the last draft final, which filters see once more. If they refuse it, all the drafts are taken back. With
 * `keepsSelection` the user has moved on, and the selection stays. Call it within a batch.
 */
export function endComposition(store: EditorStore, draft: Draft, keepsSelection = false): void {
  const known = compositionField.read(store.getState());
  forgetComposition(store);
  if (!known) return;
  const state = store.getState();
  const { doc } = state;
  const { transaction, isThere } = planDraft(state, { ...known, places: widen(state, known.places, draft) }, draft);
  // A text that stays as it is must not be reported as a further edit.
  const passes = () => filterTransaction(store, transaction)?.edits === transaction.edits;
  if (isThere && (!known.back || transaction.edits.empty || passes())) return;
  store.dispatch({ ...transaction, selection: keepsSelection ? undefined : transaction.selection });
  if (known.back && store.getState().doc === doc) {
    store.dispatch({ edits: rebased(known.back, doc), origin: 'api', join: true });
  }
}

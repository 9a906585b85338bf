import { Change } from '../../text/change.js';
import { checkRange } from '../../text/positions.js';
import { Rope } from '../../text/rope.js';
import { emptyHistory, withHistory, type HistoryStep } from '../editing/history.js';
import { withLineBreak } from '../editing/transaction.js';
import { moveSelectionOutOfFolds, foldKind } from '../folding/folds.js';
import { scrollTo } from '../rows/scroll-position.js';
import { EditorSelection, SelectionRange } from '../selection/selection.js';
import { checkLineBreak } from '../store/options.js';
import { savedMarkOf, savedTextOf } from '../store/saved-text.js';
import type { EditorStore } from '../store/store-types.js';
import type { EditorSnapshot, SavedSelection, SavedStep } from './snapshot-format.js';

/** More virtual space than any screen shows. Typing there would insert as many spaces. */
const MAX_SPACE = 1_000_000;

/**
 * Loads what `saveSnapshot` gave, or its JSON text, as `setText` loads a string. Anything else is a `TypeError`, and
 * changes nothing.
 */
export function restoreSnapshot(store: EditorStore, json: EditorSnapshot | string): void {
  readSnapshot(json)(store);
}

/** Checks all of a snapshot, and gives the function that loads it into a store. */
export function readSnapshot(json: EditorSnapshot | string): (store: EditorStore) => void {
  const snapshot = parseSnapshot(json);
  const { text, modified, savedAt, savedText, lineBreak, scroll } = snapshot;
  checking('text', () => demand(typeof text === 'string', 'It must be a string.'));
  const doc = Rope.from(text);
  const selection = checking('selection', () => readSelection(snapshot.selection, doc));
  const done = checking('undo', () => readSteps(snapshot.undo, doc));
  const undone = checking('redo', () => readSteps(snapshot.redo, doc));
  const folds = checking('folds', () =>
    listOf(snapshot.folds).map((fold) => {
      const flags = [fold?.collapsed, fold?.automatic === undefined || fold.automatic];
      demand(
        flags.every((flag) => typeof flag === 'boolean'),
        "A fold's collapsed and automatic must be true or false.",
      );
      checkRange(fold.from, fold.to, doc.length);
      return { from: fold.from, to: fold.to, ...foldKind.accept(fold) };
    }),
  );
  checking('scroll', () => {
    demand(isCount(scroll?.line), 'Its line must be a whole number.');
    demand([scroll.pixels, scroll.left].every(Number.isFinite), 'Its pixels and left must be numbers.');
  });
  checking('modified', () => demand(typeof modified === 'boolean', 'It must be true or false.'));
  const savedDoc = checking('saved text', () => {
    if (savedText !== undefined) {
      demand(modified && typeof savedText === 'string', 'It must be the string that a modified text differs from.');
      return Rope.from(savedText);
    }
    if (savedAt === undefined) return modified ? undefined : doc;
    const step = Number.isInteger(savedAt) && savedAt && (savedAt > 0 ? done.at(-savedAt) : undone.at(savedAt));
    demand(modified && step, 'It must name one of the steps.');
    return step.change.before;
  });
  if (lineBreak !== undefined) checking('lineBreak', () => checkLineBreak(lineBreak));

  return (store) =>
    store.batch(() => {
      store.load(doc);
      store.folds.add(folds);
      store.update((state) => {
        const restored = withLineBreak(moveSelectionOutOfFolds({ ...state, selection, chosenLineBreak: lineBreak }));
        return withHistory(restored, { ...emptyHistory, done, undone });
      });
      scrollTo(store, scroll);
      store.companion(savedMarkOf).saved = { ...savedTextOf(store.getState()), doc: savedDoc };
    });
}

/** Parses a snapshot of any kind if it is still text, and checks its version. */
export function parseSnapshot<Snapshot extends { version: 1 }>(json: Snapshot | string): Snapshot {
  const snapshot = typeof json === 'string' ? checking('JSON', () => JSON.parse(json) as Snapshot) : json;
  if (snapshot?.version !== 1) throw new TypeError(`A snapshot must be of version 1, not ${snapshot?.version}.`);
  return snapshot;
}

/** Runs `read`, and says of any fault which part of the snapshot has it. */
export function checking<Result>(part: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new TypeError(`The snapshot is damaged in its ${part}. ${(error as Error).message}`, { cause: error });
  }
}

export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new TypeError(message);
}

export function listOf<List extends readonly unknown[]>(list: List): List {
  demand(Array.isArray(list), 'A list is missing.');
  return list;
}

const isCount = (value: number) => Number.isInteger(value) && value >= 0;

function readSelection(saved: SavedSelection, doc: Rope): EditorSelection {
  const ranges = listOf(saved?.ranges).map((range) => {
    const [anchor, head, anchorSpace = 0, headSpace = 0] = listOf(range);
    demand([anchor, head, anchorSpace, headSpace].every(isCount), 'A selected range must be whole numbers.');
    checkRange(Math.min(anchor, head), Math.max(anchor, head), doc.length);
    demand(Math.max(anchorSpace, headSpace) <= MAX_SPACE, 'A caret stands too far past the end of its line.');
    return new SelectionRange(anchor, head, { anchorSpace, headSpace });
  });
  demand(isCount(saved.main), 'A selection must name its main range.');
  return new EditorSelection(ranges, saved.main).fit(doc);
}

function readSteps(saved: readonly SavedStep[], doc: Rope): HistoryStep[] {
  const steps = listOf(saved).map((step): HistoryStep => {
    const edits = listOf(step?.edits).map((edit) => {
      const [from, to, insert] = listOf(edit);
      demand(isCount(to) && typeof insert === 'string', 'An edit must be two offsets and a string.');
      return { from, to, insert };
    });
    const back = Change.of(doc, edits);
    demand(!back.empty, 'A step must change the text.');
    const selectionAfter = readSelection(step.before, doc);
    const selectionBefore = readSelection(step.after, (doc = back.after));
    return { change: back.invert(), selectionBefore, selectionAfter, displaced: new Map(), origin: 'command', time: 0 };
  });
  return steps.reverse();
}

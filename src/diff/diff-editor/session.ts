import {
  announce,
  blockKind,
  createEditorStore,
  defineField,
  EditorSelection,
  foldKind,
  hideLines,
  ifLoaded,
  isLineHidden,
  onLeaveDocument,
  onRangesChange,
  wrapCells,
  type Change,
  type EditorState,
  type EditorStore,
  type EditorUpdate,
  type EditorView,
  type Rope,
} from '../../index.js';
import { hunkAt, otherSide, type Side } from '../lines/hunk.js';
import { linesOfChange, type Comparison } from '../live/comparison.js';
import type { ComparisonField } from '../live/track-comparison.js';
import { originalWordsBeside } from '../live/word-marks.js';
import { caretLine } from '../parts/change-commands.js';
import { createGapStorer } from './gaps.js';
import { endAll, stateOn, type Pair, type PairSettings } from './pair.js';
import { sideExtension } from './side-extension.js';
import { createScrollLink } from './sync-scrolling.js';
import { collapseAll, expandAll, followChanges, mirrorFolds, showAround, showWidgets } from './unchanged-regions.js';

/** Keeps the two sides of a diff editor in step with the comparison, and with each other. */
export interface DiffSession {
  readonly pair: Pair;
  /** Starts, unless it has already, and gives the function that stops. */
  start(): () => void;
  configure(settings: PairSettings): void;
  /** Tells of a side's mounted view, until the result is called. */
  addView(side: Side, view: EditorView): () => void;
}

const SIDES = ['a', 'b'] as const;
/** As on a server, until a view has measured it. */
const NOMINAL_LINE_HEIGHT = 20;

/** The rows of a side depend on the other side too. A new value here has its blocks asked for again. */
const layoutField = /* @__PURE__ */ defineField<object | undefined>(undefined);

/** The original's store holds no comparison of its own, so that most key presses leave it, and its view, alone. */
const isOriginalField = /* @__PURE__ */ defineField(false);

/** Whether an edit that left the hunks as they were also leaves all that the original side shows. */
function leavesOriginal(earlier: Comparison, comparison: Comparison, change: Change, state: EditorState): boolean {
  const [edited, ...others] = linesOfChange(change);
  if (!edited || others[0] || state.options.wrap || isLineHidden(state, edited.fromB)) return false;
  if (edited.toA > edited.fromA + 1 || edited.toB > edited.fromB + 1) return false;
  const marksIn = (one: Comparison) => JSON.stringify(originalWordsBeside(one, edited.fromB));
  return marksIn(earlier) === marksIn(comparison);
}

export function createSession(
  store: EditorStore,
  original: Rope,
  field: ComparisonField,
  settings: PairSettings,
): DiffSession {
  const { language, options } = store.getState();
  const stores = { a: createEditorStore({ readOnly: true, language, tabSize: options.tabSize }), b: store };
  stores.a.load(original);
  stores.a.set(isOriginalField, true);
  let shown: Comparison | undefined;
  const read = (state: EditorState) => (isOriginalField.read(state) ? shown : field.read(state));
  const pair: Pair = {
    stores,
    views: {},
    parked: {},
    read,
    settings,
    lineHeight: NOMINAL_LINE_HEIGHT,
    regionsVersion: 0,
  };
  const link = createScrollLink(pair);
  const gapStorers = SIDES.map((side) => createGapStorer(pair, side));
  /** A new `modified` prop is a new text to review, so it is collapsed anew until its diff has settled. */
  let isNewText = false;
  let stop: (() => void) | undefined;
  let unlink: (() => void) | undefined;

  function placeGapsAndFolds(): void {
    for (const storeGaps of gapStorers) storeGaps(shown);
    for (const side of SIDES) mirrorFolds(pair, side);
  }

  /** Each side draws once, whatever `change` does. */
  function relayout(change: () => void): void {
    link.relayout(() => stores.a.batch(() => stores.b.batch(change)));
  }

  function redraw(sides: readonly Side[]): void {
    for (const side of sides) stores[side].set(layoutField, {});
  }

  function showComparison({ change, origin }: Partial<EditorUpdate> = {}): void {
    const [earlier, comparison] = [shown, field.read(store.getState())];
    if (comparison === earlier || (comparison && comparison.a !== original)) return;
    shown = comparison;
    const isOther = earlier?.options !== comparison?.options || (!change && earlier?.b !== comparison?.b);
    const isNew = !earlier || isOther || (change ? origin === 'value' : isNewText);
    isNewText = isNew && !!comparison?.unsettled;
    if (!isNew && comparison?.hunks === earlier.hunks) {
      if (!change || ifLoaded(() => leavesOriginal(earlier, comparison, change, stateOn(pair, 'b')))) return;
    }
    relayout(() => {
      redraw(['a']);
      const lines = (change && ifLoaded(() => linesOfChange(change))) ?? [];
      if (!comparison || isNew) collapseAll(pair);
      else followChanges(pair, earlier, comparison, lines[0] && { from: lines[0].fromB, to: lines.at(-1)!.toB });
      if (comparison?.hunks !== earlier?.hunks) placeGapsAndFolds();
    });
  }

  /** A caret that a search or a jump takes into collapsed lines opens them. A screen reader hears of changed lines. */
  function followCaret(side: Side, { state, previous, change }: EditorUpdate): void {
    if (state.selection === previous.selection || !shown) return;
    const [line, before] = [ifLoaded(() => caretLine(state)), ifLoaded(() => caretLine(previous))];
    if (line === undefined || line === before) return;
    showAround(pair, side, line);
    if (!change && state.focused && hunkAt(shown.hunks, side, line)) {
      announce(stores[side], pair.settings.messages[side === 'a' ? 'removedLine' : 'addedLine']);
    }
  }

  function watch(side: Side): () => void {
    let wrapping = '';
    return endAll([
      stores[side].use(sideExtension(pair, side)),
      stores[side].subscribe((update) => {
        if (update.change && update.previous.selection === pair.parked[side])
          pair.parked[side] = update.state.selection;
        if (side === 'b') showComparison(update);
        followCaret(side, update);
        const state = stateOn(pair, side);
        const earlier = wrapping;
        wrapping = `${wrapCells(state)} ${state.options.tabSize}`;
        if (wrapping !== earlier) relayout(() => redraw([otherSide(side)]));
      }),
      onRangesChange(stores[side], blockKind, () =>
        relayout(() => (showWidgets(pair, side), redraw([otherSide(side)]))),
      ),
      onRangesChange(stores[side], foldKind, () => relayout(() => mirrorFolds(pair, side))),
    ]);
  }

  /** Takes out of the stores all that the comparison put there. */
  function clear(): void {
    shown = undefined;
    redraw(['a']);
    store.batch(() => {
      expandAll(pair);
      const { selection, focused } = store.getState();
      if (selection === pair.parked.b && !focused)
        store.dispatch({ selection: EditorSelection.single(0), reveal: false });
      hideLines(store, stores.a, []);
      for (const storeGaps of gapStorers) storeGaps(undefined);
    });
  }

  return {
    pair,
    start() {
      if (stop) return stop;
      const unwatch = endAll([...SIDES.map(watch), onLeaveDocument(store, clear)]);
      showComparison();
      return (stop = () => {
        unwatch();
        stop = undefined;
        clear();
      });
    },
    configure(next) {
      const earlier = pair.settings;
      if ((Object.keys(next) as (keyof PairSettings)[]).every((name) => next[name] === earlier[name])) return;
      pair.settings = next;
      if (!stop) return;
      relayout(() => {
        if (next.collapsed !== earlier.collapsed || next.context !== earlier.context) collapseAll(pair);
        placeGapsAndFolds();
        redraw(SIDES);
      });
    },
    addView(side, view) {
      function measure(): void {
        const { lineHeight } = view.getFrame();
        if (side === 'a' || lineHeight === pair.lineHeight) return;
        pair.lineHeight = lineHeight;
        relayout(() => (placeGapsAndFolds(), redraw(SIDES)));
      }
      function relink(): void {
        unlink?.();
        unlink = link.connect();
      }
      pair.views[side] = view;
      const unsubscribe = view.subscribe(measure);
      measure();
      relink();
      return () => {
        unsubscribe();
        delete pair.views[side];
        relink();
      };
    },
  };
}

import {
  announce,
  EditorSelection,
  labelCommands,
  useEditorStore,
  useMessages,
  type EditorState,
  type EditorStore,
  type Extension,
  type TextDecoration,
} from '../../index.js';
import { firstWhere, type LineRange } from '../lines/hunk.js';
import { changedWords } from '../live/word-marks.js';
import { resolvingEdit, type Conflict, type Resolution } from '../merge/conflicts.js';
import { caretLine } from '../parts/change-commands.js';
import { lineStyles, wordStyles } from '../parts/change-decorations.js';
import { conflictField } from './conflict-field.js';
import { mergeMessages, type MergeMessages } from './merge-messages.js';

const NO_OPTIONS = {};
const ACTIONS_HEIGHT = 26;
const COMMANDS = { ours: 'acceptOurs', theirs: 'acceptTheirs', both: 'acceptBoth', base: 'acceptBase' } as const;

export const conflictsIn = (state: EditorState) => conflictField.read(state)?.conflicts;

/** The conflicts that have lines from `from` up to `to`. */
function conflictsBetween(state: EditorState, from: number, to: number): readonly Conflict[] {
  const conflicts = conflictsIn(state) ?? [];
  const first = firstWhere(conflicts, (conflict) => conflict.to > from);
  return conflicts.slice(
    first,
    Math.max(
      first,
      firstWhere(conflicts, (conflict) => conflict.from >= to),
    ),
  );
}

/** Takes the conflict at the caret, that at a line, or with `'all'` every one. Each call is one undo step. */
function accept(store: EditorStore, resolution: Resolution, where: unknown): boolean {
  const state = store.getState();
  const line = typeof where === 'number' ? where : caretLine(state);
  const found = where === 'all' ? conflictsBetween(state, 0, Infinity) : conflictsBetween(state, line, line + 1);
  const edits = found
    .filter((conflict) => resolution !== 'base' || conflict.base)
    .map((conflict) =>
      resolvingEdit(state.doc, conflict, resolution, conflictField.read(state)!.format.lacksLastBreak),
    );
  return !!edits[0] && store.dispatch({ edits, selection: EditorSelection.single(edits[0].from), origin: 'command' });
}

function move(store: EditorStore, step: 1 | -1, messages: MergeMessages): boolean {
  const state = store.getState();
  const conflicts = conflictsIn(state) ?? [];
  if (conflicts.length === 0) return (announce(store, messages.conflictsLeft(0)), true);
  const line = caretLine(state);
  const wanted =
    step > 0 ? firstWhere(conflicts, ({ from }) => from > line) : firstWhere(conflicts, ({ to }) => to > line) - 1;
  const index = (wanted + conflicts.length) % conflicts.length;
  const offset = state.doc.lineStart(conflicts[index]!.from);
  store.dispatch({ selection: EditorSelection.single(offset), reveal: false });
  store.reveal(offset, 'center');
  announce(store, messages.conflict(index + 1, conflicts.length));
  return true;
}

function ConflictActions({
  line,
  number,
  count,
}: {
  readonly line: number;
  readonly number: number;
  readonly count: number;
}) {
  const store = useEditorStore();
  const isLocked = useEditorStore(({ options }) => options.readOnly || options.disabled);
  const messages = useMessages('merge', mergeMessages);
  return (
    <div
      className="rw-diff-bar rw-conflict-actions"
      data-part="conflict-actions"
      role="group"
      aria-label={messages.conflict(number, count)}
    >
      {(['ours', 'theirs', 'both'] as const).map((resolution) => (
        <button
          key={resolution}
          type="button"
          className="rw-icon-button"
          disabled={isLocked}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => {
            store.focus();
            store.run(COMMANDS[resolution], line);
          }}
        >
          {messages.accept(resolution)}
        </button>
      ))}
    </div>
  );
}

/** Calls `decorate` for each conflict in a stretch of text, with a function that cuts lines down to that stretch. */
function eachInView(
  decorate: (state: EditorState, conflict: Conflict, cut: (lines: LineRange) => LineRange) => TextDecoration[],
): Extension['decorations'] {
  return (state, from, to) => {
    const [first, end] = [state.doc.lineAt(from), state.doc.lineAt(to) + 1];
    const cut = (lines: LineRange) => ({ from: Math.max(first, lines.from), to: Math.min(end, lines.to) });
    return conflictsBetween(state, first, end).flatMap((conflict) => decorate(state, conflict, cut));
  };
}

/** The markers that enclose a side are tinted twice, and so stand out as its frame. */
const tintSides = /* @__PURE__ */ eachInView(({ doc }, { from, to, ours, base, theirs }, cut) => {
  const tints: [LineRange, keyof typeof lineStyles][] = [
    [{ from, to: ours.to }, 'added'],
    [{ from, to: from + 1 }, 'added'],
    [{ from: ours.to, to: base?.to ?? ours.to }, 'base'],
    [{ from: theirs.from, to }, 'changed'],
    [{ from: to - 1, to }, 'changed'],
  ];
  return tints.flatMap(([lines, type]) => {
    const shown = cut(lines);
    return shown.from < shown.to
      ? { from: doc.lineStart(shown.from), to: doc.lineEnd(shown.to - 1), ...lineStyles[type] }
      : [];
  });
});

const markWords = /* @__PURE__ */ eachInView(({ doc }, { ours, theirs }, cut) => {
  const hunk = { fromA: ours.from, toA: ours.to, fromB: theirs.from, toB: theirs.to };
  const comparison = { a: doc, b: doc, options: NO_OPTIONS, hunks: [hunk] };
  const marks: TextDecoration[] = [];
  for (const [side, lines, type] of [
    ['a', cut(ours), 'added'],
    ['b', cut(theirs), 'changed'],
  ] as const) {
    for (let line = lines.from; line < lines.to; line++) {
      for (const range of changedWords(comparison, hunk, side, line)) marks.push({ ...range, ...wordStyles[type] });
    }
  }
  return marks;
});

export function conflictExtension(messages: () => MergeMessages): Extension {
  const accepting = Object.entries(COMMANDS).map(([resolution, id]) => [
    id,
    (store: EditorStore, where: unknown) => accept(store, resolution as Resolution, where),
  ]);
  return {
    commands: {
      ...Object.fromEntries(accepting),
      nextConflict: (store) => move(store, 1, messages()),
      previousConflict: (store) => move(store, -1, messages()),
    },
    keys: { F7: 'nextConflict', 'Shift+F7': 'previousConflict' },
    start(store) {
      const { nextConflict, previousConflict, accept: labelOf } = messages();
      const labels = Object.entries(COMMANDS).map(([resolution, id]) => [id, labelOf(resolution as Resolution)]);
      return labelCommands(store, { ...Object.fromEntries(labels), nextConflict, previousConflict });
    },
    decorations: markWords,
    lineDecorations: tintSides,
    blocks: (state, from, to) =>
      conflictsBetween(state, from, to)
        .filter((conflict) => conflict.from >= from)
        .map(({ from: line }) => {
          const all = conflictsIn(state)!;
          const number = firstWhere(all, (other) => other.from > line);
          const render = () => <ConflictActions line={line} number={number} count={all.length} />;
          return { line, side: 'above', height: ACTIONS_HEIGHT, render };
        }),
  };
}

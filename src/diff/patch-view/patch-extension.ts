import {
  announce,
  defineField,
  EditorSelection,
  type EditorState,
  type EditorStore,
  type Extension,
  type TextDecoration,
} from '../../index.js';
import { firstWhere, hunkAt } from '../lines/hunk.js';
import { caretLine } from '../parts/change-commands.js';
import { decorateLine, lineStyles } from '../parts/change-decorations.js';
import type { DiffMessages } from '../parts/messages.js';
import type { PatchColours } from './patch-colours.js';
import { pathOf, rangeAt, type PatchDocument } from './patch-document.js';

/** The patch that the store's document shows. Writing it again has the colours asked for again. */
export const patchField = /* @__PURE__ */ defineField<{ readonly document: PatchDocument } | undefined>(undefined, {
  resetOnLoad: true,
});

export const patchIn = (state: EditorState) => patchField.read(state)?.document;

const rowStyles = {
  context: undefined,
  note: undefined,
  added: lineStyles.added,
  removed: lineStyles.removed,
  hunk: lineStyles.changed,
  file: { className: 'rw-patch-file', attributes: { 'data-patch-row': 'file' } },
};
const textClasses: Record<string, string | undefined> = { file: 'rw-patch-title', hunk: 'rw-note', note: 'rw-note' };

/** Calls `decorate` for each line in a stretch of the document. */
function eachLine(
  decorate: (patch: PatchDocument, line: number, from: number, to: number) => TextDecoration[],
): Extension['decorations'] {
  return (state, from, to) => {
    const [{ doc }, patch] = [state, patchIn(state)];
    const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
    const lines = Array.from({ length: patch ? last - first + 1 : 0 }, (_, index) => first + index);
    return lines.flatMap((line) => decorate(patch!, line, doc.lineStart(line), doc.lineEnd(line)));
  };
}

function goTo(store: EditorStore, line: number, align: 'top' | 'center'): void {
  const offset = store.getState().doc.lineStart(line);
  store.dispatch({ selection: EditorSelection.single(offset), reveal: false });
  store.reveal(offset, align);
}

function move(store: EditorStore, step: 1 | -1, messages: DiffMessages): boolean {
  const state = store.getState();
  const patch = patchIn(state);
  if (!patch?.changes[0]) return false;
  const { changes, types, numbers, files } = patch;
  const line = caretLine(state);
  const wanted =
    step > 0 ? firstWhere(changes, ({ from }) => from > line) : firstWhere(changes, ({ to }) => to > line) - 1;
  const index = (wanted + changes.length) % changes.length;
  const { from, to } = changes[index]!;
  goTo(store, from, 'center');
  const linesOf = (type: string) => types.slice(from, to).flatMap((one, at) => (one === type ? from + at : []));
  const [removed, added] = [linesOf('removed'), linesOf('added')];
  const textOf = (lines: number[]) =>
    lines
      .slice(0, 5)
      .map((at) => state.doc.line(at).text.slice(0, 200))
      .join('\n');
  const change = messages.describeChange({
    number: index + 1,
    count: changes.length,
    line: numbers.b[added[0] ?? from] || numbers.a[from]!,
    removed: removed.length,
    added: added.length,
    removedText: textOf(removed),
    addedText: textOf(added),
  });
  queueMicrotask(() => announce(store, `${pathOf(rangeAt(files, from)!.file)}: ${change}`));
  return true;
}

/** Takes the index of a file. */
function goToFile(store: EditorStore, index: unknown): boolean {
  const file = patchIn(store.getState())?.files[index as number];
  if (file) goTo(store, file.from, 'top');
  return !!file;
}

export function patchExtension(colours: PatchColours, messages: () => DiffMessages): Extension {
  return {
    commands: {
      nextChange: (store) => move(store, 1, messages()),
      previousChange: (store) => move(store, -1, messages()),
      goToFile,
    },
    keys: { F7: 'nextChange', 'Shift+F7': 'previousChange' },
    lineDecorations: eachLine(({ types }, line, from, to) => {
      const style = rowStyles[types[line] ?? 'context'];
      return style ? [{ from, to, ...style }] : [];
    }),
    decorations: eachLine((patch, line, from, to) => {
      const { types, comparison } = patch;
      const className = textClasses[types[line] ?? 'context'];
      if (className) return [{ from, to, className, resizes: false }];
      const side = types[line] === 'removed' ? 'a' : 'b';
      const hunk = hunkAt(comparison.hunks, side, line);
      const tokens = colours.tokens(patch, line).filter(({ kind }) => kind !== 'plain');
      return [
        ...tokens.map((token) => ({
          from: from + token.from,
          to: from + token.to,
          className: `rw-token-${token.kind}`,
          resizes: false,
        })),
        ...(hunk ? decorateLine(comparison, hunk, side, line, messages()) : []),
      ];
    }),
    // The signs stand in the margin, so that a copy holds only the text. A screen reader is told instead.
    start: (store) =>
      store.subscribe(({ state, previous }) => {
        if (!state.focused || state.doc !== previous.doc || caretLine(state) === caretLine(previous)) return;
        const type = patchIn(state)?.types[caretLine(state)];
        if (type === 'added' || type === 'removed') announce(store, messages()[`${type}Line`]);
      }),
  };
}

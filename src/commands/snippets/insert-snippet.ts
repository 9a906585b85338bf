import { leadingSpace, tabAt } from '../../language/indentation.js';
import { indentStyleOf } from '../../state/editing/indent-style.js';
import { EditorSelection, SelectionRange } from '../../state/selection/selection.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { Edit } from '../../text/change.js';
import type { TextRange } from '../../text/positions.js';
import { breakAt, spaceBefore } from '../edit-ranges.js';
import { expandSnippet, type SnippetPlace, type StopEdge } from './expand-snippet.js';
import type { SnippetPart } from './parse-snippet.js';
import { snippetVariable } from './snippet-variables.js';
import { neighbourOf, selectStop, snippetField } from './tab-stops.js';

export interface SnippetOptions {
  /** Values of variables, over the built-in ones. */
  readonly variables?: Readonly<Record<string, string>>;
  /** What the snippet replaces at a range of the selection. With no answer, that range is left alone. */
  readonly target?: (range: SelectionRange) => TextRange | undefined;
  /** Further edits, in the same undo step. One that overlaps what the snippet replaces is left out. */
  readonly edits?: readonly Edit[];
  /** Do not turn the tabs that start a line into the editor's indentation. */
  readonly keepTabs?: boolean;
}

function placeAt(state: EditorState, caret: number, from: number, settings: SnippetOptions): SnippetPlace {
  const { doc, options, selection } = state;
  const { variables = {}, keepTabs } = settings;
  const start = doc.lineStart(doc.lineAt(from));
  const indent = options.singleLine ? '' : leadingSpace(doc.slice(start, Math.min(from, start + 1000)));
  return {
    caret,
    indent,
    lineBreak: options.singleLine ? ' ' : breakAt(state, from),
    level: keepTabs || indent.endsWith('\t') ? '\t' : options.singleLine ? '' : tabAt(0, indentStyleOf(state)),
    variable: (name) =>
      Object.hasOwn(variables, name)
        ? String(variables[name])
        : snippetVariable(state, selection.ranges[caret]!, caret, name),
  };
}

/** Puts a snippet at each range of the selection, as one transaction, and selects its first tab stop. */
export function insertSnippet(store: EditorStore, parts: readonly SnippetPart[], options: SnippetOptions = {}) {
  const state = store.getState();
  const { ranges, mainIndex } = state.selection;
  const skipped: SelectionRange[] = [];
  let end = 0;
  const pieces = ranges.flatMap((range, caret) => {
    const target = options.target ? options.target(range) : range;
    if (!target || target.from < end) return (skipped.push(range), []);
    const { from, to } = target;
    const { text, edges } = expandSnippet(parts, placeAt(state, caret, from, options));
    const padding = spaceBefore(range);
    end = to;
    return { from, to, insert: ' '.repeat(padding) + text, padding, edges };
  });
  const further = (options.edits ?? [])
    .map(({ from, to = from, insert = '' }) => ({ from, to, insert, padding: 0, edges: [] }))
    .filter((edit) => !pieces.some(({ from, to }) => edit.from < to && from < edit.to));
  const edits = [...further, ...pieces].sort((a, b) => a.from - b.from || a.to - b.to);

  let growth = 0;
  const edges = edits.flatMap(({ from, to, insert, padding, edges: own }): StopEdge[] => {
    const start = from + growth + padding;
    growth += insert.length - (to - from);
    return own.map((edge) => ({ ...edge, offset: start + edge.offset }));
  });
  if (edges.length === 0) return false;
  const active = neighbourOf({ edges, active: 0 }, 1)!;
  const session = { edges, active, before: state.doc };
  const selected = selectStop(session, mainIndex);
  const isDone = store.dispatch({
    edits,
    throughFolds: further.length > 0,
    selection: (change) => {
      const others = skipped.length > 0 ? new EditorSelection(skipped).map(change).ranges : [];
      return new EditorSelection([...selected.ranges, ...others], selected.mainIndex);
    },
  });
  // A filter may have refused or rewritten the edits, and a fold may have opened in their place.
  const after = store.getState();
  const isEmpty = edits.every(({ from, to, insert }) => from === to && !insert);
  const isAsPlanned = isEmpty || (after.doc !== state.doc && after.doc.length === state.doc.length + growth);
  if (isAsPlanned && active !== Infinity) {
    store.set(snippetField, { ...session, outer: snippetField.read(after) });
  }
  return isDone || isEmpty;
}

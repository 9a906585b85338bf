import { plainText } from '../../language/plain-text.js';
import type { LanguageSpec } from '../../language/spec.js';
import type { LineBreak } from '../../text/line-breaks.js';
import { ALL_LINES_SHOWN } from '../../text/line-tree.js';
import { NotLoadedError, type Holdable } from '../../text/page.js';
import { NO_RANGES } from '../../text/range-tree.js';
import { Rope } from '../../text/rope.js';
import { resetFields } from './field.js';
import { emptyHistory } from '../editing/history.js';
import type { EditingOptions } from './options.js';
import { EditorSelection } from '../selection/selection.js';
import type { EditorState } from './state.js';
import { followViews } from './views.js';
import { withLineBreak } from '../editing/transaction.js';

type ReportError = (error: Error) => void;

/** The part of the state that starts anew with each document. */
function documentState(doc: Rope, language: LanguageSpec, report: ReportError, growing?: Holdable) {
  return {
    doc,
    growing,
    highlighter: language.highlight(doc, language, report),
    selection: EditorSelection.single(0),
    chosenLineBreak: undefined,
    composition: undefined,
    history: emptyHistory,
    canUndo: false,
    canRedo: false,
    error: undefined,
    ranges: new Map(),
    hidden: NO_RANGES,
    lines: ALL_LINES_SHOWN,
    scrollRequest: undefined,
  };
}

/** Picks from a state the properties that `documentState` resets. */
export function documentPartOf(state: EditorState): Pick<EditorState, keyof ReturnType<typeof documentState>> {
  const names = Object.keys(documentState(state.doc, plainText, () => {})) as (keyof EditorState)[];
  return Object.fromEntries(names.map((name) => [name, state[name]])) as unknown as EditorState;
}

export function createState(doc: Rope, language: LanguageSpec, options: EditingOptions, report: ReportError) {
  return withLineBreak({
    ...documentState(doc, language, report),
    language,
    options,
    lineBreak: options.defaultLineBreak,
    overwrite: false,
    columnSelection: false,
    focused: false,
    documentId: 0,
    nextRangeId: 1,
    fields: new Map(),
    extensions: [],
    views: new Map(),
    activeView: undefined,
    shared: {},
    viewMetrics: { pageRows: 20, wrapCells: Infinity },
    focusRequest: undefined,
  });
}

export function loadDocument(state: EditorState, doc: Rope, report: ReportError, growing?: Holdable): EditorState {
  const loaded = { ...state, ...documentState(doc, state.language, report, growing), documentId: state.documentId + 1 };
  return withLineBreak(followViews(resetFields(loaded, ({ rules }) => rules?.resetOnLoad)));
}

/** For commands that need the end of the document: while a file is being indexed, it makes them wait. */
export function requireWholeDocument(state: EditorState): void {
  if (state.growing) throw new NotLoadedError([state.growing]);
}

/** The break that Enter and paste use at an offset: the document's or, where it mixes them, that of the line. */
export function lineBreakAt({ doc, lineBreak }: EditorState, offset: number): LineBreak {
  if (lineBreak !== 'mixed') return lineBreak;
  const line = Math.min(doc.lineAt(offset), doc.lineCount - 2);
  const text = doc.slice(doc.lineEnd(line), doc.lineStart(line + 1));
  return text === '\n' ? 'lf' : text === '\r' ? 'cr' : 'crlf';
}

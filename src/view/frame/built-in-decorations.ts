import { matchingBrackets } from '../../state/selection/bracket-match.js';
import { markerKind } from '../../state/inspection/markers.js';
import type { EditorState } from '../../state/store/state.js';
import { markerStyle } from '../../theme/theme-props.js';
import type { TextDecoration } from './decorations.js';

/** More than this many in one stretch of text in view could not be told apart. */
const MAX_MARKERS = 2000;

const severity = (type: string) => ['todo', 'info', 'warning', 'error'].indexOf(type);

/** The markers, the brackets at the caret and the text that is being composed. */
export function builtInDecorations(state: EditorState, from: number, to: number): TextDecoration[] {
  const decorations: TextDecoration[] = markerKind
    .between(state, from, to, MAX_MARKERS)
    .sort((a, b) => severity(a.type) - severity(b.type))
    .map(({ from, to, type }) => ({
      from,
      to,
      className: 'rw-marker',
      style: markerStyle(type),
      resizes: false,
      attributes: { 'data-marker-type': type },
    }));
  const match = state.options.matchBrackets ? matchingBrackets(state) : undefined;
  const className = match?.partner === undefined ? 'rw-bracket-unmatched' : 'rw-bracket';
  for (const at of [match?.at, match?.partner]) {
    if (at !== undefined) decorations.push({ from: at, to: at + 1, className });
  }
  if (state.composition) decorations.push({ ...state.composition, className: 'rw-composition' });
  return decorations;
}

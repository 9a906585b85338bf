import { matchingBrackets } from '../../state/selection/bracket-match.js';
import type { EditorState } from '../../state/store/state.js';
import type { TextDecoration } from './decorations.js';

/** The brackets at the caret and the text that is being composed. */
export function builtInDecorations(state: EditorState): TextDecoration[] {
  const decorations: TextDecoration[] = [];
  const match = state.options.matchBrackets ? matchingBrackets(state) : undefined;
  const className = match?.partner === undefined ? 'rw-bracket-unmatched' : 'rw-bracket';
  for (const at of [match?.at, match?.partner]) {
    if (at !== undefined) decorations.push({ from: at, to: at + 1, className, resizes: false, onTop: true });
  }
  if (state.composition) decorations.push({ ...state.composition, className: 'rw-composition', resizes: false });
  return decorations;
}

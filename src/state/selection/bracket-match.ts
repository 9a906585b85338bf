import { bracketAt, findPartner } from '../../language/brackets.js';
import { ifLoaded } from '../../text/page.js';
import type { EditorState } from '../store/state.js';

export interface BracketMatch {
  readonly at: number;
  /** Absent where the bracket has none. */
  readonly partner: number | undefined;
}

const lastMatches = /* @__PURE__ */ new WeakMap<object, { head: number; match: BracketMatch | undefined }>();

/** The bracket before an offset, else the one after it. Nothing where the partner is too far away to tell. */
export function bracketsBeside(
  { highlighter }: EditorState,
  offset: number,
  maxLines?: number,
): BracketMatch | undefined {
  for (const at of [offset - 1, offset]) {
    const bracket = bracketAt(highlighter, at);
    if (!bracket) continue;
    const partner = findPartner(highlighter, bracket, at, maxLines);
    return partner === undefined ? undefined : { at, partner: partner < 0 ? undefined : partner };
  }
  return undefined;
}

/** The brackets to mark for the main caret. The result stays the same object while text and caret do. */
export function matchingBrackets(state: EditorState): BracketMatch | undefined {
  const { head, headSpace } = state.selection.main;
  if (!state.options.matchBrackets || headSpace) return undefined;
  let last = lastMatches.get(state.highlighter);
  if (last?.head !== head) {
    last = { head, match: ifLoaded(() => bracketsBeside(state, head)) };
    lastMatches.set(state.highlighter, last);
  }
  return last.match;
}

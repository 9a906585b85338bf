import { guessIndentStyle } from '../../language/indent-style.js';
import type { IndentStyle } from '../../language/indentation.js';
import { ifLoaded } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';
import { defineField } from '../store/field.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';

const SAMPLE_LENGTH = 20_000;

/** The style that the text had when the user first indented it. It is guessed anew once most of the text is replaced. */
const keptStyle = /* @__PURE__ */ defineField<Partial<IndentStyle> | undefined>(undefined, {
  map(style, change) {
    let removed = 0;
    if (style) for (const { from, to } of change.sections()) removed += to - from;
    return removed > change.before.length / 2 ? undefined : style;
  },
  resetOnLoad: true,
});

const guesses = /* @__PURE__ */ new WeakMap<Rope, Partial<IndentStyle> | undefined>();

function styleOfText(state: EditorState): Partial<IndentStyle> | undefined {
  const { doc, selection } = state;
  const kept = keptStyle.read(state);
  if (kept) return kept;
  if (guesses.has(doc)) return guesses.get(doc);
  const sampleAt = (from: number) => ifLoaded(() => doc.slice(from, Math.min(doc.length, from + SAMPLE_LENGTH)));
  const guess =
    guessIndentStyle(sampleAt(0) ?? '') ??
    guessIndentStyle(sampleAt(Math.max(0, selection.main.head - SAMPLE_LENGTH / 2)) ?? '');
  if (guess || !doc.paged) guesses.set(doc, guess);
  return guess;
}

/** How new indentation is written: by the options, or by the text under `detectIndentation`, unless the language needs tabs. */
export function indentStyleOf(state: EditorState): IndentStyle {
  const { tabSize, insertSpaces, detectIndentation } = state.options;
  const style = { tabSize, insertSpaces, ...(detectIndentation && styleOfText(state)) };
  return state.language.indentation.tabs ? { tabSize, insertSpaces: false } : style;
}

/** For commands that change indentation: what they do to a short text must not change the guess for the next one. */
export function keepIndentStyle(store: EditorStore): void {
  const state = store.getState();
  if (state.options.detectIndentation) store.set(keptStyle, styleOfText(state));
}

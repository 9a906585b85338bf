import type { TextRange } from '../../text/positions.js';
import type { EditFilter } from '../editing/filters.js';
import type { EditorState } from '../store/state.js';
import type { TextStyle } from './decorations.js';

/** Something that a row shows at an offset, or in place of a range within one line. The document is not changed. */
export interface Inline<Style = object> extends TextRange, TextStyle<Style> {
  /** Shown as the row's own text is. With neither this nor a width, a range is simply hidden. */
  readonly text?: string;
  /** Room in pixels, instead of text. With `render`, it is an estimate until the content has been measured. */
  readonly width?: number;
  /** Gives React content, which is mounted only while its row is near the view. */
  readonly render?: () => unknown;
  /** Tells the content from all others, and keeps it mounted while its offset changes. @default its place */
  readonly key?: string | number;
  /** For an insert: the side of a caret at its offset on which it stands. @default 'after' */
  readonly side?: 'before' | 'after';
}

/** Gives the inline content that touches a stretch of one line. It is asked for each row, so it must be quick. */
export type InlineSource<Style = object> = (state: EditorState, from: number, to: number) => readonly Inline<Style>[];

/** A longer line shows no inline content, since every place in a row depends on all of it. */
const MAX_LENGTH = 100_000;

/** @internal */
export function hasInlines({ extensions }: EditorState): boolean {
  return extensions.some(({ inlines }) => inlines);
}

/** What lies within a stretch of one line, in order. Of two that overlap, the first stays. */
export function inlinesIn(state: EditorState, from: number, to: number): Inline[] {
  if (to - from > MAX_LENGTH || !hasInlines(state)) return [];
  const sideOf = ({ side }: Inline) => (side === 'before' ? 0 : 1);
  let end = from;
  return state.extensions
    .flatMap(({ inlines }) => inlines?.(state, from, to) ?? [])
    .sort((a, b) => a.from - b.from || a.to - b.to || sideOf(a) - sideOf(b))
    .filter((inline) => inline.from >= end && inline.from <= inline.to && inline.to <= to && ((end = inline.to), true));
}

export function isInvisible({ text, width, render }: Inline): boolean {
  return !text && width === undefined && !render;
}

/** The replacements in the line of an offset. */
export function replacementsAround(state: EditorState, offset: number): Inline[] {
  if (!hasInlines(state)) return [];
  const line = state.doc.lineAt(offset);
  return inlinesIn(state, state.doc.lineStart(line), state.doc.lineEnd(line)).filter(({ from, to }) => from < to);
}

/** The replacement that has an offset strictly inside. */
export function replacementAt(state: EditorState, offset: number): Inline | undefined {
  return replacementsAround(state, offset).find(({ from, to }) => from < offset && offset < to);
}

/** Backspace and Delete take a replacement whole. */
export const deleteWholeReplacements: EditFilter = (change, { state, origin }) => {
  if (origin !== 'deleting' || !hasInlines(state)) return true;
  let [end, isWider] = [0, false];
  const edits = change.edits().map(({ from, to, insert }) => {
    const start = Math.max(end, replacementAt(state, from)?.from ?? from);
    end = Math.max(start, replacementAt(state, to)?.to ?? to);
    isWider ||= start !== from || end !== to;
    return { from: start, to: end, insert };
  });
  return !isWider || edits;
};

import type { TextDecoration } from '../../index.js';
import { endOn, startOn, type Hunk, type Side } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';
import { changedEnding, changedWords, countLines, hunksBetween } from '../live/word-marks.js';
import type { DiffMessages } from './messages.js';

export const changeOfSide = { a: 'removed', b: 'added' } as const;

export const SIGNS = { added: '+', removed: '−' };

const wordStyle = (change: string) => ({
  resizes: false,
  attributes: { 'data-part': 'changed-word', 'data-change': change },
});
const lineStyle = (change: string) => ({ className: 'rw-changed-line', attributes: { 'data-change': change } });

export const wordStyles = { added: wordStyle('added'), removed: wordStyle('removed'), changed: wordStyle('changed') };
export const lineStyles = {
  added: lineStyle('added'),
  removed: lineStyle('removed'),
  changed: lineStyle('changed'),
  base: lineStyle('base'),
};

/** A row is drawn again when its attributes are another object, so each label keeps one. */
const labels = /* @__PURE__ */ new Map<string, Record<string, string>>();

function labelAttributes(label: string): Record<string, string> {
  if (!labels.has(label)) labels.set(label, { 'data-part': 'line-ending', 'data-label': label });
  return labels.get(label)!;
}

/** The changed words of a line of a hunk, and a label after it if its line break is what changed. */
export function decorateLine(comparison: Comparison, hunk: Hunk, side: Side, line: number, messages: DiffMessages) {
  const words = changedWords(comparison, hunk, side, line);
  const decorations: TextDecoration[] = words.map((range) => ({ ...range, ...wordStyles[changeOfSide[side]] }));
  const ending = changedEnding(comparison, hunk, side, line);
  if (!ending) return decorations;
  const end = comparison[side].lineEnd(line);
  return [
    ...decorations,
    { from: end, to: end, resizes: false, attributes: labelAttributes(messages.lineEnding(ending)) },
  ];
}

/** The same for all changed lines in a stretch of one side. */
export function decorateChanges(comparison: Comparison, side: Side, from: number, to: number, messages: DiffMessages) {
  const [first, end] = [comparison[side].lineAt(from), comparison[side].lineAt(to) + 1];
  const decorations: TextDecoration[] = [];
  for (const hunk of hunksBetween(comparison.hunks, side, first, end)) {
    for (let line = Math.max(first, startOn(hunk, side)); line < Math.min(end, endOn(hunk, side)); line++) {
      decorations.push(...decorateLine(comparison, hunk, side, line, messages));
    }
  }
  return decorations;
}

/** Tints the changed lines in a stretch of one side. */
export function decorateChangedLines(comparison: Comparison, side: Side, from: number, to: number): TextDecoration[] {
  const doc = comparison[side];
  const [first, end] = [doc.lineAt(from), doc.lineAt(to) + 1];
  return hunksBetween(comparison.hunks, side, first, end).flatMap((hunk) => {
    const start = Math.max(first, startOn(hunk, side));
    const last = Math.min(end, startOn(hunk, side) + countLines(comparison, hunk, side)) - 1;
    return start <= last
      ? { from: doc.lineStart(start), to: doc.lineEnd(last), ...lineStyles[changeOfSide[side]] }
      : [];
  });
}

import { ifLoaded, type Rope, type TextRange } from '../../core.js';
import { diffWords, type WordMarks } from '../lines/diff-words.js';
import {
  endOn,
  firstWhere,
  hunkAt,
  offsetOfLine,
  otherSide,
  sliceLines,
  startOn,
  type Hunk,
  type Side,
} from '../lines/hunk.js';
import type { Comparison } from './comparison.js';

/** What tells a changed line from its partner, where that is its ending. `none` is a last line without a break. */
export type LineEnding = 'lf' | 'crlf' | 'cr' | 'none';

/** A longer hunk is compared in blocks of rows that stand side by side, so that only those in view cost anything. */
const BLOCK_LINES = 100;
const MAX_KEPT_BLOCKS = 500;
const MAX_BLOCK_LENGTH = 10_000_000;
const ENDINGS: Readonly<Record<string, LineEnding>> = { '\n': 'lf', '\r\n': 'crlf', '\r': 'cr', '': 'none' };

interface KeptBlock {
  readonly texts: readonly [string, string];
  readonly options: object;
  readonly marks: WordMarks;
  comparison: Comparison;
}

/** By the first line in `a`. The original never changes, so that line finds a block again after an edit. */
const keptBlocks = /* @__PURE__ */ new WeakMap<Rope, Map<number, KeptBlock>>();

function marksOfBlock(comparison: Comparison, { fromA, toA, fromB, toB }: Hunk): WordMarks | undefined {
  const { a, b, options } = comparison;
  const blocks = keptBlocks.get(a) ?? new Map<number, KeptBlock>();
  keptBlocks.set(a, blocks);
  const kept = blocks.get(fromA);
  if (kept?.comparison === comparison) return kept.marks;
  const [linesA, linesB] = [sliceLines(a, fromA, toA), sliceLines(b, fromB, toB)];
  if (linesA.length + linesB.length > MAX_BLOCK_LENGTH) return undefined;
  const texts = [linesA.toString(), linesB.toString()] as const;
  const isKnown = kept?.options === options && kept.texts[0] === texts[0] && kept.texts[1] === texts[1];
  if (blocks.size >= MAX_KEPT_BLOCKS) blocks.clear();
  const marks = isKnown ? kept.marks : diffWords(...texts, options);
  blocks.set(fromA, { texts, options, marks, comparison });
  return marks;
}

/** The hunks that have lines from `from` up to `to` on one side. */
export function hunksBetween(hunks: readonly Hunk[], side: Side, from: number, to: number): Hunk[] {
  const first = firstWhere(hunks, (hunk) => endOn(hunk, side) > from);
  return hunks.slice(
    first,
    Math.max(
      first,
      firstWhere(hunks, (hunk) => startOn(hunk, side) >= to),
    ),
  );
}

/** The lines that are compared together with a line of a hunk. There are none where the other side has run out. */
function blockAt(hunk: Hunk, side: Side, line: number): Hunk | undefined {
  const skipped = Math.floor((line - startOn(hunk, side)) / BLOCK_LINES) * BLOCK_LINES;
  const [fromA, fromB] = [hunk.fromA + skipped, hunk.fromB + skipped];
  const [toA, toB] = [Math.min(hunk.toA, fromA + BLOCK_LINES), Math.min(hunk.toB, fromB + BLOCK_LINES)];
  return fromA < toA && fromB < toB ? { fromA, toA, fromB, toB } : undefined;
}

/** All marks in the original that an edit within a line of the modified text can change. */
export function originalWordsBeside(comparison: Comparison, line: number): readonly TextRange[] | undefined {
  const hunk = hunkAt(comparison.hunks, 'b', line);
  const block = hunk && blockAt(hunk, 'b', line);
  return block && marksOfBlock(comparison, block)?.a;
}

/** The changed words in one line of a hunk, in offsets of its side. */
export function changedWords(comparison: Comparison, hunk: Hunk, side: Side, line: number): TextRange[] {
  const block = blockAt(hunk, side, line);
  if (!block) return [];
  const doc = comparison[side];
  const inLine = () => {
    const marks = marksOfBlock(comparison, block)?.[side] ?? [];
    const start = doc.lineStart(startOn(block, side));
    const indexAt = (offset: number) => firstWhere(marks, ({ from }) => from >= offset - start);
    return marks
      .slice(indexAt(doc.lineStart(line)), indexAt(offsetOfLine(doc, line + 1)))
      .map(({ from, to }) => ({ from: start + from, to: start + to }));
  };
  return ifLoaded(inLine) ?? [];
}

const endingOf = (doc: Rope, line: number) => ENDINGS[doc.slice(doc.lineEnd(line), offsetOfLine(doc, line + 1))]!;

/** The ending of a line of a hunk, if it differs from that of the other side, since no colour could show that. */
export function changedEnding(comparison: Comparison, hunk: Hunk, side: Side, line: number): LineEnding | undefined {
  const other = otherSide(side);
  const [doc, otherDoc] = [comparison[side], comparison[other]];
  return ifLoaded(() => {
    const ending = endingOf(doc, line);
    const endsWithBreak = (text: Rope) => text.lineStart(text.lineCount - 1) === text.length;
    if (ending === 'none') return !endsWithBreak(doc) && endsWithBreak(otherDoc) ? ending : undefined;
    const { ignoreLineBreaks, ignoreWhitespace } = comparison.options;
    const partner = startOn(hunk, other) + line - startOn(hunk, side);
    if (ignoreLineBreaks || ignoreWhitespace || partner >= endOn(hunk, other)) return undefined;
    return [ending, 'none'].includes(endingOf(otherDoc, partner)) ? undefined : ending;
  });
}

/** How many lines a hunk has on one side. As in git, the empty line after the last break is not counted. */
export function countLines(comparison: Comparison, hunk: Hunk, side: Side): number {
  const [doc, from, to] = [comparison[side], startOn(hunk, side), endOn(hunk, side)];
  const endsEmpty = to > from && to === doc.lineCount && ifLoaded(() => doc.lineStart(to - 1)) === doc.length;
  return to - from - Number(endsEmpty);
}

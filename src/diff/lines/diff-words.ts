import type { TextRange } from '../../core.js';
import { numberTexts, type CompareOptions } from './compare-lines.js';
import type { Hunk } from './hunk.js';
import { matchSequences } from './match-sequences.js';
import { boundsOf, hunksOf, slideBlocks } from './slide.js';
import { runAtOnce } from './steps.js';

/** The changed words of two texts, as offsets into each. No range holds a line break. */
export interface WordMarks {
  readonly a: readonly TextRange[];
  readonly b: readonly TextRange[];
}

const BUDGET = { search: 100_000, total: 500_000 };
/** Past this length, all between the first and the last difference is marked. */
const MAX_LENGTH = 40_000;
/** Texts that share less than this have been rewritten, and marks on nearly every word would tell nothing. */
const MIN_SHARED = 0.3;

/** A break, white space, a character of a script without spaces, a word, or a sign with all that modifies it. */
const TOKEN =
  /\r\n?|\n|[^\S\r\n]+|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]\p{M}*|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{M}_])+|\p{RI}{2}|[^](?:[\p{M}\p{EMod}]|\u200d\P{Cc})*/gu;

/** How many units the texts start and end with alike, leaving some tokens around the difference whole. */
function commonEnds(a: string, b: string): [head: number, tail: number] {
  const most = Math.min(a.length, b.length);
  if (most < 1000) return [0, 0];
  let [head, tail] = [0, 0];
  const ending = (text: string, size: number) => text.slice(text.length - tail - size, text.length - tail);
  for (const size of [4096, 64]) {
    while (head + size <= most && a.slice(head, head + size) === b.slice(head, head + size)) head += size;
  }
  for (const size of [4096, 64]) while (head + tail + size <= most && ending(a, size) === ending(b, size)) tail += size;
  return [Math.max(0, head - 256), Math.max(0, tail - 256)];
}

function tokensOf(text: string, start: number) {
  const texts = text.match(TOKEN) ?? [];
  const offsets = [start];
  for (const token of texts) offsets.push((start += token.length));
  return { texts, offsets };
}

/** The changed stretches, in offsets. */
function changedStretches(a: string, b: string, start: number): Hunk[] {
  if (a.length + b.length > MAX_LENGTH) {
    return [{ fromA: start, toA: start + a.length, fromB: start, toB: start + b.length }];
  }
  const [tokensA, tokensB, numbers] = [tokensOf(a, start), tokensOf(b, start), new Map<string, number>()];
  const keyOf = (token: string) => (token[0] === '\r' ? '\n' : token);
  const itemsA = runAtOnce(numberTexts(tokensA.texts, numbers, keyOf));
  const itemsB = runAtOnce(numberTexts(tokensB.texts, numbers, keyOf));
  const { changedA, changedB } = runAtOnce(matchSequences(itemsA, itemsB, numbers.size, BUDGET));
  const costIn = (texts: string[]) => (index: number) => (/[\r\n]/.test(texts[index - 1] ?? '\n') ? 0 : 1);
  slideBlocks(itemsA, changedA, changedB, costIn(tokensA.texts));
  slideBlocks(itemsB, changedB, changedA, costIn(tokensB.texts));

  const stretches: Hunk[] = [];
  for (const hunk of hunksOf(boundsOf(changedA, changedB))) {
    let [fromA, fromB] = [tokensA.offsets[hunk.fromA]!, tokensB.offsets[hunk.fromB]!];
    const last = stretches.at(-1);
    // One space or sign that happens to match would only break a mark into pieces.
    if (last && /^(?:[ \t]+|[^\p{L}\p{N}\r\n])$/u.test(a.slice(last.toA - start, fromA - start))) {
      ({ fromA, fromB } = stretches.pop()!);
    }
    stretches.push({ fromA, toA: tokensA.offsets[hunk.toA]!, fromB, toB: tokensB.offsets[hunk.toB]! });
  }
  return stretches;
}

const inkOf = (text: string) => (text.length > MAX_LENGTH ? text : text.replace(/\s+/g, '')).length;

/** Marks the words in which two short texts differ, such as the sides of a hunk. Its work is bounded. */
export function diffWords(a: string, b: string, { ignoreWhitespace }: CompareOptions = {}): WordMarks {
  const [head, tail] = commonEnds(a, b);
  const stretches = changedStretches(a.slice(head, a.length - tail), b.slice(head, b.length - tail), head);
  const unshared = stretches.reduce((sum, { fromA, toA }) => sum + inkOf(a.slice(fromA, toA)), 0);
  if (inkOf(a) - unshared < Math.min(inkOf(a), inkOf(b)) * MIN_SHARED) return { a: [], b: [] };

  const isEdge = (text: string, at: number) => /[\r\n]/.test(text[at] ?? '\n');
  function marksOf(text: string, from: number, to: number): TextRange[] {
    return Array.from(text.slice(from, to).matchAll(/[^\r\n]+/g)).flatMap(({ index, 0: piece }) => {
      const mark = { from: from + index, to: from + index + piece.length };
      const [starts, ends] = [isEdge(text, mark.from - 1), isEdge(text, mark.to)];
      // The colour of a line already says that all of it is new.
      if (starts && ends && piece.length < to - from) return [];
      if (!ignoreWhitespace || /\S/.test(piece)) return [mark];
      const counts = ignoreWhitespace === 'trailing' ? !ends : ignoreWhitespace === 'edges' && !starts && !ends;
      return counts ? [mark] : [];
    });
  }
  return {
    a: stretches.flatMap(({ fromA, toA }) => marksOf(a, fromA, toA)),
    b: stretches.flatMap(({ fromB, toB }) => marksOf(b, fromB, toB)),
  };
}

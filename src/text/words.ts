import { nextGraphemeBoundary, previousGraphemeBoundary, type Readable } from './graphemes.js';
import type { TextRange } from './positions.js';

export type CharacterClass = 'word' | 'space' | 'break' | 'symbol';

/** The class of the grapheme that starts `text`. `wordCharacters` count as letters. */
export function classify(text: string, wordCharacters = ''): CharacterClass {
  if (/^[\p{L}\p{N}\p{M}_]/u.test(text) || (text !== '' && wordCharacters.includes(text[0]!))) return 'word';
  if (/^[\r\n]/.test(text)) return 'break';
  return /^\s/.test(text) ? 'space' : 'symbol';
}

/** A longer run of one class is crossed in several steps, so that a key press stays cheap in generated text. */
const MAX_RUN_LENGTH = 10_000;

type Direction = 'forward' | 'backward';

function step(text: Readable, offset: number, direction: Direction, wordCharacters: string) {
  const next = (direction === 'forward' ? nextGraphemeBoundary : previousGraphemeBoundary)(text, offset);
  const grapheme = text.slice(Math.min(offset, next), Math.max(offset, next));
  return { next, kind: next === offset ? undefined : classify(grapheme, wordCharacters) };
}

function skip(text: Readable, offset: number, direction: Direction, kind: CharacterClass, wordCharacters: string) {
  for (let at = offset; ;) {
    const ahead = step(text, at, direction, wordCharacters);
    if (ahead.kind !== kind || Math.abs(at - offset) >= MAX_RUN_LENGTH) return at;
    at = ahead.next;
  }
}

/** Crosses any spaces and then one run of letters or of symbols. A line break is a stop of its own. */
export function wordBoundary(text: Readable, offset: number, direction: Direction, wordCharacters = ''): number {
  const start = skip(text, offset, direction, 'space', wordCharacters);
  const { next, kind } = step(text, start, direction, wordCharacters);
  if (kind === 'break') return start === offset ? next : start;
  return kind ? skip(text, start, direction, kind, wordCharacters) : start;
}

/** The word that touches an offset, else the run of symbols or spaces there. Empty on an empty line. */
export function wordAt(text: Readable, offset: number, wordCharacters = ''): TextRange & { kind: CharacterClass } {
  const sides = (['forward', 'backward'] as const).map((side) => step(text, offset, side, wordCharacters).kind);
  const kind = sides.includes('word') ? 'word' : sides.find((side) => side && side !== 'break');
  if (!kind) return { from: offset, to: offset, kind: 'break' };
  return {
    from: skip(text, offset, 'backward', kind, wordCharacters),
    to: skip(text, offset, 'forward', kind, wordCharacters),
    kind,
  };
}

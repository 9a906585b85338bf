import { graphemeStart, nextGraphemeBoundary, previousGraphemeBoundary, type Readable } from './graphemes.js';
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

/** The parts of a name, such as `XML`, `Http`, `request` and `2` in `XMLHttp_request2`. */
const SUBWORD = /(?:\p{Lu}\p{M}*)+(?![\p{Ll}\p{M}])|[\p{Lu}\p{Lt}]?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{N}+/gu;

/** Like `wordBoundary`, but it also stops at the parts of a name. */
export function subwordBoundary(text: Readable, offset: number, direction: Direction, wordCharacters = ''): number {
  const far = wordBoundary(text, offset, direction, wordCharacters);
  const start = Math.min(offset, far);
  const parts = [...text.slice(start, Math.max(offset, far)).matchAll(SUBWORD)];
  const part = parts.at(direction === 'forward' ? 0 : -1);
  const near = part && graphemeStart(text, start + part.index + (direction === 'forward' ? part[0].length : 0));
  return near === undefined || near === offset ? far : near;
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

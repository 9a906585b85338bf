import type { Hint, MatchedHint } from './hint.js';

/** Lower case, the same for a letter alone as at the end of a word. */
const fold = (text: string) => text.toLowerCase().replaceAll('ς', 'σ');

function holdsInOrder(text: string, wanted: readonly string[]): boolean {
  let at = 0;
  return wanted.every((character) => (at = text.indexOf(character, at) + 1) > 0);
}

const isLetter = (character: string) => /[\p{L}\p{N}]/u.test(character);

/** Whether a word within a name starts here, as `Line` does in `deleteLine` and in `DELETE_LINE`. */
function startsWord(characters: readonly string[], index: number): boolean {
  const [before, here] = [characters[index - 1], characters[index]!];
  return !before || !isLetter(before) || (before === before.toLowerCase() && here !== here.toLowerCase());
}

/** Each wanted character follows the last or starts a word. `failed` keeps the search from going exponential. */
function align(characters: readonly string[], wanted: readonly string[]): number[] | undefined {
  const failed = new Set<number>();
  function from(start: number, count: number): number[] | undefined {
    if (count === wanted.length) return [];
    const key = start * wanted.length + count;
    if (failed.has(key)) return undefined;
    for (let index = start; index < characters.length; index++) {
      if (fold(characters[index]!) !== wanted[count] || (index > start && !startsWord(characters, index))) continue;
      const rest = from(index + 1, count + 1);
      if (rest) return [index, ...rest];
    }
    failed.add(key);
    return undefined;
  }
  return from(0, 0);
}

/** Only so much of a label is matched. */
const MAX_LABEL_LENGTH = 200;

/**
 * The hints that fit a prefix: first the prefix itself, then what starts with it, then the same ignoring case, then
 * what has it at the starts of its words. Equals keep their order. With `keepAll`, none is dropped or moved.
 */
export function matchHints(hints: readonly Hint[], prefix: string, limit: number, keepAll = false): MatchedHint[] {
  const wanted = [...prefix].map(fold);
  const start = { folded: wanted.join(''), matched: wanted.map((_, index) => index) };
  const ranks: MatchedHint[][] = [[], [], [], []];
  let count = 0;
  for (const hint of hints) {
    const { label } = hint;
    const folded = fold(label);
    const atStart = folded.startsWith(start.folded);
    // Aligning is the costly step, and what it finds comes last.
    const mayAlign = !atStart && count < limit && holdsInOrder(folded, wanted);
    const matched = atStart ? start.matched : mayAlign && align([...label.slice(0, MAX_LABEL_LENGTH)], wanted);
    if (!matched && !keepAll) continue;
    const rank = keepAll || label === prefix ? 0 : label.startsWith(prefix) ? 1 : atStart ? 2 : 3;
    if (ranks[rank]!.length < limit) ranks[rank]!.push({ hint, matched: matched || [] });
    count++;
  }
  return ranks.flat().slice(0, limit);
}

import type { Hint, MatchedHint } from './hint.js';

/** Lower case of the same length, the same for a letter alone as at the end of a word. */
const fold = (text: string) => text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');

function holdsInOrder(text: string, wanted: readonly string[]): boolean {
  let at = 0;
  return wanted.every((character) => (at = text.indexOf(character, at) + 1) > 0);
}

/** Whether a word within a name starts here, as `Line` does in `deleteLine` and in `DELETE_LINE`. */
function startsWord(text: string, index: number): boolean {
  const [before, here] = [text[index - 1]!, text[index]!];
  return !/[\p{L}\p{N}\p{Cs}]/u.test(before) || (before === before.toLowerCase() && here !== here.toLowerCase());
}

/** Only so much of a label is matched. */
const MAX_LABEL_LENGTH = 200;

/**
 * The offsets of the wanted characters, where each follows the last or starts a word. `failed` keeps the search from
 * going exponential.
 */
function align(text: string, folded: string, wanted: readonly string[]): number[] | undefined {
  let failed: Set<number> | undefined;
  function from(start: number, count: number): number[] | undefined {
    const character = wanted[count];
    if (character === undefined) return [];
    const key = start * wanted.length + count;
    if (failed?.has(key)) return undefined;
    for (let index = start - 1; (index = folded.indexOf(character, index + 1)) >= 0 && index < MAX_LABEL_LENGTH;) {
      const rest = (index === start || startsWord(text, index)) && from(index + character.length, count + 1);
      if (rest) return [index, ...rest];
    }
    if (count > 0) (failed ??= new Set()).add(key);
    return undefined;
  }
  return from(0, 0);
}

/** Which code points of a label a typed text matches. */
function matchedIn(label: string, typed: string): number[] {
  const offsets = align(label, fold(label), [...fold(typed)]) ?? [];
  return offsets.map((offset) => [...label.slice(0, offset)].length);
}

/**
 * The hints that fit a prefix: first the prefix itself, then what starts with it, then the same ignoring case, then
 * what has it at the starts of its words. Equals keep their order. With `keepAll`, none is dropped or moved.
 * `typedFor` gives the text that a hint with a range of its own must fit, or nothing if the caret has left that range.
 */
export function matchHints(
  hints: readonly Hint[],
  prefix: string,
  limit: number,
  keepAll = false,
  typedFor: (hint: Hint) => string | undefined = () => prefix,
): (MatchedHint & { readonly rank: number })[] {
  const ranks: Hint[][] = [[], [], [], []];
  let last = { typed: '', start: '', wanted: [] as string[] };
  let count = 0;
  for (const hint of hints) {
    const typed = typedFor(hint);
    if (typed === undefined) continue;
    if (typed !== last.typed) last = { typed, start: fold(typed), wanted: [...fold(typed)] };
    const text = hint.filterText ?? hint.label;
    let rank = keepAll || text === typed ? 0 : text.startsWith(typed) ? 1 : 2;
    if (rank === 2) {
      const folded = fold(text);
      if (!folded.startsWith(last.start)) rank = 3;
      // Aligning is the costly step, and what it finds comes last.
      if (rank === 3 && !(count < limit && holdsInOrder(folded, last.wanted) && align(text, folded, last.wanted))) {
        continue;
      }
    }
    if (ranks[rank]!.length < limit) ranks[rank]!.push(hint);
    count++;
  }
  return ranks
    .flatMap((list, rank) => list.map((hint) => ({ hint, rank })))
    .slice(0, limit)
    .map(({ hint, rank }) => {
      const whole = matchedIn(hint.label, typedFor(hint)!);
      return { hint, rank, matched: whole.length > 0 ? whole : matchedIn(hint.label, prefix) };
    });
}

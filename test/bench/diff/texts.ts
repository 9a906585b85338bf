import { documentFor, randomBelow } from '../pages/documents.js';

export type Kind = 'edited' | 'reversed' | 'unrelated';

export interface Pair {
  original: string;
  modified: string;
  /** How many lines the edits removed and added. A right diff marks no more than a twentieth above it. */
  edited: number;
}

/** An edited text has one line in a hundred changed, removed or added, the first of them near the top. */
export function pairOf(lineCount: number, kind: Kind): Pair {
  const original = documentFor({ lines: lineCount });
  const lines = original.split('\n');
  if (kind === 'reversed') return { original, modified: lines.toReversed().join('\n'), edited: 2 * lineCount };
  const random = randomBelow(3);
  if (kind === 'unrelated') {
    const other = lines.map(
      (_, at) => ['}', '', `def step_${at}(rows):`, `    return rows[${random(9999)}]`][random(4)],
    );
    return { original, modified: other.join('\n'), edited: 2 * lineCount };
  }
  let edited = 0;
  const modified = lines.flatMap((line, at) => {
    const choice = at === 2 ? 0 : at > 20 && random(100) === 0 ? random(3) : -1;
    edited += [0, 2, 1, 1][choice + 1]!;
    return [[line], [`${line} // checked`], [], [line, `  trace('step ${at}');`]][choice + 1]!;
  });
  return { original, modified: modified.join('\n'), edited };
}

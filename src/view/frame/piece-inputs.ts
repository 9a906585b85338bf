import type { Token } from '../../language/tokenizer.js';
import type { TextDecoration } from './decorations.js';
import type { Whitespace } from './runs.js';

/** What the runs of a piece are made from, besides its text. */
export interface PieceInputs {
  readonly sources: readonly { tokens: readonly Token[]; shift: number; from: number; to: number }[];
  readonly marks: readonly TextDecoration[];
  readonly whitespace: Whitespace;
}

function allSame<Item>(a: readonly Item[], b: readonly Item[], isSame: (a: Item, b: Item) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]!));
}

/** Compares styles by identity, which is far cheaper than building and comparing the runs of every decorated row. */
export function isSameInput(a: PieceInputs | undefined, b: PieceInputs): boolean {
  return (
    a?.whitespace === b.whitespace &&
    allSame(
      a.sources,
      b.sources,
      (x, y) => x.tokens === y.tokens && x.shift === y.shift && x.from === y.from && x.to === y.to,
    ) &&
    allSame(
      a.marks,
      b.marks,
      (x, y) =>
        x.from === y.from &&
        x.to === y.to &&
        x.className === y.className &&
        x.style === y.style &&
        x.attributes === y.attributes &&
        x.onTop === y.onTop,
    )
  );
}

import { outlineOf } from '../../state/folding/outline.js';
import { ifLoaded } from '../../text/page.js';
import type { Frame } from '../../view/editor-view.js';
import type { DrawnFrame } from '../../view/frame/drawn-frame.js';
import { shallowEqual } from '../../view/shallow-equal.js';

/** One part of the drawing. Its box is in pixels from the top of the first row that is drawn. */
export interface FoldPiece {
  /**
   * `start`, `line` and `end` draw an expanded span. `single` is one that lies within a row, and `collapsed` a
   * collapsed one. The box of a `line` runs from below a sign to the middle of an `end`, or to the next sign.
   */
  readonly kind: 'start' | 'line' | 'end' | 'single' | 'collapsed';
  /** The row, and its first model line, in which the piece begins. */
  readonly row: number;
  readonly line: number;
  readonly top: number;
  readonly height: number;
}

const known = /* @__PURE__ */ new WeakMap<object, FoldPiece[]>();

/** A frame that was only scrolled has the pieces of the one before. */
export function piecesOf(frame: Frame): FoldPiece[] {
  const { drawn } = frame as DrawnFrame;
  if (!known.has(drawn)) known.set(drawn, findPieces(frame));
  return known.get(drawn)!;
}

function findPieces({ state, drawnRows: rows, lineHeight }: Frame): FoldPiece[] {
  const outline = ifLoaded(() => outlineOf(state, rows)) ?? [];
  const pieces: FoldPiece[] = [];
  const lines: FoldPiece[] = [];
  rows.forEach(({ row, line, top, height }, index) => {
    const { sign, end, continues } = outline[index + 1] ?? {};
    const connect = (from: number, to: number) => {
      const last = lines.at(-1);
      if (last && last.top + last.height > top + from - 0.1) {
        lines[lines.length - 1] = { ...last, height: top + to - last.top };
      } else if (from < to) lines.push({ kind: 'line', row, line, top: top + from, height: to - from });
    };
    if (outline[index]?.continues && !sign) connect(0, lineHeight / 2);
    if (continues) connect(sign ? lineHeight : lineHeight / 2, height);
    if (sign || end) pieces.push({ kind: sign ?? 'end', row, line, top, height: lineHeight });
  });
  return [...lines, ...pieces];
}

export function arePiecesEqual(a: readonly FoldPiece[], b: readonly FoldPiece[]): boolean {
  return a.length === b.length && a.every((piece, index) => shallowEqual(piece, b[index]));
}

import { createElement, memo, type CSSProperties, type ReactNode } from 'react';
import type { RowContent } from '../frame/drawn-rows.js';
import type { Piece } from '../frame/row-content.js';
import { isStyled, type Run } from '../frame/runs.js';
import { pieceElements } from '../measure/geometry.js';

function contentOf(runs: readonly Run[]): ReactNode[] {
  return runs.map((run) => {
    const { text, className, style, attributes, children } = run;
    const tag = attributes?.href ? 'a' : 'span';
    if (children)
      return createElement(
        tag,
        { ...attributes, className, style, ref: (box: HTMLElement | null) => keepColour(box) },
        ...contentOf(children),
      );
    return isStyled(run) ? createElement(tag, { ...attributes, className, style }, text) : text;
  });
}

const childrenByRuns = /* @__PURE__ */ new WeakMap<readonly Run[], ReactNode[]>();

/** The same elements for the same runs, so that React skips them when a row has only moved to another line. */
function childrenOf({ runs }: Piece): ReactNode[] {
  if (!childrenByRuns.has(runs)) childrenByRuns.set(runs, contentOf(runs));
  return childrenByRuns.get(runs)!;
}

/** A decoration that has a colour of its own gives it to the tokens within it. Only the browser knows what a class sets. */
function keepColour(box: HTMLElement | null): void {
  const colourOf = (element: Element) => box!.ownerDocument.defaultView!.getComputedStyle(element).color;
  box?.toggleAttribute('data-coloured', colourOf(box) !== colourOf(box.parentElement!));
}

function placementOf({ left, tabSize }: Piece, origin: number): CSSProperties | undefined {
  if (left === origin && tabSize > 1) return undefined;
  return { marginLeft: left - origin, tabSize: tabSize > 1 ? undefined : 1 };
}

function refOf(piece: Piece) {
  if (piece.plain) return undefined;
  return (element: HTMLElement | null) =>
    void (element ? pieceElements.set(piece, element) : pieceElements.delete(piece));
}

/** One row of text. Its runs are passed as arguments, not as a list, since they have no identity beyond their order. */
export const Row = /* @__PURE__ */ memo(function Row({ content, origin }: { content: RowContent; origin: number }) {
  const { line, pieces, below, lineBreak } = content;
  const only = pieces.length === 1 && !below ? pieces[0] : undefined;
  const props = { className: 'rw-line', 'data-part': 'row', 'data-line': line };
  if (only) {
    const style = placementOf(only, origin);
    return createElement('div', { ...props, 'data-break': lineBreak, style, ref: refOf(only) }, ...childrenOf(only));
  }
  if (pieces.length === 0) return <div {...props} data-loading="" />;
  const lines = pieces.map((piece) => {
    const ending = piece === pieces.at(-1) ? lineBreak : undefined;
    const style = placementOf(piece, origin);
    return createElement(
      'div',
      { className: 'rw-line', 'data-break': ending, style, ref: refOf(piece) },
      ...childrenOf(piece),
    );
  });
  return createElement('div', { ...props, className: undefined, style: { paddingBottom: below } }, ...lines);
});

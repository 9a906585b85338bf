import { cellsIn } from '../../text/cells.js';
import type { DrawnFrame } from '../frame/drawn-frame.js';
import { headersAbove } from '../frame/headers-above.js';

interface Guide {
  readonly column: number;
  /** The line of its block's header. */
  readonly line: number;
  readonly top: number;
  /** Unset until a line within the block has been drawn. */
  bottom?: number;
}

const MAX_INDENT = 400;

/** A guide runs down from each line to the last of the deeper lines that follow it. */
function guidesOf(frame: DrawnFrame): Guide[] {
  const { state, drawn } = frame;
  const first = drawn[0]?.box;
  const around = first ? headersAbove(frame, first.line).filter(({ section }) => !section) : [];
  const open: Guide[] = around.map(({ line, indent }) => ({ line, column: indent, top: 0 }));
  const guides = [...open];
  for (const { box, layout, content } of drawn) {
    const [piece] = content.pieces;
    const text = piece?.start === 0 ? piece.text : (layout?.slice(0, MAX_INDENT) ?? '');
    const depth = text.search(/[^ \t]/);
    // Blank lines lie within the guides that go on below them, which at the end of the rows may be any.
    if (depth < 0 && box !== drawn.at(-1)!.box) continue;
    const column = depth < 0 ? Infinity : cellsIn(text.slice(0, depth), state.options.tabSize);
    while (open.length > 0 && open.at(-1)!.column >= column) open.pop();
    if (depth < 0 && box.lastLine === state.doc.lineCount - 1) break;
    for (const guide of open) if (depth >= 0 || guide.bottom) guide.bottom = box.top + box.textHeight;
    const guide = { column, line: box.line, top: box.top + box.textHeight };
    open.push(guide);
    guides.push(guide);
  }
  return guides.filter(({ bottom }) => bottom);
}

/** The guides of the drawn rows. The active one is that of the block which the caret's line heads, or else is in. */
export function IndentGuides({ frame }: { frame: DrawnFrame }) {
  const { state, drawn, charWidth, origin } = frame;
  const { head } = state.selection.main;
  const caret = drawn.find(({ layout }) => layout && layout.span.from <= head && head <= layout.span.to)?.box;
  const guides = guidesOf(frame);
  const active = caret && guides.findLast(({ line, bottom }) => line <= caret.line && caret.top < bottom!);
  const cell = charWidth * (state.viewMetrics.widthOf?.(' ') ?? 1);
  return guides.map((guide, index) => (
    <div
      key={index}
      className="rw-indent-guide"
      data-part="indent-guide"
      data-active={guide === active ? '' : undefined}
      style={{ left: guide.column * cell - origin, top: guide.top, height: guide.bottom! - guide.top }}
    />
  ));
}

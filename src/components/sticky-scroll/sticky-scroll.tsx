import { forwardRef, useEffect, type HTMLAttributes } from 'react';
import { ifLoaded } from '../../text/page.js';
import type { EditorView, Frame } from '../../view/editor-view.js';
import { PADDING_X } from '../../view/measure/metrics.js';
import { useEditorView, useStoreFor } from '../../view/react/context.js';
import { useMessages } from '../../view/react/messages.js';
import { useFrame } from '../../view/react/use-frame.js';
import { colouredText } from '../controls/coloured-text.js';
import { usePart } from '../part.js';
import { headersAround, stickyLines } from './sticky-lines.js';

export interface StickyScrollProps extends HTMLAttributes<HTMLDivElement> {
  /** The most headers to show. They never take more than half of the view. @default 5 */
  readonly maxLines?: number;
}

declare module '../../view/react/messages.js' {
  interface Messages {
    stickyScroll: { label: string };
  }
}

const defaults = { label: 'Enclosing blocks' };
const MAX_COLUMNS = 400;

const limitOf = ({ height, lineHeight }: Frame, maxLines: number) =>
  Math.min(maxLines, Math.floor(height / lineHeight / 2));

/** What to draw for a frame. `signature` changes only when the headers would look different, and is empty for none. */
function shownIn(frame: Frame, maxLines: number) {
  const { state, scrollLeft, width, lineHeight, measured, drawnOffset, mainCaret } = frame;
  // The headers never cover the caret.
  const caretTop = mainCaret ? mainCaret.top + drawnOffset : Infinity;
  const aboveCaret = caretTop > -lineHeight ? Math.floor((caretTop + 0.5) / lineHeight) : Infinity;
  const lines = measured ? stickyLines(frame, Math.min(limitOf(frame, maxLines), aboveCaret)) : [];
  const describe = (line: number) => {
    const from = state.doc.lineStart(line);
    const text = state.doc.slice(from, Math.min(state.doc.lineEnd(line), from + MAX_COLUMNS));
    return [
      line,
      text,
      ...state.highlighter
        .tokens(line)
        .slice(0, MAX_COLUMNS)
        .map(({ kind }) => kind),
    ];
  };
  const signature =
    lines[0] === undefined
      ? ''
      : `${scrollLeft} ${width} ${state.options.tabSize} ${ifLoaded(() => lines.map(describe))}`;
  return { state, lines, scrollLeft, width, signature };
}

function goTo(view: EditorView, line: number): void {
  const { store } = view;
  view.focus();
  store.perform(() => {
    const { from, text } = store.getState().doc.line(line);
    const offset = from + Math.max(0, text.search(/\S/));
    store.select(offset);
    store.reveal(offset, 'top');
  });
}

/** Keeps the headers of the blocks around the top row in view. A click on one goes to it. */
export const StickyScroll = /* @__PURE__ */ forwardRef<HTMLDivElement, StickyScrollProps>(function StickyScroll(
  { maxLines = 5, ...props },
  ref,
) {
  useStoreFor('StickyScroll');
  const view = useEditorView();
  const { label } = useMessages('stickyScroll', defaults);
  const shown = useFrame(
    view,
    (frame) => shownIn(frame, maxLines),
    (a, b) => a.signature === b.signature,
  );
  useEffect(
    () =>
      view?.coverTop((line) => {
        const frame = view.getFrame();
        return (
          Math.min(limitOf(frame, maxLines), headersAround({ state: view.getState() }, line).length) * frame.lineHeight
        );
      }),
    [view, maxLines],
  );
  const partProps = usePart('sticky-scroll', { ...props, style: { width: shown?.width, ...props.style } });
  return (
    <div role="group" aria-label={label} data-dock="overlay" hidden={!shown?.signature} {...partProps} ref={ref}>
      {shown?.lines.map((line, depth) => (
        <button
          key={depth}
          className="rw-line"
          type="button"
          tabIndex={-1}
          data-part="sticky-line"
          data-line={line}
          style={{ textIndent: PADDING_X - shown.scrollLeft, tabSize: shown.state.options.tabSize }}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => goTo(view!, line)}
        >
          {ifLoaded(() => colouredText(shown.state, line, 0, MAX_COLUMNS))}
        </button>
      ))}
    </div>
  );
});

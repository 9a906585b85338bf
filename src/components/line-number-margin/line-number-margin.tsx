import { forwardRef, useRef, type ReactNode } from 'react';
import { droppedLines } from '../../state/logs/dropped-lines.js';
import { useEditorView } from '../../view/react/context.js';
import type { EditorView, Frame } from '../../view/editor-view.js';
import { useFrame } from '../../view/react/use-frame.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { Margin, type MarginBaseProps } from '../margin/margin.js';
import { selectLines } from './select-lines.js';

export interface LineNumberMarginProps extends MarginBaseProps {
  /** The text beside a line, given also the line of the caret. Both count from 0. @default line + firstLineNumber */
  readonly format?: (line: number, caretLine: number) => string | number;
  /** The number of the first line, as for an excerpt of a file. @default 1 */
  readonly firstLineNumber?: number;
  /** The least number of digits to leave room for. @default 2 */
  readonly minDigits?: number;
}

/** How the margin of each view numbers its lines, for printing them. */
export const lineLabels = /* @__PURE__ */ new WeakMap<EditorView, (line: number) => string | number>();

const caretLineOf = ({ state }: Frame) => state.doc.lineAt(state.selection.main.head);
const droppedOf = (frame: Frame) => droppedLines(frame.state);
const lineHeightOf = (frame: Frame) => frame.lineHeight;
const drawnRowsOf = (frame: Frame) => frame.drawnRows;

const GROUP_ROWS = 8;

/**
 * Rows of the usual height share a text, in fixed groups. So scrolling adds few nodes, and a move of the caret lays out
 * only the numbers of its group again.
 */
function Numbers({ format }: Required<Pick<LineNumberMarginProps, 'format'>>) {
  const view = useEditorView();
  const caretLine = useFrame(view, caretLineOf) ?? 0;
  const lineHeight = useFrame(view, lineHeightOf);
  const rows = useFrame(view, drawnRowsOf) ?? [];
  const blocks: ReactNode[] = [];
  let text = '';
  let [group, indexInGroup] = [-1, 0];
  const flush = (active?: boolean, height?: number) => {
    if (!text) return;
    blocks.push(
      <div key={`${group} ${active ?? indexInGroup++}`} data-active={active ? '' : undefined} style={{ height }}>
        {text}
      </div>,
    );
    text = '';
  };
  for (const { row, line, lastLine, height } of rows) {
    const active = (line <= caretLine && caretLine <= lastLine) || undefined;
    const isApart = active ?? height !== lineHeight;
    const groupOfRow = Math.floor(row / GROUP_ROWS);
    if (isApart || groupOfRow !== group) flush();
    if (groupOfRow !== group) [group, indexInGroup] = [groupOfRow, 0];
    text += `${format(line, caretLine)}\n`;
    if (isApart) flush(active, height === lineHeight ? undefined : height);
  }
  flush();
  return blocks;
}

/** The numbers of the model lines. A click or a drag in it selects whole lines. */
export const LineNumberMargin = /* @__PURE__ */ forwardRef<HTMLDivElement, LineNumberMarginProps>(
  function LineNumberMargin({ format: givenFormat, firstLineNumber = 1, minDigits = 2, children, ...props }, ref) {
    const view = useEditorView();
    const dropped = useFrame(view, droppedOf) ?? 0;
    const format = (line: number, caretLine: number) =>
      givenFormat ? givenFormat(line + dropped, caretLine + dropped) : line + dropped + firstLineNumber;
    // The margin grows to the longest text that has been in view, so that it does not come and go while scrolling.
    const widest = useRef({ documentId: -1, length: 0 });
    function digitsOf(frame: Frame): number {
      const { doc, documentId } = frame.state;
      const lengths = (givenFormat ? frame.drawnRows : []).map(
        ({ line }) => `${format(line, caretLineOf(frame))}`.length,
      );
      const length = Math.max(widest.current.documentId === documentId ? widest.current.length : 0, ...lengths);
      widest.current = { documentId, length };
      return Math.max(length, `${firstLineNumber}`.length, `${doc.lineCount - 1 + dropped + firstLineNumber}`.length);
    }
    const digits = Math.max(minDigits, useFrame(view, digitsOf) ?? 0);
    useBrowserLayoutEffect(() => {
      if (view) lineLabels.set(view, (line) => format(line, caretLineOf(view.getFrame())));
      return () => void (view && lineLabels.delete(view));
    });
    return (
      <Margin
        aria-hidden
        width={`calc(${digits}ch + 18px)`}
        {...props}
        ref={ref}
        part="line-number-margin"
        drawn={
          <div className="rw-margin-layer rw-line-numbers">
            <Numbers format={format} />
          </div>
        }
        onMouseDown={(event) => {
          props.onMouseDown?.(event);
          if (view && !event.button && !event.defaultPrevented) selectLines(view, event.nativeEvent);
        }}
      >
        {children}
      </Margin>
    );
  },
);

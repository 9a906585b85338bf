import type { MouseEvent, ReactNode } from 'react';
import { useEditorView } from '../../view/react/context.js';
import type { Frame, FrameRow } from '../../view/editor-view.js';
import { useFrame } from '../../view/react/use-frame.js';
import { useRows } from './margin.js';

export interface LineContentProps {
  /** The content beside a model line. It is called for the lines in view, when they change and at each render. */
  readonly renderLine?: (line: number, row: FrameRow) => ReactNode;
  /** The text shown while the pointer rests beside a line. */
  readonly tooltip?: (line: number, row: FrameRow) => string | undefined;
  /** Called when the box beside a model line is clicked. */
  readonly onLineClick?: (line: number, event: MouseEvent<HTMLDivElement>) => void;
}

const lineHeightOf = (frame: Frame) => frame.lineHeight;

/** A box for each row in view. */
export function LineCells({ renderLine, tooltip, onLineClick }: LineContentProps) {
  const lineHeight = useFrame(useEditorView(), lineHeightOf);
  return useRows().map((row) => (
    <div
      key={row.line}
      data-part="margin-line"
      data-line={row.line}
      title={tooltip?.(row.line, row)}
      // The usual height is left to the style sheet, which knows it on the server too.
      style={row.height === lineHeight ? undefined : { height: row.height }}
      onClick={onLineClick && ((event) => onLineClick(row.line, event))}
    >
      {renderLine?.(row.line, row)}
    </div>
  ));
}

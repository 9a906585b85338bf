import type { CaretStyle } from '../../state/store/extension.js';
import type { EditorState } from '../../state/store/state.js';
import type { DrawnRow } from './drawn-rows.js';
import type { Frame } from '../editor-view.js';
import type { Metrics } from '../measure/metrics.js';
import { NOTHING_PLACED, type LineArea, type PlacedContent } from './placed-content.js';
import type { Whitespace } from './runs.js';
import type { Shape } from './selection-shapes.js';

/** The props of an editor that shape only its own view. */
export interface Display extends Whitespace {
  readonly minRows: number;
  readonly maxRows: number;
  readonly ownSelection?: boolean;
  readonly follow?: boolean;
  /** Set where the view wraps, or does not, whatever the store's other views do. */
  readonly wrap?: boolean;
}

/** A frame, with all that the text area itself draws. */
export interface DrawnFrame extends Frame, Metrics {
  /** A new array whenever the frame was worked out anew, rather than only scrolled. */
  readonly drawn: readonly DrawnRow[];
  readonly lineAreas: readonly LineArea[];
  readonly carets: readonly Shape[];
  readonly mainCaret?: Shape;
  readonly caretStyle?: CaretStyle;
  readonly dropCaret?: Shape;
  readonly areas: readonly Shape[];
  readonly placed: PlacedContent;
  /** Taken from every `x` before it is drawn, since browsers cannot place anything many millions of pixels away. */
  readonly origin: number;
  /** How far past `origin` the view can be scrolled sideways without a new frame. */
  readonly reach: number;
  /** The editor's own height, in lines. */
  readonly lines: number;
}

export function emptyFrame(state: EditorState, metrics: Metrics, lines: number): DrawnFrame {
  const position = { offset: 0, drawnOffset: 0, scrollLeft: 0, origin: 0, reach: 0 };
  return {
    ...metrics,
    ...position,
    state,
    lines,
    focused: false,
    rows: [],
    drawn: [],
    carets: [],
    areas: [],
    placed: NOTHING_PLACED,
    lineAreas: [],
    drawnRows: [],
  };
}
